"""Great circles, tables and networks, against brute force on the full matrix of distances."""

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, lines, points, polygons, reference, refused, run, table, uniform, write

KINDS = np.array(list("abc"))[np.arange(90) % 3]
SIZES = np.arange(90) % 4 + 1.0
TYPED = {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a"}


def globe():
    random = np.random.RandomState(1)
    places = np.column_stack([random.uniform(-180, 180, 90), np.degrees(np.arcsin(random.uniform(-1, 1, 90)))])
    places[:4] = [(179.9, 0), (-179.9, 0), (0, 89.9), (180, 89.9)]
    x, y = np.radians(places).T
    sines = np.sin((y - y[:, None]) / 2)**2 + np.cos(y) * np.cos(y[:, None]) * np.sin((x - x[:, None]) / 2)**2
    return ({"INPUT": points(places, "EPSG:4326", kind=KINDS, size=SIZES), "METRIC": 1},
            2 * 6371008.7714 * np.arcsin(np.sqrt(sines)), [3e4, 3e6, 9e6])


def towns():
    """One way differs from the other, some pairs are missing, and some towns are not at 0 from themselves."""
    random = np.random.RandomState(1)
    minutes = random.uniform(1, 60, (12, 12)).round(3)
    minutes[np.diag_indices(12)] = [0, 15, 0] * 4
    minutes[0, 1:9] = minutes[1:9, 0] = np.inf
    origin, target = np.nonzero(np.isfinite(minutes))
    town = random.randint(12, size=90)
    return ({"INPUT": table(town=[f"t{i}" for i in town], kind=KINDS, size=SIZES), "PLACE_FIELD": "town",
             "DISTANCE_TABLE": table(InputID=[f"t{i}" for i in origin], TargetID=[f"t{i}" for i in target],
                                     Distance=minutes[origin, target])}, minutes[town][:, town], [10, 20, 40])


def streets(seed=1):
    """A jittered grid with some streets missing, and their costs."""
    random = np.random.RandomState(seed)
    nodes = np.mgrid[0:101:20, 0:101:20].reshape(2, -1).T + random.uniform(-4, 4, (36, 2))
    ends = np.array([(i, j) for i in range(36) for j in (i + 1, i + 6)
                     if j < 36 and (j == i + 6 or j % 6) and random.uniform() < 0.85])
    return nodes, ends, np.hypot(*(nodes[ends[:, 0]] - nodes[ends[:, 1]]).T)


def network(has_costs=False):
    nodes, ends, costs = streets()
    random = np.random.RandomState(2)
    costs = costs * random.uniform(0.5, 2, len(ends)) if has_costs else costs
    paths = np.full((36, 36), np.inf)
    paths[tuple(ends.T)] = paths[tuple(ends.T[::-1])] = costs
    np.fill_diagonal(paths, 0)
    for node in range(36):
        paths = np.minimum(paths, paths[:, [node]] + paths[node])
    street, share = random.randint(len(ends), size=90), random.uniform(size=90)
    places = nodes[ends[street, 0]] + share[:, None] * (nodes[ends[street, 1]] - nodes[ends[street, 0]])
    legs = np.array([share, 1 - share]) * costs[street]
    gaps = np.min([legs[a][:, None] + paths[ends[street, a]][:, ends[street, b]] + legs[b]
                   for a in (0, 1) for b in (0, 1)], 0)
    gaps = np.where(street == street[:, None], np.minimum(gaps, np.abs(legs[0] - legs[0][:, None])), gaps)
    return ({"INPUT": points(places, kind=KINDS, size=SIZES), "NETWORK": lines(nodes[ends], minutes=costs),
             "COST_FIELD": "minutes" if has_costs else None}, gaps, [10, 30, 70])


@pytest.fixture(params=[globe, towns, network, lambda: network(True)], ids=["globe", "towns", "length", "cost"])
def space(request):
    job, gaps, radii = request.param()
    gaps = gaps.copy()
    np.fill_diagonal(gaps, np.nan)
    return job | TYPED | {"DISTANCES": ",".join(map(str, radii))}, gaps, radii


def shares(kernel):
    """Local and global shares of the type around its own points; NaN without neighbours."""
    weights, own = np.nan_to_num(kernel[KINDS == "a"]) * SIZES, SIZES[KINDS == "a"]
    with np.errstate(invalid="ignore"):
        return weights[:, KINDS == "a"].sum(1) / weights.sum(1), (own.sum() - own) / (SIZES.sum() - own)


def m_of(kernel):
    local, whole = shares(kernel)
    return np.nansum(local) / whole[np.isfinite(local)].sum()


def test_m_and_local_m(space):
    job, gaps, radii = space
    assert run("mfunction", **job, WEIGHT_FIELD="size").column("obs") == approx([m_of(gaps <= r) for r in radii])
    for radius in radii[:2]:
        found = run("localm", **job, WEIGHT_FIELD="size", DISTANCE=radius).column("value")
        assert np.array(found, float) == approx(np.divide(*shares(gaps <= radius)), nan_ok=True)


def test_m_density_and_kd(space):
    job, gaps, radii = space
    width = radii[2] / 4
    kernels = [np.exp(-((gaps - r) / width)**2 / 2) for r in radii]
    smoothed = {"WEIGHT_FIELD": "size", "BANDWIDTH": width}
    assert run("mdensity", **job, **smoothed).column("obs") == approx(list(map(m_of, kernels)), rel=0.003)
    own = SIZES * (KINDS == "a")
    pairs = own * own[:, None] * ~np.eye(90, dtype=bool)
    expected = [np.nansum(pairs * (kernel + np.exp(-((gaps + r) / width)**2 / 2))) / pairs.sum()
                / width / np.sqrt(2 * np.pi) for kernel, r in zip(kernels, radii)]
    assert run("kdfunction", **job, **smoothed).column("obs") == approx(expected, rel=0.003)


def test_cuzick_edwards(space):
    job, gaps, _ = space
    cases, ranks = KINDS == "a", np.arange(1, 4)
    before, tied = ((compare(gaps[:, None], gaps[:, :, None])).sum(2) for compare in (np.less, np.equal))
    share = np.nan_to_num(np.clip((ranks[:, None, None] - before) / np.maximum(tied, 1), 0, 1)) * (tied > 0)
    counts = share[:, cases][:, :, cases].sum((1, 2))
    runs = np.zeros(3)
    for row in gaps[cases]:
        for k, control in enumerate(np.sort(row[~cases])[:3]):
            j = k + 1 - (row[~cases] < control).sum()
            runs[k] += (row[cases] < control).sum() + (row[cases] == control).sum() * j / (
                (row[~cases] == control).sum() + 1)
    result = run("cuzickedwards", **job, NEIGHBORS=3)
    assert result.column("obs") == approx(counts) and result.column("t_inv") == approx(runs)

    orders = np.random.RandomState(1).uniform(size=(20000, 90)).argsort(1)
    labels = cases[orders].astype(float)
    values, vectors = np.linalg.eigh(np.cov([((labels @ one) * labels).sum(1) for one in share]))
    combined = (vectors / np.sqrt(values) @ vectors.T @ counts).sum() if values[0] > 1e-6 else None
    assert result["T_COMB"] == approx(combined, rel=0.02)


def test_simulations_are_the_same_on_any_threads(space):
    one, two = (run("mfunction", **space[0], SIMULATIONS=39, THREADS=threads) for threads in (1, 2))
    assert one.column("hi") == two.column("hi") and one.column("sim_mean")[2] == approx(1, abs=0.05)
    assert len(run("mfunction", **space[0] | {"DISTANCES": None}, OUTPUT_HTML_FILE="m.html").column("r")) == 100


def test_a_table_may_be_square_or_give_one_way():
    firms = {"INPUT": write("firms.csv", "town,kind\n1,a\n1,b\n2,a\n3,b\n3,a\n4,a\n"), "PLACE_FIELD": "town",
             "DISTANCES": "5,7", **TYPED}
    square = run("mfunction", **firms, DISTANCE_TABLE=write("square.csv", "town,1,2,3\n1,0,5,7\n2,5,0,\n3,7,,0\n"))
    long = run("mfunction", **firms, DISTANCE_TABLE=write("long.csv", "from;to;minutes\n1;2;5\n3;1;7\n"))
    assert square.column("obs") == long.column("obs") == approx([(1 / 2 + 1 / 2) / 1.8, (2 / 4 + 1 / 2 + 1 / 3) / 1.8])
    assert "does not name" in long.warnings and "“4”" in long.warnings
    named = firms | {"INPUT": write("named.csv", "town,kind\nu,a\nu,b\nv,a\nw,b\nw,a\nz,a\n")}
    for matrix in (write("last.csv", "u,v,w,town\n0,5,7,u\n7,Inf,0,w\n5,0,inf,v\n"),
                   write("bare.csv", "u,v,w\n0,5,7\n5,0,Inf\n7,Inf,0\n")):
        assert run("mfunction", **named, DISTANCE_TABLE=matrix).column("obs") == square.column("obs")
    with refused("gives no distance"):
        run("mfunction", **firms, DISTANCE_TABLE=write("blank.csv", "from,to,minutes\n1,2,\n3,4,\n"))
    with refused("names none of the places"):
        run("mfunction", **firms, DISTANCE_TABLE=write("other.csv", "from,to,minutes\nx,y,5\n"))


def test_the_plane_points_to_great_circles():
    job = globe()[0] | TYPED
    assert "Set METRIC" in run("mfunction", **job | {"METRIC": 0}).warnings
    assert run("mfunction", **job).warnings == ""


@pytest.mark.parametrize("rule", [{"NEIGHBORHOOD": 2}, {"NEIGHBORHOOD": 2, "DISTANCE": 4e6, "DECAY": 1},
                                  {"NEIGHBORHOOD": 3, "NEIGHBORS": 3}])
def test_zones_have_neighbors_along_great_circles(rule):
    job, gaps, _ = globe()
    np.fill_diagonal(gaps, np.inf)
    reach = rule.get("DISTANCE", gaps.min(1).max()) if rule["NEIGHBORHOOD"] == 2 else np.sort(gaps)[:, 2:3]
    weights = (gaps <= reach * (1 + 1e-12)) * gaps**-rule.get("DECAY", 0)
    scores = (SIZES - SIZES.mean()) / SIZES.std()
    result = run("spatialautocorrelation", **job | rule, VALUE_FIELD="size", DISTANCES="5e6", ROW_STANDARDIZE=False)
    assert result["MORAN"] == approx(scores @ weights @ scores / weights.sum())
    assert result.column("pairs", "OUTPUT_CORRELOGRAM") == [(gaps <= 5e6).sum() / 2]
    assert "distorted" not in result.warnings


def test_a_zone_cut_by_the_antimeridian_has_its_centre_there():
    def shape(*wests):
        return "MULTIPOLYGON(%s)" % ",".join(f"(({x} 0,{x + 2} 0,{x + 2} 2,{x} 2,{x} 0))" for x in wests)

    zones = polygons([shape(178, -180), shape(-178), shape(0), shape(2)], "EPSG:4326", v=[1, 1, 3, 3])
    for rule in ({"NEIGHBORHOOD": 3, "NEIGHBORS": 1}, {"NEIGHBORHOOD": 0, "DECAY": 1}):
        assert run("spatialautocorrelation", INPUT=zones, VALUE_FIELD="v", METRIC=1, **rule)["MORAN"] == approx(1)
    assert "Set METRIC" in run("spatialautocorrelation", INPUT=zones, VALUE_FIELD="v").warnings


def test_simulations_along_a_network_are_rounded_like_the_points():
    places = np.column_stack([np.random.RandomState(1).uniform(0, 100, 200).round()] * 2)
    result = run("ripleyk", INPUT=points(places), NETWORK=lines([[(0, 0), (100, 100)]]), FUNCTION=1, DISTANCES="0.5",
                 SIMULATIONS=99)
    assert result["P_VALUE"] > 0.05 and result.column("sim_mean")[0] > 1 and "duplicates" not in result.warnings


def test_network_k_is_that_of_spatstat():
    ends = 100 * np.reshape(reference("roads"), (-1, 2, 2))
    places = 100 * np.column_stack([reference("roads_x"), reference("roads_y")])
    for order, shift in ((1, 0), (-1, 5e6)):
        result = run("ripleyk", INPUT=points(places[::order] + shift), NETWORK=lines(ends[::order, ::order] + shift),
                     FUNCTION=1, DISTANCES="10,30,60")
        assert result.column("obs") == approx(100 * np.array(reference("roads_k")), rel=1e-6)


def test_network_k_at_junctions_worked_by_hand():
    # Around a square from a corner, there are two places at 10, and one at 20.
    block = lines([[(0, 0), (10, 0), (10, 10), (0, 10), (0, 0)]])
    result = run("ripleyk", INPUT=points([(0, 0), (10, 0), (10, 10)]), NETWORK=block, FUNCTION=1, DISTANCES="10,20")
    assert result.column("obs") == approx([40 / 6 * 4 / 2, 40 / 6 * (4 / 2 + 2)])


@pytest.mark.parametrize("has_costs", [False, True])
def test_points_uniform_along_the_lines_have_k_equal_to_r(has_costs):
    result = run("ripleyk", **network(has_costs)[0], FUNCTION=3, DISTANCES="10,30,50", SIMULATIONS=199)
    assert result.column("sim_mean") == approx([1, 1, 1], abs=0.02)
    with refused("needs a plane"):
        run("ripleyk", **network()[0], NULL_MODEL=6)


def test_a_window_cuts_the_network():
    job = {"INPUT": points([(10, 50), (20, 50), (500, 50)]), "NETWORK": lines([[(-900, 50), (900, 50)]]),
           "FUNCTION": 1, "DISTANCES": "11"}
    assert run("ripleyk", **job, EXTENT=SQUARE).column("obs") == approx([100 / 2 * (1 / 2 + 1 / 2)])


def test_faults_of_a_network_are_counted():
    roads = lines([[(0, 0), (100, 0)], [(50, -50), (50, 50)], [(80, 0.1), (80, 100)], [(100, 0), (0, 0)]])
    job = {"INPUT": points([(10, 1), (20, 0), (50, 30), (10, 400)], kind=list("aaba")), "NETWORK": roads, **TYPED}
    warnings = run("mfunction", **job).warnings
    for words in ("do not join: 1, such as (50, 0)", "do not join it: 1", "3 disconnected parts", "far from any line",
                  "drawn twice"):
        assert words in warnings
    assert run("mfunction", **job, SNAP_DISTANCE=5)["POINT_COUNT"] == 3
    with refused("no line to travel along"):
        run("mfunction", **job | {"NETWORK": points(uniform(3))})
