"""Confidence limits for a small sample that is judged together with earlier years.

The earlier years show what the distribution's lower tail looks like. Each year has a "location",
the mean log strength of its weaker specimens. The years are rescaled to the newest year's location,
and joined into one sample. The joined sample's limits are widened for the uncertainty of that
location, and then capped by what the newest year shows by itself. docs/method.md works through an
example.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import stdtrit

from drm.model.arrays import Floats, Ints
from drm.model.estimation import empirical
from drm.model.estimation.censoring import make_pool
from drm.model.estimation.years import JoinedYears, Years
from drm.model.inference import binomial, floor, guarded, lot_inflation, methods, own
from drm.model.inference.limits import Limits
from drm.model.inference.statistics import Quantiles, QuantilesOrMeans
from drm.model.notes import Notes

# These three were chosen by simulation; docs/validation/window.md has what they give.
OWN_CONFIDENCE = 0.78  # of a year's own cap; the smallest of 30 values has about as much
SKEWNESS_FACTOR = 1.15  # widens the location's margin, since a weak tail is skewed
_DEEPER_TAIL = 1.0  # a z-score that about one steady year in eight exceeds


@dataclass(frozen=True)
class JoinedLimits:
    """The quantile and confidence limits of each window, with its years joined into one sample.

    Every field except `size` is the logarithm of a value.
    """

    estimate: Floats
    lower: Floats
    upper: Floats
    unscaled_lower: Floats  # the lower limit of the years joined without rescaling
    size: Floats  # the effective number of independent specimens


class Windows:
    """Chooses each checked sample's window of earlier years, and computes limits with it.

    `earlier` maps a sample's row to the rows of its earlier years, newest first. `estimands` must
    include all of those samples.
    """

    def __init__(
        self, estimands: QuantilesOrMeans, earlier: Mapping[int, Ints], method: str
    ) -> None:
        self._estimands, self._method = estimands, method
        self._notes: Notes = defaultdict(lambda: np.zeros(len(estimands.rows), dtype=bool))
        self.years: dict[int, Years] = {}  # by target
        for row, others in earlier.items():
            target = int(estimands.rows.searchsorted(row))
            rows = rows_to_join(
                estimands, np.append(row, others), method, includes_checked_year=True
            )
            if not isinstance(rows, str):
                self.years[target] = Years(estimands.pool, rows)
            self._notes[rows if isinstance(rows, str) else "window"][target] = True

    def limits(self, confidence: float, minimum: float) -> Limits:
        """Return each estimate's confidence limits, using its window if it has one."""
        single_year = methods.limits(self._estimands, confidence, self._method)
        single_year = replace(single_year, notes=single_year.notes | self._notes)
        if not self.years:
            return single_year
        with_window = self._window_limits(single_year, confidence, minimum)
        return with_window.where(self._notes["window"], single_year)

    def _window_limits(self, single_year: Limits, confidence: float, minimum: float) -> Limits:
        """Return confidence limits that use earlier years, given those from each year by itself.

        The numbered steps in the comments are those of docs/method.md.
        """
        estimands, method = self._estimands, self._method
        assert isinstance(estimands, Quantiles)
        targets, windows = list(self.years), list(self.years.values())

        # Steps 2 and 3: the joined years' limits, widened for the error of this year's location.
        joined = shape(estimands, windows, confidence, method)
        margin = [
            level_margin(estimands, target, years, confidence)
            for target, years in self.years.items()
        ]
        lower, upper = single_year.lower.copy(), single_year.upper.copy()
        lower[targets] = np.exp(joined.estimate - np.hypot(joined.estimate - joined.lower, margin))
        upper[targets] = np.exp(joined.estimate + np.hypot(joined.upper - joined.estimate, margin))

        # Steps 5 and 6: cap by this year's own values, and more so if its tail is the deeper.
        level, misfit = estimands.levels[0], np.zeros(len(estimands.n), dtype=bool)
        misfit[targets] = [years.tail_excess(level) > _DEEPER_TAIL for years in windows]
        cap = np.fmin(_own_year_cap(estimands, confidence, method), single_year.estimate)
        lower = np.minimum(lower, np.where(misfit, np.minimum(single_year.lower, cap), cap))

        # Step 4: cap by the years joined without rescaling.
        unscaled_lower = np.full(len(estimands.n), np.inf)
        unscaled_lower[targets] = np.exp(joined.unscaled_lower)
        capped_by_past = (unscaled_lower < minimum) & (minimum <= lower)
        lower = np.minimum(lower, unscaled_lower)
        lower = np.where(lower > 0, lower, -np.inf)

        # A mill may have mended a weak tail, so a failure needs its own limit at twice the risk.
        lowest_upper = methods.limits(estimands, max(2 * confidence - 1, 0.5), method).upper
        upper = np.fmin(np.maximum(upper, lowest_upper), single_year.upper)

        too_few = np.isinf(lower) | (np.isinf(upper) & single_year.notes["too_few_specimens"])
        notes = {
            "window_misfit": misfit,
            "window_held": capped_by_past,
            "too_few_specimens": too_few,
        }
        return replace(single_year, lower=lower, upper=upper, notes=single_year.notes | notes)


def rows_to_join(
    estimands: QuantilesOrMeans, rows: Ints, method: str, includes_checked_year: bool
) -> Ints | str:
    """Return the indices of the samples, among `rows`, that are judged together as a window.

    If no window can be formed, it returns the name of the note that says why, as a string.
    """
    if method not in ("guarded", "own"):
        return "no_window_method"
    return estimands.window_rows(rows, includes_checked_year)


def shape(
    estimands: Quantiles, windows: Sequence[Years], confidence: float, method: str
) -> JoinedLimits:
    """Join each window's years into one sample, and return its quantile and confidence limits.

    The limits have the safeguards of the method "guarded". `estimands` must include every sample of
    every window.
    """
    count, level, pool = len(windows), estimands.levels[0], make_pool(JoinedYears(windows), ())
    joined = Quantiles(pool, np.arange(2 * count), np.full(2 * count, level))
    exact = methods.limits(joined, confidence, "own")
    highest, lowest = floor.limits(joined, lot_inflation.own_inflation(joined), confidence)
    highest = lot_inflation.cap_for_weak_lots(joined, highest, confidence)
    # The floor knows nothing of survivors of a low load, so where they matter it is not used.
    low_bounds = pool.recorded.lowest_survivor_bounds < highest
    highest = np.where(low_bounds, exact.lower, np.maximum(highest, exact.lower))
    limits = [exact.estimate, exact.lower, exact.upper, highest, lowest]
    estimate, lower, upper, highest, lowest = np.log(np.maximum(limits, 0))
    size = exact.effective_size.copy()
    for index, years in enumerate(windows):
        if method == "guarded" and estimands.pool.pooled[years.rows].all():
            size[index] *= _pooling_gain(estimands, years)
            low, high = binomial.at_limit(
                size[[index, index]], np.array([level, 1 - level]), confidence
            )
            middle, low, high = curve(estimands, years, np.array([level, low, 1 - high]))
            lower[index] = np.fmax(lower[index], np.minimum(low, highest[index]))
            if np.isfinite(upper[index]):
                upper[index] = np.fmin(upper[index], np.maximum(high, lowest[index]))
            estimate[index] = np.clip(middle, lower[index], upper[index])
    return JoinedLimits(
        estimate[:count], lower[:count], upper[:count], highest[count:], size[:count]
    )


def _pooling_gain(estimands: Quantiles, years: Years) -> float:
    """Return the factor by which the model raises a window's effective number of specimens.

    It is the variance of the window's estimate without the model, divided by the variance with the
    model, and is at least 1.
    """
    targets, squares = estimands.rows.searchsorted(years.rows), years.weights**2
    variance = squares @ estimands.variance[targets] + estimands.cross_terms(targets, years.weights)
    return float(np.fmax(squares @ estimands.own_variance[targets] / variance, 1))


def curve(estimands: Quantiles, years: Years, levels: Floats) -> Floats:
    """Return the logarithm of a window's quantile at each of these levels.

    It is the mean of the years' fitted log quantiles, weighted by their sizes, after each year is
    rescaled to the newest. A level that is NaN gives NaN.
    """
    rows, known_levels = np.tile(years.rows, len(levels)), np.nan_to_num(levels, nan=0.5)
    log_quantiles = np.log(
        estimands.pool.interpolated_quantile(rows, known_levels.repeat(len(years.rows)))
    )
    mean = (log_quantiles.reshape(len(levels), -1) + years.shifts) @ years.weights
    return np.where(np.isnan(levels), np.nan, mean)


def scatter(estimands: Quantiles, target: int, years: Years) -> tuple[float, float, float]:
    """Return three numbers from which the standard error of a year's location is computed.

    A year's location is the mean log strength of its weaker specimens. The numbers are a variance,
    a correlation within lots and degrees of freedom, as `Years.scatter` gives them. If the checked
    year has too few lots to show the correlation, the correlation is at least the upper confidence
    limit of the pool's estimate.
    """
    borrowed = lot_inflation.allowance(estimands).borrowed[target]
    return years.scatter(
        estimands.pool.for_ranking.lot_effect(years.rows[0]).bound if borrowed else 0
    )


def level_margin(estimands: Quantiles, target: int, years: Years, confidence: float) -> float:
    """Return the margin of error, on a log scale, of rescaling a window to its newest year.

    The rescaling depends on an estimate of how much stronger or weaker the newest year is than the
    mean of all the window's years. This is the margin of error of that estimate.
    """
    variance, correlation, degrees_of_freedom = scatter(estimands, target, years)
    inflations = 1 + (estimands.samples.lot_sizes[years.rows] - 1) * correlation
    factors = (np.arange(len(years.rows)) == 0) - years.weights
    error = np.sqrt(variance * (factors**2 * inflations / years.sizes).sum())
    return (
        float(SKEWNESS_FACTOR * stdtrit(degrees_of_freedom, confidence) * error)
        if error < np.inf
        else np.inf
    )


def _own_year_cap(estimands: Quantiles, confidence: float, method: str) -> Floats:
    """Return the highest lower limit that a sample may get with the help of earlier years.

    This cap keeps good earlier years from hiding a weak new one. It is the sample's lower limit
    without those years, at a lower confidence and ignoring lots.
    """
    confidence = min(confidence, OWN_CONFIDENCE)
    limits = guarded.pooled_limits if method == "guarded" else own.quantile_limits
    lower = limits(estimands, np.ones(len(estimands.n)), confidence).lower
    # Here survivors of a low load count as breaks.
    recorded = estimands.pool.recorded
    return np.fmin(
        lower, empirical.interpolated_quantile(recorded, estimands.rows, estimands.levels)
    )
