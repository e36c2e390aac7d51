"""The fit of proof-loaded samples, against a direct maximisation of their likelihood."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import minimize

import drm
from tests.model.dense import Dense
from tests.model.pools import assert_same, keyed, proof_load, weibull

INF = np.inf


def direct_cdfs(samples, level):
    """The sorted breaks, and each sample's CDF at them, by the censored likelihood itself.

    A break x of sample k has the mass p(x) exp(θ_k'(1, x, log x)), and a survivor has all the mass
    that the breaks leave. Every p and θ is a free parameter: there is no dual form and no atom.
    """
    x = np.concatenate([values[values <= level] for values in samples])
    broken = np.array([np.sum(values <= level) for values in samples])
    survived = np.array([len(values) for values in samples]) - broken
    owns = np.repeat(np.eye(len(samples)), broken, axis=1)
    q = np.linalg.qr(np.column_stack([np.ones(len(x)), x, np.log(x)]))[0].T

    def log_masses(free):
        theta = np.append(np.zeros(3), free[len(x) :]).reshape(-1, 3)
        return free[: len(x)] + theta @ q

    def loss(free):
        masses = np.exp(log_masses(free))
        left = 1 - masses.sum(axis=1)
        if left.min() <= 0:
            return 1e9, np.zeros_like(free)
        slope = owns - masses * (survived / left)[:, None]
        gradient = np.append(slope.sum(axis=0), slope[1:] @ q.T)
        return -np.sum(owns * np.log(masses)) - survived @ np.log(left), -gradient

    start = np.append(np.full(len(x), np.log(0.2 / len(x))), np.zeros(3 * len(samples) - 3))
    best = minimize(loss, start, jac=True, method="BFGS", options={"gtol": 1e-7})
    order = x.argsort()
    return x[order], np.exp(log_masses(best.x))[:, order].cumsum(axis=1)


def test_the_fit_maximises_the_censored_likelihood():
    samples = weibull(3, 100)
    fit = drm.fit(**proof_load(samples, [34.0] * 3))
    x, cdfs = direct_cdfs(samples, 34.0)
    for key, cdf in enumerate(cdfs):
        assert_allclose(fit.cdf(key, x), cdf, atol=1e-6)
        assert fit.quantile(key, 0.05) == x[np.argmax(cdf >= 0.05)]


def test_fully_broken_samples_join_by_being_cut_and_keep_their_own_fit():
    samples = weibull(3, 100)
    fit = drm.fit(**proof_load(samples, [INF, INF, 34.0]))
    x, cdfs = direct_cdfs(samples, 34.0)
    assert_allclose(fit.cdf(2, x), cdfs[2], atol=1e-6)
    for level in (0.05, 0.9, "mean"):
        assert_same(fit.intervals(level, keys=[0, 1]), drm.fit(keyed(samples[:2])).intervals(level))
    assert fit.broken.tolist() == [100, 100, np.sum(samples[2] <= 34)]
    assert fit.proof_levels.tolist() == [INF, INF, 34.0]


def test_covariances_are_the_papers_with_a_term_for_the_atom():
    samples = weibull(4, 1500)
    fit = drm.fit(**proof_load(samples, [34.0] * 4))
    dense = Dense([np.minimum(x, 34.0) for x in samples], ("x", "log", lambda x: 1.0 * (x >= 34)))
    points = [(0, 22.0), (1, 22.0), (3, 30.0)]
    assert fit.loglik == pytest.approx(dense.loglik, abs=1e-6)
    assert_allclose(fit.cdf_covariance(points), dense.cdf_covariance(points), rtol=1e-5)


def test_flags_that_mark_no_survivor_change_nothing():
    samples = weibull(3, 80)
    flagged = drm.fit(**proof_load(samples, [INF] * 3))
    assert_same(flagged.checks(0.05, 20), drm.fit(keyed(samples)).checks(0.05, 20))


def test_a_low_proof_level_does_not_cut_the_other_samples():
    samples = weibull(4, 300)
    fit = drm.fit(**proof_load(samples, [20.0, 36.0, 36.0, 36.0]))
    without = drm.fit(**proof_load(samples[1:], [36.0] * 3))
    assert fit.interval(1, 0.1).lower == pytest.approx(without.interval(0, 0.1).lower)


@pytest.mark.parametrize("basis", [("x", "log"), "auto"])
def test_order_unit_and_pickling_do_not_matter(basis):
    rng = np.random.default_rng(0)
    given = proof_load(weibull(4, 120), [INF, 30.0, 36.0, rng.normal(35, 1, 120)])
    fit = drm.fit(basis=basis, **given)
    backwards = {name: {k: v[k][::-1] for k in reversed(v)} for name, v in given.items()}
    assert_same(drm.fit(basis=basis, **backwards).intervals(0.1, keys=range(4)), fit.intervals(0.1))
    assert_same(pickle.loads(pickle.dumps(fit)).intervals(0.1), fit.intervals(0.1))
    in_psi = drm.fit(
        {k: 145 * x for k, x in given["samples"].items()}, basis, None, given["censored"]
    )
    assert_allclose(in_psi.intervals(0.1)["lower"], 145 * fit.intervals(0.1)["lower"], rtol=1e-6)


def test_the_values_fitted_grow_linearly_with_many_proof_levels():
    samples = weibull(200, 60)
    fit = drm.fit(**proof_load(samples, np.linspace(25, 45, 200)))
    assert fit.pooled.mean() > 0.9
    assert sum(group.support.size for group in fit._pool.groups) < 3 * 200 * 60


@pytest.mark.parametrize(
    ("censored", "message"),
    [
        ([True, False, False], "censored flags as a mapping"),
        ({"b": [True, False, False]}, "censored flags for 'b'"),
        ({"a": [True]}, "needs 3 censored flags"),
        ({"a": True}, "needs 3 censored flags"),
        ({"a": ["no", "no", "yes"]}, "neither True nor False"),
        ({"a": [0, np.nan, 1]}, "neither True nor False"),
        ({"a": [0, None, 1]}, "neither True nor False"),
        ({"a": np.ma.masked_array([True, False, False], [0, 1, 0])}, "neither True nor False"),
    ],
)
def test_bad_flags_are_refused(censored, message):
    with pytest.raises(ValueError, match=message):
        drm.fit({"a": [20, 25, 28]}, censored=censored)
