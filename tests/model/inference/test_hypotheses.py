"""The equality test, the goodness-of-fit test and the choice of basis."""

from itertools import combinations

import numpy as np
import pytest

import drm
from tests.model.dense import Dense
from tests.model.pools import assert_same, in_lots, keyed, weibull


def rejected(tests):
    return np.mean([test.p_value <= 0.05 for test in tests])


def test_equality_of_chosen_samples_uses_the_whole_pool():
    a, b, c, d = samples = weibull(4, 80)
    test = drm.fit(keyed(samples)).equality_test([3, 1])
    gain = Dense(samples).loglik - Dense([a, np.append(b, d), c]).loglik
    assert (test.statistic, test.df) == (pytest.approx(2 * gain), 2)


@pytest.mark.slow
def test_the_equality_test_holds_its_size_with_lots():
    pools = [in_lots(3, 12, 8, 0.3, seed) for seed in range(150)]
    assert rejected(drm.fit(keyed(s), lots=keyed(lots)).equality_test() for s, lots in pools) < 0.09
    assert rejected(drm.fit(keyed(s)).equality_test() for s, _ in pools[:40]) > 0.25


def test_an_equality_test_that_cannot_be_made_says_why():
    fit = drm.fit(keyed([*weibull(2, 50), [40.0]]))
    for keys in ([0], [0, 0], [0, 2]):
        test = fit.equality_test(keys)
        assert np.isnan(test.p_value) and "two or more" in test.reason
    assert_same(fit.equality_test(), fit.equality_test([0, 1]))


@pytest.mark.slow
def test_goodness_of_fit_holds_its_size():
    rng = np.random.default_rng(0)
    fits = (drm.fit({0: rng.gamma(6, 1.5, 40), 1: rng.gamma(8, 1, 40)}) for _ in range(150))
    p_values = np.array([fit.goodness_of_fit(9, seed).p_value for seed, fit in enumerate(fits)])
    assert 0.04 < (p_values <= 0.1).mean() < 0.16
    assert 0.38 < (p_values <= 0.5).mean() < 0.62


@pytest.mark.slow
def test_goodness_of_fit_finds_a_basis_that_is_too_small():
    rng = np.random.default_rng(0)
    pools = [{0: rng.normal(40, 5, 100), 1: rng.normal(40, 9, 100)} for _ in range(15)]
    assert rejected(drm.fit(pool, ["x"]).goodness_of_fit(19) for pool in pools) > 0.7
    assert rejected(drm.fit(pool, ["x", "x2"]).goodness_of_fit(19) for pool in pools) < 0.3


def test_goodness_of_fit_is_seeded_and_free_of_order():
    samples = keyed(weibull(3, 40))
    first, second = (
        drm.fit(s).goodness_of_fit(30) for s in (samples, dict(reversed(samples.items())))
    )
    assert (first.statistic, first.p_value) == pytest.approx((second.statistic, second.p_value))
    assert "No samples" in drm.fit({0: samples[0]}).goodness_of_fit().reason


def test_auto_finds_the_terms_of_the_family():
    rng = np.random.default_rng(0)
    gammas = [rng.gamma(shape, scale, 5000) for shape, scale in ((1, 9), (3, 2), (6, 2))]
    assert {"x", "log"} <= set(drm.fit(keyed(gammas), "auto").basis)


def test_auto_is_as_good_as_any_pair_by_akaikes_criterion():
    samples = weibull(4, 200)

    def criterion(basis):
        return 3 * len(basis) - Dense(samples, basis).loglik

    fit = drm.fit(keyed(samples), "auto")
    pairs = combinations(["log", "sqrt", "x", "x1.5", "x2"], 2)
    assert criterion(fit.basis) <= min(map(criterion, pairs)) + 1e-6
    assert fit.loglik == pytest.approx(drm.fit(keyed(samples), fit.basis).loglik)


def test_auto_uses_only_terms_that_the_values_permit():
    samples = weibull(3, 200)
    assert drm.fit(keyed(x - 30 for x in samples), "auto").basis == ("x", "x2")
    assert "log" not in drm.fit(keyed(np.append(x, 0) for x in samples), "auto").basis
