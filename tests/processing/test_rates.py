"""Cases among the populations of zones."""

import numpy as np
import pytest
from pytest import approx

from helpers import points, refused, run, uniform

ZONES = {"NEIGHBORHOOD": 3, "NEIGHBORS": 2}


def test_rates_worked_by_hand():
    """The overall rate is 0.1, and the variance of the risks 4.3333 / 1000 - 0.1 / 250."""
    cases, people = np.array([20, 0, 20, 60, 0]), np.array([100, 200, 300, 400, 0])
    spread = (people[:4] * (cases[:4] / people[:4] - 0.1)**2).sum() / 1000 - 0.1 / 250
    assert spread == approx(0.0043333 - 0.0004, abs=1e-6)
    zones = points(uniform(5), cases=cases, people=people)
    result = run("spatialautocorrelation", INPUT=zones, VALUE_FIELD="cases", POPULATION_FIELD="people", **ZONES)
    rates, variances = cases[:4] / people[:4], spread + 0.1 / people[:4]
    assert result.column("rate") == approx([*rates, None])
    assert result.column("smoothed_rate")[:4] == approx(0.1 + (rates - 0.1) * spread / variances)
    scores = points(uniform(5)[:4], z=(rates - 0.1) / variances**0.5)
    assert result["MORAN"] == approx(run("spatialautocorrelation", INPUT=scores, VALUE_FIELD="z", **ZONES)["MORAN"])


def test_cases_without_a_population_are_refused():
    with refused("row 2.*is 0 in a zone that has cases"):
        run("spatialautocorrelation", INPUT=points(uniform(5), cases=[1] * 5, people=[9, 0, 9, 8, 7]),
            VALUE_FIELD="cases", POPULATION_FIELD="people", **ZONES)


@pytest.mark.parametrize("per, decimals", [(1, 12), (100, 3), (1000, 1), (100000, 0)])
def test_a_rate_given_as_the_value_is_recognised(per, decimals):
    random = np.random.RandomState(1)
    people = random.lognormal(7, 1, 80).round()
    rates = (per * random.poisson(people / 100) / people).round(decimals)
    job = {"VALUE_FIELD": "value", **ZONES}
    assert "over “people”" in run("spatialautocorrelation", INPUT=points(uniform(80), value=rates, people=people),
                                  **job).warnings
    unrelated = points(uniform(80), value=random.permutation(rates), people=people)
    assert "is a rate" not in run("spatialautocorrelation", INPUT=unrelated, **job).warnings


def test_the_scan_says_when_one_risk_is_not_credible():
    random = np.random.RandomState(1)
    zones = points(uniform(100), cases=random.poisson(100 * random.gamma(10, 0.1, 100)), people=[1000] * 100)
    job = {"INPUT": zones, "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 999}
    one_risk, varying = run("scanclusters", **job), run("scanclusters", **job, NULL_MODEL=1)
    assert one_risk["CAUTIONS"] == "risks-vary" and "If the risk is otherwise the same" in one_risk.log
    assert varying["VERDICT"] == "not significant" and varying["LLR"] == one_risk["LLR"]


def test_fractional_cases_are_tested():
    zones = points(uniform(30), cases=[40.4] + [10.3] * 29, people=[1000] * 30)
    result = run("scanclusters", INPUT=zones, CASES_FIELD="cases", POPULATION_FIELD="people", SIMULATIONS=199)
    assert result["VERDICT"] == "significant" and "rounded total, 339" in result.log


def test_a_rate_is_not_divided_again():
    zones = points([(x, 0) for x in range(9)], rate=np.arange(1, 10) / 100, people=[500] * 9)
    with refused("holds rates"):
        run("spatialautocorrelation", INPUT=zones, VALUE_FIELD="rate", POPULATION_FIELD="people", NEIGHBORHOOD=3)
