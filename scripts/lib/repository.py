"""Makes a plugin repository for each system from the ZIPs in a folder. Usage: repository.py FOLDER ADDRESS

ADDRESS is where the folder will be served. QGIS offers only the ZIP that was built for its own release.
"""

import configparser
import re
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

NAME = re.compile(r"semis-[\d.]+-qgis[\d.]+-(.+)\.zip")


def entry_for(package: Path, address: str) -> ElementTree.Element:
    metadata = configparser.ConfigParser(interpolation=None)
    with zipfile.ZipFile(package) as archive:
        metadata.read_string(archive.read("semis/metadata.txt").decode())
    facts = metadata["general"]
    entry = ElementTree.Element("pyqgis_plugin", name=facts["name"], version=facts["version"])
    # QGIS takes the name of the plugin's folder from file_name.
    for tag, text in {"description": facts["description"], "about": facts["about"], "author_name": facts["author"],
                      "qgis_minimum_version": facts["qgisMinimumVersion"], "tags": facts["tags"],
                      "qgis_maximum_version": facts["qgisMaximumVersion"], "file_name": "semis.zip",
                      "download_url": f"{address.rstrip('/')}/{package.name}"}.items():
        ElementTree.SubElement(entry, tag).text = text
    return entry


def main(folder: Path, address: str) -> None:
    systems: dict[str, ElementTree.Element] = {}
    for package in sorted(folder.iterdir()):
        if name := NAME.fullmatch(package.name):
            systems.setdefault(name[1].lower(), ElementTree.Element("plugins")).append(entry_for(package, address))
    for system, plugins in systems.items():
        (folder / system).mkdir(exist_ok=True)
        ElementTree.ElementTree(plugins).write(folder / system / "plugins.xml", "utf-8", xml_declaration=True)
        print(f"{address.rstrip('/')}/{system}/plugins.xml")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
