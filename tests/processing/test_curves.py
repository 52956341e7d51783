"""K and M through the registry: their tables, null models, figures and reports."""

import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from helpers import PLOT, SQUARE, TREES, clustered, distances, points, reference, refused, run, uniform

URKIOLA = {"INPUT": TREES, "WINDOW": PLOT, "TYPE_FIELD": "species", "DISTANCES": "2.003,7.003,20.003"}


def test_k_matches_spatstat_for_every_pair_of_types():
    result = run("ripleyk", **URKIOLA, NEIGHBOR_TYPE="*", FUNCTION=1)
    assert result.column("reference")[::3] == ["birch", "birch", "oak", "oak"]
    assert result.column("neighbor")[::3] == ["birch", "oak", "birch", "oak"]
    assert result.column("obs")[6:] == approx(reference("k_cross") + reference("k"), rel=1e-7)
    assert result.column("lo") == [None] * 12
    assert (result["POINT_COUNT"], result["AREA"]) == (1245, approx(18967.01))


@pytest.mark.parametrize("form, express", enumerate([lambda k, r: np.sqrt(k / np.pi) - r, lambda k, r: k,
                                                     lambda k, r: np.sqrt(k / np.pi), lambda k, r: k / np.pi / r**2]))
def test_forms_of_k(form, express):
    result = run("ripleyk", **URKIOLA, REFERENCE_TYPE="oak", FUNCTION=form)
    radii = np.array(result.column("r"))
    assert result.column("obs") == approx(express(np.array(reference("k")), radii), rel=1e-6)
    assert result.column("theo") == approx(express(np.pi * radii**2, radii))


def test_benchmark_without_correction_is_the_uncorrected_mean():
    result = run("ripleyk", INPUT=points(uniform(9)), EXTENT=SQUARE, DISTANCES="30", FUNCTION=1, CORRECTION=4)
    assert result.column("theo") == approx([900 * (np.pi - 8 * 0.3 / 3 + 0.09 / 2)])


def test_weighted_m_matches_its_definition():
    places, weights, is_a = uniform(120), np.arange(120) % 7 + 1.0, np.arange(120) % 3 == 0
    near = distances(places) <= 25
    expected = ((near @ (weights * is_a) / (near @ weights))[is_a].sum()
                / ((weights[is_a].sum() - weights) / (weights.sum() - weights))[is_a].sum())
    data = points(places, kind=np.where(is_a, "a", "b"), size=weights)
    result = run("mfunction", INPUT=data, TYPE_FIELD="kind", REFERENCE_TYPE="a", WEIGHT_FIELD="size", DISTANCES="25")
    assert (result.column("obs"), result.column("theo")) == (approx([expected]), [1])


def test_report_opens_with_the_verdict_and_never_says_random():
    run("ripleyk", INPUT=points(clustered(15, 10) + (5e5, 5e6), "EPSG:32631"), SIMULATIONS=199,
        OUTPUT_HTML_FILE="a.html")
    page = Path("a.html").read_text()
    assert re.search(r'</h1>\s*<p class="verdict">Clustered from [\d.]+ to [\d.]+ m( \(as far as was tested\))?, '
                     r"with [\d.]+ times as many neighbours within [\d.]+ m "
                     r"\(global test, p = 0.005, 199 simulations of random positions\)", page)
    assert all(part in page for part in ["Distance r (m)", "Global envelope", "No window was given", "What to cite"])
    assert not re.search("src=|href=", page)
    calm = run("ripleyk", INPUT=points(uniform(80)), EXTENT=SQUARE, SIMULATIONS=199)
    assert calm["P_VALUE"] > 0.05 and "No significant departure" in calm.log


def test_a_verdict_claims_no_more_than_was_tested():
    data = {"INPUT": points(uniform(80)), "EXTENT": SQUARE}
    assert run("ripleyk", INPUT=points(clustered(15, 10)), EXTENT=SQUARE, SIMULATIONS=9)["VERDICT"] == "borderline"
    border = run("ripleyk", **data, SIMULATIONS=99, CORRECTION=3, DISTANCES="5,60")
    assert "up to 5 (" in border.log and "left out of the tests" in border.warnings


def test_figure_follows_its_extension():
    for name in ["a.svg", "a.png", "a.pdf"]:
        run("ripleyk", **URKIOLA, SIMULATIONS=39, OUTPUT_PLOT=name)
    assert {"birch", "oak", "Observed", "Expected without structure"} <= set(
        ElementTree.parse("a.svg").getroot().itertext())
    assert Path("a.png").read_bytes()[1:4] == b"PNG" and Path("a.pdf").read_bytes()[:4] == b"%PDF"
    with refused("must end in"):
        run("ripleyk", **URKIOLA, OUTPUT_PLOT="a.bmp")


@pytest.mark.parametrize("name, null", [("ripleyk", 0), ("ripleyk", 1), ("ripleyk", 2),
                                        ("mfunction", 0), ("mfunction", 1), ("mfunction", 2)])
def test_every_null_model_sees_attraction(name, null):
    data = points(np.vstack([clustered(8, 12), uniform(100, 5)]), kind=["a", "b"] * 48 + ["c"] * 100)
    result = run(name, INPUT=data, EXTENT=SQUARE, TYPE_FIELD="kind", REFERENCE_TYPE="a", NEIGHBOR_TYPE="b",
                 NULL_MODEL=null, SIMULATIONS=199, DISTANCES="3:12:3")
    assert result["P_VALUE"] == 0.005 and result.column("departure")[0] == 1
    assert ("Attraction" in result.log or "earer each other" in result.log) == (null == 2)


def test_random_sites_explain_a_grid():
    sites = np.array([(x, y) for x in range(5, 100, 10) for y in range(5, 100, 10)], float)
    for sharing, capacity in [(False, "presences"), (True, "counts")]:
        data = {"INPUT": points(sites[np.random.RandomState(1).choice(100, 50, sharing)]), "EXTENT": SQUARE}
        on_sites = run("ripleyk", **data, SIMULATIONS=199, NULL_MODEL=3, SITES=points(sites))
        assert run("ripleyk", **data, SIMULATIONS=199, COORDINATE_STEP=0)["P_VALUE"] < 0.05 < on_sites["P_VALUE"]
        assert capacity in on_sites.log


@pytest.mark.parametrize("settings, reason", [
    ({"CORRECTION": 5}, "rectangle"), ({"NULL_MODEL": 2}, "two types"), ({"NULL_MODEL": 3}, "SITES"),
    ({"NULL_MODEL": 1, "TYPE_FIELD": None}, "only one"), ({"SIGNIFICANCE": 5}, "between 0 and 1"),
    ({"TYPE_FIELD": None, "REFERENCE_TYPE": "oak"}, "needs a TYPE_FIELD"), ({"DISTANCES": "5,ten"}, "ten"),
    ({"TYPE_FIELD": "kind"}, "no field “kind”.*species"), ({"WINDOW": None, "EXTENT": "0,0,0,9"}, "window is empty"),
    ({"EXTENT": SQUARE}, "only one of")])
def test_what_cannot_apply_is_refused_with_the_reason(settings, reason):
    with refused(reason):
        run("ripleyk", **{**URKIOLA, "SIMULATIONS": 9, **settings})


def test_a_drawn_seed_repeats_the_run():
    first = run("ripleyk", **URKIOLA, SIMULATIONS=9, SEED=None)
    assert run("ripleyk", **URKIOLA, SIMULATIONS=9, SEED=first["USED_SEED"]).column("lo") == first.column("lo")
    assert "too few" in first.warnings


def test_row_order_changes_no_simulation():
    places, kinds = uniform(60), ["a", "b", "c"] * 20
    bounds = [run("mfunction", INPUT=points(places[::step], kind=kinds[::step]), TYPE_FIELD="kind",
                  SIMULATIONS=19).column("hi") for step in (1, -1)]
    assert bounds[0] == bounds[1]
