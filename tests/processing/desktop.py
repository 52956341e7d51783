"""What the scripts that run inside the QGIS application share."""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer

seen = {}


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    return bool(condition())


def play(session):
    """Runs it once QGIS has started, writes what it saw to session.json, and quits."""
    def fail(*error):
        Path("session.json").write_text(json.dumps({"error": "".join(traceback.format_exception(*error))}))
        os._exit(0)

    def main():
        # QGIS's own hook would wait for a click.
        sys.excepthook = fail
        session()
        Path("session.json").write_text(json.dumps(seen))
        QgsProject.instance().clear()
        qgis.utils.iface.actionExit().trigger()

    QTimer.singleShot(0, main)
