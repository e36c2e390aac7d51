"""Simulated samples of other boards are never taken for repeats, and copies are."""

import itertools

import numpy as np
import pytest

from drm.domain.boards.values import IndexedValues, count_pasted_twice, count_repeated
from tests.domain.boards.test_coincidence import strengths
from tests.workspace import boards


@pytest.mark.parametrize("step", [5, 1, 0.1, 0.01, 0.689476])
@pytest.mark.parametrize("ordered", [np.asarray, np.sort])
def test_other_boards_are_no_repeats(step, ordered):
    random = np.random.default_rng(1)
    sizes = [3, 5, 10, 30, 60, 200, 1000] * 4
    samples = [IndexedValues(ordered(strengths(random, n, step))) for n in sizes]
    assert not any(count_repeated(*pair) for pair in itertools.combinations(samples, 2))


def test_evenly_spread_samples_are_no_repeats():
    tables = (boards(year, n=n) for year in range(4) for n in (30, 120, 200, 400, 1000))
    samples = [IndexedValues(np.array([row["mor"] for row in rows])) for rows in tables]
    assert not any(count_repeated(*pair) for pair in itertools.combinations(samples, 2))


@pytest.mark.parametrize(("step", "k"), [(1, 15), (0.1, 10), (0.01, 8)])
def test_a_stretch_among_other_boards_is_a_repeat(step, k):
    random = np.random.default_rng(2)
    for _ in range(20):
        old, new = strengths(random, 200, step), strengths(random, 200, step)
        new[70 : 70 + k] = old[20 : 20 + k]
        assert count_repeated(IndexedValues(old), IndexedValues(new)) >= k


@pytest.mark.parametrize("step", [5, 1, 0.1, 0.01])
@pytest.mark.parametrize("ordered", [np.asarray, np.sort])
def test_other_boards_are_not_pasted_twice(step, ordered):
    random = np.random.default_rng(3)
    for n in [3, 10, 60, 200, 1000, 5000] * 5:
        assert not count_pasted_twice(IndexedValues(ordered(strengths(random, n, step))))


@pytest.mark.parametrize(("before", "between"), [(0, 0), (100, 0), (0, 100), (50, 50)])
def test_a_day_that_is_pasted_twice(before, between):
    random = np.random.default_rng(4)
    first, day, second = (strengths(random, n, 0.1) for n in (before, 10, between))
    assert count_pasted_twice(IndexedValues(np.concatenate([first, day, second, day]))) == 10
