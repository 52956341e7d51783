"""QGIS 3.22 takes a parameter's own widget only from a Python class. This one hands over the library's."""

import ctypes
from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui
from qgis.PyQt import sip

from .library import loaded_library


class Widget:
    def __new__(cls, parameter: Any, dialog: Any, _row: int, _column: int) -> Any:
        kind = type(dialog).__name__
        if kind == "ModelerParametersDialog":
            wrapper = QgsGui.processingGuiRegistry().createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context)
        else:
            create = loaded_library().semisNewWidget
            create.restype = ctypes.c_void_p
            address = create(ctypes.c_void_p(sip.unwrapinstance(parameter)), kind == "BatchAlgorithmDialog")
            wrapper = sip.wrapinstance(address, QgsAbstractProcessingParameterWidgetWrapper)
            # Like QGIS's own, it lives as long as Python holds it.
            sip.transferback(wrapper)
        wrapper.setDialog(dialog)
        return wrapper
