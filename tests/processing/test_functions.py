"""Every choice of FUNCTION against its definition, written out with NumPy, or against spatstat."""

import math

import numpy as np
import pytest
from pytest import approx

from helpers import PLOT, SQUARE, TREES, distances, points, raster, read_csv, reference, run, uniform

N, AREA = 150, 1e4
PLACES = uniform(N)
MARKS = np.random.RandomState(2).uniform(1, 5, N)
IS_CASE = np.arange(N) % 3 == 0
GAPS = distances(PLACES)
OFFSETS = PLACES[None] - PLACES[:, None]
TRANSLATION = AREA / (100 - abs(OFFSETS)).prod(2)
RADII = np.array([6.0, 15.0])
K_FORMS = [lambda k: np.sqrt(k / np.pi) - RADII, lambda k: k, lambda k: np.sqrt(k / np.pi),
           lambda k: k / np.pi / RADII**2]


def observed(name, **settings):
    data = points(PLACES, mark=MARKS, status=np.where(IS_CASE, "case", "control"))
    return run(name, **{"INPUT": data, "EXTENT": SQUARE, "DISTANCES": "6,15", "CORRECTION": 2, **settings})


def within(weights):
    return np.array([(weights * (GAPS <= r)).sum() for r in RADII])


def around(weights, half_width=2):
    return np.array([(weights * 0.75 / half_width * np.maximum(1 - ((GAPS - r) / half_width)**2, 0)).sum()
                     for r in RADII])


def k_between(centers, neighbors):
    pairs = np.outer(centers, neighbors) & ~np.eye(N, dtype=bool)
    return AREA * within(TRANSLATION * pairs) / pairs.sum()


def test_pair_correlation_and_o_ring():
    g = AREA / N / (N - 1) * around(TRANSLATION) / (2 * np.pi * RADII)
    assert observed("paircorrelation", BANDWIDTH=2).column("obs") == approx(g)
    ring = observed("paircorrelation", BANDWIDTH=2, FUNCTION=1)
    assert (ring.column("obs"), ring.column("theo")) == (approx(g * N / AREA), approx([N / AREA] * 2))
    assert observed("paircorrelation")["BANDWIDTH_USED"] == approx(0.15 / np.sqrt(N / AREA))


def test_a_types_ring_does_not_depend_on_the_other_types():
    every = observed("paircorrelation", TYPE_FIELD="status")
    assert every.column("obs")[:2] == observed("paircorrelation", TYPE_FIELD="status",
                                               REFERENCE_TYPE="case").column("obs")


@pytest.mark.parametrize("form", range(5))
def test_inhomogeneous_forms(form):
    weights = TRANSLATION / np.outer(MARKS, MARKS) * AREA / (1 / MARKS).sum()**2
    expected = around(weights) / (2 * np.pi * RADII) if form == 4 else K_FORMS[form](within(weights))
    result = observed("inhomogeneousk", INTENSITY_FIELD="mark", FUNCTION=form, BANDWIDTH=2)
    assert result.column("obs") == approx(expected)


def test_inhomogeneous_k_matches_spatstat():
    oaks = np.array([row["WKT"][6:-1].split() for row in read_csv(TREES) if row["species"] == "oak"], float)
    result = run("inhomogeneousk", INPUT=points(oaks, trend=1 + oaks[:, 0] / 100), WINDOW=PLOT, FUNCTION=1,
                 INTENSITY_FIELD="trend", DISTANCES="2.003,7.003,20.003")
    assert result.column("obs") == approx(reference("k_inhomogeneous"))


def test_inhomogeneous_k_from_a_raster_and_from_a_kernel():
    def expected(intensity):
        return within(TRANSLATION / np.outer(intensity, intensity)) * AREA / (1 / intensity).sum()**2

    pixels = raster("steps.tif", np.array([[1.0, 2], [3, 4]]))
    steps = 1 + (PLACES[:, 0] > 50) + 2 * (PLACES[:, 1] < 50)
    assert observed("inhomogeneousk", INTENSITY_RASTER=pixels, FUNCTION=1).column("obs") == approx(expected(steps))
    erf = np.vectorize(math.erf)
    masses = (erf(PLACES / 20 / 2**0.5) + erf((100 - PLACES) / 20 / 2**0.5)).prod(1)
    assert observed("inhomogeneousk", INTENSITY_BANDWIDTH=20, FUNCTION=1).column("obs") == approx(
        expected(np.exp(-GAPS**2 / 800) @ (1 / masses)), rel=1e-4)


@pytest.mark.parametrize("form", range(4))
def test_directional_forms(form):
    sector = np.degrees(np.arctan2(OFFSETS[..., 0], OFFSETS[..., 1])) % 360 // 120
    result = observed("directionalk", SECTORS=3, FUNCTION=form)
    assert result.column("sector") == [1, 1, 2, 2, 3, 3]
    assert result.column("obs") == approx(np.ravel(
        [K_FORMS[form](3 * AREA / N / (N - 1) * within(TRANSLATION * (sector == s))) for s in range(3)]))


def test_d_in_its_three_forms():
    settings = {"TYPE_FIELD": "status", "REFERENCE_TYPE": "case"}
    d = k_between(IS_CASE, IS_CASE) - k_between(~IS_CASE, ~IS_CASE)
    assert observed("dfunction", **settings).column("obs") == approx(d)
    assert observed("dfunction", **settings, FUNCTION=1).column("obs") == approx(
        k_between(IS_CASE, IS_CASE) - k_between(IS_CASE, ~IS_CASE))
    labels = [np.random.RandomState(seed).permutation(IS_CASE) for seed in range(2000)]
    deviations = np.std([k_between(cases, cases) - k_between(~cases, ~cases) for cases in labels], 0)
    # Three standard errors of a deviation from 2,000 draws.
    assert observed("dfunction", **settings, FUNCTION=2).column("obs") == approx(d / deviations, rel=0.05)


@pytest.mark.parametrize("form", range(5))
def test_mark_functions(form):
    products = np.outer(MARKS, MARKS) / MARKS.mean()**2
    kmm = AREA / N / (N - 1) * within(TRANSLATION * products)
    centered = (MARKS - MARKS.mean()) / MARKS.std()
    expected = [kmm, K_FORMS[0](kmm), within(np.outer(centered, centered)) / within(1),
                around(TRANSLATION * products) / around(TRANSLATION),
                around(TRANSLATION * (MARKS[:, None] - MARKS)**2 / 2) / around(TRANSLATION)][form]
    assert observed("markcorrelation", MARK_FIELD="mark", FUNCTION=form, BANDWIDTH=2).column("obs") == approx(expected)


@pytest.mark.parametrize("correction", [0, 1])
def test_g_f_and_j(correction):
    def share(places, nearest):
        room = np.minimum(places, 100 - places).min(1) if correction == 0 else np.full(len(places), np.inf)
        return np.array([(nearest[room >= r] <= r).mean() for r in (2, 5)])

    probes = np.stack(np.meshgrid(*[np.arange(0.125, 100, 0.25)] * 2), -1).reshape(-1, 2)
    g = share(PLACES, GAPS.min(1))
    f = share(probes, np.min([np.hypot(*(probes - place).T) for place in PLACES], 0))
    for form, expected in enumerate([approx(g), approx(f, abs=0.002), approx((1 - g) / (1 - f), rel=0.006)]):
        result = observed("nearestneighborfunctions", FUNCTION=form, CORRECTION=correction, DISTANCES="2,5")
        assert result.column("obs") == expected


def test_clark_evans():
    nearest = GAPS.min(1)
    result = observed("clarkevans")
    assert result["Z_SCORE"] == approx((nearest.mean() - 50 / N**0.5) / (26.136 / N))
    assert result.column("skellam") == approx([np.pi * N / AREA * (nearest**2).mean()])
    oaks = run("clarkevans", INPUT=TREES, WINDOW=PLOT, TYPE_FIELD="species", REFERENCE_TYPE="oak")
    assert [oaks["R_INDEX"]] == approx(reference("clark_evans"))


def test_cuzick_edwards():
    result = observed("cuzickedwards", TYPE_FIELD="status", REFERENCE_TYPE="case", NEIGHBORS=3)
    assert result.column("obs") == approx(IS_CASE[GAPS.argsort(1)[IS_CASE, :3]].sum(0).cumsum())
    assert result.column("theo") == approx(np.arange(1, 4) * 50 * 49 / 149)


def test_kd_weighted_intertype_and_cumulative():
    weights = np.outer(MARKS[IS_CASE], MARKS[~IS_CASE])
    gaps = GAPS[IS_CASE][:, ~IS_CASE]

    def kd(r):
        return (weights * (np.exp(-(r - gaps)**2 / 50) + np.exp(-(r + gaps)**2 / 50))).sum() / (
            weights.sum() * 5 * np.sqrt(2 * np.pi))

    settings = {"TYPE_FIELD": "status", "REFERENCE_TYPE": "case", "NEIGHBOR_TYPE": "control", "WEIGHT_FIELD": "mark",
                "BANDWIDTH": 5}
    assert observed("kdfunction", **settings).column("obs") == approx([kd(r) for r in RADII], rel=1e-3)
    assert observed("kdfunction", **settings, CUMULATIVE=True, DISTANCES="6,90").column("obs") == approx(
        [np.mean([kd(t) for t in (np.arange(300) + 0.5) * r / 300]) * r for r in (6, 90)], rel=1e-3)


@pytest.mark.parametrize("form", range(4))
def test_local_k_in_input_order(form):
    k = AREA / (N - 1) * (TRANSLATION * (GAPS <= 15)).sum(1)
    result = observed("localk", DISTANCE=15, FUNCTION=form)
    assert result.column("value") == approx(K_FORMS[form](k[:, None] * [1, 1])[:, 1])
    assert result.column("mark") == list(MARKS) and result.points() == approx(PLACES)


def test_local_m():
    near = GAPS <= 15
    expected = (near @ (MARKS * IS_CASE) / (near @ MARKS)) / ((MARKS[IS_CASE].sum() - MARKS) / (MARKS.sum() - MARKS))
    result = observed("localm", TYPE_FIELD="status", REFERENCE_TYPE="case", WEIGHT_FIELD="mark", DISTANCE=15)
    assert result.column("value") == approx(expected[IS_CASE])


def test_analytical_test_in_a_square():
    share = RADII / 100
    e = share**2 * (np.pi - 8 * share / 3 + share**2 / 2)
    h2 = (share**5 * (8 * np.pi / 3 - 256 / 45) + share**6 * (11 * np.pi / 48 + 8 / 9 - 64 / 9) + 8 * share**7 / 3
          - share**8 / 4)
    deviations = AREA * np.sqrt((2 * e * (1 - e) + 4 * (N - 2) * h2) / N / (N - 1))
    result = observed("ktest")
    assert result.column("obs") == approx(AREA / N / (N - 1) * within(1))
    assert (result.column("theo"), result.column("sd")) == (approx(AREA * e), approx(deviations, rel=1e-4))
    assert (result["DF"], result["P_VALUE"]) == (2, approx(np.exp(-result["T2"] / 2)))
