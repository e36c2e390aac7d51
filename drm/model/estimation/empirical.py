"""Single-sample estimates: the empirical CDF, its quantiles, and kernel densities.

They are the "EM" method of the paper's sections 4 and 6.1. Each function takes `rows`, the indices
of samples in their pool, and most also take an x or a quantile level for each sample.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.special import ndtr, ndtri

from drm.model.arrays import Floats, Ints
from drm.model.estimation import stacks
from drm.model.estimation.samples import Samples

_ROOT_TWO_PI = np.sqrt(2 * np.pi)


def cdf(samples: Samples, rows: Ints, x: Floats) -> Floats:
    """Return each sample's empirical CDF: the share of its values at or below its x."""
    return samples.count_under(rows, np.nextafter(x, np.inf)) / samples.sizes[rows]


def quantile(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """Return each sample's empirical quantile: the smallest x with F(x) ≥ level."""
    return samples.order_statistic(rows, _ranks(samples.sizes[rows], levels))


def interpolated_quantile(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """Return each sample's quantile, interpolating between the midpoints of the CDF's steps."""
    sizes = samples.sizes[rows]
    position = np.clip(levels * sizes + 0.5, 1, sizes)
    below = np.floor(position).astype(np.intp)
    low = samples.order_statistic(rows, below)
    high = samples.order_statistic(rows, np.minimum(below + 1, sizes))
    result = low + (position - below) * (high - low)
    if (tied := samples.distinct[rows] < sizes).any():
        result[tied] = _interpolated_quantile_with_ties(samples, rows[tied], levels[tied])
    is_censored = _ranks(sizes, levels) > samples.broken[rows]
    return np.where(
        is_censored, samples.maxima[rows], np.minimum(result, samples.censored_at[rows])
    )


def bandwidth(samples: Samples, rows: Ints) -> Floats:
    """Return each sample's bandwidth for a normal kernel."""
    quartiles = [quantile(samples, rows, np.full(len(rows), level)) for level in (0.25, 0.75)]
    chosen, positions = np.unique(rows, return_inverse=True)
    moments = stacks.apply([samples.values[row] for row in chosen.tolist()], stacks.moments)
    deviation = np.sqrt(moments[1, positions])
    interquartile = quartiles[1] - quartiles[0]
    if (is_censored := np.isfinite(samples.censored_at[rows])).any():
        broken = (samples.broken / samples.sizes)[rows[is_censored]]
        deviation[is_censored] = tail_deviation(
            partial(quantile, samples, rows[is_censored]), broken
        )
        interquartile[is_censored] = 0
    return silverman_bandwidth(
        samples.sizes[rows], deviation, interquartile, samples.resolution[rows]
    )


def density(samples: Samples, rows: Ints, x: Floats) -> Floats:
    """Return each sample's kernel density estimate at its x; NaN for a constant sample."""
    result = np.full(len(rows), np.nan)
    for index, width in enumerate(bandwidth(samples, rows).tolist() if len(rows) else []):
        if width > 0:
            row = rows[index]
            cut = samples.censored_at[row]
            under_cut = ndtr((cut - x[index]) / width) if np.isfinite(cut) else 1
            mass = 1 / (samples.sizes[row] * under_cut)
            result[index] = kernel_sum(x[index], samples.breaks(row), width, mass)
    return result


def _interpolated_quantile_with_ties(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """Interpolate a quantile where values are tied, so that the CDF's steps differ in height."""
    sizes = samples.sizes[rows]

    def step(x: Floats) -> tuple[Ints, Ints, Floats]:
        """Describe the step that each sample's empirical CDF takes at x, in three arrays.

        They are the number of values below x, the number at or below x, and the CDF's height
        halfway up the step.
        """
        under, through = samples.count_under(rows, np.array([x, np.nextafter(x, np.inf)]))
        return under, through, (under + through) / (2 * sizes)

    x = quantile(samples, rows, levels)
    under, through, middle = step(x)
    ranks = np.clip(np.where(levels < middle, under, through + 1), 1, sizes)
    neighbour = samples.order_statistic(rows, ranks)
    fraction = np.where(neighbour == x, 0, (levels - middle) / (step(neighbour)[2] - middle))
    return x + fraction * (neighbour - x)


def _ranks(sizes: Ints, levels: Floats) -> Ints:
    # 0.07 × 100 is a hair above 7 in floating point.
    return np.clip(np.ceil(levels * sizes - 1e-9), 1, sizes).astype(np.intp)


def tail_deviation(quantiles: Callable[[Floats], Floats], broken: Floats) -> Floats:
    """Estimate the standard deviation of each censored sample from the specimens that broke.

    The estimate comes from the distance between two low quantiles, assuming that the lower tail is
    normal. `quantiles` is the samples' quantile function, and `broken` is the share of each
    sample's specimens that broke.
    """
    low, high = 0.2 * broken, 0.9 * broken
    return (quantiles(high) - quantiles(low)) / (ndtri(high) - ndtri(low))


def silverman_bandwidth(
    size: int | Ints, deviation: Floats, interquartile: Floats, resolution: Floats
) -> Floats:
    """Return Silverman's bandwidth, 1.06 n^(−1/5) min(σ, IQR/1.34), widened to cover rounding."""
    spread = np.where(interquartile > 0, np.minimum(deviation, interquartile / 1.34), deviation)
    return np.maximum(1.06 * size**-0.2 * spread, 0.6 * resolution)


def kernel_sum(
    x: Floats | float, points: Floats, bandwidth: Floats | float, masses: Floats | float
) -> Floats:
    """Return the sum of normal kernels at x, centred on `points` and weighted by `masses`."""
    z = (x - points) / bandwidth
    z *= z
    z *= -0.5
    # Far in the tail the kernel is nothing, and exp is slow where it underflows.
    kernel = np.exp(np.maximum(z, -700, out=z), out=z)
    kernel *= masses / (bandwidth * _ROOT_TWO_PI)
    return kernel.sum(axis=-1)
