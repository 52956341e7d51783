"""RESOLUTION, the laws that spare simulations, and what a long run says."""

import math

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, Log, distances, points, refused, run, uniform

PLACES, KINDS, SIZES = uniform(900), ["a", "a", "b"] * 300, [1, 2, 3, 5] * 225


@pytest.mark.parametrize("name, column", [("mfunction", "obs"), ("mdensity", "obs"), ("kdfunction", "obs"),
                                          ("localm", "value")])
def test_resolution_is_the_exact_analysis_of_the_cells_centres(name, column):
    job = {"TYPE_FIELD": "kind", "WEIGHT_FIELD": "size", "DISTANCES": "15,45", "DISTANCE": 15, "BANDWIDTH": 6}
    coarse = run(name, INPUT=points(PLACES, kind=KINDS, size=SIZES), RESOLUTION=10, **job)
    # Nudged apart, so that none is merged.
    centres = np.floor(PLACES / 10) * 10 + 5 + uniform(900, 2) * 1e-9
    assert coarse.column(column) == approx(run(name, INPUT=points(centres, kind=KINDS, size=SIZES),
                                               **job).column(column), rel=1e-6)
    assert "Resolution: 10" in coarse.log and "Distances under 30" in coarse.warnings


def test_a_long_run_says_how_long_and_what_would_shorten_it():
    class Impatient(Log):
        def pushInfo(self, text):
            super().pushInfo(text)
            if "would shorten" in text:
                self.cancel()

    log = Impatient()
    with refused("Canceled"):
        run("ripleyk", log, INPUT=points(uniform(20000)), EXTENT=SQUARE, SIMULATIONS=999999)
    assert "Expected time left" in log.infos[-2] and "MAX_DISTANCE" in log.infos[-1]


def test_the_limit_law_of_k_has_the_spread_of_simulations_and_says_when_it_was_used():
    job = {"INPUT": points(uniform(20000)), "EXTENT": SQUARE, "DISTANCES": "0.5,2,6", "SIMULATIONS": 199, "SEED": 1}
    by_law, simulated = run("ripleyk", LARGE_SAMPLE=True, **job), run("ripleyk", **job)
    assert by_law.column("obs") == simulated.column("obs")
    widths = [np.subtract(result.column("hi"), result.column("lo")) for result in (by_law, simulated)]
    assert widths[0] == approx(widths[1], rel=0.3)
    assert "by their limit law" in by_law.log and "limit law" not in simulated.log
    assert "LARGE_SAMPLE was not used" in run("ripleyk", LARGE_SAMPLE=True, CORRECTION=4,
                                              **job | {"SIMULATIONS": 1}).log


def test_settled_local_k_is_binomial_inside_and_agrees_with_simulations_near_the_edge():
    job = {"INPUT": points(PLACES), "EXTENT": SQUARE, "DISTANCE": 8, "SEED": 1}
    exact = np.array(run("localk", SIMULATIONS=99, SETTLE=True, **job).column("p_value"))
    inner = np.minimum(PLACES, 100 - PLACES).min(axis=1) > 8
    chance = math.pi * 64 / 1e4
    law = np.array([math.comb(899, count) * chance**count * (1 - chance)**(899 - count) for count in range(90)])
    tails = [min(1, 2 * law[:count + 1].sum(), 2 * law[count:].sum()) for count in (distances(PLACES) <= 8).sum(axis=1)]
    assert exact[inner] == approx(np.array(tails)[inner], rel=1e-6)
    simulated = np.array(run("localk", SIMULATIONS=2999, **job).column("p_value"))
    small = ~inner & (simulated < 0.2)
    assert small.sum() > 20 and 0.95 < np.median(exact[small] / simulated[small]) < 1.35
