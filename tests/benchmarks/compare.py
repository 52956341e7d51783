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
    ("M, weighted, random location, uneven distances", "equal steps", "m_uneven", "m_weighted", None),
    ("M, weighted, random location, in cities", "the plain loop", "m_cities", "m_cities_plain_loop", None),
    ("Analytical test, `bei`, 15 distances to 150", "one spatstat `Kest`", "ktest_bei", "spatstat_k_bei", 1 / 5),
    ("Analytical test, 4,000 points in `clmfires`", "one K of Semis", "ktest_fires", "k_fires", 1 / 199),
    ("Kd, all pairs of 30,000 points", "K without correction", "kd_all", "pairs_all", 1 / 2),
    ("g, `bei`, to 125", "spatstat `pcf`", "g_bei", "spatstat_pcf", 15),
    ("Partition of 50 plots × 225 species, 999 simulations", "`rmultinom` and vegan `diversity`", "partition",
     "vegan_partition", 20),
    ("The same", "vegan `adipart`", "partition", "vegan_adipart", 20),
    ("Concentration, 35,000 zones × 700 types, 5,000,000 rows, 9 permutations", "a tenth of the zones and rows",
     "sparse_table", "sparse_tenth", None),
    ("Thomas process, 16,000 points in `clmfires`", "spatstat `rThomas`", "thomas", "spatstat_thomas", 1),
    ("Strauss process, 1,000,000 births and deaths", "spatstat `rmh`", "strauss", "spatstat_strauss", 1),
    ("Kernel intensity, `bei`, 500 × 250 pixels", "spatstat `density`", "kernel", "spatstat_kernel", 1),
    ("Intensity model, `bei`, two covariates", "spatstat `ppm`", "intensity_fit", "spatstat_ppm", 10),
    ("Run: Thomas fit, `bei`", "spatstat `kppm`", "cluster_fit", "spatstat_kppm", 10),
    ("Run: Strauss fit, 830 points", "spatstat `ppm`", "interaction_fit", "spatstat_strauss_ppm", 10),
    ("The same", "`ppm` with 256 × 256 dummy points", "interaction_fit", "spatstat_fine_ppm", 10),
    ("Run: K against a fitted Thomas process, `bei`, 99 simulations", "`kppm` and `envelope`", "thomas_envelope",
     "spatstat_thomas_envelope", 10),
    ("Run: K against uneven Poisson points, the same", "`envelope`", "uneven_envelope", "spatstat_uneven_envelope", 10),
    ("Run: K against a fitted Strauss process, 19 simulations", "`ppm` and `envelope`", "strauss_envelope",
     "spatstat_strauss_envelope", 10),
    ("Run: network K, `chicago`, to 300 feet, 99 simulations", "`linearK` and `envelope`", "network_envelope",
     "spatstat_network_envelope", 50),
    ("Run: habitats of 300 species, 235,000 trees, 999 simulations", "their K, from 99 simulations", "habitats",
     "species_k", 1),
]


def main() -> None:
    with open("peers.csv", encoding="utf-8") as peers:
        seconds = {name: float(time) for name, time in csv.reader(peers)}
    for result in json.loads(Path("semis.json").read_text(encoding="utf-8"))["benchmarks"]:
        seconds[result["name"].split("/")[0]] = result["real_time"]
    for name in ("m_weighted", "m_unweighted", "m_labelling", "m_uneven", "m_cities"):
        seconds[name] /= 32
    seconds["species_k"] *= 10
    print("| work | Semis (s) | against | its time (s) | ratio | aim |\n| --- | --- | --- | --- | --- | --- |")
    for work, peer, ours, theirs, aim in ROWS:
        ratio = seconds[theirs] / seconds[ours]
        verdict = "" if aim is None else f"{aim:.3g}" + ("" if ratio >= aim else ", missed")
        print(f"| {work} | {seconds[ours]:.3g} | {peer} | {seconds[theirs]:.3g} | {float(f'{ratio:.3g}'):g} "
              f"| {verdict} |")


if __name__ == "__main__":
    main()
