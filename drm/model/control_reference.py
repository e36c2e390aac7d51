"""A control chart's reference: the earlier boards that new boards are compared with."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from drm.model.arrays import Bools, Floats, Ints

# Differences between lots miss what a whole batch shares, so they add few degrees of freedom.
_MOST_LOT_DEGREES = 6
# Coefficients of variation outside this range come from heavy rounding or from too few breaks.
_LEAST_SPREAD, _MOST_SPREAD = 0.05, 0.5


@dataclass(frozen=True)
class ChartBoards:
    """One series' boards in the order of their tests. Each array has an entry for each board."""

    values: Floats
    survived: Bools  # it withstood a proof load, so its value is only a lower bound
    lots: Ints  # negative for a board with no lot
    points: Ints  # the chart's point that it belongs to, counting up from 0
    years: Ints
    days: Ints  # the date of its test, as an ordinal

    def take(self, chosen: Bools | Ints | slice) -> "ChartBoards":
        """Return the boards that an index selects."""
        return ChartBoards(*(column[chosen] for column in vars(self).values()))


class Reference:
    """The distribution of a series' earlier boards, and how much their batches and years varied.

    Attributes
    ----------
    point_size, points_per_year
        The median number of boards in a point, and the most points that a year had.
    inflation
        The design effect: the variance of a point's mean, divided by the variance that it would
        have if the point's boards were independent.
    degrees_of_freedom
        The degrees of freedom with which `inflation` was estimated.
    year_means, year_sizes
        Each year's mean standardised score, and its number of boards.
    """

    def __init__(self, boards: ChartBoards) -> None:
        self.n = len(boards.values)
        self._distinct, ranks, self._cdf = _kaplan_meier(boards)
        # Scores by position: under the least value, on it, between it and the next, and so on.
        mid_cdf = np.convolve(self._cdf.repeat(2), [0.5, 0.5], "valid")
        self._position_scores = ndtri((self.n * mid_cdf + 0.5) / (self.n + 1))
        scores = self._scores_at(2 * ranks + 1, boards.survived)
        self._mean_score = scores.mean()
        scores = (scores - self._mean_score) / (scores.std() or 1)

        points: Ints = np.cumsum(np.sign(np.diff(boards.points, prepend=boards.points[0])))
        self.point_size = float(np.median(np.bincount(points)))
        year_starts = np.flatnonzero(np.diff(boards.years)) + 1
        self.points_per_year = max(
            int(of_year[-1] - of_year[0]) + 1 for of_year in np.split(points, year_starts)
        )
        self.year_sizes = np.diff(year_starts, prepend=0, append=self.n)
        self.year_means = np.add.reduceat(scores, np.append(0, year_starts)) / self.year_sizes

        # Daily points can share a lot, or a month's logs. Then single points understate the
        # variation, so it is also measured between months and between lots, and the most is used.
        points_per_month = max(1, round(self.points_per_year / 12))
        groupings = [points, points // points_per_month]
        self.degrees_of_freedom = int(points[-1]) // points_per_month
        if boards.lots.min() >= 0:
            groupings.append(np.unique(boards.lots, return_inverse=True)[1])
            self.degrees_of_freedom += min(int(groupings[-1].max()), _MOST_LOT_DEGREES)
        self.inflation = max(1.0, *(_mean_square_between(scores, groups) for groups in groupings))

    def scores(self, boards: ChartBoards) -> Floats:
        """Return each board's rank among the reference boards, converted to a normal score.

        A board that is weaker than the average reference board scores under 0.
        """
        n_below = np.searchsorted(self._distinct, boards.values)
        last = len(self._distinct) - 1
        is_tied = self._distinct[np.minimum(n_below, last)] == boards.values
        # The reference cannot rank a value above its highest proof load: treat it as a survivor.
        is_above_proof_load = (n_below > last) & (self._cdf[-1] < 1)
        censored = boards.survived | is_above_proof_load
        return self._scores_at(2 * n_below + is_tied, censored) - self._mean_score

    def score_moments(self, loads: Floats) -> tuple[Floats, Floats]:
        """Return the variance and the skewness of a board's score under each of these proof loads.

        Both are for a board of normal strength: one from the same distribution as the reference
        boards.
        """
        cut = self._position_scores[2 * np.searchsorted(self._distinct, loads, "right")]
        density, surviving = normal_density(cut), ndtr(-cut)
        variance = 1 - surviving - cut * density + density**2 / surviving
        third_moment = density**3 / surviving**2 - (cut**2 + 2) * density
        return variance, third_moment / variance**1.5

    def relative_spread(self) -> float:
        """Return the fraction by which a board's strength must change to move its score by 1.

        This is roughly the reference boards' coefficient of variation. It is estimated from their
        quartiles, or from lower quantiles if a proof load hides the upper quartile.
        """
        levels = np.array([1 / 3, 1]) * min(0.75, self._cdf[-1])
        low, high = self._quantiles(levels)
        if levels[0] == 0 or low <= 0:
            return _MOST_SPREAD
        spread = np.log(high / low) / (ndtri(levels[1]) - ndtri(levels[0]))
        return float(np.clip(spread, _LEAST_SPREAD, _MOST_SPREAD))

    def percent_weaker(self, boards: ChartBoards) -> float | None:
        """Return by how many percent these boards are weaker than the reference, on average.

        If a proof load hides the upper quantiles of either set of boards, only the quantiles known
        for both sets are averaged. Returns None if no quantile is known for both, or if the
        reference's mean is not positive.
        """
        distinct, _, cdf = _kaplan_meier(boards)
        levels = (np.arange(200) + 0.5) / 200 * min(cdf[-1], self._cdf[-1])
        new_mean = distinct[np.searchsorted(cdf[1:], levels)].mean()
        old_mean = self._quantiles(levels).mean()
        return float(100 * (1 - new_mean / old_mean)) if levels[0] > 0 and old_mean > 0 else None

    def _quantiles(self, levels: Floats) -> Floats:
        return self._distinct[np.searchsorted(self._cdf[1:], levels)]

    def _scores_at(self, positions: Ints, survived: Bools) -> Floats:
        scores = self._position_scores[positions]
        # A survivor gets the mean score of the boards that are stronger than its proof load.
        load_scores = self._position_scores[(positions[survived] + 1) // 2 * 2]
        scores[survived] = normal_density(load_scores) / ndtr(-load_scores)
        return scores


def normal_density(z: Floats) -> Floats:
    return np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi)


def _kaplan_meier(boards: ChartBoards) -> tuple[Floats, Ints, Floats]:
    """Return the distinct values, each board's index among them, and the Kaplan-Meier CDF.

    The CDF has one more entry than there are distinct values. Its first entry is 0, which is the
    CDF below the smallest value.
    """
    distinct, ranks, counts = np.unique(boards.values, return_inverse=True, return_counts=True)
    at_risk = np.cumsum(counts[::-1])[::-1]
    survival = np.cumprod(1 - np.bincount(ranks, ~boards.survived) / at_risk)
    return distinct, ranks, np.append(0, 1 - survival)


def _mean_square_between(scores: Floats, groups: Ints) -> float:
    """Return the ANOVA mean square between groups, for scores with mean 0 and variance 1."""
    sums, sizes = np.bincount(groups, scores), np.bincount(groups)
    return float(np.sum(sums**2 / sizes) / max(1, len(sizes) - 1))
