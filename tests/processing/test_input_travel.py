"""Streets and tables of distances, as maps and routing tools give them."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, lines, points, refused, run, saved, table, uniform, write

TOWNS = 12
MINUTES = np.hypot(*(uniform(TOWNS)[:, None] - uniform(TOWNS)).T).round()
NAMES = [f"Bourg {letter}" for letter in "ABCDEFGHIJKL"]
HOMES = np.r_[np.arange(TOWNS), np.random.RandomState(2).randint(TOWNS, size=60)]
IS_MILL = np.arange(len(HOMES)) % 3 == 0
REACHES = [20.3, 45.3]


def m_by_definition(between, reaches=REACHES):
    between = between[np.ix_(HOMES, HOMES)] + np.diag([np.nan] * len(HOMES))
    nears = [(between <= reach)[IS_MILL] for reach in reaches]
    shares = [(near[:, IS_MILL].sum(1) / np.maximum(near.sum(1), 1))[near.any(1)].mean() for near in nears]
    return approx(np.array(shares) * (len(HOMES) - 1) / (IS_MILL.sum() - 1))


def m_of(reaches=REACHES, **parameters):
    return run("mfunction", TYPE_FIELD="kind", REFERENCE_TYPE="mill", DISTANCES=" ".join(map(str, reaches)),
               **parameters)


def by_table(rows, names=NAMES, **parameters):
    firms = table(town=[str(names[home]) for home in HOMES], kind=np.where(IS_MILL, "mill", "shop"))
    source = write("table.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))
    return m_of(INPUT=firms, PLACE_FIELD="town", DISTANCE_TABLE=source, **parameters)


def pairs(header, cells, minutes=MINUTES):
    return [[header]] + [cells(NAMES[i], NAMES[j], minutes[i, j]) for i, j in np.ndindex(minutes.shape)]


@pytest.mark.parametrize("header, cells", [
    ("from_id,to_id,district,minutes", lambda a, b, d: (a, b, 3, d)),
    ("origin_id,origin_lat,destination_id,DestinationRank,walk_time,total_time", lambda a, b, d: (a, 1.5, b, 2, 1, d)),
    ("time,pupil,school,message", lambda a, b, d: (d, a, b, "ok")),
    ("start,end,duration", lambda a, b, d: (a, b, f"{int(d) // 60:02}:{int(d) % 60:02}:00")),
    ("time,to,from", lambda a, b, d: (f"0 days {int(d) // 60}:{int(d) % 60:02}:00", b, a))])
def test_the_columns_of_routing_tools(header, cells):
    assert by_table(pairs(header, cells)).column("obs") == m_by_definition(MINUTES)


def test_two_measures_need_a_choice():
    rows = pairs("from,to,distance,duration", lambda a, b, d: (a, b, 7, d))
    with refused("Set DISTANCE_FIELD"):
        by_table(rows)
    assert by_table(rows, DISTANCE_FIELD="duration").column("obs") == m_by_definition(MINUTES)


NUMBERS = list(range(1, TOWNS + 1))
NAMED_ROWS = [[name, *row] for name, row in zip(NAMES, MINUTES + 0.25 * (MINUTES > 0))]


@pytest.mark.parametrize("names, rows", [
    (NAMES, [["", *(name.replace(" ", ".") for name in NAMES)], *NAMED_ROWS]),
    (NAMES, [["", *(f"X{number}" for number in NUMBERS)], *NAMED_ROWS]), (NAMES, NAMED_ROWS),
    (NUMBERS, [[f"X{number}" for number in NUMBERS], *MINUTES]), (NUMBERS, [*MINUTES]), (NUMBERS, [NUMBERS, *MINUTES]),
    (NAMES, [["", *NAMES], *([name, *row] for name, row in zip(NAMES, np.triu(MINUTES)))])])
def test_matrices(names, rows):
    assert by_table(rows, names).column("obs") == m_by_definition(MINUTES)


def test_a_matrix_without_any_name_cannot_serve_named_places():
    with refused("has no names"):
        by_table([*MINUTES])


@pytest.mark.parametrize("closed", ["Inf", ""])
def test_a_closed_way_does_not_take_the_other(closed):
    minutes = np.where(np.triu(np.random.RandomState(3).uniform(size=MINUTES.shape) < 0.5, 1), np.inf, MINUTES)
    result = by_table(pairs("from,to,time", lambda a, b, d: (a, b, closed if d == np.inf else d), minutes))
    assert result.column("obs") == m_by_definition(minutes) and "one way only" in result.warnings


RING = np.array([(0, 0), (2, 0), (2, 1), (0, 1)]) * 1000 + (500000, 5000000)
SIDES = [[RING[i], RING[(i + 1) % 4]] for i in range(4)]
ALONG = np.linspace(100, 5900, TOWNS)
FIRMS = np.c_[[np.interp(ALONG[HOMES], [0, 2000, 3000, 5000, 6000], axis) for axis in RING[[0, 1, 2, 3, 0]].T]].T
ONWARDS = (ALONG[None] - ALONG[:, None]) % 6000 / 1000


def along(streets, **parameters):
    return m_of([1.7, 3.3], INPUT=points(FIRMS, kind=np.where(IS_MILL, "mill", "shop")), NETWORK=streets, **parameters)


@pytest.mark.parametrize("way, minutes", [("yes", ONWARDS), ("-1", ONWARDS.T), ("", np.minimum(ONWARDS, ONWARDS.T))])
def test_a_one_way_ring_at_a_kilometre_a_minute(way, minutes):
    streets = lines(SIDES, "EPSG:32631", oneway=[way] * 4, maxspeed=["60", "37.2823 mph", "60;90", "FR:urban"])
    result = along(streets, SPEED_FIELD="maxspeed", DEFAULT_SPEED=60, DIRECTION_FIELD="oneway")
    assert result.column("obs") == m_by_definition(minutes, [1.7, 3.3]) and "that of the network" in result.warnings


def test_two_opposite_lines_make_one_street():
    streets = lines(SIDES + [side[::-1] for side in SIDES], "EPSG:32631", oneway=["yes"] * 8)
    result = along(streets, DEFAULT_SPEED=60, DIRECTION_FIELD="oneway")
    assert result.column("obs") == m_by_definition(np.minimum(ONWARDS, ONWARDS.T), [1.7, 3.3])
    assert "drawn twice" not in result.warnings


def test_the_tags_of_an_openstreetmap_file():
    tags = ['"oneway"=>"yes"', '"junction"=>"roundabout"'] * 2
    streets = lines(SIDES + [RING[::2]], "EPSG:32631", highway=["primary"] * 4 + [""], waterway=[""] * 4 + ["river"],
                    other_tags=[f'"maxspeed"=>"60",{tag}' for tag in tags] + [""])
    result = along(streets, SPEED_FIELD="maxspeed", DIRECTION_FIELD="oneway")
    assert result.column("obs") == m_by_definition(ONWARDS, [1.7, 3.3])


def test_what_streets_refuse():
    streets = lines(SIDES, "EPSG:32631", oneway=["yes"] * 4, maxspeed=["30", "50"] * 2, limit=["30", ""] * 2)
    with refused("as SPEED_FIELD"):
        along(streets, COST_FIELD="maxspeed")
    with refused("DEFAULT_SPEED"):
        along(streets, SPEED_FIELD="limit")
    with refused("both ways"):
        run("ripleyk", INPUT=points(FIRMS), NETWORK=streets, DIRECTION_FIELD="oneway")
    with refused("“data” has no CRS"):
        run("ripleyk", INPUT=points(uniform(9) / 1e3, "EPSG:4326"), NETWORK=lines(SIDES))


def test_nodes_and_squares_among_the_streets():
    expected = along(lines(SIDES, "EPSG:32631")).column("obs")
    graph = saved(points(RING, "EPSG:32631"), "graph.gpkg", name="nodes")
    saved(lines(SIDES, "EPSG:32631"), graph, name="edges", adds=True)
    shapes = ["POINT(500000 5000000)", box(500000, 5000000, 500100, 5000100),
              *("LINESTRING(%d %d,%d %d)" % tuple(np.ravel(side)) for side in SIDES)]
    mixed = write("mixed.csv", "WKT,id\n" + "".join(f'"{shape}",1\n' for shape in shapes))
    assert along(graph).column("obs") == approx(expected) == along(mixed).column("obs")
