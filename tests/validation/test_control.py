"""The error rates of the control chart and of weak mills, in short seeded simulations."""

import numpy as np
import pytest

from benchmarks.validation import control, quiet, weak
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study


@pytest.mark.parametrize(
    ("name", "repetitions"),
    [("monthly", 240), ("daily", 60), ("quarterly", 240), ("monthly, alone, one year", 300)],
)
def test_few_sound_mills_show_a_drop(name, repetitions):
    rate = Rate.of(Study(repetitions).run(control.SOUND[name])[..., 1])
    assert rate.value <= 0.02 + rate.error


def test_a_quarter_weaker_is_an_action_by_the_third_batch():
    assert Study(240).run(control.LastingFall(control.MONTHLY, 0.25, 3))[..., 1].mean() >= 0.88


def test_fifteen_percent_weaker_is_a_drop_by_the_sixth_batch():
    assert Study(240).run(control.LastingFall(control.MONTHLY, 0.15, 6))[..., 0].mean() >= 0.5


@pytest.mark.slow
def test_a_whole_run_needs_action_for_weak_mills_and_not_for_strong_ones():
    def severities(margin):
        programme = quiet.SoundProgramme(mills=3, margin=margin)
        return {finding.severity for finding in programme.findings(np.random.default_rng(0))}

    assert "action" not in severities(0.6)
    assert "action" in severities(-0.3)


def test_a_signal_ends_after_a_recovery():
    assert Study(240).run(control.FALLS["25%"])[..., -1].mean() <= 0.05


@pytest.mark.parametrize("name", ["36 of 10, one lot each", "the same, mills correlated 0.1"])
def test_a_sound_year_rarely_names_a_mill(name):
    assert np.mean(Study(400).run(weak.AGENCIES[name])[:, 0]) <= 0.05
