"""QGIS 3.22 takes a parameter's own widget only from a Python class. This one hands over the library's.

QGIS 4.4 no longer asks for that class, and shows its plain widgets, which take the same values.
"""

import ctypes
from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt import sip

from .library import loaded_library


def own_wrapper(parameter: Any, is_batch: bool) -> Any:
    """None if the library has none to give."""
    create = getattr(loaded_library(), "semisNewWidget", None)
    if not create:
        return None
    create.restype = ctypes.c_void_p
    address = create(ctypes.c_void_p(sip.unwrapinstance(parameter)), is_batch)
    if not address:
        return None
    wrapper = sip.wrapinstance(address, QgsAbstractProcessingParameterWidgetWrapper)
    # Like QGIS's own, it lives as long as Python holds it.
    sip.transferback(wrapper)
    return wrapper


class Widget:
    def __new__(cls, parameter: Any, dialog: Any, _row: int, _column: int) -> Any:
        kind, registry = type(dialog).__name__, QgsGui.processingGuiRegistry()
        if kind.startswith("Modeler"):
            wrapper = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        else:
            is_batch = kind.startswith("Batch")
            wrapper = own_wrapper(parameter, is_batch) or registry.createParameterWidgetWrapper(
                parameter, QgsProcessingGui.WidgetType.Batch if is_batch else QgsProcessingGui.WidgetType.Standard)
        wrapper.setDialog(dialog)
        return wrapper
