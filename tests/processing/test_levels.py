"""Verdicts hold on data with nothing to find, settle, and say what undermines them."""

import re
from math import comb
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from helpers import PLOT, SQUARE, TREES, algorithm, box, clustered, points, polygons, run, table, uniform
from jobs import algorithm_names, small_inputs, small_job
from levels import HOLED, measure


@pytest.mark.parametrize("test, data", [
    ("K", "rounded"), ("K", "no window"), ("G", "rounded"), ("analytical K", "rounded"), ("analytical K", "no window"),
    ("K, two clustered types", "plain"), ("K, two clustered types", "awkward window"), ("diversity", "plain"),
    ("diversity, sites of unlike plots", "plain"), ("covariate, clustered points", "plain"),
    ("network K", "rounded"), ("K against uneven Poisson", "no window"), ("habitats, clustered points", "plain"),
    ("scan of cases and controls", "plain"), ("raised incidence", "plain")])
def test_level_and_power(test, data):
    # A right test rejects over 8 of 60 once in 350 times.
    assert measure(test, data, 60)[0] <= 8 / 60
    assert measure(test, data, 10, is_real=True)[0] >= 0.5


@pytest.mark.parametrize("test, data", [
    ("M, two clustered types", "plain"), ("Cuzick-Edwards, runs", "duplicated"), ("fitted interaction", "rounded")])
def test_a_test_that_rejects_too_often_carries_a_caution(test, data):
    level, unwarned = measure(test, data, 30)
    assert level > 0 == unwarned


@pytest.mark.parametrize("name", [name for name in algorithm_names() if not re.match("simulate|kernel", name)])
def test_every_test_gives_a_verdict(name):
    result = run(name, **small_job(name, small_inputs()))
    assert result["VERDICT"] in ("significant", "not significant", "borderline")
    tool = algorithm(name)
    settle = tool.parameterDefinition("SETTLE")
    assert not settle or (settle.defaultValueForGui(), settle.defaultValue()) == (True, False)


def test_settling_gives_one_verdict_and_the_simulations_of_a_longer_run():
    jobs = ({"INPUT": points(uniform(60, seed)), "EXTENT": SQUARE, "STEPS": 5} for seed in range(500))
    job = next(job for job in jobs if 0.04 < run("ripleyk", **job, SIMULATIONS=99)["P_VALUE"] < 0.2
               and 0.07 < run("ripleyk", **job, SIMULATIONS=2999)["P_VALUE"] < 0.09)
    assert "borderline" in {run("ripleyk", **job, SIMULATIONS=199, SEED=seed)["VERDICT"] for seed in range(5)}
    settled = [run("ripleyk", **job, SIMULATIONS=199, SEED=seed, SETTLE=True) for seed in range(10)]
    assert {result["VERDICT"] for result in settled} == {"not significant"}
    seed = max(range(10), key=lambda seed: settled[seed]["USED_SIMULATIONS"])
    whole = run("ripleyk", **job, SIMULATIONS=settled[seed]["USED_SIMULATIONS"], SEED=seed)
    assert whole["USED_SIMULATIONS"] > 199 and whole.column("hi_global") == settled[seed].column("hi_global")
    for limit in ({"MAX_SIMULATIONS": 199}, {"TIME_LIMIT": 0}, {"OUTPUT_SIMULATIONS": "memory:"}):
        assert run("ripleyk", **job, SIMULATIONS=199, SEED=seed, SETTLE=True, **limit)["USED_SIMULATIONS"] == 199


def test_a_lucky_extreme_rank_does_not_settle_a_curve():
    """The p-value of this pattern tends to 0.08, but these seeds give under 0.05 after some hundreds of simulations."""
    places = np.random.default_rng(3).uniform(0, 100, (19, 2, 60))[-1].T
    for seed in (4, 48):
        job = {"INPUT": points(places), "EXTENT": SQUARE, "STEPS": 10, "SEED": seed}
        assert run("ripleyk", **job, SIMULATIONS=799)["P_VALUE"] < 0.05
        assert run("ripleyk", **job, SIMULATIONS=199, SETTLE=True)["VERDICT"] == "not significant"


def test_one_clustered_type_among_many_is_settled_alone():
    places = np.vstack([uniform(1170), clustered(1, 30, 4)])
    result = run("ripleyk", INPUT=points(places, kind=[f"{i // 30:02}" for i in range(1200)]), TYPE_FIELD="kind",
                 EXTENT=SQUARE,
                 STEPS=5, SIMULATIONS=199, SETTLE=True)
    used = result.column("simulations", "OUTPUT_SUMMARY")
    assert result.column("verdict", "OUTPUT_SUMMARY") == ["not significant"] * 39 + ["significant"]
    assert used[-1] > 3000 and np.median(used) == 199


def hypergeometric_two_sided(found, draws, marked, others):
    chances = np.array([comb(marked, k) * comb(others, draws - k) / comb(marked + others, draws)
                        for k in range(draws + 1)])
    return min(2 * min(chances[:found + 1].sum(), chances[found:].sum()), 1)


def test_local_m_settles_by_its_exact_law():
    places, kinds = uniform(150), np.array(["a", "b", "c"] * 50)
    result = run("localm", INPUT=points(places, kind=kinds), TYPE_FIELD="kind", REFERENCE_TYPE="a", DISTANCE=25,
                 SIMULATIONS=9,
                 SETTLE=True)
    near = np.hypot(*(places[:, None] - places[::3]).T) <= 25
    expected = [hypergeometric_two_sided(int(row[::3].sum()) - 1, int(row.sum()) - 1, 49, 100) for row in near]
    assert result.column("p_value") == approx(expected)


def test_only_a_shift_claims_attraction():
    data = {"INPUT": points(clustered(12, 20), kind=["a", "b"] * 120), "TYPE_FIELD": "kind", "REFERENCE_TYPE": "a",
            "NEIGHBOR_TYPE": "b", "WINDOW": polygons([HOLED]), "SIMULATIONS": 199, "MAX_DISTANCE": 10}
    assert "Not both random and independent" in run("ripleyk", **data).log
    assert "Attraction from" in run("ripleyk", **data, NULL_MODEL=4).log
    both = run("ripleyk", **data | {"NEIGHBOR_TYPE": "*"}, NULL_MODEL=4)
    assert "simulations of random positions" in both.log and "simulations of random shift" in both.log


def test_the_verdict_the_figure_and_the_report_carry_cautions_and_the_effect():
    result = run("ripleyk", INPUT=points(clustered(10, 10)), SIMULATIONS=199, FUNCTION=1, OUTPUT_PLOT="k.svg",
                 OUTPUT_HTML_FILE="k.html")
    peak = result.column("r").index(result["PEAK_DISTANCE"])
    times = float(re.search(r"([\d.]+) times as many neighbours within", result.log)[1])
    assert times == approx(result.column("obs")[peak] / result.column("sim_mean")[peak], rel=0.05)
    for text in (result.log, Path("k.svg").read_text(), Path("k.html").read_text().split("<figure>")[0]):
        assert "Caution: the window was guessed" in text


def test_islands_shorten_the_default_reach():
    islands = polygons([box(0, 0, 10, 10), box(190, 190, 200, 200)])
    job = {"INPUT": points(uniform(100) / 10 + [[0], [190]] * 50), "WINDOW": islands, "SIMULATIONS": 19}
    assert 5 < run("ripleyk", **job).column("r")[-1] < 8.5
    assert "Caution: the edge correction falls short" in run("ripleyk", **job, MAX_DISTANCE=50).log


def test_the_worst_distortion_of_a_continent_is_stated():
    places = [(x, y) for x in range(-40, 41, 2) for y in range(-40, 41, 2)]
    corner = np.arccos(np.cos(np.radians(40))**2)
    stated = float(re.search(r"distorted by up to ([\d.]+)%",
                             run("ripleyk", INPUT=points(places, "EPSG:4326"), STEPS=1).warnings)[1])
    assert 100 / np.cos(corner / 2) - 100 <= stated <= 14


@pytest.mark.parametrize("places, crs, step", [
    ((uniform(200) * 2).round() / 2 + 0.25, "", "0.5 by 0.5"),
    ((uniform(200) / (3, 1)).round() / 3600 + 4, "EPSG:4326", "0.000277778"),
    (uniform(200).round(3), "", None)])
def test_the_step_of_the_coordinates_is_found(places, crs, step):
    log = run("ripleyk", INPUT=points(places, crs)).log
    assert f"Rounding of the coordinates: {step}" in log if step else "Rounding" not in log
    assert "Rounding" not in run("ripleyk", INPUT=points(places, crs), COORDINATE_STEP=0).log


def test_site_capacity_is_decided_for_each_type():
    sites = [(x, y) for x in range(5, 100, 10) for y in range(5, 100, 10)]
    job = {"SITES": points(sites), "TYPE_FIELD": "kind", "EXTENT": SQUARE, "NULL_MODEL": 3, "DISTANCES": "5",
           "FUNCTION": 1}
    result = run("ripleyk", INPUT=points(sites[:30] + sites[:1] + sites[::3], kind=["a"] * 31 + ["b"] * 34),
                 SIMULATIONS=39, **job)
    assert result.column("sim_mean")[0] > 0 == result.column("sim_mean")[1] and "entered twice" in result.warnings


def test_too_few_plots_cannot_reach_the_level():
    data = table(plot=list("pqrs"), site=list("nnee"), a=[9, 8, 1, 0], b=[0, 1, 8, 9])
    assert "p cannot be under 0.33" in run("diversitypartition", INPUT=data, ZONE_FIELD="plot", GROUP_FIELDS=["site"],
                                           SIMULATIONS=99).log


def test_pielous_alpha_of_a_square_grid():
    # The mean squared distance to the centre of a square is a sixth of its area.
    grid = [(x, y) for x in range(5, 100, 10) for y in range(5, 100, 10)]
    result = run("clarkevans", INPUT=points(grid), EXTENT=SQUARE)
    assert result["PIELOU_ALPHA"] == approx(np.pi / 6, rel=5e-3) and result.column("skellam") == approx([np.pi])


def test_default_quadrats_hold_about_ten_points():
    for job in ({"INPUT": TREES, "WINDOW": PLOT}, {"INPUT": points(uniform(9000)), "EXTENT": SQUARE},
                {"INPUT": points(uniform(90))}):
        assert max(run("quadrattest", **job).column("expected")) == approx(10, rel=0.2)


def test_double_entries_in_zones_carry_a_caution():
    assert measure("diversity", "duplicated", 30)[1] == 0 < measure("diversity", "rounded", 10, is_real=True)[1]
