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
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QMenu

seen = {}
WINDOW = qgis.utils.iface.mainWindow()


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    return bool(condition())


def last_dialog():
    wait_until(lambda: False, 0.05)
    return sys.modules["semis.dialogs"].OPEN[-1]


def choose(name):
    WINDOW.findChild(QMenu, "SemisMenu").findChild(QAction, name).trigger()


def run_dialog(dialog):
    """Presses Run, and returns the new layers."""
    before = set(QgsProject.instance().mapLayers())
    dialog.runButton().click()
    wait_until(lambda: dialog.runButton().isEnabled() and not QgsApplication.taskManager().countActiveTasks())
    wait_until(lambda: False, 0.1)
    dialog.close()
    return [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]


def in_dock(kind, name):
    return WINDOW.findChild(QDockWidget, "SemisDock").findChild(kind, name)


def photograph(name):
    qgis.utils.iface.messageBar().clearWidgets()
    wait_until(lambda: False, 0.7)
    WINDOW.grab().save(name)


def play(session):
    """Runs it once QGIS has started, writes what it saw to session.json, and quits."""
    asked = []

    def fail(*error):
        Path("session.json").write_text(json.dumps(seen | {"error": "".join(traceback.format_exception(*error))}))
        os._exit(0)

    def watch():
        """A question that nobody answers would hold the test up."""
        asked.append(QApplication.activeModalWidget())
        if asked[-1] and asked[-3:] == asked[-1:] * 3:
            fail(RuntimeError, RuntimeError(asked[-1].windowTitle() + "".join(traceback.format_stack())), None)
        QTimer.singleShot(5000, watch)

    def main():
        # QGIS's own hook would wait for a click.
        sys.excepthook = fail
        watch()
        session()
        Path("session.json").write_text(json.dumps(seen))
        QgsProject.instance().clear()
        qgis.utils.iface.actionExit().trigger()

    QTimer.singleShot(0, main)
