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

from helpers import PLOT, QUADRATS, SQUARE, TREES, algorithm, clustered, points, read_csv, run, shell, uniform
from jobs import algorithm_names, small_inputs, small_job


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
    assert sum(" around " in word for word in words_of(6, NEIGHBOR_TYPE="*")) == 30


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
    assert page.count("A global test looks at all") == 1 and "The methods follow Ripley (1977)" in page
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
