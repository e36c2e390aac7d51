"""Fit a pool: sort its samples into groups that overlap, and fit the model to each group."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation import empirical, overlap
from drm.model.estimation.basis import Term, with_censoring_term
from drm.model.estimation.group import FittedGroup
from drm.model.estimation.likelihood import NoSolution
from drm.model.estimation.quadrature import Support
from drm.model.estimation.samples import Samples


class FittedPool:
    """The model fitted to a pool's samples, which gives their CDFs, quantiles and densities.

    Samples that overlap are fitted together, as a group. Methods take the indices of samples,
    `rows`, with an x or a level for each. For a sample that is in no group, they return the
    empirical estimate from its values alone.
    """

    def __init__(self, samples: Samples, terms: tuple[Term, ...]) -> None:
        self.samples, self.requested_terms = samples, terms
        self.groups: list[FittedGroup] = []
        self.not_pooled: dict[int, str] = {}  # the note that says why a row is not pooled
        self.converged = True
        self.group_of = np.full(len(samples), -1)
        self.member = np.zeros(len(samples), dtype=np.intp)
        self.censored_at = np.full(len(samples), np.inf)  # where each group is censored
        self._fit_all()
        self.pooled: Bools = self.group_of >= 0
        used = {term for group in self.groups for term in group.terms}
        self.terms = tuple(term for term in terms if term in used or not self.groups)
        self.loglik = float(sum(group.solution.loglik for group in self.groups))

    @property
    def recorded(self) -> Samples:
        """The samples as they were given, before any censoring."""
        return self.samples

    @cached_property
    def for_ranking(self) -> Samples:
        """The samples whose values are ranked in order to measure how much their lots differ.

        In this class they are the pool's samples, unchanged. The subclass `CensoredPool` first
        censors each sample at its proof load.
        """
        return self.samples

    def with_common_censoring(self, rows: Ints) -> tuple["FittedPool", Ints]:
        """Return a fitted pool in which the samples `rows` are all censored at the same value.

        The second result has the indices, in this pool, of the samples that the returned pool
        holds. Without survivors nothing is censored, so this pool itself is returned.
        """
        return self, self.samples.rows()

    def _fit_all(self) -> None:
        """Sort the samples into groups that overlap, and fit the model to each group.

        For each sample that fits in no group, the reason is recorded in `not_pooled`.
        """
        samples = self.samples
        if not self.requested_terms:  # with no terms, every sample is left on its own
            return
        # Censoring adds a basis term, and every sample then needs some censored values.
        is_censored = samples.broken < samples.sizes
        terms = len(self.requested_terms) + int(is_censored.any())
        has_enough_values = (samples.distinct > max(2, terms)) & (is_censored == is_censored.any())
        self.not_pooled.update(
            dict.fromkeys(np.flatnonzero(~has_enough_values).tolist(), "few_values")
        )
        pending = [
            (
                np.flatnonzero(has_enough_values),
                "no_overlap" if has_enough_values.sum() > 1 else "alone_in_pool",
            )
        ]
        while pending:
            rows, note_if_alone = pending.pop()
            for members in overlap.groups(self.samples, rows, terms):
                if len(members) == 1:
                    self.not_pooled[int(members[0])] = note_if_alone
                    continue
                values = np.concatenate([self.samples.values[row] for row in members])
                values.sort()
                low, high = overlap.range_without_outliers(values)
                if low > values[0] or high < values[-1]:
                    has_outlier = (self.samples.minima < low) | (self.samples.maxima > high)
                    has_outlier = has_outlier[members]
                    self.not_pooled.update(
                        dict.fromkeys(members[has_outlier].tolist(), "wild_value")
                    )
                    pending.append((members[~has_outlier], note_if_alone))
                    continue
                try:
                    group = FittedGroup(
                        self.samples, members, Support(values), self.requested_terms
                    )
                except NoSolution:
                    self.converged = False
                    pending += [(part, "no_convergence") for part in self._split_unlike(members)]
                else:
                    self._add_group(group, members, np.arange(len(members)))

    def _add_group(self, group: FittedGroup, rows: Ints, members: Ints) -> None:
        """Record a fitted group, and which of the pool's samples take their results from it.

        The sample with index `rows[i]` in the pool has index `members[i]` in the group.
        """
        self.group_of[rows], self.member[rows] = len(self.groups), members
        self.censored_at[rows] = group.censored_at
        self.groups.append(group)

    def _split_unlike(self, members: Ints) -> list[Ints]:
        """Split samples whose fit did not converge into two sets that are more alike."""
        ranges = self.samples.maxima[members] - self.samples.minima[members]
        narrow = ranges < np.median(ranges) / 50
        if narrow.any():
            return [members[~narrow], members[narrow]]
        return np.array_split(members, 2)  # the weaker half and the stronger

    def by_group(self, rows: Ints) -> Iterator[tuple[FittedGroup, Ints, Ints]]:
        """Yield (group, positions, members) for each fitted group that has any of these samples.

        `positions` says where the group's samples are in `rows`, and `members` gives the same
        samples' indices within the group.
        """
        labels = self.group_of[rows]
        for label in set(labels.tolist()) - {-1}:
            positions = np.flatnonzero(labels == label)
            yield self.groups[label], positions, self.member[rows[positions]]

    def cdf(self, rows: Ints, x: Floats) -> Floats:
        return self._evaluate(FittedGroup.cdf, empirical.cdf, rows, x)

    def density(self, rows: Ints, x: Floats) -> Floats:
        return self._evaluate(FittedGroup.density, empirical.density, rows, x)

    def quantile(self, rows: Ints, levels: Floats) -> Floats:
        return self._evaluate(FittedGroup.quantile, empirical.quantile, rows, levels)

    def interpolated_quantile(self, rows: Ints, levels: Floats) -> Floats:
        own = empirical.interpolated_quantile
        return self._evaluate(FittedGroup.interpolated_quantile, own, rows, levels)

    @property
    def all_terms(self) -> tuple[Term, ...]:
        """The basis terms in use, with the censoring indicator if any sample is censored."""
        return with_censoring_term(self.terms, self.samples.censored_at.min())

    def theta(self) -> Floats:
        """Return the parameters θ in the user's basis, with a row for each sample.

        They are relative to the first sample of each group, and NaN for a sample that is in no
        group.
        """
        result = np.full((len(self.samples), 1 + len(self.all_terms)), np.nan)
        for group, rows, members in self.by_group(self.samples.rows()):
            solution = group.solution
            relative = solution.theta - solution.theta[group.rows.argmin()]
            result[rows] = relative[members] @ solution.basis.to_terms(self.all_terms).T
        return result

    def notes(self, rows: Ints) -> dict[str, Bools]:
        """Return why samples were not fitted with others, as {note's name: mask over `rows`}."""
        reasons = [self.not_pooled.get(row) for row in rows.tolist()] if self.not_pooled else []
        return {
            note: np.array([reason == note for reason in reasons]) for note in set(reasons) if note
        }

    def _evaluate(
        self,
        fitted: Callable[[FittedGroup, Ints, Floats], Floats],
        own: Callable[[Samples, Ints, Floats], Floats],
        rows: Ints,
        arguments: Floats,
    ) -> Floats:
        """Evaluate a CDF, density or quantile for each sample, at its entry of `arguments`.

        The function `fitted` is used for samples that were fitted with others. For the rest, the
        function `own` computes the result from the sample's values alone.
        """
        result = np.empty(len(rows))
        for group, positions, members in self.by_group(rows):
            result[positions] = fitted(group, members, arguments[positions])
        alone = ~self.pooled[rows]
        if alone.any():
            result[alone] = own(self.samples, rows[alone], arguments[alone])
        return result
