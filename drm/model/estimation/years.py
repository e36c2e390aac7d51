"""The years of a window: which are joined, how they differ in level, and the joined samples.

A year's level is the mean log of its weakest three quarters, or of as many as broke in every year.
It scales with the values.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation import clusters
from drm.model.estimation.lot_effect import LotEffect
from drm.model.estimation.pool import FittedPool
from drm.model.estimation.samples import Samples
from drm.thresholds import WINDOW_MAX_QUANTILE, WINDOW_TAIL_COUNT

LEVEL_SHARE = 0.75  # of a year's specimens, which give its level
_FEWEST_BREAKS = 3


def enough(level: float) -> int:
    """The size from which no further year is joined."""
    return round(WINDOW_TAIL_COUNT / level)


def usable(pool: FittedPool, rows: Ints, level: float) -> Bools:
    """Which samples show a level: all values are positive, and twice the tail broke."""
    needed = np.maximum(2 * level * pool.samples.sizes[rows] - 1e-9, _FEWEST_BREAKS)
    return (_known(pool, rows) >= needed) & (pool.samples.least[rows] > 0)


def choose(pool: FittedPool, rows: Ints, level: float, stored: bool) -> Ints | str:
    """The rows to join, or the note that says why there are none. `rows` is newest first.

    Sizes decide how many are taken, and the values do not. The year that is judged is the first
    row if it is `stored`, and otherwise is yet to come.
    """
    sizes, shows = pool.samples.sizes, usable(pool, rows, level)
    if level > WINDOW_MAX_QUANTILE:
        return "no_window_level"
    if stored and sizes[rows[0]] >= enough(level):
        return "no_window_large"
    if stored and len(rows) < 2:
        return "no_window_first"
    if not shows[0] or shows.sum() < 1 + stored:
        return "no_window_breaks" if pool.samples.least[rows].min() > 0 else "no_window_values"
    rows = rows[shows]
    return rows[sizes[rows].cumsum() - sizes[rows] < enough(level)]


def _known(pool: FittedPool, rows: Ints) -> Ints:
    """How many specimens broke under the proof level, or under a pile of greatest values."""
    return pool.ranked.count_under(rows, pool.ranked.greatest[rows])


class Years:
    """Samples of one series, the newest first, with their levels on the log scale."""

    def __init__(self, pool: FittedPool, rows: Ints, share: float = LEVEL_SHARE) -> None:
        self.pool, self.rows, self.sizes = pool, rows, pool.samples.sizes[rows]
        self.weights: Floats = self.sizes / self.sizes.sum()
        self._share = min(share, float((_known(pool, rows) / self.sizes).min()))
        ranks = np.ceil(self._share * self.sizes - 1e-9).astype(np.intp)
        self._cuts = np.log(pool.ranked.order_statistic(rows, ranks))
        scores = [self._scores(pool.ranked.values[r], self._cuts[k]) for k, r in enumerate(rows)]
        levels = self._cuts + [one.mean() for one in scores]
        self.shifts: Floats = levels[0] - levels  # what brings each year to the newest's level

    def _scores(self, values: Floats, cuts: Floats) -> Floats:
        """Each specimen's part in its year's level."""
        return np.minimum(np.log(values) - cuts, 0) / self._share

    def scatter(self, least_correlation: float) -> tuple[float, float, float]:
        """The scores' variance, their correlation within lots, and its degrees of freedom."""
        samples, rows, n = self.pool.ranked, self.rows, self.sizes
        squares = samples.lot_squares(
            rows, lambda stack: self._scores(stack.values, stack.spread(self._cuts[stack.part]))
        )
        counts, lot_sizes = samples.lot_counts[rows], samples.lot_sizes[rows]
        correlation, freedom = least_correlation, float(n.sum() - len(n))
        if (several := np.isfinite(counts) & (counts > 1)).any():
            # Taking out a year's mean leaves this share of what its lots add to the lot totals.
            left = 1 - lot_sizes / n
            excess = (squares.by_lot / left - squares.by_specimen)[several].sum()
            found = excess / max((squares.by_specimen * (lot_sizes - 1))[several].sum(), 1e-300)
            correlation = float(np.clip(found, least_correlation, 1))
            freedom = max(float((n / lot_sizes - 1)[several].sum()), 1)
        specimens = (n - 1 - (lot_sizes - 1) * correlation).sum()
        return float(squares.by_specimen.sum() / specimens), correlation, freedom

    def tail_excess(self, level: float) -> float:
        """How much deeper the newest year's tail is than the others', in standard errors.

        A specimen's depth is how far it lies under the earlier years' quantile at twice the level.
        """
        newest, earlier = self.scaled[0], np.concatenate(self.scaled[1:])
        cut = np.quantile(earlier, min(2 * level, self._share))
        new, old = np.maximum(cut - newest, 0), np.maximum(cut - earlier, 0)
        return float((new.mean() - old.mean()) / (old.std() * np.sqrt(1 / len(new) + 1 / len(old))))

    @cached_property
    def scaled(self) -> list[Floats]:
        """Each year's recorded values, at the newest year's level."""
        values = self.pool.recorded.values
        return [values[r] * np.exp(shift) for r, shift in zip(self.rows, self.shifts, strict=True)]


class Joined(Samples):
    """Each window's years as one sample: first all of them scaled, then all as they were."""

    def __init__(self, windows: Sequence[Years]) -> None:
        self._pool, recorded = windows[0].pool, windows[0].pool.recorded
        self._newest = [int(one.rows[0]) for one in windows] * 2
        values = [np.concatenate(one.scaled) for one in windows]
        values += [np.concatenate([recorded.values[r] for r in one.rows]) for one in windows]
        lots = [_clusters(recorded, one.rows) for one in windows]
        survived = [np.concatenate([recorded.survivors(r) for r in one.rows]) for one in windows]
        super().__init__(
            dict(enumerate(values)),
            dict(enumerate(lots * 2)),
            dict(enumerate(survived * 2)),
            edition=recorded.edition.number,
        )
        self.sampled = recorded.sampled[self._newest]

    def lot_effect(self, row: int) -> LotEffect:
        """What the whole pool shows of lots like the newest year's."""
        return self._pool.ranked.lot_effect(self._newest[row])


def _clusters(samples: Samples, rows: Ints) -> Ints:
    """Number the clusters of several years. A lot is of one year, and a sampled mill of all."""
    lots, mills, by_mill = [], [], samples.sampled[rows].any()
    for row in rows.tolist():
        size, own = samples.sizes[row], samples.lots[row]
        lots.append(samples.starts[row] + (np.arange(size) if own is None else own))
        mills.append(samples.mills.get(samples.keys[row], np.full(size, -1)))
    found = clusters.outermost(np.concatenate(mills), np.concatenate(lots)) if by_mill else None
    return np.concatenate(lots) if found is None else found
