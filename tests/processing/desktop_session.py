"""Runs inside the QGIS application: dialogs, widgets, batches and updates. Screenshots go to the current folder."""

import os
import sys
import zipfile
from pathlib import Path

import processing
import pyplugin_installer
import qgis.utils
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (QgsApplication, QgsProcessingContext, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingModelAlgorithm, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QPushButton, QScrollArea

sys.path.insert(0, os.environ["SEMIS_TESTS"])
from desktop import play, seen, wait_until  # noqa: E402
from helpers import ROOT, box, compat, polygons  # noqa: E402
from jobs import algorithm_names, every_output, small_inputs, small_job  # noqa: E402

EXAMPLES = ROOT / "examples"


def provider():
    return QgsApplication.processingRegistry().providerById("semis")


def open_dialog(name, **parameters):
    dialog = processing.createAlgorithmDialog(f"semis:{name}", parameters)
    dialog.resize(980, 740)
    dialog.show()
    wait_until(lambda: False, 0.05)
    return dialog


def widget(dialog, name):
    return dialog.mainWidget().wrappers[name].wrappedWidget()


def run_from_dialog(name, **parameters):
    before = set(QgsProject.instance().mapLayers())
    dialog = open_dialog(name, **parameters)
    dialog.runButton().click()
    wait_until(dialog.wasExecuted)
    dialog.close()
    return {layer.name(): layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before}


def look_at_dialogs():
    seen["scrolling"] = []
    for algorithm in provider().algorithms():
        dialog = open_dialog(algorithm.name())
        dialog.grab().save(f"{algorithm.name()}.png")
        view = dialog.mainWidget().findChild(QScrollArea).viewport()
        for parameter in algorithm.parameterDefinitions():
            field = widget(dialog, parameter.name())
            is_essential = not parameter.isDestination() and not parameter.flags() & compat.ADVANCED
            if is_essential and field.mapTo(view, field.rect().bottomLeft()).y() > view.height():
                seen["scrolling"].append(f"{algorithm.name()} {parameter.name()}")
        dialog.close()


def look_at_world_zones():
    world = QgsProject.instance().addMapLayer(polygons([box(x, 0, x + 9, 9) for x in range(-150, 150, 60)], "EPSG:4326",
                                                       rate=[1, 4, 2, 8, 5]))
    qgis.utils.iface.setActiveLayer(world)
    dialog = open_dialog("spatialautocorrelation")
    seen["world"] = [dialog.createProcessingParameters()[name] for name in ("VALUE_FIELD", "METRIC")]
    dialog.close()
    QgsProject.instance().removeMapLayer(world)


def look_at_widgets(trees, quadrats):
    dialog = open_dialog("ripleyk", INPUT=trees, TYPE_FIELD="species", REFERENCE_TYPE="oak", MAX_DISTANCE=12.5)
    box = widget(dialog, "REFERENCE_TYPE")
    seen["types"] = [QComboBox.itemText(box, index) for index in range(box.count())]
    seen["values"] = [dialog.createProcessingParameters()[name] for name in ("REFERENCE_TYPE", "MAX_DISTANCE")]
    degrees = QgsProject.instance().addMapLayer(QgsVectorLayer("Point?crs=EPSG:4326", "degrees", "memory"))
    degrees.setExtent(trees.extent().scaled(0.01))
    dialog.setParameters({"INPUT": degrees})
    seen["unit"] = widget(dialog, "MAX_DISTANCE").findChild(QLabel).text()
    dialog.close()
    QgsProject.instance().removeMapLayer(degrees)
    dialog = open_dialog("diversitypartition", INPUT=trees, ZONES=quadrats)
    widget(dialog, "GROUP_FIELDS").findChild(QPushButton).menu().actions()[-1].trigger()
    seen["groups"] = dialog.createProcessingParameters()["GROUP_FIELDS"]
    dialog.close()
    tool, model = provider().algorithm("ripleyk"), QgsProcessingModelAlgorithm()
    for other in [BatchAlgorithmDialog(tool.create()), ModelerParametersDialog(tool.create(), model)]:
        other.show()
        wait_until(lambda: False, 0.05)
        other.close()


def batch_and_iterate():
    """Returns the algorithms that fail in the batch dialog with blank outputs, or when iterating over a layer."""
    failed, inputs = [], small_inputs()
    cells = [box(0, 0, 100, 100), box(200, 0, 300, 100), box(0, 0, 100, 99.9)]
    windows = QgsProject.instance().addMapLayer(polygons(cells))
    for name in algorithm_names():
        tool, job = provider().algorithm(name), small_job(name, inputs)
        dialog = BatchAlgorithmDialog(tool.create())
        dialog.show()
        panel = dialog.mainWidget()
        for key, value in job.items():
            panel.wrappers[0][panel.parameter_to_column[key]].setParameterValue(value, QgsProcessingContext())
        target = every_output(name, os.getcwd())["OUTPUT"].replace("output.", f"{name}.")
        panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(target)
        dialog.runAlgorithm()
        # Later releases run a batch in the background.
        wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
        wait_until(lambda: False, 0.05)
        dialog.close()
        failed += [] if os.path.exists(target) else [f"batch {name}"]
        over = next((key for key in ("WINDOW", "ZONES") if key in job), None)
        if not over:
            continue
        each = QgsProcessingFeatureSourceDefinition(windows.id(), flags=compat.ITERATE)
        dialog = open_dialog(name, **job | {over: each, "OUTPUT": target})
        dialog.runAlgorithm()
        dialog.close()
        failed += [] if os.path.exists(target.replace(f"{name}.", f"{name}_2.")) else [f"iterate {name}"]
    return failed + [path.name for path in Path().glob("_*")]


def update_in_place():
    """Installs a ZIP with another library over the running plugin."""
    folder = Path(sys.modules["semis"].__file__).parent
    with zipfile.ZipFile("newer.zip", "w") as package:
        for path in filter(Path.is_file, folder.rglob("*")):
            newer = bytes(path.stat().st_size) if path.suffix == ".so" else path.read_bytes()
            package.writestr(str(path.relative_to(folder.parent)), newer)
    pyplugin_installer.instance().installFromZipFile(os.path.abspath("newer.zip"))
    return [item.text() for item in qgis.utils.iface.messageBar().items() if item.title() == "Semis"]


def cancel_a_long_run(trees):
    layers = QgsProject.instance().count()
    dialog = open_dialog("ripleyk", INPUT=trees, SIMULATIONS=999999)
    dialog.runButton().click()
    wait_until(lambda: False, 1)
    seen["was_running"] = QgsApplication.taskManager().countActiveTasks() > 0
    dialog.cancelButton().click()
    seen["stopped"] = wait_until(dialog.runButton().isEnabled) and QgsProject.instance().count() == layers
    dialog.close()


def session():
    look_at_world_zones()
    plot, quadrats, trees = QgsProject.instance().addMapLayers(
        [QgsVectorLayer(str(EXAMPLES / f"urkiola_{name}.csv"), name) for name in ("plot", "quadrats", "trees")])
    qgis.utils.iface.setActiveLayer(trees)
    look_at_dialogs()
    look_at_widgets(trees, quadrats)
    data = {"INPUT": trees, "TYPE_FIELD": "species"}
    seen["curves"] = list(run_from_dialog("ripleyk", **data, WINDOW=plot, REFERENCE_TYPE="oak"))
    seen["report"] = "Clustered" in Path(resultsList.getResults()[-1].filename).read_text()
    made = {**run_from_dialog("diversitypartition", **data, ZONES=quadrats),
            **run_from_dialog("kernelintensity", INPUT=trees, WINDOW=plot, BANDWIDTH=8),
            **run_from_dialog("localk", **data, WINDOW=plot, REFERENCE_TYPE="oak", DISTANCE=10)}
    seen["styles"] = {name: layer.renderer() and layer.renderer().type() for name, layer in made.items()}
    QgsProject.instance().layerTreeRoot().findLayer(plot).setItemVisibilityChecked(False)
    wait_until(lambda: False, 0.5)
    qgis.utils.iface.mainWindow().grab().save("desktop.png")
    cancel_a_long_run(trees)
    qgis.utils.unloadPlugin("semis")
    seen["unloaded"] = provider() is None
    qgis.utils.loadPlugin("semis")
    qgis.utils.startPlugin("semis")
    seen["reloaded"] = list(run_from_dialog("mfunction", **data))
    seen["failed"] = batch_and_iterate()
    seen["updated"] = update_in_place()


play(session)
