"""Dates, the link between space and time, and scans of strata, of separate tables and of cylinders."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsDateTimeRange, QgsField, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QVariant

from helpers import SQUARE, distances, points, refused, run, table, uniform, write

CELLS = {"TIME_FIELD": "day", "DISTANCES": "8,16", "DELAYS": "3,10"}


def days(numbers, form="%Y-%m-%d"):
    return [(date(2021, 1, 1) + timedelta(int(number))).strftime(form) for number in numbers]


def events(count=150, repeats=0, seed=1):
    random = np.random.RandomState(seed)
    places, when = uniform(count, seed), random.randint(0, 200, count)
    places[:repeats] = (places[count - repeats:] + random.normal(0, 1, (repeats, 2))) % 100
    when[:repeats] = when[count - repeats:] + random.randint(0, 3, repeats)
    return places, when


def test_pairs_and_knox_follow_their_definitions():
    places, when = events()
    pairs = np.triu_indices(150, 1)
    gap, delay = distances(places)[pairs], abs(when[:, None] - when)[pairs]
    job = CELLS | {"INPUT": points(places, day=days(when)), "NULL_MODEL": 1}
    cells = [(gap <= r, delay <= u) for r in (8, 16) for u in (3, 10)]
    result = run("spacetimek", **job)
    assert result.column("obs") == [(near & soon).sum() for near, soon in cells]
    assert result.column("theo") == approx([near.sum() * soon.mean() for near, soon in cells])
    assert result.column("k") == [None] * 4
    assert run("spacetimek", **job, CUMULATIVE=False).column("obs")[3] == (
        (gap > 8) & (gap <= 16) & (delay > 3) & (delay <= 10)).sum()


def test_k_of_three_events_worked_by_hand():
    """Only the first two are close. The first is at the start of the period, and the second as far from it as from the
    first, so both ordered pairs count twice in time."""
    three = points([(50, 50), (53, 50), (90, 90)], day=[0, 2, 50])
    result = run("spacetimek", INPUT=three, TIME_FIELD="day", DISTANCES="5", DELAYS="4", EXTENT=SQUARE)
    assert [result.column(name)[0] for name in ("k_space", "k_time", "k")] == approx(
        [1e4 * 2 / 6, 50 * 4 / 6, 1e4 * 50 * 4 / 6])


def test_shifts_scales_rows_and_threads_change_nothing():
    places, when = events(repeats=10)
    job = CELLS | {"SIMULATIONS": 99}
    first = run("spacetimek", INPUT=points(places, day=days(when)), **job, THREADS=1)
    moved = run("spacetimek", INPUT=points(places[::-1] * 2 + 1000, day=when[::-1] + 7), **job | {"DISTANCES": "16,32"})
    for name in ("obs", "theo", "p_value", "hi_global"):
        assert moved.column(name) == approx(first.column(name))


def test_near_repeats_are_found_and_worded():
    places, when = events(300, 40)
    result = run("spacetimek", INPUT=points(places, day=days(when)), TIME_FIELD="day", DISTANCES="3,6,9",
                 DELAYS="2,4,6", SIMULATIONS=999, OUTPUT_PLOT="table.svg")
    assert result["VERDICT"] == "significant" and "within 3 of an event, and within 2 days" in result.log
    assert "Significant excess" in Path("table.svg").read_text()


def test_what_else_explains_a_link_makes_it_unreliable():
    places, when = events(400)
    job = {"TIME_FIELD": "day", "SIMULATIONS": 999}
    drifting = points(places, day=days(when / 4 + 2 * places[:, 0]))
    assert run("spacetimek", INPUT=drifting, **job)["VERDICT"] == "not significant"
    knox = run("spacetimek", INPUT=drifting, **job, NULL_MODEL=1)
    assert (knox["VERDICT"], knox["CAUTIONS"]) == ("unreliable", "changing-map")
    rows = np.r_[0:400, 0:30]
    doubled = points(places[rows], day=days(when[rows]))
    assert run("spacetimek", INPUT=doubled, **job)["VERDICT"] == "unreliable"
    assert run("spacetimek", INPUT=doubled, **job, TRUST_DUPLICATES=True)["VERDICT"] == "significant"


@pytest.mark.parametrize("form", ["%d/%m/%Y", "%m/%d/%Y", "%Y%m%d", "%m%d%Y", "%Y%m%d1030", "%d %B %Y",
                                  "%Y-%m-%dT10:00+02:00", None])
def test_every_form_of_date_gives_the_same_pairs(form):
    places, when = events()
    source = points(places, day=days(when, form or "%Y-%m-%d"))
    if not form:
        source = points(places, n=when)
        source.addExpressionField("make_date(2021, 1, 1) + make_interval(days:=n)",
                                  QgsField("day", QVariant.Date))
    assert run("spacetimek", INPUT=source, **CELLS).column("obs") == run(
        "spacetimek", INPUT=points(places, day=when), **CELLS).column("obs")


@pytest.mark.parametrize("cells, message", [
    (["04/03/2021", "05/03/2021"], "row 1.*DATE_ORDER"), (["25/03/2021", "03/25/2021"], "month first, while"),
    (["2021-02-28", "2021-02-30"], "not a day of the calendar"), (["25/03/21", "26/03/21"], "two digits"),
    (["2021-03-01T10:00", "2021-03-02T10:00Z"], "time zone"), (["2021-03-01", "soon"], "is not a date"),
    (["Q1", "Q2"], "is not a date"), ([*range(202048, 202053), *range(202101, 202106)], "code for a week")])
def test_doubtful_dates_are_refused(cells, message):
    with refused(message):
        run("spacetimek", INPUT=points(uniform(10), day=(cells * 5)[:10]), **CELLS)


def test_dates_that_are_missing_or_stand_for_it():
    places, when = events()
    source = points(places, day=["", "1900-01-01", *days(when[2:])])
    result = run("spacetimek", INPUT=source, **CELLS)
    assert result["POINT_COUNT"] == 149 and "“1900-01-01” in row 2" in result.warnings
    assert run("spacetimek", INPUT=source, **CELLS, MISSING_VALUES="1900-01-01")["POINT_COUNT"] == 148
    with refused("unit"):
        run("spacetimek", INPUT=points(places, day=when), **CELLS | {"DELAYS": "2 w"})


FOUR = [(0, 0), (10, 0), (30, 0), (70, 0)]


def test_strata_standardise_indirectly():
    """The first zone is old, and has just the cases of its age. The last is young, and has far too many."""
    rows = points(np.repeat(FOUR, 2, 0), age=["young", "old"] * 4, people=[100, 900] + [900, 100] * 3,
                  cases=[1, 90, 9, 10, 9, 10, 37, 10])
    job = {"INPUT": rows, "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "MAX_SHARE": 0.3}
    assert run("scanclusters", **job).column("x")[0] == 0
    adjusted = run("scanclusters", **job, STRATUM_FIELDS=["age"])
    assert [adjusted.column(name)[0] for name in ("x", "obs", "expected")] == approx([70, 47, 56 * 9 / 28 + 10])


def satscan_files():
    """The last zone doubles between two censuses, and has ten cases in 1985."""
    cases = [f"z{zone} 1 {year} {sex}" for zone in range(4) for year in range(1980, 1991) for sex in (1, 2)]
    people = [f"z{zone} {year} {200 if (zone, year) == (3, 90) else 100} {sex}"
              for zone in range(4) for year in (80, 90) for sex in (1, 2)]
    return {"INPUT": write("a.geo", "".join(f"z{i} {x} {y}\n" for i, (x, y) in enumerate(FOUR))),
            "CASES": write("a.cas", "\n".join([*cases, "z3 8 1985 1", "abroad 1 1985 1"])),
            "POPULATION": write("a.pop", "\n".join(people))}


def test_satscans_files_need_no_editing():
    result = run("scanclusters", **satscan_files(), TIME_FIELD="field_3")
    assert [result.column(name)[0] for name in ("obs", "expected", "start", "end")] == [
        10, approx(16 * 150 / 450), "1985", "1985"]
    assert all(words in result.log + result.warnings for words in ("“abroad”", "in 2 strata", "century",
                                                                   "in z3, dated 1985"))
    files = satscan_files()
    assert run("scanclusters", INPUT=files["INPUT"], CASES=files["CASES"], PERIODS=1).column("expected")[0] == approx(
        19 * 12 / 52 + 11 * 4 / 44)


def test_cases_that_fit_no_zone_or_no_population_are_refused():
    zones = points(FOUR, id=list("abcd"), people=[10, 10, 10, 0])
    job = {"INPUT": zones, "ZONE_ID_FIELD": "id", "POPULATION_FIELD": "people"}
    with refused("No row of .* matches a zone"):
        run("scanclusters", **job, CASES=table(id=["x", "y"]))
    with refused("row 2.*population of its zone"):
        run("scanclusters", **job, CASES=table(id=["a", "d"]))
    with refused("a row is not one case"):
        run("scanclusters", **job, TIME_FIELD="week", CASES=table(id=list("abcd") * 5, week=np.arange(20) // 4))
    with refused("Controls cannot go with"):
        run("scanclusters", INPUT=points(FOUR, kind=list("abab"), day=[1, 2, 3, 4]), TYPE_FIELD="kind",
            TIME_FIELD="day")


def outbreak(starts, span=700):
    random = np.random.RandomState(2)
    places = np.vstack([uniform(400), random.normal(30, 1, (15 * len(starts), 2))])
    when = np.r_[random.randint(0, span, 400), np.repeat(starts, 15) + np.arange(15 * len(starts)) % 15]
    return places, days(when)


def test_an_outbreak_is_dated_for_the_temporal_controller():
    places, when = outbreak([300])
    job = {"TIME_FIELD": "day", "SIMULATIONS": 199, "MAX_DISTANCE": 15}
    result = run("scanclusters", INPUT=points(places, day=when), **job, OUTPUT="discs.gpkg", OUTPUT_PLOT="course.svg")
    assert result["VERDICT"] == "significant" and "Observed, during the cluster" in Path("course.svg").read_text()
    during = np.array(result.column("cluster", "OUTPUT_MEMBERS")) == 1
    assert during.sum() == result.column("obs")[0] and during[400:].sum() >= 13
    assert [result.column(name)[0] for name in ("start", "end")] == [
        min(np.array(when)[during]), max(np.array(when)[during])]
    layer = QgsVectorLayer("discs.gpkg")
    layer.loadDefaultStyle()
    assert layer.temporalProperties().isActive()
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    for month, is_shown in [(11, True), (6, False)]:
        period = QgsDateTimeRange(*(QDate(2021, month, day).startOfDay() for day in (1, 2)))
        shown = layer.getFeatures(layer.temporalProperties().createFilterString(context, period))
        assert (1 in [disc["rank"] for disc in shown]) == is_shown
    turned = run("scanclusters", INPUT=points(places[::-1], day=when[::-1]), **job, THREADS=1)
    assert turned.column("p_value") == result.column("p_value")


def test_a_cluster_that_comes_every_year_is_unreliable():
    places, when = outbreak([100, 465])
    result = run("scanclusters", INPUT=points(places, day=when), TIME_FIELD="day", SIMULATIONS=999, MAX_DISTANCE=15)
    assert result["VERDICT"] == "unreliable" and "yearly-cluster" in result["CAUTIONS"]


def test_risks_that_vary_in_time_make_no_cluster():
    random = np.random.RandomState(4)
    rows = points(uniform(30).repeat(12, 0), month=np.tile(np.arange(12), 30), people=np.ones(360),
                  cases=random.poisson(40 * random.gamma(16, 1 / 16, 360)))
    job = {"INPUT": rows, "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "TIME_FIELD": "month",
           "SIMULATIONS": 199}
    assert run("scanclusters", **job)["VERDICT"] == "unreliable"
    assert run("scanclusters", **job, NULL_MODEL=1)["VERDICT"] == "not significant"
    alone = job | {"POPULATION_FIELD": None, "SIMULATIONS": 999}
    assert run("scanclusters", **alone)["VERDICT"] == "unreliable"
    assert run("scanclusters", **alone, NULL_MODEL=1)["VERDICT"] == "not significant"


def test_zones_that_report_late_raise_no_alarm_elsewhere():
    places, week = uniform(30).repeat(40, 0), np.tile(np.arange(40), 30)
    cases = np.random.RandomState(1).poisson(np.where((places[:, 0] > 35) & (week > 36), 0, 5))
    result = run("scanclusters", INPUT=points(places, week=week, cases=cases, people=np.ones(1200)), TIME_FIELD="week",
                 CASES_FIELD="cases", POPULATION_FIELD="people", ONGOING=True, NULL_MODEL=1, SIMULATIONS=199)
    assert result["VERDICT"] == "unreliable" and "late-reports" in result["CAUTIONS"]
