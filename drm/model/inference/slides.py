"""Tell a slide from a step. Both make a series' least-squares slope differ from zero."""

from typing import NamedTuple

import numpy as np

from drm.model.arrays import Floats

_FEWEST_SLIDING = 3  # years after the last level one; fewer are too like a step
_MARGIN = 3.0  # of the weighted sum of squares, by which a slide must fit better than any step


class Slide(NamedTuple):
    """A steady change that follows level years; all NaN where a series shows none."""

    change: float = np.nan  # fitted, from the last level year to the newest
    error: float = np.nan  # the standard error of that, taking the start as known
    start: float = np.nan  # the last level year


def slide(years: Floats, estimates: Floats, variances: Floats) -> Slide:
    """Fit the best level-then-slope and the best single step, by weighted least squares.

    The first is a slide only if it fits clearly better.
    """
    if len(years) <= _FEWEST_SLIDING:
        return Slide()
    ordered, weights = np.sort(years), 1 / variances
    ramps = np.maximum(years - ordered[:-_FEWEST_SLIDING, None], 0)
    slopes, by_ramp = _fit(ramps, estimates, weights)
    by_step = _fit((years > ordered[:-1, None]).astype(float), estimates, weights)[1]
    best = by_ramp.argmax()
    if by_ramp[best] > by_step.max() + _MARGIN:
        change = float(slopes[best] * ramps[best].max())
        return Slide(change, abs(change) / float(by_ramp[best]) ** 0.5, float(ordered[best]))
    return Slide()


def _fit(shapes: Floats, estimates: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Each shape's coefficient beside a constant, and the sum of squares that it explains."""
    centred = shapes - (shapes @ weights / weights.sum())[:, None]
    products = centred @ (weights * estimates)
    coefficients = products / (centred**2 @ weights)
    return coefficients, coefficients * products
