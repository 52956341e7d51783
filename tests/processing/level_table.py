"""Lays out the counts of the study of levels as the tables of docs/levels.md."""

import re
from collections import Counter

from helpers import ROOT
from level_cases import CASES, EVERY_KIND
from levels import REAL, read_counts

PAGE = ROOT / "docs/levels.md"


def interval(count, trials):
    """Wilson's, at 95%."""
    middle, z = count + 1.96**2 / 2, 1.96
    half = z * (count * (trials - count) / trials + z**2 / 4)**0.5
    return (middle - half) / (trials + z**2), (middle + half) / (trials + z**2)


def rejections(row):
    return int(row["significant"]) + int(row["leaning"])


def cell(row):
    trials = int(row["trials"])
    low, high = interval(rejections(row), trials)
    apart = [f"{100 * int(row[outcome]) / trials:.3g} {outcome}" for outcome in ("stated", "unreliable", "failed")
             if int(row[outcome])]
    return ", ".join([f"{100 * rejections(row) / trials:.1f} ({100 * max(low, 0):.0f}–{100 * high:.0f})", *apart])


def power(row):
    return f"{100 * (rejections(row) + int(row['stated'])) / int(row['trials']):.0f}"


def markdown(header, rows):
    return "".join("| " + " | ".join(cells) + " |\n" for cells in [header, ["---"] * len(header), *rows])


def tables():
    counts = read_counts()

    def row(test, kinds):
        case = CASES[test]
        return [test, str(case.trials), "all" if case.rounds is None else str(case.rounds),
                *(cell(counts[test, kind]) if kind in case.kinds else "" for kind in kinds), power(counts[test, REAL])]

    common = ("plain", "messy", "small", "no window")
    apart = [kind for kind in EVERY_KIND if kind not in common]
    tools = list(CASES)[:list(CASES).index("co-location in towns")]
    start = ["test", "trials", "rounds"]
    sound = [counts[test, "plain"] for test in tools if "plain" in CASES[test].kinds]
    fired = Counter()
    for one in sound:
        fired.update({code: int(count) for code, count in re.findall(r"(\S+)=(\d+)", one["cautions"])})

    def worst(code):
        shares = [(int(found[1]) / int(one["trials"]), one["test"]) for one in sound
                  if (found := re.search(rf"(?<!\S){code}=(\d+)", one["cautions"]))]
        return f"{100 * max(shares)[0]:.3g}, for {max(shares)[1]}"

    return {
        "tools": markdown([*start, *common, "power"], [row(test, common) for test in tools]),
        "apart": markdown([*start, *apart],
                          [row(test, apart)[:-1] for test in tools if set(apart) & set(CASES[test].kinds)]),
        "situations": markdown([*start, "significant", "power"],
                               [row(test, ["plain"]) for test in CASES if test not in tools]),
        "cautions": markdown(["caution", "of all the trials (%)", "at most (%)"], [
            [f"`{code}`", f"{100 * count / sum(int(one['trials']) for one in sound):.2f}", worst(code)]
            for code, count in sorted(fired.items())])}


def page_with_tables():
    """Each table follows a comment with its name."""
    page = PAGE.read_text()
    for name, text in tables().items():
        page = re.sub(rf"(<!-- {name} -->\n\n)(\|.*\n)*", lambda found: found[1] + text, page)
    return page
