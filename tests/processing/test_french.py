"""The translation is whole, and leaves ids and columns alone."""

import re
import sys

from helpers import ROOT, TREES, read_csv, shell

sys.path.insert(0, str(ROOT / "scripts/lib"))
import messages  # noqa: E402


def test_no_text_is_missing_or_stale():
    french = messages.read_translations(ROOT / "processing/i18n/semis_fr.ts")
    assert sorted(french) == sorted(messages.texts_in_sources()), "Run python3 scripts/lib/messages.py"
    for source, translation in french.items():
        assert translation, source
        kept = r"%\d|<b>|\b[A-Z]+_[A-Z_]+\b"
        assert sorted(re.findall(kept, source)) == sorted(re.findall(kept, translation)), source


def test_a_french_user_reads_french():
    done = shell("ripleyk", {"LC_ALL": "fr_FR.UTF-8", "LANGUAGE": "fr"}, INPUT=TREES, SEED=1, OUTPUT="k.csv",
                 OUTPUT_HTML_FILE="k.html")
    assert done.returncode == 0 and list(read_csv("k.csv")[0])[:4] == ["reference", "neighbor", "r", "obs"]
    page = open("k.html", encoding="utf-8").read()
    assert "agrégation de" in page and "Enveloppe globale" in page and "Settings" not in page
    assert "p = 0,005" in page and "." in read_csv("k.csv")[0]["obs"]
