"""No run changes a file that was not named, and a failed run changes none."""

import os
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject, QgsProperty,
                       QgsRemappingSinkDefinition, QgsVectorLayer, QgsVectorLayerJoinInfo)

from helpers import BUILD, SQUARE, Log, files_in, points, raster, read_csv, refused, run, saved, uniform, write
from jobs import algorithm_names, every_output, small_inputs, small_job

PLACES = uniform(30)
K = {"EXTENT": SQUARE, "DISTANCES": "5,10,20"}


def trees(path, **options):
    return saved(points(PLACES, "EPSG:32631", x=PLACES[:, 0], y=PLACES[:, 1]), path, **options)


def rows(path, name):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(f"select * from {name}").fetchall()


@contextmanager
def changes_nothing(pattern):
    before = files_in()
    with refused(pattern):
        yield
    assert files_in() == before


@pytest.mark.parametrize("part", ["every_algorithm", "not every_algorithm"])
def test_each_write_may_fail(part):
    done = subprocess.run([sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", "--tb=short", "-k", part,
                           "--basetemp=faults", Path(__file__).with_name("disk_faults.py")], capture_output=True,
                          text=True, env=os.environ | {"LD_PRELOAD": str(BUILD / "tests/libfailing_disk.so")})
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("name", algorithm_names())
def test_only_the_outputs_appear(name):
    job = small_job(name, small_inputs()) | every_output(name, ".", "gpkg")
    before = files_in()
    result = run(name, **job)
    after = files_in()
    assert {key: after[key] for key in before} == before
    named = {Path(result[output]).stem for output in every_output(name, ".")}
    assert {Path(path).stem for path in after.keys() - before.keys()} == named


@pytest.mark.parametrize("source, target", [
    ("a.b.csv", "./a.b.csv"), ("t.shp", "t.dbf"), ("t.gpkg", "t"), ("t.gpkg", "ogr:dbname='t.gpkg' table=\"T\" (geom)"),
    ("t.gpkg", "t.gpkg|layername=t"), ("t.sqlite", "spatialite:dbname='t.sqlite' table=\"t\""),
    ("t.geojson", "link.geojson"),
    ("t.geojson", "hard.geojson")])
def test_an_input_is_never_an_output(source, target):
    trees(source)
    os.symlink(source, "link.geojson")
    os.link(source, "hard.geojson")
    with changes_nothing("also an input"):
        run("ripleyk", INPUT=source, OUTPUT=target, **K)


def test_the_files_behind_a_layer_are_inputs():
    path = trees("t.csv")
    text = QgsVectorLayer(f"file://{path}?xField=x&yField=y", "t", "delimitedtext")
    joined, join = points(PLACES, x=PLACES[:, 0]), QgsVectorLayerJoinInfo()
    join.setJoinLayer(text), join.setJoinFieldName("x"), join.setTargetFieldName("x")
    joined.addJoin(join)
    query = QgsVectorLayer(f"?layer=ogr:{path}:t:UTF-8", "query", "virtual")
    wrapper = write("t.vrt", '<OGRVRTDataSource><OGRVRTLayer name="t"><SrcDataSource relativeToVRT="1">t.csv'
                             "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>")
    for source in (text, joined, query, wrapper):
        with changes_nothing("also an input"):
            run("ripleyk", INPUT=source, OUTPUT="t.csv", **K)
    gdal.BuildVRT("mosaic.vrt", [raster("east.tif", np.arange(20.0)[None])])
    with changes_nothing("also an input"):
        run("fitintensitymodel", INPUT=path, COVARIATES=["mosaic.vrt"], OUTPUT_RASTER="east.tif")
    write("outer.vrt", Path("mosaic.vrt").read_text().replace("east.tif", "mosaic.vrt"))
    with changes_nothing("also an input"):
        run("fitintensitymodel", INPUT=path, COVARIATES=["outer.vrt"], OUTPUT_RASTER="east.tif")


def test_the_table_behind_a_view_is_an_input():
    with closing(sqlite3.connect(trees("t.gpkg"))) as file:
        file.executescript("""create view part as select fid, geom from t where x > 9;
            insert into gpkg_contents (table_name, data_type, srs_id) values ('part', 'features', 32631);
            insert into gpkg_geometry_columns values ('part', 'geom', 'POINT', 32631, 0, 0)""")
    with changes_nothing("also an input"):
        run("ripleyk", INPUT="t.gpkg|layername=part", OUTPUT="t.gpkg|layername=t", **K)
    assert len(run("ripleyk", INPUT="t.gpkg|layername=part", OUTPUT="t.gpkg|layername=k", **K).column("r")) == 3


def test_a_sheet_replaces_only_itself():
    trees("book.xlsx")
    with changes_nothing("beside their others"):
        run("ripleyk", INPUT=points(PLACES), OUTPUT="book.xlsx|layername=k", **K)
    for _ in range(2):
        assert run("ripleyk", INPUT=points(PLACES), OUTPUT="new.xlsx|layername=k", **K).column("r") == [5, 10, 20]


def test_runs_at_the_same_time_share_a_new_geopackage():
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda name: run("simulatepoisson", EXTENT=SQUARE, COUNT=3000,
                                       OUTPUT=f"all.gpkg|layername={name}").get("OUTPUT"), "abcd"))
    assert [len(rows("all.gpkg", name)) for name in "abcd"] == [3000] * 4 and list(files_in()) == ["all.gpkg"]


@pytest.mark.skipif(os.geteuid() != 0, reason="needs a second group")
def test_files_take_the_group_of_a_shared_folder():
    os.chown(".", -1, 2345), os.chmod(".", 0o2770), os.chown(write("old.csv", "x"), 1234, 3456)
    run("ripleyk", INPUT=points(PLACES), OUTPUT="new.shp", OUTPUT_SUMMARY="old.csv", **K)
    assert (os.stat("new.dbf").st_gid, os.stat("old.csv").st_gid, os.stat("old.csv").st_uid) == (2345, 3456, 1234)


@pytest.mark.parametrize("first, second", [("k.gpkg", "k"), ("k.shp", "k.dbf"), ("k.gpkg|layername=a", "k.gpkg"),
                                           ("k.gpkg|layername=a", "ogr:dbname='./k.gpkg' table=\"A\"")])
def test_two_outputs_never_meet(first, second):
    with changes_nothing("Two outputs"):
        run("ripleyk", INPUT=points(PLACES), OUTPUT=first, OUTPUT_SUMMARY=second, **K)


@pytest.mark.parametrize("path", ["survey.gpkg", "survey.sqlite"])
def test_tables_join_a_database_and_replace_their_own(path):
    before = rows(trees(path), "survey")
    for distances in ("5", "5,10"):
        result = run("ripleyk", INPUT=path, DISTANCES=distances, OUTPUT=f"ogr:dbname='{path}' table=\"k\"",
                     OUTPUT_SUMMARY=f"{path}|layername=tests")
    assert rows(path, "survey") == before and result.column("r") == [5, 10] and len(rows(path, "tests")) == 1


@pytest.mark.parametrize("path", ["all.gpkg", "all.shp", "all.csv", "all.geojson", "all.json"])
def test_rows_are_appended(path):
    run("simulatepoisson", EXTENT=SQUARE, COUNT=3, OUTPUT=path)
    mapping, target = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(path)
    mapping.addMappedField("x", QgsProperty.fromExpression("-1"))
    target.setRemappingDefinition(mapping)
    assert [float(x) < 0 for x in run("simulatepoisson", EXTENT=SQUARE, COUNT=2,
                                      OUTPUT=target).column("x")] == [0, 0, 0, 1, 1]
    with changes_nothing("Too few"):
        run("ripleyk", INPUT=points([(1, 1)]), OUTPUT=target, **K)


@pytest.mark.parametrize("name", ["map.png", "k.tsv", "k_12:30.csv", "k.csv"])
def test_a_failed_run_keeps_the_file(name):
    write(name, "the user's")
    with changes_nothing("Too few"):
        run("ripleyk", INPUT=points([(1, 1)]), OUTPUT=name, **K)


def test_the_side_files_of_other_layers_stay():
    trees("trees.shp")
    write("trees.qml", "<qgis/>")
    before = files_in()
    for suffix in ("gpkg", "csv", "geojson"):
        run("localk", INPUT="trees.shp", OUTPUT=f"trees.{suffix}")
    assert before.items() <= files_in().items()
    with changes_nothing("would also change “trees.prj”"):
        run("kernelintensity", INPUT=points(PLACES, "EPSG:32632"), BANDWIDTH=9, OUTPUT="trees.asc")
    with changes_nothing("would also change “trees.shp”"):
        run("ripleyk", INPUT=points(PLACES), OUTPUT="trees.dbf")
    write("census.dbf", "the user's")
    with changes_nothing("would also change “census.dbf”"):
        run("ripleyk", INPUT=points(PLACES), OUTPUT="census.shp")


def test_styles_are_kept_with_their_layer_and_the_users_own_stay():
    for target in ("map.gpkg", "all.gpkg|layername=map", "shape.shp") * 2:
        assert QgsVectorLayer(run("localk", INPUT=points(PLACES),
                                  OUTPUT=target)["OUTPUT"]).renderer().type() == "graduatedSymbol"
    assert [path.name for path in Path().glob("*.qml")] == ["shape.qml"] and len(rows("all.gpkg", "layer_styles")) == 1
    write("shape.qml", "<qgis/>")
    assert "was not saved" in run("localk", INPUT=points(PLACES), OUTPUT="shape.shp").warnings
    assert Path("shape.qml").read_text() == "<qgis/>"


def test_outdated_companions_go_with_the_file_they_described():
    run("simulatepoisson", EXTENT=f"{SQUARE} [EPSG:32631]", COUNT=3, OUTPUT="p.shp")
    write("p.qix", "an index of other points")
    run("simulatepoisson", EXTENT=SQUARE, COUNT=3, OUTPUT="p.shp")
    assert sorted(path.suffix for path in Path().iterdir()) == [".cpg", ".dbf", ".shp", ".shx"]


@pytest.mark.parametrize("suffix", "gpkg shp SHP geojson json csv xlsx ods fgb sqlite gml dbf tab mif".split())
def test_every_format_holds_its_rows(suffix):
    with changes_nothing("this is a table") if suffix == "fgb" else nullcontext():
        curves = run("ripleyk", INPUT=points(PLACES), OUTPUT=f"k.{suffix}", **K)
        assert curves["OUTPUT"] == f"k.{suffix}" and [float(r) for r in curves.column("r")] == [5, 10, 20]
    local = run("localk", INPUT=points(PLACES, "EPSG:32631", rank=range(30)), OUTPUT=f"map.{suffix}")
    assert [float(rank) for rank in local.column("rank")] == list(range(30))
    assert not local.layer().isSpatial() or local.layer().crs().authid() == "EPSG:32631"


def test_long_names_stay_apart_in_a_shapefile():
    data = points(PLACES, p_adjusted_2019=[7] * 30, diameter_in_2019=[8] * 30, diameter_in_2020=[9] * 30,
                  value=[6] * 30)
    result = run("localk", INPUT=data, SIMULATIONS=19, OUTPUT="map.shp")
    assert [result.column(name)[0] for name in ("p_adjust_1", "diameter_i", "diameter_1", "in_value")] == [7, 8, 9, 6]
    assert max(result.column("p_adjusted")) <= 1 and "“diameter_in_2020” as “diameter_1”" in result.log


@pytest.mark.parametrize("target", ["memory:", "q.gpkg", "q.shp"])
def test_no_crs_stays_none(target):
    assert not run("quadrattest", INPUT=points(PLACES), EXTENT=SQUARE, OUTPUT=target).layer().crs().isGeographic()


def test_a_link_is_followed_and_permissions_stay():
    os.chmod(write("real.csv", "old"), 0o600)
    os.symlink("real.csv", "link.csv")
    run("ripleyk", INPUT=points(PLACES), OUTPUT="link.csv", **K)
    assert Path("link.csv").is_symlink() and len(read_csv("real.csv")) == 3 and os.stat("real.csv").st_mode & 0o777 \
        == 0o600


def test_outputs_may_be_expressions_or_blank():
    context, blank = QgsProcessingContext(), QgsProcessingOutputLayerDefinition("", QgsProject.instance())
    run("ripleyk", context=context, INPUT=points(PLACES), OUTPUT=QgsProperty.fromExpression("'k' || '.csv'"),
        OUTPUT_SUMMARY=blank, OUTPUT_PLOT=blank, OUTPUT_HTML_FILE="", **K)
    assert list(files_in()) == ["k.csv"] and not context.layersToLoadOnCompletion()
    in_memory = run("ripleyk", INPUT=points(PLACES), OUTPUT="/vsimem/k.gpkg", **K)["OUTPUT"]
    assert QgsVectorLayer(in_memory).featureCount() == 3


def test_a_cancel_ends_the_wait_for_another_writer():
    log = Log()
    log.pushInfo = lambda text: log.cancel() if text.startswith("Waiting") else None
    with closing(sqlite3.connect(trees("t.gpkg"), isolation_level=None)) as other:
        other.execute("begin immediate")
        with refused("Canceled"):
            run("ripleyk", log, INPUT=points(PLACES), OUTPUT="t.gpkg|layername=k", **K)
