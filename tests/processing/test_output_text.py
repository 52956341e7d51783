"""Users' text stays text in every output, and what is shown of a source is safe to send to others."""

import json
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem,  QgsRenderContext, QgsVectorLayer

from helpers import SQUARE, Refusal, box,  points, polygons, refused, run, saved, uniform, write

LABELS = ["=1+1", "\"a' OR 1", "of:=2", "@SUM(1)", "'); DROP TABLE t; --"]


def labelled():
    return points(uniform(100), "EPSG:32631", kind=LABELS * 20)


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "gpkg", "sqlite"])
def test_labels_come_back_as_they_went(suffix):
    result = run("ripleyk", INPUT=labelled(), TYPE_FIELD="kind", DISTANCES="9", OUTPUT=f"k.{suffix}")
    assert [label.lstrip("\u2060") for label in result.column("reference")] == sorted(LABELS)
    if suffix in ("xlsx", "ods"):
        with zipfile.ZipFile(f"k.{suffix}") as book:
            assert not any(mark in book.read(name) for name in book.namelist() for mark in (b"<f>", b"table:formula"))


def test_labels_are_quoted_in_a_sql_dump():
    run("ripleyk", INPUT=labelled(), TYPE_FIELD="kind", DISTANCES="9", OUTPUT="k.sql")
    assert all("'" + label.replace("'", "''") + "'" in Path("k.sql").read_text() for label in LABELS)


@pytest.mark.parametrize("label", LABELS)
def test_labels_do_not_enter_the_expressions_of_a_style(label):
    zones = polygons([box(0, 0, 50, 100), box(50, 0, 100, 100)], "EPSG:32631", name=LABELS[:2])
    result = run("concentration", INPUT=labelled(), TYPE_FIELD="kind", ZONES=zones, ZONE_ID_FIELD="name",
                 QUOTIENT_TYPE=label, OUTPUT_ZONES="zones.gpkg")
    layer, context = QgsVectorLayer(result["OUTPUT_ZONES"]), QgsRenderContext()
    assert layer.renderer().classAttribute() in layer.fields().names()
    layer.renderer().startRender(context, layer.fields())
    assert all(layer.renderer().symbolForFeature(zone, context) for zone in layer.getFeatures())
    layer.renderer().stopRender(context)


@pytest.mark.parametrize("target", ["memory:", "map.gpkg", "map.shp", "map.csv", "map.geojsonl"])
def test_json_attributes_are_kept(target):
    features = [{"type": "Feature", "properties": {"tags": {"a": [1]}},
                 "geometry": {"type": "Point", "coordinates": place}} for place in (uniform(20) / 1e4).tolist()]
    source = write("p.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
    cell = run("localk", INPUT=source, OUTPUT=target).column("tags")[0]
    assert (json.loads(cell) if isinstance(cell, str) else cell) == {"a": [1]}


def test_a_format_that_cannot_do_it_is_refused_before_the_work():
    with refused("cannot hold a table of results"):
        run("ripleyk", INPUT=points([(1, 1)]), OUTPUT="k.dxf")


def test_the_command_says_what_it_leaves_out():
    layer = QgsVectorLayer(saved(labelled(), "trees.gpkg"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:2263"))
    layer.addExpressionField("$x > 50", QgsVectorLayer("None?field=side:string", "", "memory").fields()[0])
    run("mfunction", INPUT=layer, TYPE_FIELD="side", EXTENT=SQUARE, OUTPUT_HTML_FILE="report.html")
    assert "virtual or joined fields; its CRS was set in QGIS" in Path("report.html").read_text()


@pytest.mark.parametrize("source, shown", [
    ("nowhere://dbname='a b' PassWord='my s3cret\\' x' token=s3cret table=\"s\".\"t\" (geom)",
     "nowhere://dbname='a b' table=\"s\".\"t\" (geom)"),
    ("Nothing:server=x;uid=me;pwd=s3cret", "Nothing:"), ("Nothing:me/s3cret@base", "Nothing:"),
    ("nowhere://url='https://me:s3cret@example.invalid/wfs?code=s3cret' typename='t'",
     "nowhere://url='https://example.invalid/wfs' typename='t'"),
    ("/no/such/year=2020/trees.csv", "/no/such/year=2020/trees.csv")])
def test_a_source_is_shown_by_its_safe_parts(source, shown):
    with pytest.raises(Refusal) as refusal:
        run("ripleyk", INPUT=source)
    assert f"“{shown}”" in str(refusal.value)
