"""RESOLUTION, and what a long run says."""

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, Log, points, refused, run, uniform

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
