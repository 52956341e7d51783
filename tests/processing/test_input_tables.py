"""Files, numbers and labels, as people have them."""

import unicodedata
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from osgeo import gdal
from pytest import approx

from helpers import SQUARE, TREES, points, read_csv, refused, run, shell, table, uniform, write

PLACES = uniform(40).round(2)
KINDS = ["chêne", "hêtre", "hêtre", "pin"] * 10
SIZES = [1.5 + index for index in range(40)]
ROWS = [["x", "y", "espèce", "size"]] + [[str(x), str(y), kind, str(size)]
                                         for (x, y), kind, size in zip(PLACES, KINDS, SIZES)]
M = {"TYPE_FIELD": "espèce", "REFERENCE_TYPE": "chêne", "WEIGHT_FIELD": "size", "DISTANCES": "25,40"}


def text(rows=ROWS, separator=",", ending="\n"):
    return "".join(separator.join(row) + ending for row in rows)


def m(source, **settings):
    return run("mfunction", INPUT=source, **{**M, **settings})


def clean_m():
    return approx(m(points(PLACES, kind=KINDS, size=SIZES), TYPE_FIELD="kind").column("obs"))


def edited(column, value, row=3):
    rows = [list(cells) for cells in ROWS]
    rows[row][column] = value
    return write("edited.csv", text(rows, ";"))


@pytest.mark.parametrize("content, encoding", [
    (text(), "utf-8-sig"), (text(separator=";").replace(".", ","), "cp1252"), (text(separator="\t"), "utf-16"),
    (text(separator="\t").replace(".", ","), "utf-8"), (text(ending="\r\n\r\n"), "utf-8"), (text(ending="\r"), "utf-8"),
    ("Census of 2020\n\n" + text() + ",,,\n", "utf-8"), ("Census, plot 4;;;\n" + text(separator=";"), "utf-8"),
    ("sep=;\n" + text(separator=";"), "utf-8"), (text(separator=", "), "utf-8"),
    (text([[f'"{cell.replace(".", ",")}"' for cell in row] for row in ROWS]), "utf-8"),
    (unicodedata.normalize("NFD", text()), "utf-8")], ids=lambda value: ascii(value[:14]))
def test_awkward_csv_reads_as_the_clean_file(content, encoding):
    assert m(write("trees.csv", content, encoding)).column("obs") == clean_m()


def test_ambiguous_csv_names_the_cause():
    with refused("decimal commas"):
        m(write("trees.csv", text().replace(".", ",")))
    with refused("thousands"):
        m(write("counts.csv", 'x,y,espèce,size\n1,2,chêne,"1,234"\n3,4,chêne,5\n5,6,pin,7\n'))


def test_points_that_may_group_thousands_are_refused():
    with refused("thousands"):
        run("diversitypartition", INPUT=write("counts.csv", "a;b\n1.627;3\n85;4\n"), COUNT_FIELDS=["a", "b"])
    source = write("counts.csv", "a;b\n1.200;3\n3.400;4\n")
    assert "thousands" in run("diversitypartition", INPUT=source, COUNT_FIELDS=["a", "b"]).warnings


def test_margins_of_a_table_are_left_out():
    source = write("counts.csv", "species,a,b,Total\noak,1,2,3\nash,3,NA,3\nTotal,4,2,6\n")
    result = run("diversitypartition", INPUT=source, TYPE_FIELD="species", COUNT_FIELDS=["a", "b", "Total"])
    assert result.column("total") == [4, 2] and "adds up" in result.warnings and "counted as 0: 1" in result.warnings
    rows = run("concentration", INPUT=table(plot=["Total", "p", "q"], a=[2, 1, 1], Sum=[6, 2, 4], b=[4, 1, 3]),
               ZONE_FIELD="plot", COUNT_FIELDS=["a", "Sum", "b"])
    assert rows.column("type") == ["a", "b"] and rows.column("theil_abs")[0] == 0
    assert rows.column("plot", "OUTPUT_ZONES") == rows.column("zone", "OUTPUT_ZONES") == ["p", "q"]


@pytest.mark.parametrize("separator", ",;")
def test_numbers_can_name_columns(separator):
    source = write("plots.csv", text([["sp", "1", "2020"], ["oak", "4", "1"], ["ash", "3", "5"]], separator))
    for names in (["sp", "1", "2020"], ["field_1", "field_2", "field_3"]):
        result = run("diversitypartition", INPUT=source, TYPE_FIELD=names[0], COUNT_FIELDS=names[1:])
        assert (result.column("zone"), result.column("total")) == (["1", "2020"], [7, 6])


def test_a_file_of_numbers_alone_keeps_its_first_row():
    assert run("ripleyk", INPUT=write("bare.csv", "1,2\n3,5\n4,1\n"), X_FIELD="field_1",
               Y_FIELD="field_2")["POINT_COUNT"] == 3


def test_a_repeated_column_name_is_refused():
    with refused("several columns named “size”"):
        m(write("trees.csv", text([[*row, row[3]] for row in ROWS])))


def test_a_nul_does_not_end_its_row():
    assert m(edited(2, "chêne\0", row=1)).column("obs") == clean_m()


def test_a_stray_quotation_mark_swallows_no_row():
    rows = [row + ["note" if index == 0 else '5" scar' if index in (4, 9) else ""] for index, row in enumerate(ROWS)]
    assert m(write("trees.csv", text(rows))).column("obs") == clean_m()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "xlsx", "ods", "csv"])
def test_formats_in_and_out(suffix):
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    gdal.VectorTranslate(f"in.{suffix}", gdal.OpenEx(write("trees.csv", text()), open_options=options),
                         layerCreationOptions=["ENCODING=UTF-8"] if suffix == "shp" else [])
    result = m(f"in.{suffix}", DISTANCES="0.01,25,40", OUTPUT=f"out.{suffix}")
    assert result.column("obs")[0] in (None, "") and [float(cell) for cell in result.column("obs")[1:]] == clean_m()
    assert result.column("reference") == ["chêne"] * 3


def test_a_sheet_with_a_title_and_years_for_names():
    rows = [["Census", None, None], ["sp", "2019", "2020"], ["oak", "4", "1"], ["ash", "3", "5"]]
    source = write("sheet.csv", text([[cell or "" for cell in row] for row in rows]))
    gdal.VectorTranslate("sheet.xlsx", gdal.OpenEx(source, open_options=["HEADERS=NO"]),
                         SQLStatement="SELECT field_1 AS Field1, field_2 AS Field2, field_3 AS Field3 FROM sheet")
    result = run("diversitypartition", INPUT="sheet.xlsx", TYPE_FIELD="sp", COUNT_FIELDS=["2019", "2020"])
    assert result.column("total") == [7, 6]


def test_an_output_that_cannot_be_written_is_an_error_and_leaves_nothing():
    with refused("folder does not exist"):
        m(write("trees.csv", text()), OUTPUT="m.csv", OUTPUT_SUMMARY="nowhere/tests.csv")
    with refused("also an input"):
        m(write("trees.csv", text()), OUTPUT="trees.csv")
    assert not Path("m.csv").exists() and len(read_csv("trees.csv")) == 40


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "geojson", "shp", "xlsx", "ods"])
def test_a_full_disk_is_an_error(suffix):
    full = ["bash", "-c", 'trap "" XFSZ; ulimit -f 300; exec "$@"', "-"]
    done = shell("mfunction", prefix=full, INPUT=TREES, TYPE_FIELD="species", STEPS=10000, SIMULATIONS=1,
                 OUTPUT=f"m.{suffix}")
    assert done.returncode == 1 and "Could not write" in done.stderr and not list(Path().glob("m.*"))


@pytest.mark.parametrize("locale", ["C", "fr_FR.UTF-8"])
def test_the_locale_changes_nothing(locale):
    source = write("trees.csv", text(separator=";").replace("espèce", "kind").replace(".", ","))
    done = shell("mfunction", {"LC_ALL": locale}, INPUT=source, TYPE_FIELD="kind", WEIGHT_FIELD="size",
                 DISTANCES="25;40,0", SIMULATIONS=0, OUTPUT="m.csv")
    rows = read_csv("m.csv")[:2]
    assert done.returncode == 0 and [float(row["obs"]) for row in rows] == clean_m() and rows[0]["reference"] == "chêne"


def test_spellings_of_numbers():
    data = table(a=["1,5", "1 234,5", "1e3", "NA"], b=["1"] * 4)
    assert run("diversitypartition", INPUT=data, COUNT_FIELDS=["a", "b"]).column("total") == [2.5, 1235.5, 1001, 1]


@pytest.mark.parametrize("column, value", [(0, ""), (1, "NA"), (3, ""), (3, "NA")])
def test_a_missing_value_leaves_its_row_out(column, value):
    result = m(edited(column, value))
    assert result["POINT_COUNT"] == 39 and "left out" in result.warnings and "row 3" in result.warnings


@pytest.mark.parametrize("value", ["12 cm", "-9999"])
def test_a_bad_number_names_layer_field_row_and_value(value):
    with refused(f"“edited”, field “size”, row 3: “{value}”"):
        m(edited(3, value), OUTPUT="m.csv")
    assert not Path("m.csv").exists()


def test_an_empty_type_is_background_or_left_out():
    result = m(edited(2, ""))
    assert result.column("obs") == clean_m() and "background" in result.warnings
    zoned = run("diversitypartition", INPUT=table(kind=["a", "", "b"], plot=[1] * 3), TYPE_FIELD="kind",
                ZONE_FIELD="plot")
    assert zoned.column("total") == [2] and "lack of a type: 1" in zoned.warnings


def test_spellings_of_one_label_merge():
    result = m(edited(2, " CHÊNE\u00a0", row=1))
    assert result.column("obs") == clean_m() and "case" in result.warnings
    assert "CHÊNE" in m(edited(2, "CHÊNE", row=1), REFERENCE_TYPE="", CASE_SENSITIVE=True).column("reference")


def test_codes_stay_text_and_numbers_match_by_value():
    codes = write("codes.csv", text().replace("chêne", "01.10").replace("hêtre", "1.1"))
    assert m(codes, REFERENCE_TYPE="").column("reference")[::2] == ["01.10", "1.1", "pin"]
    numeric = points(PLACES, kind=[3.0, 4.0, 4.0, 5.5] * 10, size=SIZES)
    for label in ["3", "3.0"]:
        assert m(numeric, TYPE_FIELD="kind", REFERENCE_TYPE=label).column("obs") == clean_m()


def test_an_unknown_type_lists_the_closest():
    with refused("no type “chene”.*closest are “chêne”"):
        m(write("trees.csv", text()), REFERENCE_TYPE="chene")


def test_a_scarce_type_is_null_among_many_and_an_error_alone():
    result = m(edited(2, "if"), REFERENCE_TYPE="", SIMULATIONS=39)
    assert [p is None for p in result.column("p_value", "OUTPUT_SUMMARY")] == [False, False, True, False]
    assert "too few points: 1 (“if”)" in result.warnings
    with refused("Too few points"):
        m(edited(2, "if"), REFERENCE_TYPE="if")
    with refused("Too few points"):
        run("ripleyk", INPUT=points([(1, 1)]), EXTENT=SQUARE)


LABELS = sorted(["<script>alert(1)</script>", 'a"b', "=1+1", "%1", "of:=1+1", "&amp;"])


@pytest.mark.parametrize("suffix, content", [("xlsx", "xl/worksheets/sheet1.xml"), ("ods", "content.xml")])
def test_labels_stay_text(suffix, content):
    result = run("mfunction", INPUT=points(uniform(60), kind=LABELS * 10), TYPE_FIELD="kind", DISTANCES="40",
                 SIMULATIONS=39, OUTPUT=f"m.{suffix}", OUTPUT_PLOT="m.svg", OUTPUT_HTML_FILE="m.html")
    assert [label.lstrip("\u2060") for label in result.column("reference")] == LABELS
    sheet = zipfile.ZipFile(f"m.{suffix}").read(content)
    assert b"<f>" not in sheet and b"table:formula" not in sheet
    assert "<script>" not in Path("m.html").read_text()
    assert set(LABELS) <= set(ElementTree.parse("m.svg").getroot().itertext())
    assert all(f"\n{label}: " in result.log for label in LABELS)
