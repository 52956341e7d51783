"""Writes the manual as linked HTML pages in a folder. Usage: manual.py FOLDER"""

import html
import re
import shutil
import sys
from pathlib import Path

import markdown

ROOT = Path(__file__).resolve().parents[2]
PAGES = {ROOT / "README.md": "index.html", ROOT / "CHANGELOG.md": "changes.html",
         ROOT / "examples/README.md": "examples.html", ROOT / "CONTRIBUTING.md": "contributing.html"}
PAGES |= {page: f"{page.stem}.html" for page in ROOT.glob("docs/**/*.md")}
STYLE = """body{font:16px/1.5 sans-serif;max-width:62em;margin:2em auto;padding:0 1em}img{max-width:100%}
table{border-collapse:collapse}td,th{border-bottom:1px solid #8886;padding:.3em .6em;text-align:left}
pre{background:#8882;padding:.7em;overflow:auto}:root{color-scheme:light dark}"""


def write_page(source: Path, folder: Path) -> None:
    def relink(link: re.Match[str]) -> str:
        target = (source.parent / link[2]).resolve()
        if target not in PAGES and target.is_file():
            shutil.copy(target, folder)
        return f'{link[1]}="{PAGES.get(target, target.name)}'

    text = source.read_text(encoding="utf-8")
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc"])
    body = re.sub(r'(href|src)="([^"#:]+)(?=["#])', relink, body)
    title = html.escape(text.splitlines()[0].lstrip("# "))
    (folder / PAGES[source]).write_text(
        f'<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>\n'
        f'<nav><a href="index.html#manual">Semis manual</a></nav>\n{body}</html>\n', encoding="utf-8")


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    for page in PAGES:
        write_page(page, Path(sys.argv[1]))
