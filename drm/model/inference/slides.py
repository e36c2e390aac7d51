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

    The first is a slide only if it explains clearly more of the sum of squares. The years differ.
    """
    if len(years) <= _FEWEST_SLIDING:
        return Slide()
    order = years.argsort()
    times, weights = years[order] - years.max(), 1 / variances[order]
    shares = weights * (estimates[order] - np.average(estimates[order], weights=weights))

    def later(values: Floats) -> Floats:
        """For each year but the last, the sum of the values of the years after it."""
        return np.cumsum(values[::-1])[-2::-1]

    weight, share, total = later(weights), later(shares), weights.sum()
    by_step = share**2 / (weight - weight**2 / total)

    # A ramp is 0 up to its start, and then the time since.
    start, first, second = times[:-1], later(weights * times), later(weights * times**2)
    mass, square = first - start * weight, second - 2 * start * first + start**2 * weight
    products = later(shares * times) - start * share
    slopes = products / (square - mass**2 / total)
    by_ramp = (slopes * products)[: len(years) - _FEWEST_SLIDING]

    best = by_ramp.argmax()
    if by_ramp[best] > by_step.max() + _MARGIN:
        change = float(-slopes[best] * start[best])
        return Slide(change, abs(change) / float(by_ramp[best]) ** 0.5, float(years[order][best]))
    return Slide()
