"""The validated, sorted values of a pool's samples, with their lots, mills and survivors."""

import copy
from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from drm.model import arguments, editions
from drm.model.arguments import SampleError
from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation import clusters, stacks
from drm.model.estimation.lot_effect import LotEffect
from drm.model.estimation.stacks import LotSquares, Stack

LowBounds = Literal["above", "broken", "typical"]

# This share of a sample may be survivors with bounds under its proof level, so that a few
# aborted tests do not hide the rest of its distribution.
_LOW_BOUND_SHARE = 0.05
# So many values equal to a sample's maximum, by count and by share, suggest a proof load.
_MIN_PILE_COUNT = 5
_MIN_PILE_SHARE = 0.05


class Samples:
    """The samples of a pool, each sorted, and stored end to end in the array `flat`.

    A sample is identified by its "row", which is its index in `keys`. `lots[row]` has the lot of
    each of the sample's values, as an integer from 0, or is None if the specimens are independent.
    If `sampled[row]` is true, the sample's mills count as a random sample of all mills, and
    `lots[row]` holds its mills instead.

    `survived` marks the values that are only lower bounds. In a copy made by `censor`, `survived`
    is None, and a sample's censored values all equal one number just above `censored_at[row]`.
    """

    def __init__(
        self,
        samples: Mapping[Any, ArrayLike],
        lots: Mapping[Any, ArrayLike] | None = None,
        censored: Mapping[Any, ArrayLike] | None = None,
        mills: Mapping[Any, ArrayLike] | None = None,
        sampling: str = "auto",
        edition: int = editions.LATEST,
    ) -> None:
        samples = arguments.mapping("samples", "{key: values}", samples)
        if not samples:
            raise ValueError("Give one or more samples.")
        self.edition, self.sampling = (
            editions.numbered(edition),
            clusters.validate_sampling(sampling),
        )
        self.keys: tuple[Hashable, ...] = tuple(samples)
        self._rows = {key: row for row, key in enumerate(self.keys)}
        lots = self._validate_keys("lots", "labels", lots)
        censored = self._validate_keys("censored flags", "booleans", censored)
        mills = self._validate_keys("mills", "labels", mills if self.edition.reads_mills else None)
        arrays = [arguments.sample_values(key, values) for key, values in samples.items()]
        self.sizes: Ints = np.array([len(values) for values in arrays])
        self.starts: Ints = np.cumsum(self.sizes) - self.sizes
        self.flat: Floats = np.concatenate(arrays)
        self.lots: list[Ints | None] = []
        self.mills: dict[Hashable, Ints] = {}  # each value's mill, numbered across the samples
        self.sampled: Bools = np.zeros(len(self), dtype=bool)
        self.broken: Ints = self.sizes.copy()
        self.censored_at: Floats = np.full(len(self.keys), np.inf)
        survived = np.zeros(len(self.flat), dtype=bool)
        mill_numbers: dict[Hashable, int] = {}
        for row, (key, values) in enumerate(zip(self.keys, self.values, strict=True)):
            if key not in lots and key not in mills and key not in censored:
                self.lots.append(None)
                values.sort()
                continue
            order = values.argsort()
            values[:] = values[order]
            lot_codes = clusters.encode_labels(key, "lot", lots.get(key), len(values))
            mill_codes = clusters.encode_labels(
                key, "mill", mills.get(key), len(values), mill_numbers
            )
            if mill_codes is not None:
                self.mills[key] = mill_codes[order]
                self.sampled[row] = clusters.are_sampled(mill_codes, sampling)
            codes = clusters.cluster_codes(mill_codes if self.sampled[row] else None, lot_codes)
            self.lots.append(None if codes is None else codes[order])
            if censored.get(key) is not None:
                flags = arguments.censored_flags(key, censored[key], len(values))
                survived[self._slice_of(row)] = flags[order]
                self.broken[row] -= np.count_nonzero(flags)
        self.survived: Bools | None = survived if survived.any() else None
        finite = np.isfinite(self.minima) & np.isfinite(self.maxima)
        if not finite.all():
            key = self.keys[finite.argmin()]
            raise SampleError(key, "has a value that is missing or infinite.")

    def __len__(self) -> int:
        return len(self.keys)

    def as_arguments(self) -> dict[str, Any]:
        """Return the arguments of `drm.fit` that would rebuild these samples, for pickling."""
        return {
            "samples": dict(zip(self.keys, self.values, strict=True)),
            "lots": dict(zip(self.keys, self.lots, strict=True)),
            "censored": {
                self.keys[row]: self.survivors(row) for row in self._rows_with_survivors()
            },
            "mills": {key: np.where(x < 0, np.nan, x) for key, x in self.mills.items()},
            "sampling": self.sampling,
            "edition": self.edition.number,
        }

    def censor(self, rows: Ints, cuts: Floats, low_bounds: LowBounds = "above") -> "Samples":
        """Return a copy of these samples in which sample `rows[i]` is censored at `cuts[i]`.

        Survivors, and values above the cut, all become one number just above the cut. `low_bounds`
        says what to do with a specimen that survived only a load under the cut. With "above", it
        goes above the cut like the other survivors. With "broken", it is taken to have broken at
        that load. With "typical", it gets a typical value of the specimens that are stronger than
        that load.
        """
        new = copy.copy(self)
        for name, member in vars(Samples).items():
            if isinstance(member, cached_property):
                vars(new).pop(name, None)
        new.keys = tuple(self.keys[row] for row in rows.tolist())
        new._rows = {key: row for row, key in enumerate(new.keys)}
        new.sizes, new.broken, new.survived, new.lots = self.sizes[rows], 0 * rows, None, []
        new.sampled = self.sampled[rows]
        new.starts = np.cumsum(new.sizes) - new.sizes
        new.flat = np.repeat(np.nextafter(cuts, np.inf), new.sizes)
        for new_row, (row, cut) in enumerate(zip(rows.tolist(), cuts.tolist(), strict=True)):
            x, codes = self._censored_values(row, cut, low_bounds), self.lots[row]
            order = x.argsort(kind="stable")
            count = new.broken[new_row] = np.count_nonzero(x < np.inf)
            new.values[new_row][:count] = x[order[:count]]
            new.lots.append(None if codes is None else codes[order])
        new.censored_at = np.where(new.broken < new.sizes, cuts, np.inf)
        return new

    def _censored_values(self, row: int, cut: float, low_bounds: LowBounds) -> Floats:
        """Return a sample's values for `censor`, with inf for each one that is censored."""
        x, survived = self.values[row], self.survivors(row)
        censored, is_low_bound = np.where(survived | (x > cut), np.inf, x), survived & (x < cut)
        if low_bounds == "broken":
            censored[is_low_bound] = x[is_low_bound]
        elif low_bounds == "typical":
            others = np.sort(censored[~is_low_bound])
            censored[is_low_bound] = others[
                (others.searchsorted(x[is_low_bound]) + len(others)) // 2
            ]
        return censored

    def breaks(self, row: int) -> Floats:
        """Return the values of a censored sample that lie at or under its censoring point."""
        return self.values[row][: self.broken[row]]

    @cached_property
    def proof_levels(self) -> Floats:
        """The value up to which each sample's distribution is known; inf if it has no survivors.

        It is the lowest proof load that any of its survivors withstood, ignoring a few unusually
        low loads.
        """
        levels = np.full(len(self), np.inf)
        for row in self._rows_with_survivors():
            bounds = self.values[row][self.survivors(row)]
            set_aside = max(1, int(_LOW_BOUND_SHARE * self.sizes[row]))
            levels[row] = bounds[set_aside] if set_aside < len(bounds) else self.maxima[row]
        return levels

    @cached_property
    def lowest_survivor_bounds(self) -> Floats:
        """The lowest load that a survivor withstood in each sample; inf if none survived."""
        bounds = np.where(False if self.survived is None else self.survived, self.flat, np.inf)
        return np.minimum.reduceat(bounds, self.starts)

    @cached_property
    def has_pile_at_maximum(self) -> Bools:
        """Whether each sample has so many ties at its maximum that a proof load is suspected.

        The maximum must occur over twice as often as the next lower value, and the sample must have
        no declared survivors.
        """
        count = np.maximum(_MIN_PILE_COUNT, np.ceil(_MIN_PILE_SHARE * self.sizes)).astype(np.intp)
        piled = self.order_statistic(self.rows(), self.sizes + 1 - count) == self.maxima
        piled &= (self.broken == self.sizes) & (self.minima < self.maxima)
        for row in np.flatnonzero(piled):
            counts = np.unique(self.values[row], return_counts=True)[1]
            piled[row] = counts[-1] > 2 * counts[-2]
        return piled

    def _validate_keys(
        self, name: str, form: str, given: Mapping[Any, Any] | None
    ) -> dict[Any, Any]:
        """Return an optional argument of the form {sample's key: ...} as a dict, or {} for None.

        Raises ValueError if one of its keys is not a sample's. `name` and `form` are for that
        message.
        """
        given = {} if given is None else arguments.mapping(name, f"{{key: {form}}}", given)
        for key in given:
            if key not in self._rows:
                raise ValueError(
                    f"There are {name} for {key!r}, which is not a sample. "
                    f"Give them as {{key: {form}}}."
                )
        return given

    def _slice_of(self, row: int) -> slice:
        return slice(self.starts[row], self.starts[row] + self.sizes[row])

    def survivors(self, row: int) -> Bools:
        """Return a mask of a sample's values that are only lower bounds."""
        if self.survived is None:
            return np.zeros(self.sizes[row], dtype=bool)
        return self.survived[self._slice_of(row)]

    def _rows_with_survivors(self) -> list[int]:
        return [] if self.survived is None else np.flatnonzero(self.broken < self.sizes).tolist()

    def rows(self, keys: Iterable[Hashable] | None = None, name: str = "keys") -> Ints:
        """Return the indices of the samples with these keys; by default of all samples."""
        if keys is None:
            return np.arange(len(self))
        keys = arguments.as_list(name, keys)
        try:
            return np.array([self._rows[key] for key in keys], dtype=np.intp)
        except TypeError:
            raise ValueError("Give one sample's key, not a list or array of keys.") from None
        except KeyError as error:
            known = ", ".join(map(repr, self.keys[:8])) + (", ..." if len(self) > 8 else "")
            raise KeyError(f"{error.args[0]!r} is not a sample. The keys are {known}.") from None

    @cached_property
    def values(self) -> list[Floats]:
        bounds = zip(self.starts.tolist(), self.sizes.tolist(), strict=True)
        return [self.flat[start : start + size] for start, size in bounds]

    @cached_property
    def medians(self) -> Floats:
        """Each sample's median. For an even size it is the upper of the two middle values."""
        return self.flat[self.starts + self.sizes // 2]

    @cached_property
    def minima(self) -> Floats:
        return self.flat[self.starts]

    @cached_property
    def maxima(self) -> Floats:
        return self.flat[self.starts + self.sizes - 1]

    def order_statistic(self, rows: Ints, ranks: Ints) -> Floats:
        """Return the k-th smallest value of each sample, where k is its entry of `ranks`.

        Ranks start at 1. A rank under 1 gives −inf, and one above the sample's size gives inf.
        """
        sizes = self.sizes[rows]
        values = self.flat[self.starts[rows] + np.clip(ranks, 1, sizes) - 1]
        return np.where(ranks < 1, -np.inf, np.where(ranks > sizes, np.inf, values))

    def count_under(self, rows: Ints, x: Floats) -> Ints:
        """Count each sample's values that are less than its x, by a vectorised binary search.

        The last axis of `x` matches `rows`.
        """
        before, sizes = self.starts[rows] - 1, self.sizes[rows]
        count = np.zeros(x.shape, dtype=np.intp)
        for power in reversed(range(int(sizes.max(initial=0)).bit_length())):
            trial = np.minimum(count + (1 << power), sizes)
            np.copyto(count, trial, where=self.flat[before + trial] < x)
        return count

    def lot_squares(self, rows: Ints, score: Callable[[Stack], Floats]) -> LotSquares:
        """Return each sample's sums of squares of a score, taken by lot and by specimen.

        The function `score` gives each specimen a number. Comparing the two sums shows how alike
        the specimens of a lot are.
        """
        values, lots = (
            [column[row] for row in rows.tolist()] for column in (self.values, self.lots)
        )
        return stacks.lot_squares(values, lots, score)

    @cached_property
    def score_squares(self) -> LotSquares:
        """Each sample's sums of squares of normal scores, by lot and by specimen."""
        return self.lot_squares(self.rows(), Stack.normal_scores)

    @cached_property
    def distinct(self) -> Ints:
        """How many different values each sample has."""
        repeats = np.flatnonzero(self.flat[1:] == self.flat[:-1])
        lasts = self.starts + self.sizes - 1
        return self.sizes - (repeats.searchsorted(lasts) - repeats.searchsorted(self.starts))

    @cached_property
    def resolution(self) -> Floats:
        """The unit to which each sample seems to be rounded, or 0 if no ties show a unit."""
        resolution = np.zeros(len(self))
        distinct = self.distinct - np.isfinite(self.censored_at)
        if rows := np.flatnonzero((distinct < self.broken) & (distinct > 2)).tolist():
            resolution[rows] = stacks.apply(
                [self.breaks(row) for row in rows], stacks.smallest_gaps
            )
        return resolution

    @cached_property
    def lot_counts(self) -> Floats:
        """How many lots each sample has; inf where its specimens are independent."""
        return np.array(
            [np.inf if sizes is None else len(sizes) for sizes in self._specimens_per_lot], float
        )

    @cached_property
    def lot_sizes(self) -> Floats:
        """Each sample's size-weighted mean lot size, Σ b² / Σ b; 1 for independent specimens."""
        pairs = zip(self._specimens_per_lot, self.sizes.tolist(), strict=True)
        return np.array([n if sizes is None else sizes @ sizes for sizes, n in pairs]) / self.sizes

    @cached_property
    def _specimens_per_lot(self) -> list[Ints | None]:
        return [None if codes is None else np.bincount(codes) for codes in self.lots]

    @cached_property
    def has_mills(self) -> Bools:
        return np.array([key in self.mills for key in self.keys])

    def shared_mills(self, rows: Ints) -> Floats:
        """Return a matrix of how much each two of these samples share their mills, from 0 to 1.

        Only the mills of samples whose mills count as randomly sampled are considered.
        """
        unknown = np.full(1, -1)
        return clusters.mill_similarity(
            [self.mills[self.keys[row]] if self.sampled[row] else unknown for row in rows.tolist()]
        )

    def lot_effect(self, row: int) -> LotEffect:
        """Return the pool's estimate of how alike the specimens of one cluster are.

        The clusters are mills if the mills of sample `row` count as randomly sampled, and else
        lots.
        """
        return self._lot_effects[bool(self.sampled[row])]

    @cached_property
    def _lot_effects(self) -> dict[bool, LotEffect]:
        """The pool's two estimates of how alike the specimens of one cluster are.

        The key True gives the estimate for randomly sampled mills, and False the estimate for lots.
        """
        effects = {}
        for sampled in (False, True):
            has_several_lots = np.isfinite(self.lot_counts) & (self.lot_counts > 1)
            rows = np.flatnonzero((self.sampled == sampled) & has_several_lots).tolist()
            lots = {row: codes for row in rows if (codes := self.lots[row]) is not None}
            mills = [self.mills[self.keys[row]] for row in lots if sampled]
            values = [self.values[row] for row in lots]
            scores = LotSquares(*(sums[rows] for sums in self.score_squares))
            effects[sampled] = LotEffect(
                values,
                list(lots.values()),
                scores,
                self.lot_sizes[rows],
                self.lot_counts[rows],
                self.broken[rows],
                clusters.mean_appearances(mills),
            )
        return effects

    @cached_property
    def moments(self) -> Floats:
        """The samples' means, variances and skewnesses, as the three rows of an array."""
        return stacks.apply(self.values, stacks.moments)
