"""Starts QGIS once for each test process, with the built plugin loaded as QGIS itself would load it."""

import os
import sys
import tempfile

import pytest

from helpers import PACKAGE

PROFILE = tempfile.TemporaryDirectory()
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=PROFILE.name, XDG_RUNTIME_DIR=PROFILE.name)
sys.dont_write_bytecode = True
sys.path.insert(0, str(PACKAGE))
# QGIS must outlive every layer that a test still holds.
RUNNING = []


def start():
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    RUNNING.append(QgsApplication([], False))
    QgsApplication.initQgis()
    QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    import semis

    loaded = semis.classFactory(None)
    loaded.initProcessing()
    return loaded


@pytest.fixture(scope="session", autouse=True)
def plugin():
    loaded = start()
    yield loaded
    loaded.unload()


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def updating():
    """Whether to write the stored expectations anew."""
    return bool(os.environ.get("SEMIS_UPDATE"))
