"""How often each test finds structure in data that have none, and in data that have some.

scripts/study-levels runs this file, and test_levels.py a small part of it.
"""

import os
import re
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np

import conftest
from helpers import SQUARE, Refusal, algorithm, box, lines, points, polygons, raster, run, table

HOLED = "POLYGON((0 0,100 0,100 45,55 45,55 100,0 100,0 0),(15 15,35 15,35 35,15 35,15 15))"
# Each kind of data: its number of points, the step of its coordinates, the share entered twice, and its window.
DATA = {"plain": (200, 0, 0, None), "rounded": (200, 2, 0, None), "duplicated": (200, 0, 0.03, None),
        "small": (25, 0, 0, None), "awkward window": (200, 0, 0, HOLED), "no window": (60, 0, 0, "hull")}


# Every run on some kinds of data gets these, so they excuse nothing.
ROUTINE_CAUTIONS = ("the window was guessed", "the bandwidth was guessed", "coverage is low")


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
    places = survey.uniform(12 * survey.count)
    if survey.is_real:
        places = survey.around(survey.uniform(survey.count // 2), 12 * survey.count, 1)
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
        places = survey.inside(places[::2].repeat(2, 0) + survey.random.normal(0, 0.1, (len(places[::2]) * 2, 2)))
    return survey.layer(places) | {"MAX_DISTANCE": 5}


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


def on_a_known_slope(survey):
    places = survey.some_clustered(4 * survey.count)
    slope = raster("slope.tif", (np.arange(50)[None] + 0.5) / 50)
    return survey.layer(places[survey.random.uniform(size=len(places)) < places[:, 0] / 100]) | {"NULL_RASTER": slope}


def at_a_known_intensity(survey):
    area = 7125 if survey.window == HOLED else 10000
    places = survey.some_clustered(survey.random.poisson(survey.count))
    return survey.layer(places) | {"INTENSITY": survey.count / area}


def kept_apart(survey):
    """Strauss points; the real structure is a twin beside one point in ten."""
    radius = 40 / survey.count**0.5
    places = run("simulateinteraction", MODEL=3, INTENSITY=survey.count * 1.3e-4, RADII=str(radius), INTERACTIONS="0.3",
                 SEED=survey.random.randint(10**9),
                 WINDOW=polygons([HOLED if survey.window == HOLED else box(0, 0, 100, 100)])).points()
    twins = places[:len(places) // 10 * survey.is_real] + (0.1, 0)
    return survey.layer(survey.inside(np.r_[places, twins])) | {
        "RADII": str(radius), "NULL_RADII": str(radius), "MAX_DISTANCE": 2 * radius}


def crowns(survey):
    sizes = survey.random.lognormal(0, 0.3, survey.count)
    places = survey.uniform(survey.count) if survey.is_real else run(
        "simulateinteraction", MODEL=5, INPUT=table(size=sizes), RADIUS_FIELD="size", SEED=survey.random.randint(10**9),
        WINDOW=polygons([HOLED if survey.window == HOLED else box(0, 0, 100, 100)])).points()
    return survey.layer(places, size=sizes) | {"NULL_RADIUS_FIELD": "size"}


def clustered_types(survey):
    """The real structure is that each type keeps most of its points in one clump."""
    count = survey.count // 2
    clumped = 4 * count // 5 * survey.is_real
    types = [np.r_[survey.around(survey.uniform(1), clumped),
                   survey.around(survey.parents(count // (1 if survey.is_real else 8)), count - clumped)]
             for _ in range(3)]
    return survey.layer(*types) | {"TYPE_FIELD": "kind"}


def mixed_types(survey):
    return survey.layer(*(survey.some_clustered(survey.count // 2) for _ in range(3))) | {"TYPE_FIELD": "kind"}


def in_habitats(survey):
    soils = survey.random.randint(3, size=(10, 10))
    places = survey.around(survey.parents(survey.count // (1 if survey.is_real else 8)), 3 * survey.count)
    soil = soils[9 - np.minimum(places[:, 1] // 10, 9).astype(int), np.minimum(places[:, 0] // 10, 9).astype(int)]
    kept = survey.random.uniform(size=len(places)) < np.where(soil == 0, 1, 1 - 0.85 * survey.is_real)
    return survey.layer(places[kept][:survey.count]) | {"CLASS_RASTER": raster("soil.tif", soils.astype(float))}


def beside_a_line(survey):
    job = on_a_slope(survey)
    return job | {"COVARIATES": None, "DISTANCE_LAYERS": [lines([[(-1, -50), (-1, 150)]])]}


def around_a_source(survey):
    places = survey.uniform(2 * survey.count)
    odds = 0.4 * (1 + 8 * survey.is_real * np.exp(-((places - (40, 60))**2).sum(1) / 200))
    is_case = survey.random.uniform(size=len(places)) < odds / (1 + odds)
    return survey.layer(places[is_case], places[~is_case]) | {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a",
                                                              "SOURCES": points([(40, 60)])}


def zones_at_risk(survey):
    places = survey.uniform(survey.count // 2)
    people = survey.random.lognormal(7, 1, len(places))
    rates = 0.003 * (1 + survey.is_real * (np.hypot(*(places - (40, 60)).T) < 20))
    cases = survey.random.poisson(people * rates)
    return survey.layer(places, cases=cases, people=people) | {"CASES_FIELD": "cases", "POPULATION_FIELD": "people"}


def against_people(survey):
    job = in_zones(survey)
    halves = [box(x, y, x + 25, y + 50) for x in range(0, 100, 25) for y in (0, 50)]
    areas = [1050, 1250, 1050, 1250, 1150, 250, 1125, 0] if survey.window == HOLED else [1] * 8
    return job | {"ZONES": polygons(halves, people=areas), "BENCHMARK_FIELD": "people"}


def along_streets(survey):
    places = survey.some_clustered(survey.count)
    places[::2, 0], places[1::2, 1] = places[::2, 0] // 20 * 20 + 10, places[1::2, 1] // 20 * 20 + 10
    if not survey.is_real:
        places = survey.random.uniform(0, 100, (4 * survey.count, 2))
        across = survey.random.randint(2, size=len(places))
        places[np.arange(len(places)), across] = survey.random.choice(np.arange(10, 100, 20), len(places))
        places = survey.inside(places)[:survey.count]
    steps = [0, *range(10, 100, 20), 100]
    streets = [[(at, step)[::way] for step in steps] for at in steps[1:-1] for way in (1, -1)]
    return survey.layer(survey.inside(places)) | {"NETWORK": lines(streets)}


MAP = {"DISTANCE": 5, "SETTLE": True, "MAX_SIMULATIONS": 9999, "OUTPUT_CURVES": None}
FEW = {"SIMULATIONS": 39}
TESTS = {
    "K": ("ripleyk", one_type, {}),
    "analytical K": ("ktest", one_type, {}),
    "analytical K, known intensity": ("ktest", at_a_known_intensity, {}),
    "g": ("paircorrelation", one_type, {}),
    "directional K": ("directionalk", one_type, {}),
    "G": ("nearestneighborfunctions", one_type, {}),
    "J": ("nearestneighborfunctions", one_type, {"FUNCTION": 2, "SIMULATIONS": 19}),
    "Clark-Evans": ("clarkevans", one_type, FEW),
    "quadrats": ("quadrattest", one_type, {}),
    "negative binomial": ("quadrattest", one_type, {"SIMULATIONS": 0, "P": "NB_P_VALUE"}),
    "local K": ("localk", one_type, MAP),
    "found clusters": ("findclusters", one_type, FEW),
    "network K": ("ripleyk", along_streets, FEW),
    "inhomogeneous K, on a hill": ("inhomogeneousk", on_a_hill, FEW),
    "K against uneven Poisson": ("ripleyk", on_a_known_slope, {"NULL_MODEL": 5}),
    "K against fitted Thomas": ("ripleyk", from_clusters, {"NULL_MODEL": 6}),
    "K against fitted Matérn": ("ripleyk", from_clusters, {"NULL_MODEL": 7}),
    "K against found clusters": ("ripleyk", from_clusters, {"NULL_MODEL": 10, **FEW}),
    "K against fitted Strauss": ("ripleyk", kept_apart, {"NULL_MODEL": 8, "SIMULATIONS": 19}),
    "K against discs": ("ripleyk", crowns, {"NULL_MODEL": 11, "SIMULATIONS": 19}),
    "fitted clusters": ("fitclustermodel", from_clusters, {}),
    "fitted interaction": ("fitinteractionmodel", kept_apart, {"SIMULATIONS": 19}),
    "covariate, clustered points": ("fitintensitymodel", on_a_slope, {}),
    "distance, clustered points": ("fitintensitymodel", beside_a_line, {}),
    "habitats, clustered points": ("habitatassociation", in_habitats, {}),
    "species-area, clustered types": ("speciesarea", clustered_types, {"SIMULATIONS": 19}),
    "compositional information": ("compositionalinformation", mixed_types, FEW),
    "M": ("mfunction", cases, {}),
    "m": ("mdensity", cases, FEW),
    "Kd": ("kdfunction", cases, {}),
    "D": ("dfunction", cases, {}),
    "Cuzick-Edwards": ("cuzickedwards", cases, {}),
    "Cuzick-Edwards, runs": ("cuzickedwards", cases, {"P": "RUN_P_VALUE"}),
    "Cuzick-Edwards, combined": ("cuzickedwards", cases, {"P": "COMB_P_VALUE"}),
    "local M": ("localm", cases, MAP),
    "raised incidence": ("raisedincidence", around_a_source, {"SIMULATIONS": 19}),
    "scan of cases and controls": ("scanclusters", around_a_source, FEW),
    "scan of zones": ("scanclusters", zones_at_risk, {}),
    "K, two clustered types": ("ripleyk", two_clustered, {}),
    "K, two clustered types, Thomas": ("ripleyk", two_clustered, {"NULL_MODEL": 6}),
    "K, two clustered types, mimetic": ("ripleyk", two_clustered, {"NULL_MODEL": 9, "SIMULATIONS": 19}),
    "g, two clustered types": ("paircorrelation", two_clustered, {}),
    "G, two clustered types": ("nearestneighborfunctions", two_clustered, FEW),
    "Clark-Evans, two clustered types": ("clarkevans", two_clustered, FEW),
    "M, two clustered types": ("mfunction", two_clustered, {}),
    "m, two clustered types": ("mdensity", two_clustered, FEW),
    "Kd, two clustered types": ("kdfunction", two_clustered, FEW),
    "marks": ("markcorrelation", marked, {"FUNCTION": 2}),
    "Moran": ("spatialautocorrelation", marked, {}),
    "Gi* and local Moran": ("spatialautocorrelation", marked, {"P": "p_adjusted", **MAP}),
    "diversity": ("diversitypartition", in_zones, {}),
    "diversity, sites of unlike plots": ("diversitypartition", plots_in_sites, {}),
    "concentration": ("concentration", in_zones, {}),
    "concentration against people": ("concentration", against_people, {"P": "p_adjusted", "SIMULATIONS": 999})}
SLOW = ("K against found clusters", "K against discs", "K, two clustered types, mimetic")


def rejects(result, name=None):
    """By the p-values that the verdict rests on, so that a borderline one counts as it falls."""
    if name:
        found = [result[name]] if name in result else result.column(name)
        return any(p is not None and p <= 0.05 for p in found)
    if result.get("OUTPUT_SUMMARY") and "p_verdict" in result.layer("OUTPUT_SUMMARY").fields().names():
        found = np.sort([p for p in result.column("p_verdict", "OUTPUT_SUMMARY") if p is not None])
        return bool((found <= 0.05 * np.arange(1, len(found) + 1) / max(len(found), 1)).any())
    order = ("P_ROBUST", "P_VALUE") if "CHI2" in result else ("P_ROBUST", "P_SIMULATED", "P_VALUE")
    found = next((result[name] for name in order if result.get(name) is not None), None)
    return result["VERDICT"] == "significant" if found is None else found <= 0.05


def is_warned(result):
    gists = [gist for line in re.findall("Caution: (.*)", result.log) for gist in line.split("; ")]
    return any(not gist.startswith(ROUTINE_CAUTIONS) for gist in gists)


def measure(test, data, trials, is_real=False, most_trials=0):
    """The share of trials that reject with the dialog's null model, and the share that do so without a caution.

    While the second is above 7%, but within chance of it, the trials are doubled, up to `most_trials`."""
    name, make, settings = TESTS[test]
    tool = algorithm(name)
    if null := tool.parameterDefinition("NULL_MODEL"):
        settings = {"NULL_MODEL": null.defaultValueForGui()} | settings
    outcomes, done = [], 0
    while True:
        for number in range(done, trials):
            job = {"SIMULATIONS": 99, "STEPS": 10, "SEED": number, "THREADS": 1}
            job |= make(Survey(data, number, is_real)) | settings
            try:
                result = run(name, **job)
            except Refusal:
                continue
            is_rejected = rejects(result, job.get("P"))
            outcomes.append((is_rejected, is_rejected and not is_warned(result)))
        shares = np.mean(outcomes, axis=0) if 2 * len(outcomes) > trials else (np.nan, np.nan)
        if not 0.07 < shares[1] < 0.07 + 1 / trials**0.5 or 2 * trials > most_trials:
            return shares
        done, trials = trials, 2 * trials


def row_of(test, trials):
    trials //= 4 if test in SLOW else 1
    cells = []
    for data in DATA:
        level, unwarned = measure(test, data, trials, most_trials=8 * trials)
        cell = "refused" if np.isnan(level) else f"{100 * level:.1f}"
        cells.append(cell + (f" ({100 * unwarned:.1f})" if level > 0.07 and unwarned < level else ""))
    power = measure(test, "plain", max(trials // 4, 10), True)[0]
    return "| " + " | ".join([test, str(trials), *cells, f"{100 * power:.0f}"]) + " |"


def start_worker():
    conftest.start()
    os.chdir(conftest.PROFILE.name)


if __name__ == "__main__":
    chosen = [test for test in TESTS if re.match("|".join(sys.argv[2:]), test)]
    print("| " + " | ".join(["test", "trials", *DATA, "power"]) + " |\n" + "| --- " * (len(DATA) + 3) + "|", flush=True)
    with ProcessPoolExecutor(os.cpu_count(), get_context("spawn"), start_worker) as pool:
        for row in pool.map(row_of, chosen, [int(sys.argv[1])] * len(chosen)):
            print(row, flush=True)
