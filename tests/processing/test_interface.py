"""What models and scripts rely on, against interface.txt.

With SEMIS_UPDATE=1 that file is rewritten, but never so as to drop or change a name.
"""

import os
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsProcessingToolboxProxyModel

from helpers import ROOT, SQUARE, box, clustered, lines, points, polygons, raster, run, table, compat

LISTING = Path(__file__).with_name("interface.txt")


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("semis")
    return sorted(provider.algorithms(), key=lambda tool: tool.name())


def columns_of(tool):
    """The columns that each table adds to those of its input, from a real run."""
    kinds = list("abcd" * 25 if tool.name() == "colocation" else "ab" * 50)
    settings = {"INPUT": points(clustered(10, 10), kind=kinds, size=np.arange(100)), "EXTENT": SQUARE,
                "TYPE_FIELD": "kind", "MARK_FIELD": "size", "VALUE_FIELD": "size", "NEIGHBORHOOD": 3,
                "ZONES": polygons([box(0, 0, 50, 100), box(50, 0, 100, 100)]),
                "INPUTS": [table(simulation=[0], r=[1], value=[1])],
                "COVARIATES": [raster("east.tif", np.arange(9.0)[None])], "OUTPUT_SIMULATIONS": "memory:",
                "CLASS_RASTER": raster("soil.tif", np.array([[1.0, 2.0]])), "SOURCES": points([(40, 60)])}
    settings |= {"kernelintensity": {"OUTPUT": "k.tif"}, "spacetimek": {"TIME_FIELD": "size"},
                 "networkintensity": {"NETWORK": lines([[(0, 50), (100, 50)]])},
                 "comparecurves": {"INPUT": table(replicate=range(8), arm=[0, 1] * 4, r=[1] * 8, obs=range(8)),
                                   "GROUP_FIELD": "arm"}}.get(tool.name(), {})
    result = run(tool.name(), **settings)
    return {sink.name(): [field for field in result.layer(sink.name()).fields() if field.name() not in ("kind", "size")]
            for sink in tool.destinationParameterDefinitions() if sink.type() == "sink"}


def is_optional(parameter):
    return bool(parameter.flags() & compat.OPTIONAL)


def listing():
    """Lists that may only grow at their ends."""
    facts = {}
    for tool in algorithms():
        parameters = tool.parameterDefinitions()
        facts[f"{tool.name()} parameters"] = [
            f"{item.name()}:{item.type()}" + "?" * is_optional(item)
            + ("" if item.defaultValue() is None else f"={item.defaultValue()}") for item in parameters]
        facts[f"{tool.name()} outputs"] = [output.name() for output in tool.outputDefinitions()]
        facts |= {f"{tool.name()} choices {item.name()}": item.options()
                  for item in parameters if item.type() == "enum"}
        facts |= {f"{tool.name()} columns {name}": [f"{field.name()}:{field.typeName()}" for field in fields]
                  for name, fields in columns_of(tool).items()}
    return facts


def assert_current(path, text):
    if os.environ.get("SEMIS_UPDATE"):
        path.write_text(text)
    assert path.read_text() == text, f"{path.name} is out of date: run this test with SEMIS_UPDATE=1"


def test_no_name_is_removed_or_changed():
    facts = listing()
    for line in LISTING.read_text().splitlines():
        key, *released = line.split(" | ")
        if key.endswith((" parameters", " outputs")):
            assert [item for item in facts.get(key, []) if item in released] == released, key
            required = [item for item in facts[key] if ":" in item and "?" not in item and "=" not in item]
            assert set(required) <= set(released), key
        else:
            assert facts.get(key, [])[:len(released)] == released, key
    assert_current(LISTING, "".join(" | ".join([key, *items]) + "\n" for key, items in facts.items()))


def test_every_algorithm_has_its_help_and_its_icon():
    for tool in algorithms():
        assert all(len(part) > 50 for part in tool.shortHelpString().split("\n")), tool.name()
        assert Path(ROOT / "icons" / Path(tool.svgIconPath()).name).exists()


@pytest.mark.parametrize("word, name", [("Ripley", "ripleyk"), ("cluster", "ktest"), ("Shannon", "diversitypartition"),
                                        ("agglomeration", "mfunction"), ("Moran", "spatialautocorrelation"),
                                        ("heatmap", "kernelintensity"), ("hot spot", "localk"),
                                        ("nearest neighbour", "clarkevans"), ("nearest neighbor", "clarkevans"),
                                        ("street", "ripleyk"), ("network", "mfunction"),
                                        ("biodiversity", "diversitypartition"), ("location quotient", "concentration")])
def test_the_toolbox_search_finds_the_tool(word, name):
    toolbox = QgsProcessingToolboxProxyModel()
    toolbox.setFilterString(word)

    def ids(parent):
        for row in range(toolbox.rowCount(parent)):
            yield toolbox.index(row, 0, parent).data(toolbox.toolboxModel().RoleAlgorithmId)
            yield from ids(toolbox.index(row, 0, parent))

    assert f"semis:{name}" in ids(toolbox.index(-1, -1))
