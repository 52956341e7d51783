"""Tables laid out by people and by other programs give what the clean one gives."""

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, points, polygons, refused, run, table, uniform, write

PLACES = uniform(60).round(4)
DEGREES = (PLACES / 1000 + (2, 48)).round(7)
K = {"DISTANCES": "10,30", "FUNCTION": 1}
FAR = {"DISTANCES": "1000,3000", "FUNCTION": 1}


def lines(header, row, places=PLACES):
    return write("t.csv", header + "".join(row.format(x=x, y=y, i=i + 1) + "\n" for i, (x, y) in enumerate(places)))


def k(source, **settings):
    return run("ripleyk", INPUT=source, **{"EXTENT": SQUARE} | K | settings).column("obs")


@pytest.mark.parametrize("header, row", [
    ('"x" "y" "kind"\n', '"{i}" {x} {y} "red oak"'), ('"x","y"\n', '"{i}",{x},{y}'), ("x\ty\n", "{i}\t{x}\t{y}"),
    ("   x        y\tkind\n", "{x:9.4f} {y:9.4f}\toak"), ("", "{x} {y}"), ("", "{i},{x},{y},oak"),
    ("# x y\n", "{x:e} {y:e}"),
    ("Plot 4, census of 2020\n\nx y\n", "{x} {y}"), ("LAMBERT_X,LAMBERT_Y\n", "{x},{y}"),
    ("coordY_L93;coordX_L93\n", "{y};{x}"),
    (",kind,geometry\n", "{i},oak,POINT ({x} {y})"), ("geom\n", "POINT({x} {y})"), ("WKT\n", '"POINT Z ({x} {y} 3)"'),
    ("x,y,kind,x,y\n", "{x},{y},oak,{x},{y}"), ("a,x,b,y\n", '",{x},",{y}'), ("a,x,y\n", '"big" oak,{x},{y}'),
    ("a,x,y\n", '"a 12" pipe, bent",{x},{y}'), ("x,y,a\n", '{x},{y},"two\nlines"'), ("x,y,a\n", '{x},{y},"')],
                         ids=ascii)
def test_layouts(header, row):
    assert k(lines(header, row)) == approx(k(points(PLACES)))


def test_blanks_with_decimal_commas_and_full_width_digits():
    plain = "x y\n" + "".join(f"{x} {y}\n" for x, y in PLACES)
    wide = plain.replace(" ", ",").translate({code: code + 0xfee0 for code in b"0123456789.xy"})
    assert k(write("a.dat", plain.replace(".", ","))) == k(write("b.csv", wide)) == k(points(PLACES))
    assert set(run("ripleyk", INPUT=points(PLACES, kind=["Ａ１", "A1", "A1"] * 20),
                   TYPE_FIELD="kind").column("reference")) == {"A1"}


@pytest.mark.parametrize("header, row, cause", [
    ("x,y,x\n", "{x},{y},{y}", "another column named like it"),
    ("a_x,a_y,b_x,b_y\n", "{x},{y},{y},{x}", "several pairs"),
    ("x y kind\n", "{x} {y} red oak x", "several words"), ("id,x,y\n", "{i},{x},4,5", "decimal commas")])
def test_what_is_ambiguous_names_its_cause(header, row, cause):
    with refused(cause):
        k(lines(header, row))


@pytest.mark.parametrize("form", ["{d}°{m}′{s:.5f}″{h}", "{d}°{m}'{s:.5f}\"{h}", "{h} {d} {m} {s:.5f}",
                                  "-{d}:{m}:{s:.5f}"])
def test_degrees_minutes_and_seconds(form):
    def spelt(value, side):
        return form.format(d=int(value), m=int(value * 60) % 60, s=value * 3600 % 60, h=side)

    source = lines("x,y\n", "{x},{y}", [(spelt(x, "W"), spelt(y, "S")) for x, y in DEGREES])
    assert k(source, EXTENT="", **FAR) == approx(k(points(-DEGREES, "EPSG:4326"), EXTENT="", **FAR), rel=1e-4)


def test_a_window_as_vertices():
    def area(x, y):
        return run("simulatepoisson", WINDOW=table(x=x, y=y))["AREA"]

    assert area([0, 100, 100, 50, 0], [0, 0, 100, 130, 100]) == 11500
    assert area([0, 100, 0, 100], [0, 0, 100, 100]) == 10000
    assert area([0, 100, 100, 0, 0, 10, 20, 20], [0, 0, 100, 100, 0, 10, 10, 20]) == 9950
    with refused("do not go round"):
        area(*PLACES.T)


@pytest.mark.parametrize("crs, places, strays, extent", [
    ("EPSG:4326", DEGREES, [(0, 0), (2.05, -48.05), (0, 99.999), (-999, -999)], "2,2.1,48,48.1"),
    ("EPSG:2154", PLACES * 100 + (65e4, 686e4), [(0, 0), (65e4, -686e4)], "650000,660000,6860000,6870000")])
def test_strays_change_nothing_outside_a_window_and_are_named_without_one(crs, places, strays, extent):
    dirty = points([*places, *strays], crs)
    assert k(dirty, EXTENT=extent, **FAR) == k(points(places, crs), EXTENT=extent, **FAR)
    result = run("mfunction", INPUT=points([*places, *strays], crs, kind=["a", "b"] * 32), TYPE_FIELD="kind", **K)
    assert "far from all the others: 61, 62" in result.warnings and ("equal-area" in result.log) == (crs == "EPSG:4326")


@pytest.mark.parametrize("unit, metres", [("km", 1000), ("ft", 0.3048)])
def test_a_unit_survives_reprojection(unit, metres):
    mercator = "PROJ:+proj=merc +datum=WGS84 +units="
    places = PLACES * 100 + (0, 8e6)
    found = run("ripleyk", INPUT=points(places / metres, mercator + unit), FUNCTION=1, DISTANCES=1000 / metres)
    assert found.column("obs")[0] * metres**2 == approx(k(points(places, mercator + "m"), EXTENT="", DISTANCES=1000)[0])


def test_degrees_without_a_crs_are_pointed_out():
    assert "look like degrees" in run("ripleyk", INPUT=points(DEGREES)).warnings
    assert "degrees" not in run("ripleyk", INPUT=points(PLACES / 2)).warnings


def test_points_with_a_count():
    counts = np.arange(60) % 4
    assert k(points(PLACES, n=counts), COUNT_FIELD="n") == k(points(PLACES.repeat(counts, 0)))
    assert run("localk", INPUT=points(PLACES, n=counts), COUNT_FIELD="n").column("n") == [1, 2, 3] * 15
    with refused("not a whole number"):
        k(points(PLACES, n=counts / 2), COUNT_FIELD="n")


def test_codes_for_missing_values():
    job = {"MARK_FIELD": "size", "FUNCTION": 2, "EXTENT": SQUARE}
    sizes = 10 + np.arange(58) / 9
    coded = points(PLACES, size=[*sizes, -999, 9999])
    assert run("markcorrelation", INPUT=coded, **job).warnings.count("MISSING_VALUES") == 2
    found, clean = (run("markcorrelation", INPUT=source, MISSING_VALUES="-999;9999", **job)
                    for source in (coded, points(PLACES[:58], size=sizes)))
    assert found.column("obs") == clean.column("obs") and "MISSING_VALUES" not in found.warnings


def test_totals_under_any_name_and_every_other_column():
    counts = np.random.RandomState(1).randint(1, 500, (5, 3))
    columns = dict(zip(["farms", "mills", "shops"], counts.T))
    clean = run("concentration", INPUT=table(zone=list("abcde"), **columns), ZONE_FIELD="zone",
                COUNT_FIELDS=list(columns))
    columns = {name: [*cells, cells.sum()] for name, cells in (columns | {"Industry": counts.sum(axis=1)}).items()}
    dirty = run("concentration", INPUT=table(zone=[*"abcde", "France"], note=list("uvwxyz"), **columns),
                ZONE_FIELD="zone")
    assert dirty["LOCALIZATION"] == clean["LOCALIZATION"] and dirty.warnings.count("was left out") == 2
    assert "“farms”, “mills”, “shops”, “Industry”, and not “zone”, “note”" in dirty.log
    lucky = run("concentration", INPUT=table(zone=["p", "q"], a=[1, 2], b=[1, 1], c=[2, 3]), ZONE_FIELD="zone")
    assert lucky.column("type") == list("abc") and "by chance" in lucky.warnings


def test_hairline_gaps_between_zones():
    def moran(gap, **settings):
        cells = [box(x, y, x + 10 - gap, y + 10) for x in range(0, 40, 10) for y in range(0, 40, 10)]
        return run("spatialautocorrelation", INPUT=polygons(cells, size=PLACES[:16, 0]), VALUE_FIELD="size", **settings)

    assert moran(1e-4)["MORAN"] == moran(0.5, SNAP_DISTANCE=1)["MORAN"] == moran(0)["MORAN"] != moran(0.5)["MORAN"]
    assert "miss each other" in moran(1e-4).warnings and moran(0).warnings == ""
