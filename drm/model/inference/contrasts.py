"""Compare samples: differences, trends and other functions of estimates, by Wald statistics.

The comparisons use the estimates' joint covariance (section 5 of the paper). `differences`,
`trends` and `delta` each return the columns of a table.
"""

from collections.abc import Callable, Sequence
from reprlib import repr as brief
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtr, stdtrit

from drm.model import arguments, notes
from drm.model.arrays import Floats, Ints
from drm.model.inference import lot_inflation, methods, slides
from drm.model.inference.estimands import CdfEstimands, correlations
from drm.model.inference.statistics import QuantilesOrMeans
from drm.model.notes import Notes

Columns = dict[str, Any]


def differences(
    estimands: QuantilesOrMeans,
    first: Ints,
    second: Ints,
    confidence: float,
    method: str,
) -> Columns:
    """Return the columns for estimate `first[i]` minus estimate `second[i]`, for each i."""
    estimates = methods.estimates(estimands, method)
    variances = np.array([estimates.variance[first], estimates.variance[second]])
    pair_covariance = (
        estimates.slope[first] * estimates.slope[second] * estimands.covariance(first, second)
    )
    degrees_of_freedom = _satterthwaite(
        variances,
        np.array([estimates.degrees_of_freedom[first], estimates.degrees_of_freedom[second]]),
    )
    pair_notes = {
        name: applies[first] | applies[second] for name, applies in estimates.notes.items()
    }
    estimate = estimates.estimate[first] - estimates.estimate[second]
    variance = _total_variance(variances.sum(axis=0), -2 * pair_covariance)
    return _columns(estimate, variance, degrees_of_freedom, pair_notes, confidence, method)


def baseline_columns(
    estimands: QuantilesOrMeans, compared: Ints, baseline: Ints, method: str
) -> Columns:
    """Return each difference as a percentage of the baseline, and Wilcoxon's two-sided p-value."""
    from scipy.stats import mannwhitneyu  # slow to import, and needed only here

    estimate, values = methods.estimates(estimands, method).estimate, estimands.samples.values
    percent = 100 * (estimate[compared] - estimate[baseline]) / np.abs(estimate[baseline])
    pairs = zip(estimands.rows[compared].tolist(), estimands.rows[baseline].tolist(), strict=True)
    p_values = []
    for row, baseline_row in pairs:
        # Values above a proof level cannot be ranked, so in both samples they count as tied.
        censored_value = np.nextafter(
            estimands.pool.recorded.proof_levels[[row, baseline_row]].min(), np.inf
        )
        p_values.append(
            mannwhitneyu(
                np.minimum(values[row], censored_value),
                np.minimum(values[baseline_row], censored_value),
            ).pvalue
        )
    return {
        "percent": np.where(np.isfinite(percent), percent, np.nan),
        "rank_p_value": np.array(p_values, dtype=float),
    }


def trends(
    estimands: QuantilesOrMeans,
    series: Sequence[tuple[Floats, Ints]],
    confidence: float,
    method: str,
) -> Columns:
    """Return the table columns of `Fit.trends`: each series' least-squares slope per year.

    Each series is given as its years, and the indices of those years' estimates in `estimands`.
    """
    estimates = methods.estimates(estimands, method)
    estimate, variance, degrees_of_freedom = np.full((3, len(series)), np.nan)
    slide_fields = np.full((3, len(series)), np.nan)
    series_notes = {
        name: np.array([applies[targets].any() for _, targets in series], dtype=bool)
        for name, applies in estimates.notes.items()
    }
    series_notes["years_left_out"], series_notes["too_few_years"] = np.zeros(
        (2, len(series)), dtype=bool
    )
    for index, (years, targets) in enumerate(series):
        usable = ~np.isnan(estimates.variance[targets])
        if usable.sum() < 2:
            series_notes["too_few_years"][index] = True
            continue
        series_notes["years_left_out"][index] = not usable.all()
        years, targets = years[usable], targets[usable]
        if estimands.samples.edition.finds_slides:
            slide_fields[:, index] = slides.slide(
                years, estimates.estimate[targets], estimates.variance[targets]
            )
        years = years - years.mean()
        factors = years / (years @ years)
        variances = factors**2 * estimates.variance[targets]
        cross_terms = estimands.cross_terms(targets, factors * estimates.slope[targets])
        if method in ("guarded", "own") and estimands.samples.sampled.any():
            cross_terms += _returning_mill_variance(
                estimands, targets, np.sign(factors) * np.sqrt(variances)
            )
        estimate[index] = factors @ estimates.estimate[targets]
        variance[index] = _total_variance(variances.sum(), cross_terms)
        degrees_of_freedom[index] = _satterthwaite(variances, estimates.degrees_of_freedom[targets])
    columns = _columns(estimate, variance, degrees_of_freedom, series_notes, confidence, method)
    return columns | dict(zip(("slide", "slide_error", "slide_from"), slide_fields, strict=True))


def _returning_mill_variance(
    estimands: QuantilesOrMeans, targets: Ints, deviations: Floats
) -> float:
    """Return the variance that a trend gains because the same sampled mills recur in its years.

    When the sampled mills are replaced a few at a time, the yearly estimates drift, which looks
    like a trend. The slope is a weighted sum of the yearly estimates, and `deviations` holds each
    year's weight times the standard deviation of its estimate. If recurring mills would reduce the
    variance instead, the result is 0.
    """
    inflation = np.maximum(
        lot_inflation.own_inflation(estimands), lot_inflation.fitted_inflation(estimands)
    )[targets]
    rows = estimands.rows[targets]
    size = estimands.samples.lot_sizes[rows]
    between_mills = np.minimum((1 - 1 / inflation) * size / np.maximum(size - 1, 1), 1)
    deviations = deviations * np.sqrt(between_mills)
    return max(float(deviations @ estimands.samples.shared_mills(rows) @ deviations), 0)


def delta(
    estimands: QuantilesOrMeans,
    function: Callable[..., float],
    confidence: float,
    method: str,
) -> Columns:
    """Return the columns for a smooth function of all the estimates, by the delta method.

    The gradient is found by central differences.
    """
    estimates = methods.estimates(estimands, method)
    centre = estimates.estimate
    steps = 1e-4 * np.sqrt(estimates.variance)
    if np.ndim(value := function(*centre)) or isinstance(value, str | None):
        raise ValueError(f"The function must return one number, not {brief(value)}.")
    estimate, variance, degrees_of_freedom = np.array([[value], [np.nan], [np.nan]], dtype=float)
    if not np.isnan(steps).any():
        rises = [function(*centre + step) - function(*centre - step) for step in np.diag(steps)]
        gradient = np.array(rises) / (2 * steps)
        variances = gradient**2 * estimates.variance
        cross_terms = gradient @ covariance(estimands, method) @ gradient - variances.sum()
        variance[0] = _total_variance(variances.sum(), cross_terms)
        degrees_of_freedom[0] = _satterthwaite(variances, estimates.degrees_of_freedom)
    all_notes = {name: np.array([applies.any()]) for name, applies in estimates.notes.items()}
    return _columns(estimate, variance, degrees_of_freedom, all_notes, confidence, method)


def cdf_covariance(estimands: CdfEstimands) -> Floats:
    """Return the covariance matrix of fitted CDF values: Ω/n of Theorem 3.2."""
    count, rows, p = len(estimands.rows), estimands.rows, estimands.cdf
    matrix = estimands.covariance(*np.indices((count, count)).reshape(2, -1)).reshape(count, count)
    own = (np.minimum.outer(p, p) - np.outer(p, p)) / estimands.n  # σ_rr/n
    return np.where((rows[:, None] == rows) & ~estimands.pooled, own, matrix)


def covariance(estimands: QuantilesOrMeans, method: str) -> Floats:
    """Return the covariance matrix of the estimates: Σ/n of Theorem 3.3.

    Its diagonal holds the method's variances, which may allow for lots and misfit.
    """
    estimates = methods.estimates(estimands, method)
    count, rows = len(estimands.rows), estimands.rows
    fitted = estimands.covariance(*np.indices((count, count)).reshape(2, -1)).reshape(count, count)
    between = fitted * np.outer(estimates.slope, estimates.slope)
    # Estimates from one sample keep their correlation, whatever a method did to their variances.
    both_fitted = np.outer(estimates.slope > 0, estimates.slope > 0)
    within = np.where(both_fitted, correlations(fitted), estimands.own_correlations())
    within *= np.sqrt(np.outer(estimates.variance, estimates.variance))
    matrix = np.where(rows[:, None] == rows, within, between)
    return (matrix + matrix.T) / 2


def _total_variance(variances: Any, cross_terms: Any) -> Floats:
    """Return the variance of a sum: `variances` plus the covariance terms, `cross_terms`.

    The result is NaN where the two cancel, so that only rounding error is left.
    """
    return np.where(variances + cross_terms > 1e-9 * variances, variances + cross_terms, np.nan)


def _satterthwaite(variances: Floats, degrees_of_freedom: Floats) -> Floats:
    """Return Satterthwaite's degrees of freedom for a sum of variances along the first axis."""
    return 1 / ((variances / variances.sum(axis=0)) ** 2 / degrees_of_freedom).sum(axis=0)


def _columns(
    estimate: Floats,
    variance: Floats,
    degrees_of_freedom: Floats,
    note_masks: Notes,
    confidence: float,
    method: str,
) -> Columns:
    """Return table columns with each estimate's two-sided t interval and p-value.

    An estimate without a usable variance gets infinite limits, and a sentence in `reason`.
    """
    confidence = arguments.probability("confidence", confidence)
    names = notes.by_target(note_masks, len(estimate))
    error = np.sqrt(variance)
    missing = ~np.isfinite(error + estimate)
    margin = stdtrit(degrees_of_freedom, (1 + confidence) / 2) * error
    reasons: list[str | None] = [None] * len(names)
    for index in np.flatnonzero(missing).tolist():
        if not set(names[index]) & set(notes.REASONS):
            names[index] += ("no_spread",)
        reasons[index] = notes.reason(names[index])
    return {
        "estimate": estimate,
        "lower": np.where(missing, -np.inf, estimate - margin),
        "upper": np.where(missing, np.inf, estimate + margin),
        "p_value": np.where(
            missing, np.nan, 2 * stdtr(degrees_of_freedom, -np.abs(estimate) / error)
        ),
        "method": [method] * len(names),
        "notes": names,
        "reason": reasons,
    }


def holm(p_values: ArrayLike) -> Floats:
    """Adjust p-values for multiple comparisons by Holm's method. A NaN is not counted.

    Parameters
    ----------
    p_values : array_like
        The unadjusted p-values of one family of comparisons.

    Returns
    -------
    ndarray
        The adjusted p-values, in the same order.

    Examples
    --------
    >>> holm([0.01, float("nan"), 0.04]).tolist()
    [0.02, nan, 0.04]
    """
    adjusted = arguments.numbers(p_values).copy()
    if adjusted.ndim != 1 or (adjusted < 0).any() or (adjusted > 1).any():
        raise ValueError("Give a flat sequence of p-values between 0 and 1.")
    count = np.count_nonzero(~np.isnan(adjusted))
    order = adjusted.argsort()[:count]  # NaN sorts last
    scaled = adjusted[order] * np.arange(count, 0, -1)
    adjusted[order] = np.minimum(np.maximum.accumulate(scaled), 1)
    return adjusted
