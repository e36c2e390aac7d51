"""Tell a gradual decline, a "slide", from a single step. Both give a series a non-zero slope."""

from typing import NamedTuple

import numpy as np

from drm.model.arrays import Floats

_MIN_SLIDING_YEARS = 3  # a slope must last this many years, or it is too like a step
_MARGIN = 3.0  # a slide's weighted sum of squares must beat the best step's by this much


class Slide(NamedTuple):
    """A steady change that follows a flat stretch of years. All NaN if a series shows none."""

    change: float = np.nan  # fitted, from the last flat year to the newest
    error: float = np.nan  # the standard error of that, taking the start as known
    start: float = np.nan  # the last flat year


def slide(years: Floats, estimates: Floats, variances: Floats) -> Slide:
    """Return a series' gradual change, or a `Slide` of NaNs if the series shows none.

    Two curves are fitted to the yearly estimates by weighted least squares: a flat stretch followed
    by a slope, and a single step. The change is gradual if the first fits clearly better. The years
    must be distinct.
    """
    if len(years) <= _MIN_SLIDING_YEARS:
        return Slide()
    order = years.argsort()
    times, weights = years[order] - years.max(), 1 / variances[order]
    residuals = weights * (estimates[order] - np.average(estimates[order], weights=weights))

    def sum_of_later(values: Floats) -> Floats:
        """For each year but the last, sum the values of the years after it."""
        return np.cumsum(values[::-1])[-2::-1]

    weight, residual, total = sum_of_later(weights), sum_of_later(residuals), weights.sum()
    by_step = residual**2 / (weight - weight**2 / total)

    # A ramp is 0 up to its start, and then the time since.
    start, first, second = (
        times[:-1],
        sum_of_later(weights * times),
        sum_of_later(weights * times**2),
    )
    mass, square = first - start * weight, second - 2 * start * first + start**2 * weight
    products = sum_of_later(residuals * times) - start * residual
    slopes = products / (square - mass**2 / total)
    by_ramp = (slopes * products)[: len(years) - _MIN_SLIDING_YEARS]

    best = by_ramp.argmax()
    if by_ramp[best] > by_step.max() + _MARGIN:
        change = float(-slopes[best] * start[best])
        return Slide(change, abs(change) / float(by_ramp[best]) ** 0.5, float(years[order][best]))
    return Slide()
