"""Includes point one way, as docs/architecture.md draws them."""

import re

import pytest

from helpers import ROOT

# A folder may include those of earlier layers, and none of its own layer but itself.
LAYERS = [["core/support"], ["core/pattern", "core/text"], ["core/simd"], ["core/geometry"], ["core/pairs"],
          ["core/space", "core/intensity"], ["core/simulation", "core/network"], ["core/inference"], ["core/functions"],
          ["core/fitting", "core/zonal", "core/time"], ["core/scan"],
          ["processing/support"], ["processing/storage"], ["processing/framework"], ["processing/projection"],
          ["processing/results"], ["processing/figure"],
          ["processing/input", "processing/output"], ["processing/analysis"],
          ["processing/algorithms", "processing/widgets", "processing/desktop"],
          ["processing"], ["plugin"]]
DEPTH = {folder: depth for depth, layer in enumerate(LAYERS) for folder in layer}


def layer_of(folder):
    return "/".join(folder.split("/")[:2])


def faults_in(folder, text):
    folder = layer_of(folder)
    for name in map(layer_of, re.findall(r'^#include "(.*)/\w+\.\w+"', text, re.M)):
        if name != folder and DEPTH[name] >= DEPTH[folder]:
            yield name
    if folder.startswith("core"):
        yield from re.findall(r"^#include <(Q\w+|qgs\w+)", text, re.M)


def test_no_include_points_the_wrong_way():
    files = [path for top in ("core", "processing", "plugin") for path in (ROOT / top).rglob("*")
             if path.suffix in (".h", ".cpp")]
    assert len(files) > 200
    assert [(path.name, fault) for path in files for fault in faults_in(str(path.parent.relative_to(ROOT)),
                                                                        path.read_text())] == []


@pytest.mark.parametrize("folder, line", [("core/simd", '"core/pairs/point_grid.h"'), ("core/text", "<QString>"),
                                          ("processing/output", '"processing/input/table/labels.h"')])
def test_a_wrong_include_is_seen(folder, line):
    assert list(faults_in(folder, f"#include {line}\n"))


def test_parameters_are_named_by_their_constants():
    """A misspelt constant does not compile, where a misspelt text would read as an empty parameter."""
    table = ROOT / "processing/support/parameters.h"
    ids = set(re.findall(r'"(\w+)"', table.read_text()))
    lines = [line for path in (ROOT / "processing").rglob("*") if path.suffix in (".h", ".cpp") and path != table
             for line in path.read_text().splitlines() if not re.search(r"setNumber|[rR]esult\(", line)]
    assert len(ids) > 100 and [line for line in lines if ids & set(re.findall(r'"(\w+)"', line))] == []
