"""Control charts of a pool: each mill's latest batches, compared with its own earlier ones."""

from collections import Counter
from dataclasses import dataclass
from datetime import date

import numpy as np

from drm.domain.control import ControlChart, ControlPoint
from drm.domain.keys import Level
from drm.domain.records import ControlRecord
from drm.model import control, editions
from drm.model.arrays import Ints
from drm.model.control_reference import ChartBoards
from drm.monitor import digests
from drm.monitor.analysis.loading import BatchRows, LoadedPool
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Mill, Pool
from drm.monitor.analysis.weak_mills import minimums

FEWEST_BATCHES = 3  # dates or undated files in one year, for a series to have a chart

# This sentence is stored, and `drm verify` compares it, so it must not change.
_TOO_LITTLE_HISTORY = (
    f"Too little history to tell a drop. The chart needs {control.FEWEST_POINTS} points and "
    f"{control.FEWEST_BOARDS} boards from earlier years: add those years' files if you have them."
)


@dataclass(frozen=True)
class _Timeline:
    """A mill's boards in the order of their tests, grouped into the points of its chart."""

    mill: Mill
    boards: ChartBoards
    first_days: Ints  # of each point, as ordinals
    last_days: Ints
    file_ids: Ints  # the newest file of each point's first date
    digest: str


def charts(loaded: LoadedPool) -> list[ControlChart]:
    """Compute a pool's control charts with all their points.

    Of the pools of one product and property, only the one with the finest scope has charts.
    """
    pool, control_charts = loaded.pool, []
    for timeline, cusum in _cusums(loaded):
        record = _record(loaded, timeline, cusum)
        shown = {year: _shown_minimum(pool, year) for year in set(cusum.years.tolist())}
        level, minimum = shown[record.year]
        control_charts.append(
            ControlChart(
                series=record.series,
                unit=pool.unit,
                minimum=minimum,
                is_of_mean=level == "mean",
                points=[
                    _point(timeline, cusum, point, shown[year][1])
                    for point, year in enumerate(cusum.years)
                ],
                reason=record.reason,
            )
        )
    return control_charts


def controls(loaded: LoadedPool) -> list[ControlRecord]:
    """Return the state of each control chart at its last point, which is all that a run stores."""
    return [_record(loaded, timeline, cusum) for timeline, cusum in _cusums(loaded)]


def _cusums(loaded: LoadedPool) -> list[tuple[_Timeline, control.Cusum]]:
    if not loaded.pool.watches_mills or loaded.problem:
        return []
    timelines = [
        timeline
        for mill, parts in loaded.by_mill().items()
        if (timeline := _timeline(loaded, mill, parts))
    ]
    edition = editions.numbered(loaded.pool.edition)
    cusums = control.charts([timeline.boards for timeline in timelines], edition)
    return list(zip(timelines, cusums, strict=True))


def _timeline(loaded: LoadedPool, mill: Mill, parts: list[BatchRows]) -> _Timeline | None:
    """Order a mill's boards and group them into points. None if no year has enough batches."""
    # An occasion is a test date or, without dates, a file. It is (year, day, file id or 0).
    occasions: list[tuple[int, int, int]] = []
    board_occasions, file_ids = [], []
    keeps_arrival = editions.numbered(loaded.pool.edition).keeps_first_arrival
    for batch, _, _ in parts:
        arrival = loaded.arrivals[batch.id]
        if (days := loaded.days.get(batch.id)) is not None:
            days = np.where(days, days, days.max())  # a blank date is taken as the batch's latest
            days, indices = np.unique(days, return_inverse=True)
            of_batch = [(batch.year, day, 0) for day in days.tolist()]
        else:
            indices = np.zeros(batch.n, int)
            of_batch = [(batch.year, arrival.day.toordinal(), arrival.file_id)]
        board_occasions.append(indices + len(occasions))
        occasions += of_batch
        file_ids += [arrival.file_id if keeps_arrival else batch.file_id] * len(of_batch)
    if max(Counter(year for year, _, _ in set(occasions)).values()) < FEWEST_BATCHES:
        return None

    distinct, ranks = np.unique(occasions, axis=0, return_inverse=True)
    years, days, _ = distinct.T
    board_ranks = ranks.ravel()[np.concatenate(board_occasions)]
    points = control.points_of_batches(np.bincount(board_ranks).tolist(), years.tolist())
    test_days = np.array([_test_day(*occasion) for occasion in distinct.tolist()])
    boards = ChartBoards(
        *loaded.boards(parts), points[board_ranks], years[board_ranks], test_days[board_ranks]
    )
    newest_files = np.zeros(len(distinct), int)
    np.maximum.at(newest_files, ranks.ravel(), file_ids)
    first = np.flatnonzero(np.diff(points, prepend=-1))
    last = np.flatnonzero(np.diff(points, append=-1))
    return _Timeline(
        mill=mill,
        boards=boards.take(np.argsort(board_ranks, kind="stable")),
        first_days=days[first],
        last_days=days[last],
        file_ids=newest_files[first],
        digest=digests.of([part.batch.digest for part in parts], occasions),
    )


def _test_day(year: int, day: int, file_id: int) -> int:
    """Return the latest day, as an ordinal, on which a group of boards can have been tested.

    For dated boards, `file_id` is 0 and `day` is their test date, which is returned. For an undated
    file, `day` is the day on which the file arrived, and the result is no later than the end of
    `year`. Otherwise a file that arrives long after its year would make an old drop look recent.
    """
    return min(day, date(year, 12, 31).toordinal()) if file_id else day


def _record(loaded: LoadedPool, timeline: _Timeline, cusum: control.Cusum) -> ControlRecord:
    pool, drop = loaded.pool, cusum.drop()
    recent_until = None
    if drop and editions.numbered(pool.edition).charts_large_drops:
        recent_until = _iso_date(cusum.days[drop.signal_point] + control.RECENT_DAYS - 1)
    return ControlRecord(
        **pool.pool._asdict(),
        unit=pool.unit,
        region=timeline.mill[0],
        mill=timeline.mill[1],
        year=int(cusum.years[-1]),
        n=len(timeline.boards.values),
        points=len(cusum.sizes),
        digest=timeline.digest,
        reason=_TOO_LITTLE_HISTORY if np.isnan(cusum.scores[-1]) else None,
        since=_iso_date(timeline.first_days[drop.first_point]) if drop else None,
        percent=plain(drop.percent) if drop else None,
        lots=tuple(loaded.lot_names[lot] for lot in drop.lots) if drop else (),
        signal_file_id=int(timeline.file_ids[drop.signal_point]) if drop else None,
        recent_until=recent_until,
    )


def _iso_date(ordinal: int) -> str:
    return date.fromordinal(min(ordinal, date.max.toordinal())).isoformat()


def _point(
    timeline: _Timeline, cusum: control.Cusum, point: int, minimum: float | None
) -> ControlPoint:
    rows = slice(cusum.edges[point], cusum.edges[point + 1])
    values, survived = timeline.boards.values[rows], timeline.boards.survived[rows]
    return ControlPoint(
        date=date.fromordinal(timeline.last_days[point]),
        year=int(cusum.years[point]),
        n=len(values),
        minimum=minimum,
        under=None if minimum is None else int(np.sum((values < minimum) & ~survived)),
        least=plain(values.min()),
        score=plain(cusum.scores[point]),
        cusum=plain(cusum.sums[point]),
        limit=plain(cusum.limits[point]),
        signal=bool(cusum.signals[point]),
        values=tuple(values.tolist()),
        survived=tuple(survived.tolist()),
    )


def _shown_minimum(pool: Pool, year: int) -> tuple[Level | None, float | None]:
    """Return the level and the minimum to draw on a year's control chart, or (None, None).

    The lowest quantile that has a standard is chosen. If no quantile has one, the mean is.
    """
    by_level = minimums(pool, year)
    return next(
        ((level, by_level[level]) for level in pool.levels if level in by_level), (None, None)
    )
