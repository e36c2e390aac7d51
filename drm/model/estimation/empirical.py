"""The single-sample estimates of sections 4 and 6.1 (the paper's EM), and the normal kernel."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.special import ndtr, ndtri

from drm.model.arrays import Floats, Ints
from drm.model.estimation import stacks
from drm.model.estimation.samples import Samples

_ROOT_TWO_PI = np.sqrt(2 * np.pi)


def cdf(samples: Samples, rows: Ints, x: Floats) -> Floats:
    """Each sample's share of values at or below its x."""
    return samples.count_under(rows, np.nextafter(x, np.inf)) / samples.sizes[rows]


def quantile(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """inf{x : F(x) ≥ level}."""
    return samples.order_statistic(rows, _ranks(samples.sizes[rows], levels))


def interpolated_quantile(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """The quantile of F drawn through the middles of its steps (section 6.1)."""
    sizes = samples.sizes[rows]
    position = np.clip(levels * sizes + 0.5, 1, sizes)
    below = np.floor(position).astype(np.intp)
    low = samples.order_statistic(rows, below)
    high = samples.order_statistic(rows, np.minimum(below + 1, sizes))
    result = low + (position - below) * (high - low)
    if (tied := samples.distinct[rows] < sizes).any():
        result[tied] = _between_steps(samples, rows[tied], levels[tied])
    in_atom = _ranks(sizes, levels) > samples.broken[rows]
    return np.where(in_atom, samples.greatest[rows], np.minimum(result, samples.cuts[rows]))


def bandwidth(samples: Samples, rows: Ints) -> Floats:
    quartiles = [quantile(samples, rows, np.full(len(rows), level)) for level in (0.25, 0.75)]
    chosen, places = np.unique(rows, return_inverse=True)
    moments = stacks.each([samples.values[row] for row in chosen.tolist()], stacks.moments)
    deviation = np.sqrt(moments[1, places])
    spread = quartiles[1] - quartiles[0]
    if (cut := np.isfinite(samples.cuts[rows])).any():
        broken = (samples.broken / samples.sizes)[rows[cut]]
        deviation[cut] = tail_deviation(partial(quantile, samples, rows[cut]), broken)
        spread[cut] = 0
    return rule_of_thumb(samples.sizes[rows], deviation, spread, samples.resolution[rows])


def density(samples: Samples, rows: Ints, x: Floats) -> Floats:
    """The kernel density of each sample at its x; NaN for a constant sample."""
    result = np.full(len(rows), np.nan)
    for index, width in enumerate(bandwidth(samples, rows).tolist() if len(rows) else []):
        if width > 0:
            row = rows[index]
            cut = samples.cuts[row]
            under_cut = ndtr((cut - x[index]) / width) if np.isfinite(cut) else 1
            mass = 1 / (samples.sizes[row] * under_cut)
            result[index] = kernel_sum(x[index], samples.breaks(row), width, mass)
    return result


def _between_steps(samples: Samples, rows: Ints, levels: Floats) -> Floats:
    """`interpolated_quantile` for tied values, whose steps differ in height."""
    sizes = samples.sizes[rows]

    def step(x: Floats) -> tuple[Ints, Ints, Floats]:
        under, through = samples.count_under(rows, np.array([x, np.nextafter(x, np.inf)]))
        return under, through, (under + through) / (2 * sizes)

    x = quantile(samples, rows, levels)
    under, through, middle = step(x)
    ranks = np.clip(np.where(levels < middle, under, through + 1), 1, sizes)
    beside = samples.order_statistic(rows, ranks)
    share = np.where(beside == x, 0, (levels - middle) / (step(beside)[2] - middle))
    return x + share * (beside - x)


def _ranks(sizes: Ints, levels: Floats) -> Ints:
    # 0.07 × 100 is a hair above 7 in floating point.
    return np.clip(np.ceil(levels * sizes - 1e-9), 1, sizes).astype(np.intp)


def tail_deviation(quantiles: Callable[[Floats], Floats], broken: Floats) -> Floats:
    """The σ of a normal distribution with the lower tail of samples of which these shares broke."""
    low, high = 0.2 * broken, 0.9 * broken
    return (quantiles(high) - quantiles(low)) / (ndtri(high) - ndtri(low))


def rule_of_thumb(
    size: int | Ints, deviation: Floats, interquartile: Floats, resolution: Floats
) -> Floats:
    """b = 1.06 n^(−1/5) min(σ, R/1.34), kept wide enough to smooth over rounding."""
    spread = np.where(interquartile > 0, np.minimum(deviation, interquartile / 1.34), deviation)
    return np.maximum(1.06 * size**-0.2 * spread, 0.6 * resolution)


def kernel_sum(
    x: Floats | float, points: Floats, bandwidth: Floats | float, masses: Floats | float
) -> Floats:
    """Σ mass × K_b(x − point), over the last axis."""
    z = (x - points) / bandwidth
    z *= z
    z *= -0.5
    # Far in the tail the kernel is nothing, and exp is slow where it underflows.
    kernel = np.exp(np.maximum(z, -700, out=z), out=z)
    kernel *= masses / (bandwidth * _ROOT_TWO_PI)
    return kernel.sum(axis=-1)
