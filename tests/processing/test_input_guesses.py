"""Each guess follows the evidence, is on record, and yields to a parameter."""

from pathlib import Path

import zipfile

import numpy as np
import pytest
from pytest import approx

from helpers import SQUARE, box, points, polygons, refused, run, table, uniform, write

PLACES = uniform(50).round(2)
KINDS = ["ash", "sweet chestnut"] * 25


def index(source, **parameters):
    return run("clarkevans", INPUT=source, **parameters).column("r_index")[0]


def text(header, row, places=PLACES):
    return write("trees.txt", header + "".join(row.format(x=x, y=y, kind=kind, tabs="\t" * (1 + (kind == "ash"))) + "\n"
                                               for (x, y), kind in zip(places, KINDS)))


@pytest.mark.parametrize("header, row", [
    ("kind\t\tx\ty\n", "{kind}{tabs}{x}\t{y}"), ("x,y,codes\n", "{x},{y},A;B"), ("x,y,codes\n", "{x},{y},A|B|C"),
    ("", "{x},{y},A;B"), ("lon,lat,plot_x,plot_y\n", ",,{x},{y}")])
def test_the_cells_are_found(header, row):
    assert index(text(header, row)) == approx(index(points(PLACES)))


def test_the_log_and_the_report_say_how_the_data_were_read():
    result = run("ripleyk", INPUT=text("east;north\n", "{x};{y}"), WINDOW=polygons([box(0, 0, 90, 100)]),
                 OUTPUT_HTML_FILE="report.html")
    for record in (result.log, Path("report.html").read_text()):
        record = record.split("How the data were read")[1]
        for fact in ("“;”", "SEPARATOR", "UTF-8", "“east” and “north”", "X_FIELD", "as the WINDOW", "left out"):
            assert fact in record


def test_a_separator_and_an_encoding_can_be_given():
    assert index(text("x:y\n", "{x}:{y}"), SEPARATOR=":") == approx(index(points(PLACES)))
    source = write("czech.csv", "x,y,kind\n" + "".join(f"{x},{y},č\n" for x, y in PLACES), "cp1250")
    assert set(run("ripleyk", INPUT=source, TYPE_FIELD="kind", ENCODING="cp1250").column("reference")) == {"č"}
    for wrong in ({"SEPARATOR": "colon"}, {"ENCODING": "runes"}):
        with refused(next(iter(wrong))):
            index(source, **wrong)


def test_totals_under_the_points_are_left_out():
    rows = [*PLACES, PLACES.sum(0), PLACES.mean(0).round(2)]
    result = run("clarkevans", INPUT=table(x=[row[0] for row in rows], y=[row[1] for row in rows]))
    assert result["POINT_COUNT"] == 50 and "row 51 was left out" in result.warnings


@pytest.mark.parametrize("corner, is_told", [((-74, 40), True), ((139, 35), True), ((12, 42), False)])
def test_degrees_without_names(corner, is_told):
    degrees = (PLACES / 100 + corner).round(4)
    expected = index(points(degrees, "EPSG:4326"))
    assert index(text("", "{x} {y}", degrees), INPUT_CRS="EPSG:4326") == approx(expected)
    swapped = run("clarkevans", INPUT=text("", "{y} {x}", degrees), INPUT_CRS="EPSG:4326")
    assert (swapped.column("r_index")[0] == approx(expected)) == is_told != ("Nothing in" in swapped.warnings)


@pytest.mark.parametrize("places, are_degrees", [
    (uniform(50) * (3, 1) - (150, 40), True), (uniform(50) * (0.9, 1.1) - (125, 55), True),
    (uniform(50) / 20 + (32, -108), True), ((PLACES / 5 + 60).round(2), False), (uniform(50) - 50, False)])
def test_degrees_are_told_from_a_plot(places, are_degrees):
    assert ("look like degrees" in run("clarkevans", INPUT=points(places)).warnings) == are_degrees


def test_an_old_datum_is_projected_on_itself():
    degrees = PLACES / 1000 + (-80, 35)
    old, new = (run("clarkevans", INPUT=points(degrees, crs)) for crs in ("EPSG:4267", "EPSG:4326"))
    assert "WGS84" not in old.log and old["AREA"] == approx(new["AREA"], rel=1e-4)


def test_percentages():
    def curve(marks):
        return run("markcorrelation", INPUT=points(PLACES, cover=marks), MARK_FIELD="cover").column("obs")

    assert curve([f"{i},5 %" for i in range(50)]) == curve(np.arange(50) + 0.5)
    with refused("another unit"):
        curve(["5%", "0.07"] * 25)


def test_zones_with_a_row_for_each_year_are_refused():
    shapes, values = [box(x, y, x + 1, y + 1) for x in range(4) for y in range(4)], uniform(48)[:, 0]
    for panel in (polygons(shapes * 3, rate=values), points(np.tile(PLACES[:16], (3, 1)), rate=values)):
        with refused("48 rows for 16 places"):
            run("spatialautocorrelation", INPUT=panel, VALUE_FIELD="rate", NEIGHBORHOOD=3)


def test_coordinate_fields_give_the_centres_of_polygons():
    fields = {"e": PLACES[:, 0], "n": PLACES[:, 1], "value": PLACES[:, 0]}
    job = {"X_FIELD": "e", "Y_FIELD": "n", "VALUE_FIELD": "value", "NEIGHBORHOOD": 3}
    zones = polygons([box(i, 0, i + 1, 1) for i in range(50)], **fields)
    assert run("spatialautocorrelation", INPUT=zones, **job).column("lisa") == approx(
        run("spatialautocorrelation", INPUT=table(**fields), **job).column("lisa"))


@pytest.mark.parametrize("offset", [0, 25])
def test_quadrats_by_their_corners_or_their_centres(offset):
    rows = "".join(f"{x + offset},{y + offset},{1 + x // 50}\n" for y in (0, 50) for x in (0, 50))
    soil = write("soil.csv", "x,y,z\n" + rows)
    result = run("habitatassociation", INPUT=points(PLACES), EXTENT=SQUARE, CLASS_RASTER=soil)
    assert result.column("obs") == [sum(PLACES[:, 0] < 50), sum(PLACES[:, 0] >= 50)]
    assert ("south-west corners" in result.warnings) == (offset == 0)


def test_a_scan_of_the_world():
    degrees = uniform(300) * (3.4, 1.2) - (170, 55)
    cases = points(degrees, "EPSG:4326", kind=np.where(degrees[:, 0] > 60, "case", "control"))
    assert run("scanclusters", INPUT=cases, TYPE_FIELD="kind", REFERENCE_TYPE="case").column("x")[0] > 60


def test_a_year_is_no_species_and_a_subtotal_is_named():
    counts = {"oak": [3, 5, 1], "ash": [2, 0, 7], "elm": [1, 4, 4]}
    stands = run("diversitypartition", INPUT=table(zone=list("abc"), year=[2019] * 3, **counts), ZONE_FIELD="zone")
    assert stands.column("total") == [6, 9, 12]
    summed = table(zone=list("abc"), total_rare=[3, 4, 11], **counts)
    assert "subtotals" in run("diversitypartition", INPUT=summed, ZONE_FIELD="zone").warnings


def places_in(text, name="p.csv"):
    return run("localk", INPUT=write(name, text)).points().round(6).tolist()


def test_columns_of_hemispheres_give_the_signs():
    assert places_in("Lat,NS,Long,EW\n1.5,S,60.2,W\n1.5,N,60.2,W\n0.2,S,61,W\n") == [
        [-60.2, -1.5], [-60.2, 1.5], [-61, -0.2]]


def test_a_column_of_pairs_needs_its_order():
    rows = "\n1;48.86,2.39\n2;48.82,2.31\n3;48.85,2.35\n"
    assert places_in("id;geo_point_2d" + rows)[0] == [2.39, 48.86]
    assert places_in("id;lon_lat" + rows, "q.csv")[0] == [48.86, 2.39]
    with refused("nothing tells their order"):
        places_in("id;place" + rows, "r.csv")


def test_codes_before_unnamed_degrees_are_not_taken_for_them():
    with refused("several pairs"):
        places_in("a,3,1115,38.5504,-121.3914\nb,5,1512,38.4735,-121.4902\nc,2,212,38.6578,-121.4621\n")


@pytest.mark.parametrize("order", ["A B C D N S T", "A B N C D S", "T N A B S C D"])
def test_subtotals_are_left_out(order):
    rows = {"A": "1200,3400,560", "B": "2300,1100,780", "C": "4100,900,1500", "D": "800,2700,640",
            "N": "3500,4500,1340", "S": "4900,3600,2140", "T": "8400,8100,3480"}
    text = "zone,oak,ash,elm\n" + "".join(f"{name},{rows[name]}\n" for name in order.split())
    assert run("diversitypartition", INPUT=write("z.csv", text), ZONE_FIELD="zone").column("zone") == list("ABCD")


def test_an_archive_of_several_tables_names_them():
    with zipfile.ZipFile("two.zip", "w") as archive:
        archive.writestr("occurrence.txt", "x\ty\n1\t2\n3\t5\n4\t1\n"), archive.writestr("rights.txt", "a\tb\n1\t2\n")
    with refused("several tables: “occurrence”, “rights”"):
        run("clarkevans", INPUT="two.zip")
    assert run("clarkevans", INPUT="/vsizip/two.zip/occurrence.txt")["POINT_COUNT"] == 3
    with zipfile.ZipFile("gbif.zip", "w") as archive, zipfile.ZipFile("two.zip") as two:
        for name in two.namelist():
            archive.writestr(name, two.read(name))
        archive.writestr("meta.xml", "<archive/>")
    assert run("clarkevans", INPUT="gbif.zip")["POINT_COUNT"] == 3
