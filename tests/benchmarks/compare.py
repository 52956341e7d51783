"""Prints the ratios of one run of the benchmarks, from semis.json and peers.csv in the current folder."""

import csv
import json
from pathlib import Path

# What is timed, what it is compared with, the two timings' names, and the least ratio that is aimed at.
ROWS = [
    ("K, 4,000 points in the `clmfires` window, to 50 km", "spatstat `Kest`", "k_fires", "spatstat_k_fires", 200),
    ("K, 3,604 points in 1,000 × 500, to 125", "spatstat `Kest`", "k_plot", "spatstat_k_plot", 15),
    ("K, 1,000,000 points, to 100", "spatstat `Kest`", "k_million", "spatstat_k_million", 50),
    ("The same at uneven distances", "equal steps", "k_uneven", "k_million", None),
    ("The same at the same density, 100,000 points", "1,000,000 points", "k_tenth", "k_million", None),
    ("The same at the same density, 10,000,000 points", "1,000,000 points", "k_ten_million", "k_million", 1 / 12),
    ("K, 100,000 points in cities", "1,000,000 uniform points", "k_cities", "k_million", None),
    ("All 450 million pairs of 30,000 points", "the vector loop", "pairs_all", "pairs_vector_loop", None),
    ("M, 100,000 weighted points, random location", "the plain loop", "m_weighted", "m_plain_loop", 40),
    ("The same unweighted", "the plain loop", "m_unweighted", "m_plain_loop", 200),
    ("The same weighted, random labelling", "the plain loop", "m_labelling", "m_plain_loop", 200),
    ("What those two prepare once", "the plain loop", "m_preparation", "m_plain_loop", None),
    ("M, weighted, random location, in cities", "the plain loop", "m_cities", "m_cities_plain_loop", None),
]


def main() -> None:
    with open("peers.csv", encoding="utf-8") as peers:
        seconds = {name: float(time) for name, time in csv.reader(peers)}
    for result in json.loads(Path("semis.json").read_text(encoding="utf-8"))["benchmarks"]:
        seconds[result["name"].split("/")[0]] = result["real_time"]
    print("| work | Semis (s) | against | its time (s) | ratio | aim |\n| --- | --- | --- | --- | --- | --- |")
    for work, peer, ours, theirs, aim in ROWS:
        ratio = seconds[theirs] / seconds[ours]
        verdict = "" if aim is None else f"{aim:.3g}" + ("" if ratio >= aim else ", missed")
        print(f"| {work} | {seconds[ours]:.3g} | {peer} | {seconds[theirs]:.3g} | {float(f'{ratio:.3g}'):g} "
              f"| {verdict} |")


if __name__ == "__main__":
    main()
