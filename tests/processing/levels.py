"""How often each test finds structure in data that have none, and in data that have some.

scripts/study-levels runs this file, and test_levels.py a small part of it.
"""

import csv
import os
import re
import sys
import time
import zlib
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, as_completed
from multiprocessing import get_context

import conftest
from helpers import ROOT, Refusal, algorithm, run
from level_cases import CASES
from null_data import Sample

COUNTS = ROOT / "tests/processing/reference/levels.csv"
# "stated" is a significant verdict whose sentence begins with what it assumes, and "leaning" a borderline one whose
# p-value is under the level.
OUTCOMES = ("significant", "stated", "leaning", "unreliable", "borderline", "not significant", "untested", "failed")
COLUMNS = ("test", "data", "trials", *OUTCOMES, "cautions")
ASSUMPTIONS = {"empty-margin", "counts-taken-as-independent", "unsurveyed-lines", "risks-vary"}
# Under these, a rejection can only end as unreliable.
VOIDING = {"found-clusters", "no-link-test", "rough-interaction", "regular-in-guessed-window", "double-entries"}
REAL = "real structure"


def run_trial(test, data, number, **settings):
    """Runs with the values that the dialog shows. Each trial of each cell has its own data and its own seed."""
    case = CASES[test]
    tool, seed = algorithm(case.tool), zlib.crc32(f"{test} {data} {number}".encode())
    shown = {item.name(): item.defaultValueForGui() for item in tool.parameterDefinitions() if not item.isDestination()}
    unused = {item.name(): None for item in tool.destinationParameterDefinitions() if item.name() != "OUTPUT"}
    made = case.make(Sample("plain" if data == REAL else data, seed, data == REAL))
    fixed = {"SEED": seed, "THREADS": 1, "SETTLE_ROUNDS": case.rounds}
    return run(case.tool, **shown | unused | made | case.choices | fixed | settings)


def outcome_of(result, by_row=False):
    tests = [(result["VERDICT"], result["P_VERDICT"])]
    if by_row:
        tests = zip(result.column("verdict"), result.column("p_verdict"))
    found = {"leaning" if verdict == "borderline" and p <= 0.05 else verdict for verdict, p in tests}
    cautions = set(result["CAUTIONS"].split(","))
    outcome = next((outcome for outcome in OUTCOMES if outcome in found), "untested")
    if outcome == "leaning" and VOIDING & cautions:
        return "unreliable"
    return "stated" if outcome in ("significant", "leaning") and ASSUMPTIONS & cautions else outcome


def measure(test, data, trials):
    """A row of the counts. No trial is dropped, and their number is fixed beforehand."""
    outcomes, cautions, start = Counter(), Counter(), time.process_time()
    for number in range(trials):
        try:
            result = run_trial(test, data, number)
        except Refusal:
            outcomes["failed"] += 1
            continue
        outcomes[outcome_of(result, CASES[test].by_row)] += 1
        cautions.update(filter(None, result["CAUTIONS"].split(",")))
    row = {"test": test, "data": data, "trials": trials, **{outcome: outcomes[outcome] for outcome in OUTCOMES},
           "cautions": " ".join(f"{code}={count}" for code, count in sorted(cautions.items()))}
    print(*row.values(), f"{time.process_time() - start:.1f} s", sep=" | ", flush=True)
    return row


def read_counts():
    with open(COUNTS, encoding="utf-8", newline="") as stream:
        return {(row["test"], row["data"]): row for row in csv.DictReader(stream)}


def every_cell():
    return [(test, data) for test, case in CASES.items() for data in (*case.kinds, REAL)]


def save_counts(rows):
    with open(COUNTS, "w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, COLUMNS, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows[cell] for cell in every_cell() if cell in rows)


def start_worker():
    conftest.start()
    os.chdir(conftest.PROFILE.name)


def study(patterns):
    """Measures the cells of the tests that match, or without patterns those that are missing. Saves each as it ends."""
    rows = read_counts()
    cells = [(test, data) for test, data in every_cell()
             if (re.match("|".join(patterns), test) if patterns else (test, data) not in rows)]
    with ProcessPoolExecutor(len(os.sched_getaffinity(0)), get_context("spawn"), start_worker) as pool:
        jobs = [pool.submit(measure, test, data, CASES[test].trials // (10 if data == REAL else 1))
                for test, data in cells]
        for job in as_completed(jobs):
            row = job.result()
            save_counts(read_counts() | {(row["test"], row["data"]): row})


if __name__ == "__main__":
    study(sys.argv[1:])
