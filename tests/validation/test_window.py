"""A small seeded version of docs/validation/window.md. A bound allows for Monte Carlo error."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks.validation import window
from benchmarks.validation.study import Study

COUNT = 60


@pytest.mark.parametrize("family", window.FAMILIES.values())
@pytest.mark.parametrize(
    "change", [window.spread_out, window.with_weak_boards, window.with_boards_just_under]
)
def test_a_changed_population_is_on_the_minimum(family, change):
    minimum = family.truth(0.05) / window.GOOD
    drawn = change(family).draw(np.random.default_rng(0), 100_000)
    assert np.mean(drawn < minimum) == pytest.approx(0.05, abs=0.002)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("design", "history", "over", "verdict", "least", "most"),
    [
        ("5 × 60 in lots", "steady", window.GOOD, window.passes, 0.65, 1),
        ("5 × 60 in lots", "fall", 1, window.passes, 0, 0.08),
        ("8 × 30", "recovery", 1, window.fails, 0, 0.08),
        ("8 × 30", "spread", 1, window.passes, 0, 0.2),
    ],
)
def test_the_targets_are_met(design, history, over, verdict, least, most):
    mill = replace(window.DESIGNS[design], history=history, thinning=1)
    rate = verdict(Study(COUNT).run(mill), over).value
    low, high = (2.5 * np.sqrt(bound * (1 - bound) / COUNT) for bound in (least, most))
    assert least - low <= rate <= most + high
