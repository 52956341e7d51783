"""Times whole runs inside a started QGIS, reading and writing included, and adds them to peers.csv."""

import time
from typing import Any

import numpy as np

import conftest
from helpers import lines, points, raster, run
from jobs import data_file


def timed(title: str, name: str, repeats: int = 3, **parameters: Any) -> None:
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        run(name, **parameters)
        seconds.append(time.perf_counter() - start)
    with open("peers.csv", "a", encoding="utf-8") as timings:
        print(title, min(seconds), sep=",", file=timings)


def main() -> None:
    bei = {"INPUT": points(np.loadtxt("bei.txt")), "EXTENT": "0,1000,0,500"}
    envelope = bei | {"MAX_DISTANCE": 125, "SIMULATIONS": 99}
    gradient = raster("gradient.tif", np.loadtxt("bei_covariates.txt")[:, 1].reshape(101, 201)[::-1],
                      (-2.5, -2.5, 1002.5, 502.5))
    timed("cluster_fit", "fitclustermodel", **bei)
    timed("thomas_envelope", "ripleyk", **envelope, NULL_MODEL=6)
    timed("uneven_envelope", "ripleyk", **envelope, NULL_MODEL=5, NULL_RASTER=gradient)

    regular = {"INPUT": points(np.loadtxt("strauss.txt")), "EXTENT": "0,100,0,100"}
    timed("interaction_fit", "fitinteractionmodel", **regular, RADII="2")
    timed("strauss_envelope", "ripleyk", **regular, NULL_MODEL=8, NULL_RADII="2", SIMULATIONS=19)

    streets = np.loadtxt("chicago_ends.txt").reshape(-1, 2, 2)
    timed("network_envelope", "ripleyk", INPUT=points(np.loadtxt("chicago.txt")), NETWORK=lines(streets),
          MAX_DISTANCE=300, SIMULATIONS=99)

    forest = {"INPUT": data_file("trees", 235_000), "EXTENT": "0,1000,0,500", "TYPE_FIELD": "kind"}
    timed("habitats", "habitatassociation", 1, **forest, CLASS_RASTER=gradient, SIMULATIONS=999)
    timed("species_k", "ripleyk", 1, **forest, SIMULATIONS=99)


if __name__ == "__main__":
    plugin = conftest.start()
    main()
    plugin.unload()
