"""A run has one verdict, which settles, and says what undermines it."""

import re
from math import comb
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingContext

from helpers import (PLOT, SQUARE, TREES, algorithm, box, clustered, points, polygons, raster, run, table, uniform,
                     write)
from jobs import algorithm_names, small_inputs, small_job
from null_data import HOLED


@pytest.mark.parametrize("name", [name for name in algorithm_names() if not re.match("simulate|kernel", name)])
def test_every_test_gives_a_verdict(name):
    result = run(name, **small_job(name, small_inputs()))
    assert result["VERDICT"] in ("significant", "not significant", "borderline", "unreliable")
    if result["VERDICT"] != "borderline":
        assert (result["P_VERDICT"] <= 0.05) == (result["VERDICT"] != "not significant")
    assert re.fullmatch("([a-z-]+(,[a-z-]+)*)?", result["CAUTIONS"])
    tool = algorithm(name)
    for sink in tool.destinationParameterDefinitions():
        columns = result.layer(sink.name()).fields().names() if sink.type() == "sink" and sink.name() in result else []
        assert ("verdict" in columns) == ("p_verdict" in columns) == ("cautions" in columns)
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
    times, within = map(float, re.search(r"([\d.]+) times as many neighbours within ([\d.]*\d)", result.log).groups())
    at = np.argmin(abs(np.array(result.column("r")) - within))
    assert times == approx(result.column("obs")[at] / result.column("sim_mean")[at], rel=0.1)
    assert result.column("effect", "OUTPUT_SUMMARY") == approx([times], rel=0.05)
    assert result["CAUTIONS"] == "guessed-window" == result.column("cautions", "OUTPUT_SUMMARY")[0]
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


def test_settling_that_is_cut_short_keeps_its_doubt():
    """The same pattern, whose p-value is under 0.05 by luck when these seeds reach the cap."""
    places = np.random.default_rng(3).uniform(0, 100, (19, 2, 60))[-1].T
    for seed in (4, 48):
        result = run("ripleyk", INPUT=points(places), EXTENT=SQUARE, STEPS=10, SEED=seed, SIMULATIONS=199, SETTLE=True,
                     MAX_SIMULATIONS=799)
        assert result["P_VALUE"] < 0.05 and result["VERDICT"] == "borderline"


def test_the_report_repeats_a_run_that_the_clock_ended():
    x, y = np.random.default_rng(3).uniform(0, 100, (19, 2, 60))[-1]
    job = {"INPUT": write("p.csv", "x,y\n" + "".join(f"{a},{b}\n" for a, b in zip(x, y))), "EXTENT": SQUARE,
           "STEPS": 10, "SIMULATIONS": 199, "SETTLE": True, "SIGNIFICANCE": 0.08}
    runs = (run("ripleyk", **job, TIME_LIMIT=seconds, OUTPUT_HTML_FILE="k.html") for seconds in (0.05, 0.01, 0))
    cut = next(result for result in runs if "time-limit" in result["CAUTIONS"])
    command = re.search("<pre>(.*)</pre>", Path("k.html").read_text())[1]
    again = run("ripleyk", **job | dict(re.findall("(SEED|SETTLE_ROUNDS|TIME_LIMIT)=(\\S+)", command)))
    assert "SETTLE_ROUNDS" in cut.warnings and again["USED_SIMULATIONS"] == cut["USED_SIMULATIONS"]
    assert again.column("hi_global") == cut.column("hi_global") and again["P_VERDICT"] == cut["P_VERDICT"]


def test_the_cap_follows_the_number_of_tests():
    places = np.mgrid[:70, :70].reshape(2, -1).T
    values = np.random.RandomState(1).normal(size=len(places)) + 3 * (abs(places - 20).max(1) <= 1)
    job = {"INPUT": points(places, v=values), "VALUE_FIELD": "v", "NEIGHBORHOOD": 2, "DISTANCE": 1.5, "SETTLE": True,
           "SIMULATIONS": 199, "SETTLE_ROUNDS": 99, "OUTPUT_CORRELOGRAM": None}
    result = run("spatialautocorrelation", **job)
    assert result.column("verdict")[20 * 70 + 20] == "significant" and result["USED_SIMULATIONS"] > 99999
    assert run("spatialautocorrelation", **job, MAX_SIMULATIONS=9999).column("verdict")[20 * 70 + 20] == "borderline"


@pytest.mark.parametrize("form", range(4))
def test_the_effect_is_that_of_k_whatever_the_form_and_the_seed(form):
    job = {"INPUT": points(np.random.default_rng(2).normal(50, 1, (5, 2))), "EXTENT": SQUARE}
    found = [run("ripleyk", **job, FUNCTION=form, SIMULATIONS=199, SEED=seed) for seed in range(1, 6)]
    (effect, within), = {(round(result.column("effect", "OUTPUT_SUMMARY")[0], 6),
                          result.column("effect_r", "OUTPUT_SUMMARY")[0]) for result in found}
    assert effect == approx(run("ripleyk", **job, FUNCTION=3, DISTANCES=str(within)).column("obs")[0])


@pytest.mark.parametrize("name", ["ripleyk", "ktest", "quadrattest", "clarkevans", "findclusters"])
def test_an_empty_margin_is_stated_or_cut(name):
    job = {"INPUT": points(uniform(300)), "EXTENT": "-12,112,-12,112", "SIMULATIONS": 999}
    unanswered, surveyed, cut = (run(name, **job, WINDOW_SURVEYED=answer) for answer in (None, 0, 1))
    assert unanswered["CAUTIONS"] == "empty-margin" and "If the whole window was surveyed" in unanswered.log
    assert (surveyed["VERDICT"], surveyed["CAUTIONS"]) == ("significant", "")
    assert cut["VERDICT"] == "not significant" and cut["AREA"] < 10000


@pytest.mark.parametrize("name", ["nearestneighborfunctions", "ktest", "quadrattest", "clarkevans", "findclusters"])
def test_double_entries_alone_make_no_verdict(name):
    job = {"EXTENT": SQUARE, "SIMULATIONS": 999}
    doubled = run(name, INPUT=points(uniform(200).repeat(2, 0)), **job)
    assert doubled["P_VALUE"] < 0.05 < doubled["P_VERDICT"]
    assert (doubled["VERDICT"], doubled["CAUTIONS"]) == ("not significant", "duplicates")
    real = run(name, INPUT=points(clustered(40, 5).repeat(2, 0)), **job)
    assert (real["VERDICT"], real["CAUTIONS"]) == ("significant", "")


@pytest.mark.parametrize("name", ["concentration", "diversitypartition"])
def test_counts_are_asked_about(name):
    counts = table(sector=np.arange(60) // 10, zone=np.arange(60) % 10, n=np.random.RandomState(1).randint(1, 500, 60))
    job = {"INPUT": counts, "TYPE_FIELD": "sector", "ZONE_FIELD": "zone", "COUNT_FIELDS": ["n"], "SIMULATIONS": 199}
    unanswered, individuals, amounts = (run(name, **job, COUNTS_ARE=answer) for answer in (None, 0, 1))
    assert unanswered["CAUTIONS"] == "counts-taken-as-independent"
    assert "If each unit counted chose its zone alone: " in unanswered.log
    assert (individuals["VERDICT"], individuals["CAUTIONS"]) == ("significant", "")
    assert amounts["VERDICT"] is None and "WEIGHT_FIELD" in amounts.warnings
    assert amounts.column("total") == individuals.column("total")

    dialog, context = algorithm(name), QgsProcessingContext()
    dialog.createCustomParametersWidget(None)
    accepted, question = dialog.checkParameterValues(job | {"OUTPUT": "memory:"}, context)
    assert not accepted and "What do the count fields count?" in question
    assert dialog.checkParameterValues(job | {"OUTPUT": "memory:", "COUNTS_ARE": 0}, context)[0]


def test_a_test_that_fails_on_such_data_is_unreliable_everywhere():
    result = run("ripleyk", INPUT=points(np.r_[clustered(20, 10, 3), clustered(50, 2, 0.05, 7)]),
                 EXTENT=SQUARE, NULL_MODEL=10, MAX_DISTANCE=5, STEPS=10, SIMULATIONS=499, OUTPUT_PLOT="k.svg")
    assert result["VERDICT"] == "unreliable" == result.column("verdict", "OUTPUT_SUMMARY")[0]
    assert "Choose Thomas clusters" in result.log and "Significant distances" not in Path("k.svg").read_text()


def test_the_habitat_sentence_cites_the_significant_classes():
    soils, places = np.random.RandomState(1).randint(1, 6, (20, 20)), uniform(300)
    columns, rows = (places // 5).astype(int).T
    result = run("habitatassociation", INPUT=points(places[soils[19 - rows, columns] != 1]), EXTENT=SQUARE,
                 CLASS_RASTER=raster("soil.tif", soils.astype(float)), NULL_MODEL=0, SIMULATIONS=999, SETTLE=True)
    significant = {name for name, verdict in zip(result.column("class"), result.column("verdict"))
                   if verdict == "significant"}
    assert significant == set(re.findall("as expected in “(.)”", result.log)) >= {"1"}


def test_rare_types_are_not_tested_outside_a_rectangle():
    places = np.vstack([clustered(1, 6, 1), uniform(60)]) * (0.5, 1)
    result = run("habitatassociation", INPUT=points(places, kind=["rare"] * 6 + ["usual"] * 60), TYPE_FIELD="kind",
                 WINDOW=polygons(["POLYGON((0 0,60 0,50 100,0 100,0 0))"]), SIMULATIONS=99,
                 CLASS_RASTER=raster("soil.tif", np.array([[1.0], [2.0]])))
    assert [p is None for p in result.column("p_value", "OUTPUT_SUMMARY")] == [True, False]


def test_the_legend_of_a_scan_follows_its_verdict():
    zones = points(uniform(30), cases=[30] + [10] * 29, people=[1000] * 30)
    result = run("scanclusters", INPUT=zones, CASES_FIELD="cases", POPULATION_FIELD="people", SIMULATIONS=19,
                 OUTPUT_PLOT="scan.svg")
    assert result["VERDICT"] == "borderline" and "Borderline cluster" in Path("scan.svg").read_text()


def test_an_outbreak_at_one_address_is_left_to_the_user():
    places = np.r_[np.full((20, 2), 50.0), uniform(440)]
    job = {"INPUT": points(places, kind=["case"] * 60 + ["control"] * 400), "TYPE_FIELD": "kind",
           "REFERENCE_TYPE": "case", "SIMULATIONS": 999}
    doubted = run("scanclusters", **job)
    assert (doubted["VERDICT"], doubted["CAUTIONS"]) == ("unreliable", "shared-places")
    assert "TRUST_DUPLICATES" in doubted.log and "cases at (50, 50)" in doubted.log
    assert run("scanclusters", **job, TRUST_DUPLICATES=True)["VERDICT"] == "significant"
