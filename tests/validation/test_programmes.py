"""Small seeded versions of docs/validation/programmes.md, with slack for Monte Carlo error."""

import numpy as np
import pytest
from scipy import stats

from benchmarks.validation import sampling
from benchmarks.validation.programmes import SamplingDesign
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study


def within(events, target):
    rate = Rate.of(events)
    return rate.value <= target + 2.5 * rate.error


def test_a_programme_draws_from_its_population():
    programme = SamplingDesign(4000, 1, weak=0.3, unequal=True, years=1)
    (year,) = programme.draw(np.random.default_rng(0))

    def cdf(x):
        return stats.weibull_min.cdf(np.divide.outer(x, [48, 0.3 * 48]), 5) @ [0.94, 0.06]

    assert cdf(programme.population.truth(0.05)) == pytest.approx(0.05, abs=1e-4)
    first_of_each_lot = year.values[np.unique(year.lots, return_index=True)[1]]
    assert stats.kstest(first_of_each_lot, cdf).pvalue > 0.001
    assert len(year.values) / 4000 == pytest.approx(10, rel=0.05)


def test_a_mill_that_returns_keeps_its_name_and_its_strength():
    first, second = SamplingDesign(400, 10, returning=0.5, years=2).draw(np.random.default_rng(0))
    stayed = (first.mills == second.mills)[::100]
    means = np.array([year.values.reshape(400, -1).mean(axis=1) for year in (first, second)])
    assert stayed.mean() == pytest.approx(0.5, abs=0.08)
    assert np.corrcoef(means[:, stayed])[0, 1] > 0.8 > 0.25 > np.corrcoef(means[:, ~stayed])[0, 1]


@pytest.mark.slow
def test_sampled_mills_keep_the_risk_that_tested_mills_would_not():
    programme = SamplingDesign(12, 3, between_mills=0.3, years=4)
    sampled, strata = (
        Study(60).run(sampling.SampledMills(programme, how)) for how in (None, "all")
    )
    assert within(sampled[:, 0], 0.07) and within(sampled[:, 1], 0.07)
    assert strata[:, :2].mean() > 1.5 * sampled[:, :2].mean()


@pytest.mark.slow
@pytest.mark.parametrize("lots", [10, 28])
def test_weak_lots_mislead_only_the_first_edition(lots):
    experiment = sampling.InLots(sampling.WEAK_LOTS[f"{lots} a year"].programme, editions=(2, 1))
    false_passes = Study(40).run(experiment)[..., 0]
    assert within(false_passes[:, 0], 0.09) and false_passes[:, 1].mean() > 0.09


@pytest.mark.slow
def test_a_planned_year_keeps_its_risk_over_seven_looks():
    looks = Study(60).run(sampling.Growing(sampling.SOUND_YEAR))
    planned, short, plain, _ = looks.swapaxes(0, 1)
    for outcomes in (planned, short):
        assert within(outcomes[:, 0], 0.07) and within(outcomes[:, 1], 0.07)
    assert plain[:, :2].mean() > 0.1
    assert short[:, 2].mean() > 0.6  # the final look passes most good years


@pytest.mark.slow
def test_a_slide_is_found_and_a_clear_step_seldom_passes_for_one():
    series = sampling.Slides(9, step=0.25), sampling.Slides(slide=0.02)
    step, slide = (Study(80).run(case)[:, 0] for case in series)
    assert within(step, 0.1) and slide.mean() > 0.7
