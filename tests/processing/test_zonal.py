"""Concentration, quadrats and autocorrelation through the registry."""

from math import log
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from helpers import (PLOT, QUADRATS, SQUARE, TREES, box, clustered, points, polygons, reference, refused, run, table,
                     uniform)

CELLS = [box(x, y, x + 1, y + 1) for y in range(5) for x in range(6)]
VALUES = [index * 7 % 11 + index / 4 for index in range(1, 31)]


def test_concentration_of_a_small_table():
    result = run("concentration", INPUT=table(a=[20, 0], b=[0, 60]), COUNT_FIELDS=["a", "b"], SIMULATIONS=99,
                 OUTPUT_HTML_FILE="report.html")
    assert result.column("theil_rel") == result.column("theil", "OUTPUT_ZONES") == approx([log(4), log(4 / 3)])
    assert result.column("quotient", "OUTPUT_CELLS") == approx([4, 0, 0, 4 / 3])
    assert result.column("p_value", "OUTPUT_CELLS") == [0.02] * 4
    assert result["P_VALUE"] == 0.01 and result["MTAD"] < 0 and "Lorenz" in Path("report.html").read_text()
    assert result.column("theil_topo") == result.column("eg_gamma") == [None, None]
    assert "polygons" in result.log and "WEIGHT_FIELD" in result.log


@pytest.mark.parametrize("crs, south, north", [("EPSG:4326", (0, 1), (60, 61)),
                                               ("EPSG:3857", (0, 1e5), (8.4e6, 8.5e6))])
def test_areas_are_true_whatever_the_crs(crs, south, north):
    zones = polygons([box(0, south[0], south[1], south[1]), box(0, north[0], south[1], north[1])], crs,
                     a=[0, 5], b=[5, 5])
    shrinking = np.cos(np.radians(60.5)) if crs == "EPSG:4326" else np.cos(np.radians(60.22))**2
    result = run("concentration", INPUT=zones, COUNT_FIELDS=["a", "b"])
    # A sphere is within 1% of the ellipsoid.
    assert result.column("theil_topo")[0] == approx(log((1 + shrinking) / shrinking), abs=0.01)


def test_a_crs_without_a_code_has_true_distances_and_areas():
    shapes = [feature.geometry().asWkt() for feature in QgsVectorLayer(QUADRATS).getFeatures()]
    theils = [run("concentration", INPUT=TREES, TYPE_FIELD="species", ZONES=zones).column("theil_topo")
              for zones in (QUADRATS, polygons(shapes))]
    assert theils[0] == approx(theils[1], rel=1e-3)
    assert "equal-area" not in run("quadrattest", INPUT=TREES, WINDOW=PLOT).log


def test_localization_splits_over_groups_of_zones_and_of_types():
    random = np.random.RandomState(1)
    kinds, plots = random.randint(8, size=200), random.randint(6, size=200)
    data = table(kind=kinds, genus=kinds // 2, family=kinds // 4, plot=plots, region=plots // 3)
    result = run("concentration", INPUT=data, TYPE_FIELD="kind", ZONE_FIELD="plot", GROUP_FIELDS=["region"],
                 TYPE_GROUP_FIELD=["genus", "family"])
    levels, within, between = (np.array(result.column(name, "OUTPUT_PARTITION"))
                               for name in ("level", "within", "between"))
    for level in ("genus", "family", "region"):
        assert (within + between)[levels == level].sum() == approx(result["LOCALIZATION"])
    assert (within + between)[levels == "all"] == approx([result["LOCALIZATION"]] * 2)
    merged = run("concentration", INPUT=data, TYPE_FIELD="genus", ZONE_FIELD="plot")
    assert between[levels == "genus"].sum() == approx(merged["LOCALIZATION"])


def test_specialisation_comes_back_styled():
    run("concentration", INPUT=TREES, TYPE_FIELD="species", ZONES=QUADRATS, OUTPUT_ZONES="zones.gpkg")
    assert QgsVectorLayer("zones.gpkg").renderer().classAttribute() == "theil"


def test_quadrats_are_clipped_to_the_window():
    result = run("quadrattest", INPUT=TREES, WINDOW=PLOT, COLUMNS=6, ROWS=4)
    areas = np.array([feature.geometry().area() for feature in result.layer().getFeatures()])
    assert result.column("expected") == approx(1245 * areas / result["AREA"]) and sum(result.column("count")) == 1245
    assert result["CHI2"] == approx(np.square(result.column("residual")).sum()) and result["DF"] == len(areas) - 1


def test_small_expected_counts_get_a_simulated_p_value():
    result = run("quadrattest", INPUT=points(clustered(6, 10)), EXTENT=SQUARE, COLUMNS=16, ROWS=16, SIMULATIONS=199)
    assert result["P_VALUE"] == result["P_SIMULATED"] == 0.01 and "simulated" in result.warnings
    assert result.column("block", "OUTPUT_SCALES") == [1, 2, 4, 8, 16, 32, 64, 128]


def test_the_choice_of_p_value_does_not_hang_on_rounding():
    for side in (1, 100):
        assert run("quadrattest", INPUT=points(uniform(100) * side / 100), EXTENT=f"0,{side},0,{side}", COLUMNS=5,
                   ROWS=5).warnings == ""


def test_moran_and_geary_match_spdep():
    data = {"INPUT": polygons(CELLS, value=VALUES), "VALUE_FIELD": "value"}
    queen = run("spatialautocorrelation", **data)
    assert [queen["MORAN"], queen["MORAN_Z"], queen["GEARY"]] == approx(
        reference("moran_queen") + reference("geary_queen"))
    assert queen.column("lisa") == approx(reference("lisa_queen"))
    for settings in [{"NEIGHBORHOOD": 1}, {"NEIGHBORHOOD": 2}, {"NEIGHBORHOOD": 3, "NEIGHBORS": 1}]:
        rook = run("spatialautocorrelation", **data, **settings, ROW_STANDARDIZE=False, DISTANCES="1,2")
        assert [rook["MORAN"], rook["MORAN_Z"]] == approx(reference("moran_rook_binary"))
    assert [rook.column(name, "OUTPUT_CORRELOGRAM")[0] for name in ("moran", "z", "pairs")] == approx(
        reference("moran_rook_binary") + [49])


def test_join_counts_quadrants_and_style():
    halves = polygons(CELLS, forest=["no"] * 18 + ["yes"] * 12)
    result = run("spatialautocorrelation", INPUT=halves, VALUE_FIELD="forest", NEIGHBORHOOD=1, SIMULATIONS=199,
                 OUTPUT="lisa.gpkg", OUTPUT_HTML_FILE="report.html")
    assert [result[f"JOIN_COUNT{kind}"] for kind in ("", "_LOW", "_MIXED")] == [16, 27, 6]
    assert result.column("quadrant") == ["LL"] * 18 + ["HH"] * 12 and result["P_VALUE"] == 0.01
    assert "quadrant" in QgsVectorLayer("lisa.gpkg").renderer().classAttribute()


def test_islands_and_missing_values_are_reported_and_kept_in_the_layer():
    zones = polygons([*CELLS, box(9, 9, 10, 10)], value=[None, *VALUES])
    result = run("spatialautocorrelation", INPUT=zones, VALUE_FIELD="value")
    assert [index for index, value in enumerate(result.column("lisa")) if value is None] == [0, 30]
    assert "without neighbours: 1" in result.warnings and "left out" in result.warnings


def test_autocorrelation_refusals():
    with refused("need polygons"):
        run("spatialautocorrelation", INPUT=points(uniform(30), value=VALUES), VALUE_FIELD="value")
    with refused("same value"):
        run("spatialautocorrelation", INPUT=polygons(CELLS, value=[1] * 30), VALUE_FIELD="value")
