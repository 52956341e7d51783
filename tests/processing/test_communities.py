"""The tools for all the species of a plot."""

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, clustered, distances, points, polygons, raster, refused, run, uniform

KINDS = np.arange(240) % 6


def test_the_species_area_curve_counts_the_types_in_discs():
    places = clustered(12, 20, 4)
    kinds = np.arange(240) // 40
    result = run("speciesarea", INPUT=points(places, kind=kinds), TYPE_FIELD="kind", EXTENT=SQUARE, DISTANCES="5,15")
    grid = np.mgrid[0.25:100:0.5, 0.25:100:0.5].reshape(2, -1).T
    nearest = np.array([np.hypot(*(grid[:, None] - places[kinds == kind]).T).min(0) for kind in range(6)])
    room = np.minimum(grid, 100 - grid).min(1)
    assert result.column("obs") == approx([(nearest[:, room >= r] <= r).sum(0).mean() for r in (5, 15)])
    assert result.column("theo") == approx([6 * (1 - (1 - np.pi * r * r / 1e4)**40) for r in (5, 15)])
    assert result.column("area") == approx([25 * np.pi, 225 * np.pi]) and result["RICHNESS"] == 6


def test_clusters_explain_a_low_species_area_curve():
    job = {"INPUT": points(clustered(48, 10), kind=np.arange(480) // 80), "TYPE_FIELD": "kind", "EXTENT": SQUARE,
           "SIMULATIONS": 39, "MAX_DISTANCE": 15}
    random = run("speciesarea", **job, NULL_MODEL=1)
    assert random["P_VALUE"] <= 0.05 and random.column("sim_mean") == approx(random.column("theo"), rel=0.03)
    assert run("speciesarea", **job)["P_VALUE"] > 0.05


@pytest.mark.parametrize("correction", [0, 1])
def test_compositional_information_follows_its_definition(correction):
    places = uniform(240)
    job = {"INPUT": points(places, kind=KINDS), "TYPE_FIELD": "kind", "EXTENT": SQUARE, "DISTANCES": "6",
           "CORRECTION": correction}
    x = np.linspace(-6, 6, 4001)[1:, None] - 0.0015
    half = np.sqrt(36 - x**2)
    heights = np.minimum(places[:, 1] + half, 100) - np.maximum(places[:, 1] - half, 0)
    areas = 36 * np.pi if correction else 0.003 * (heights * (np.abs(places[:, 0] + x - 50) < 50)).sum(0)
    chance = 1 - np.exp(-40 * areas / 1e4) * np.ones(240)
    present = np.array([distances(places)[KINDS == kind].min(0) <= 6 for kind in range(6)])
    observed = -np.log(np.where(present, chance, 1 - chance)).sum(0).mean()
    expected = -6 * (chance * np.log(chance) + (1 - chance) * np.log(1 - chance)).mean()
    whole = run("compositionalinformation", **job, FUNCTION=1)
    assert whole.column("obs") + whole.column("theo") == approx([observed, expected], rel=1e-5)
    assert run("compositionalinformation", **job).column("obs") == approx([observed - expected], abs=1e-4)
    assert "reads the other way" in run("compositionalinformation", **job | {"DISTANCES": "8"}).warnings


def habitats(places, **settings):
    return run("habitatassociation", **{"INPUT": points(places), "EXTENT": SQUARE, **settings})


def test_habitats_expect_points_by_their_areas():
    places = uniform(200)
    counts = np.histogram(places[:, 0], [0, 25, 75])[0]
    expected = counts.sum() * np.array([1, 2]) / 3
    for source in ({"CLASS_RASTER": raster("soil.tif", np.array([[3, 7, 7, np.nan]]))},
                   {"CLASS_RASTER": raster("height.tif", np.array([[-3.5, -1, 7, np.nan]])), "BREAKS": "-1"},
                   {"CLASS_LAYER": polygons([box(-9, 0, 25, 100), box(25, 0, 75, 100)], soil=["a", "b"]),
                    "CLASS_FIELD": "soil"}):
        result = habitats(places, **source, SIMULATIONS=19)
        assert result.column("obs") == list(counts) and result.column("expected") == approx(expected)
        assert result["CHI2"] == approx(((counts - expected)**2 / expected).sum()) and "25%" in result.warnings


@pytest.mark.parametrize("null", [0, 1])
def test_clusters_are_not_taken_for_a_link_with_habitats(null):
    soil = raster("soil.tif", np.random.RandomState(3).randint(3, size=(12, 12)).astype(float))
    places = clustered(400, 20, 1.5)
    job = {"INPUT": points(places, kind=np.arange(8000) // 200), "TYPE_FIELD": "kind", "CLASS_RASTER": soil,
           "SIMULATIONS": 99}
    rejected = [np.mean(np.array(habitats([], **job, NULL_MODEL=one).column("p_value", "OUTPUT_SUMMARY")) <= 0.05)
                for one in (null, 2)]
    assert rejected[0] <= 0.13 and rejected[1] > 0.4


def test_a_real_preference_is_found_and_named():
    classes = np.random.RandomState(3).randint(3, size=(12, 12))
    places = uniform(900)
    column, row = (places * 0.12).astype(int).T
    places = places[classes[11 - row, column] == 2]
    result = habitats(places, CLASS_RASTER=raster("soil.tif", classes.astype(float)), SIMULATIONS=199)
    assert result["VERDICT"] == "significant" and "expected in “2”" in result.log
    with refused("rectangle"):
        habitats(places, CLASS_RASTER="soil.tif", SIMULATIONS=9, NULL_MODEL=1, EXTENT=None,
                 WINDOW=polygons(["POLYGON((0 0,100 0,0 100,0 0))"]))
