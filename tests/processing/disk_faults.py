"""Fails each write of a run in turn. test_output_safety.py runs this file with the failing disk preloaded."""

import ctypes
import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal

from helpers import Refusal, files_in, run
from jobs import algorithm_names, every_output, small_inputs, small_job

DISK = ctypes.CDLL(os.environ["LD_PRELOAD"])
# SQLite and the zipped formats write hundreds of times; an even sample of those writes is failed.
MOST_TRIALS = int(os.environ.get("SEMIS_MOST_FAULTS", 16))


def fail_write(number, kills=False):
    return DISK.failWrite(os.path.abspath("out").encode(), ctypes.c_long(number), ctypes.c_bool(kills))


def contents():
    """What a reader finds in each file, whatever dates it holds."""
    found = {}
    for path in sorted(Path("out").glob("[!.]*")):
        opened = None if path.suffix in (".svg", ".pdf", ".png", ".xml") else gdal.OpenEx(str(path))
        if opened and opened.RasterCount:
            found[path.name] = opened.ReadAsArray().tolist(), opened.GetGeoTransform(), opened.GetProjection()
        elif opened:
            found[path.name] = [(str(layer.GetSpatialRef()), [row.ExportToJson() for row in layer])
                                for layer in map(opened.GetLayer, range(opened.GetLayerCount()))
                                if layer.GetName() != "layer_styles"]
        else:
            found[path.name] = path.stat().st_size > 0
    return found


def state():
    """Each file's bytes; but for a database its SQL, since a rollback does not restore the free pages."""
    found = files_in("out")
    for path in found:
        if Path(path).stem == "all":
            with closing(sqlite3.connect(path)) as database:
                names = list(database.execute("select name, sql from sqlite_master where sql like 'create table%'"))
                found[path] = [(sql, database.execute(f'select * from "{name}"').fetchall()) for name, sql in names]
    return {path: hash(str(content)) for path, content in found.items()}


def fail_each_write(name, job, earlier):
    """A run that meets a failure changes nothing, or else overcomes it and writes what a clean run does."""
    os.makedirs("out", exist_ok=True)
    run(name, **job | earlier)
    shutil.copytree("out", "before")
    before = state()
    fail_write(-1)
    run(name, **job)
    writes, clean, refusals = fail_write(-1), contents(), 0
    for number in sorted({*range(0, writes, writes // MOST_TRIALS + 1), *range(max(writes - 12, 0), writes)}):
        shutil.rmtree("out")
        shutil.copytree("before", "out")
        fail_write(number)
        try:
            run(name, **job)
        except Refusal as refusal:
            fail_write(-1)
            assert "Could not write" in str(refusal) and state() == before, (number, writes, str(refusal))
            refusals += 1
        else:
            fail_write(-1)
            assert contents() == clean and not list(Path("out").glob(".*")), (number, writes)
    assert refusals > 0


@pytest.mark.parametrize("name", algorithm_names())
def test_every_algorithm(name):
    fail_each_write(name, small_job(name, small_inputs()) | every_output(name, "out"), {"SEED": 2, "SIGNIFICANCE": 0.5})


@pytest.mark.parametrize("target", [*(f"out/map.{suffix}"
                                      for suffix in "gpkg shp geojson xlsx ods fgb sqlite gml dbf".split()),
                                    "ogr:dbname='out/all.gpkg' table=\"map\"", "out/all.sqlite|layername=map"])
def test_every_kind_of_table(target):
    job = small_job("localk", small_inputs()) | {"INPUT_CRS": "EPSG:32631", "OUTPUT": target}
    fail_each_write("localk", job, {"DISTANCE": 20})


@pytest.mark.parametrize("suffix", ["tif", "asc", "img"])
def test_every_kind_of_raster(suffix):
    job = small_job("kernelintensity", small_inputs()) | {"INPUT_CRS": "EPSG:32631", "OUTPUT": f"out/map.{suffix}"}
    fail_each_write("kernelintensity", job, {"BANDWIDTH": 50})


def test_a_database_with_figures():
    job = {"OUTPUT": "out/all.gpkg|layername=k", "OUTPUT_SUMMARY": "out/all.gpkg|layername=tests",
           "OUTPUT_PLOT": "out/k.png"}
    fail_each_write("ripleyk", small_job("ripleyk", small_inputs()) | job, {"STEPS": 2})


@pytest.mark.parametrize("target", ["out/map.gpkg", "out/all.gpkg|layername=map"])
def test_a_killed_run_leaves_earlier_results_whole(target):
    os.mkdir("out")
    job = small_job("localk", small_inputs()) | {"OUTPUT": target}
    run("localk", **job)
    fail_write(-1)
    run("localk", **job)
    writes, later = fail_write(-1), contents()
    run("localk", **job | {"DISTANCE": 20})
    earlier = contents()
    script = f"import conftest, disk_faults as d; conftest.start(); d.fail_write(%d, True); d.run('localk', **{job!r})"
    for number in (writes // 3, writes * 9 // 10, writes - 3, writes - 1):
        environment = os.environ | {"PYTHONPATH": os.path.dirname(__file__)}
        assert subprocess.run([sys.executable, "-c", script.replace("%d", str(number), 1)],
                              env=environment).returncode == -9
        # Opening for update rolls back what SQLite's journal holds.
        gdal.OpenEx(target.split("|")[0], gdal.OF_UPDATE)
        assert contents() in (earlier, later), (number, writes)
