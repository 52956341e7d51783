"""Tests hold their level on data with nothing to find, and still find a real structure."""

import pytest

from levels import REAL, every_cell, outcome_of, read_counts, run_trial
from level_cases import CASES
from level_table import PAGE, page_with_tables

# A test at 5% rejects over 18 of 200 once in 170 times, and one at 15% fails to once in 120.
TRIALS, MOST = 200, 18
QUICK = {"SIMULATIONS": 39, "STEPS": 10, "SETTLE": False}


def rejections(test, data, trials):
    """Borderline verdicts count as their p-values fall. A map needs settling to mark anything."""
    by_row = CASES[test].by_row
    settings = {} if by_row else QUICK | {"SIMULATIONS": 199 if data == REAL else 39}
    results = (run_trial(test, data, number, **settings) for number in range(trials))
    return sum(outcome_of(result, by_row) in ("significant", "stated", "leaning") for result in results)


@pytest.mark.parametrize("test, data", [
    ("K", "rounded"), ("K", "no window"), ("G", "messy"), ("G", "duplicated"), ("analytical K", "no window"),
    ("K against uneven Poisson", "plain"), ("covariate, clustered points", "plain"), ("diversity", "messy"),
    ("diversity, sites of unlike plots", "plain"), ("K, two clustered types", "messy"),
    ("G, two clustered types", "messy"), ("co-location in towns", "plain"), ("M, two clustered types", "plain"),
    ("Moran of a rate", "plain"), ("hot spots of a rate", "plain"), ("scan, risks that vary", "plain"),
    ("scan, cases in households", "plain"), ("M, cases in households", "plain"), ("raised incidence", "plain"),
    ("network K, events at junctions", "plain"), ("K, several cases at an address", "plain"),
    ("K, window 12% too wide, cut to the points", "plain"), ("habitats, clustered points", "plain"),
    ("network K, events near junctions", "plain"), ("habitats, a gradient of density", "plain"),
    ("K, coordinates of two precisions", "plain"), ("network K", "messy"), ("groups of plots", "plain"),
    ("space and time, a growing town", "plain"), ("scan in time, risks that vary", "plain")])
def test_level_and_power(test, data):
    assert rejections(test, data, TRIALS) <= MOST
    assert rejections(test, REAL, 20) >= 10


def test_strauss_holds_its_level_on_rounded_coordinates():
    results = (run_trial("K against fitted Strauss", "rounded", number, **QUICK | {"SIMULATIONS": 19})
               for number in range(TRIALS))
    assert sum(result["P_VERDICT"] <= 0.05 for result in results) <= MOST


def test_rare_species_are_not_linked_to_habitats():
    results = (run_trial("habitats, clumped species of 6 to 9 trees", "plain", number, SETTLE=False)
               for number in range(TRIALS))
    assert sum(result["P_VERDICT"] <= 0.05 for result in results) <= MOST


@pytest.mark.parametrize("test, outcome", [
    ("M, two clustered types and no other point", "unreliable"), ("unanswered: jobs as counts", "stated"),
    ("unanswered: window 12% too wide", "stated"), ("unanswered: one side not surveyed", "stated"),
    ("unanswered: a turned plot in its extent", "stated"), ("unanswered: a round plot in its extent", "stated")])
def test_what_no_test_can_tell_is_never_plainly_significant(test, outcome):
    found = [outcome_of(run_trial(test, "plain", number, SIMULATIONS=199, SETTLE=False)) for number in range(10)]
    assert "significant" not in found and found.count(outcome) >= 7


def test_the_manual_gives_the_whole_study(updating):
    assert list(read_counts()) == every_cell(), "Run scripts/study-levels"
    if updating:
        PAGE.write_text(page_with_tables())
    assert PAGE.read_text() == page_with_tables(), "Run this test with SEMIS_UPDATE=1"
