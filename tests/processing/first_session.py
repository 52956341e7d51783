"""Runs inside the QGIS application: a newcomer's first minutes, from the ZIP. Screenshots go to the current folder."""

import os
import shutil
import sys
from pathlib import Path

import pyplugin_installer
import qgis.utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QDockWidget, QLabel, QLineEdit, QMenu, QWidget

sys.path.insert(0, os.environ["SEMIS_TESTS"])
from desktop import WINDOW, choose, in_dock, last_dialog, photograph, play, run_dialog, seen, wait_until  # noqa: E402
from helpers import PACKAGE  # noqa: E402
from jobs import algorithm_names  # noqa: E402


def save_figure(path):
    def answer():
        name = QApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit")
        name.setText(os.path.abspath(path))
        QTest.keyClick(name, Qt.Key.Key_Return)

    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QTimer.singleShot(0, answer)
    in_dock(QAction, "save").trigger()
    return Path(path).read_bytes()[:4].decode()


def from_a_curve_to_a_map():
    choose("ripleyk")
    last_dialog().grab().save("dialog.png")
    curves, = run_dialog(last_dialog())
    seen["tally"] = in_dock(QLabel, "verdict").text().split(".")[0]
    seen["alias"] = curves.attributeDisplayName(curves.fields().indexOf("obs"))
    in_dock(QAction, "next").trigger()
    if in_dock(QComboBox, "views").currentText() != "oak":
        in_dock(QAction, "next").trigger()
    seen["view"] = in_dock(QComboBox, "views").currentText()
    photograph("dock.png")
    figure = in_dock(QWidget, "figure")
    place, left = QPoint(figure.width() * 2 // 5, figure.height() // 3), Qt.MouseButton.LeftButton
    QTest.mouseMove(figure, place)
    wait_until(lambda: "Observ" in in_dock(QLabel, "reading").text(), 3)
    seen["reads"] = "Observ" in in_dock(QLabel, "reading").text()
    whole = figure.grab().toImage()
    QTest.mousePress(figure, left, pos=place)
    QTest.mouseRelease(figure, left, pos=place + QPoint(60, 0))
    seen["zooms"] = figure.grab().toImage() != whole
    in_dock(QAction, "whole").trigger()
    in_dock(QAction, "copy").trigger()
    seen["copied"] = not QApplication.clipboard().image().isNull()
    seen["saved"] = save_figure("saved.pdf")
    figure.grab()
    QTest.mouseClick(figure, left, pos=place)
    offer = QApplication.activePopupWidget()
    offer.actions()[0].trigger()
    offer.close()
    local, = run_dialog(last_dialog())
    seen["map"] = [local.name().split(": ")[1], local.featureCount(),
                   local.renderer().ranges()[-1].label().split(" (")[0]]
    trees = next(layer for layer in QgsProject.instance().mapLayers().values() if layer.source().endswith("=trees"))
    QgsProject.instance().layerTreeRoot().findLayer(trees).setItemVisibilityChecked(False)
    photograph("map.png")


def every_dialog_as_it_opens():
    seen["without_result"] = []
    for name in algorithm_names():
        choose(name)
        last_dialog().grab().save(f"dialog_{name}.png")
        last_dialog().setParameters({"TIME_LIMIT": 2})
        made = run_dialog(last_dialog())
        seen["without_result"] += [] if made else [name]
        in_dock(QWidget, "figure").parent().grab().save(f"result_{name}.png")
        if name.startswith("simulate"):
            QgsProject.instance().removeMapLayers([layer.id() for layer in made])
    choose("forest_plot")
    last_dialog().close()


def a_stored_table():
    Path("stored.csv").write_text("reference,neighbor,r,obs,lo_global,hi_global,departure\n,,1,3,0,2,1\n,,2,1,0,2,0\n")
    QgsProject.instance().addMapLayer(QgsVectorLayer(os.path.abspath("stored.csv"), "stored"))
    results = in_dock(QComboBox, "results")
    wait_until(lambda: results.findText("stored") >= 0, 3)
    results.setCurrentText("stored")
    seen["stored"] = in_dock(QLabel, "verdict").text().split(".")[0]


def session():
    WINDOW.resize(1340, 760)
    pyplugin_installer.instance().installFromZipFile(shutil.make_archive("semis", "zip", PACKAGE))
    choose("example")
    from_a_curve_to_a_map()
    every_dialog_as_it_opens()
    a_stored_table()
    qgis.utils.unloadPlugin("semis")
    wait_until(lambda: False, 0.1)
    seen["left_behind"] = bool(WINDOW.findChild(QDockWidget, "SemisDock") or WINDOW.findChild(QMenu, "SemisMenu"))


play(session)
