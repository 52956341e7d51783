"""REPLICATE_FIELD, and the comparison of groups of replicates."""

import itertools
import os

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, clustered, points, polygons, read_csv, refused, run, table, uniform

SIZES = (40, 70, 120)
JOB = {"DISTANCES": "4:16:4", "EXTENT": SQUARE}
TOOLS = [("ripleyk", {"FUNCTION": 1}), ("paircorrelation", {"BANDWIDTH": 3}), ("nearestneighborfunctions", {}),
         ("directionalk", {"FUNCTION": 1}), ("markcorrelation", {"MARK_FIELD": "size", "FUNCTION": 3, "BANDWIDTH": 3}),
         *[(name, {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a"})
           for name in ("mfunction", "mdensity", "kdfunction", "dfunction")]]


def stacked(patterns, names=None, **of_each):
    counts = [len(pattern) for pattern in patterns]
    of_each["plot"] = names or [f"p{rank}" for rank in range(len(patterns))]
    places = np.concatenate(patterns)
    return points(places, kind=["a" if x % 1 < 0.5 else "b" for x in places[:, 0]], size=list(1 + places[:, 1] % 1),
                  **{name: np.repeat(values, counts).tolist() for name, values in of_each.items()})


def of(result, replicate, column="obs", output="OUTPUT"):
    return [value for value, label in zip(result.column(column, output), result.column("replicate", output))
            if label == replicate]


@pytest.mark.parametrize("name, own", TOOLS)
def test_each_replicate_is_as_if_alone_and_the_pool_is_their_weighted_mean(name, own):
    patterns = [uniform(size, size) for size in SIZES]
    together = run(name, INPUT=stacked(patterns), REPLICATE_FIELD="plot", **JOB, **own)
    alone = [run(name, INPUT=stacked([pattern]), **JOB, **own) for pattern in patterns]
    for rank, single in enumerate(alone):
        assert of(together, f"p{rank}") == approx(single.column("obs"))
    weights = [single.column("n", "OUTPUT_SUMMARY")[0] for single in alone]
    assert of(together, None) == approx(np.average([single.column("obs") for single in alone], 0, weights))


def test_l_is_pooled_as_k_in_the_windows_of_each():
    patterns = [uniform(50, 1), uniform(80, 2) / 2 + (200, 0)]
    plots = polygons([box(0, 0, 100, 100), box(200, 0, 250, 50)], plot=["p0", "p1"])
    job = {"INPUT": stacked(patterns), "WINDOW": plots, "REPLICATE_FIELD": "plot"}
    k, centred = run("ripleyk", FUNCTION=1, **job), run("ripleyk", **job)
    radii = np.array(of(k, None, "r"))
    assert radii[-1] == 12
    assert of(centred, None) == approx(np.sqrt(np.array(of(k, None)) / np.pi) - radii)
    assert set(of(centred, None, "theo")) == {0}
    assert of(k, "p1", "pairs") == approx(80 * 79 / 2 * np.pi * radii**2 / 2500)
    with refused("without a polygon.*p1"):
        run("ripleyk", **job | {"WINDOW": polygons([box(0, 0, 100, 100)], plot=["p0"])})
    for shapes, shift in (([box(0, 0, 100, 100), box(200, 0, 250, 50)], 0),
                          ([box(0, 0, 100, 100), box(100, 0, 150, 50)], 100)):
        with refused("WINDOW_ID_FIELD"):
            run("ripleyk", INPUT=stacked([patterns[0], patterns[1] - (shift, 0)]), WINDOW=polygons(shapes),
                REPLICATE_FIELD="plot")


def test_a_replicates_simulations_depend_on_its_name_and_not_on_the_others():
    job = JOB | {"REPLICATE_FIELD": "plot", "SIMULATIONS": 19, "SEED": 3}
    first = run("ripleyk", INPUT=stacked([uniform(50, 1), uniform(50, 2)], ["a", "b"]), **job)
    second = run("ripleyk", INPUT=stacked([uniform(50, 2), uniform(30, 3)], ["b", "c"]), **job)
    assert of(first, "b", "hi") == of(second, "b", "hi") != of(first, "a", "hi")


def test_the_pooled_curve_gives_the_verdict_and_jobs_combine():
    patterns = [clustered(25, 2, 3, 2 * seed) for seed in range(6)]
    patterns[0] = np.r_[patterns[0], patterns[0][:6]]
    job = JOB | {"INPUT": stacked(patterns), "REPLICATE_FIELD": "plot", "SEED": 1}
    whole = run("ripleyk", SIMULATIONS=398, **job)
    assert whole["VERDICT"] == "significant" and whole["P_VALUE"] == of(whole, None, "p_value", "OUTPUT_SUMMARY")[0]
    assert "The 6 replicates together: Clustered" in whole.log and "Taken one by one" in whole.log
    assert "In “p0”: Points at the same place" in whole.warnings
    tables = [run("ripleyk", SIMULATIONS=199, FIRST_SIMULATION=first,
                  OUTPUT_SIMULATIONS=os.path.abspath(f"{first}.csv"),
                  **job)["OUTPUT_SIMULATIONS"] for first in (1, 200)]
    combined = run("combinesimulations", INPUTS=tables)
    for column in ("replicate", "p_value", "p_adjusted", "p_verdict", "verdict"):
        assert combined.column(column, "OUTPUT_SUMMARY") == whole.column(column, "OUTPUT_SUMMARY")
    assert combined.column("hi_global") == approx(whole.column("hi_global"))
    assert combined.column("pairs") == approx(whole.column("pairs"))


def test_many_replicates_in_blocks_give_what_one_table_gives():
    job = {"INPUT": stacked([uniform(12, seed) for seed in range(25)]), "REPLICATE_FIELD": "plot", "EXTENT": SQUARE,
           "STEPS": 400, "SEED": 1}
    as_k = run("ripleyk", SIMULATIONS=399, FUNCTION=1, **job)
    assert of(as_k, None, "sim_mean") == approx(np.average([of(as_k, f"p{rank}", "sim_mean") for rank in range(25)], 0))


def test_censuses_get_no_pooled_test_and_are_named_when_no_field_is_given():
    stand = uniform(60)
    censuses = [stand, stand[:55] + 0.05, stand[:50] - 0.05]
    result = run("ripleyk", INPUT=stacked(censuses), REPLICATE_FIELD="plot", SIMULATIONS=39, SEED=1, **JOB)
    assert set(of(result, None, "hi_global")) == {None} and None not in of(result, None)
    assert result["P_VALUE"] == min(result.column("p_adjusted", "OUTPUT_SUMMARY")[1:])
    assert "censuses" in result["CAUTIONS"]
    years = np.repeat([2001, 2006, 2011], [60, 55, 50]).tolist()
    assert "“year” seems to tell apart 3" in run("ripleyk", INPUT=points(np.concatenate(censuses), year=years),
                                                 **JOB).warnings
    assert "“plot” seems" in run("clarkevans", INPUT=stacked([uniform(40, 1), uniform(40, 2)]), EXTENT=SQUARE).warnings
    for harmless in (points(uniform(165), year=years), stacked([uniform(40, 1) / 2, uniform(40, 2) / 2 + 50])):
        assert "seems" not in run("ripleyk", INPUT=harmless, **JOB).warnings


def test_a_replicate_too_small_is_left_out():
    result = run("ripleyk", INPUT=stacked([uniform(30, 1), uniform(1, 2), uniform(30, 3)]), REPLICATE_FIELD="plot",
                 **JOB)
    assert "too few points: “p1”" in result.warnings
    assert result.column("replicate", "OUTPUT_SUMMARY") == [None, "p0", "p2"]


def curves(values, **of_each):
    count, steps = np.shape(values)
    of_each["replicate"] = [f"p{rank}" for rank in range(count)]
    return table(r=list(range(1, steps + 1)) * count, obs=np.ravel(values).tolist(),
                 **{name: np.repeat(labels, steps).tolist() for name, labels in of_each.items()})


def compare(source, **own):
    return run("comparecurves", INPUT=source, GROUP_FIELD="arm", **{"SIMULATIONS": 999, "SEED": 1} | own)


def test_at_one_distance_the_comparison_is_welchs_t_or_the_paired_t():
    # From R: t.test(a, b) and t.test(a, b, paired = TRUE).
    a, b = [1, 2, 4, 7, 8, 8.5], [5, 9, 6, 12, 11, 15]
    source = curves(np.c_[a + b], arm=["a"] * 6 + ["b"] * 6, site=list("uvwxyz") * 2)
    apart, paired = compare(source), compare(source, SUBJECT_FIELD="site")
    assert apart.column("p_welch", "OUTPUT_SUMMARY") == approx([0.04742303094])
    assert paired.column("p_welch", "OUTPUT_SUMMARY") == approx([0.00226993572])
    assert paired.column("p_permutation", "OUTPUT_SUMMARY") == [2 / 64]
    assert paired["VERDICT"] == "significant" and "the curve of “b” is above that of “a”" in paired.log
    gaps = [abs(np.mean(some) - (sum(a + b) - sum(some)) / 6) for some in itertools.combinations(a + b, 6)]
    assert apart.column("p_permutation", "OUTPUT_SUMMARY") == approx([np.mean(np.array(gaps) > gaps[0] - 1e-9)])


def test_the_comparison_ignores_the_order_the_scale_and_the_number_of_images():
    values = np.random.RandomState(1).normal(size=(20, 5)).cumsum(1)
    arms, people = ["a"] * 8 + ["b"] * 12, [f"s{rank}" for rank in range(20)]
    plain = compare(curves(values, arm=arms))
    assert plain.column("simulations", "OUTPUT_SUMMARY") == [999]
    twice = compare(curves(np.r_[values, values[:5]][::-1] * [1, 10, 100, 1, 2] + 7, arm=(arms + arms[:5])[::-1],
                           who=(people + people[:5])[::-1]), SUBJECT_FIELD="who")
    for column in ("statistic", "p_welch", "p_value", "units"):
        assert twice.column(column, "OUTPUT_SUMMARY") == approx(plain.column(column, "OUTPUT_SUMMARY"))


def test_designs_that_cannot_be_tested():
    values = np.random.RandomState(1).normal(size=(6, 4))
    few = compare(curves(values, arm=list("aaabbb")))
    assert few["VERDICT"] is None and "three against four" in few.warnings
    assert few.column("p_smallest", "OUTPUT_SUMMARY") == approx([0.1])
    with refused("several groups"):
        compare(curves(values, arm=list("aaabbb"), who=list("uvwwxy")), SUBJECT_FIELD="who")
    with refused("without a value.*p5"):
        compare(curves(values), DESIGN=table(replicate=[f"p{rank}" for rank in range(5)], arm=list("aaabb")))
    with refused("needs one value"):
        compare(curves(values), DESIGN=table(replicate=["p0", "p0"], arm=list("ab")))


def test_from_points_to_groups_that_differ():
    source = stacked([clustered(15, 6, 2, 2 * seed) for seed in range(4)] + [uniform(90, seed) for seed in range(5)],
                     arm=["logged"] * 4 + ["control"] * 5)
    path = run("ripleyk", INPUT=source, REPLICATE_FIELD="plot", EXTENT=SQUARE,
               OUTPUT=os.path.abspath("k.csv"))["OUTPUT"]
    result = compare(path, DESIGN=source, DESIGN_ID_FIELD="plot")
    assert read_csv(path)[0]["replicate"] == "" and result["VERDICT"] == "significant"
    assert "“logged” is above that of “control”" in result.log and result["CAUTIONS"] == ""


def test_subplots_side_by_side_cannot_share_a_window():
    places = uniform(400)
    with refused("side by side"):
        run("ripleyk", INPUT=points(places, plot=places[:, 0] // 25), REPLICATE_FIELD="plot", EXTENT=SQUARE)


def test_round_plots_in_guessed_rectangles_are_not_clustered():
    places = uniform(2500)
    places = places[np.hypot(*(places - 50).T) < 50]
    job = {"INPUT": points(places, plot=np.arange(len(places)) % 30), "REPLICATE_FIELD": "plot", "SIMULATIONS": 199,
           "STEPS": 10}
    assert run("ripleyk", **job)["VERDICT"] == "unreliable"
    assert run("ripleyk", **job, WINDOW_ESTIMATE=1)["VERDICT"] == "not significant"


def test_censuses_of_one_stand_are_not_compared_as_independent():
    census = np.arange(16).repeat(59)
    places = np.vstack([uniform(60, 1 + one // 4)[np.arange(60) != one] for one in range(16)])
    trees = points(places, id=census, site=census // 4, arm=census // 8)
    run("ripleyk", INPUT=trees, REPLICATE_FIELD="id", EXTENT=SQUARE, STEPS=10, OUTPUT="curves.csv")
    job = {"INPUT": "curves.csv", "DESIGN": trees, "DESIGN_ID_FIELD": "id", "GROUP_FIELD": "arm", "SIMULATIONS": 999}
    result = run("comparecurves", **job)
    assert result["VERDICT"] != "significant" and result["CAUTIONS"] == "same-stand"
    assert run("comparecurves", **job, SUBJECT_FIELD="site")["CAUTIONS"] == ""
