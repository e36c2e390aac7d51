"""The proof load that `drm.plan` suggests."""

import numpy as np
import pytest
from scipy.stats import binom, weibull_min

import drm
from tests.model.pools import keyed, proof_load

POPULATION = weibull_min(4.5, scale=45)
YEARS = [POPULATION.ppf((np.arange(n) + 0.5) / n) for n in (400, 410, 420, 430)]


@pytest.fixture(scope="module")
def fit():
    return drm.fit(keyed(YEARS))


@pytest.mark.parametrize("goal", [{"minimum": 19.0}, {"drop": 6.0}])
def test_a_fifth_of_a_few_more_specimens_break(fit, goal):
    plan = drm.plan(fit, 0, **goal)
    assert plan.proof_level == pytest.approx(POPULATION.ppf(0.2), rel=0.005)
    assert plan.pooled <= plan.proof_specimens <= plan.unpooled
    assert plan.proof_broken == pytest.approx(plan.proof_specimens / 5, abs=1)


@pytest.mark.parametrize(("level", "minimum"), [("mean", 38.0), (0.9, 45.0), (0.05, 30.0)])
def test_no_load_is_suggested_where_none_would_serve(fit, level, minimum):
    plan = drm.plan(fit, 0, level, minimum=minimum)
    assert (plan.proof_level, plan.proof_specimens, plan.proof_broken) == (None, None, None)


def test_the_level_stays_within_what_a_proof_loaded_year_shows():
    plan = drm.plan(drm.fit(**proof_load(YEARS, [28.0] * 4)), 0, minimum=19.0)
    assert plan.proof_level == 28.0
    assert plan.proof_broken == pytest.approx(plan.proof_specimens * POPULATION.cdf(28), abs=1)


@pytest.mark.parametrize("stress", [19.0, 5.0])
def test_a_year_with_no_estimate_is_planned_from_its_count_of_breaks(stress):
    fit = drm.fit(**proof_load(YEARS, [stress] * 4))
    plan, n = drm.plan(fit, 0, minimum=stress), np.arange(1, 600)
    share = (np.sum(YEARS[0] < stress) + 0.5) / 401
    power = binom.cdf(binom.ppf(0.05, n, 0.05) - 1, n, share)
    assert plan.pooled == plan.proof_specimens == n[power >= 0.8][0]
    assert np.isnan(plan.estimate) and plan.proof_level == stress
    for beyond in ({"minimum": stress + 1}, {"drop": 5.0}):
        plan = drm.plan(fit, 0, **beyond)
        assert plan.pooled is None and "above the proof level" in plan.reason


@pytest.mark.slow
def test_the_suggested_test_passes_as_often_as_promised(fit):
    plan, rng = drm.plan(fit, 0, minimum=19.0), np.random.default_rng(0)
    verdicts = []
    for _ in range(150):
        year = 45 * rng.weibull(4.5, plan.proof_specimens)
        loaded = drm.fit(**proof_load([year, *YEARS], [plan.proof_level] + [np.inf] * 4))
        verdicts.append(loaded.check(0, 0.05, 19.0).verdict)
    assert verdicts.count("pass") / 150 == pytest.approx(0.8, abs=0.08)
