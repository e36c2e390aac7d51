"""`Quantiles` and `Means`: one interface to the limits and estimates of both statistics.

Each class sends a request to the functions for its statistic, so that callers need not branch on
which they have.
"""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from drm.model.arguments import Level
from drm.model.arrays import Floats, Ints
from drm.model.estimation import years
from drm.model.estimation.censoring import CensoredPool
from drm.model.estimation.pool import FittedPool
from drm.model.inference import guarded, lot_inflation, needed, own, survivors, wald
from drm.model.inference.estimands import MeanEstimands, QuantileEstimands
from drm.model.inference.limits import Estimates, Limits

ComputeLimits = Callable[["Quantiles"], Limits]


class Quantiles(QuantileEstimands):
    """Quantiles of samples, with their limits and estimates by each method."""

    def own_limits(self, confidence: float) -> Limits:
        return own.quantile_limits(self, lot_inflation.own_inflation(self), confidence)

    def guarded_limits(self, confidence: float) -> Limits:
        return guarded.quantile_limits(self, confidence)

    def guarded_estimates(self) -> Estimates:
        return guarded.quantile_estimates(self)

    def wald_estimates(self) -> Estimates:
        return wald.fitted_quantiles(self)

    def with_survivors(
        self, limits: Limits, confidence: float, compute_limits: ComputeLimits
    ) -> Limits:
        """Return `limits`, corrected for specimens that survived a proof load.

        If a specimen survived only a low load, `compute_limits` is called again as if it had broken
        at that load, and the lower of the two lower limits is used.
        """
        lower, recorded = np.full(len(self.rows), np.inf), self.pool.recorded
        if (has_low_bounds := (recorded.lowest_survivor_bounds < recorded.maxima)[self.rows]).any():
            lower[has_low_bounds] = compute_limits(self._if_bounds_broke).lower[has_low_bounds]
        return survivors.quantile_limits(self, limits, self.own_limits(confidence), lower)

    @cached_property
    def _if_bounds_broke(self) -> "Quantiles":
        assert isinstance(self.pool, CensoredPool)
        return Quantiles(self.pool.conservative, self.rows, self.levels)

    @cached_property
    def tolerance_limit(self) -> Floats:
        return own.tolerance_limit(self)

    def size_needed(self, limits: Limits, minimum: float, confidence: float, method: str) -> Floats:
        """Estimate the total sample size at which each check would become a pass or a fail.

        The estimate of the quantile is assumed to stay the same as the sample grows.
        """
        return needed.for_quantile(self, limits, minimum, confidence, method)

    def window_rows(self, rows: Ints, includes_checked_year: bool) -> Ints | str:
        """Return the indices of the samples, among `rows`, that are judged together as a window.

        If no window can be formed, it returns the name of the note that says why, as a string.
        """
        return years.choose_years(self.pool, rows, self.levels[0], includes_checked_year)


class Means(MeanEstimands):
    """Means of samples, with their limits and estimates by each method."""

    def own_limits(self, confidence: float) -> Limits:
        return own.mean_limits(self, own.estimates(self), confidence)

    def guarded_limits(self, confidence: float) -> Limits:
        return own.mean_limits(self, self.guarded_estimates(), confidence)

    def guarded_estimates(self) -> Estimates:
        return guarded.mean_estimates(self)

    def wald_estimates(self) -> Estimates:
        return wald.fitted_means(self)

    def with_survivors(
        self, limits: Limits, confidence: float, compute_limits: ComputeLimits
    ) -> Limits:
        return survivors.mean_limits(self, limits)

    @property
    def tolerance_limit(self) -> Floats:
        return np.full(len(self.rows), np.nan)

    def size_needed(self, limits: Limits, minimum: float, confidence: float, method: str) -> Floats:
        return needed.size_to_close_gap(self, limits, minimum)

    def window_rows(self, rows: Ints, includes_checked_year: bool) -> Ints | str:
        return "no_window_level"  # earlier years show only a tail's shape, which a mean ignores


QuantilesOrMeans = Quantiles | Means


def gather(pool: FittedPool, rows: Ints, levels: Sequence[Level]) -> QuantilesOrMeans:
    """Return the object that estimates the means, or the quantiles, of the samples `rows`.

    `levels` holds either one level for all the samples, or one for each.
    """
    if "mean" not in levels:
        return Quantiles(pool, rows, np.full(len(rows), levels, dtype=float))
    if set(levels) != {"mean"}:
        raise ValueError("Give one or more (key, level) pairs: all quantiles or all means.")
    return Means(pool, rows)
