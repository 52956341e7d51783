"""The simulators, the kernel intensity and the fits, through the registry."""

import numpy as np
import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsRasterLayer, QgsRectangle

from helpers import PLOT, SQUARE, TREES, box, distances, points, polygons, raster, reference, refused, run, uniform

SIMULATORS = [("simulatepoisson", {"COUNT": 50}), ("simulateclusters", {}), ("simulateclusters", {"MODEL": 1}),
              ("simulateinteraction", {"COUNT": 50}), ("simulateinteraction", {"COUNT": 200, "MODEL": 1}),
              ("simulateinteraction", {"COUNT": 200, "MODEL": 2})]
EAST = np.tile(np.arange(50) / 50 + 0.01, (50, 1))


def pixels(path):
    dataset = gdal.Open(path)
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return values, abs(dataset.GetGeoTransform()[1] * dataset.GetGeoTransform()[5])


@pytest.mark.parametrize("name, settings", SIMULATORS)
def test_the_same_seed_gives_the_same_points(name, settings):
    first, again, other = (run(name, WINDOW=PLOT, SEED=seed, **settings).points().tolist() for seed in (1, 1, 2))
    assert first == again != other
    assert run("ripleyk", INPUT=points(first), WINDOW=PLOT)["POINT_COUNT"] == len(first)


@pytest.mark.parametrize("name, settings", SIMULATORS)
def test_thin_and_scattered_windows_do_not_stall(name, settings):
    for shapes in [["POLYGON((0 0,10000 10000,10000 10000.1,0 0))"], [box(0, 0, 1, 1), box(9e5, 9e5, 900001, 900001)]]:
        assert run(name, WINDOW=polygons(shapes), **settings)["POINT_COUNT"] > 0


def test_intensity_is_per_square_metre_in_degrees_too():
    result = run("simulatepoisson", WINDOW=polygons([box(3, 45, 3.01, 45.01)], "EPSG:4326"), INTENSITY=0.01)
    assert result["POINT_COUNT"] == approx(0.01 * 788.4 * 1111.3, rel=0.04)
    assert result.layer().crs().authid() == "EPSG:4326" and result.points().mean(0) == approx([3.005, 45.005], abs=2e-4)


def test_a_raster_gives_the_number_of_points_or_only_their_shape():
    steps = raster("steps.tif", np.array([[0.2, np.nan], [0, 0.6]]))
    drawn = run("simulatepoisson", EXTENT=SQUARE, INTENSITY_RASTER=steps)
    assert np.histogram2d(*drawn.points().T, [[0, 50, 100]] * 2)[0].ravel() == approx([0, 500, 1500, 0], rel=0.15)
    assert "no data on 25%" in drawn.warnings
    assert run("simulatepoisson", EXTENT=SQUARE, INTENSITY_RASTER=steps, COUNT=7)["POINT_COUNT"] == 7


def test_an_intensity_per_square_foot_is_converted():
    feet = raster("feet.tif", np.full((2, 2), 0.01), (9e5, 1e5, 1.1e6, 3e5), "EPSG:2263")
    drawn = run("simulatepoisson", EXTENT="585000,585200,4510000,4510200 [EPSG:32618]", INTENSITY_RASTER=feet)
    assert drawn["POINT_COUNT"] == approx(0.01 * (200 / 0.3048)**2, rel=0.06)


def test_a_raster_output_never_replaces_an_input_or_points_to_nothing():
    data = {"INPUT": points(uniform(100)), "EXTENT": SQUARE, "COVARIATES": [raster("east.tif", EAST)]}
    for path in ("east.tif", "fit.vrt"):
        with refused("Could not write"):
            run("fitintensitymodel", **data, OUTPUT_RASTER=path)


def test_shot_noise_follows_the_parents_weights():
    parents = points([(20, 20), (70, 70), (50, 50)], seeds=[1, 4, 0])
    result = run("simulateclusters", EXTENT=SQUARE, PARENTS=parents, WEIGHT_FIELD="seeds", MEAN_OFFSPRING=1000, SCALE=2)
    parent = np.array(result.column("parent"))
    assert np.bincount(parent, minlength=4) == approx([0, 1000, 4000, 0], rel=0.1)
    assert result.points()[parent == 2].std(0) == approx([2, 2], rel=0.05)


def test_strauss_matches_spatstats_exact_sampler():
    draws = [run("simulateinteraction", EXTENT=SQUARE, INTENSITY=0.015, RADII="6", INTERACTIONS="0.3", SEED=seed,
                 ITERATIONS=20000).points() for seed in range(400)]
    means = np.mean([[len(places), (distances(places) <= 6).sum() / 2] for places in draws], 0)
    errors = np.array(reference("strauss_deviations")) * np.sqrt(1 / 400 + 1 / 4000)
    assert (abs(means - reference("strauss_means")) < 3 * errors).all()


def test_a_crowded_hard_core_is_respected():
    places = run("simulateinteraction", EXTENT=SQUARE, COUNT=300, RADII="5", INTERACTIONS="0").points()
    assert len(places) == 300 and distances(places).min() > 5


@pytest.mark.parametrize("name, settings, reason", [
    ("simulateinteraction", {"COUNT": 1000, "RADII": "5"}, "cannot fit"),
    ("simulateinteraction", {"COUNT": 490, "RADII": "5"}, "do not fit"),
    ("simulateinteraction", {"INTENSITY": 1, "RADII": "5", "INTERACTIONS": "2"}, "above 1"),
    ("simulateinteraction", {"COUNT": 9, "RADII": "2,5", "INTERACTIONS": "0"}, "one interaction for each"),
    ("simulatepoisson", {"INTENSITY": 1e9}, "limit"), ("simulatepoisson", {"COUNT": 5, "INTENSITY": 1}, "only one"),
    ("simulatepoisson", {"EXTENT": None}, "no window"), ("simulateclusters", {"SCALE": 1e7}, "limit"),
    ("kernelintensity", {"INPUT": TREES, "PIXEL_SIZE": 1e-4, "OUTPUT": "k.tif"}, "limit")])
def test_impossible_requests_are_refused(name, settings, reason):
    with refused(reason):
        run(name, **{"EXTENT": SQUARE, **settings})


def test_kernel_surface_integrates_to_the_total_and_feeds_inhomogeneous_k():
    result = run("kernelintensity", INPUT=TREES, WINDOW=PLOT, OUTPUT="kernel.tif")
    values, area = pixels("kernel.tif")
    assert np.nansum(values) * area == approx(1245) and np.isnan(values[0, -1]) and np.isnan(values[-1, 0])
    assert 3 < result["BANDWIDTH_USED"] < 30
    assert QgsRasterLayer("kernel.tif").renderer().type() == "singlebandpseudocolor"
    assert run("inhomogeneousk", INPUT=TREES, WINDOW=PLOT, INTENSITY_RASTER="kernel.tif", SIMULATIONS=39).warnings == ""


def test_kernel_surface_keeps_the_crs_and_takes_weights():
    data = points(uniform(50) / 1e4 + (3, 45), "EPSG:4326", size=[2] * 50)
    result = run("kernelintensity", INPUT=data, WEIGHT_FIELD="size", BANDWIDTH=100, OUTPUT="kernel.tif")
    assert QgsRasterLayer("kernel.tif").crs().authid() == "EPSG:4326"
    assert np.nanmean(pixels("kernel.tif")[0]) * result["AREA"] == approx(100, rel=0.01)


def test_a_kernel_surface_in_degrees_has_data_up_to_the_boundary():
    window = polygons(["POLYGON((3 45,3.01 45.002,3.004 45.01,3 45))"], "EPSG:4326")
    run("simulatepoisson", WINDOW=window, COUNT=3000, OUTPUT="trees.gpkg")
    run("kernelintensity", INPUT="trees.gpkg", WINDOW=window, BANDWIDTH=100, PIXEL_SIZE=15, OUTPUT="kernel.tif")
    assert run("inhomogeneousk", INPUT="trees.gpkg", WINDOW=window, INTENSITY_RASTER="kernel.tif").warnings == ""


def test_cluster_fit_recovers_its_model_and_tests_it():
    random = np.random.RandomState(1)
    parents = np.repeat(uniform(2000), random.poisson(10, 2000), 0)
    places = (parents + random.normal(0, 0.2, parents.shape)) % 100
    result = run("fitclustermodel", INPUT=points(places), EXTENT=SQUARE, MAX_DISTANCE=1, SIMULATIONS=39)
    assert [result[name] for name in ("PARENT_INTENSITY", "SCALE", "MEAN_OFFSPRING")] == approx([0.2, 0.2, 10], rel=0.1)
    assert result["P_VALUE"] > 0.05 and result.column("theo")[20:] == approx(result.column("sim_mean")[20:], rel=0.05)
    assert result.warnings == ""


def test_cluster_fit_says_when_there_is_no_clustering():
    lattice = [(x, y) for x in range(5, 100, 10) for y in range(5, 100, 10)]
    result = run("fitclustermodel", INPUT=points(lattice), EXTENT=SQUARE, MAX_DISTANCE=9, SIMULATIONS=39)
    assert result["SCALE"] is None and "no clustering" in result.warnings and "fitted model" not in result.log
    assert "clustering" in run("fitclustermodel", INPUT=points(uniform(200)), EXTENT=SQUARE).warnings


def test_intensity_fit_with_rasters_in_two_crss():
    bounds, crs = (500000, 5000000, 500100, 5000100), "EPSG:32631"
    window = polygons([box(*bounds)], crs)
    to_degrees = QgsCoordinateTransform(QgsCoordinateReferenceSystem(crs), QgsCoordinateReferenceSystem("EPSG:4326"),
                                        QgsProject.instance())
    degrees = to_degrees.transformBoundingBox(QgsRectangle(*bounds)).toRectF().getCoords()
    covariates = [raster("east.tif", EAST, bounds, crs), raster("south.tif", EAST.T, degrees, "EPSG:4326")]
    truth = raster("truth.tif", np.exp(-1 + 2 * EAST - EAST.T), bounds, crs)
    trees = run("simulatepoisson", WINDOW=window, INTENSITY_RASTER=truth, OUTPUT="trees.gpkg")
    fit = run("fitintensitymodel", INPUT="trees.gpkg", WINDOW=window, COVARIATES=covariates, OUTPUT_RASTER="fit.tif")
    assert fit.column("term") == ["intercept", "east", "south"] and fit["P_VALUE"] < 1e-100
    assert (abs(np.array(fit.column("estimate")) - [-1, 2, -1]) < 3 * np.array(fit.column("std_error"))).all()
    values, area = pixels("fit.tif")
    assert np.nansum(values) * area == approx(trees["POINT_COUNT"], rel=1e-3)
    assert fit["AIC"] == approx(6 - 2 * fit["LOG_LIKELIHOOD"])


def test_intensity_fit_names_the_covariate_at_fault():
    data = {"INPUT": points(uniform(100)), "EXTENT": SQUARE}
    with refused("“twice” is collinear with “east”"):
        run("fitintensitymodel", **data, COVARIATES=[raster("east.tif", EAST), raster("twice.tif", 2 * EAST + 1)])
    with refused("no-data in the raster “holed”"):
        run("fitintensitymodel", **data, COVARIATES=[raster("holed.tif", np.where(EAST < 0.3, np.nan, EAST))])
    with refused("“far” has no data in the window"):
        run("fitintensitymodel", **data, COVARIATES=[raster("far.tif", EAST, (900, 900, 999, 999))])
