"""The real application, under Xvfb."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from helpers import PACKAGE


def test_a_session_on_the_desktop(tmp_path):
    settings = tmp_path / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[PythonPlugins]\nsemis=true\nprocessing=true\n"
                        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\nhttpsfeedqgisorg\\disabled=true\n")
    shutil.copytree(PACKAGE, tmp_path / "profiles/default/python/plugins")
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "LC_ALL": "C.UTF-8",
                   "SEMIS_TESTS": str(Path(__file__).parent), "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)}
    done = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1366x900x24", "timeout", "400",
                           shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path",
                           tmp_path, "--code", Path(__file__).with_name("desktop_session.py")], env=environment)
    assert json.loads(Path("session.json").read_text()) == {
        "scrolling": [], "types": ["", "birch", "oak"], "values": ["oak", 12.5], "unit": "meters", "groups": ["side"],
        "curves": ["L(r) − r (m): oak"], "report": True,
        "styles": {"Diversity of the zones": "graduatedSymbol", "Partition of diversity": None,
                   "Intensity, bandwidth 8 m": "singlebandpseudocolor", "Local L(r) − r at 10 m": "graduatedSymbol"},
        "was_running": True, "stopped": True, "unloaded": True, "reloaded": ["M(r)"], "failed": [],
        "updated": ["Semis has been updated. Restart QGIS to use the new version."]}
    assert done.returncode == 0
