"""What must hold on every release of QGIS, and what later ones add."""

import json
import re
import subprocess
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition

from helpers import ROOT, SQUARE, TREES, compat, points, run, uniform
from jobs import algorithm_names, small_inputs, small_job

SEEDED = Path(__file__).with_name("reference") / "seeded.json"


def numbers_of(name, inputs):
    result = run(name, **small_job(name, inputs) | {"SIMULATIONS": 19},
                 **({"OUTPUT": "surface.tif"} if name == "kernelintensity" else {}))
    found = [value for _, value in sorted(result.items()) if isinstance(value, (int, float))]
    if name != "kernelintensity":
        found += [cell for row in list(result.layer().getFeatures())[:3] for cell in row.attributes()
                  if isinstance(cell, float)]
    return found + (result.points().sum(0).tolist() if name.startswith("simulate") else [])


def test_a_seed_gives_the_numbers_that_it_gave_on_another_system(updating):
    inputs = small_inputs()
    found = {name: numbers_of(name, inputs) for name in algorithm_names()}
    stored = json.loads(SEEDED.read_text())
    if updating:
        stored = found
        SEEDED.write_text("{\n" + ",\n".join(f'"{name}": {json.dumps(row)}' for name, row in found.items()) + "\n}\n")
    assert found == {name: approx(row, rel=1e-9, abs=1e-12) for name, row in stored.items()}


def test_a_job_combines_with_one_from_another_system(updating):
    job = {"INPUT": points(uniform(60).round(4)), "EXTENT": SQUARE, "DISTANCES": "10,20", "SEED": 3, "SIMULATIONS": 5}
    first = str(SEEDED.with_name("first_job.csv"))
    if updating:
        run("ripleyk", **job, OUTPUT_SIMULATIONS=first)
    run("ripleyk", **job, FIRST_SIMULATION=6, OUTPUT_SIMULATIONS="second.csv")
    combined = run("combinesimulations", INPUTS=[first, "second.csv"])
    assert combined.column("sim_mean") == approx(run("ripleyk", **job | {"SIMULATIONS": 10}).column("sim_mean"))


def test_only_the_compatibility_files_test_a_version():
    files = [path for folder in ("core", "processing", "plugin") for path in (ROOT / folder).rglob("*")]
    testing = {path.name for path in files
               if path.suffix in (".h", ".cpp", ".py") and re.search("VERSION_INT|QT_VERSION", path.read_text())}
    assert testing == {"qgis_compat.h", "compat.py"}


@pytest.mark.skipif(not compat.HAS_SOURCE_FILTER, reason="needs QGIS 3.32")
def test_a_filter_on_the_source_is_kept():
    oaks = QgsProcessingFeatureSourceDefinition(TREES, filterExpression="species = 'oak'")
    assert run("ripleyk", INPUT=oaks)["POINT_COUNT"] == 359


@pytest.mark.skipif(not compat.READS_JSON, reason="needs QGIS 3.24")
def test_a_job_in_json():
    job = {"INPUT": TREES, "DISTANCES": [2.5, 5], "SETTLE": True, "SEED": 1, "WINDOW": None, "OUTPUT": "k.csv"}
    done = subprocess.run([ROOT / "scripts/semis", "ripleyk", "-"], input=json.dumps({"inputs": job}), text=True,
                          capture_output=True)
    assert json.loads(done.stdout)["results"]["VERDICT"] == "significant"
    assert len(Path("k.csv").read_text().splitlines()) == 3
