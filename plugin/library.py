"""Finds, checks and opens the Semis library."""

from __future__ import annotations

import ctypes
import hashlib
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from osgeo import gdal
from qgis.core import Qgis

FOLDER = Path(__file__).parent
REBUILD = "Install the package made for this QGIS, or build Semis on this computer with scripts/install."
RESTART = "Semis has been updated. Restart QGIS to use the new version."
# A library cannot be unloaded, so what is known of it must outlive this module, which an update reloads.
LOADED = sys.modules.setdefault("_semis_loaded", ModuleType("_semis_loaded")).__dict__


class Unusable(RuntimeError):
    """Says what was expected, what was found, and what to do."""


def checked_path() -> Path:
    """The library's file. A library built for another QGIS may crash as it loads, so this comes first."""
    try:
        built = json.loads((FOLDER / "build.json").read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise Unusable(f"The Semis library is missing from {FOLDER}. {REBUILD}") from error
    running = Qgis.version().split("-")[0]
    if built["qgis"] != running:
        raise Unusable(f"Semis was built for QGIS {built['qgis']}, but this is QGIS {running}. {REBUILD}")
    # Its C++ interface changes with each minor release, and OSGeo4W updates it apart from QGIS.
    if built["gdal"].split(".")[:2] != gdal.__version__.split(".")[:2]:
        raise Unusable(f"Semis was built for GDAL {built['gdal']}, but this is GDAL {gdal.__version__}. {REBUILD}")
    path = FOLDER / str(built["library"])
    if not path.exists():
        raise Unusable(f"The Semis library is missing: {path} was expected. {REBUILD}")
    return path


def first_release_is_loaded() -> bool:
    """Release 0.1.0 left no record, and had a library of another name."""
    try:
        return hasattr(os, "RTLD_NOLOAD") and bool(ctypes.CDLL(str(FOLDER / "libsemis.so"), mode=os.RTLD_NOLOAD))
    except OSError:
        return False


def load(path: Path) -> ctypes.CDLL:
    """Loads a copy, because QGIS's installer writes over the original while it is in use."""
    folder = tempfile.gettempdir()
    # Windows keeps a copy for as long as it is loaded, so the next start removes it.
    for earlier in Path(folder).glob("semis-library-*") if os.name == "nt" else []:
        shutil.rmtree(earlier, ignore_errors=True)
    try:
        folder = tempfile.mkdtemp(prefix="semis-library-")
        # PyDLL keeps the interpreter's lock, which the Python slots of the registry's signals need.
        return ctypes.PyDLL(shutil.copy(path, folder))
    except OSError:
        # The temporary folder may be full, or forbid code.
        return ctypes.PyDLL(str(path))
    finally:
        if folder != tempfile.gettempdir():
            shutil.rmtree(folder, ignore_errors=True)


def load_with_bundled(path: Path) -> ctypes.CDLL:
    """The ZIP's own copies of the libraries serve only if the system has none."""
    try:
        return load(path)
    except OSError:
        for bundled in sorted(FOLDER.glob("lib/*")):
            ctypes.CDLL(str(bundled))
        return load(path)


def loaded_library() -> ctypes.CDLL | None:
    """The library, if it was opened."""
    library: ctypes.CDLL | None = LOADED.get("library")
    return library


def open_library() -> ctypes.CDLL:
    """Opens the library, or raises Unusable."""
    path = checked_path()
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    if LOADED.get("digest", digest) != digest or first_release_is_loaded():
        raise Unusable(RESTART)
    if "library" not in LOADED:
        try:
            LOADED.update(library=load_with_bundled(path), digest=digest)
        except OSError as error:
            raise Unusable(f"The Semis library could not be loaded ({error}). {REBUILD}") from error
    library: ctypes.CDLL = LOADED["library"]
    library.semisLoadProvider.restype = ctypes.c_bool
    return library
