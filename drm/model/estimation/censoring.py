"""Fit pools with survivors of proof loading, whose values are right-censored.

Samples that obey the model still obey it when they are all censored at one value, the "cut",
provided that the basis gets an extra term for being above the cut. Samples are therefore sorted
into "tiers" of similar proof loads. Each tier is cut at about its lowest proof load and fitted,
together with some samples whose distributions are known beyond that cut. A sample's results come
from the highest tier in which it was fitted with others. Above that tier's cut, its results come
from its values alone.

A few specimens may have survived only a load that is under the cut. The estimates assume that their
strength is above the cut, which is nearly always true. A second, conservative fit assumes that they
broke at that load, to make lower confidence limits safe.
"""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from drm.model.arrays import Floats, Ints
from drm.model.estimation.basis import Term
from drm.model.estimation.group import FittedGroup
from drm.model.estimation.pool import FittedPool
from drm.model.estimation.samples import LowBounds, Samples

# A sample is censored no higher than this quantile, so that other samples reach above the cut.
_MAX_CUT_QUANTILE = 0.8
_BREAKS_KEPT = 0.75  # a tier's cut must leave each of its samples this share of its breaks
_MIN_BREAKS = 3  # a sample with fewer breaks under the cut has too little to fit
_HELPERS = 24  # a tier borrows as many samples as it has, or this many, so the cost stays linear


def make_pool(samples: Samples, terms: tuple[Term, ...]) -> FittedPool:
    """Fit the samples, allowing for censoring if any specimen survived a proof load."""
    return FittedPool(samples, terms) if samples.survived is None else CensoredPool(samples, terms)


class CensoredPool(FittedPool):
    """A fitted pool in which some specimens survived a proof load.

    `recorded` holds the samples as given. In `samples`, each sample's survivors are replaced by one
    value just above its largest recorded value.
    """

    def __init__(
        self, recorded: Samples, terms: tuple[Term, ...], low_bounds: LowBounds = "above"
    ) -> None:
        self._recorded, self._low_bounds = recorded, low_bounds
        samples = recorded.censor(recorded.rows(), recorded.maxima, low_bounds)
        super().__init__(samples, terms)

    @property
    def recorded(self) -> Samples:
        return self._recorded

    @cached_property
    def for_ranking(self) -> Samples:
        """The samples censored at their proof levels, for use in measuring how their lots differ.

        Every lot of a sample is then censored at the same value. Otherwise a lot could seem strong,
        or weak, only because it was proof loaded.
        """
        return self.recorded.censor(self.recorded.rows(), self.recorded.proof_levels, "typical")

    @cached_property
    def conservative(self) -> "CensoredPool":
        """This pool refitted on the pessimistic assumption about survivors of a low proof load.

        A survivor whose load was under the censoring point is taken to have broken at that load.
        """
        return CensoredPool(self.recorded, self.requested_terms, low_bounds="broken")

    def with_common_censoring(self, rows: Ints) -> tuple[FittedPool, Ints]:
        cut = self._highest_cuts[rows].min(initial=np.inf)
        members = np.flatnonzero(self._highest_cuts >= cut)
        return self._censored_pool(members, cut), members

    def _fit_all(self) -> None:
        """Fit the model to each tier, a set of samples that are censored at one common value.

        Tiers are fitted from the highest value down. A sample takes its results from the first tier
        in which it could be fitted together with others.
        """
        self.not_pooled = dict.fromkeys(range(len(self.samples)), "few_values")
        for members, cut in reversed(list(self._tiers())):
            tier = self._censored_pool(members, cut)
            self.converged &= tier.converged
            unassigned = self.group_of[members] < 0
            for group in tier.groups:
                if len(new := np.flatnonzero(unassigned[group.rows])):
                    self._add_group(group, members[group.rows[new]], new)
            for position, note in tier.not_pooled.items():
                self.not_pooled[int(members[position])] = note
        self.not_pooled = {
            row: note for row, note in self.not_pooled.items() if self.group_of[row] < 0
        }

    def _censored_pool(self, rows: Ints, cut: float) -> FittedPool:
        cuts = np.full(len(rows), cut)
        return FittedPool(self.recorded.censor(rows, cuts, self._low_bounds), self.requested_terms)

    @cached_property
    def _highest_cuts(self) -> Floats:
        """The highest value at which each sample may be censored; inf if it has no survivors."""
        recorded, levels = self.recorded, self.recorded.proof_levels
        ranks = np.ceil(_MAX_CUT_QUANTILE * recorded.sizes).astype(np.intp)
        high = recorded.order_statistic(recorded.rows(), ranks)
        return np.where(np.isinf(levels), np.inf, np.minimum(levels, high))

    def _tiers(self) -> Iterator[tuple[Ints, float]]:
        """Sort the samples into tiers of similar proof loads, and yield each tier, lowest first.

        A tier is yielded as the indices of its samples, and the value at which they are all
        censored. To improve the fit, a tier also includes the most similar of the other samples
        whose distributions are known beyond that value. The samples without survivors form the last
        tier, which is not censored.
        """
        recorded, highest_cuts, rows = self.recorded, self._highest_cuts, self.recorded.rows()
        censored = recorded.censor(rows, highest_cuts)
        lowest_cuts = censored.order_statistic(
            rows, np.ceil(_BREAKS_KEPT * censored.broken).astype(np.intp)
        )
        third_breaks = censored.order_statistic(rows, np.full(len(rows), _MIN_BREAKS))
        fifth_percentiles = censored.order_statistic(rows, censored.sizes // 20 + 1)
        unassigned = np.isfinite(highest_cuts) & (censored.broken >= _MIN_BREAKS)
        while unassigned.any():
            cut = highest_cuts[unassigned].min()
            in_tier = unassigned & (lowest_cuts <= cut)
            unassigned &= ~in_tier
            can_help = (highest_cuts >= cut) & (third_breaks <= cut) & (recorded.maxima > cut)
            helpers = np.flatnonzero(can_help & ~in_tier)
            distance = np.abs(fifth_percentiles[helpers] - np.median(fifth_percentiles[in_tier]))
            nearest = np.lexsort([censored.minima[helpers], censored.sizes[helpers], distance])
            yield np.union1d(rows[in_tier], helpers[nearest[: max(_HELPERS, in_tier.sum())]]), cut
        if np.isinf(highest_cuts).any():
            yield np.flatnonzero(np.isinf(highest_cuts)), np.inf

    def _evaluate(
        self,
        fitted: Callable[[FittedGroup, Ints, Floats], Floats],
        own: Callable[[Samples, Ints, Floats], Floats],
        rows: Ints,
        arguments: Floats,
    ) -> Floats:
        result = super()._evaluate(fitted, own, rows, arguments)
        x = arguments if fitted in (FittedGroup.cdf, FittedGroup.density) else result
        # Above the cut, use the sample's own values. At the cut the fitted CDF equals the
        # empirical one, so the two parts join up.
        if (above := x > self.censored_at[rows]).any():
            result[above] = own(self.samples, rows[above], arguments[above])
        return result
