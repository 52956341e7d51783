"""Runs inside the QGIS application, on a project of twenty layers of real data. Screenshots go to the current
folder."""

import os
import sys
from pathlib import Path

import qgis.utils
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import (QgsApplication, QgsFeatureRequest, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer)
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QComboBox, QLabel, QPushButton, QWidget

sys.path.insert(0, os.environ["SEMIS_TESTS"])
from desktop import WINDOW, choose, in_dock, last_dialog, photograph, play, run_dialog, seen, wait_until  # noqa: E402
from helpers import ROOT, box, points, polygons, saved, uniform  # noqa: E402

PROJECT, LAYERS = QgsProject.instance(), {}


def add(name, layer):
    layer.setName(name)
    LAYERS[name] = PROJECT.addMapLayer(layer)


def build_project():
    for path in sorted((ROOT / "examples").glob("*.csv")):
        add(path.stem, QgsVectorLayer(str(path)))
    plot, places = LAYERS["lansing_plot"], uniform(200)
    add("woodlot", polygons([box(-40, -40, 320, 320)]))
    add("wide_only", polygons([box(-20, -20, 120, 120)], "EPSG:32631"))
    LAYERS["woodlot"].setCrs(plot.crs())
    add("in_towns", points(places, "EPSG:32631", name=["Ash" if x < 50 else "Elm" for x, _ in places]))
    add("tagged", QgsVectorLayer(saved(points(places, "EPSG:32632", tree_id=range(200)), "tagged.gpkg")))
    add("measured", QgsVectorLayer(saved(points(places, "EPSG:32633", dbh=places[::-1, 0]), "measured.gpkg")))
    add("tracts", polygons([box(x, 0, x + 1, 1) for x in range(30)], "EPSG:32618",
                           AREAKEY=[36007000100 + 700 * x for x in range(30)]))
    add("two_numbers", points(places, "EPSG:32634", height=places[:, 1], age=places[:, 0]))
    add("two_labels", points(places, "EPSG:32635", colour=list("ab") * 100, owner=list("cdef") * 50))
    seen["layers"] = PROJECT.count()


def open_on(layer, tool, **values):
    qgis.utils.iface.setActiveLayer(LAYERS[layer])
    choose(tool)
    dialog = last_dialog()
    if values:
        dialog.setParameters(values)
    return dialog


def shown_in(dialog, name):
    value = dialog.mainWidget().wrappers[name].parameterValue()
    layer = PROJECT.mapLayer(value) if isinstance(value, str) else None
    return layer.name() if layer else value or None


def preselection():
    seen["chosen"] = {}
    for layer, tool, names in [
            ("sids_counties", "scanclusters", "INPUT CASES_FIELD POPULATION_FIELD LABEL_FIELD TYPE_FIELD"),
            ("lansing_trees", "ripleyk", "WINDOW TYPE_FIELD"), ("lansing_plot", "mfunction", "INPUT"),
            ("chorley_cases", "raisedincidence", "SOURCES TYPE_FIELD REFERENCE_TYPE"),
            ("chorley_incinerator", "ripleyk", "INPUT WINDOW"), ("chicago_crimes", "streets_ripleyk", "NETWORK"),
            ("in_towns", "ripleyk", "WINDOW TYPE_FIELD"), ("tagged", "markcorrelation", "MARK_FIELD"),
            ("measured", "markcorrelation", "MARK_FIELD"), ("two_numbers", "markcorrelation", "MARK_FIELD"),
            ("tracts", "spatialautocorrelation", "INPUT VALUE_FIELD"), ("two_labels", "mfunction", "TYPE_FIELD")]:
        dialog = open_on(layer, tool)
        seen["chosen"][layer] = [shown_in(dialog, name) for name in names.split()]
        dialog.close()


def advanced_parameters():
    dialog = open_on("lansing_trees", "ripleyk")
    wrappers = dialog.mainWidget().wrappers
    advanced = sip.cast(wrappers["SITES"].wrappedWidget().parent(), QgsCollapsibleGroupBox)
    advanced.setCollapsed(False)

    def visible():
        wait_until(lambda: False, 0.1)
        return [name for name in ("SITES", "NULL_SCALE", "NULL_RADII", "NETWORK", "COST_FIELD")
                if not wrappers[name].wrappedWidget().isHidden()]

    seen["visible"] = [visible()]
    dialog.setParameters({"NULL_MODEL": 6})
    seen["visible"].append(visible())
    seen["subjects"] = [label.text() for label in dialog.findChildren(QLabel, "subject")][:2]
    advanced.grab().save("advanced.png")
    dialog.close()


def click_figure(across, down):
    figure = in_dock(QWidget, "figure")
    figure.grab()
    QTest.mouseClick(figure, Qt.MouseButton.LeftButton,
                     pos=QPoint(int(figure.width() * across), int(figure.height() * down)))


def accept_offer():
    offer = QApplication.activePopupWidget()
    offer.actions()[-1].trigger()
    offer.close()


def every_pair():
    dialog = open_on("lansing_trees", "ripleyk")
    dialog.mainWidget().wrappers["NEIGHBOR_TYPE"].wrappedWidget().setCurrentIndex(1)
    dialog.runButton().click()
    wait_until(lambda: dialog.findChild(QPushButton, "stopSettling"))
    dialog.findChild(QPushButton, "stopSettling").click()
    wait_until(dialog.wasExecuted)
    wait_until(lambda: False, 0.2)
    seen["stopped"] = "Settling was stopped" in dialog.findChild(QWidget, "txtLog").toPlainText()
    dialog.close()
    photograph("matrix.png")
    seen["wide"] = in_dock(QWidget, "figure").width() > 440
    click_figure(0.7, 0.3)
    seen["cell"] = in_dock(QComboBox, "views").currentText()
    seen["report"] = in_dock(QAction, "report").isEnabled()
    in_dock(QAction, "layout").trigger()
    accept_offer()
    layout, = PROJECT.layoutManager().printLayouts()
    seen["layout"] = layout.itemById(layout.name()).isMissingImage()
    for designer in qgis.utils.iface.openLayoutDesigners():
        designer.close()


def a_selection():
    trees = LAYERS["lansing_trees"]
    trees.selectByExpression("$x < 100")
    run_dialog(open_on("lansing_trees", "mfunction", INPUT=QgsProcessingFeatureSourceDefinition(trees.id(), True),
                       TYPE_FIELD="species", REFERENCE_TYPE="maple"))
    trees.removeSelection()
    click_figure(0.5, 0.4)
    accept_offer()
    local, = run_dialog(last_dialog())
    maples = list(trees.getFeatures(QgsFeatureRequest().setFilterExpression("$x < 100 and species = 'maple'")))
    seen["selection"] = local.featureCount() == len(maples)
    trees.removeSelection()


def maps_of_counties():
    made = run_dialog(open_on("sids_counties", "scanclusters", NULL_MODEL=0, SEED=1))
    seen["scan"] = sorted(layer.name() for layer in made), "in Anson" in in_dock(QLabel, "verdict").text()
    canvas = qgis.utils.iface.mapCanvas()
    canvas.setDestinationCrs(made[0].crs()), canvas.setExtent(LAYERS["sids_counties"].extent())
    photograph("scan.png")
    PROJECT.removeMapLayers([layer.id() for layer in made])
    spots, = run_dialog(open_on("sids_counties", "spatialautocorrelation", SEED=1))
    seen["spots"] = spots.name()
    photograph("spots.png")


def a_long_table():
    rows = (f"{curve},{curve},{r},1,0,2,0\n" for curve in range(40) for r in range(10000))
    Path("long.csv").write_text("reference,neighbor,r,obs,lo_global,hi_global,departure\n" + "".join(rows))
    add("long", QgsVectorLayer(os.path.abspath("long.csv")))
    wait_until(lambda: in_dock(QComboBox, "results").findText("long") >= 0, 3)
    in_dock(QComboBox, "results").setCurrentText("long")
    seen["long"] = "only its first 30 curves" in in_dock(QLabel, "verdict").text()
    PROJECT.removeMapLayer(LAYERS["long"])


def models():
    seen["models"] = {}
    for path in sorted((ROOT / "examples/models").glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(path))
        modeller = ModelerDialog.create(model)
        modeller.show()
        wait_until(lambda: False, 0.1)
        seen["models"][path.stem] = [model.validate()[1], model.parameterDefinitions()[0].name()]
        modeller.setDirty(False)
        modeller.close()
    for layer, model, names in [("lansing_trees", "forest_plot", "trees species plot"),
                                ("chicago_crimes", "shops_and_population", "shops population residents")]:
        dialog = open_on(layer, model)
        seen["models"][layer] = [shown_in(dialog, name) for name in names.split()]
        dialog.close()


def unloading():
    """As an upgrade does: during a run, and with another dialog open."""
    waiting = open_on("lansing_trees", "mfunction", SIMULATIONS=19)
    running = open_on("lansing_trees", "ripleyk", SIMULATIONS=999, SETTLE=False)
    running.runButton().click()
    wait_until(lambda: QgsApplication.taskManager().countActiveTasks())
    qgis.utils.unloadPlugin("semis")
    seen["ended"] = wait_until(running.wasExecuted)
    running.close()
    qgis.utils.loadPlugin("semis"), qgis.utils.startPlugin("semis")
    seen["survived"] = [layer.name() for layer in run_dialog(waiting)]


def session():
    WINDOW.resize(1340, 860)
    for step in (build_project, preselection, advanced_parameters, every_pair, a_selection, maps_of_counties,
                 a_long_table, models, unloading):
        step()


play(session)
