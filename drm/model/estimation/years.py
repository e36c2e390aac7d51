"""Join a small sample with earlier years of its series, the "window", to show its lower tail.

One year's lumber may be stronger than another's throughout, so each year is rescaled to match the
newest. The scale is set by a year's "location": the mean log strength of its weakest three
quarters. If proof loading broke less than three quarters of some year's specimens, that smaller
share is used for all the years. (docs/method.md calls the location the year's level.)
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

LOCATION_SHARE = 0.75  # the weakest share of a year's specimens, which give its location
_MIN_BREAKS = 3  # fewer give no usable location


def full_window_size(level: float) -> int:
    """Return the number of specimens at which a window for this quantile stops adding years."""
    return round(WINDOW_TAIL_COUNT / level)


def _has_location(pool: FittedPool, rows: Ints, level: float) -> Bools:
    """Return a mask of the samples that can be rescaled to match another year's strength.

    Rescaling uses the mean log of a sample's weaker values. So all of its values must be positive,
    and at least twice as many specimens must have broken as are expected under the quantile at
    `level`.
    """
    needed = np.maximum(2 * level * pool.samples.sizes[rows] - 1e-9, _MIN_BREAKS)
    return (_count_uncensored(pool, rows) >= needed) & (pool.samples.minima[rows] > 0)


def choose_years(
    pool: FittedPool, rows: Ints, level: float, includes_checked_year: bool
) -> Ints | str:
    """Choose the years of a window, and return the indices of their samples.

    If no window can be formed, it returns the name of the note that says why, as a string.

    `rows` are the candidate samples, newest first. How many are taken depends on their sizes, and
    not on their values. If `includes_checked_year`, the first is the sample being checked. It is
    False when planning next year's sample size, since that sample does not exist yet.
    """
    sizes, usable = pool.samples.sizes, _has_location(pool, rows, level)
    if level > WINDOW_MAX_QUANTILE:
        return "no_window_level"
    if includes_checked_year and sizes[rows[0]] >= full_window_size(level):
        return "no_window_large"
    if includes_checked_year and len(rows) < 2:
        return "no_window_first"
    if not usable[0] or usable.sum() < 1 + includes_checked_year:
        return "no_window_breaks" if pool.samples.minima[rows].min() > 0 else "no_window_values"
    rows = rows[usable]
    return rows[sizes[rows].cumsum() - sizes[rows] < full_window_size(level)]


def _count_uncensored(pool: FittedPool, rows: Ints) -> Ints:
    """Count each sample's values under its proof level or, with no survivors, under its maximum."""
    return pool.for_ranking.count_under(rows, pool.for_ranking.maxima[rows])


class Years:
    """The samples of one window, newest first, with the factors that rescale them to the newest.

    `shifts` holds the logarithm of each sample's factor. `weights` holds each sample's share of all
    the specimens in the window.
    """

    def __init__(self, pool: FittedPool, rows: Ints, share: float = LOCATION_SHARE) -> None:
        self.pool, self.rows, self.sizes = pool, rows, pool.samples.sizes[rows]
        self.weights: Floats = self.sizes / self.sizes.sum()
        self._share = min(share, float((_count_uncensored(pool, rows) / self.sizes).min()))
        ranks = np.ceil(self._share * self.sizes - 1e-9).astype(np.intp)
        self._cuts = np.log(pool.for_ranking.order_statistic(rows, ranks))
        scores = [
            self._scores(pool.for_ranking.values[r], self._cuts[k]) for k, r in enumerate(rows)
        ]
        locations = self._cuts + [year_scores.mean() for year_scores in scores]
        self.shifts: Floats = locations[0] - locations

    def _scores(self, values: Floats, cuts: Floats) -> Floats:
        """Return each specimen's contribution to the mean log strength of its year's weaker part.

        That mean is what the years are rescaled by. `cuts` is the log strength at which the weaker
        part ends. A contribution is measured from there, and is 0 for any stronger specimen.
        """
        return np.minimum(np.log(values) - cuts, 0) / self._share

    def scatter(self, min_correlation: float) -> tuple[float, float, float]:
        """Return three numbers from which the standard error of a year's location is computed.

        A year's location is the mean log strength of its weaker specimens. The numbers are the
        variance of one specimen's contribution to that mean, the correlation of the contributions
        within lots (at least `min_correlation`), and the degrees of freedom.
        """
        samples, rows, n = self.pool.for_ranking, self.rows, self.sizes
        squares = samples.lot_squares(
            rows, lambda stack: self._scores(stack.values, stack.repeat(self._cuts[stack.part]))
        )
        counts, lot_sizes = samples.lot_counts[rows], samples.lot_sizes[rows]
        correlation, degrees_of_freedom = min_correlation, float(n.sum() - len(n))
        if (has_several_lots := np.isfinite(counts) & (counts > 1)).any():
            # Taking out a year's mean leaves this share of what its lots add to the lot totals.
            retained = 1 - lot_sizes / n
            excess = (squares.by_lot / retained - squares.by_specimen)[has_several_lots].sum()
            estimate = excess / max(
                (squares.by_specimen * (lot_sizes - 1))[has_several_lots].sum(), 1e-300
            )
            correlation = float(np.clip(estimate, min_correlation, 1))
            degrees_of_freedom = max(float((n / lot_sizes - 1)[has_several_lots].sum()), 1)
        denominator = (n - 1 - (lot_sizes - 1) * correlation).sum()
        return float(squares.by_specimen.sum() / denominator), correlation, degrees_of_freedom

    def tail_excess(self, level: float) -> float:
        """Return a z-score for how much weaker the newest year's lower tail is than earlier years'.

        The years are first rescaled to the newest. A threshold is set at the earlier years'
        quantile at twice `level`. The z-score compares the newest year's mean shortfall under that
        threshold with the earlier years' mean shortfall.
        """
        newest, earlier = self.scaled[0], np.concatenate(self.scaled[1:])
        cut = np.quantile(earlier, min(2 * level, self._share))
        new, old = np.maximum(cut - newest, 0), np.maximum(cut - earlier, 0)
        return float((new.mean() - old.mean()) / (old.std() * np.sqrt(1 / len(new) + 1 / len(old))))

    @cached_property
    def scaled(self) -> list[Floats]:
        """Each year's recorded values, multiplied by the factor that matches it to the newest."""
        values = self.pool.recorded.values
        return [
            values[row] * np.exp(shift) for row, shift in zip(self.rows, self.shifts, strict=True)
        ]


class JoinedYears(Samples):
    """Samples that are each made by concatenating the years of one window.

    Every window gives two samples. With w windows, sample i holds window i's values rescaled to its
    newest year's strength, and sample w + i holds the same values as they were recorded.
    """

    def __init__(self, windows: Sequence[Years]) -> None:
        self._pool, recorded = windows[0].pool, windows[0].pool.recorded
        self._newest = [int(years.rows[0]) for years in windows] * 2
        values = [np.concatenate(years.scaled) for years in windows]
        values += [
            np.concatenate([recorded.values[row] for row in years.rows]) for years in windows
        ]
        lots = [_joined_clusters(recorded, years.rows) for years in windows]
        survived = [
            np.concatenate([recorded.survivors(row) for row in years.rows]) for years in windows
        ]
        super().__init__(
            dict(enumerate(values)),
            dict(enumerate(lots * 2)),
            dict(enumerate(survived * 2)),
            edition=recorded.edition.number,
        )
        self.sampled = recorded.sampled[self._newest]

    def lot_effect(self, row: int) -> LotEffect:
        """Return how alike the specimens of a lot or sampled mill are, as the original pool shows.

        Whether lots or mills are meant depends on the newest year of the window.
        """
        return self._pool.for_ranking.lot_effect(self._newest[row])


def _joined_clusters(samples: Samples, rows: Ints) -> Ints:
    """Return cluster codes for several years joined.

    A lot belongs to one year, whereas a sampled mill is one cluster in all the years.
    """
    lots, mills, by_mill = [], [], samples.sampled[rows].any()
    for row in rows.tolist():
        size, lot_codes = samples.sizes[row], samples.lots[row]
        lots.append(samples.starts[row] + (np.arange(size) if lot_codes is None else lot_codes))
        mills.append(samples.mills.get(samples.keys[row], np.full(size, -1)))
    codes = clusters.cluster_codes(np.concatenate(mills), np.concatenate(lots)) if by_mill else None
    return np.concatenate(lots) if codes is None else codes
