"""A source is read whole or refused, in whatever archive or service it comes."""

import gzip
import json
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlparse

import pytest
from qgis.core import QgsVectorLayer

from helpers import files_in, points, refused, run, saved, uniform, write

PLACES = uniform(300).round(3)
INCHES = "x,y,note\n" + "".join(f'{x},{y},{9 if row % 90 else chr(34)}\n' for row, (x, y) in enumerate(PLACES))


def count(source, **parameters):
    return run("clarkevans", INPUT=source, **parameters)["POINT_COUNT"]


def zipped(path, *names):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in names:
            archive.write(name)
    return str(Path(path).absolute())


def test_a_table_in_an_archive_keeps_its_rows_at_a_stray_quote():
    write("trees.csv", INCHES)
    write("notice.txt", "Measured in 2019.\n")
    archive = zipped("census.zip", "trees.csv", "notice.txt")
    Path("trees.csv.gz").write_bytes(gzip.compress(INCHES.encode()))
    before = files_in()
    sources = [archive, str(Path("trees.csv.gz").absolute()), QgsVectorLayer(f"/vsizip/{archive}/trees.csv")]
    assert [count(source) for source in sources] == [300] * 3 and files_in() == before


@pytest.mark.parametrize("kept", [0.3, 0.6, 0.99])
def test_a_gzip_that_was_cut_short_is_refused(kept):
    packed = gzip.compress(INCHES.encode())
    Path("trees.csv.gz").write_bytes(packed[:int(kept * len(packed))])
    with refused("could not be|cut short"):
        count(str(Path("trees.csv.gz").absolute()))


def test_a_vrt_that_loses_rows_is_refused():
    vrt = write("view.vrt", '<OGRVRTDataSource><OGRVRTLayer name="trees"><SrcDataSource relativeToVRT="1">trees.csv'
                '</SrcDataSource><GeometryField encoding="PointFromColumns" x="x" y="y"/></OGRVRTLayer>'
                '</OGRVRTDataSource>')
    write("trees.csv", INCHES.replace('"', "1"))
    assert count(vrt) == 300
    write("trees.csv", INCHES)
    with refused("of the 300 rows"):
        count(vrt)


def test_a_zipped_shapefile_keeps_its_code_page():
    names = ["лиственница", "берёза повислая", "сосна обыкновенная"]
    saved(points(PLACES, kind=names * 100), "trees.shp", "windows-1251")
    table = bytearray(Path("trees.dbf").read_bytes())
    table[29] = 0
    Path("trees.dbf").write_bytes(table)
    archive = zipped("trees.zip", "trees.shp", "trees.shx", "trees.dbf")
    for given in [{}, {"ENCODING": "cp1251"}]:
        assert set(run("mfunction", INPUT=archive, TYPE_FIELD="kind", **given).column("reference")) == set(names)


def test_half_a_sheet_is_refused():
    whole = zipfile.ZipFile(saved(points(PLACES, x=PLACES[:, 0], y=PLACES[:, 1]), "trees.xlsx"))
    with zipfile.ZipFile("half.xlsx", "w") as half:
        for name in whole.namelist():
            half.writestr(name, whole.read(name)[:9000 if "worksheets/" in name else None])
    with refused("Only a part"):
        count(str(Path("half.xlsx").absolute()))


class Features(BaseHTTPRequestHandler):
    """An OGC API with pages of 100 points. Under /failing, the last page fails."""

    def log_message(self, *_):
        pass

    def do_GET(self):
        url = urlparse(self.path)
        root, _, page = url.path[1:].partition("/")
        base, start = f"http://127.0.0.1:{self.server.server_port}/{root}", int(dict(parse_qsl(url.query)).get("at", 0))
        features = [{"type": "Feature", "id": row, "properties": {},
                     "geometry": {"type": "Point", "coordinates": (PLACES[row] / 1e4).tolist()}}
                    for row in range(start, start + 100)]
        more = [{"rel": "next", "type": "application/geo+json", "href": f"{base}/{page}?at={start + 100}"}]
        body = json.dumps({
            "": {"links": [{"rel": "service-desc", "href": f"{base}/api"},
                           {"rel": "data", "href": f"{base}/collections"}]},
            "api": {},
            "collections/trees": {"id": "trees", "extent": {"spatial": {"bbox": [[0, 0, 1, 1]]}}, "links": []}
        }.get(page, {"type": "FeatureCollection", "features": features, "links": more * (start < 200)})).encode()
        self.send_response(503 if root == "failing" and start == 200 else 200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)


def test_a_service_whose_page_fails_is_refused():
    with ThreadingHTTPServer(("127.0.0.1", 0), Features) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()

        def layer(root):
            return QgsVectorLayer(f"url='http://127.0.0.1:{server.server_port}/{root}' typename='trees'", root, "OAPIF")

        try:
            assert count(layer("sound")) == 300
            with refused("stopped after 200 rows"):
                count(layer("failing"))
        finally:
            server.shutdown()
