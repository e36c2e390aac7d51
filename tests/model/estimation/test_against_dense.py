"""The fast model against the dense judge."""

import tracemalloc

import numpy as np
import pytest
from numpy.testing import assert_allclose

import drm
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands
from tests.model.dense import Dense
from tests.model.pools import hard_cases, in_lots, keyed, weibull

CASES = hard_cases()
LEVELS = (0.01, 0.05, 0.5, 0.95)


@pytest.fixture(scope="module", params=CASES)
def pair(request):
    samples, basis = CASES[request.param]
    return drm.fit(keyed(samples), basis), Dense(samples, basis)


def assert_covariances_agree(ours, theirs):
    scale = np.sqrt(np.outer(theirs.diagonal(), theirs.diagonal()))
    assert_allclose(ours / scale, theirs / scale, rtol=0, atol=1e-5)


def test_log_likelihood(pair):
    fit, judge = pair
    assert fit.pooled.all()
    assert fit.loglik == pytest.approx(judge.loglik, abs=1e-6)


def test_theta_and_its_covariance(pair):
    fit, judge = pair
    covariance = judge.theta_covariance()
    errors = (fit.theta - judge.theta)[1:].ravel() / np.sqrt(covariance.diagonal())
    assert np.abs(errors).max() < 1e-5
    assert_covariances_agree(fit.theta_covariance(fit.keys[1:]), covariance)


def test_cdf_is_within_its_stated_error(pair):
    fit, judge = pair
    points = np.quantile(judge.x, np.linspace(0, 1, 60))
    points = np.concatenate([points, judge.x[:20], [judge.x.min() - 1, np.inf]])
    for key in fit.keys[:4]:
        errors = fit.cdf(key, points) - [judge.cdf(key, x) for x in points]
        assert np.abs(errors).max() < min(1e-8, fit.diagnostics["interpolation_error"] + 1e-9)


def test_quantiles(pair):
    fit, judge = pair
    for key in fit.keys[:4]:
        assert fit.quantile(key, LEVELS).tolist() == [judge.quantile(key, a) for a in LEVELS]
        interpolated = fit._pool.interpolated_quantile(np.full(4, key), np.array(LEVELS))
        assert_allclose(interpolated, judge.interpolated_quantile(key, LEVELS), rtol=1e-6)


def test_density(pair):
    fit, judge = pair
    for key in fit.keys[:4]:
        for x in fit.quantile(key, LEVELS):
            assert fit.density(key, x) == pytest.approx(judge.density(key, x), rel=1e-6)


def test_cdf_covariance_across_samples_and_levels(pair):
    fit, judge = pair
    points = [(key, judge.quantile(key, level)) for key in fit.keys[:3] for level in LEVELS]
    assert_covariances_agree(fit.cdf_covariance(points), judge.cdf_covariance(points))


@pytest.mark.parametrize("name", ["small", "large samples", "skewed", "barely overlapping"])
def test_quantile_covariance(name):
    samples, basis = CASES[name]
    fit = drm.fit(keyed(samples), basis)
    ours = fit.quantile_covariance([(key, 0.05) for key in fit.keys])
    assert_covariances_agree(ours, Dense(samples, basis).quantile_covariance(0.05))


@pytest.mark.parametrize("basis", [("x", "log"), ("log",)])
def test_means_and_their_differences(basis):
    samples = weibull(4, 600)
    fit, judge = drm.fit(keyed(samples), basis), Dense(samples, basis)
    covariance = [[judge.covariance(r, judge.x, s, judge.x) for s in (0, 1)] for r in (0, 1)]
    actual = fit.difference(0, 1, "mean", method="wald")
    assert actual.estimate == pytest.approx(judge.mean(0) - judge.mean(1), rel=1e-6)
    error = (actual.upper - actual.estimate) / 1.959964
    assert error**2 == pytest.approx(np.array([1, -1]) @ covariance @ [1, -1], rel=1e-5)


@pytest.mark.parametrize(("count", "tolerance"), [(3, 1e-6), (12, 1e-6), (20, 0.02), (40, 0.02)])
@pytest.mark.slow
def test_design_effects_are_exact_in_small_groups_and_close_in_large(count, tolerance):
    samples, lots = in_lots(count, 12, 8, 0.3)
    lots[1] = np.arange(96)  # one sample of independent specimens
    pool, judge = drm.fit(keyed(samples), lots=keyed(lots))._pool, Dense(samples)
    rows = np.arange(count)
    quantiles = QuantileEstimands(pool, rows, np.full(count, 0.05))
    exact = [judge.design_effect(r, judge.x <= quantiles.points[r], lots) for r in rows]
    assert_allclose(quantiles.design_effect, exact, rtol=tolerance)
    exact = [judge.design_effect(r, judge.x, lots) for r in rows]
    assert_allclose(MeanEstimands(pool, rows).design_effect, exact, rtol=tolerance)


def test_panels_are_refined_only_where_the_fit_needs_it():
    easy, hard = (drm.fit(keyed(CASES[name][0])) for name in ("large samples", "narrow in wide"))
    assert easy.diagnostics["nodes"] <= 150 < hard.diagnostics["nodes"] < 600
    assert 0 < hard.diagnostics["interpolation_error"] < 1e-8


@pytest.mark.slow
def test_memory_is_linear_in_the_samples():
    def peak(count):
        samples, lots = map(keyed, in_lots(count, 6, 10, 0.2))
        lots = {key: lots[key] for key in range(0, count, 10)}
        tracemalloc.start()
        fit = drm.fit(samples, lots=lots)
        fit.checks(0.05, 20.0)
        fit.differences([(key, 0) for key in fit.keys[1:]], 0.05)
        fit.trends({"all": {key: key for key in fit.keys}}, 0.05)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(1200) < 4.8 * peak(300)
