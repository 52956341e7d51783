"""The null models that are point processes, and the simulators that share their code."""

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, clustered, distances, points, polygons, raster, refused, run, table, uniform

UNEVEN, THOMAS, MATERN, STRAUSS, MIMETIC, FOUND, DISCS = range(5, 12)
HOLED = "POLYGON((0 0,100 0,100 100,0 100,0 0),(30 30,70 30,70 70,30 70,30 30))"


def k(places, null, simulations=99, **settings):
    return run("ripleyk", **{"INPUT": points(places), "EXTENT": SQUARE, "FUNCTION": 1, "DISTANCES": "2,5,10",
                             "NULL_MODEL": null, "SIMULATIONS": simulations, **settings})


def simulated(name, seed=1, **settings):
    return run(f"simulate{name}", **{"EXTENT": SQUARE, "SEED": seed, **settings})


def test_a_given_thomas_process_has_its_k():
    r = np.array([2, 5, 10])
    result = k(uniform(400), THOMAS, 199, NULL_PARENT_INTENSITY=0.01, NULL_SCALE=2)
    assert result.column("sim_mean") == approx(np.pi * r**2 + (1 - np.exp(-r**2 / 16)) / 0.01, rel=0.03)
    assert result.column("theo") == approx(np.pi * r**2)


def test_a_given_matern_process_has_its_k():
    result = k(uniform(400), MATERN, 199, NULL_PARENT_INTENSITY=0.01, NULL_SCALE=2.5, DISTANCES="5")
    assert result.column("sim_mean") == approx([np.pi * 25 + 100], rel=0.03)


@pytest.mark.parametrize("null", [THOMAS, MATERN, FOUND])
def test_fitted_clusters_explain_clustered_points(null):
    result = k(clustered(30, 10), null)
    assert result.column("sim_mean") == approx(result.column("obs"), rel=0.3)
    assert "Null process" in result.log and ("may be split" if null == FOUND else "weak support") in result.log


def test_uneven_points_follow_a_raster_or_the_data():
    left = uniform(300) * (0.5, 1)
    given = k(left, UNEVEN, NULL_RASTER=raster("half.tif", np.array([[1.0, 0.0]])))
    assert given["P_VALUE"] > 0.05 and given.column("sim_mean")[0] == approx(2 * np.pi * 4, rel=0.05)
    assert k(left, UNEVEN, NULL_BANDWIDTH=10).column("sim_mean")[0] == approx(2 * np.pi * 4, rel=0.15)
    with refused("NULL_RASTER"):
        k(left, UNEVEN)


def test_the_disc_estimate_of_even_points_does_not_thin_the_edges():
    grid = np.mgrid[1:100:2, 1:100:2].reshape(2, -1).T
    result = k(grid, UNEVEN, 19, NULL_BANDWIDTH=30, DISTANCES="20", COORDINATE_STEP=0)
    assert result.column("sim_mean") == approx([np.pi * 400], rel=0.005)


def test_a_hard_core_leaves_no_close_pair():
    assert k(uniform(100), STRAUSS, 19, NULL_RADII="5", NULL_INTERACTIONS="0").column("hi")[:2] == [0, 0]
    with refused("no room"):
        k(uniform(100), STRAUSS, 1, NULL_RADII="30", NULL_INTERACTIONS="0")


def test_a_fitted_strauss_process_explains_regular_points():
    places = simulated("interaction", COUNT=150, RADII="5", INTERACTIONS="0.2").points()
    assert k(places, 0)["P_VALUE"] <= 0.02 and k(places, STRAUSS)["P_VALUE"] > 0.05


def test_discs_keep_their_distance():
    result = k([], DISCS, 19, INPUT=points(uniform(100), crown=[1] * 100), NULL_RADIUS_FIELD="crown")
    assert result.column("hi")[:2] == [0, 0] and "less clustered" not in result.log


@pytest.mark.parametrize("null", [THOMAS, MIMETIC])
def test_between_two_types_only_the_neighbours_are_drawn(null):
    places = clustered(12, 10)
    settings = {"INPUT": points(places, kind=["a", "b"] * 60), "TYPE_FIELD": "kind", "REFERENCE_TYPE": "a"}
    result = k([], null, 39, **settings, NEIGHBOR_TYPE="b")
    assert result["P_VALUE"] <= 0.05 and result.column("sim_mean")[2] == approx(np.pi * 100, rel=0.2)
    with refused("two types"):
        k([], MIMETIC, **settings)


@pytest.mark.parametrize("name", ["directionalk", "paircorrelation", "nearestneighborfunctions", "clarkevans"])
def test_every_function_has_the_processes_on_any_threads(name):
    job = {"INPUT": points(clustered(20, 8)), "WINDOW": polygons([HOLED]), "NULL_MODEL": THOMAS, "SIMULATIONS": 39,
           "SECTORS": 1}
    assert run(name, **job, THREADS=1)["P_VALUE"] == run(name, **job, THREADS=2)["P_VALUE"] > 0.05


def test_under_clusters_a_local_map_compares_with_typical_points():
    result = run("localk", INPUT=points(clustered(30, 10)), EXTENT=SQUARE, DISTANCE=3, NULL_MODEL=THOMAS,
                 SIMULATIONS=199)
    assert np.mean(np.array(result.column("p_value")) <= 0.05) < 0.08


def test_marks_are_dealt_to_drawn_points():
    job = {"INPUT": points(clustered(20, 10), size=np.arange(200) % 7 + 1), "EXTENT": SQUARE, "MARK_FIELD": "size",
           "DISTANCES": "5,10", "SIMULATIONS": 99}
    assert run("markcorrelation", **job, NULL_MODEL=1).column("sim_mean") == approx([25 * np.pi, 100 * np.pi], rel=0.04)
    assert run("markcorrelation", **job, NULL_MODEL=2)["P_VALUE"] > 0.05


def test_inhomogeneous_k_refuses_the_processes():
    with refused("does not follow the intensity"):
        run("inhomogeneousk", INPUT=points(uniform(50)), EXTENT=SQUARE, NULL_MODEL=THOMAS)


@pytest.mark.parametrize("edges", [0, 1, 2])
def test_fixed_numbers_of_parents_and_offspring_are_exact(edges):
    job = {"PARENT_COUNT": 7, "SCALE": 30, "EDGES": edges}
    each = simulated("clusters", **job, OFFSPRING=1, MEAN_OFFSPRING=5)
    assert each.column("count", "OUTPUT_PARENTS") == [5] * 7 and 0 <= each.points().min() < each.points().max() <= 100
    assert sum(simulated("clusters", **job, OFFSPRING=2, COUNT=53).column("count", "OUTPUT_PARENTS")) == 53
    assert simulated("clusters", EDGES=edges, OFFSPRING=2, COUNT=53)["POINT_COUNT"] == 53


def test_rasters_thin_parents_and_offspring():
    half = raster("half.tif", np.array([[4.0, 1.0]]))
    parents = simulated("clusters", PARENT_COUNT=3000, MEAN_OFFSPRING=0, PARENT_RASTER=half)
    assert np.mean(np.array(parents.column("x", "OUTPUT_PARENTS")) < 50) == approx(0.8, abs=0.025)
    offspring = simulated("clusters", PARENT_INTENSITY=0.5, MEAN_OFFSPRING=1, OFFSPRING_RASTER=half)
    assert offspring["POINT_COUNT"] == approx(5000 * 5 / 8, rel=0.07)


def test_perfect_draws_agree_with_a_closed_form():
    # Every pair interacts, so n has the weights (beta A)^n gamma^(n (n - 1) / 2) / n!.
    n = np.arange(12)
    weights = 3.0**n * 0.6**(n * (n - 1) / 2) / np.cumprod(np.maximum(n, 1))
    counts = [simulated("interaction", seed, MODEL=3, INTENSITY=3e-4, RADII="200", INTERACTIONS="0.6")["POINT_COUNT"]
              for seed in range(300)]
    assert np.mean(counts) == approx(np.average(n, weights=weights), abs=0.17)
    with refused("chain"):
        simulated("interaction", MODEL=3, INTENSITY=1000, RADII="5")


def gaps_between_discs(result):
    radii = np.array(result.column("radius"))
    return distances(result.points()) - radii - radii[:, None]


def test_discs_and_crowns_never_overlap():
    discs = simulated("interaction", MODEL=4, COUNT=150, MIN_RADIUS=1, MAX_RADIUS=4)
    assert gaps_between_discs(discs).min() >= 0 and 1 <= min(discs.column("radius")) < 1.2
    with refused("Only [0-9]+ of the 150 discs fit"):
        simulated("interaction", MODEL=4, COUNT=150, MIN_RADIUS=9, MAX_RADIUS=9)
    sizes = np.arange(60) % 5 + 1.0
    crowns = simulated("interaction", MODEL=5, INPUT=table(size=sizes), RADIUS_FIELD="size")
    assert gaps_between_discs(crowns).min() >= 0 and crowns.column("source") == list(range(1, 61))
    assert crowns.column("radius") == approx(sizes * crowns["FACTOR_USED"])
    assert 0.6 < np.pi * np.sum(np.square(crowns.column("radius"))) / 1e4 < 1


def test_a_mimetic_pattern_has_the_l_functions_of_its_model():
    model = points(clustered(10, 8, 4), kind=["a", "b"] * 40)
    job = {"TYPE_FIELD": "kind", "WINDOW": polygons([box(0, 0, 100, 100)]), "DISTANCES": "3:21:3"}
    copy = run("simulateinteraction", MODEL=6, INPUT=model, **job)
    curves = [np.array(run("ripleyk", INPUT=layer, NEIGHBOR_TYPE="*", FUNCTION=2, **job).column("obs"))
              for layer in (model, points(copy.points(), kind=copy.column("type")))]
    assert copy["MISMATCH"] == approx(np.sqrt(np.mean((curves[0] - curves[1])**2))) and copy["MISMATCH"] < 0.3
