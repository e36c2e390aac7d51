"""The chance of a match, against exact counts and simulated boards."""

import itertools
import math
from collections import Counter

import numpy as np
import pytest

from drm.domain.boards import coincidence


def strengths(random, n, step):
    return (step * (44 * random.weibull(4.5, n) / step).round()).round(6)


@pytest.mark.parametrize("k", [2, 4, 6])
def test_the_chance_in_any_order_bounds_the_exact_one_closely(k):
    many = [30.0, 30.0, 30.0, 35.0, 35.0, 40.0, 45.0]
    draws = itertools.product(many, repeat=k)
    exact = sum(Counter(draw) <= Counter(many) for draw in draws) / len(many) ** k
    bound = math.exp(coincidence.log_p_match(np.array(many[-k:]), np.array(many)))
    assert exact <= bound <= exact * 1.1 * math.sqrt(2 * math.pi * k)


@pytest.mark.parametrize("step", [5, 1, 0.1, 0.689476])
@pytest.mark.parametrize("ordered", [np.asarray, np.sort])
def test_other_boards_are_not_taken_for_copies(step, ordered):
    random = np.random.default_rng(1)
    for k, n in ((1, 5), (3, 3), (5, 30), (20, 20), (20, 300), (300, 300)):
        for _ in range(40):
            few, many = (ordered(strengths(random, size, step)) for size in (k, n))
            assert coincidence.log_p_match(few, many) >= coincidence.SIGNIFICANT


@pytest.mark.parametrize(("step", "k"), [(1, 20), (0.1, 8), (0.01, 5)])
def test_a_run_of_stored_rows_is_a_copy(step, k):
    random = np.random.default_rng(2)
    for _ in range(40):
        many = strengths(random, 100, step)
        assert coincidence.log_p_match(many[50 : 50 + k], many) < coincidence.SIGNIFICANT
