"""Figures, columns and reports that explain themselves."""

import html
import re
import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from qgis.PyQt.QtGui import QImage

from helpers import PLOT, QUADRATS, ROOT, SQUARE, TREES, algorithm, clustered, points, read_csv, run, shell, uniform
from jobs import algorithm_names, small_inputs, small_job

CHORLEY = {"INPUT": str(ROOT / "examples/chorley_cases.csv"), "TYPE_FIELD": "cancer",
           "WINDOW": str(ROOT / "examples/chorley_district.csv")}


def words_of(types, **settings):
    kinds = [f"kind {i % types:03}" for i in range(20 * types)]
    run("ripleyk", INPUT=points(np.vstack([clustered(2, 10), uniform(20 * types)])[:20 * types], kind=sorted(kinds)),
        TYPE_FIELD="kind", EXTENT=SQUARE, STEPS=10, SIMULATIONS=39, OUTPUT_PLOT="k.svg", **settings)
    return [text.strip() for text in ElementTree.parse("k.svg").getroot().itertext()]


def test_many_curves_get_an_overview_and_a_word_on_those_left_out():
    words = words_of(36, PLOT_TITLE="<Trees & co>")
    assert {f"kind {i:03}" for i in range(36)} | {"All 36 curves, the strongest first", "<Trees & co>"} <= set(words)
    assert "Of the 36 curves, 24 are drawn" in " ".join(words) and not any("…" in word for word in words)


def test_all_pairs_make_a_whole_matrix():
    words = words_of(6, NEIGHBOR_TYPE="*")
    assert "Which types attract?" in words and [words.count(f"kind {i:03}") for i in range(6)] == [2] * 6
    assert sum(" around " in word for word in words) == 6


def test_size_and_resolution():
    run("ripleyk", INPUT=TREES, TYPE_FIELD="species", OUTPUT_PLOT="k.png", PLOT_WIDTH=127, PLOT_HEIGHT=254,
        PLOT_DPI=100)
    assert (QImage("k.png").width(), QImage("k.png").height()) == approx((500, 1000), abs=2)


@pytest.mark.parametrize("name", [name for name in algorithm_names() if name != "kernelintensity"])
def test_every_column_has_a_comment(name):
    tool = algorithm(name)
    result = run(name, **small_job(name, small_inputs()), OUTPUT_SIMULATIONS="memory:")
    fields = [field for sink in tool.destinationParameterDefinitions() if sink.type() == "sink"
              for field in result.layer(sink.name()).fields()]
    assert {field.name() for field in fields if not field.comment()} <= {"kind", "size", "id", "x", "y"}


def test_the_command_in_a_report_repeats_the_run():
    trees = shutil.copy(TREES, "l'arbre $1.csv")
    run("ripleyk", INPUT=trees, WINDOW=PLOT, STEPS=3, SIMULATIONS=9, SEED=None, OUTPUT="k.csv",
        OUTPUT_HTML_FILE="k.html")
    page = Path("k.html").read_text()
    assert page.count("A global test looks at all") == 1 and "following Ripley (1977)" in page
    words = shlex.split(html.unescape(re.search("<pre>(.*)</pre>", page)[1]))
    assert words[:4] == ["qgis_process", "run", "semis:ripleyk", "--"]
    shell("ripleyk", **dict(word.split("=", 1) for word in words[4:]) | {"OUTPUT": "again.csv"})
    assert read_csv("again.csv") == read_csv("k.csv")


def test_the_quotients_of_one_type_are_mapped():
    result = run("concentration", INPUT=TREES, TYPE_FIELD="species", ZONES=QUADRATS, QUOTIENT_TYPE="oak")
    mapped = dict(zip(result.column("zone", "OUTPUT_ZONES"), result.column("quotient", "OUTPUT_ZONES")))
    cells = zip(*(result.column(name, "OUTPUT_CELLS") for name in ("type", "zone", "quotient")))
    listed = {zone: quotient for kind, zone, quotient in cells if kind == "oak" and quotient is not None}
    assert len(listed) == 27 and {zone: mapped[zone] for zone in listed} == approx(listed)


def figure_words(name, **job):
    result = run(name, **job, SIMULATIONS=199, OUTPUT_PLOT="figure.svg")
    return result, list(ElementTree.parse("figure.svg").getroot().itertext())


def test_mirrored_curves_stay_in_the_tables_alone():
    result, words = figure_words("dfunction", **CHORLEY)
    assert set(result.column("reference")) == {"larynx", "lung"} and "lung against" not in result.log + "".join(words)
    words = figure_words("directionalk", INPUT=TREES, WINDOW=PLOT)[1]
    assert [word for word in words if "earings" in word] == ["Bearings 0° to 90° and opposite",
                                                             "Bearings 90° to 180° and opposite"]


def test_numbers_come_in_units_that_suit_them():
    result, words = figure_words("dfunction", **CHORLEY)
    assert "up to 5.3 km" in result.log and "315 km²" in result.log and {"Distance r (km)", "D(r) (km²)"} <= set(words)


def test_a_curve_is_drawn_against_what_the_test_compares_it_with():
    places = clustered(10, 20)
    words = figure_words("markcorrelation", INPUT=points(places, size=places[:, 0]), MARK_FIELD="size")[1]
    assert "Mean of the simulations" in words and "Expected without structure" not in words


def test_the_members_of_a_cluster_are_named_and_mapped():
    result = run("scanclusters", INPUT=str(ROOT / "examples/sids_counties.csv"), CASES_FIELD="deaths",
                 POPULATION_FIELD="births", LABEL_FIELD="county", SIMULATIONS=999)
    members = list(zip(*(result.column(name, "OUTPUT_MEMBERS") for name in ("cluster", "county", "deaths"))))
    assert len(members) == 100 and [county for cluster, county, _ in members if cluster == 2] == ["Anson"]
    assert sum(float(deaths) for cluster, _, deaths in members if cluster == 1) == result.column("obs")[0]
    assert "in Anson: 15 where 3.17 are expected, a relative risk of 4.81" in result.log


def test_a_zone_of_one_tree_does_not_set_the_sample_size():
    job = {"INPUT": TREES, "TYPE_FIELD": "species", "ZONES": QUADRATS}
    assert "by chao1 or shannon_u" in run("diversitypartition", **job).warnings
    assert max(filter(None, run("diversitypartition", **job, SAMPLE_SIZE=0).column("rarefied"))) > 1.9
