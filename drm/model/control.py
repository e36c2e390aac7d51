"""CUSUM control charts, which detect that a series' newest boards are weaker than its earlier ones.

The earlier boards are the chart's "reference". Each point of a chart is a batch of boards, and its
"score" is how far their mean rank lies from the reference's, in standard errors. A small shortfall,
the "allowance", is ignored. The chart adds up the shortfalls beyond it, and signals while that sum
is above a limit. docs/control.md explains the method.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from drm.model.arrays import Floats, Ints
from drm.model.control_limits import PoolVariation, Variation, control_limit
from drm.model.control_reference import ChartBoards, Reference
from drm.model.editions import EDITIONS, LATEST, Edition

FEWEST_POINTS, FEWEST_BOARDS = 4, 30  # the least that a chart's reference needs
RECENT_DAYS = 365  # after this long a signal ends, and the lower level becomes the reference

_REFERENCE_YEARS, _REFERENCE_BOARDS = 3, 300  # a reference goes back until it has both
_SMALLEST_POINT = 10  # batches are merged until a point has this many boards
_LEAST_VARIANCE = 0.1  # of a score, so that one broken board among survivors is no signal
_RECOVERY_EVIDENCE = 4.0  # the log likelihood ratio that ends a signal, at 12 points a year
_FURTHER_FALL_EVIDENCE = 3.0  # in standard errors; high, since every split of a fall is tried
_SUSPICIOUS_SUM = 1.5  # above this a fall may have begun, so later references omit its points

# The next are in standard deviations of one board. 0.1 of that is about 3% of its strength.
_LEAST_ERROR = 0.15  # of a point, since the boards of even a huge batch share some causes
_ALLOWANCE = 0.4  # the shortfall that is ignored: half of a fall of about 20%
_ALLOWED_YEAR_SDS = 2.5  # or this many standard deviations between sound years, if that is more

_RISK = 0.035  # of a false alarm in a year; the approximations are cautious, and about 2% result

# In standard errors of a point.
_LEAST_ALLOWANCE = 0.75  # a smaller one needs so high a limit that large falls are found late
_LEAST_LIMIT = 1.0  # Siegmund's approximation is poor below it

# Editions without `charts_large_drops` always use _LEAST_ALLOWANCE, and these two constants.
_FIXED_YEAR_SD = 0.05  # in standard deviations of one board
_FIXED_RISK = 0.02


@dataclass(frozen=True)
class Drop:
    """A fall in strength that a control chart is still signalling at its newest point."""

    first_point: int  # where the fall most likely began
    signal_point: int  # where the sum passed the limit, or where a later, further fall began
    percent: float | None  # how much weaker the boards are at their present level
    lots: list[int]  # the three weakest, weakest first


@dataclass
class _Signal:
    """The state of a chart while it signals."""

    point: int  # where the sum passed the limit
    fallen: slice  # the points of the fall, up to the last that showed no sign of recovery
    recovery: float = 0.0  # a cumulative sum of the evidence that the fall is over


def points_of_batches(sizes: Sequence[int], years: Sequence[int]) -> Ints:
    """Return, for each batch, the index of the chart point that it belongs to.

    A batch that is too small to be a point is merged with the next batches of the same year.
    """
    points, point, point_size, last_year = [], -1, 0, None
    for size, year in zip(sizes, years, strict=True):
        if point_size >= _SMALLEST_POINT or year != last_year:
            point, point_size = point + 1, 0
        points.append(point)
        point_size, last_year = point_size + size, year
    return np.array(points)


def charts(pool: Sequence[ChartBoards], edition: Edition = EDITIONS[LATEST]) -> list["Cusum"]:
    """Compute the chart of each series of a pool. A point's score never depends on later boards."""
    cusums = [Cusum(boards, edition) for boards in pool]
    for year in sorted({year for chart in cusums for year in chart.years.tolist()}):
        references = {
            chart: reference
            for chart in cusums
            if year in chart.years and (reference := chart.reference_for(year))
        }
        variation = PoolVariation(list(references.values()))
        for position, (chart, reference) in enumerate(references.items()):
            chart.add_year(year, reference, variation, position)
    return cusums


class Cusum:
    """One series' chart, with an entry for each point in `scores`, `sums`, `limits` and `signals`.

    Scores, sums and limits are NaN while the series has too little history.
    """

    def __init__(self, boards: ChartBoards, edition: Edition) -> None:
        self.boards, self.sizes = boards, np.bincount(boards.points)
        self.edges = np.append(0, np.cumsum(self.sizes))  # each point's first board, and the end
        self.years = boards.years[self.edges[:-1]]
        self.days = boards.days[self.edges[1:] - 1]  # of each point's last board
        self.scores, self.sums, self.limits = np.full((3, len(self.sizes)), np.nan)
        self.signals = np.zeros(len(self.sizes), bool)
        self._edition = edition
        self._excluded = np.zeros(len(self.sizes), bool)  # from every later reference
        self._reference: Reference | None = None
        self._sum = 0.0
        self._rising_from = 0  # the first point since the sum was last 0
        self._signal: _Signal | None = None

    def reference_for(self, year: int) -> Reference | None:
        """Return the reference for a year: the earlier boards that its boards are compared with.

        The reference comes from the most recent earlier years, leaving out the points at which
        strength had fallen. If too few boards remain, the chart's current reference is returned
        unchanged, or None if the chart has no reference yet.
        """
        usable = (self.years < year) & ~self._excluded
        if self._sum > _SUSPICIOUS_SUM:
            usable[self._rising_from :] = False
        for count, first_year in enumerate(np.unique(self.years[usable])[::-1], 1):
            latest = usable & (self.years >= first_year)
            if count >= _REFERENCE_YEARS and self.sizes[latest].sum() >= _REFERENCE_BOARDS:
                usable = latest
                break
        boards = self.boards.take(np.repeat(usable, self.sizes))
        return _reference_if_enough(boards) or self._reference

    def add_year(self, year: int, reference: Reference, pool: PoolVariation, position: int) -> None:
        """Add one year's points to the chart: score each against `reference`, and update the sum.

        `position` is the index of this series among the references that `pool` was built from.
        """
        self._reference = reference
        start, stop = np.searchsorted(self.years, [year, year + 1]).tolist()
        point = start
        while point < stop:
            variation = pool.of_series(position, self._reference)
            point = self._add_points(range(point, stop), start, self._reference, variation)
            if point < stop:
                self._end_old_signal(point)

    def drop(self) -> Drop | None:
        """Return the fall in strength that the chart signals at its last point, or None."""
        if self._signal is None or self._reference is None:
            return None
        # Someone may have resolved this fall, so a further fall counts as a new signal.
        fallen = self._signal.fallen
        if self._edition.charts_large_drops:
            present_from = further_signal = self._last_step_down(fallen)
        else:
            present_from, further_signal = fallen.start, self._signal_within(fallen)
        signal_point = max(self._signal.point, further_signal)
        # Boards that were weak enough to signal stay part of the fall, so that they get traced.
        first_point = fallen.start if present_from > self._signal.point else present_from
        boards = self._boards_of(present_from, fallen.stop)
        lots, lot_indices = np.unique(boards.lots, return_inverse=True)
        lot_sums = np.bincount(lot_indices, self._reference.scores(boards))
        lot_scores = (lot_sums / np.bincount(lot_indices)).round(9)  # ties sort alike everywhere
        weakest = [int(lots[index]) for index in np.argsort(lot_scores, kind="stable")]
        percent = self._reference.percent_weaker(boards)
        return Drop(first_point, signal_point, percent, [lot for lot in weakest if lot >= 0][:3])

    def _add_points(
        self, points: range, year_start: int, reference: Reference, variation: Variation
    ) -> int:
        """Score these points and add them to the sum. Return the index of the first one not added.

        The method stops early at a point where the current signal has lasted a year, so that the
        caller can end that signal.
        """
        boards = self._boards_of(points.start, points.stop)
        sizes = self.sizes[points]
        means = np.bincount(boards.points - points.start, reference.scores(boards)) / sizes
        edges = self.edges[points] - self.edges[points.start]
        is_proof_loaded = np.logical_or.reduceat(boards.survived, edges)
        loads = np.where(is_proof_loaded, np.maximum.reduceat(boards.values, edges), np.inf)
        variances, skewness = reference.score_moments(loads)
        score_sds = np.sqrt(np.maximum(variances, _LEAST_VARIANCE))
        # A point that is larger than usual counts as a usual one: its boards may share one cause.
        counted_sizes = np.minimum(sizes, reference.point_size)
        errors = np.maximum(np.sqrt(variation.inflation / counted_sizes), _LEAST_ERROR)
        self.scores[points] = _unskewed(means / errors / score_sds, 1.5 * skewness * errors)

        allowances, offsets = self._tuning(reference, variation, errors, score_sds)
        per_year = max(reference.points_per_year, FEWEST_POINTS)
        risk = _RISK if self._edition.charts_large_drops else _FIXED_RISK
        for point, allowance, offset in zip(points, allowances, offsets, strict=True):
            if self._signal_is_old(point):
                return point
            if point - year_start > 1.25 * per_year:  # the mill now tests more often
                per_year *= 4
            limit = control_limit(risk, per_year, allowance, offset, variation.degrees_of_freedom)
            self.limits[point] = max(limit, _LEAST_LIMIT)
            self._update_sum(point, allowance, per_year)
        return points.stop

    def _tuning(
        self, reference: Reference, variation: Variation, errors: Floats, score_sds: Floats
    ) -> tuple[list[float], list[float]]:
        """Return two lists with an entry for each point: its allowance, and its offset.

        The allowance is the small shortfall in a point's score that the chart ignores. The offset
        says how far a normal year's mean tends to lie from the reference's mean, as a standard
        deviation. Both are in standard errors of the point, and are rounded so that the control
        limits computed from them can be cached.
        """
        reference_variance = variation.inflation / reference.n
        if self._edition.charts_large_drops:
            # Under a proof load only the boards that break show a fall, so it moves a score less.
            per_board_sd = score_sds / errors
            allowance = max(_ALLOWANCE, _ALLOWED_YEAR_SDS * variation.year_sd)
            allowances = np.maximum(allowance * per_board_sd, _LEAST_ALLOWANCE)
            year_variance = variation.year_sd**2 * (1 + 1 / len(reference.year_sizes))
            offsets = np.sqrt(reference_variance / errors**2 + year_variance * per_board_sd**2)
        else:
            allowances = np.full(len(errors), _LEAST_ALLOWANCE)
            offsets = np.maximum.accumulate(
                math.sqrt(reference_variance + _FIXED_YEAR_SD**2) / errors
            )
        return allowances.round(2).tolist(), offsets.round(2).tolist()

    def _update_sum(self, point: int, allowance: float, per_year: int) -> None:
        """Add a scored point to the sum, and start or end a signal."""
        shortfall, limit = -self.scores[point], self.limits[point]
        if self._signal is None:
            if self._sum == 0:
                self._rising_from = point
            self._sum = max(0.0, self._sum + shortfall - allowance)
            if self._sum > limit:
                self._signal = _Signal(point, fallen=self._fallen_points(point, point))
        else:
            # A second sum tests "as before" against "still fallen", from halfway between them.
            gain = self._half_fall(self._signal) - shortfall
            self._signal.recovery = max(0.0, self._signal.recovery + gain)
            if self._signal.recovery == 0:
                self._signal.fallen = self._fallen_points(self._signal.point, point)
        if signal := self._signal:
            needed = (_RECOVERY_EVIDENCE + math.log(per_year / 12)) / (2 * self._half_fall(signal))
            if signal.recovery < needed:
                self._sum, self.signals[point] = limit + needed - signal.recovery, True
                self._excluded[signal.fallen.start : point + 1] = True
            else:
                self._sum, self._signal = 0.0, None
        self.sums[point] = self._sum

    def _half_fall(self, signal: _Signal) -> float:
        """Return half the size of a signalled fall in strength, in standard errors.

        A point that falls short of the reference by less than this amount is evidence of recovery.
        The result is kept between 0.5 and 1.25, so that a single good point cannot end the signal.
        """
        return min(max(-self.scores[signal.fallen].mean() / 2, 0.5), 1.25)

    def _fallen_points(self, signal_point: int, last: int) -> slice:
        """Return the slice of points that make up a fall in strength, ending with point `last`.

        The slice starts at the point where strength most likely fell, assuming that it fell in one
        step. The start is never later than `signal_point`, where the chart began to signal.
        """
        totals = np.cumsum(self.scores[self._rising_from : last + 1][::-1])
        evidence = (totals / np.sqrt(np.arange(1, len(totals) + 1)))[::-1]
        first = int(evidence[: signal_point - self._rising_from + 1].argmin())
        return slice(self._rising_from + first, last + 1)

    def _signal_is_old(self, point: int) -> bool:
        if self._signal is None or not self._edition.charts_large_drops:
            return False
        return bool(self.days[point] - self.days[self._signal.point] >= RECENT_DAYS)

    def _end_old_signal(self, point: int) -> None:
        """End a signal that has lasted a year, and accept the lower strength as the new normal.

        The weaker boards before `point` become the chart's reference. If the series has since
        fallen further, that further fall is signalled instead. If the weaker boards are too few for
        a reference, the old reference stays, and the chart can signal again.
        """
        assert self._signal is not None
        start, last_step = self._signal.fallen.start, self._last_step_down(self._signal.fallen)
        fell_further = last_step > self._signal.point
        stop = last_step if fell_further else point
        if reference := _reference_if_enough(self._boards_of(start, stop)):
            self._reference = reference
            self._excluded[:start], self._excluded[start:stop] = True, False
        if fell_further:
            self._signal = _Signal(stop, fallen=slice(stop, point))
            self._rising_from = stop
        else:
            self._sum, self._signal = 0.0, None

    def _last_step_down(self, fallen: slice) -> int:
        """Return the point at which a fall in strength last became clearly deeper.

        `fallen` is the slice of points that make up the fall. If the fall never deepened, the first
        of those points is returned.
        """
        scores = self.scores[fallen]
        if len(scores) < 2:
            return int(fallen.start)
        n_before = np.arange(1, len(scores))
        n_after = len(scores) - n_before
        sums = np.cumsum(scores)
        steps = sums[:-1] / n_before - (sums[-1] - sums[:-1]) / n_after
        evidence = steps / np.sqrt(1 / n_before + 1 / n_after)
        best = int(evidence.argmax())
        if evidence[best] < _FURTHER_FALL_EVIDENCE or steps[best] < _LEAST_ALLOWANCE:
            return int(fallen.start)
        return self._last_step_down(slice(fallen.start + best + 1, fallen.stop))

    def _signal_within(self, fallen: slice) -> int:
        """Look for a second fall in strength within a first, and return the point that signals it.

        The points in `fallen` are given a control chart of their own. Returns 0 if that chart does
        not signal.
        """
        boards = self._boards_of(fallen.start, fallen.stop)
        [chart] = charts([replace(boards, points=boards.points - fallen.start)], self._edition)
        return fallen.start + drop.signal_point if (drop := chart.drop()) else 0

    def _boards_of(self, start: int, stop: int) -> ChartBoards:
        return self.boards.take(slice(self.edges[start], self.edges[stop]))


def _reference_if_enough(boards: ChartBoards) -> Reference | None:
    """Return a chart's reference built from these boards, or None if they are too few.

    There must be enough boards and points to show how much batches vary.
    """
    n, points = len(boards.values), np.count_nonzero(np.diff(boards.points)) + 1
    # Fewer points will do if they are large, since their lots then show the variation.
    if n < FEWEST_BOARDS or (points < FEWEST_POINTS and n < 4 * FEWEST_BOARDS):
        return None
    reference = Reference(boards)
    return reference if reference.degrees_of_freedom >= 2 else None


def _unskewed(scores: Floats, skewness: Floats) -> Floats:
    """Make skewed scores nearly normal, by Wilson and Hilferty's cube root.

    Scores are skewed when a proof load breaks only a few boards of a point.
    """
    skewness = np.clip(skewness, -2, -1e-3)
    return 6 / skewness * (np.cbrt(np.maximum(1 + skewness * scores / 2, 0)) - 1) + skewness / 6
