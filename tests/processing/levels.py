"""How often each test finds structure in data that have none, and in data that have some.

scripts/study-levels runs this file, and test_levels.py a small part of it.
"""

import os
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np

import conftest
from helpers import SQUARE, algorithm, box, points, polygons, raster, run, table

HOLED = "POLYGON((0 0,100 0,100 45,55 45,55 100,0 100,0 0),(15 15,35 15,35 35,15 35,15 15))"
# Each kind of data: its number of points, the step of its coordinates, the share entered twice, and its window.
DATA = {"plain": (200, 0, 0, None), "rounded": (200, 2, 0, None), "duplicated": (200, 0, 0.03, None),
        "small": (25, 0, 0, None), "awkward window": (200, 0, 0, HOLED), "no window": (60, 0, 0, "hull")}


class Survey:
    """Makes one trial's data. With `is_real`, they have the structure that the test looks for."""

    def __init__(self, data, number, is_real):
        self.count, self.step, self.doubled, self.window = DATA[data]
        self.random, self.is_real = np.random.RandomState(number), is_real

    def inside(self, places):
        x, y = places.T
        holed = ((x > 55) & (y > 45)) | ((x > 15) & (x < 35) & (y > 15) & (y < 35))
        return places[(places >= 0).all(1) & (places <= 100).all(1) & ~(holed & (self.window == HOLED))]

    def uniform(self, count):
        return self.inside(self.random.uniform(0, 100, (4 * count, 2)))[:count]

    def parents(self, count):
        return self.random.uniform(-10, 110, (max(count * 144 // 100, 4), 2))

    def around(self, parents, count, scale=3):
        chosen = parents[self.random.randint(len(parents), size=50 * count)]
        return self.inside(chosen + self.random.normal(0, scale, chosen.shape))[:count]

    def some_clustered(self, count):
        clustered = count // 2 * self.is_real
        return np.vstack([self.uniform(count - clustered), self.around(self.parents(count // 10), clustered, 2)])

    def layer(self, *types, **fields):
        places = np.vstack(types)
        fields["kind"] = np.repeat(list("abc")[:len(types)], [len(some) for some in types])
        rows = np.r_[np.arange(len(places)), np.flatnonzero(self.random.uniform(size=len(places)) < self.doubled)]
        places = (places / self.step).round() * self.step if self.step else places
        window = {None: {"EXTENT": SQUARE}, "hull": {"WINDOW_ESTIMATE": 1}}.get(self.window)
        return {"INPUT": points(places[rows].tolist(),
                                **{name: np.asarray(cells)[rows] for name, cells in fields.items()}),
                **(window or {"WINDOW": polygons([self.window])})}


def one_type(survey):
    return survey.layer(survey.some_clustered(survey.count))


def cases(survey):
    return survey.layer(survey.some_clustered(survey.count // 2), survey.uniform(survey.count)) | {
        "TYPE_FIELD": "kind", "REFERENCE_TYPE": "a"}


def two_clustered(survey):
    first, second = (survey.parents(survey.count // 10) for _ in range(2))
    second[:len(second) // 2 * survey.is_real] = first[:len(second) // 2 * survey.is_real]
    types = survey.around(first, survey.count), survey.around(second, survey.count), survey.uniform(survey.count)
    return survey.layer(*types) | {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a", "NEIGHBOR_TYPE": "b",
                                   "MAX_DISTANCE": 10}


def marked(survey):
    places = survey.uniform(survey.count)
    sizes = survey.random.lognormal(np.sin(places[:, 0] / 8) * survey.is_real, 0.7)
    return survey.layer(places, size=sizes) | {"MARK_FIELD": "size", "VALUE_FIELD": "size", "NEIGHBORHOOD": 3}


def on_a_hill(survey):
    places = survey.some_clustered(12 * survey.count)
    height = np.exp(-((places - (40, 55))**2).sum(1) / 1000)
    return survey.layer(places[survey.random.uniform(size=len(places)) < 0.05 + 0.45 * height])


def on_a_slope(survey):
    places = survey.around(survey.parents(survey.count // 3), 5 * survey.count, 2)
    kept = survey.random.uniform(size=len(places)) < np.exp(2.5 * survey.is_real * (places[:, 0] / 100 - 1))
    slope = raster("slope.tif", np.linspace(0, 1, 50)[None].repeat(50, 0))
    return survey.layer(places[kept]) | {"COVARIATES": [slope]}


def from_clusters(survey):
    places = survey.around(survey.parents(survey.count // 8), survey.count)
    if survey.is_real:
        places = survey.inside(places[::2].repeat(2, 0) + survey.random.normal(0, 0.3, (len(places[::2]) * 2, 2)))
    return survey.layer(places)


def in_zones(survey):
    places = survey.uniform(2 * survey.count)
    shares = 1 / np.arange(1, 101)
    kinds = survey.random.choice(100, len(places), p=shares / shares.sum()) + survey.is_real * (places[:, 0] > 60) * 2
    zones = polygons([box(x, y, x + 25, y + 50) for x in range(0, 100, 25) for y in (0, 50)])
    return survey.layer(places, species=kinds) | {"TYPE_FIELD": "species", "ZONES": zones}


def plots_in_sites(survey):
    effects = survey.random.normal(0, 1, (12, 100)) + survey.is_real * survey.random.normal(0, 1, (3, 100)).repeat(4, 0)
    counts = survey.random.poisson(survey.count / 20 * np.exp(effects) / np.arange(1, 101))
    plot, species = np.nonzero(counts)
    return {"INPUT": table(plot=plot, site=plot // 4, species=species, n=counts[plot, species]),
            "TYPE_FIELD": "species",
            "ZONE_FIELD": "plot", "COUNT_FIELDS": ["n"], "GROUP_FIELDS": ["site"]}


MAP = {"DISTANCE": 5, "SETTLE": True, "MAX_SIMULATIONS": 9999}
TESTS = {
    "K": ("ripleyk", one_type, {}), "analytical K": ("ktest", one_type, {}), "g": ("paircorrelation", one_type, {}),
    "directional K": ("directionalk", one_type, {}), "G": ("nearestneighborfunctions", one_type, {}),
    "J": ("nearestneighborfunctions", one_type, {"FUNCTION": 2, "SIMULATIONS": 19}),
    "Clark-Evans": ("clarkevans", one_type, {"SIMULATIONS": 39}),
    "quadrats": ("quadrattest", one_type, {}), "local K": ("localk", one_type, MAP),
    "inhomogeneous K, on a hill": ("inhomogeneousk", on_a_hill, {"SIMULATIONS": 39}),
    "fitted clusters": ("fitclustermodel", from_clusters, {}),
    "covariate, clustered points": ("fitintensitymodel", on_a_slope, {}),
    "M": ("mfunction", cases, {}), "m": ("mdensity", cases, {}), "Kd": ("kdfunction", cases, {}),
    "D": ("dfunction", cases, {}),
    "Cuzick-Edwards": ("cuzickedwards", cases, {}), "local M": ("localm", cases, MAP),
    "K, two clustered types": ("ripleyk", two_clustered, {}),
    "g, two clustered types": ("paircorrelation", two_clustered, {}),
    "G, two clustered types": ("nearestneighborfunctions", two_clustered, {}),
    "Clark-Evans, two clustered types": ("clarkevans", two_clustered, {}),
    "M, two clustered types": ("mfunction", two_clustered, {}),
    "m, two clustered types": ("mdensity", two_clustered, {}),
    "Kd, two clustered types": ("kdfunction", two_clustered, {}),
    "marks": ("markcorrelation", marked, {"FUNCTION": 2}), "Moran": ("spatialautocorrelation", marked, {}),
    "diversity": ("diversitypartition", in_zones, {}),
    "diversity, sites of unlike plots": ("diversitypartition", plots_in_sites, {}),
    "concentration": ("concentration", in_zones, {})}


def rejects(result):
    """By the p-values that the verdict rests on, so that a borderline one counts as it falls."""
    if "OUTPUT_SUMMARY" in result and "p_verdict" in result.layer("OUTPUT_SUMMARY").fields().names():
        found = np.sort([p for p in result.column("p_verdict", "OUTPUT_SUMMARY") if p is not None])
        return bool((found <= 0.05 * np.arange(1, len(found) + 1) / max(len(found), 1)).any())
    order = ("P_ROBUST", "P_VALUE") if "CHI2" in result else ("P_ROBUST", "P_SIMULATED", "P_VALUE")
    found = next((result[name] for name in order if result.get(name) is not None), None)
    return result["VERDICT"] == "significant" if found is None else found <= 0.05


def measure(test, data, trials, is_real=False):
    """The share of trials that reject with the dialog's null model, and the share that do so without a caution."""
    name, make, settings = TESTS[test]
    tool = algorithm(name)
    if null := tool.parameterDefinition("NULL_MODEL"):
        settings = {"NULL_MODEL": null.defaultValueForGui()} | settings
    outcomes = []
    for number in range(trials):
        job = {"SIMULATIONS": 99, "STEPS": 10, "SEED": number,
               "THREADS": 1} | make(Survey(data, number, is_real)) | settings
        result = run(name, **job)
        outcomes.append((rejects(result), rejects(result) and "Caution:" not in result.log))
    return np.mean(outcomes, axis=0)


def row_of(test, trials):
    cells = []
    for data in DATA:
        level, unwarned = measure(test, data, trials)
        cells.append(f"{100 * level:.1f}" + (f" ({100 * unwarned:.1f})" if level > 0.07 and unwarned < level else ""))
    return "| " + " | ".join([test, *cells, f"{100 * measure(test, 'plain', trials // 4, True)[0]:.0f}"]) + " |"


def start_worker():
    conftest.start()
    os.chdir(conftest.PROFILE.name)


if __name__ == "__main__":
    chosen = [test for test in TESTS if test.startswith(tuple(sys.argv[2:] or [""]))]
    print("| " + " | ".join(["test", *DATA, "power"]) + " |\n" + "| --- " * (len(DATA) + 2) + "|", flush=True)
    with ProcessPoolExecutor(os.cpu_count(), get_context("spawn"), start_worker) as pool:
        for row in pool.map(row_of, chosen, [int(sys.argv[1])] * len(chosen)):
            print(row, flush=True)
