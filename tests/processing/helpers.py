"""Running algorithms, and making their inputs."""

import csv
import json
import os
import runpy
import subprocess
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (NULL, QgsApplication, QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry,
                       QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils, QgsVectorFileWriter,
                       QgsVectorLayer)

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("SEMIS_BUILD", ROOT / "build"))
PACKAGE = BUILD / "package"
TREES = str(ROOT / "examples/urkiola_trees.csv")
PLOT = str(ROOT / "examples/urkiola_plot.csv")
QUADRATS = str(ROOT / "examples/urkiola_quadrats.csv")
SQUARE = "0,100,0,100"
compat = SimpleNamespace(**runpy.run_path(str(ROOT / "plugin/compat.py")))


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Result(dict):
    """An algorithm's results, with its log."""

    def __init__(self, values, context, log):
        super().__init__({name: None if value == NULL else value for name, value in values.items()})
        self.context = context
        self.log, self.warnings = "\n".join(log.infos), "\n".join(log.warnings)

    def layer(self, output="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[output], self.context)

    def column(self, name, output="OUTPUT"):
        return [None if feature[name] == NULL else feature[name] for feature in self.layer(output).getFeatures()]

    def points(self):
        return np.array([tuple(feature.geometry().asPoint()) for feature in self.layer().getFeatures()])


class Refusal(Exception):
    pass


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"semis:{name}")


def run(name, log=None, context=None, **parameters):
    """Run through the registry. Every table is written to memory, and simulations are off unless asked for."""
    tool, context, log = algorithm(name), context or QgsProcessingContext(), log or Log()
    sinks = {sink.name(): "memory:" for sink in tool.destinationParameterDefinitions() if sink.type() == "sink"}
    sinks.pop("OUTPUT_SIMULATIONS", None)
    parameters = {"SIMULATIONS": 0, "SEED": 1, **sinks, **parameters}
    accepted, message = tool.checkParameterValues(parameters, context)
    if not accepted:
        raise Refusal(message)
    values, succeeded = tool.run(parameters, context, log)
    if not succeeded:
        raise Refusal("\n".join(log.errors))
    return Result(values, context, log)


def refused(pattern):
    return pytest.raises(Refusal, match=pattern)


def shell(name, environment=None, prefix=(), **parameters):
    """Run through the real qgis_process."""
    arguments = [f"{key}={item}" for key, value in parameters.items()
                 for item in (value if isinstance(value, list) else [value])]
    return subprocess.run([*prefix, ROOT / "scripts/semis", name, *arguments], capture_output=True, text=True,
                          errors="replace", env={**os.environ, **(environment or {})}, timeout=600)


def layer(geometry_type, geometries, crs="", **fields):
    """A layer in memory, from WKT or (x, y) pairs, with a list of values for each field."""
    def declare(values):
        return "string" if any(isinstance(value, str) for value in values) else "double"

    declared = "&".join(f"field={name}:{declare(values)}" for name, values in fields.items())
    made = QgsVectorLayer(f"{geometry_type}?{declared}", "data", "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for index, shape in enumerate(geometries):
        features.append(QgsFeature(made.fields()))
        if shape is not None:
            wkt = shape if isinstance(shape, str) else f"POINT({float(shape[0])!r} {float(shape[1])!r})"
            features[-1].setGeometry(QgsGeometry.fromWkt(wkt))
        cells = [values[index] for values in fields.values()]
        features[-1].setAttributes([cell.item() if isinstance(cell, np.generic) else cell for cell in cells])
    assert made.dataProvider().addFeatures(features)[0]
    return made


def points(places, crs="", **fields):
    return layer("Point", places, crs, **fields)


def polygons(shapes, crs="", **fields):
    return layer("MultiPolygon", shapes, crs, **fields)


def lines(paths, crs="", **fields):
    return layer("LineString", ["LINESTRING(%s)" % ",".join(f"{x} {y}" for x, y in path) for path in paths], crs,
                 **fields)


def table(**fields):
    return layer("None", [None] * len(next(iter(fields.values()))), **fields)


def saved(source, path, encoding="UTF-8", name="", adds=False):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.split(".")[-1]).replace("SQLite", "SpatiaLite")
    options.fileEncoding, options.layerName = encoding, name
    if adds:
        options.actionOnExistingFile = QgsVectorFileWriter.CreateOrOverwriteLayer
    assert QgsVectorFileWriter.writeAsVectorFormatV3(source, path, source.transformContext(), options)[0] == 0
    return os.path.abspath(path)


def raster(path, values, bounds=(0, 0, 100, 100), crs=""):
    """A GeoTIFF whose first row is the top one. NaN is no data."""
    rows, columns = values.shape
    made = gdal.GetDriverByName("GTiff").Create(path, columns, rows, 1, gdal.GDT_Float64)
    made.SetGeoTransform([bounds[0], (bounds[2] - bounds[0]) / columns, 0,
                          bounds[3], 0, (bounds[1] - bounds[3]) / rows])
    made.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    made.GetRasterBand(1).SetNoDataValue(-9999)
    made.GetRasterBand(1).WriteArray(np.nan_to_num(values, nan=-9999))
    return os.path.abspath(path)


def box(x0, y0, x1, y1):
    return f"POLYGON(({x0} {y0},{x1} {y0},{x1} {y1},{x0} {y1},{x0} {y0}))"


def uniform(count, seed=1):
    return np.random.RandomState(seed).uniform(0, 100, (count, 2))


def clustered(parents, offspring, scale=2, seed=1):
    return (np.repeat(uniform(parents, seed), offspring, 0)
            + np.random.RandomState(seed + 1).normal(0, scale, (parents * offspring, 2))) % 100


def distances(places):
    """Between all pairs, with infinity from a point to itself."""
    gaps = np.hypot(*(places[:, None] - places[None]).T)
    np.fill_diagonal(gaps, np.inf)
    return gaps


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def write(path, text, encoding="utf-8"):
    Path(path).write_bytes(text.encode(encoding))
    return os.path.abspath(path)


def files_in(folder="."):
    return {str(path): path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def reference(name):
    """Values from spatstat or spdep; reference/make.R made them."""
    return json.loads((Path(__file__).parent / "reference/values.json").read_text())[name]
