"""The example models and the tutorial, through qgis_process."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorFileWriter, QgsVectorLayer

from helpers import PLOT, ROOT, TREES, box, clustered, lines, points, polygons, raster, read_csv, shell, uniform


def model(name, outputs, **parameters):
    done = shell(str(ROOT / f"examples/models/{name}.model3"), **parameters, **outputs)
    assert done.returncode == 0, done.stderr
    return done.stdout


def saved(layer, path):
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, layer.transformContext(),
                                              QgsVectorFileWriter.SaveVectorOptions())
    return path


def test_forest_plot():
    log = model("forest_plot", {"test:species": "tests.csv", "intensity:surface": "surface.tif",
                                "map:clusters": "clusters.gpkg"}, trees=TREES, plot=PLOT, species="species")
    assert [float(row["p_value"]) < 0.05 for row in read_csv("tests.csv")] == [True, True]
    verdicts = [tree["verdict"] for tree in QgsVectorLayer("clusters.gpkg").getFeatures()]
    assert len(verdicts) == 1245 and "significant" in verdicts
    assert re.search(r"Bandwidth: (.*)", log)[1] == re.search(r"Distance: (.*)", log)[1]


def test_compare_plots():
    model("compare_plots", {"compare:means": "means.csv", "compare:report": "groups.html"},
          points=ROOT / "examples/pyramidal_neurons.csv", replicate="subject", group="group",
          window=saved(polygons([box(0, 0, 1, 1)]), "image.gpkg"))
    assert len({row["group"] for row in read_csv("means.csv")}) == 3
    assert "The groups differ" in Path("groups.html").read_text()


def test_shops_and_population():
    origin, crs = (5e5, 5e6), "EPSG:32631"
    model("shops_and_population", {"m:curve": "m.csv", "m:report": "m.html"}, residents="people",
          shops=saved(points(clustered(4, 15) + origin, crs), "shops.gpkg"),
          population=saved(points(uniform(500, 3) + origin, crs, people=np.arange(500) % 40 + 1), "people.gpkg"))
    assert "Cases more concentrated" in Path("m.html").read_text() and float(read_csv("m.csv")[20]["obs"]) > 2


def test_shops_along_streets():
    """The streets cross without a shared vertex, and the bakers keep to the middle of one."""
    origin, crs = np.array([5e5, 5e6]), "EPSG:32631"
    streets = [np.array([(at, -5), (at, 105)])[:, ::way] + origin for at in range(0, 101, 20) for way in (1, -1)]
    places = np.r_[uniform(150), uniform(30, 2) / 10 + 45]
    places[:, 0] = (places[:, 0] / 20).round() * 20
    log = model("shops_along_streets", {"k:curve": "k.csv", "m:trades": "m.csv"}, trade="trade",
                shops=saved(points(places + origin, crs, trade=["other"] * 150 + ["baker"] * 30), "shops.gpkg"),
                streets=saved(lines(streets, crs), "streets.gpkg"))
    assert "the shortest path along the network" in log and "disconnected" not in log
    assert {row["reference"]: row["verdict"] for row in read_csv("m.csv")}["baker"] == "significant"


def test_clustering_beyond_covariates():
    log = model("clustering_beyond_covariates", {"fit:coefficients": "terms.csv", "k:curve": "k.csv",
                                                 "k:report": "k.html"},
                trees=saved(points(clustered(30, 10)), "trees.gpkg"),
                plot=saved(polygons([box(0, 0, 100, 100)]), "plot.gpkg"),
                covariates=raster("east.tif", np.arange(20.0)[None]))
    assert [row["term"] for row in read_csv("terms.csv")] == ["intercept", "east"]
    assert "Clustered" in log and "follow the intensity" in log


@pytest.mark.parametrize("page", ["tutorial-commands", "tutorial-economist", "tutorial-epidemiologist", "time"])
def test_the_tutorials_print_what_they_say(page):
    for folder in ("scripts", "examples"):
        Path(folder).symlink_to(ROOT / folder)
    steps = re.findall(r"```sh\n(.*?)```\n\n((?:> .*?\n)*)", (ROOT / f"docs/{page}.md").read_text(), re.S)
    assert steps
    for command, quoted in steps:
        printed = subprocess.run(["bash", "-ec", command], capture_output=True, text=True, check=True).stdout
        assert " ".join(line[2:] for line in quoted.splitlines()) in printed
