"""Hypothesis tests of whole distributions: that samples are alike, and that the model fits."""

import numpy as np
from scipy.special import chdtrc, fdtrc

from drm.model.arrays import Floats, Ints, chunks
from drm.model.estimation import empirical, stacks
from drm.model.estimation.basis import Basis
from drm.model.estimation.pool import FittedPool
from drm.model.estimation.samples import Samples
from drm.model.results import Test

# The quantiles at which the goodness-of-fit test compares empirical and fitted CDFs.
_LEVELS = np.array([0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.975])
_UNTESTABLE = ("few_values", "wild_value", "no_convergence")


def equality(pool: FittedPool, rows: Ints | None) -> Test:
    """Test that the samples share one distribution, by the dual empirical likelihood ratio.

    Samples with equal θ act as one, so the null model is fitted by merging them.
    """
    pool, common_rows = pool.with_common_censoring(pool.samples.rows() if rows is None else rows)
    rows = None if rows is None else common_rows.searchsorted(rows)
    samples = pool.samples
    usable = [row for row in range(len(samples)) if pool.not_pooled.get(row) not in _UNTESTABLE]
    chosen = set(usable if rows is None else rows.tolist())
    if len(chosen) < 2 or not chosen <= set(usable):
        return Test(
            np.nan, np.nan, np.nan, "The test needs two or more samples that can be fitted."
        )
    merged = {row: samples.values[row] for row in usable if row not in chosen}
    merged[-1] = np.concatenate([samples.values[row] for row in chosen])
    null = _pool_like(pool, merged)
    if not (pool.converged and null.converged) or set(null.not_pooled.values()) & set(_UNTESTABLE):
        return Test(np.nan, np.nan, np.nan, "The samples could not all be fitted together.")
    log_ratio = _supremum(pool, usable) - _supremum(null, list(range(len(merged))))
    degrees_of_freedom = float((len(chosen) - 1) * len(pool.all_terms))
    effect, lot_degrees_of_freedom = _lot_correction(pool, sorted(chosen))
    statistic = max(2 * log_ratio, 0) / effect
    if np.isnan(statistic):
        return Test(
            np.nan, degrees_of_freedom, np.nan, "A sample of one lot says nothing about other lots."
        )
    if np.isfinite(lot_degrees_of_freedom):
        return Test(
            statistic,
            degrees_of_freedom,
            float(
                fdtrc(degrees_of_freedom, lot_degrees_of_freedom, statistic / degrees_of_freedom)
            ),
        )
    return Test(statistic, degrees_of_freedom, float(chdtrc(degrees_of_freedom, statistic)))


def _pool_like(pool: FittedPool, values: dict[int, Floats]) -> FittedPool:
    """Fit a new pool to the samples in `values`, with the basis and censoring point of `pool`."""
    samples, cut = Samples(values), pool.samples.censored_at.min()
    if np.isfinite(cut):
        samples = samples.censor(samples.rows(), np.full(len(samples), cut))
    return FittedPool(samples, pool.terms)


def _supremum(pool: FittedPool, rows: list[int]) -> float:
    """Return the highest dual log likelihood that these samples can approach in one joint model.

    The pool fits groups of samples separately if their values do not overlap. One model for all the
    groups would have no maximum, but its log likelihood would approach the sum of the groups' log
    likelihoods plus a constant that depends on their sizes. That limit is returned.
    """
    unpooled_sizes = [pool.samples.sizes[row] for row in rows if not pool.pooled[row]]
    sizes = np.array([group.support.size for group in pool.groups] + unpooled_sizes)
    return pool.loglik + float(sizes @ np.log(sizes.sum() / sizes))


def _lot_correction(pool: FittedPool, rows: list[int]) -> tuple[float, float]:
    """Return the Rao–Scott correction for lots, and its degrees of freedom."""
    samples = pool.samples
    counts = samples.lot_counts[rows]
    if np.isinf(counts).all():
        return 1.0, np.inf
    if (counts == 1).any():
        return np.nan, np.nan
    effects = np.ones((len(rows), len(pool.all_terms)))
    for sample_effects, row, count in zip(effects, rows, counts, strict=True):
        x = samples.values[row]
        for index, q in enumerate(Basis.orthonormal(pool.all_terms, x)(x)[1:]):
            squares = stacks.lot_squares([q], [samples.lots[row]], lambda stack: stack.values)
            sample_effects[index] = squares.design_effect[0] / (1 - 1 / count)
    # Terms with unequal effects make the statistic more variable, so the larger count for more.
    by_term = effects.mean(axis=0)
    effect = float(by_term @ by_term / by_term.sum())
    return max(effect, 1.0), float((np.minimum(counts, samples.sizes[rows]) - 1).sum())


def goodness_of_fit(pool: FittedPool, resamples: int, seed: int) -> Test:
    """Test the model by a bootstrap of the gap between empirical and fitted CDFs.

    The resamples are drawn from the fit, as in Qin and Zhang (1997).
    """
    pool = pool.with_common_censoring(np.flatnonzero(pool.pooled))[0] if pool.groups else pool
    if not pool.groups:
        return Test(np.nan, np.nan, np.nan, "No samples are pooled, so there is no fit to test.")
    observed = _discrepancy(pool)
    generator = np.random.default_rng(seed)
    rows = np.concatenate([group.rows for group in pool.groups])
    sizes = pool.samples.sizes[rows]
    row_of_value = np.repeat(rows, sizes)
    as_large = 0
    for _ in range(resamples):
        values: Floats = generator.random(len(row_of_value))
        for part in chunks(len(row_of_value), 16):
            values[part] = pool.quantile(row_of_value[part], values[part])
        drawn = dict(enumerate(np.split(values, np.cumsum(sizes)[:-1])))
        as_large += _discrepancy(_pool_like(pool, drawn)) >= observed
    return Test(observed, np.nan, (1 + as_large) / (1 + resamples))


def _discrepancy(pool: FittedPool) -> float:
    """Return the goodness-of-fit statistic, an Anderson–Darling sum at several quantiles.

    For each quantile level α, it sums n (empirical CDF − fitted CDF)² / (α(1 − α)) over the
    samples. The result is the mean of those sums.
    """
    rows = np.repeat(np.flatnonzero(pool.pooled), len(_LEVELS))
    levels = np.resize(_LEVELS, len(rows))
    points = pool.quantile(rows, levels)
    gaps = empirical.cdf(pool.samples, rows, points) - pool.cdf(rows, points)
    return float(pool.samples.sizes[rows] @ (gaps**2 / (levels * (1 - levels)))) / len(_LEVELS)
