"""Brings the translations in line with the tr() calls of the sources. New texts are marked as unfinished.

Qt's lupdate cannot do it, because it sees no context for a tr() outside a class.
"""

import re
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

SOURCES = Path(__file__).resolve().parents[2] / "processing"
LITERAL = r'"((?:[^"\\]|\\.)*)"'


def texts_in_sources() -> list[str]:
    texts = []
    for path in sorted(SOURCES.rglob("*.[hc]*")):
        for call in re.finditer(rf"\btr\(((?:\s*{LITERAL})+)", path.read_text(encoding="utf-8")):
            texts.append("".join(re.findall(LITERAL, call[1])).replace('\\"', '"'))
    return list(dict.fromkeys(texts))


def read_translations(path: Path) -> dict[str, str]:
    return {message.findtext("source", ""): message.findtext("translation", "")
            for message in ElementTree.parse(path).iter("message")}


def write_translations(path: Path, translations: dict[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>",
             f'<TS version="2.1" language="{path.stem.split("_")[1]}">', "<context>", "<name>Semis</name>"]
    for text in texts_in_sources():
        translation = translations.get(text, "")
        state = "" if translation else ' type="unfinished"'
        lines += [f"<message><source>{escape(text)}</source>",
                  f"    <translation{state}>{escape(translation)}</translation></message>"]
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


if __name__ == "__main__":
    for catalog in SOURCES.glob("i18n/*.ts"):
        write_translations(catalog, read_translations(catalog))
