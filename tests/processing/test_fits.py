"""Intensity models with the covariates of a GIS, step interactions, raised incidence, and found structure."""

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx

from helpers import (SQUARE, box, clustered, distances, lines, points, polygons, raster, reference, refused, run,
                     uniform)


def thinned(chance, count=6000, seed=1):
    places = uniform(count, seed)
    return places[np.random.RandomState(seed + 1).uniform(size=count) < chance(*places.T)]


def intensity(places, **settings):
    return run("fitintensitymodel", INPUT=points(places), EXTENT=SQUARE, **settings)


def test_the_distance_to_a_line_has_its_closed_form():
    places = thinned(lambda x, y: np.exp(-0.05 * (x + 10)))
    result = intensity(places, DISTANCE_LAYERS=[lines([[(-10, -500), (-10, 500)]])])
    slope, error = result.column("estimate")[1], result.column("std_error")[1]
    slopes = np.linspace(-0.1, -0.01, 90001)
    likelihoods = slopes * places[:, 0].sum() - len(places) * np.log(np.expm1(100 * slopes) / slopes)
    assert slope == approx(slopes[likelihoods.argmax()], abs=0.02 * error) and slope == approx(-0.05, abs=3 * error)
    assert result.column("term") == ["intercept", "distance:data"]


@pytest.mark.parametrize("source", ["raster", "polygons"])
def test_classes_get_the_logarithms_of_their_densities(source):
    places = thinned(lambda x, y: np.select([x < 25, x < 50, x < 75], [0, 0.1, 0.3], 0.05))
    strips = polygons([box(x, 0, x + 25, 100) for x in range(0, 100, 25)], soil=["s1", "s2", "s10", "s11"])
    result = intensity(places, OUTPUT_RASTER="fit.tif", **{
        "raster": {"CLASS_RASTERS": [raster("soil.tif", np.array([[1.0, 2, 10, 11]]))]},
        "polygons": {"CLASS_LAYER": strips, "CLASS_FIELD": "soil"}}[source])
    counts = np.histogram(places[:, 0], range(25, 101, 25))[0]
    assert [term.split("=")[-1].strip("s") for term in result.column("term")] == ["intercept", "1", "10", "11"]
    assert result.column("estimate") == approx([np.log(counts[0] / 2500), None, *np.log(counts[1:] / counts[0])])
    assert result.column("lr", "OUTPUT_TESTS") == approx([2 * counts @ np.log(counts / counts.mean())])
    assert "hold no point" in result.warnings


def test_nested_models_are_compared_by_their_likelihoods():
    places = thinned(lambda x, y: 0.1 * np.exp((x - 50) / 50) * (1 + (np.abs(x - y) < 20)))
    band = polygons(["POLYGON((-20 0,20 0,120 100,80 100,-20 0))"])
    full = intensity(places, INSIDE_LAYERS=[band], TREND_ORDER=2, TEST_TERMS="trend")
    assert full.column("term") == ["intercept", "inside:data", "u", "v", "u^2", "u*v", "v^2"]
    assert np.abs((np.array(full.column("estimate")[1:]) - [np.log(2), 1, 0, 0, 0, 0])
                  / full.column("std_error")[1:]).max() < 3
    reduced = intensity(places, INSIDE_LAYERS=[band])
    assert (full["TEST_LR"], full["TEST_DF"]) == approx((2 * (full["LOG_LIKELIHOOD"] - reduced["LOG_LIKELIHOOD"]), 5))
    assert full.column("aic", "OUTPUT_TESTS")[1] == approx(reduced["AIC"])


def test_faulty_terms_are_named():
    ramp = raster("ramp.tif", np.array([[0.0, 1.0]]))
    with refused("“inside:data” is collinear with “ramp”"):
        intensity(uniform(99), COVARIATES=[ramp], INSIDE_LAYERS=[polygons([box(0, 0, 50, 100)])])
    with refused("none of the covariates: “ramp”"):
        intensity(uniform(99), COVARIATES=[ramp], TEST_TERMS="slope")
    with refused("no term"):
        intensity(uniform(99))


def interaction(places, **settings):
    return run("fitinteractionmodel", **{"INPUT": points(places), "EXTENT": SQUARE, "STEPS": 5, **settings})


def test_a_step_interaction_is_that_of_spatstat():
    places = np.column_stack([reference("steps_x"), reference("steps_y")])
    result = interaction(places, RADII="3,6")
    assert result.column("estimate", "OUTPUT_PARAMETERS") == approx(reference("steps_fit"), rel=0.01)
    moved = interaction(places[::-1] * 3 + 5e6, RADII="9,18", EXTENT="5000000,5000300,5000000,5000300")
    assert (moved["GAMMA"], moved["BETA"] * 9) == approx((result["GAMMA"], result["BETA"]), rel=1e-4)


def test_the_interaction_fit_recovers_its_model_in_a_polygon():
    window = {"EXTENT": None, "WINDOW": polygons(["POLYGON((0 0,200 20,180 200,90 110,0 190,0 0))"])}
    places = run("simulateinteraction", MODEL=3, INTENSITY=0.03, RADII="4", INTERACTIONS="0.3", **window).points()
    result = interaction(places, RADII="4", SIMULATIONS=39, **window)
    errors = result.column("std_error", "OUTPUT_PARAMETERS")
    assert result["BETA"] == approx(0.03, abs=3 * errors[0]) and result["GAMMA"] == approx(0.3, abs=3 * errors[1])
    assert 0.02 < errors[1] < 0.07 and result["P_VALUE"] > 0.05
    assert interaction(places, **window)["RADIUS"] == approx(4, abs=0.7)


def test_a_step_without_pairs_is_a_hard_core():
    places = run("simulateinteraction", EXTENT=SQUARE, COUNT=100, RADII="4").points()
    assert interaction(places, RADII="3.9,6").column("estimate", "OUTPUT_PARAMETERS")[1] == 0
    with refused("smaller radii"):
        interaction(places, RADII="45")


def incidence(count, alpha, seed=1, **settings):
    places = uniform(count, seed)
    odds = 0.2 * (1 + alpha * np.exp(-((places - 30)**2).sum(1) / 225))
    cases = np.random.RandomState(seed + 1).uniform(size=count) < odds / (1 + odds)
    job = {"INPUT": points(places, kind=np.where(cases, "case", "control")), "TYPE_FIELD": "kind",
           "SOURCES": points([(30, 30)]), **settings}
    return run("raisedincidence", **job), places, cases


def test_raised_incidence_is_the_maximum_of_its_likelihood():
    result, places, cases = incidence(5000, 6, SIMULATIONS=19)

    def likelihood(rho, alpha, beta):
        odds = rho * (1 + alpha * np.exp(-beta * ((places - 30)**2).sum(1)))
        return np.log(odds[cases]).sum() - np.log1p(odds).sum()

    best = np.array([result["RHO"], result["ALPHA"], result["BETA"]])
    assert best == approx([0.2, 6, 1 / 225], rel=0.3) and likelihood(*best) == approx(result["LOG_LIKELIHOOD"])
    assert all(likelihood(*best * (1 + step)) < likelihood(*best) for step in 0.005 * np.r_[np.eye(3), -np.eye(3)])
    assert result["LR"] == approx(2 * (likelihood(*best) - likelihood(cases.sum() / (~cases).sum(), 0, 0)))
    assert result["P_VALUE"] == 0.05 and np.mean(result.column("probability", "OUTPUT_POINTS")) == approx(cases.mean())


def test_groups_of_sources_have_their_own_effects():
    result = incidence(3000, 6, SOURCES=points([(30, 30), (80, 80)], plant=["a", "b"]), SOURCE_FIELD="plant")[0]
    assert result.column("lr")[0] > 50 and result.column("lr")[1] < 10 and result["ALPHA"] is None


def test_clusters_are_found_by_merging_the_cheapest_pair():
    places = (np.mgrid[15:100:35, 15:100:35].reshape(2, -1).T.repeat(12, 0)
              + np.random.RandomState(1).normal(0, 1.5, (108, 2)))
    result = run("findclusters", INPUT=points(places), EXTENT=SQUARE, SIMULATIONS=99)
    members = [[i] for i in range(len(places))]
    for count, dw in zip(result.column("clusters", "OUTPUT_STEPS"), result.column("dw", "OUTPUT_STEPS")):
        while True:
            gaps = distances(np.array([places[some].mean(0) for some in members]))
            if len(members) == count:
                break
            sizes = np.array([len(some) for some in members])
            i, j = sorted(np.unravel_index((gaps * (sizes + sizes[:, None])).argmin(), gaps.shape))
            members[i] += members.pop(j)
        random = 1 - np.exp(-np.pi * np.sort(gaps.min(1))**2 * count / 1e4)
        assert dw == approx((np.arange(1, count + 1) / count - random).max())
    labels = np.array(result.column("cluster"))
    assert sorted(map(sorted, members)) == sorted(list(np.flatnonzero(labels == one)) for one in set(labels))
    assert 9 <= result["CLUSTER_COUNT"] <= 16 and result["P_VALUE"] == 0.01
    assert run("findclusters", INPUT=points(uniform(99)), EXTENT=SQUARE, SIMULATIONS=99)["CLUSTER_COUNT"] == 99


def test_many_points_are_merged_as_few_are():
    result = run("findclusters", INPUT=points(clustered(40, 25, 0.5)), EXTENT=SQUARE, SIMULATIONS=39)
    assert 35 <= result["CLUSTER_COUNT"] <= 55 and result["MEAN_RADIUS"] == approx(0.63, rel=0.2)


def test_homogeneous_parts_follow_a_sharp_change_and_serve_as_windows():
    places = thinned(lambda x, y: np.where(x < 40, 0.5, 0.05))
    job = {"INPUT": points(places), "EXTENT": SQUARE, "BANDWIDTH": 6, "KERNEL": 1, "OUTPUT": "k.tif", "PIXEL_SIZE": 1}
    result = run("kernelintensity", **job)
    areas, counts = result.column("area", "OUTPUT_PARTS"), result.column("count", "OUTPUT_PARTS")
    assert areas == approx([6000, 4000], abs=300) and (sum(areas), sum(counts)) == approx((1e4, len(places)))
    result.layer("OUTPUT_PARTS").setSubsetString("part = 2")
    assert run("ktest", INPUT=points(places), WINDOW=result.layer("OUTPUT_PARTS"))["POINT_COUNT"] == counts[1]
    assert run("kernelintensity", **job, THRESHOLDS="0.15").column("upper", "OUTPUT_PARTS") == [0.15, None]


def test_the_disc_kernel_divides_a_count_by_the_area_in_the_window():
    places = uniform(500)
    run("kernelintensity", INPUT=points(places), EXTENT=SQUARE, BANDWIDTH=10, KERNEL=1, PIXEL_SIZE=4, OUTPUT="k.tif",
        OUTPUT_PARTS=None)
    values = gdal.Open("k.tif").ReadAsArray()
    cut = 100 * np.arccos(0.2) - 2 * np.sqrt(96)
    for column, lost in ((12, 0), (0, cut)):
        count = (np.hypot(*(places - (4 * column + 2, 50)).T) <= 10).sum()
        assert values[12, column] == approx(count / (100 * np.pi - lost))
