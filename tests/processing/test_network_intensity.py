"""The intensity along lines, against the closed forms of the heat equation."""

import numpy as np
import pytest
from pytest import approx

from helpers import lines, points, refused, run, uniform


def bell(gap):
    return np.exp(-0.5 * (gap / 20) ** 2) / (20 * np.sqrt(2 * np.pi))


def middles(result):
    return np.array([tuple(piece.geometry().centroid().asPoint()) for piece in result.layer().getFeatures()])


@pytest.mark.parametrize("arms", [1, 2, 4])
@pytest.mark.parametrize("piece, error", [(None, 0.01), (1, 0.001)])
def test_heat_is_shared_at_a_junction_and_comes_back_from_a_dead_end(arms, piece, error):
    star = lines([[(0, 0), end] for end in [(300, 0), (0, 300), (-300, 0), (0, -300)][:arms]])
    result = run("networkintensity", INPUT=points([(13, 0)]), NETWORK=star, BANDWIDTH=20, PIECE_LENGTH=piece)
    x, away = middles(result)[:, 0], np.hypot(*middles(result).T)
    right = np.where(x > 0.1, bell(away - 13) + (2 / arms - 1) * bell(away + 13), 2 / arms * bell(away + 13))
    assert np.array(result.column("intensity")) == approx(right, abs=error * bell(0))
    assert np.dot(result.column("intensity"), result.column("length")) == approx(1, 1e-4)
    assert sum(result.column("count")) == 1


@pytest.mark.parametrize("piece", [7, 500])
def test_pieces_follow_the_bends_and_close_a_ring(piece):
    ring = lines([[(30 * np.cos(angle), 30 * np.sin(angle)) for angle in np.arange(201) % 200 * np.pi / 100]])
    result = run("networkintensity", INPUT=points([(30, 0), (0, 30)], size=[1, 5]), NETWORK=ring, WEIGHT_FIELD="size",
                 BANDWIDTH=1000, PIECE_LENGTH=piece)
    length = next(ring.getFeatures()).geometry().length()
    assert len(result.column("length")) == np.ceil(length / piece)
    assert [one.geometry().length() for one in result.layer().getFeatures()] == approx(result.column("length"))
    assert result.column("intensity") == approx([6 / length] * len(result.column("length")), 1e-3)


def town(hot):
    streets = [[(at, step)[::way] for step in range(0, 101, 20)] for at in range(0, 101, 20) for way in (1, -1)]
    places = uniform(120)
    places[np.arange(120), np.arange(120) % 2] = np.arange(120) // 2 % 6 * 20
    return streets, np.vstack([places, np.c_[np.linspace(46, 54, hot), np.full(hot, 40)]])


def test_the_one_dangerous_stretch_is_marked():
    streets, places = town(25)
    result = run("networkintensity", INPUT=points(places), NETWORK=lines(streets), BANDWIDTH=4, SIMULATIONS=199)
    marked = middles(result)[np.array(result.column("stretch")) == 1]
    assert "One stretch has more points" in result.log and len(marked) >= 8
    assert np.hypot(*(marked - (50, 40)).T).max() < 15


def test_a_turn_a_shift_and_the_order_of_the_rows_change_nothing():
    streets, places = town(10)
    turn = np.array([[0.6, 0.8], [-0.8, 0.6]])
    first = run("networkintensity", INPUT=points(places), NETWORK=lines(streets))
    moved = run("networkintensity", INPUT=points(places[::-1] @ turn + 500),
                NETWORK=lines([(np.array(street) @ turn + 500).round(9) for street in streets[::-1]]))
    assert moved["BANDWIDTH_USED"] == first["BANDWIDTH_USED"]
    assert sorted(moved.column("intensity")) == approx(sorted(first.column("intensity")), abs=1e-7)


def test_too_many_pieces_are_refused():
    streets, places = town(0)
    with refused("Too many pieces"):
        run("networkintensity", INPUT=points(places), NETWORK=lines(streets), BANDWIDTH=1e-5)
