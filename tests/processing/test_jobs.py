"""Runs split into jobs, and combined."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from helpers import (SQUARE, TREES, Refusal, algorithm, clustered, lines, points, polygons, read_csv, refused, run,
                     shell, table, uniform)
from jobs import algorithm_names
from null_data import HOLED

STORED = Path(__file__).parent / "reference"
M = {"INPUT": TREES, "TYPE_FIELD": "species", "DISTANCES": "0.01,2:20:6", "SEED": 7}


def job(first, count, suffix="csv", **settings):
    return run("mfunction", **{**M, **settings}, FIRST_SIMULATION=first, SIMULATIONS=count,
               OUTPUT_SIMULATIONS=f"{first}_{count}.{suffix}")["OUTPUT_SIMULATIONS"]


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "geojson"])
def test_jobs_and_threads_give_the_table_of_a_whole_run(suffix):
    for name, settings in [("whole", {"THREADS": 1}), ("threads", {"THREADS": 2})]:
        run("mfunction", **M, **settings, SIMULATIONS=39, OUTPUT=f"{name}.csv", OUTPUT_SUMMARY=f"{name}_tests.csv")
    run("combinesimulations", INPUTS=[job(21, 19, suffix), job(1, 20, suffix, THREADS=1)], OUTPUT="jobs.csv",
        OUTPUT_SUMMARY="jobs_tests.csv")
    for ending in [".csv", "_tests.csv"]:
        assert read_csv("whole" + ending) == read_csv("threads" + ending) == read_csv("jobs" + ending)


def stand():
    """Three types, two of them clustered, with some points entered twice and an empty strip in the east."""
    places = np.vstack([clustered(6, 8, 3), clustered(6, 8, 3, 5), uniform(48, 9)]) * (0.55, 1)
    rows = np.r_[np.arange(144), 0:144:12]
    return points(places[rows], kind=np.repeat(list("abc"), 48)[rows], size=1 + rows % 7)


def split_runs(name):
    """Each null model, for every type and between two, in a rectangle and in another window."""
    tool = algorithm(name)
    null = tool.parameterDefinition("NULL_MODEL")
    job = {"INPUT": stand(), "TYPE_FIELD": "kind", "MARK_FIELD": "size", "MAX_DISTANCE": 9, "STEPS": 3, "SECTORS": 2,
           "RADII": "3", "NULL_RADII": "3", "NULL_BANDWIDTH": 20, "NULL_RADIUS_FIELD": "size", "SIGNIFICANCE": 0.4}
    pair = {"REFERENCE_TYPE": "a", "NEIGHBOR_TYPE": "b"}
    for choice in range(len(null.options()) if null else 1):
        yield job | {"NULL_MODEL": choice, "EXTENT": SQUARE}
        yield job | {"NULL_MODEL": choice, "WINDOW": polygons([HOLED])} | pair
    yield job | pair | {"CASE_CONTROL": True}
    if tool.parameterDefinition("NETWORK"):
        streets = lines([[(x, y) for x in range(0, 101, 20)] for y in range(0, 101, 20)]
                        + [[(x, y) for y in range(0, 101, 20)] for x in range(0, 101, 20)])
        yield job | {"NETWORK": streets, "NEIGHBOR_TYPE": "*", "NULL_MODEL": null and null.defaultValueForGui()}


SPLITTABLE = [name for name in algorithm_names() if f"{name} columns OUTPUT_SIMULATIONS" in
              Path(__file__).with_name("interface.txt").read_text() and name != "combinesimulations"]


@pytest.mark.parametrize("name", SPLITTABLE)
def test_jobs_say_what_the_whole_run_says(name):
    compared = 0
    for settings in split_runs(name):
        try:
            whole = run(name, **settings, SIMULATIONS=15)
        except Refusal:
            continue
        parts = [run(name, **settings, FIRST_SIMULATION=first, SIMULATIONS=count,
                     OUTPUT_SIMULATIONS=f"{first}.csv")["OUTPUT_SIMULATIONS"] for first, count in ((10, 6), (1, 9))]
        combined = run("combinesimulations", INPUTS=parts, SIGNIFICANCE=0.4)
        for output in ("VERDICT", "P_VERDICT", "CAUTIONS", "P_VALUE", "USED_SIMULATIONS"):
            assert combined[output] == whole[output], (output, settings)
        for output in ("OUTPUT", "OUTPUT_SUMMARY"):
            columns = whole.layer(output).fields().names()
            assert combined.layer(output).fields().names() == columns
            for column in columns:
                assert combined.column(column, output) == approx(whole.column(column, output), rel=1e-11), column
        sentences = [line for line in combined.log.splitlines() if "p = " in line or "Caution" in line]
        assert sentences and set(sentences) <= set(whole.log.splitlines())
        compared += 1
    assert compared >= 2


def test_missing_and_repeated_simulations_are_named():
    with refused("missing or incomplete: 6 to 10, 16 to 20"):
        run("combinesimulations", INPUTS=[job(1, 5), job(11, 5)], EXPECTED_SIMULATIONS=20)
    with refused("repeated: 4 to 5"):
        run("combinesimulations", INPUTS=[job(1, 5), job(4, 5)])
    cut = Path(job(1, 6))
    cut.write_text("".join(cut.read_text().splitlines(True)[:-2]))
    with refused("incomplete: 6"):
        run("combinesimulations", INPUTS=[str(cut)])


@pytest.mark.parametrize("change", [{"SEED": 8}, {"NULL_MODEL": 1}, {"DISTANCES": "3"}, {"REFERENCE_TYPE": "oak"}])
def test_different_runs_are_refused(change):
    with refused("different runs"):
        run("combinesimulations", INPUTS=[job(1, 5), job(6, 5, **change)])


def test_three_columns_are_enough():
    curves = table(simulation=[0, 1, 2, 3], r=[1] * 4, value=[9, 1, 2, 3])
    assert run("combinesimulations", INPUTS=[curves])["P_MAD"] == approx(0.25)


def test_a_stored_table_of_format_1_still_combines():
    combined = run("combinesimulations", INPUTS=[str(STORED / "simulations_format_1.csv"), job(4, 2)])
    assert combined["CAUTIONS"] == "older-table"
    assert combined.column("hi") == run("mfunction", **M, SIMULATIONS=5).column("hi")


def test_format_1_says_what_it_cannot_know():
    """Release 0.2.0 wrote this table, of M between two types."""
    combined = run("combinesimulations", INPUTS=[str(STORED / "link_format_1.csv")], SIGNIFICANCE=0.4)
    assert (combined["VERDICT"], combined["CAUTIONS"]) == ("unreliable", "older-table,older-link-test")
    assert "Run the jobs again" in combined.log


def test_a_stored_table_of_format_2_still_combines():
    combined = run("combinesimulations", INPUTS=[str(STORED / "link_format_2.csv")], SIGNIFICANCE=0.4)
    whole = run("mfunction", INPUT=stand(), TYPE_FIELD="kind", REFERENCE_TYPE="a", NEIGHBOR_TYPE="b", NULL_MODEL=3,
                DISTANCES="5,9", SIMULATIONS=15, SIGNIFICANCE=0.4)
    assert combined["P_VERDICT"] == whole["P_VERDICT"] > combined["P_VALUE"] == whole["P_VALUE"]


def test_a_table_that_lost_its_checks_is_refused():
    rows = [line.rsplit(",", 4)[0] for line in (STORED / "link_format_2.csv").read_text().splitlines()]
    Path("cut.csv").write_text("\n".join(rows) + "\n")
    with refused("lost some of the columns"):
        run("combinesimulations", INPUTS=["cut.csv"])


def test_through_qgis_process():
    for first in (1, 11):
        assert shell("mfunction", **M, FIRST_SIMULATION=first, SIMULATIONS=10, OUTPUT="m.csv",
                     OUTPUT_SIMULATIONS=f"{first}.csv").returncode == 0
    done = shell("combinesimulations", INPUTS=["1.csv", "11.csv"], OUTPUT="all.csv")
    assert "20 simulations of random location" in done.stdout and len(read_csv("all.csv")) == 10
