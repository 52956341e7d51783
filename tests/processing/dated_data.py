"""Dated events with nothing to find, and their twins with an outbreak, for the study of levels."""

import numpy as np

from helpers import points


def dates(days):
    return (np.datetime64("2021-01-01") + np.asarray(days, int)).astype(str).tolist()


def in_two_towns(sample, share):
    """Two years of events, of which `share(day)` are in the second town."""
    day = sample.random.randint(0, 730, 8 * sample.count)
    centers = np.where(sample.random.uniform(size=(len(day), 1)) < share(day)[:, None], (75, 25), (25, 70))
    places = centers + sample.random.normal(0, 8, centers.shape)
    kept = np.flatnonzero([len(sample.inside(place[None])) for place in places])[:2 * sample.count]
    return places[kept], day[kept]


def growing(day):
    return 0.1 + 0.8 * day / 730


def seasonal(day):
    return 0.5 + 0.3 * np.sin(2 * np.pi * day / 365)


def near_repeats(sample, share=lambda day: 0 * day + 0.5):
    places, day = in_two_towns(sample, share)
    count = len(day) // 10 * sample.is_real
    places[:count] = places[len(day) - count:] + sample.random.normal(0, 1, (count, 2))
    day[:count] = day[len(day) - count:] + sample.random.randint(0, 8, count)
    return sample.layer(places, day=dates(day)) | {"TIME_FIELD": "day", "EXTENT": None}


def repeats_in_a_growing_town(sample):
    return near_repeats(sample, growing)


def repeats_with_seasons(sample):
    return near_repeats(sample, seasonal)


def cases_alone(sample, share=lambda day: 0 * day + 0.5):
    places, day = in_two_towns(sample, share)
    count = 12 * sample.is_real
    places[:count], day[:count] = sample.random.normal((25, 70), 1, (count, 2)), sample.random.randint(400, 420, count)
    return sample.layer(places, day=dates(day)) | {"TIME_FIELD": "day", "MAX_DISTANCE": 10, "SIMULATIONS": 199}


def cases_in_a_growing_town(sample):
    return cases_alone(sample, growing)


def cases_with_local_seasons(sample):
    return cases_alone(sample, seasonal) | {"MAX_DISTANCE": 25, "TIME_STEP": "1 mo", "MAX_DURATION": "4 mo"}


def zones_by_month(sample, spread=0, rate=1):
    """Older in the east and growing in the north, with seasons. The real outbreak triples the risk of four zones."""
    places, month = sample.uniform(25), np.arange(12)
    old = 0.1 + 0.005 * places[:, 0]
    people = (sample.random.lognormal(8, 0.6, 25) * [1 - old, old]).T[:, :, None] * (
        1 + np.outer(places[:, 1] / 100, month / 12))[:, None]
    mean = rate * people * [[2e-4], [1e-3]] * (1 + 0.6 * np.sin(month * np.pi / 6))
    mean *= sample.random.lognormal(0, spread, (25, 1, 12)) * sample.random.lognormal(0, spread, (25, 1, 1))
    mean[np.hypot(*(places - places[0]).T).argsort()[:4], :, :3] *= 1 + 2 * sample.is_real
    zone, age, step = np.indices(mean.shape).reshape(3, -1)
    return {"INPUT": points(places[zone], age=age, month=[f"2021-{one + 1:02}" for one in step],
                            people=people.ravel(), cases=sample.random.poisson(mean).ravel()),
            "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "STRATUM_FIELDS": ["age"], "TIME_FIELD": "month"}


def risks_varying_by_month(sample):
    return zones_by_month(sample, 0.25, 10)


def varying_cases_alone(sample):
    return risks_varying_by_month(sample) | {"POPULATION_FIELD": None, "STRATUM_FIELDS": None, "MAX_DURATION": "3 mo"}
