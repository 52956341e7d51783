"""Each algorithm finds a pattern that was built for it, and says what it cannot do."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from helpers import SQUARE, clustered, distances, layer, points, raster, refused, run, table, uniform, write

TEST = {"EXTENT": SQUARE, "SIMULATIONS": 199}


def towns_among_farms():
    return points(np.vstack([uniform(300, 3), clustered(5, 15)]), kind=["a", "b", "c"] * 100 + ["town"] * 75)


@pytest.mark.parametrize("name, settings, verdict", [
    ("ktest", {}, "Clustered"), ("paircorrelation", {}, "Clustered"), ("clarkevans", {}, "Clustered"),
    ("nearestneighborfunctions", {}, "Clustered"), ("nearestneighborfunctions", {"FUNCTION": 1}, "Clustered"),
    ("nearestneighborfunctions", {"FUNCTION": 2}, "Clustered"), ("mdensity", {}, "More concentrated"),
    ("kdfunction", {}, "Localised"), ("dfunction", {}, "Cases more concentrated"),
    ("dfunction", {"FUNCTION": 2}, "Cases more concentrated"), ("cuzickedwards", {}, "Cases more concentrated")])
def test_finds_clusters(name, settings, verdict):
    result = run(name, INPUT=towns_among_farms(), TYPE_FIELD="kind", REFERENCE_TYPE="town", **TEST, **settings,
                 OUTPUT_HTML_FILE="report.html", OUTPUT_PLOT="figure.svg")
    assert result["P_VALUE"] <= 0.01 and f": {verdict}" in result.log


def test_kd_ranks_the_sectors():
    result = run("kdfunction", INPUT=towns_among_farms(), TYPE_FIELD="kind", **TEST)
    assert result.column("reference", "OUTPUT_SUMMARY")[0] == "town" and result.column("rank", "OUTPUT_SUMMARY")[0] == 1
    assert result.column("theo") == [None] * 400


def test_directional_k_finds_rows():
    places = np.repeat(uniform(30), 6, 0) + np.random.RandomState(4).normal(0, (4, 0.2), (180, 2))
    result = run("directionalk", INPUT=points(places % 100), SECTORS=6, DISTANCES="4,8", **TEST)
    excess = np.array(result.column("excess", "OUTPUT_SUMMARY"))
    assert excess[[1, 4]].min() > 10 * excess[[0, 2, 3, 5]].max()


def test_a_gradient_is_clustered_for_k_but_not_for_inhomogeneous_k():
    places = uniform(400)
    places[:, 0] = 100 * np.log1p(places[:, 0] / 100 * np.expm1(3)) / 3
    data = {"INPUT": points(places), "MAX_DISTANCE": 12, **TEST}
    trend = raster("trend.tif", np.exp(3 * (np.arange(100) + 0.5) / 100)[None])
    assert run("ripleyk", **data)["P_VALUE"] == 0.005
    assert run("inhomogeneousk", **data, INTENSITY_RASTER=trend)["P_VALUE"] > 0.05
    assert run("inhomogeneousk", **data, INTENSITY_BANDWIDTH=12)["P_VALUE"] > 0.05
    clusters = run("inhomogeneousk", INPUT=points(clustered(30, 8, 1)), INTENSITY_BANDWIDTH=25, **TEST)
    assert clusters["P_VALUE"] <= 0.01


@pytest.mark.parametrize("form, verdict", [(0, "smaller"), (1, "smaller"), (2, "more alike"), (3, "smaller"),
                                           (4, "more alike")])
def test_mark_functions_find_competition(form, verdict):
    places = uniform(300)
    result = run("markcorrelation", INPUT=points(places, size=distances(places).min(1)), MARK_FIELD="size",
                 FUNCTION=form, DISTANCES="1,2,3", **TEST)
    assert result["P_VALUE"] <= 0.01 and f"marks {verdict}" in result.log


@pytest.mark.parametrize("name", ["localk", "localm"])
def test_local_functions_map_the_cluster(name):
    places = np.vstack([uniform(400, 3), uniform(40) / 20 + 40])
    result = run(name, INPUT=points(places, kind=["a", "b", "b", "b"] * 100 + ["a"] * 40), TYPE_FIELD="kind",
                 REFERENCE_TYPE="a", DISTANCE=7, OUTPUT="local.gpkg", **TEST)
    hot = np.array([p is not None and p <= 0.05 for p in result.column("p_adjusted")])
    assert hot[100:].all() and hot[:100].mean() < 0.15
    assert QgsVectorLayer("local.gpkg").renderer().classAttribute() == "value"


def test_local_points_keep_their_rows_and_crs():
    parts = layer("MultiPoint", ["MULTIPOINT(3.001 45,3.002 45.001)", None, "MULTIPOINT(3 45.002)"], "EPSG:4326",
                  fid=[1, 2, 3], value=[7, 8, 9])
    result = run("localk", INPUT=parts, DISTANCE=150, OUTPUT="local.gpkg")
    assert result.column("in_value") == [7, 7, 9] and result.layer().crs().authid() == "EPSG:4326"
    assert result.points().tolist() == [[3.001, 45], [3.002, 45.001], [3, 45.002]]
    rows = run("localk", INPUT=write("rows.csv", "x;y;id\n1;1;a\n500;1;b\nNA;2;c\n2,5;3;d\n"), EXTENT=SQUARE)
    assert rows.column("id") == ["a", "d"] and rows.points().tolist() == [[1, 1], [2.5, 3]]


def test_analytical_test_of_every_type_warns_of_scarce_ones():
    data = points(uniform(221), kind=["many"] * 200 + ["few"] * 20 + ["one"])
    result = run("ktest", INPUT=data, TYPE_FIELD="kind", EXTENT=SQUARE)
    assert [p is None for p in result.column("p_value", "OUTPUT_SUMMARY")] == [False, False, True]
    assert "guessed window: “few”. Ask for SIMULATIONS" in result.warnings


@pytest.mark.parametrize("name, settings, reason", [
    ("ktest", {"DISTANCES": "10,200"}, "singular"), ("ktest", {"DISTANCES": "0,10"}, "singular"),
    ("paircorrelation", {"CORRECTION": 1}, "whole discs"), ("cuzickedwards", {"NEIGHBORS": 375}, "less than"),
    ("localm", {"NEIGHBOR_TYPE": "*"}, "one value"), ("dfunction", {"NEIGHBOR_TYPE": "town"}, "same type")])
def test_refusals(name, settings, reason):
    with refused(reason):
        run(name, INPUT=towns_among_farms(), TYPE_FIELD="kind", REFERENCE_TYPE="town", **TEST, **settings)


def test_an_intensity_field_gives_no_random_positions():
    with refused("no surface"):
        run("inhomogeneousk", INPUT=table(x=[1, 2], y=[1, 3], trend=[1, 2]), INTENSITY_FIELD="trend", **TEST)
