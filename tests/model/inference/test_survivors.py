"""What proof-loaded samples can and cannot show."""

import numpy as np
import pytest
from scipy.stats import binom

import drm
from tests.model.dense import Dense
from tests.model.pools import in_lots, keyed, proof_load, weibull

INF = np.inf
METHODS = ("guarded", "own", "wald", "em")
SAMPLES = weibull(4, 300)


@pytest.fixture(scope="module")
def fit():
    return drm.fit(**proof_load(SAMPLES, [INF, 34.0, 34.0, 15.0]))


@pytest.mark.parametrize("method", METHODS)
def test_a_mean_is_never_a_number(fit, method):
    check = fit.check(1, "mean", 10.0, method=method)
    assert np.isnan(check.estimate) and (check.lower, check.upper) == (-INF, INF)
    assert check.verdict == "inconclusive" and "mean cannot" in check.reason
    assert np.isnan(check.specimens_needed)
    change = fit.difference(1, 0, "mean", method=method)
    assert np.isnan([change.estimate, change.p_value]).all() and "mean cannot" in change.reason
    assert fit.interval(0, "mean", method=method).estimate == pytest.approx(SAMPLES[0].mean(), 0.01)


@pytest.mark.parametrize("method", METHODS)
def test_a_quantile_above_the_proof_level_has_only_a_lower_limit(fit, method):
    check = fit.check(3, 0.05, 15.0, method=method)
    assert np.isnan(check.estimate) and (check.lower, check.upper) == (15.0, INF)
    assert check.verdict == "pass" and "above the proof level" in check.reason
    higher = fit.check(3, 0.05, 15.1, method=method)
    assert higher.verdict == "inconclusive" and np.isnan(higher.specimens_needed)
    assert np.isnan(fit.difference(3, 2, 0.05, method=method).p_value)
    assert np.isnan(fit.ratio(3, 2, 0.05, method=method).estimate)


@pytest.mark.parametrize(("n", "verdict"), [(59, "pass"), (58, "inconclusive")])
def test_59_survivors_of_59_pass(n, verdict):
    fit = drm.fit({0: np.full(n, 28.0)}, censored={0: np.ones(n, bool)})
    assert fit.check(0, 0.05, 28.0).verdict == verdict


def test_own_limits_are_the_order_statistics_of_the_unbroken_sample(fit):
    x = np.sort(SAMPLES[1])
    actual = fit.interval(1, 0.05, 0.9, "own")
    low, high = binom.ppf([0.05, 0.95], 300, 0.05).astype(int)
    assert (actual.lower, actual.upper) == (x[low - 1], x[high])


@pytest.mark.parametrize("pooled", [True, False])
def test_distributions_end_at_the_proof_level(fit, pooled):
    for function in (fit.cdf, fit.density):
        assert np.isnan(function(1, [25, 34, 34.01], pooled=pooled)).tolist() == [0, 0, 1]
    assert fit.cdf(1, 34, pooled=pooled) == pytest.approx(np.mean(SAMPLES[1] <= 34))
    assert np.isnan(fit.quantile(1, [0.05, 0.9], pooled=pooled)).tolist() == [0, 1]
    assert np.isnan(fit.curve(1, [0.05, 0.9])["estimate"]).tolist() == [0, 1]
    assert np.isnan(fit.difference_curve(1, 0, [0.05, 0.9])["estimate"]).tolist() == [0, 1]


def test_the_density_does_not_sag_at_the_proof_level():
    rng = np.random.default_rng(0)
    fit = drm.fit(**proof_load(rng.uniform(10, 110, (2, 40_000)), [30.0] * 2))
    assert fit.density(0, [20, 30]) == pytest.approx([0.01, 0.01], rel=0.1)


def test_a_trend_leaves_out_a_year_with_no_estimate(fit):
    slopes = fit.trends({"all": keyed(range(4)), "known": keyed(range(3))}, 0.05)
    assert slopes["estimate"][0] == pytest.approx(slopes["estimate"][1])
    assert "years_left_out" in slopes["notes"][0]


def test_a_fall_shows_between_a_broken_and_a_proof_loaded_year():
    a, b = 45 * np.random.default_rng(0).weibull(4.5, (2, 2000))
    change = drm.fit(**proof_load([a, 0.8 * b], [INF, 26.0])).difference(1, 0, 0.05)
    assert change.lower < -0.2 * 45 * (-np.log(0.95)) ** (1 / 4.5) < change.upper < 0


def test_one_low_bound_counts_against_its_sample_and_spares_the_pool():
    levels = np.full((4, 300), 34.0)
    sound = drm.fit(**proof_load(SAMPLES, levels)).intervals(0.05)
    levels[1, SAMPLES[1].argmax()] = 3.0
    fit = drm.fit(**proof_load(SAMPLES, levels))
    actual = fit.intervals(0.05)
    assert fit.proof_levels.tolist() == [34.0] * 4
    assert actual["upper"] == pytest.approx(sound["upper"])
    assert actual["lower"][[0, 2, 3]] == pytest.approx(sound["lower"][[0, 2, 3]])
    assert actual["lower"][1] < sound["lower"][1] and "low_bounds" in actual["notes"][1]


@pytest.mark.parametrize("seed", range(25))
def test_own_limits_hold_whatever_the_survivors_would_have_shown(seed):
    """They lie outside those of the true strengths, for any mix of loads."""
    rng = np.random.default_rng(seed)
    samples = weibull(4, int(rng.choice([8, 70, 200])), seed)
    choices = rng.choice([5.0, 20.0, 30.0, 40.0, 70.0, INF], (4, 3))
    levels = [rng.choice(loads, len(samples[0]), p=[0.9, 0.08, 0.02]) for loads in choices]
    fit, broken = drm.fit(**proof_load(samples, levels)), drm.fit(keyed(samples))
    for level in (0.05, 0.5):
        actual, true = (f.intervals(level, method="own") for f in (fit, broken))
        assert (actual["lower"] <= true["lower"]).all() and (actual["upper"] >= true["upper"]).all()
        for row in fit.intervals(level):
            known = (
                row["lower"] <= row["estimate"] <= min(row["upper"], fit.proof_levels[row["key"]])
            )
            assert known or (np.isnan(row["estimate"]) and row["reason"])


@pytest.mark.parametrize("levels", [[31.0] * 30, [31.0, INF] * 15])
def test_lots_cost_a_proof_loaded_sample_as_much_as_a_broken_one(levels):
    samples, lots = in_lots(30, 36, 10, 0.3)
    fits = (
        drm.fit(lots=keyed(lots), **proof_load(samples, loads)) for loads in (levels, [INF] * 30)
    )
    loaded, broken = (fit.intervals(0.05, method="own")["effective_size"].mean() for fit in fits)
    assert loaded == pytest.approx(broken, rel=0.05)


@pytest.mark.parametrize(("count", "loading"), [(8, 1), (8, 4), (36, 1)])
def test_a_mill_does_not_seem_to_differ_because_it_proof_loads(count, loading):
    samples, mills = map(keyed, in_lots(12, count, 1080 // count, 0.02))
    survived = {key: (x > 31) & (mills[key] < loading) for key, x in samples.items()}
    bounds = {key: np.where(survived[key], 31.0, x) for key, x in samples.items()}
    fits = drm.fit(bounds, censored=survived, mills=mills), drm.fit(samples, mills=mills)
    loaded, broken = (fit.intervals(0.05, method="own")["effective_size"].mean() for fit in fits)
    assert loaded == pytest.approx(broken, rel=0.1)


def test_an_undeclared_proof_load_is_noted():
    values = proof_load(SAMPLES, [INF, 34.0, 34.0, INF])["samples"]
    values[3] = values[3].round(-1)
    fit = drm.fit(values, censored={2: values[2] == 34.0})
    noted = ["suspected_proof_load" in notes for notes in fit.checks("mean", 20)["notes"]]
    assert noted == [False, True, False, False]


def test_tests_of_whole_distributions_use_what_lies_under_the_cut():
    a, b, c = 45 * np.random.default_rng(0).weibull(4.5, (3, 400))
    fit = drm.fit(**proof_load([a, b, 0.8 * c], [INF, 34.0, 34.0]))
    a, b, c = np.minimum([a, b, 0.8 * c], 34.0)
    basis = ("x", "log", lambda x: 1.0 * (x >= 34))
    gain = Dense([a, b, c], basis).loglik - Dense([np.append(a, b), c], basis).loglik
    test = fit.equality_test([0, 1])
    assert (test.statistic, test.df) == (pytest.approx(2 * gain), 3)
    assert 0 < fit.goodness_of_fit(3).p_value <= 1
