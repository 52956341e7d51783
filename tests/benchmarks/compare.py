"""Prints the ratios of one run of the benchmarks, from semis.json and peers.csv in the current folder."""

import csv
import json
from pathlib import Path

# What is timed, what it is compared with, and the two timings' names.
ROWS = [
    ("K, 4,000 points in the `clmfires` window, to 50 km", "spatstat `Kest`", "k_fires", "spatstat_k_fires"),
    ("K, 3,604 points in 1,000 × 500, to 125", "spatstat `Kest`", "k_plot", "spatstat_k_plot"),
    ("K, 1,000,000 points, to 100", "spatstat `Kest`", "k_million", "spatstat_k_million"),
    ("The same at uneven distances", "equal steps", "k_uneven", "k_million"),
    ("The same at the same density, 100,000 points", "1,000,000 points", "k_tenth", "k_million"),
    ("The same at the same density, 10,000,000 points", "1,000,000 points", "k_ten_million", "k_million"),
    ("K, 100,000 points in cities", "1,000,000 uniform points", "k_cities", "k_million"),
    ("All 450 million pairs of 30,000 points", "the vector loop", "pairs_all", "pairs_vector_loop"),
    ("M, 100,000 weighted points, random location", "the plain loop", "m_weighted", "m_plain_loop"),
    ("The same unweighted", "the plain loop", "m_unweighted", "m_plain_loop"),
    ("The same weighted, random labelling", "the plain loop", "m_labelling", "m_plain_loop"),
    ("M, weighted, random location, uneven distances", "equal steps", "m_uneven", "m_weighted"),
    ("M, weighted, random location, in cities", "the plain loop", "m_cities", "m_cities_plain_loop"),
    ("Analytical test, `bei`, 15 distances to 150", "one spatstat `Kest`", "ktest_bei", "spatstat_k_bei"),
    ("Analytical test, 4,000 points in `clmfires`", "one K of Semis", "ktest_fires", "k_fires"),
    ("Kd, all pairs of 30,000 points", "K without correction", "kd_all", "pairs_all"),
    ("g, `bei`, to 125", "spatstat `pcf`", "g_bei", "spatstat_pcf"),
    ("Partition of 50 plots × 225 species, 999 simulations", "`rmultinom` and vegan `diversity`", "partition",
     "vegan_partition"),
    ("The same", "vegan `adipart`", "partition", "vegan_adipart"),
    ("Concentration, 35,000 zones × 700 types, 5,000,000 rows, 9 permutations", "a tenth of the zones and rows",
     "sparse_table", "sparse_tenth"),
    ("Thomas process, 16,000 points in `clmfires`", "spatstat `rThomas`", "thomas", "spatstat_thomas"),
    ("Strauss process, 1,000,000 births and deaths", "spatstat `rmh`", "strauss", "spatstat_strauss"),
    ("Kernel intensity, `bei`, 500 × 250 pixels", "spatstat `density`", "kernel", "spatstat_kernel"),
    ("Intensity model, `bei`, two covariates", "spatstat `ppm`", "intensity_fit", "spatstat_ppm"),
    ("Run: Thomas fit, `bei`", "spatstat `kppm`", "cluster_fit", "spatstat_kppm"),
    ("Run: Strauss fit, 830 points", "spatstat `ppm`", "interaction_fit", "spatstat_strauss_ppm"),
    ("The same", "`ppm` with 256 × 256 dummy points", "interaction_fit", "spatstat_fine_ppm"),
    ("Run: K against a fitted Thomas process, `bei`, 99 simulations", "`kppm` and `envelope`", "thomas_envelope",
     "spatstat_thomas_envelope"),
    ("Run: K against uneven Poisson points, the same", "`envelope`", "uneven_envelope", "spatstat_uneven_envelope"),
    ("Run: K against a fitted Strauss process, 19 simulations", "`ppm` and `envelope`", "strauss_envelope",
     "spatstat_strauss_envelope"),
    ("Run: network K, `chicago`, to 300 feet, 99 simulations", "`linearK` and `envelope`", "network_envelope",
     "spatstat_network_envelope"),
    ("Run: habitats of 300 species, 235,000 trees, 999 simulations", "their K, from 99 simulations", "habitats",
     "species_k"),
]


def main() -> None:
    with open("peers.csv", encoding="utf-8") as peers:
        seconds = {name: float(time) for name, time in csv.reader(peers)}
    for result in json.loads(Path("semis.json").read_text(encoding="utf-8"))["benchmarks"]:
        seconds[result["name"].split("/")[0]] = result["real_time"]
    for name in ("m_weighted", "m_unweighted", "m_labelling", "m_uneven", "m_cities"):
        seconds[name] /= 32
    seconds["species_k"] *= 10
    print("| work | Semis (s) | against | its time (s) | ratio |\n| --- | --- | --- | --- | --- |")
    for work, peer, ours, theirs in ROWS:
        ratio = seconds[theirs] / seconds[ours]
        print(f"| {work} | {seconds[ours]:.3g} | {peer} | {seconds[theirs]:.3g} | {float(f'{ratio:.3g}'):g} |")


if __name__ == "__main__":
    main()
