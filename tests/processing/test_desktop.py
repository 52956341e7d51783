"""The real application, under Xvfb."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from helpers import PACKAGE


def play(script, settings=""):
    """Runs a script in QGIS, whose profile is in the current folder, and returns what it saw."""
    here = Path.cwd()
    ini = here / "profiles/default/QGIS/QGIS3.ini"
    ini.parent.mkdir(parents=True, exist_ok=True)
    ini.write_text("[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\nhttpsfeedqgisorg\\disabled=true\n"
                   f"[PythonPlugins]\nprocessing=true\n{settings}")
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "LC_ALL": "C.UTF-8",
                   "SEMIS_TESTS": str(Path(__file__).parent), "QGIS_CUSTOM_CONFIG_PATH": str(here)}
    done = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1366x900x24", "timeout", "400",
                           shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path",
                           here, "--code", Path(__file__).with_name(script)], env=environment)
    assert done.returncode == 0
    return json.loads(Path("session.json").read_text())


def test_the_first_minutes():
    """The example has two species, and co-location asks for a third."""
    assert play("first_session.py") == {
        "tally": "2 of 2",
        "alias": "Observed", "view": "oak", "reads": True, "zooms": True, "copied": True, "saved": "%PDF",
        "map": ["oak", 359, "Far above expected"], "without_result": ["colocation"],
        "stored": "Above the envelope at 1", "left_behind": False}


def test_a_session_on_the_desktop():
    shutil.copytree(PACKAGE, "profiles/default/python/plugins")
    assert play("desktop_session.py", "semis=true\n") == {
        "world": ["rate", 1],
        "scrolling": [], "types": ["", "birch", "oak"], "values": ["oak", 12.5], "unit": "meters", "groups": ["side"],
        "curves": ["L(r) − r (m): oak"], "report": True,
        "styles": {"Diversity of the zones": "graduatedSymbol", "Partition of diversity": None,
                   "Intensity, bandwidth 8 m": "singlebandpseudocolor",
                   "Local L(r) − r at 10 m: oak": "graduatedSymbol"},
        "was_running": True, "stopped": True, "unloaded": True, "reloaded": ["M(r)"], "failed": [],
        "updated": ["Semis has been updated. Restart QGIS to use the new version."]}
