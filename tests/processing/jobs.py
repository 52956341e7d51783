"""A small job for every algorithm, on files."""

import os

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication

from helpers import box, clustered, raster, write


def algorithm_names():
    """From the listing of released names, so that tests can be collected before QGIS starts."""
    with open(os.path.join(os.path.dirname(__file__), "interface.txt"), encoding="utf-8") as listing:
        return sorted({line.split()[0] for line in listing})


def small_inputs():
    """Writes them in the current folder, and returns the parameters that name them."""
    places = clustered(8, 5, 4)
    rows = "".join(f"{x},{y},{'abc'[i % 3]},{1 + i % 7}\n" for i, (x, y) in enumerate(places))
    halves = f'WKT,id\n"{box(0, 0, 50, 100)}",1\n"{box(50, 0, 100, 100)}",2\n'
    curves = "".join(f"p{i},{i % 2},{r},{i * r % 5}\n" for i in range(8) for r in (1, 2))
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    gdal.VectorTranslate("trees.fgb", gdal.OpenEx(write("trees.csv", "x,y,kind,size\n" + rows), open_options=options))
    zones, trees = write("zones.csv", halves), os.path.abspath("trees.fgb")
    return {"INPUT": trees, "WINDOW": zones, "ZONES": zones, "SOURCES": write("source.csv", "x,y\n40,60\n"),
            "INPUTS": [write("job.csv", "simulation,r,value\n0,1,3\n0,2,4\n1,1,2\n1,2,6\n")],
            "DESIGN": write("curves.csv", "replicate,arm,r,obs\n" + curves),
            "STREETS": write("streets.csv", 'WKT,id\n"LINESTRING(0 50,50 50,100 50)",1\n"LINESTRING(50 0,50 50)",2\n'),
            "COVARIATES": [raster("east.tif", np.arange(20.0)[None])],
            "CLASS_RASTER": raster("soil.tif", np.array([[1.0, 2.0]]))}


def small_job(name, inputs):
    """The parameters of a quick run, without its outputs."""
    tool = QgsApplication.processingRegistry().algorithmById(f"semis:{name}")
    settings = inputs | {"TYPE_FIELD": "kind", "REFERENCE_TYPE": "a", "MARK_FIELD": "size", "VALUE_FIELD": "size",
                         "NEIGHBORHOOD": 3, "NEIGHBORS": 2, "STEPS": 3, "SIMULATIONS": 2, "SEED": 1, "SECTORS": 1}
    settings |= {"simulatepoisson": {"COUNT": 4}, "simulateinteraction": {"COUNT": 4, "ITERATIONS": 100, "INPUT": None},
                 "simulateclusters": {"MEAN_OFFSPRING": 0.5}, "kernelintensity": {"BANDWIDTH": 30, "PIXEL_SIZE": 25},
                 "fitinteractionmodel": {"RADII": "3"}, "spacetimek": {"TIME_FIELD": "size", "DELAYS": "1"},
                 "networkintensity": {"NETWORK": inputs["STREETS"], "BANDWIDTH": 90},
                 "comparecurves": {"INPUT": inputs["DESIGN"], "GROUP_FIELD": "arm", "DESIGN": None},
                 "localk": {"DISTANCE": 9}, "localm": {"DISTANCE": 9}}.get(name, {})
    if name.startswith("simulate"):
        settings["TYPE_FIELD"] = None
    if name != "habitatassociation":
        settings["CLASS_RASTER"] = None
    return {key: value for key, value in settings.items() if tool.parameterDefinition(key) and value is not None}


def every_output(name, folder, tables="csv"):
    tool = QgsApplication.processingRegistry().algorithmById(f"semis:{name}")
    suffixes = {"sink": tables, "rasterDestination": "tif"}
    return {out.name(): f"{folder}/{out.name().lower()}.{suffixes.get(out.type(), out.defaultFileExtension())}"
            for out in tool.destinationParameterDefinitions()}
