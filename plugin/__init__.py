"""Loads the Semis library, since QGIS finds Processing providers only through Python plugins."""

import ctypes
from typing import Any, Optional

from .library import FOLDER, Unusable, open_library


class Plugin:
    def __init__(self, interface: Any) -> None:
        self.interface = interface
        self.library: Optional[ctypes.CDLL] = None

    def initProcessing(self) -> None:
        try:
            self.library = self.library or open_library()
            if not self.library.semisLoadProvider(str(FOLDER).encode(errors="replace")):
                raise Unusable("Semis could not add its algorithms. Is another copy of it enabled?")
        except Unusable as fault:
            if not self.interface:
                raise
            self.interface.messageBar().pushWarning("Semis", str(fault))

    def initGui(self) -> None:
        self.initProcessing()
        if self.library and self.interface:
            from .dialogs import start_desktop
            start_desktop(self.library, self.interface)

    def unload(self) -> None:
        if self.library:
            self.library.semisUnload()


def classFactory(interface: Any) -> Plugin:
    if not interface:
        # qgis_process reports what is raised here, and not what initProcessing raises.
        open_library()
    return Plugin(interface)
