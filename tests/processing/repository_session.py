"""Runs inside the QGIS application, with an empty profile: installs Semis from the repository of its settings."""

import os
import sys

import processing
import pyplugin_installer
from pyplugin_installer.installer_data import plugins, repositories
from qgis.core import QgsApplication

sys.path.insert(0, os.environ["SEMIS_TESTS"])
from desktop import play, seen  # noqa: E402
from helpers import TREES  # noqa: E402


def session():
    installer = pyplugin_installer.instance()
    assert repositories.allEnabled().keys() == {"Semis"}
    seen["before"] = QgsApplication.processingRegistry().providerById("semis") is not None
    installer.fetchAvailablePlugins(False)
    seen["offered"] = plugins.all()["semis"]["download_url"].split("/")[-1]
    installer.installPlugin("semis", quiet=True)
    seen["points"] = processing.run("semis:clarkevans", {"INPUT": TREES, "OUTPUT": "memory:"})["POINT_COUNT"]


play(session)
