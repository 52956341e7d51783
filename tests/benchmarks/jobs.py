"""Times every tool through qgis_process, at two sizes, on made-up data that it writes in the current folder."""

import argparse
import os
import subprocess
import time
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np

SEMIS = Path(__file__).resolve().parents[2] / "scripts/semis"
TYPES, WEIGHTS, PLOT = "TYPE_FIELD=kind", "TYPE_FIELD=kind WEIGHT_FIELD=size", "EXTENT=0,1000,0,500"


def zipf(random: Any, kinds: int, count: int) -> Any:
    return np.searchsorted(np.cumsum(1 / np.arange(1, kinds + 1)) / (1 / np.arange(1, kinds + 1)).sum(),
                           random.uniform(size=count))


def data_file(kind: str, count: int) -> str:
    """Trees are uniform in a plot. Firms are in 300 towns over 100 km, and a third share an address."""
    random, name = np.random.default_rng(1), f"{kind}_{count}.csv"
    if kind == "trees":
        columns = [random.uniform(0, 1000, count), random.uniform(0, 500, count), zipf(random, 300, count),
                   random.lognormal(3, 1, count)]
    else:
        addresses = count * 2 // 3
        town = zipf(random, 300, addresses)
        places = random.uniform(0, 1e5, (2, 300))[:, town] + random.normal(0, 8000 / (1 + town)**0.5, (2, addresses))
        places = np.hstack([places, places[:, random.integers(addresses, size=count - addresses)]])
        columns = [*places, zipf(random, 80, count), np.ceil(random.lognormal(1, 1.2, count))]
    if not Path(name).exists():
        np.savetxt(name, np.column_stack(columns), "%.6f,%.6f,%d,%.6g", header="x,y,kind,size", comments="")
    return name


def written(name: str, header: str, rows: Any) -> str:
    if not Path(name).exists():
        Path(name).write_text(header + "\n" + "".join(row + "\n" for row in rows))
    return name


def trees(count: int) -> str:
    return f"INPUT={data_file('trees', count)} {PLOT}"


def firms(count: int) -> str:
    return f"INPUT={data_file('firms', count)}"


def squares(count: int) -> str:
    """A grid of polygons over the trees' plot."""
    rows, random = round((count / 2) ** 0.5), np.random.default_rng(1)
    cells = [(500 * i / rows, 500 * (i + 1) / rows, 500 * j / rows, 500 * (j + 1) / rows, i % 3)
             for i in range(2 * rows) for j in range(rows)]
    return written(f"zones_{count}.csv", "WKT,kind,people,cases", (
        f'"POLYGON(({a} {c},{b} {c},{b} {d},{a} {d},{a} {c}))",{kind},{people},{random.poisson(people / 500)}'
        for (a, b, c, d, kind), people in zip(cells, np.ceil(random.lognormal(7, 1, len(cells))))))


def zones(count: int) -> str:
    return f"INPUT={squares(count)}"


def in_zones(count: int) -> str:
    return f"INPUT={data_file('trees', count)} ZONES={squares(count // 50)}"


def on_streets(count: int, blocks: int = 100) -> str:
    """Events on a grid of twice the square of `blocks` segments."""
    sides = [(100 * i, 100 * j, 100 * j + 100) for i in range(blocks + 1) for j in range(blocks)]
    lines = written(f"streets_{blocks}.csv", "WKT,id",
                    (f'"LINESTRING({a} {b},{a} {c})",1\n"LINESTRING({b} {a},{c} {a})",1' for a, b, c in sides))
    random = np.random.default_rng(1)
    places = zip(100 * random.integers(blocks + 1, size=count), random.uniform(0, 100 * blocks, count))
    rows = (f"{a},{b}" if i % 2 else f"{b},{a}" for i, (a, b) in enumerate(places))
    return f"INPUT={written(f'events_{count}.csv', 'x,y', rows)} NETWORK={lines}"


def dated_firms(count: int) -> str:
    """The places of the firms, over five years."""
    places = np.loadtxt(data_file("firms", count), delimiter=",", skiprows=1)[:, :2]
    days = np.datetime64("2020-01-01") + np.random.default_rng(1).integers(1826, size=count)
    return "INPUT=" + written(f"dated_{count}.csv", "x,y,day", (f"{x},{y},{day}" for (x, y), day in zip(places, days)))


def weekly_zones(count: int) -> str:
    """A hundred weeks, with about 30 cases in a zone."""
    random = np.random.default_rng(1)
    zones = zip(random.uniform(0, 1e5, (count, 2)), np.ceil(random.lognormal(9, 1, count)))
    return "INPUT=" + written(f"weekly_{count}.csv", "x,y,week,people,cases", (
        f"{x},{y},{week},{people},{cases}" for (x, y), people in zones
        for week, cases in enumerate(random.poisson(people / 45_000, 100))))


def source() -> str:
    return written("source.csv", "WKT,id", ['"POINT(500 250)",1'])


def stored_curves(count: int) -> str:
    random = np.random.default_rng(1)
    return "INPUTS=" + written(f"curves_{count}.csv", "simulation,r,value",
                               (f"{k},{r},{random.normal()}" for k in range(count + 1) for r in range(1, 101)))


def images(count: int) -> str:
    places = np.random.default_rng(1).uniform(0, (1000, 500), (500 * count, 2))
    rows = (f"{x},{y},{rank // 500}" for rank, (x, y) in enumerate(places))
    return f"INPUT={written(f'images_{count}.csv', 'x,y,image', rows)} {PLOT}"


def replicate_curves(count: int) -> str:
    random = np.random.default_rng(1)
    return "INPUT=" + written(f"replicates_{count}.csv", "replicate,arm,r,obs",
                              (f"{k},{k % 2},{r},{random.normal()}" for k in range(count) for r in range(1, 101)))


class Job(NamedTuple):
    tool: str
    what: str
    size: int
    data: Callable[[int], str]
    choices: str = ""


JOBS = [
    Job("ripleyk", "trees", 2000, trees),
    Job("ripleyk", "trees, with `LARGE_SAMPLE`", 23_500, trees, "LARGE_SAMPLE=true"),
    Job("ripleyk", "events on 20,000 segments", 300, on_streets),
    Job("ktest", "trees", 10_000, trees),
    Job("paircorrelation", "trees", 1000, trees),
    Job("inhomogeneousk", "trees", 1000, trees),
    Job("directionalk", "trees", 1000, trees),
    Job("nearestneighborfunctions", "trees", 10_000, trees),
    Job("clarkevans", "trees", 10_000, trees),
    Job("quadrattest", "trees", 10_000, trees),
    Job("ripleyk", "images of 500 points", 20, images, "REPLICATE_FIELD=image"),
    Job("comparecurves", "replicates", 20, replicate_curves, "GROUP_FIELD=arm"),
    Job("combinesimulations", "simulations", 999, stored_curves),
    Job("mfunction", "weighted firms of 80 sectors", 4000, firms, WEIGHTS),
    Job("mdensity", "weighted firms of 80 sectors", 1000, firms, WEIGHTS),
    Job("kdfunction", "firms of 80 sectors", 4000, firms, TYPES),
    Job("colocation", "firms, every pair of 80 sectors", 4000, firms, TYPES),
    Job("dfunction", "trees, one species", 5000, trees, f"{TYPES} REFERENCE_TYPE=5"),
    Job("cuzickedwards", "firms, one sector", 10_000, firms, f"{TYPES} REFERENCE_TYPE=5"),
    Job("markcorrelation", "trees", 1000, trees, "MARK_FIELD=size"),
    Job("raisedincidence", "trees, one species", 500, lambda count: f"{trees(count)} SOURCES={source()}",
        f"{TYPES} REFERENCE_TYPE=0"),
    Job("localk", "trees, settled", 10_000, trees, "SETTLE=true"),
    Job("localm", "firms, at 1 km", 10_000, firms, f"{TYPES} DISTANCE=1000"),
    Job("scanclusters", "zones", 2000, zones, "CASES_FIELD=cases POPULATION_FIELD=people"),
    Job("scanclusters", "zones over 100 weeks", 300, weekly_zones,
        "CASES_FIELD=cases POPULATION_FIELD=people TIME_FIELD=week"),
    Job("spacetimek", "events in towns", 10_000, dated_firms, "TIME_FIELD=day"),
    Job("networkintensity", "events on five times as many segments, 99 simulations", 10_000,
        lambda count: on_streets(count, round((2.5 * count) ** 0.5)), "BANDWIDTH=200 SIMULATIONS=99"),
    Job("findclusters", "trees", 1000, trees),
    Job("kernelintensity", "trees", 2000, trees, "OUTPUT=job.tif"),
    Job("habitatassociation", "trees of 300 species", 2000, lambda count: f"{trees(count)} CLASS_LAYER={squares(50)}",
        f"{TYPES} CLASS_FIELD=kind"),
    Job("speciesarea", "trees of 300 species, 19 simulations", 2000, trees, f"{TYPES} SIMULATIONS=19"),
    Job("compositionalinformation", "trees of 300 species", 1000, trees, TYPES),
    Job("diversitypartition", "trees, 50 in a zone", 10_000, in_zones, TYPES),
    Job("concentration", "trees, 50 in a zone", 10_000, in_zones, TYPES),
    Job("spatialautocorrelation", "zones", 10_000, zones, "VALUE_FIELD=cases"),
    Job("fitclustermodel", "firms", 1000, firms),
    Job("fitinteractionmodel", "trees", 200, trees, "RADII=8"),
    Job("fitintensitymodel", "trees", 10_000, trees, "TREND_ORDER=2"),
    Job("simulatepoisson", "points", 10_000, lambda count: f"{PLOT} COUNT={count}"),
    Job("simulateclusters", "points", 10_000, lambda count: f"{PLOT} PARENT_INTENSITY={count / 5e6}",
        "MEAN_OFFSPRING=10 SCALE=5"),
    Job("simulateinteraction", "points", 1000, lambda count: f"{PLOT} COUNT={count}", "RADII=2 INTERACTIONS=0.5"),
]


def measure(job: Job, size: int, package: str) -> tuple[float, float]:
    """The seconds and the megabytes of one run."""
    output = [] if "OUTPUT=" in job.choices else ["OUTPUT=job.csv"]
    command = [str(SEMIS), job.tool, *job.data(size).split(), *job.choices.split(), "SEED=1", *output]
    start = time.perf_counter()
    with open("job.log", "w") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, env=os.environ | {"SEMIS_PLUGIN_PATH": package})
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{job.tool} failed: {Path('job.log').read_text()[-400:]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("starts", nargs="*", default=[""], help="the beginnings of the ids of the tools to run")
    parser.add_argument("--against", help="the package folder of another build, whose time over ours ends each row")
    options = parser.parse_args()
    for job in JOBS:
        if not job.tool.startswith(tuple(options.starts)):
            continue
        (usual, _), (large, memory) = (measure(job, size, "") for size in (job.size, 10 * job.size))
        cells = [f"`{job.tool}`", f"{job.size:,} {job.what}", f"{usual:.1f}", f"{large:.1f}",
                 f"{round(memory, -1):.0f}"]
        if options.against:
            cells.append(f"{measure(job, 10 * job.size, options.against)[0] / large:.3g}")
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
