"""Counts: quadrats from a table, outside benchmarks, unseen diversity, hot spots and the scan."""

from math import comb, lgamma

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, clustered, distances, points, polygons, refused, run, table, uniform


def test_a_table_of_quadrats_gives_what_its_points_give():
    laid = run("quadrattest", INPUT=points(clustered(20, 10)), EXTENT=SQUARE, COLUMNS=8, ROWS=8)
    rows = table(n=laid.column("count")[::-1], i=laid.column("column")[::-1], j=laid.column("row")[::-1])
    counted = run("quadrattest", INPUT=rows, QUADRAT_COUNT_FIELD="n", COLUMN_FIELD="i", ROW_FIELD="j")
    assert [counted[name] for name in ("CHI2", "NB_SIZE")] == approx([laid["CHI2"], laid["NB_SIZE"]])
    assert counted.column("g", "OUTPUT_SCALES") == approx(laid.column("g", "OUTPUT_SCALES"))
    turned = run("quadrattest", INPUT=rows, QUADRAT_COUNT_FIELD="n", COLUMN_FIELD="j", ROW_FIELD="i", BLOCK_ORDER=1)
    assert turned.column("g", "OUTPUT_SCALES") == approx(laid.column("g", "OUTPUT_SCALES"))


def test_the_negative_binomial_maximises_its_likelihood():
    random = np.random.RandomState(1)
    areas = random.uniform(0.5, 1.5, 1500)
    areas /= areas.mean()
    counts = random.negative_binomial(2, 2 / (2 + 6 * areas))
    result = run("quadrattest", INPUT=table(n=counts, a=areas), QUADRAT_COUNT_FIELD="n", AREA_FIELD="a")

    def likelihood(mean, k):
        return sum(lgamma(y + k) - lgamma(k) - lgamma(y + 1) + y * np.log(m / (m + k)) - k * np.log1p(m / k)
                   for y, m in zip(counts, mean * areas))

    best = np.array([result["NB_MEAN"], result["NB_SIZE"]])
    assert best == approx([6, 2], rel=0.12)
    assert all(likelihood(*best * (1 + step)) < likelihood(*best) for step in 1e-3 * np.r_[np.eye(2), -np.eye(2)])
    assert result["NB_LR"] == approx(2 * (likelihood(*best) - likelihood(counts.mean(), 1e8)), rel=1e-4)
    assert result.column("quadrats", "OUTPUT_FREQUENCIES") == list(np.bincount(counts))
    assert result.column("negbin", "OUTPUT_FREQUENCIES")[0] == approx(((1 + best[0] * areas / best[1])**-best[1]).sum())


def test_even_counts_have_no_size():
    result = run("quadrattest", INPUT=table(n=[4, 5, 5, 6]), QUADRAT_COUNT_FIELD="n", OUTPUT_PLOT="counts.svg")
    assert [result[name] for name in ("NB_MEAN", "NB_SIZE", "NB_LR", "NB_P_VALUE")] == [5, None, 0, 1]
    with refused("whole number"):
        run("quadrattest", INPUT=table(n=[4, 5.5]), QUADRAT_COUNT_FIELD="n")


def test_a_known_intensity_also_rejects_a_wrong_count():
    job = {"INPUT": points(uniform(500)), "EXTENT": SQUARE, "DISTANCES": "5,10"}
    right = run("ktest", **job, INTENSITY=0.05)
    assert right.column("obs") == approx([(distances(uniform(500)) <= r).sum() / 25 for r in (5, 10)])
    assert right["P_VALUE"] > 0.05 and run("ktest", **job, INTENSITY=0.04)["P_VALUE"] < 1e-4


def test_an_outside_benchmark_replaces_the_margins():
    rows = table(zone=list("xyz"), a=[6, 2, 0], b=[1, 3, 4], people=[100, 300, 400])
    job = {"INPUT": rows, "ZONE_FIELD": "zone", "SIMULATIONS": 9999}
    by_field = run("concentration", **job, BENCHMARK_FIELD="people")
    assert by_field.column("theil_rel") == approx([0.75 * np.log(6) + 0.25 * np.log(2 / 3), 0], abs=1e-12)
    assert by_field.column("benchmark", "OUTPUT_ZONES") == approx([1 / 8, 3 / 8, 4 / 8])
    assert by_field.column("expected", "OUTPUT_CELLS") == approx([1, 3, 4] * 2)
    assert by_field.column("p_value", "OUTPUT_CELLS")[2] == approx(2 * 0.5**8, abs=0.004)
    assert by_field.column("p_value") == [approx(0, abs=0.001), 1]
    assert by_field["LOCALIZATION"] == approx(run("concentration", **job, COUNT_FIELDS=["a", "b"])["LOCALIZATION"])
    by_type = run("concentration", **job, BENCHMARK_TYPE="people")
    assert by_type.column("gini") == approx(by_field.column("gini") + [None], abs=1e-12)


def test_faults_of_a_benchmark_are_named():
    job = {"TYPE_FIELD": "kind", "ZONE_FIELD": "zone", "BENCHMARK_FIELD": "people", "SIMULATIONS": 9}
    result = run("concentration", **job, INPUT=table(zone=list("xxyz"), kind=list("abba"), people=[5, 5, 0, 2]))
    assert result.column("theil_rel")[1] is None and "zones “y”" in result.warnings
    with refused("earlier row of its zone"):
        run("concentration", **job, INPUT=table(zone=list("xxy"), kind=list("abb"), people=[5, 6, 1]))


def test_unseen_diversity_follows_its_formulas():
    counts, n = [1, 1, 1, 2, 2, 5, 8], 20
    result = run("diversitypartition", INPUT=table(kind=list("abcdefg"), n=counts), TYPE_FIELD="kind",
                 COUNT_FIELDS=["n"], SAMPLE_SIZE=10, OUTPUT_HTML_FILE="report.html")
    rate = 4 / (19 * 3 + 4)
    shannon = sum(y / n * sum(1 / k for k in range(y, n)) for y in counts) + 3 / n * (1 - rate)**(1 - n) * (
        -np.log(rate) - sum((1 - rate)**r / r for r in range(1, n)))
    assert [result.column(name)[0] for name in ("coverage", "chao1", "shannon_u", "simpson_u", "rarefied")] == approx(
        [1 - 3 / n * (1 - rate), 7 + 0.95 * 9 / 4, shannon, 1 - 80 / 380,
         sum(1 - comb(n - y, 10) / comb(n, 10) for y in counts)])
    assert "coverage is low" in result.log


@pytest.mark.parametrize("decay", [0, 1.5])
def test_gi_star_moran_and_the_variogram_take_decaying_weights(decay):
    places, values = uniform(40), np.random.RandomState(2).lognormal(size=40)
    result = run("spatialautocorrelation", INPUT=points(places, v=values), VALUE_FIELD="v", NEIGHBORHOOD=2,
                 DISTANCE=35, DECAY=decay, DISTANCES="20")
    gaps, scores = distances(places), (values - values.mean()) / values.std()
    weights = (gaps <= 35) * gaps**-float(decay)
    assert result["MORAN"] == approx(scores @ (weights / weights.sum(1)[:, None]) @ scores / 40)
    weights += np.diag(weights.max(1))
    spread = np.sqrt((40 * (weights**2).sum(1) - weights.sum(1)**2) / 39)
    assert result.column("gi_star") == approx(weights @ scores / spread)
    assert result.column("variogram", "OUTPUT_CORRELOGRAM") == approx(
        [((values - values[:, None])**2)[gaps <= 20].mean() / 2])


def best_disc(places, cases, people, is_bernoulli, taken):
    def term(found, expected):
        return found * np.log(found / expected) if found > 0 else 0

    best = (0, None)
    for center in places:
        gaps = np.hypot(*(places - center).T)
        for inside in gaps <= np.unique(gaps)[:, None]:
            share = people[inside].sum() / people.sum()
            if share <= 0.5 and cases[inside].sum() > share * cases.sum() and not (inside & taken).any():
                ratio = sum(term(some[inside].sum(), share * some.sum())
                            + term(some[~inside].sum(), (1 - share) * some.sum())
                            for some in [cases, people - cases][:1 + is_bernoulli])
                best = max(best, (ratio, inside), key=lambda disc: disc[0])
    return best


@pytest.mark.parametrize("is_bernoulli", [True, False])
def test_the_scan_lists_the_best_discs_that_share_no_place(is_bernoulli):
    random, places = np.random.RandomState(4), np.unique(uniform(50).round(-1), axis=0)
    people = random.randint(3, 20, len(places))
    cases = random.binomial(people, np.where(np.hypot(*(places - 30).T) < 20, 0.7, 0.15))
    job = {"INPUT": polygons([box(x - 5, y - 5, x + 5, y + 5) for x, y in places], c=cases, p=people),
           "CASES_FIELD": "c", "POPULATION_FIELD": "p"}
    if is_bernoulli:
        job = {"INPUT": points(np.r_[places, places], kind=["case"] * len(places) + ["control"] * len(places),
                               n=np.r_[cases, people - cases]), "TYPE_FIELD": "kind", "COUNT_FIELD": "n"}
    result = run("scanclusters", **job, SIMULATIONS=99, OUTPUT_PLOT="scan.svg")
    taken = np.zeros(len(places), bool)
    for ratio in result.column("llr")[:2]:
        expected, inside = best_disc(places, cases, people, is_bernoulli, taken)
        assert ratio == approx(expected)
        taken |= inside
    assert result["P_VALUE"] == 0.01 and result.column("p_value")[1] > 0.05


def test_the_scan_has_the_exact_p_value_of_a_small_case():
    # Of the 15 ways to place 2 cases on this line, 4 put them alone in a disc.
    line = points([(x, 0) for x in (0, 1, 3, 7, 20, 21)], kind=list("aabbbb"))
    result = run("scanclusters", INPUT=line, TYPE_FIELD="kind", SIMULATIONS=9999)
    assert result["P_VALUE"] == approx(4 / 15, abs=0.015)


def test_a_second_mark_is_that_of_the_neighbours():
    places, kinds = uniform(80), np.array(["adult", "seedling"] * 40)
    marks = np.random.RandomState(2).lognormal(size=80)
    plot = points(places, kind=kinds, growth=[m if k == "seedling" else None for m, k in zip(marks, kinds)],
                  size=[m if k == "adult" else None for m, k in zip(marks, kinds)])
    job = {"EXTENT": SQUARE, "FUNCTION": 2, "DISTANCES": "20", "MARK_FIELD": "growth", "NEIGHBOR_MARK_FIELD": "size"}
    result = run("markcorrelation", INPUT=plot, TYPE_FIELD="kind", REFERENCE_TYPE="seedling", NEIGHBOR_TYPE="adult",
                 SIMULATIONS=19, **job)
    growth, size = ((some - some.mean()) / some.std() for some in (marks[1::2], marks[::2]))
    assert result.column("obs") == approx([np.outer(growth, size)[distances(places)[1::2, ::2] <= 20].mean()])
    both = run("markcorrelation", INPUT=points(places[:40], growth=growth, size=size), **job)
    assert both.column("obs") == approx([np.outer(growth, size)[distances(places[:40]) <= 20].mean()])


def test_local_curves_hold_each_point_at_every_distance():
    job = {"INPUT": points(clustered(6, 8), kind=["b", "a"] * 24), "TYPE_FIELD": "kind", "EXTENT": SQUARE,
           "SIMULATIONS": 39}
    result = run("localk", **job, DISTANCE=5, DISTANCES="5,30")
    assert result.column("point", "OUTPUT_CURVES") == list(np.arange(96) // 2 + 1)
    assert result.column("obs", "OUTPUT_CURVES")[::2] == approx(result.column("value"))
    assert result.column("obs", "OUTPUT_CURVES")[1::2] == approx(run("localk", **job, DISTANCE=30).column("value"))
    assert np.median(result.column("p_curve")) <= 0.075
    assert set(run("localk", **job, OUTPUT_CURVES=None).column("p_curve")) == {None}
