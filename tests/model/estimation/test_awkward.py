"""Awkward pools never crash or spoil their neighbours, and order and unit do not matter."""

import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import drm
from drm.model.estimation import likelihood
from drm.model.notes import MEANINGS
from tests.model.pools import keyed, weibull

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)

KINDS = {
    "healthy": lambda x: x,
    "one value": lambda x: x[:1],
    "two values": lambda x: x[:2],
    "tiny": lambda x: x[:4],
    "constant": lambda x: np.full(len(x), x[0]),
    "whole units": np.ceil,
    "coarse": lambda x: 15 * np.ceil(x / 15),
    "far": lambda x: x + 1000,
    "half out": lambda x: x + 35,
    "narrow": lambda x: 40 + x / 100,
    "wild": lambda x: np.append(x, 1e9),
    "near zero": lambda x: np.append(x, 1e-6),
}


@st.composite
def pools(draw):
    rng = np.random.default_rng(draw(st.integers(0, 2**16)))
    kinds = st.sampled_from(["healthy"] * 4 + list(KINDS))
    shapes = draw(
        st.lists(st.tuples(kinds, st.sampled_from([12, 70, 400])), min_size=1, max_size=7)
    )
    samples = keyed(KINDS[kind](45 * rng.weibull(4, n)) for kind, n in shapes)
    lots = {k: rng.integers(0, 9, len(x)) for k, x in samples.items() if draw(st.booleans())}
    return samples, lots


def numbers(fit, keys, method="guarded"):
    """Every limit of a pool, in the unit of its values."""
    tables = []
    for level in (0.05, "mean"):
        tables += [
            fit.checks(level, 20.0, method=method, keys=keys),
            fit.differences([(key, keys[0]) for key in keys[1:]], level, method=method),
            fit.trends({"all": dict(enumerate(keys))}, level, method=method),
        ]
    return np.concatenate([t[name] for t in tables for name in ("estimate", "lower", "upper")])


@seeded
@given(
    pools(),
    st.sampled_from([("x", "log"), "lumber", "auto", ("x", lambda x: 2 * x - 1, "log")]),
    st.sampled_from([0.05, 0.5, "mean"]),
)
@pytest.mark.slow
def test_every_sample_gets_an_honest_answer(pool, basis, level):
    fit = drm.fit(pool[0], basis, pool[1])
    json.dumps(fit.diagnostics, allow_nan=False)
    assert np.isfinite(fit.theta).all(axis=1).tolist() == fit.pooled.tolist()
    for method in ("guarded", "wald", "own", "em"):
        checks = fit.checks(level, 20.0, method=method)
        changes = fit.differences([(key, 0) for key in fit.keys[1:]], level, method=method)
        trends = fit.trends({"all": {key: key for key in fit.keys}}, level, method=method)
        assert np.isfinite(checks["estimate"]).all()
        for row in (*checks, *changes, *trends):
            assert row["lower"] <= row["upper"]
            assert set(row["notes"]) <= set(MEANINGS)
            assert (row["reason"] is None) == np.isfinite(row["upper"] - row["lower"])
        for row in (*changes, *trends):
            assert row["lower"] < row["upper"]
            assert np.isnan(row["p_value"]) == (row["reason"] is not None)
    test = fit.equality_test()
    assert np.isnan(test.p_value) == (test.reason is not None)


@seeded
@given(pools(), st.integers(0, 99))
@pytest.mark.slow
def test_order_does_not_matter(pool, seed):
    (samples, lots), rng = pool, np.random.default_rng(seed)
    orders = {key: rng.permutation(len(samples[key])) for key in rng.permutation(len(samples))}
    shuffled = drm.fit(
        {key: samples[key][order] for key, order in orders.items()},
        lots={key: 100 - labels[orders[key]] for key, labels in lots.items()},
    )
    fit = drm.fit(samples, lots=lots)
    assert shuffled.loglik == pytest.approx(fit.loglik, abs=1e-8)
    assert_allclose(numbers(shuffled, fit.keys), numbers(fit, fit.keys), rtol=1e-7, atol=1e-9)


@seeded
@given(pools(), st.sampled_from([145.0377, 1e6, 1e-3]), st.sampled_from(["guarded", "wald"]))
@pytest.mark.slow
def test_the_unit_does_not_matter(pool, factor, method):
    samples, lots = pool
    fit = drm.fit(samples, lots=lots)
    scaled = drm.fit({key: factor * x for key, x in samples.items()}, lots=lots)
    assert scaled.loglik == pytest.approx(fit.loglik, abs=1e-6)
    expected = numbers(fit, fit.keys, method)
    assert_allclose(numbers(scaled, fit.keys, method) / factor, expected, rtol=1e-5, atol=1e-5)


@seeded
@given(
    st.lists(st.lists(st.floats(-1e150, 1e150), min_size=1, max_size=12), min_size=1, max_size=4)
)
@pytest.mark.slow
def test_any_finite_numbers_can_be_fitted(samples):
    table = drm.fit(keyed(samples), "auto").checks(0.5, 0.0)
    assert (table["lower"] <= table["upper"]).all()


@pytest.mark.parametrize(
    ("kind", "note"),
    [
        ("one value", "few_values"),
        ("two values", "few_values"),
        ("constant", "few_values"),
        ("far", "no_overlap"),
        ("wild", "wild_value"),
    ],
)
def test_a_sample_that_leaves_is_judged_alone_and_the_rest_keep_their_fit(kind, note):
    *healthy, odd = weibull(4, 120)
    odd = KINDS[kind](odd)
    fit = drm.fit({"odd": odd} | keyed(healthy))
    without, alone = drm.fit(keyed(healthy)), drm.fit({"odd": odd})
    assert fit.pooled.tolist() == [False, True, True, True]
    assert note in fit.interval("odd", 0.05).notes and note in fit.diagnostics["notes"]
    assert_allclose(fit.theta[1:], without.theta)
    assert_allclose(numbers(fit, without.keys), numbers(without, without.keys))
    assert_allclose(numbers(fit, ["odd"]), numbers(alone, ["odd"], "own"))
    assert fit.cdf("odd", odd[0]) == pytest.approx(np.mean(odd <= odd[0]))
    assert np.isnan(fit.theta_covariance(["odd"])).all()


def test_groups_that_do_not_overlap_are_fitted_apart():
    low, high = weibull(3, 100), [x + 200 for x in weibull(3, 100, seed=1)]
    fit = drm.fit(keyed(low + high))
    parts = drm.fit(keyed(low)), drm.fit(dict(enumerate(high, 3)))
    assert fit.pooled.all() and fit.diagnostics["notes"] == ["separate_groups"]
    assert fit.loglik == pytest.approx(parts[0].loglik + parts[1].loglik)
    assert_allclose(fit.theta, np.concatenate([part.theta for part in parts]))
    for part in parts:
        assert_allclose(numbers(fit, part.keys), numbers(part, part.keys))
    assert fit.quantile_covariance([(0, 0.05), (3, 0.05)])[0, 1] == 0
    assert fit.difference(3, 0, 0.05).lower > 150
    assert fit.equality_test().p_value < 1e-100


def test_a_sample_that_overlaps_two_groups_joins_them():
    rng = np.random.default_rng(0)
    samples = [rng.uniform(*ends, 80) for ends in ((10, 20), (30, 40), (50, 60), (10, 100))]
    assert drm.fit(keyed(samples[:3])).diagnostics["groups"] == 0
    assert drm.fit(keyed(samples)).pooled.all()


def test_a_long_chain_of_samples_is_cut_into_groups():
    rng = np.random.default_rng(0)
    fit = drm.fit({key: rng.normal(100 + 2 * key, 1, 60) for key in range(60)})
    assert fit.pooled.all() and fit.diagnostics["converged"] and fit.diagnostics["groups"] > 1


@pytest.mark.slow
def test_very_unlike_samples_converge():
    rng = np.random.default_rng(0)
    samples = [rng.uniform(10, 80) * rng.weibull(rng.uniform(2, 15), 100) for _ in range(60)]
    fit = drm.fit(keyed([*samples, rng.normal(40, 0.05, 100)]), "lumber")
    assert fit.pooled.all() and fit.diagnostics["converged"]
    # The score equation for the term x: each fitted mean is the sample's own.
    means = fit.intervals("mean", method="wald")["estimate"]
    assert_allclose(means[:-1], [x.mean() for x in samples], rtol=1e-7)


def test_a_sample_that_stops_convergence_leaves_alone(monkeypatch):
    monkeypatch.setattr(likelihood, "_MAX_ITERATIONS", 10)
    healthy = weibull(5, 300)
    fit = drm.fit(keyed([*healthy, 40 + healthy[0] / 100]))
    assert fit.pooled.tolist() == [True] * 5 + [False]
    assert not fit.diagnostics["converged"] and "no_convergence" in fit.interval(5, 0.05).notes
    assert fit.loglik == pytest.approx(drm.fit(keyed(healthy)).loglik)


def test_a_collinear_term_is_dropped():
    samples = keyed(weibull(3, 80))
    fit = drm.fit(samples, ["x", lambda x: 3 * x + 1, "log", "x"])
    assert fit.basis == ("x", "log") and fit.diagnostics["notes"] == ["collinear_basis"]
    assert_allclose(fit.theta, drm.fit(samples).theta)


@pytest.mark.parametrize("method", ["guarded", "own"])
@pytest.mark.parametrize("odd", [[30.0], [30.0, 31.0], [30.0] * 200, [30, 31, 35, 42, 50]])
def test_tiny_and_constant_samples_give_no_false_certainty(method, odd):
    fit = drm.fit(keyed([*weibull(3, 100), odd]))
    check, change = (
        fit.check(3, 0.05, 1.0, method=method),
        fit.difference(3, 0, 0.05, method=method),
    )
    assert (check.lower, check.verdict) == (-np.inf, "inconclusive") and check.reason
    assert (change.lower, change.upper) == (-np.inf, np.inf) and change.reason
