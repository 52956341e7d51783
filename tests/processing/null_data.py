"""Data with nothing to find, and their twins with a real structure, for the study of levels."""

import numpy as np

from helpers import SQUARE, box, lines, points, polygons, raster, run, table

HOLED = "POLYGON((0 0,100 0,100 45,55 45,55 100,0 100,0 0),(15 15,35 15,35 35,15 35,15 15))"
PAIR = {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a", "NEIGHBOR_TYPE": "b", "MAX_DISTANCE": 10}
GRID_LINKS = [(i, i + 1) for i in range(100) if (i + 1) % 10] + [(i, i + 10) for i in range(90)]
# Each kind of data: its number of points, the step of its coordinates, the share entered twice, and its window.
DATA = {"plain": (200, 0, 0, None), "rounded": (200, 2, 0, None), "duplicated": (200, 0, 0.03, None),
        "small": (25, 0, 0, None), "awkward window": (200, 0, 0, HOLED), "no window": (60, 0, 0, "hull"),
        "messy": (200, 2, 0.03, HOLED)}


class Sample:
    """Makes one trial's data. With `is_real`, they have the structure that the test looks for."""

    def __init__(self, data, seed, is_real):
        self.count, self.step, self.doubled, self.window = DATA[data]
        self.random, self.is_real = np.random.RandomState(seed), is_real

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


def one_type(sample):
    return sample.layer(sample.some_clustered(sample.count))


def cases(sample):
    return sample.layer(sample.some_clustered(sample.count // 2), sample.uniform(sample.count)) | {
        "TYPE_FIELD": "kind", "REFERENCE_TYPE": "a"}


def two_clustered(sample):
    first, second = (sample.parents(sample.count // 10) for _ in range(2))
    second[:len(second) // 2 * sample.is_real] = first[:len(second) // 2 * sample.is_real]
    types = sample.around(first, sample.count), sample.around(second, sample.count), sample.uniform(sample.count)
    return sample.layer(*types) | PAIR


def marked(sample):
    places = sample.uniform(sample.count)
    sizes = sample.random.lognormal(np.sin(places[:, 0] / 8) * sample.is_real, 0.7)
    return sample.layer(places, size=sizes) | {"MARK_FIELD": "size", "VALUE_FIELD": "size", "NEIGHBORHOOD": 3}


def on_a_hill(sample):
    places = sample.uniform(12 * sample.count)
    if sample.is_real:
        places = sample.around(sample.uniform(sample.count // 2), 12 * sample.count, 1)
    height = np.exp(-((places - (40, 55))**2).sum(1) / 1000)
    return sample.layer(places[sample.random.uniform(size=len(places)) < 0.05 + 0.45 * height])


def on_a_slope(sample):
    places = sample.around(sample.parents(sample.count // 3), 5 * sample.count, 2)
    kept = sample.random.uniform(size=len(places)) < np.exp(2.5 * sample.is_real * (places[:, 0] / 100 - 1))
    slope = raster("slope.tif", np.linspace(0, 1, 50)[None].repeat(50, 0))
    return sample.layer(places[kept]) | {"COVARIATES": [slope]}


def from_clusters(sample):
    places = sample.around(sample.parents(sample.count // 8), sample.count)
    if sample.is_real:
        places = sample.inside(places[::2].repeat(2, 0) + sample.random.normal(0, 0.1, (len(places[::2]) * 2, 2)))
    return sample.layer(places) | {"MAX_DISTANCE": 5}


def in_zones(sample):
    places = sample.uniform(2 * sample.count)
    shares = 1 / np.arange(1, 101)
    kinds = sample.random.choice(100, len(places), p=shares / shares.sum()) + sample.is_real * (places[:, 0] > 60) * 2
    zones = polygons([box(x, y, x + 25, y + 50) for x in range(0, 100, 25) for y in (0, 50)])
    return sample.layer(places, species=kinds) | {"TYPE_FIELD": "species", "ZONES": zones}


def plots_in_sites(sample):
    effects = sample.random.normal(0, 1, (12, 100)) + sample.is_real * sample.random.normal(0, 1, (3, 100)).repeat(4, 0)
    counts = sample.random.poisson(sample.count / 20 * np.exp(effects) / np.arange(1, 101))
    plot, species = np.nonzero(counts)
    return {"INPUT": table(plot=plot, site=plot // 4, species=species, n=counts[plot, species]),
            "TYPE_FIELD": "species",
            "ZONE_FIELD": "plot", "COUNT_FIELDS": ["n"], "COUNTS_ARE": 0, "GROUP_FIELDS": ["site"]}


def on_a_known_slope(sample):
    places = sample.some_clustered(4 * sample.count)
    slope = raster("slope.tif", (np.arange(50)[None] + 0.5) / 50)
    return sample.layer(places[sample.random.uniform(size=len(places)) < places[:, 0] / 100]) | {"NULL_RASTER": slope}


def at_a_known_intensity(sample):
    area = 7125 if sample.window == HOLED else 10000
    places = sample.some_clustered(sample.random.poisson(sample.count))
    return sample.layer(places) | {"INTENSITY": sample.count / area}


def kept_apart(sample):
    """Strauss points; the real structure is a twin beside one point in ten."""
    radius = 40 / sample.count**0.5
    places = run("simulateinteraction", MODEL=3, INTENSITY=sample.count * 1.3e-4, RADII=str(radius), INTERACTIONS="0.3",
                 SEED=sample.random.randint(10**9),
                 WINDOW=polygons([HOLED if sample.window == HOLED else box(0, 0, 100, 100)])).points()
    twins = places[:len(places) // 10 * sample.is_real] + (0.1, 0)
    return sample.layer(sample.inside(np.r_[places, twins])) | {
        "RADII": str(radius), "NULL_RADII": str(radius), "MAX_DISTANCE": 2 * radius}


def crowns(sample):
    sizes = sample.random.lognormal(0, 0.3, sample.count)
    places = sample.uniform(sample.count) if sample.is_real else run(
        "simulateinteraction", MODEL=5, INPUT=table(size=sizes), RADIUS_FIELD="size", SEED=sample.random.randint(10**9),
        WINDOW=polygons([HOLED if sample.window == HOLED else box(0, 0, 100, 100)])).points()
    return sample.layer(places, size=sizes) | {"NULL_RADIUS_FIELD": "size"}


def clustered_types(sample):
    """The real structure is that each type keeps most of its points in one clump."""
    count = sample.count // 2
    clumped = 4 * count // 5 * sample.is_real
    types = [np.r_[sample.around(sample.uniform(1), clumped),
                   sample.around(sample.parents(count // (1 if sample.is_real else 8)), count - clumped)]
             for _ in range(3)]
    return sample.layer(*types) | {"TYPE_FIELD": "kind"}


def mixed_types(sample):
    return sample.layer(*(sample.some_clustered(sample.count // 2) for _ in range(3))) | {"TYPE_FIELD": "kind"}


def in_habitats(sample):
    soils = sample.random.randint(3, size=(10, 10))
    places = sample.around(sample.parents(sample.count // (1 if sample.is_real else 8)), 3 * sample.count)
    soil = soils[9 - np.minimum(places[:, 1] // 10, 9).astype(int), np.minimum(places[:, 0] // 10, 9).astype(int)]
    kept = sample.random.uniform(size=len(places)) < np.where(soil == 0, 1, 1 - 0.85 * sample.is_real)
    return sample.layer(places[kept][:sample.count]) | {"CLASS_RASTER": raster("soil.tif", soils.astype(float))}


def beside_a_line(sample):
    job = on_a_slope(sample)
    return job | {"COVARIATES": None, "DISTANCE_LAYERS": [lines([[(-1, -50), (-1, 150)]])]}


def around_a_source(sample):
    places = sample.uniform(2 * sample.count)
    odds = 0.4 * (1 + 8 * sample.is_real * np.exp(-((places - (40, 60))**2).sum(1) / 200))
    is_case = sample.random.uniform(size=len(places)) < odds / (1 + odds)
    return sample.layer(places[is_case], places[~is_case]) | {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a",
                                                              "SOURCES": points([(40, 60)])}


def zones_at_risk(sample):
    places = sample.uniform(sample.count // 2)
    people = sample.random.lognormal(7, 1, len(places))
    rates = 0.003 * (1 + sample.is_real * (np.hypot(*(places - (40, 60)).T) < 20))
    cases = sample.random.poisson(people * rates)
    return sample.layer(places, cases=cases, people=people) | {"CASES_FIELD": "cases", "POPULATION_FIELD": "people"}


def against_people(sample):
    job = in_zones(sample)
    halves = [box(x, y, x + 25, y + 50) for x in range(0, 100, 25) for y in (0, 50)]
    areas = [1050, 1250, 1050, 1250, 1150, 250, 1125, 0] if sample.window == HOLED else [1] * 8
    return job | {"ZONES": polygons(halves, people=areas), "BENCHMARK_FIELD": "people"}


def along_streets(sample):
    places = sample.some_clustered(sample.count)
    places[::2, 0], places[1::2, 1] = places[::2, 0] // 20 * 20 + 10, places[1::2, 1] // 20 * 20 + 10
    if not sample.is_real:
        places = sample.random.uniform(0, 100, (4 * sample.count, 2))
        across = sample.random.randint(2, size=len(places))
        places[np.arange(len(places)), across] = sample.random.choice(np.arange(10, 100, 20), len(places))
        places = sample.inside(places)[:sample.count]
    steps = [0, *range(10, 100, 20), 100]
    streets = [[(at, step)[::way] for step in steps] for at in steps[1:-1] for way in (1, -1)]
    return sample.layer(sample.inside(places)) | {"NETWORK": lines(streets)}


def towns(sample, count):
    """Ten towns of unequal size, and some points in the country."""
    if not hasattr(sample, "towns"):
        sample.towns = sample.random.uniform(10, 90, (10, 2))
    shares = 1 / np.arange(1, 11) / (1 / np.arange(1, 11)).sum()
    town = sample.random.choice(10, 4 * count, p=shares)
    places = sample.towns[town] + sample.random.normal(size=(4 * count, 2)) * (2 + 8 * shares[town, None])
    rural = sample.random.uniform(size=(4 * count, 1)) < 0.15
    return sample.inside(np.where(rural, sample.random.uniform(0, 100, (4 * count, 2)), places))[:count]


def clustered_in_towns(sample):
    first, second = towns(sample, 20), towns(sample, 20)
    second[:10 * sample.is_real] = first[:10 * sample.is_real]
    return sample.around(first, sample.count, 1), sample.around(second, sample.count, 1), towns(sample, sample.count)


def two_in_towns(sample):
    return sample.layer(*clustered_in_towns(sample)) | PAIR


def two_alone(sample):
    return sample.layer(*clustered_in_towns(sample)[:2]) | PAIR


def two_among_few(sample):
    first, second, others = clustered_in_towns(sample)
    return sample.layer(first, second, others[:35]) | PAIR


def two_by_table(sample):
    """The firms name their town, which is the nearest of 150, and a table gives the distances."""
    types = clustered_in_towns(sample)
    centres = towns(sample, 150)
    town = np.hypot(*(np.vstack(types)[:, None] - centres).T).argmin(0)
    origin, destination = np.triu_indices(len(centres), 1)
    gaps = np.hypot(*(centres[origin] - centres[destination]).T)
    return {"INPUT": table(town=town, kind=np.repeat(list("abc"), sample.count)), "PLACE_FIELD": "town",
            "DISTANCE_TABLE": table(origin=origin, destination=destination, distance=gaps), **PAIR}


def street_grid(sample):
    """The junctions and the lines of an irregular grid."""
    nodes = np.mgrid[:10, :10].reshape(2, -1).T * 10 + sample.random.uniform(2, 8, (100, 2))
    return nodes, lines([[nodes[i], nodes[j]] for i, j in GRID_LINKS])


def two_along_streets(sample):
    return two_in_towns(sample) | {"NETWORK": street_grid(sample)[1], "EXTENT": None}


def at_junctions(sample):
    """Some junctions see several events."""
    nodes, streets = street_grid(sample)
    chances = np.where(nodes[:, 0] < 30, 1 + 9 * sample.is_real, 1)
    events = nodes[sample.random.choice(len(nodes), sample.count // 3, p=chances / chances.sum())]
    return {"INPUT": points(events.round(2)), "NETWORK": streets}


def county_cases(sample, risk):
    """Populations run from some hundreds in one corner to 100,000 in the city."""
    places = np.mgrid[:15, :15].reshape(2, -1).T
    rural = np.exp(-((places - 3)**2).sum(1) / 30)
    people = np.exp(sample.random.normal(0, 0.5, 225) + 11 - 5.5 * rural).round()
    raised = 1 + sample.is_real * (np.hypot(*(places - 11).T) < 2.6) * (0.2 if risk > 1e-4 else 2)
    found = sample.random.poisson(people * risk * raised)
    return {"INPUT": points(places, cases=found, people=people, rate=(1000 * found / people).round(2)),
            "VALUE_FIELD": "cases", "POPULATION_FIELD": "people", "NEIGHBORHOOD": 2, "DISTANCE": 1.5}


def common_disease(sample):
    return county_cases(sample, 5e-3)


def rare_disease(sample):
    return county_cases(sample, 5e-5)


def bare_rate(sample):
    return common_disease(sample) | {"VALUE_FIELD": "rate", "POPULATION_FIELD": None}


def varying_risks(sample):
    places = sample.uniform(sample.count // 2)
    people = sample.random.lognormal(7.7, 1, len(places))
    risks = 0.004 * sample.random.gamma(1 / 0.09, 0.09, len(places))
    found = sample.random.poisson(people * risks * (1 + 1.5 * sample.is_real * (np.hypot(*(places - (40, 60)).T) < 20)))
    return sample.layer(places, cases=found, people=people) | {"CASES_FIELD": "cases", "POPULATION_FIELD": "people"}


def clumped_species(sample, fewest, most):
    """Twenty species, each in two clumps."""
    sizes = sample.random.randint(fewest, most + 1, 20)
    kept_west = (0.3, 1) if sample.is_real else (1, 1)
    places = np.vstack([sample.around(sample.uniform(2) * kept_west, size) for size in sizes])
    bands = raster("bands.tif", np.arange(20.0)[None] // 7)
    return sample.layer(places, species=np.arange(20).repeat(sizes)) | {"TYPE_FIELD": "species", "CLASS_RASTER": bands}


def rare_species(sample):
    return clumped_species(sample, 6, 9)


def scarce_species(sample):
    return clumped_species(sample, 10, 20)


def few_clusters_on_a_slope(sample):
    places = sample.around(sample.parents(10), 3 * sample.count, 2)
    kept = sample.random.uniform(size=len(places)) < np.exp(5 * sample.is_real * (places[:, 0] / 100 - 1))
    return sample.layer(places[kept]) | {"COVARIATES": [raster("slope.tif", np.linspace(0, 1, 50)[None])]}


def firms_with_jobs(sample):
    count = 5 * sample.count
    shares = 1 / np.arange(1, 31)
    sector, zone = sample.random.randint(20, size=count), sample.random.choice(30, count, p=shares / shares.sum())
    zone = np.where((sector < 10 * sample.is_real) & (zone < 5), sector, zone)
    return {"INPUT": table(sector=sector, zone=zone, jobs=np.ceil(sample.random.lognormal(1.5, 1.6, count))),
            "TYPE_FIELD": "sector", "ZONE_FIELD": "zone", "WEIGHT_FIELD": "jobs"}


def jobs_as_counts(sample):
    return firms_with_jobs(sample) | {"WEIGHT_FIELD": None, "COUNT_FIELDS": ["jobs"]}


def window_too_wide(sample):
    return one_type(sample) | {"EXTENT": "-12,112,-12,112"}


def one_side_unsurveyed(sample):
    return one_type(sample) | {"EXTENT": "0,125,0,100"}


def turned_plot(sample):
    """The window is the layer's extent, and the plot a square that stands on its corner."""
    places = sample.some_clustered(sample.count) @ np.array([[0.5, 0.5], [-0.5, 0.5]]) + (50, 0)
    return sample.layer(places)


def at_addresses(sample):
    """Cases are geocoded to their addresses, of which some hold several."""
    places = sample.some_clustered(sample.count // 2)
    return sample.layer(places.repeat(sample.random.geometric(0.6, len(places)), 0))


def in_households(sample):
    """A case often has another in its home; controls are drawn alone."""
    homes = sample.some_clustered(sample.count // 3)
    return sample.layer(homes.repeat(sample.random.geometric(0.7, len(homes)), 0), sample.uniform(sample.count)) | {
        "TYPE_FIELD": "kind", "REFERENCE_TYPE": "a", "SOURCES": points([(40, 60)])}


def round_plot(sample):
    places = sample.some_clustered(sample.count * 5 // 4)
    return sample.layer(places[np.hypot(*(places - 50).T) < 50])


def two_crews(sample):
    """One crew maps its trees to 5, and the other to 0.1."""
    places = sample.some_clustered(sample.count)
    steps = sample.random.choice([5, 0.1], (len(places), 1), p=[0.4, 0.6])
    return sample.layer(((places / steps).round() * steps).round(1)) | {"MAX_DISTANCE": 10}


def near_junctions(sample):
    """Half of the events are at junctions, and all are placed with an error of 3% of a block."""
    nodes, streets = street_grid(sample)
    chances = np.where(nodes[:, 0] < 30, 1 + 9 * sample.is_real, 1)
    at_nodes = nodes[sample.random.choice(len(nodes), sample.count // 3, p=chances / chances.sum())]
    ends = nodes[np.array(GRID_LINKS)]
    lengths = np.hypot(*(ends[:, 0] - ends[:, 1]).T)
    ends = ends[sample.random.choice(len(ends), sample.count // 3, p=lengths / lengths.sum())]
    between = ends[:, 0] + (ends[:, 1] - ends[:, 0]) * sample.random.uniform(size=(len(ends), 1))
    events = np.r_[at_nodes, between]
    return {"INPUT": points(events + sample.random.normal(0, 0.3, events.shape)), "NETWORK": streets}


def gradient_among_habitats(sample):
    """The trees are 2.5 times denser in the east, and the soils lie in large patches that know nothing of it."""
    y, x = np.mgrid[99:0:-2, 1:100:2]
    soils = np.argmin([np.hypot(x - middle[0], y - middle[1]) for middle in sample.uniform(15)], axis=0) % 3
    places = sample.uniform(4 * sample.count)
    soil = soils[49 - (places[:, 1] // 2).astype(int), (places[:, 0] // 2).astype(int)]
    kept = (0.4 + 0.006 * places[:, 0]) * np.where(soil == 0, 1, 1 - 0.8 * sample.is_real)
    return sample.layer(places[sample.random.uniform(size=len(places)) < kept]) | {
        "CLASS_RASTER": raster("soil.tif", soils.astype(float))}


def replicated(sample, patterns):
    """One layer of several patterns, and the number of each point's pattern."""
    plot = np.repeat(np.arange(len(patterns)), [len(places) for places in patterns])
    return sample.layer(np.vstack(patterns), plot=plot) | {"REPLICATE_FIELD": "plot"}


def several_plots(sample):
    return replicated(sample, [sample.some_clustered(max(sample.count * size // 8, 15)) for size in (1, 2, 2, 4)])


def compared(sample, patterns, **design):
    curves = run("ripleyk", **replicated(sample, patterns), STEPS=20)
    copy = curves.context.takeResultLayer(curves["OUTPUT"])
    return {"INPUT": copy, "DESIGN": table(plot=np.arange(len(patterns)), **design), "DESIGN_ID_FIELD": "plot",
            "GROUP_FIELD": "arm"}


def two_arms(sample, counts=(100,) * 10, treated=5):
    """Clustered plots. The real difference is that the clusters of one arm are tighter."""
    arm = np.arange(len(counts)) < treated
    patterns = [sample.around(sample.parents(25), count, 1.5 if is_treated and sample.is_real else 8)
                for count, is_treated in zip(counts, arm)]
    return compared(sample, patterns, arm=arm.astype(int))


def sparse_against_dense(sample):
    return two_arms(sample, (40,) * 3 + (200,) * 9, 3)


def images_of_patients(sample):
    """Eight patients have three images each, and clusters of a width of their own."""
    patient = np.arange(24) // 3
    widths = sample.random.lognormal(1.5, 0.3, 8) / (1 + 2 * sample.is_real * (np.arange(8) < 4))
    patterns = [sample.around(sample.parents(25), 60, widths[number]) for number in patient]
    return compared(sample, patterns, arm=patient // 4, patient=patient) | {"SUBJECT_FIELD": "patient"}
