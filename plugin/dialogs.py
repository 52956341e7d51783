"""Opens Processing's dialogs for the library's menu and dock, since only Python can."""

import ctypes
import json
import sys
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsProcessingFeatureSourceDefinition, QgsProcessingModelAlgorithm
from qgis.PyQt import sip

from .compat import HAS_SOURCE_FILTER, OPTIONAL, show_dialog
from .library import FOLDER, LOADED

# A dialog's Python half lives only as long as something holds it, which this module cannot: an update reloads it.
OPEN: list[Any] = LOADED.setdefault("dialogs", [])


def restored(value: Any) -> Any:
    """A layer of which only some features count comes as a map."""
    if not isinstance(value, dict):
        return value
    source = QgsProcessingFeatureSourceDefinition(value["source"], value["selected"], value["limit"])
    if HAS_SOURCE_FILTER:
        source.filterExpression = value["filter"]
    return source


def model_at(path: str, given: dict[str, Any]) -> Any:
    """QGIS fills a required input with its first layer or field, so those that are not given become optional."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(path)
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    for parameter in model.parameterDefinitions():
        if not parameter.isDestination() and parameter.name() not in given:
            parameter.setFlags(parameter.flags() | OPTIONAL)
    return model


def open_dialog(name: bytes, parameters: bytes) -> None:
    if "processing" not in qgis.utils.plugins:
        qgis.utils.iface.messageBar().pushWarning("Semis", "Enable the Processing plugin to use the tools of Semis.")
        return
    values = {key: restored(value) for key, value in json.loads(parameters).items()}
    registry = QgsApplication.processingRegistry()
    algorithm = registry.createAlgorithmById(name.decode()) or model_at(name.decode(), values)
    OPEN[:] = [dialog for dialog in OPEN if not sip.isdeleted(dialog)]
    OPEN.append(sys.modules["processing"].createAlgorithmDialog(algorithm, values))
    show_dialog(OPEN[-1])


CALLBACK = ctypes.CFUNCTYPE(None, ctypes.c_char_p, ctypes.c_char_p)(open_dialog)


def start_desktop(library: ctypes.CDLL, interface: Any) -> None:
    library.semisStartDesktop(ctypes.c_void_p(sip.unwrapinstance(interface)), str(FOLDER).encode(errors="replace"),
                              CALLBACK)
