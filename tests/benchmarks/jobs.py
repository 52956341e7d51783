"""Times whole jobs through qgis_process, on made-up data that it writes in the current folder."""

import argparse
import os
import subprocess
import time
from pathlib import Path
from typing import Any

import numpy as np

SEMIS = Path(__file__).resolve().parents[2] / "scripts/semis"
TYPES, WEIGHTS, PLOT = "TYPE_FIELD=kind", "TYPE_FIELD=kind WEIGHT_FIELD=size", "EXTENT=0,1000,0,500"
JOBS = [
    ("M, weighted firms, 80 sectors", "firms", 400_000, f"mfunction {WEIGHTS}"),
    ("M, unweighted firms, 80 sectors", "firms", 400_000, f"mfunction {TYPES}"),
    ("M, weighted trees, 300 species", "trees", 235_000, f"mfunction {WEIGHTS}"),
    ("m, weighted firms, 80 sectors", "firms", 40_000, f"mdensity {WEIGHTS}"),
    ("D, one species against the others", "trees", 235_000, f"dfunction {TYPES} {PLOT} REFERENCE_TYPE=5"),
    ("Local M, firms, at 1 km", "firms", 400_000, f"localm {TYPES} DISTANCE=1000"),
    ("K, trees", "trees", 235_000, f"ripleyk {PLOT}"),
    ("Kmm, trees", "trees", 40_000, f"markcorrelation {PLOT} MARK_FIELD=size"),
    ("Inhomogeneous K, trees", "trees", 20_000, f"inhomogeneousk {PLOT} INTENSITY_BANDWIDTH=50 MAX_DISTANCE=25"),
]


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


def seconds(arguments: str, simulations: int, package: str = "") -> float:
    start = time.perf_counter()
    subprocess.run([SEMIS, *arguments.split(), f"SIMULATIONS={simulations}", "SEED=1", "OUTPUT=job.csv"], check=True,
                   capture_output=True, env=os.environ | {"SEMIS_PLUGIN_PATH": package})
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("starts", nargs="*", default=[""], help="the beginnings of the names of the jobs to run")
    parser.add_argument("--share", type=float, default=0.1, help="of the full number of points")
    parser.add_argument("--against", help="the package folder of another build, timed on 1 and 5 simulations")
    options = parser.parse_args()
    for name, kind, size, job in JOBS:
        if not name.startswith(tuple(options.starts)):
            continue
        count = round(size * options.share)
        arguments = f"{job} INPUT={data_file(kind, count)}"
        own = seconds(arguments, 99)
        cells = [name, f"{count:,}", f"{own:.3g}"]
        if options.against:
            one, five = (seconds(arguments, simulations, options.against) for simulations in (1, 5))
            cells.append(f"{(one + (five - one) / 4 * 98) / own:.3g}")
        print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
