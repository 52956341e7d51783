"""The real application, under Xvfb."""

import json
import os
import re
import shutil
import subprocess
import sys
import threading
import zipfile
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from helpers import BUILD, PACKAGE, ROOT, compat


def play(script, settings=""):
    """Runs a script in QGIS, whose profile is in the current folder, and returns what it saw."""
    here = Path.cwd()
    ini = here / f"profiles/default/QGIS/QGIS{compat.VERSION // 10000}.ini"
    ini.parent.mkdir(parents=True, exist_ok=True)
    ini.write_text("[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\nhttpsfeedqgisorg\\disabled=true\n"
                   "[app]\nprojections\\promptWhenMultipleTransformsExist=false\n"
                   f"[PythonPlugins]\nprocessing=true\n{settings}")
    environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "LC_ALL": "C.UTF-8",
                   "SEMIS_TESTS": str(Path(__file__).parent), "QGIS_CUSTOM_CONFIG_PATH": str(here)}
    done = subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1366x900x24", "timeout", "400",
                           shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path",
                           here, "--code", Path(__file__).with_name(script)], env=environment)
    assert done.returncode == 0
    return json.loads(Path("session.json").read_text())


def test_the_first_minutes():
    """The example has no third species for co-location, and no replicates, streets or dates."""
    assert play("first_session.py") == {
        "tally": "Both species are clustered",
        "alias": "Observed", "view": "oak", "reads": True, "zooms": True, "copied": True, "saved": "%PDF",
        "map": ["oak – Trees", 359, "Far above expected"],
        "without_result": ["colocation", "comparecurves", "networkintensity", "spacetimek"],
        "stored": "Above the envelope at 1", "left_behind": False}


def test_a_session_on_the_desktop():
    shutil.copytree(PACKAGE, "profiles/default/python/plugins")
    assert play("desktop_session.py", "semis=true\n") == {
        "world": ["rate", 1],
        "scrolling": [], "types": ["", "birch", "oak"], "values": ["oak", 12.5], "unit": "meters", "groups": ["side"],
        "curves": ["L(r) − r (m): oak – trees"], "report": True,
        "styles": {"Effective number of species, order 1 – trees": "graduatedSymbol",
                   "Partition of diversity – trees": None, "Intensity, bandwidth 8 m – trees": "singlebandpseudocolor",
                   "Local L(r) − r at 10 m: oak – trees": "graduatedSymbol"},
        "was_running": True, "stopped": True, "unloaded": True, "reloaded": ["M(r) – trees"], "failed": [],
        "updated": ["Semis has been updated. Restart QGIS to use the new version."]}


def test_a_project_of_some_twenty_layers():
    shutil.copytree(PACKAGE, "profiles/default/python/plugins")
    seen = play("crowded_session.py", "semis=true\n")
    assert " around " in seen.pop("cell")
    assert seen == {
        "layers": 24,
        "chosen": {"sids_counties": ["sids_counties", "deaths", "births", "county", None],
                   "lansing_trees": ["lansing_plot", "species"], "lansing_plot": ["lansing_trees"],
                   "chorley_cases": ["chorley_incinerator", "cancer", "larynx"], "chorley_incinerator": [None, None],
                   "chicago_crimes": ["chicago_streets"], "in_towns": [None, None], "tagged": [None],
                   "measured": ["dbh"], "two_numbers": [None], "tracts": ["tracts", None], "two_labels": [None]},
        "visible": [["NETWORK"], ["NULL_SCALE", "NETWORK"]], "subjects": ["<b>Method</b>", "<b>Window</b>"],
        "stopped": True, "wide": True, "report": True, "layout": False, "selection": True, "long": True,
        "scan": [["Clusters of cases – sids_counties", "Members of the clusters – sids_counties"], True],
        "spots": "Hot and cold spots: deaths over births – sids_counties",
        "models": {"clustering_beyond_covariates": [[], "trees"], "forest_plot": [[], "trees"],
                   "compare_plots": [[], "points"],
                   "shops_along_streets": [[], "shops"], "shops_and_population": [[], "shops"],
                   "lansing_trees": ["lansing_trees", "species", "lansing_plot"],
                   "chicago_crimes": ["chicago_crimes", None, None]},
        "ended": True, "survived": ["M(r) – lansing_trees"]}


def test_installing_from_a_repository():
    """Beside the right ZIP lies one for another release of QGIS, which must not be offered."""
    subprocess.run(["cpack", "--config", BUILD / "CPackConfig.cmake", "-G", "ZIP", "-B", "."], check=True)
    package, = Path().glob("semis-*.zip")
    with zipfile.ZipFile(package) as right, zipfile.ZipFile(
            re.sub(r"semis-.*-qgis[\d.]+", "semis-9.0-qgis3.20.0", package.name), "w") as other:
        metadata = re.sub(r"Version=.*", "Version=3.20.0", right.read("semis/metadata.txt").decode())
        other.writestr("semis/metadata.txt", re.sub(r"\nversion=.*", "\nversion=9.0", metadata))
    with ThreadingHTTPServer(("127.0.0.1", 0), SimpleHTTPRequestHandler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = subprocess.check_output([sys.executable, ROOT / "scripts/lib/repository.py", ".",
                                           f"http://127.0.0.1:{server.server_port}"], text=True).strip()
        official = "QGIS%20Official%20Plugin%20Repository"
        try:
            seen = play("repository_session.py", f"""[app]
plugin_repositories\\Semis\\url={address}
plugin_repositories\\{official}\\url=https://plugins.qgis.org/plugins/plugins.xml
plugin_repositories\\{official}\\enabled=false
""")
        finally:
            server.shutdown()
    assert seen == {"before": False, "offered": package.name, "points": 1245}
