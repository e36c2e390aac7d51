"""The quantities being estimated, with the statistics that confidence limits are built from.

An `Estimands` object covers several targets. Each target is one sample's quantile at one level, or
its mean. Every statistic is an array over the targets, computed on first use. "Own" statistics use
one sample alone. Fitted ones use the model, and equal the own ones for a sample that is not pooled.
"""

from collections.abc import Callable, Hashable
from functools import cached_property, wraps
from typing import Any, TypeVar, cast

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation import empirical
from drm.model.estimation.covariance import Functionals
from drm.model.estimation.lot_effect import LotEffect, implied_inflation
from drm.model.estimation.pool import FittedPool
from drm.model.estimation.stacks import Stack
from drm.model.inference import design_effects

_Function = TypeVar("_Function", bound=Callable[..., Any])
_MAX_CACHED = 32
_MIN_SIZE_FOR_MEAN = 3  # specimens; fewer show no skewness
_WEAK_LEVEL = 0.05  # where weak lots are looked for when the question is about a mean
_ASSUMED_CORRELATION = 0.5  # the correlation at which a lot's mean is as uncertain as one specimen


def memoised(function: _Function) -> _Function:
    """Decorate a function so that its results are cached in its first argument, an `Estimands`.

    Callers share a cached result, so they must not modify it.
    """

    @wraps(function)
    def lookup(estimands: "Estimands", *arguments: Hashable) -> Any:
        key = function, repr(arguments)  # a wrong argument may not be hashable
        if (result := estimands.results.get(key)) is None:
            if len(estimands.results) >= _MAX_CACHED:
                estimands.results.clear()
            result = estimands.results[key] = function(estimands, *arguments)
        return result

    return cast(_Function, lookup)


def correlations(covariance: Floats) -> Floats:
    """Convert a covariance matrix to a correlation matrix."""
    deviations = np.sqrt(covariance.diagonal())
    return covariance / np.outer(deviations, deviations)


class Estimands:
    """The base class for means, CDF values or quantiles that are estimated together.

    There is one quantity for each entry of `rows`, which holds the indices of samples.
    """

    def __init__(self, pool: FittedPool, rows: Ints) -> None:
        self.pool, self.samples, self.rows = pool, pool.samples, rows
        self.n: Ints = pool.samples.sizes[rows]
        self.pooled: Bools = pool.pooled[rows]
        self.lots: Floats = pool.samples.lot_counts[rows]  # inf for independent specimens
        self.constant: Bools = (pool.samples.distinct == 1)[rows] & (pool.samples.broken[rows] > 0)
        self.has_survivors: Bools = pool.recorded.broken[rows] < self.n
        self.results: dict[Hashable, Any] = {}  # of functions that are `memoised`

    @property
    def points(self) -> Floats | None:
        """The x values at which the CDFs are evaluated; None for means."""
        return None

    @property
    def own_variance(self) -> Floats:
        raise NotImplementedError

    @cached_property
    def variance(self) -> Floats:
        """The variance of each fitted CDF value or mean, ignoring lots (Theorem 3.2)."""
        variance = self.own_variance.copy()
        for functionals, positions in self._functionals.values():
            indices = np.arange(len(positions))
            variance[positions] = np.maximum(functionals.covariance(indices, indices), 0)
        return variance

    @cached_property
    def design_effect(self) -> Floats:
        """The factor by which lots multiply the variance of each fitted value; may be under 1."""
        effect = np.ones(len(self.rows)) if self.pooled.all() else self.own_design_effect.copy()
        for functionals, positions in self._functionals.values():
            effect[positions] = design_effects.pooled_design_effects(functionals)
        return effect

    @cached_property
    def own_design_effect(self) -> Floats:
        """The factor by which lots multiply the variance of each estimate made without the model.

        That estimate is the sample's mean or, for a quantile, the sample's share of values under
        it.
        """
        effect = np.ones(len(self.rows))
        if len(targets := np.flatnonzero(np.isfinite(self.lots))):
            squares = self.samples.lot_squares(
                self.rows[targets], lambda stack: self._own_influence(stack, targets[stack.part])
            )
            effect[targets] = squares.design_effect
        return effect

    def covariance(self, first: Ints, second: Ints) -> Floats:
        """Return the covariance of fitted estimates `first[i]` and `second[i]`, for each i.

        The covariance is 0 if the two estimates' samples were not fitted together.
        """
        labels = self.pool.group_of[self.rows]
        common_group = np.where(labels[first] == labels[second], labels[first], -1)
        result = np.zeros(len(first))
        for label in set(common_group.tolist()) - {-1}:
            functionals, positions = self._functionals[label]
            pairs = np.flatnonzero(common_group == label)
            result[pairs] = functionals.covariance(
                positions.searchsorted(first[pairs]), positions.searchsorted(second[pairs])
            )
        return result

    def cross_terms(self, targets: Ints, factors: Floats) -> float:
        """Return what covariances add to the variance of a weighted sum of estimates.

        `targets` has the indices of the fitted estimates, each of a different sample, and `factors`
        their weights.
        """
        labels = self.pool.group_of[self.rows[targets]]
        total = 0.0
        for label in set(labels.tolist()) - {-1}:
            functionals, positions = self._functionals[label]
            in_group = labels == label
            total += functionals.cross_terms(
                positions.searchsorted(targets[in_group]), factors[in_group]
            )
        return total

    @cached_property
    def _functionals(self) -> dict[int, tuple[Functionals, Ints]]:
        """For each group of samples fitted together: its covariance calculator and its estimates.

        The key is the group's number, and the estimates are given as indices into `rows`.
        """
        by_group = {}
        for group, positions, members in self.pool.by_group(self.rows):
            points = None if self.points is None else self.points[positions]
            label = int(self.pool.group_of[self.rows[positions[0]]])
            by_group[label] = Functionals(group, members, points), positions
        return by_group

    def _own_influence(self, stack: Stack, targets: Ints) -> Floats:
        """Return a number for each specimen, whose average over a sample is the sample's statistic.

        For a mean it is the specimen's value. For a quantile it is 1 at or under the quantile, else
        0.
        """
        return stack.values


class MeanEstimands(Estimands):
    """The means of samples. See `QuantileEstimands` for what the methods do."""

    hidden_note = "no_mean"
    borrows_from_few_lots = False

    def __init__(self, pool: FittedPool, rows: Ints) -> None:
        super().__init__(pool, rows)
        self.pooled &= np.isinf(pool.censored_at[rows])

    @cached_property
    def estimate(self) -> Floats:
        """Each sample's fitted mean.

        It equals the plain sample mean if the basis has the term x.
        """
        estimate = self.own_estimate.copy()
        for group, positions, members in self.pool.by_group(self.rows):
            estimate[positions] = group.moments[0][members]
        return estimate

    @property
    def own_estimate(self) -> Floats:
        return self.samples.moments[0, self.rows]

    @property
    def own_variance(self) -> Floats:
        """The variance of each sample mean, s²/n."""
        return self.samples.moments[1, self.rows] / self.n

    @property
    def skewness(self) -> Floats:
        return self.samples.moments[2, self.rows]

    @property
    def too_few(self) -> Bools:
        return self.n < _MIN_SIZE_FOR_MEAN

    def unpooled_variance(self, wanted: Bools | None) -> Floats:
        return self.own_variance

    def own_correlations(self) -> Floats:
        return np.ones((len(self.rows), len(self.rows)))

    def hidden(self, estimate: Floats) -> Bools:
        return self.has_survivors

    def minimum_inflation(self, lot_size: Floats, correlation: Floats) -> Floats:
        return np.ones(len(lot_size))

    def weak_lot_correlation(self, effect: LotEffect, target: int) -> float:
        return effect.correlation if effect.weak_lot_correlation(_WEAK_LEVEL) else 0.0

    def borrowed_inflation(self, lot_size: Floats, correlation: Floats, lots: Floats) -> Floats:
        # The divisor restores the variance between lots, which a sample of few lots does not show.
        alike = np.where(correlation < 1, correlation, _ASSUMED_CORRELATION)
        return (1 + (lot_size - 1) * alike) / (1 - alike / lots)


class CdfEstimands(Estimands):
    """The values of samples' CDFs at given points."""

    def __init__(self, pool: FittedPool, rows: Ints, points: Floats) -> None:
        super().__init__(pool, rows)
        self._points = points
        self.pooled &= points <= pool.censored_at[rows]

    @property
    def points(self) -> Floats:
        return self._points

    @cached_property
    def cdf(self) -> Floats:
        """The fitted CDF at each point."""
        return self.pool.cdf(self.rows, self.points)

    @cached_property
    def own_share(self) -> Floats:
        """Each sample's empirical CDF at its point: the share of its values at or below it."""
        return empirical.cdf(self.samples, self.rows, self.points)

    @property
    def own_variance(self) -> Floats:
        """The variance of the empirical CDF, p(1 − p)/n, where p is the fitted CDF."""
        return self.cdf * (1 - self.cdf) / self.n


class QuantileEstimands(CdfEstimands):
    """The quantiles of samples at `levels`. `points` holds the fitted quantiles, the paper's ξ."""

    hidden_note = "above_proof_level"  # the note for an estimate that survivors hide
    borrows_from_few_lots = True  # a sample of two or three lots may take the pool's correlation

    def __init__(self, pool: FittedPool, rows: Ints, levels: Floats) -> None:
        super().__init__(pool, rows, pool.quantile(rows, levels))
        self.levels = levels

    @cached_property
    def estimate(self) -> Floats:
        """The fitted quantiles, interpolated between the midpoints of the CDF's steps."""
        return self.pool.interpolated_quantile(self.rows, self.levels)

    @cached_property
    def own_estimate(self) -> Floats:
        return empirical.interpolated_quantile(self.samples, self.rows, self.levels)

    @cached_property
    def density(self) -> Floats:
        """The fitted kernel density at each fitted quantile."""
        return self.pool.density(self.rows, self.points)

    def own_density(self, wanted: Bools | None = None) -> Floats:
        """Return each sample's kernel density at its empirical quantile, without using the model.

        It is NaN for a sample whose values are all equal, and wherever the mask `wanted` is False.
        """
        density = np.full(len(self.rows), np.nan)
        chosen = slice(None) if wanted is None else wanted
        density[chosen] = empirical.density(
            self.samples, self.rows[chosen], self.own_estimate[chosen]
        )
        return density

    @cached_property
    def tied(self) -> Bools:
        """Whether each quantile falls on a value that several specimens share.

        All the samples that were fitted together are searched. For a sample that was not fitted
        with others, any tie among its values is enough.
        """
        tied = self.samples.distinct[self.rows] < self.n
        for group, positions, _ in self.pool.by_group(self.rows):
            support = group.support
            index = support.values[:-1].searchsorted(self.points[positions])
            tied[positions] = support.counts[index] > 1
        return tied

    @property
    def too_few(self) -> Bools:
        """Whether each sample is too small for the variance of its quantile to be estimated.

        It is too small if less than one specimen is expected beyond the quantile.
        """
        return self.n * np.minimum(self.levels, 1 - self.levels) < 1 - 1e-9

    def unpooled_variance(self, wanted: Bools | None) -> Floats:
        """Return the variance of each sample's empirical quantile (section 4 of the paper).

        It is NaN wherever the mask `wanted` is False.
        """
        return self.levels * (1 - self.levels) / (self.n * self.own_density(wanted) ** 2)

    def own_correlations(self) -> Floats:
        """Return the correlation matrix of the empirical quantiles at the levels in `self.levels`.

        The correlations are those that apply if all the quantiles are of the same sample.
        """
        covariance = np.minimum.outer(self.levels, self.levels) - np.outer(self.levels, self.levels)
        return correlations(covariance)

    def hidden(self, estimate: Floats) -> Bools:
        """Return whether each estimate lies above its sample's proof level, and so is unknown."""
        return estimate > self.pool.recorded.proof_levels[self.rows]

    def minimum_inflation(self, lot_size: Floats, correlation: Floats) -> Floats:
        """Return the least factor by which lots are taken to multiply a quantile's variance.

        The factor is derived from `correlation`, which measures how alike a lot's specimens are
        over all of a sample's values. This minimum is needed because the tail alone has too few
        values to show the effect of lots.
        """
        return implied_inflation(lot_size, correlation, self.levels)

    def weak_lot_correlation(self, effect: LotEffect, target: int) -> float:
        """Return how strongly the pool's weak specimens cluster in lots, as a correlation.

        The result is 0 unless weak specimens cluster more than the ordinary correlation within lots
        would explain.
        """
        return effect.weak_lot_correlation(float(self.levels[target]))

    def borrowed_inflation(self, lot_size: Floats, correlation: Floats, lots: Floats) -> Floats:
        """Return the factor by which lots multiply the variance, for a sample with few lots.

        Such a sample cannot show how much lots differ, so the factor is derived from `correlation`,
        the correlation within lots that the whole pool shows.
        """
        return implied_inflation(lot_size, correlation, self.levels)

    def _own_influence(self, stack: Stack, targets: Ints) -> Floats:
        points = np.minimum(
            self.own_estimate[targets], self.samples.censored_at[self.rows[targets]]
        )
        return (stack.values <= stack.repeat(points)).astype(float)
