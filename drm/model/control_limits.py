"""Estimate a series' normal variation, and the control limit that keeps false alarms rare.

A series is called "sound" here if its strength has not fallen.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import gammaincinv, ndtr

from drm.model.control_reference import Reference, normal_density

# Estimating the variation between points.
_LIKE_SIZE = 0.7  # log of a ratio: only series whose points are within twice the size are pooled
_MOST_BORROWED_DEGREES = 40  # from other series, so that a series' own variation still counts
_FEWEST_DEGREES = 15  # an estimate with fewer is mixed with the usual inflation
_USUAL_INFLATION = 2.5  # that of lots of ten boards, correlated about 0.15

# Estimating the variation between years, as a standard deviation of relative strength.
_USUAL_YEAR_SD = 0.03  # assumed, unless the pool shows more
_MOST_YEAR_SD = 0.06  # more than this is a real change, to which the charts must not go blind
_USUAL_YEAR_WEIGHT = 3  # of the assumption; a monthly mill's three years weigh about 1


class Variation(NamedTuple):
    """How much a series varies when nothing is wrong, estimated from it and its pool."""

    inflation: float  # the design effect of a point's mean
    degrees_of_freedom: int  # of that estimate
    year_sd: float  # of a year's level, in standard deviations of one board


class PoolVariation:
    """Estimates each series' normal variation, with the help of the other series in its pool.

    It is built from each series' reference: the earlier boards that its chart compares with.
    """

    def __init__(self, references: Sequence[Reference]) -> None:
        self._rows = np.array(
            [(ref.point_size, ref.inflation, ref.degrees_of_freedom) for ref in references]
        )
        self._relative_year_sd = _relative_year_sd(references)

    def of_series(self, position: int, own: Reference) -> Variation:
        """Estimate how much one series varies when nothing is wrong.

        `position` is the series' index among the references given to the constructor, and `own` is
        its current reference. Other series whose points are of a similar size add to the estimate.
        """
        others = np.delete(self._rows, position, axis=0)
        is_alike = np.abs(np.log(others[:, 0] / own.point_size)) < _LIKE_SIZE
        _, inflations, degrees = others[is_alike].T
        total, count = own.degrees_of_freedom * own.inflation, own.degrees_of_freedom
        if borrowed := min(int(degrees.sum()), _MOST_BORROWED_DEGREES):
            # One erratic mill must not blind the charts of the rest.
            capped = np.minimum(inflations, 3 * np.median(np.append(inflations, own.inflation)))
            total += borrowed * np.average(capped, weights=degrees)
            count += borrowed
        lacking = max(0, _FEWEST_DEGREES - count)
        total += lacking * max(total / count, _USUAL_INFLATION)
        count += lacking
        return Variation(
            float(total / count), count, self._relative_year_sd / own.relative_spread()
        )


def _relative_year_sd(references: Sequence[Reference]) -> float:
    """Estimate the normal year-to-year standard deviation of strength, as a fraction of strength.

    Each series gives one estimate: the variance of its yearly means, minus the variance that
    sampling alone would cause. These estimates are averaged, weighted by their precision, together
    with a fixed default that represents a typical series.
    """
    usual = _USUAL_YEAR_SD**2
    variances, weights = [usual], [float(_USUAL_YEAR_WEIGHT)]
    for reference in references:
        if (years := len(reference.year_means)) > 1:
            to_relative = reference.relative_spread() ** 2
            sampling = to_relative * np.mean(reference.inflation / reference.year_sizes)
            variances.append(to_relative * reference.year_means.var(ddof=1) - sampling)
            weights.append((years - 1) * (usual / (usual + sampling)) ** 2)
    variance = np.clip(np.average(variances, weights=weights), usual, _MOST_YEAR_SD**2)
    return float(np.sqrt(variance))


@lru_cache(maxsize=20_000)
def control_limit(
    risk: float, points_per_year: int, allowance: float, offset: float, degrees_of_freedom: int
) -> float:
    """Return a chart's control limit, set so that a false alarm in a year has probability `risk`.

    The limit, `allowance` and `offset` are in standard errors of a point. `allowance` is the small
    shortfall that the chart ignores. The limit is 0 if ignoring that shortfall already makes false
    alarms rare enough.

    The rate of alarms comes from Siegmund's approximation, averaged over two unknowns. One is how
    far the year's true mean lies from that of the earlier boards; `offset` is the standard
    deviation of that gap. The other is a point's true standard error, which was estimated with
    `degrees_of_freedom`.
    """
    from scipy.optimize import brentq  # slow to import, and most runs have no chart

    grid = np.linspace(-4.5, 4.5, 37)
    weights = normal_density(grid) / normal_density(grid).sum()
    chi_square = 2 * gammaincinv(degrees_of_freedom / 2, ndtr(grid))
    scale = np.sqrt(chi_square / degrees_of_freedom)[:, None]
    drift = 2 * (allowance * scale - offset * grid)
    drift[np.abs(drift) < 1e-4] = 1e-4  # the formula divides by it

    def excess_risk(limit: float) -> float:
        exponent = np.minimum(drift * (limit * scale + 1.166), 500)
        run_length = 2 * (np.expm1(exponent) - exponent) / drift**2
        return float(weights @ -np.expm1(-points_per_year / run_length) @ weights - risk)

    return float(brentq(excess_risk, 0, 1e5, xtol=1e-9)) if excess_risk(0) > 0 else 0.0
