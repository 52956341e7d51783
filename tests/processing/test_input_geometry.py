"""Coordinate systems and geometries, as people have them."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCoordinateTransformContext,
                       QgsGeometry, QgsPointXY, QgsProcessingContext, QgsProcessingFeatureSourceDefinition, QgsProject)

from helpers import SQUARE, box, layer, points, polygons, refused, run, table, uniform

PLACES = uniform(80)
CORNERS = [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]


def k(**settings):
    return run("ripleyk", **{"FUNCTION": 1, "DISTANCES": "10,30", **settings})


def clean_k(places=PLACES):
    return k(INPUT=points(places), EXTENT=SQUARE).column("obs")


def moved(places, longitude, latitude, crs):
    local = QgsCoordinateReferenceSystem.fromProj(f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84")
    transform = QgsCoordinateTransform(local, QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext())
    return [tuple(transform.transform(QgsPointXY(x - 50, y - 50))) for x, y in places]


def outline(longitude, latitude, crs, corners=CORNERS):
    steps = [np.linspace(a, b, 50, endpoint=False) for a, b in zip(corners, corners[1:])]
    ring = moved(np.vstack([*steps, corners[:1]]), longitude, latitude, crs)
    return "POLYGON((" + ",".join(f"{x} {y}" for x, y in ring) + "))"


@pytest.mark.parametrize("longitude, latitude, crs, window_crs", [
    (3, 60, "EPSG:4326", "EPSG:4326"), (3, 60, "EPSG:3857", "EPSG:3857"), (3, 60, "EPSG:4326", "EPSG:32631"),
    (180, -17, "EPSG:4326", "EPSG:4326"), (0, 90, "EPSG:4326", "EPSG:4326"), (40, -89.99, "EPSG:4326", "EPSG:3031")])
def test_degrees_and_mercator_are_measured_in_metres(longitude, latitude, crs, window_crs):
    result = k(INPUT=points(moved(PLACES, longitude, latitude, crs), crs),
               WINDOW=polygons([outline(longitude, latitude, window_crs)], window_crs))
    assert result.column("obs") == approx(clean_k(), rel=1e-3) and "equal-area" in result.log


def test_a_continent_is_warned_about():
    assert "still distorted" in k(INPUT=points(PLACES * (1.5, 0.7), "EPSG:4326")).warnings


@pytest.mark.parametrize("extent", ["-100,100,-40,40", "-180,180,-23,23", "-180,180,-90,90"])
def test_a_window_around_the_globe_is_refused(extent):
    with refused("around the globe"):
        run("simulatepoisson", EXTENT=f"{extent} [EPSG:4326]")


def test_feet_stay_feet_and_are_named():
    result = k(INPUT=points(PLACES + (1e6, 2e5), "EPSG:2263"), EXTENT="1000000,1000100,200000,200100")
    assert result.column("obs") == approx(clean_k()) and "30 ft" in result.log


def test_local_grids_keep_their_unit_and_need_no_transformation():
    grid = 'WKT:LOCAL_CS["{}",UNIT["metre",1],AXIS["X",EAST],AXIS["Y",NORTH]]'
    result = k(INPUT=points(PLACES, grid.format("trees")), WINDOW=polygons([box(0, 0, 100, 100)], grid.format("plot")))
    assert result.column("obs") == clean_k() and "30 m" in result.log


def test_plot_coordinates_that_claim_to_be_degrees_are_planar():
    result = k(INPUT=points(PLACES, "EPSG:4326"), WINDOW=polygons([box(0, 0, 100, 100)], "EPSG:4326"))
    assert result.column("obs") == approx(clean_k()) and "planar" in result.warnings


def test_coordinate_fields_are_found_by_name_or_given():
    longitudes, latitudes = zip(*moved(PLACES, 3, 60, "EPSG:4326"))
    window = polygons([outline(3, 60, "EPSG:32631")], "EPSG:32631")
    for settings in [{"INPUT": table(Lat=latitudes, Lon=longitudes)},
                     {"INPUT": table(GPS_Lng=longitudes, GPS_Lat=latitudes), "X_FIELD": "GPS_Lng",
                      "Y_FIELD": "GPS_Lat"},
                     {"INPUT": table(a=longitudes, b=latitudes), "X_FIELD": "a", "Y_FIELD": "b",
                      "INPUT_CRS": "EPSG:4326"}]:
        assert k(**settings, WINDOW=window).column("obs") == approx(clean_k(), rel=1e-3)
    with refused("X_FIELD"):
        k(INPUT=table(a=longitudes, b=latitudes))


@pytest.mark.parametrize("longitude", [3, 180])
def test_zones_in_another_crs_keep_theirs(longitude):
    half = [(0, 0), (50, 0), (50, 100), (0, 100), (0, 0)]
    shapes = [outline(longitude, 40, "EPSG:4326", [(x + shift, y) for x, y in half]) for shift in (-10, 40, 90)]
    result = run("diversitypartition", INPUT=points(moved(PLACES, longitude, 40, "EPSG:3857"), "EPSG:3857",
                                                    kind=["a", "b"] * 40),
                 TYPE_FIELD="kind", ZONES=polygons(shapes, "EPSG:4326"))
    assert result.column("total") == list(np.histogram(PLACES[:, 0], [0, 40, 90, 100])[0])
    assert result.layer().crs().authid() == "EPSG:4326"


def test_points_outside_are_left_out_or_refused():
    result = k(INPUT=points([*PLACES, (101, 5), (-3, 7)]), EXTENT=SQUARE)
    assert result.column("obs") == clean_k() and "2 of the 82" in result.warnings
    with refused("points cover x 500.*window covers x 0 to 100"):
        k(INPUT=points([(500, 5), (600, 7)]), EXTENT=SQUARE)


def test_points_on_a_slanted_boundary_are_inside():
    edge = [(652000.1 + 0.3 * i, 6860000.7 + 0.1 * i) for i in range(101)]
    window = polygons(["POLYGON((652000.1 6860000.7,652030.1 6860010.7,652000.1 6860040,652000.1 6860000.7))"])
    assert k(INPUT=points(edge), WINDOW=window)["POINT_COUNT"] == 101


def test_zone_boundaries_overlaps_and_empty_zones():
    data = {"INPUT": points([(1, 0.5), (0.2, 0.5), (1.5, 0.5)], kind=list("abb")), "TYPE_FIELD": "kind"}
    touching = run("diversitypartition", **data, ZONES=polygons([box(1, 0, 2, 1), box(0, 0, 1, 1), box(5, 5, 6, 6)]))
    assert touching.column("total") == [2, 1, 0] and "overlap" not in touching.warnings
    assert touching.column("shannon")[2] is None and touching["ALPHA_ENTROPY"] == approx(2 / 3 * np.log(2))
    overlapping = run("diversitypartition", **data, ZONES=polygons([box(0, 0, 1.8, 1), box(1, 0, 2, 1)]))
    assert overlapping.column("total") == [3, 0] and "overlap" in overlapping.warnings


def test_duplicates_are_kept_and_warned_of_under_random_positions():
    data = {"INPUT": points([*PLACES, *PLACES[:3]], kind=["a", "b"] * 42), "EXTENT": SQUARE, "SIMULATIONS": 39}
    assert k(**data)["POINT_COUNT"] == 83 and "(duplicates): 3" in k(**data).warnings
    assert "entered twice" in k(**data, TYPE_FIELD="kind", NULL_MODEL=1).warnings
    assert k(**data, TRUST_DUPLICATES=True).warnings == ""


def test_multipoints_z_m_and_empty_geometries():
    shapes = [f"MULTIPOINT ZM(({a[0]} {a[1]} 9 1),({b[0]} {b[1]} 500 2))"
              for a, b in zip(PLACES[::2], PLACES[1::2])]
    result = k(INPUT=layer("MultiPointZM", [*shapes, None, "MULTIPOINT ZM EMPTY"]), EXTENT=SQUARE)
    assert result.column("obs") == clean_k() and "lack of coordinates: 2" in result.warnings


@pytest.mark.parametrize("pieces", [[box(0, 0, 40, 100), box(40, 0, 100, 100)],
                                    [box(0, 0, 70, 100), box(30, 0, 100, 100), None],
                                    [box(0, 0, 40, 100), box(40 + 1e-13, 0, 100, 100)]])
def test_window_is_the_union_of_its_features(pieces):
    assert k(INPUT=points(PLACES), WINDOW=polygons(pieces)).column("obs") == approx(clean_k())


def test_curved_and_invalid_polygons():
    disc = layer("CurvePolygon", ["CURVEPOLYGON(CIRCULARSTRING(0 50,100 50,0 50))"])
    assert k(INPUT=points(PLACES), WINDOW=disc)["AREA"] == approx(np.pi * 2500, rel=1e-6)
    bow_tie = polygons(["POLYGON((0 0,100 100,100 0,0 100,0 0))"])
    result = k(INPUT=points(PLACES), WINDOW=bow_tie)
    assert result["AREA"] == approx(5000) and "repaired" in result.warnings
    zoned = run("diversitypartition", INPUT=points(PLACES, kind=["a", "b"] * 40), TYPE_FIELD="kind", ZONES=bow_tie)
    assert zoned.column("total") == [result["POINT_COUNT"]] and "repaired" in zoned.warnings


def test_estimated_windows():
    hull = QgsGeometry.fromMultiPointXY([QgsPointXY(*place) for place in PLACES]).convexHull()
    growth = 1 / (1 - (hull.constGet().nCoordinates() - 1) / len(PLACES))
    areas = [k(INPUT=points(PLACES), WINDOW_ESTIMATE=estimate)["AREA"] for estimate in range(3)]
    assert areas == approx([np.ptp(PLACES, 0).prod(), hull.area(), hull.area() * growth])


def test_selections_and_filters_are_followed():
    data, context, project = points(PLACES, rank=list(range(80))), QgsProcessingContext(), QgsProject()
    project.addMapLayer(data)
    context.setProject(project)
    data.selectByExpression("rank < 50")
    selected = k(context=context, INPUT=QgsProcessingFeatureSourceDefinition(data.id(), True), EXTENT=SQUARE)
    assert selected.column("obs") == clean_k(PLACES[:50])
    data.setSubsetString("rank < 30")
    assert k(INPUT=data, EXTENT=SQUARE).column("obs") == clean_k(PLACES[:30])


def test_lines_and_polygons_point_to_centroids():
    for wrong in [polygons([box(0, 0, 1, 1)]), layer("LineString", ["LINESTRING(0 0,1 1)"])]:
        with refused("Centroids"):
            k(INPUT=wrong)


def test_a_hole_listed_under_another_shell_is_still_a_hole():
    window = polygons(["MULTIPOLYGON(((0 0,40 0,40 100,0 100,0 0),(60 10,80 10,80 30,60 30,60 10)),"
                       "((50 0,100 0,100 100,50 100,50 0)))"])
    assert run("ripleyk", INPUT=points(uniform(50)), WINDOW=window)["AREA"] == approx(4000 + 5000 - 400)
