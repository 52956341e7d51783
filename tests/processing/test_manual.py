"""Each tool's page is generated from its help, the glossary and a run of its example; SEMIS_UPDATE=1 rewrites them."""

import html
import re
import shlex
import subprocess
from collections import Counter
from functools import cache
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from helpers import PACKAGE, ROOT, algorithm, compat, run
from jobs import algorithm_names
from worked_examples import EXAMPLES

PAGES = ROOT / "docs/tools"
HEADER = ["| parameter | values | meaning |", "| --- | --- | --- |"]


def assert_current(path, text, updating):
    if updating:
        path.write_text(text)
    assert path.read_text() == text, f"{path.name} is out of date: run this test with SEMIS_UPDATE=1"


def row_of(parameter):
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        values = "; ".join(f"{index} {option}" for index, option in enumerate(parameter.options()))
    else:
        kinds = {"sink": "layer", "source": "layer", "fileDestination": "file", "rasterDestination": "raster",
                 "multilayer": "layers", "string": "text", "boolean": "true or false", "crs": "CRS"}
        values = kinds.get(parameter.type(), parameter.type())
        values += ", optional" * bool(parameter.flags() & compat.OPTIONAL)
        values += "" if default is None else f", default {default}"
    if parameter.defaultValueForGui() != default:
        values += f". The dialog starts with {parameter.defaultValueForGui()}."
    meaning = f"{parameter.description().rstrip('?')}. {parameter.help()}".strip().replace("*", "\\*")
    return f"| `{parameter.name()}` | {values} | {meaning} |"


def is_advanced(parameter):
    return bool(parameter.flags() & compat.ADVANCED)


def tools():
    return sorted(QgsApplication.processingRegistry().providerById("semis").algorithms(), key=lambda tool: tool.name())


@cache
def shared_rows():
    """The advanced parameters that four tools or more have alike."""
    uses = Counter((item.name(), row_of(item)) for tool in tools() for item in tool.parameterDefinitions()
                   if is_advanced(item))
    return {name: row for (name, row), count in sorted(uses.items(), key=lambda use: use[1]) if count >= 4}


def located(value):
    if isinstance(value, list):
        return [located(item) for item in value]
    is_file = str(value).endswith((".csv", ".tif"))
    return str((ROOT / "examples" / value).resolve().relative_to(ROOT)) if is_file else value


def command_of(name, job):
    words = [shlex.quote(f"{key}={item}") for key, value in job.items()
             for item in (value if isinstance(value, list) else [value])]
    lines = [f"scripts/semis {name}"]
    for word in words:
        lines += ["   "] * (len(lines[-1]) + len(word) > 100)
        lines[-1] += " " + word
    return " \\\n".join(lines)


def text_in(page, pattern):
    return [html.unescape(text) for text in re.findall(pattern, page, re.S)]


def worked_example(tool, updating):
    """Its lines, the result, and the report."""
    example, name = EXAMPLES[tool.name()], tool.name()
    job = {key: located(value) for key, value in example.parameters.items()} | {"SEED": 1}
    job |= {"OUTPUT": "result.tif" if name == "kernelintensity" else "result.gpkg", "OUTPUT_PLOT": "figure.png",
            "OUTPUT_HTML_FILE": "report.html"}
    job = {key: value for key, value in job.items() if tool.parameterDefinition(key)}
    simulations = tool.parameterDefinition("SIMULATIONS")
    result = run(name, **{"SIMULATIONS": simulations and simulations.defaultValue(), "PLOT_DPI": 96} | job
                 | ({} if name == "kernelintensity" else {"OUTPUT": "memory:"}))
    report = Path("report.html").read_text() if "OUTPUT_HTML_FILE" in job else ""
    said = text_in(report, r'class="verdict">(.*?)</p>')[:2] or re.findall(r".* from chance.*", result.log)
    lines = ["## Example", "", f"{example.question} The data are among the [examples](../../examples/README.md).", "",
             "```sh", command_of(name, job), "```", ""]
    lines += ["\n>\n".join(f"> {sentence}" for sentence in said), ""] if said else []
    if "OUTPUT_PLOT" in job:
        if updating:
            subprocess.run(["pngquant", "--force", "--output", PAGES / f"{name}.png", "32", "figure.png"], check=True)
        assert (PAGES / f"{name}.png").exists()
        lines += [f"![The figure of this example]({name}.png)", ""]
    return [*lines, example.lesson], result, report


def parameters_of(tool):
    inputs = [item for item in tool.parameterDefinitions() if not item.isDestination()]
    advanced = [item for item in inputs if is_advanced(item)]
    own = [item for item in advanced if row_of(item) != shared_rows().get(item.name())]
    shared = ", ".join(f"`{item.name()}`" for item in advanced if item not in own)
    lines = ["## Parameters", "", *HEADER, *(row_of(item) for item in inputs if item not in advanced)]
    lines += ["", "These are advanced, and can usually be left alone.", "", *HEADER, *map(row_of, own)] if own else []
    return lines + (["", f"It also takes these [shared parameters](../reference.md): {shared}."] if shared else [])


def outputs_of(tool, result):
    lines = ["## Outputs", "", "| output | meaning |", "| --- | --- |",
             *(f"| `{output.name()}` | {output.description()} |" for output in tool.outputDefinitions())]
    if "VERDICT" in result:
        lines += ["", "`VERDICT` is `significant`, `not significant`, `borderline` or `unreliable`. "
                  "[Tests and verdicts](../verdicts.md) explains these, and the cautions."]
    for sink in tool.destinationParameterDefinitions():
        fields = result.layer(sink.name()).fields() if sink.type() == "sink" and result.get(sink.name()) else []
        rows = [f"| `{field.name()}` | {field.comment()} |" for field in fields if field.comment()]
        if rows:
            lines += ["", f"### Columns of `{sink.name()}`", "", "| column | meaning |", "| --- | --- |", *rows]
    return lines


@pytest.mark.parametrize("name", algorithm_names())
def test_the_page_of_a_tool_is_current(name, updating):
    for folder in ("examples", "build"):
        Path(folder).symlink_to(ROOT / folder)
    tool = algorithm(name)
    question, reading, others = (re.sub("<b>.*</b> ", "", part) for part in tool.shortHelpString().split("\n"))
    example, result, report = worked_example(tool, updating)
    cited = text_in(report.split("What to cite")[-1], "<li>(.*?)</li>")[1:]
    parts = [[f"# {tool.displayName()}", "", question, "", f"In scripts and models, it is `semis:{name}`."],
             ["## When another tool fits better", "", others], example, ["## How to read the result", "", reading],
             parameters_of(tool), outputs_of(tool, result),
             ["## What to cite", "", "Cite Semis with its version. [Methods](../methods.md) gives the formulas."
              + " The example rests on these works." * bool(cited), *[""] * bool(cited), *(f"- {x}" for x in cited)]]
    assert_current(PAGES / f"{name}.md", "\n\n".join("\n".join(part) for part in parts) + "\n", updating)
    assert Path(QUrl(tool.helpUrl()).toLocalFile()).resolve() == (PACKAGE / f"semis/manual/{name}.html").resolve()


def test_the_reference_is_current(updating):
    lines = ["# Shared parameters", "", "Many tools have these advanced parameters. The [page of each tool](tools.md) "
             "says which, and lists its own. The first choice of a list is its default.", "", *HEADER,
             *(shared_rows()[name] for name in sorted(shared_rows()))]
    assert_current(ROOT / "docs/reference.md", "\n".join(lines) + "\n", updating)


def test_every_link_of_the_manual_leads_somewhere():
    pages = {path.name: path.read_text() for path in (PACKAGE / "semis/manual").glob("*.html")}
    assert {f"{name}.html" for name in algorithm_names()} <= set(re.findall(r'href="([^"#]+)', pages["tools.html"]))
    for name, page in pages.items():
        for target, anchor in re.findall(r'(?:href|src)="([^"#:]*)#?([^":]*)"', page):
            assert (PACKAGE / "semis/manual" / (target or name)).exists(), (name, target)
            assert not anchor or f'id="{anchor}"' in pages[target or name], (name, target, anchor)
