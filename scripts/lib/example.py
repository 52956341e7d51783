"""Writes the example that the Semis menu opens, and the models, in a folder. Usage: example.py FOLDER"""

import shutil
import sys
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def write_tables(path: Path) -> None:
    path.unlink(missing_ok=True)
    for name, shape in [("trees", "POINT"), ("plot", "MULTIPOLYGON"), ("quadrats", "MULTIPOLYGON"),
                        ("simulations", "NONE")]:
        source = gdal.OpenEx(str(EXAMPLES / f"urkiola_{name}.csv"), gdal.OF_VECTOR,
                             open_options=["KEEP_GEOM_COLUMNS=NO", "AUTODETECT_TYPE=YES"])
        gdal.VectorTranslate(str(path), source, layerName=name, geometryType=shape,
                             accessMode="update" if path.exists() else None)


def add_field(layer: Any, name: str, value_of: Any) -> None:
    layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    layer.StartTransaction()
    for feature in list(layer):
        feature[name] = value_of(feature)
        layer.SetFeature(feature)
    layer.CommitTransaction()


def add_numbers(survey: Any) -> None:
    """Gives the tools that need numbers some: whether a tree is an oak, and each quadrat's share of oaks."""
    add_field(survey.GetLayer("trees"), "is_oak", lambda tree: float(tree["species"] == "oak"))
    trees = list(survey.GetLayer("trees"))

    def share(quadrat: Any) -> Any:
        inside = [tree["is_oak"] for tree in trees if quadrat.geometry().Intersects(tree.geometry())]
        return sum(inside) / len(inside) if inside else None

    add_field(survey.GetLayer("quadrats"), "oak_share", share)


def add_edge(survey: Any) -> None:
    """A line for the tools that need a source."""
    plot = survey.GetLayer("plot")
    outline = plot.GetFeature(1)
    edge = survey.CreateLayer("edge", plot.GetSpatialRef(), ogr.wkbMultiLineString)
    feature = ogr.Feature(edge.GetLayerDefn())
    feature.SetGeometry(ogr.ForceToMultiLineString(outline.geometry().Boundary()))
    edge.CreateFeature(feature)


def write_edge_distance(plot: Any, path: Path) -> None:
    left, right, bottom, top = plot.GetExtent()
    size = int(right - left) + 5, int(top - bottom) + 5
    mask, distances = (gdal.GetDriverByName(driver).Create(name, *size, 1, gdal.GDT_Float32)
                       for driver, name in (("MEM", ""), ("GTiff", str(path))))
    for raster in (mask, distances):
        raster.SetGeoTransform([left - 2, 1, 0, top + 2, 0, -1])
        raster.SetSpatialRef(plot.GetSpatialRef())
    gdal.RasterizeLayer(mask, [1], plot, burn_values=[1])
    gdal.ComputeProximity(mask.GetRasterBand(1), distances.GetRasterBand(1), ["VALUES=0"])


def main(folder: Path) -> None:
    gdal.UseExceptions()
    shutil.copytree(EXAMPLES / "models", folder, dirs_exist_ok=True)
    write_tables(folder / "urkiola.gpkg")
    survey = gdal.OpenEx(str(folder / "urkiola.gpkg"), gdal.OF_UPDATE)
    add_numbers(survey)
    add_edge(survey)
    write_edge_distance(survey.GetLayer("plot"), folder / "edge_distance.tif")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
