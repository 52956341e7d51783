"""Runs split into jobs, and combined."""

from pathlib import Path

import pytest
from pytest import approx

from helpers import TREES, read_csv, refused, run, shell, table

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
    stored = str(Path(__file__).parent / "reference/simulations_format_1.csv")
    combined = run("combinesimulations", INPUTS=[stored, job(4, 2)])
    assert combined.column("hi") == run("mfunction", **M, SIMULATIONS=5).column("hi")


def test_through_qgis_process():
    for first in (1, 11):
        assert shell("mfunction", **M, FIRST_SIMULATION=first, SIMULATIONS=10, OUTPUT="m.csv",
                     OUTPUT_SIMULATIONS=f"{first}.csv").returncode == 0
    done = shell("combinesimulations", INPUTS=["1.csv", "11.csv"], OUTPUT="all.csv")
    assert "20 simulations of random location" in done.stdout and len(read_csv("all.csv")) == 10
