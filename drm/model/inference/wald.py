"""The paper's Wald intervals (section 5): "wald" from the fit, and "em" from one sample.

Both are an estimate ± z standard errors, and treat specimens as independent.
"""

from dataclasses import replace

import numpy as np
from scipy.special import ndtri

from drm.model.arrays import Bools, Floats
from drm.model.inference.estimands import Estimands, MeanEstimands, QuantileEstimands
from drm.model.inference.limits import Estimates, Limits
from drm.model.notes import Notes


def cdf_variance(estimands: QuantileEstimands) -> Floats:
    """Return the variance of the fitted CDF at each fitted quantile.

    This is ω(ξ, ξ)/n in section 5 of the paper. The paper's formula uses the quantile's level, such
    as 0.05, in place of the fitted CDF's actual value at the quantile. With tied values the CDF can
    jump well past the level, and the formula then gives a variance that is too small, or even
    negative. In that case the CDF's actual value is used.
    """
    levels, fitted = estimands.levels, estimands.variance
    variance = fitted - estimands.own_variance + levels * (1 - levels) / estimands.n
    is_plausible = variance > np.where(estimands.tied, 0.9, 0.1) * fitted
    return np.where(is_plausible, variance, fitted)


def fitted_means(estimands: MeanEstimands) -> Estimates:
    return _estimates(estimands, estimands.estimate, estimands.variance, np.ones(len(estimands.n)))


def fitted_quantiles(estimands: QuantileEstimands) -> Estimates:
    """Return the fitted quantiles with the variances of Theorem 3.3."""
    slope = 1 / estimands.density
    variance = cdf_variance(estimands) * slope**2  # Theorem 3.3
    # Among rounded values ξ moves by whole units, however many specimens there are.
    min_variance = estimands.tied * (estimands.samples.resolution[estimands.rows] / 2) ** 2
    estimates = _estimates(estimands, estimands.points, np.maximum(variance, min_variance), slope)
    return replace(estimates, notes=estimates.notes | {"ties": min_variance > variance})


def empirical_estimates(
    estimands: QuantileEstimands | MeanEstimands, wanted: Bools | None = None
) -> Estimates:
    """Return single-sample estimates, with their variances for independent specimens."""
    variance = estimands.unpooled_variance(wanted)
    return _estimates(estimands, estimands.own_estimate, variance, np.zeros(len(variance)))


def fitted_limits(estimands: Estimands, fitted: Estimates, confidence: float) -> Limits:
    size = estimands.n * estimands.own_variance / estimands.variance
    return _limits(fitted, size, confidence)


def empirical_limits(estimands: QuantileEstimands | MeanEstimands, confidence: float) -> Limits:
    return _limits(empirical_estimates(estimands), estimands.n.astype(float), confidence)


def _estimates(
    estimands: QuantileEstimands | MeanEstimands, estimate: Floats, variance: Floats, slope: Floats
) -> Estimates:
    usable = np.isfinite(variance) & (variance > 0)
    notes: Notes = {"no_spread": ~usable, "lots_ignored": np.isfinite(estimands.lots)}
    degrees_of_freedom = np.full(len(estimate), np.inf)
    return Estimates(estimate, np.where(usable, variance, np.nan), slope, degrees_of_freedom, notes)


def _limits(estimates: Estimates, size: Floats, confidence: float) -> Limits:
    margin = ndtri(confidence) * np.sqrt(estimates.variance)
    margin[np.isnan(margin)] = np.inf
    estimate = estimates.estimate
    size = np.where(np.isfinite(size), size, np.nan)
    return Limits(estimate, estimate - margin, estimate + margin, size, estimates.notes)
