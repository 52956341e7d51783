"""Loading, unloading, cancelling, and surviving."""

import shutil
import threading
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop

from helpers import (PACKAGE, PLOT, SQUARE, TREES, Log, algorithm, points, read_csv, refused, run, shell, uniform)


def test_unloads_and_loads_again(plugin):
    plugin.unload()
    assert QgsApplication.processingRegistry().providerById("semis") is None
    plugin.initGui()
    assert run("ripleyk", INPUT=TREES)["POINT_COUNT"] == 1245


@pytest.mark.parametrize("damage, message", [
    (lambda folder: (folder / "libsemis_provider.so").unlink(), "library is missing"),
    (lambda folder: (folder / "libsemis_provider.so").write_text("?"), "could not be loaded"),
    (lambda folder: (folder / "build.json").write_text('{"qgis": "3.22.0"}'), "built for QGIS 3.22.0"),
    (lambda folder: (folder / "build.json").write_text(
        (folder / "build.json").read_text().replace('"gdal": "', '"gdal": "1')), "built for GDAL 1")])
def test_says_what_is_wrong_with_the_library(damage, message, tmp_path):
    damage(shutil.copytree(PACKAGE / "semis", tmp_path / "semis"))
    assert message in shell("ripleyk", {"SEMIS_PLUGIN_PATH": str(tmp_path)}, INPUT=TREES).stderr


def test_cancel_leaves_no_result():
    log = Log()
    # Hours of work: only a cancel lets this test end.
    threading.Timer(0.5, log.cancel).start()
    with refused("Canceled"):
        run("ripleyk", log, INPUT=points(uniform(20000)), EXTENT=SQUARE, SIMULATIONS=999999, OUTPUT="k.csv")
    assert not Path("k.csv").exists()


def test_progress_only_moves_forward():
    log, steps = Log(), []
    log.progressChanged.connect(steps.append)
    run("ripleyk", log, INPUT=TREES, WINDOW=PLOT, SIMULATIONS=199)
    assert steps == sorted(steps) and len(set(steps)) > 3 and steps[-1] == 100


def test_two_runs_at_once_do_not_disturb_each_other():
    settings = {"INPUT": TREES, "WINDOW": PLOT, "TYPE_FIELD": "species", "SIMULATIONS": 499, "SEED": 1}
    names, loop, outcomes, kept = ["ripleyk", "mfunction"], QEventLoop(), [], []
    for threads, name in enumerate(names, 1):
        kept += [QgsProcessingContext(), algorithm(name)]
        parameters = {**settings, "THREADS": threads, "OUTPUT": f"{name}.csv"}
        kept.append(QgsProcessingAlgRunnerTask(kept[-1], parameters, kept[-2]))
        kept[-1].executed.connect(lambda succeeded, _: (outcomes.append(succeeded), len(outcomes) < 2 or loop.quit()))
    for task in kept[2::3]:
        QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcomes == [True, True]
    for name in names:
        run(name, **settings, OUTPUT="alone.csv")
        assert read_csv("alone.csv") == read_csv(f"{name}.csv")


CAPPED = ["prlimit", "--data=1200000000", "--cpu=30"]


@pytest.mark.parametrize("settings", [{"DISTANCES": "0:100:1e-9"}, {"STEPS": 10**9}, {"SIMULATIONS": 10**9},
                                      {"STEPS": 10000, "SIMULATIONS": 999999}])
def test_requests_beyond_the_limits_are_refused_under_a_cap_on_memory_and_time(settings):
    done = shell("ripleyk", prefix=CAPPED, INPUT=TREES, OUTPUT="k.csv", **settings)
    assert done.returncode == 1 and "limit" in done.stderr and not Path("k.csv").exists()


def test_exhausted_memory_is_an_ordinary_error():
    done = shell("ripleyk", prefix=CAPPED, INPUT=TREES, STEPS=10000, SIMULATIONS=24000, OUTPUT="k.csv")
    assert done.returncode == 1 and "not enough memory" in done.stderr
