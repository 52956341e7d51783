"""Loads the Semis library, since QGIS finds Processing providers only through Python plugins."""

import ctypes
from pathlib import Path

from qgis.core import Qgis

FOLDER = Path(__file__).parent
REBUILD = "Build Semis on this computer with scripts/install."


def open_library() -> ctypes.CDLL:
    """Open the library, or raise an error that says what is wrong with it."""
    path = FOLDER / "libsemis.so"
    version_file = FOLDER / "qgis_version.txt"
    if not path.exists() or not version_file.exists():
        raise RuntimeError(f"The Semis library is missing from {FOLDER}. {REBUILD}")
    # Checked first: a library built for another QGIS may crash as it loads.
    built_for = version_file.read_text(encoding="utf-8").strip()
    running = Qgis.version().split("-")[0]
    if built_for.split(".")[:2] != running.split(".")[:2]:
        raise RuntimeError(f"Semis was built for QGIS {built_for}, but this is QGIS {running}. {REBUILD}")
    try:
        # PyDLL keeps the interpreter's lock, which the Python slots of the registry's signals need.
        library = ctypes.PyDLL(str(path))
    except OSError as error:
        raise RuntimeError(f"The Semis library could not be loaded ({error}). {REBUILD}") from error
    library.semisLoadProvider.restype = ctypes.c_bool
    return library


class Plugin:
    def __init__(self) -> None:
        self.library = open_library()

    def initProcessing(self) -> None:
        if not self.library.semisLoadProvider():
            raise RuntimeError("Semis could not add its algorithms. Is another copy of it enabled?")

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        self.library.semisUnload()


def classFactory(_interface: object) -> Plugin:
    return Plugin()
