"""Co-location, and the functions that consult it before they claim a link."""

import numpy as np
import pytest
from pytest import approx

from helpers import clustered, points, refused, run, table, uniform

PAIR = {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a", "NEIGHBOR_TYPE": "b", "DISTANCES": "1:10:1"}


def three_types(first, second, others=200):
    return points(np.vstack([first, second, uniform(others, 9)]),
                  kind=["a"] * len(first) + ["b"] * len(second) + ["c"] * others)


def linked():
    places = clustered(20, 20, 2)
    return three_types(places[::2], places[1::2])


def independent():
    """The first two types, clustered each on its own, that M alone takes for linked."""
    layers = (three_types(clustered(12, 16, 2, seed), clustered(12, 16, 2, seed + 2)) for seed in range(20, 200, 4))
    return next(layer for layer in layers if all(
        run(name, INPUT=layer, **PAIR, NULL_MODEL=3, SIMULATIONS=99)["P_VALUE"] <= 0.01
        for name in ("mfunction", "kdfunction", "mdensity")))


@pytest.mark.parametrize("weighted", [False, True])
def test_q_follows_its_definition(weighted):
    places, kinds = uniform(150), np.array(list("abc") * 50)
    weights = np.random.RandomState(2).lognormal(size=150) if weighted else np.ones(150)
    result = run("colocation", INPUT=points(places, kind=kinds, w=weights), **PAIR | {"DISTANCES": "0.5,8,20"},
                 WEIGHT_FIELD="w" if weighted else None)
    gaps = np.hypot(*(places[:, None] - places[kinds == "a"]).T)
    exposures = [np.log1p(weights[kinds == "a"] / weights[kinds == "a"].mean() @ (gaps <= r)) for r in (8, 20)]
    expected = [np.average(f[kinds == "b"], weights=weights[kinds == "b"]) / f[kinds == "c"].mean() for f in exposures]
    assert result.column("obs")[0] is None and result.column("obs")[1:] == approx(expected, rel=2e-4)


def test_every_pair_comes_once_and_is_tested_both_ways():
    job = {"INPUT": linked(), "TYPE_FIELD": "kind", "DISTANCES": "1:10:1", "SIMULATIONS": 99}
    every = run("colocation", **job)
    pairs = list(zip(every.column("reference", "OUTPUT_SUMMARY"), every.column("neighbor", "OUTPUT_SUMMARY")))
    assert pairs == [("a", "b"), ("a", "c"), ("b", "c")]
    one_way, other_way = (run("colocation", **job, REFERENCE_TYPE=first, NEIGHBOR_TYPE=second)
                          for first, second in ("ac", "ca"))
    assert one_way["P_VALUE"] == other_way["P_VALUE"] == every.column("p_value", "OUTPUT_SUMMARY")[1]


def test_two_types_alone_are_refused():
    with refused("other points, and there are none"):
        run("colocation", INPUT=three_types(uniform(50), uniform(50, 2), 0), TYPE_FIELD="kind")


@pytest.mark.parametrize("name", ["mfunction", "mdensity", "kdfunction"])
def test_a_link_is_claimed_only_if_colocation_agrees(name):
    real = run(name, INPUT=linked(), **PAIR, NULL_MODEL=3, SIMULATIONS=199)
    assert real["VERDICT"] == "significant" and "Nearer each other than the other points are" in real.log
    job = {"INPUT": independent(), **PAIR, "SIMULATIONS": 199}
    false = run(name, **job, NULL_MODEL=3)
    assert false["P_VALUE"] <= 0.05 < run("colocation", **job)["P_VALUE"] <= false["P_VERDICT"]
    assert false["VERDICT"] == "not significant" and "leave its envelope" in false.log


def test_local_m_marks_points_only_if_colocation_agrees():
    job = {**PAIR, "DISTANCE": 8, "NULL_MODEL": 3, "SIMULATIONS": 199, "SETTLE": True}
    assert run("localm", INPUT=linked(), **job).column("verdict").count("significant") > 50
    false = run("localm", INPUT=independent(), **job)
    assert min(p for p in false.column("p_adjusted") if p) < 0.05 and "significant" not in false.column("verdict")


def test_a_table_that_lacks_distances_cannot_vouch_for_a_link():
    firms = table(town=np.r_[np.arange(40) % 10, np.arange(40) % 10, np.arange(80) % 40],
                  kind=list("a" * 40 + "b" * 40 + "c" * 80))
    roads = table(origin=np.arange(39), destination=np.arange(1, 40), distance=[2] * 39)
    result = run("mfunction", INPUT=firms, PLACE_FIELD="town", DISTANCE_TABLE=roads, **PAIR, NULL_MODEL=3,
                 SIMULATIONS=199)
    assert (result["VERDICT"], result["CAUTIONS"]) == ("unreliable", "no-link-test")
