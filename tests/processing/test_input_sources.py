"""Whatever a table comes through, all its rows are read, once, or the run is refused."""

import os
import resource
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import (QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingContext, QgsRasterLayer,
                       QgsProcessingFeatureSourceDefinition, QgsProject, QgsRasterRange, QgsRectangle, QgsVectorLayer)

from helpers import SQUARE, Log, box, points, polygons, raster, refused, run, saved, uniform, write

PLACES = uniform(60).round(4)
KINDS = ["chêne", "chène", "hêtre"] * 20
K = {"EXTENT": SQUARE, "DISTANCES": "10,30", "FUNCTION": 1}


def text(notes={}, separator=","):
    rows = [("x", "y", "kind", "note"), *((*place, KINDS[i], notes.get(i, "a")) for i, place in enumerate(PLACES))]
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def in_project(layer):
    context = QgsProcessingContext()
    context.project_kept_alive = QgsProject()
    context.project_kept_alive.addMapLayer(layer)
    context.setProject(context.project_kept_alive)
    return context


def selected(layer, count):
    layer.selectByIds(sorted(layer.allFeatureIds())[:count])
    return {"context": in_project(layer), "INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), True)}


def with_virtual_field(layer):
    layer.addExpressionField("upper(kind)", points([], upper=["text"]).fields()[0])
    return layer


def delimited(path, options=""):
    return QgsVectorLayer(f"file://{path}?xField=x&yField=y{options}", "trees", "delimitedtext")


def types_in(field="kind", **source):
    return set(run("ripleyk", TYPE_FIELD=field, **K, **source).column("reference"))


@pytest.mark.parametrize("path, victim", [("t.shp", "t.dbf"), ("t.shp", "t.shp"), ("t.shp", "t.shx"),
                                          ("t.gpkg", "t.gpkg"),
                                          ("t.fgb", "t.fgb"), ("t.geojson", "t.geojson"), ("t.sqlite", "t.sqlite")])
def test_a_file_cut_short_is_refused(path, victim):
    saved(points(uniform(3000), kind=["a", "b"] * 1500), path)
    os.truncate(victim, os.path.getsize(victim) * 9 // 10)
    with refused("cut short|file is whole"):
        run("mfunction", INPUT=path, TYPE_FIELD="kind")


def test_a_text_or_a_raster_cut_short_is_refused():
    with refused("cut short.*line, 61"):
        run("ripleyk", INPUT=write("t.csv", text()[:-12]))
    with refused("not a whole geometry"):
        run("ripleyk", INPUT=points(PLACES), WINDOW=write("w.csv", f'WKT,id\n"{box(0, 0, 100, 100)[:-9]}",1\n'))
    os.truncate(raster("r.tif", np.ones((100, 100))), 50000)
    with refused("cut short|file is whole"):
        run("simulatepoisson", EXTENT=SQUARE, INTENSITY_RASTER="r.tif")


def test_rows_deleted_from_a_shapefile_are_not_missed():
    content = bytearray(Path(saved(points(PLACES, kind=KINDS), "t.shp")).with_suffix(".dbf").read_bytes())
    content[int.from_bytes(content[8:10], "little")] = ord("*")
    Path("t.dbf").write_bytes(content)
    assert run("ripleyk", INPUT="t.shp")["POINT_COUNT"] == 59


def test_a_row_may_have_any_length():
    angles = np.linspace(0, 2 * np.pi, 400_000)
    ring = ",".join(f"{25 + 20 * np.cos(angle):.12f} {50 + 20 * np.sin(angle):.12f}" for angle in angles)
    window = write("w.csv", f'WKT,id\n"{box(60, 0, 100, 100)}",1\n"POLYGON(({ring}))",2\n')
    assert run("simulatepoisson", WINDOW=window, COUNT=1)["AREA"] == approx(4000 + 400 * np.pi)


def test_values_stay_with_their_points_under_an_index_or_an_edit():
    data = points(PLACES, kind=KINDS, size=np.arange(60) * 7 % 11 + 1, rank=range(60))
    job = {"TYPE_FIELD": "kind", "DISTANCE": 30}

    def by_rank(result):
        return dict(zip(result.column("rank"), result.column("value")))

    expected = by_rank(run("localm", INPUT=data, **job))
    with closing(sqlite3.connect(saved(data, "t.gpkg"))) as database:
        database.executescript("create index covering on t (kind, size, geom); create index by_size on t (size)")
    assert by_rank(run("localm", INPUT="t.gpkg|subset=size > 0 AND kind > ''", **job)) == expected
    log = Log()
    log.progressChanged.connect(lambda _: data.dataProvider().deleteFeatures([1, 2, 3]))
    assert by_rank(run("localm", log, INPUT=data, **job)) == expected and data.featureCount() == 57


def test_a_selection_or_a_virtual_field_skips_no_check():
    legacy = write("legacy.csv", text(), "cp1252")
    assert types_in(**selected(QgsVectorLayer(legacy), 30)) == types_in(INPUT=delimited(legacy)) == set(KINDS)
    assert types_in("upper", INPUT=with_virtual_field(QgsVectorLayer(legacy))) == {kind.upper() for kind in KINDS}
    dittos = write("dittos.csv", text({10: '"', 30: '"'}))
    with refused("quotation mark of line 12.*selection"):
        run("ripleyk", **selected(QgsVectorLayer(dittos), 30))
    for layer in (with_virtual_field(QgsVectorLayer(dittos)), delimited(dittos)):
        assert run("ripleyk", INPUT=layer)["POINT_COUNT"] == 60
    with refused("decimal commas"):
        run("ripleyk", **selected(QgsVectorLayer(write("commas.csv", text().replace(".", ","))), 30))


def test_the_settings_of_a_layer_and_a_csvt_are_followed():
    layer = QgsVectorLayer(write("t.csv", text(), "cp850"))
    layer.setProviderEncoding("IBM850")
    assert types_in(INPUT=layer) == set(KINDS)
    source = write("colons.txt", "a title\nand: more\n" + text(separator=":"))
    assert types_in(INPUT=delimited(source, "&delimiter=:&skipLines=2")) == set(KINDS)
    write("typed.csvt", "CoordY,CoordX,String,Integer")
    result = run("localk", INPUT=write("typed.csv", "A title\n" + text(dict.fromkeys(range(60), "07"))), EXTENT=SQUARE)
    assert result.column("note") == [7] * 60 and result.points() == approx(PLACES[:, ::-1])


@pytest.mark.parametrize("names, encoding", [
    ("chêne chène hêtre", "cp1252"), ("Föhre Lärche Eiche", "cp1252"), ("bøk rødgran ask", "cp1252"),
    ("ipê jatobá açaí", "cp1252"), ("dąb świerk jodła", "cp1250"), ("bříza modřín dub", "cp1250"),
    ("meşe çam kayın", "cp1254"), ("дуб сосна берёза", "cp1251"), ("Дуб Ясень Ель", "cp1251"),
    ("дуб липа клён", "koi8-r"),
    ("дуб сосна ель", "cp866"), ("δρυς πεύκο οξιά", "cp1253"), ("بلوط صنوبر أرز", "cp1256"), ("马尾松 杉木 橡树", "gbk"),
    ("松树 柏树 杨树", "gbk"), ("制造业 零售 金融", "gbk"), ("松樹 橡樹 紅檜", "big5"), ("スギ ヒノキ ブナ", "cp932"),
    ("杉 松 桜", "cp932"), ("スギ ヒノキ 赤松", "euc-jp"), ("소나무 참나무 잣나무", "cp949")], ids=ascii)
def test_code_pages_are_told_from_a_few_labels(names, encoding):
    content = text()
    for old, new in zip(KINDS, names.split()):
        content = content.replace(f",{old},", f",{new}\x01,")
    result = run("ripleyk", INPUT=write("t.csv", content.replace("\x01", ""), encoding), TYPE_FIELD="kind", **K)
    assert set(result.column("reference")) == set(names.split()) and "was read as" in result.warnings


@pytest.mark.parametrize("kinds, encoding", [(KINDS, "windows-1252"), (["дуб", "сосна"] * 30, "windows-1251"),
                                             (KINDS, "UTF-8")])
def test_a_shapefile_without_a_code_page(kinds, encoding):
    path = saved(points(PLACES, kind=kinds), "t.shp", encoding)
    os.remove("t.cpg")
    assert types_in(INPUT=path) == types_in(**selected(QgsVectorLayer(path), 30)) == set(kinds)


@pytest.mark.parametrize("path", ["census.gpkg", "census.xlsx"])
def test_other_layers_are_named(path):
    for year in (2010, 2020):
        saved(points(PLACES, x=PLACES[:, 0], y=PLACES[:, 1]), path, name=f"in_{year}", adds=year == 2020)
    assert "“in_2010” was used, and not “in_2020”" in run("ripleyk", INPUT=path, **K).warnings
    assert run("ripleyk", INPUT=f"{path}|layername=in_2020", **K).warnings == ""


def test_the_setting_for_invalid_geometries_is_followed():
    window, context = polygons([box(0, 0, 50, 100),
                                "POLYGON((50 0,100 100,100 0,50 100,50 0))"]), QgsProcessingContext()
    assert run("simulatepoisson", context=context, WINDOW=window)["AREA"] == 7500
    context.setInvalidGeometryCheck(QgsFeatureRequest.GeometrySkipInvalid)
    assert run("simulatepoisson", context=context, WINDOW=window)["AREA"] == 5000
    context.setInvalidGeometryCheck(QgsFeatureRequest.GeometryAbortOnInvalid)
    with refused("row 2, has an invalid geometry"):
        run("simulatepoisson", context=context, WINDOW=window)


def test_masks_alpha_bands_and_a_layers_own_no_data_hold_no_point():
    values = np.tile(np.arange(100.0) + 1, (100, 1))
    job = {"INPUT": points(PLACES * (0.49, 1)), "EXTENT": SQUARE}
    plain = raster("plain.tif", np.where(values > 50, np.nan, values))
    masked = gdal.Open(raster("masked.tif", values), gdal.GA_Update)
    masked.CreateMaskBand(gdal.GMF_PER_DATASET)
    masked.GetRasterBand(1).GetMaskBand().WriteArray(255 * (values <= 50))
    del masked
    gdal.Warp("alpha.tif", plain, dstAlpha=True, dstNodata="None")
    own = QgsRasterLayer(raster("own.tif", values))
    own.dataProvider().setUserNoDataValue(1, [QgsRasterRange(51, 100)])
    expected = run("fitintensitymodel", COVARIATES=[plain], **job).column("estimate")
    for source in ("masked.tif", "alpha.tif", own):
        assert run("fitintensitymodel", COVARIATES=[source], **job).column("estimate") == approx(expected)


def test_the_corners_of_a_rotated_raster_are_no_data():
    diamond = gdal.Open(raster("diamond.tif", np.full((50, 50), 0.5)), gdal.GA_Update)
    diamond.SetGeoTransform([0, 1, 1, 50, 1, -1])
    del diamond
    result = run("simulatepoisson", EXTENT=SQUARE, INTENSITY_RASTER="diamond.tif")
    assert result["POINT_COUNT"] == approx(2500, rel=0.1) and "no data on" in result.warnings
    assert np.abs(result.points() - 50).sum(axis=1).max() < 53


def test_numbers_given_as_text():
    assert run("simulatepoisson", EXTENT=SQUARE, INTENSITY="0,05")["POINT_COUNT"] == approx(500, rel=0.2)
    for name, value in [("SEED", "4x2"), ("COUNT", "1,500"), ("INTENSITY", "NA")]:
        with refused(f"{name}.*“{value}”"):
            run("simulatepoisson", EXTENT=SQUARE, **{name: value})


def test_a_bare_rectangle_is_in_the_crs_of_the_points():
    data = points(PLACES + 5e5, "EPSG:32631")
    context = in_project(data)
    context.project().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    assert run("ripleyk", context=context, INPUT=data, EXTENT=QgsRectangle(5e5, 5e5, 500100, 500100))["AREA"] == 1e4


def test_tables_are_opened_one_at_a_time():
    parts = [run("ripleyk", INPUT=points(PLACES), SIMULATIONS=1, FIRST_SIMULATION=first,
                 OUTPUT_SIMULATIONS=f"{first}.gpkg",
                 **K)["OUTPUT_SIMULATIONS"] for first in range(1, 61)]
    usual = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(map(int, os.listdir("/proc/self/fd"))) + 40, usual[1]))
    try:
        combined = run("combinesimulations", INPUTS=parts)
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, usual)
    assert combined.column("hi") == run("ripleyk", INPUT=points(PLACES), SIMULATIONS=60, **K).column("hi")
