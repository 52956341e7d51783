"""Writes a city of 500,000 street segments with 100,000 firms, and a table of minutes between 5,000 towns."""

from typing import Any

import numpy as np

from jobs import zipf

CROSSINGS, BLOCK, TOWNS = 500, 100.0, 5000


def write(name: str, header: str, layout: str, *columns: Any) -> None:
    np.savetxt(name, np.column_stack(columns), layout, header=header, comments="")


def write_city(random: Any) -> None:
    nodes = np.mgrid[:CROSSINGS + 1, :CROSSINGS + 1].transpose(1, 2, 0) * BLOCK
    nodes += random.uniform(-0.2, 0.2, nodes.shape) * BLOCK
    starts = np.tile(nodes[:-1, :-1].reshape(-1, 2), (2, 1))
    ends = np.vstack([nodes[1:, :-1].reshape(-1, 2), nodes[:-1, 1:].reshape(-1, 2)])
    write("streets.csv", "WKT,id", '"LINESTRING(%.2f %.2f,%.2f %.2f)",%d', starts, ends, np.arange(len(ends)))
    street = random.integers(len(ends), size=100_000)
    places = starts[street] + random.uniform(size=(len(street), 1)) * (ends - starts)[street]
    write("street_firms.csv", "x,y,kind,size", "%.2f,%.2f,%d,%d", places, zipf(random, 80, len(street)),
          np.ceil(random.lognormal(1, 1.2, len(street))))


def write_towns(random: Any) -> None:
    x, y = random.uniform(0, 600, (2, TOWNS))
    write("minutes.csv", ",".join(["town", *map(str, range(TOWNS))]), ",".join(["%d"] + ["%.1f"] * TOWNS),
          np.arange(TOWNS), np.hypot(x - x[:, None], y - y[:, None]))
    for count in (TOWNS, 1_000_000):
        town = np.r_[np.arange(TOWNS), zipf(random, TOWNS, count - TOWNS)]
        write(f"town_firms_{count}.csv", "town,kind", "%d,%d", town, zipf(random, 80, count))


if __name__ == "__main__":
    write_city(np.random.default_rng(1))
    write_towns(np.random.default_rng(1))
