"""Retests: the boards that followed each resolved failure, judged by themselves."""

from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from drm.domain.keys import PlaceYear
from drm.domain.records import RetestRecord
from drm.domain.runs import Resolution
from drm.domain.statistic import statistic_of
from drm.model.arrays import Ints
from drm.model.requalification import Retest, RetestBoards, SequentialTest
from drm.monitor.analysis.loading import LoadedPool
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.refit import MODEL_ERRORS, Fields, Refit, reason_for

# These bound the work that an old resolution adds to every later fit of its pool.
_YEARS_RETESTED = 2  # the first samples with boards since the fix; later ones have their own checks
_MOST_COMPANIONS = 4  # samples to pool with; more add little precision
_MOST_COMPANION_BOARDS = 1000  # from each


class _LaterBoards(NamedTuple):
    """The boards that a retest judges, in the order in which they were tested."""

    boards: RetestBoards
    days: Ints  # the date of each board's test, or else of its file's arrival, as an ordinal
    look_sizes: list[int]  # the number of boards after each date or undated file


def retests(fitted: Refit) -> list[RetestRecord]:
    """Compute a record for each resolved failure of a pool, and each standard at its level."""
    return [
        record
        for (failed, _), resolution in fitted.pool.resolved_failures.items()
        for record in _retests_of(fitted, failed, resolution)
    ]


def _retests_of(fitted: Refit, failed: PlaceYear, resolution: Resolution) -> Iterator[RetestRecord]:
    pool = fitted.pool
    later = _later_boards(fitted, failed, resolution)
    companions = [_thinned(_boards(fitted, key)) for key in _companions(fitted, failed)]
    requirements = dict.fromkeys(
        (plain(standard.minimum), standard.confidence)
        for standard in pool.standards
        if standard.level == resolution.level and standard.covers(failed.year)
    )
    for minimum, confidence in requirements:
        test = SequentialTest(
            level=resolution.level,
            minimum=minimum,
            confidence=confidence,
            method=pool.model.method,
            companions=companions,
            fit_options={
                "basis": pool.model.basis,
                "sampling": pool.sampling,
                "edition": pool.edition,
            },
        )
        fields = fitted.sample(failed) | statistic_of(resolution.level).fields
        fields |= {
            "n": len(later.days),
            "under": later.boards.count_under(minimum),
            "minimum": minimum,
            "confidence": confidence,
            "method": pool.model.method,
            "resolution_id": resolution.id,
            "fixed_on": resolution.fixed_on and resolution.fixed_on.isoformat(),
        }
        yield RetestRecord(**fields | _outcome(fitted, test, later))


def _outcome(fitted: Refit, test: SequentialTest, later: _LaterBoards) -> Fields:
    """Run the test, and return the fields of its record that hold the result."""
    if fitted.fit is None:
        return {"reason": fitted.reason}
    try:
        retest: Retest = test.run(later.boards, later.look_sizes)
    except MODEL_ERRORS as error:  # the pool's other results are still valid
        return {"reason": reason_for(error, fitted.pool)}
    fields: Fields = {"verdict": "inconclusive", "specimens_needed": retest.needed}
    if check := retest.check:
        names = ("verdict", "estimate", "lower", "upper", "confidence", "effective_size", "reason")
        fields |= {name: plain(getattr(check, name)) for name in names} | {"notes": check.notes}
    if retest.passed_at:
        fields["passed_on"] = date.fromordinal(later.days[retest.passed_at - 1]).isoformat()
    return fields


def _later_boards(loaded: LoadedPool, failed: PlaceYear, resolution: Resolution) -> _LaterBoards:
    """Return the boards to retest after a failure was resolved.

    If the date of a fix was recorded, they are the series' boards since that date. Otherwise they
    are the boards that the failed sample has gained since the resolution.
    """
    samples, occasions = [], []
    for key in loaded.values:
        is_same_series = key._replace(year=failed.year) == failed and key.year >= failed.year
        if key == failed or (resolution.fixed_on and is_same_series):
            rows, when = _later_rows(loaded, key, resolution)
            if len(rows):
                samples.append(_boards(loaded, key).take(rows))
                occasions.append(when)
        if len(samples) == _YEARS_RETESTED:
            break
    if not samples:
        return _LaterBoards(_boards(loaded, failed).take(slice(0)), np.empty(0, int), [])

    when = np.concatenate(occasions)
    order = np.lexsort((when[:, 1], when[:, 0]))
    counts = np.unique(when, axis=0, return_counts=True)[1]
    return _LaterBoards(_joined(samples).take(order), when[order, 0], np.cumsum(counts).tolist())


def _later_rows(loaded: LoadedPool, key: PlaceYear, resolution: Resolution) -> tuple[Ints, Ints]:
    """Return the positions of a sample's boards that belong in the retest, and when each came.

    The second array has a row (day, file id) for each such board. The day is an ordinal: the test
    date, or else the day on which its file arrived. The file id is 0 for a board that has a date.
    """
    fixed_on, counts, occasions = resolution.fixed_on, [], []
    for batch in loaded.pool.samples[key]:
        arrival = loaded.arrivals[batch.id]
        days = loaded.days.get(batch.id, np.zeros(batch.n, int))
        is_dated = days > 0
        arrived_later = arrival.file_id > (resolution.last_file_id or 0)
        if fixed_on:
            undated_count = arrived_later and key.year >= fixed_on.year
            counts.append(np.where(is_dated, days >= fixed_on.toordinal(), undated_count))
        else:
            counts.append(np.full(batch.n, arrived_later))
        days = np.where(is_dated, days, arrival.day.toordinal())
        occasions.append(np.c_[days, np.where(is_dated, 0, arrival.file_id)])
    rows = np.flatnonzero(np.concatenate(counts))
    return rows, np.concatenate(occasions)[rows]


def _companions(loaded: LoadedPool, failed: PlaceYear) -> list[PlaceYear]:
    """Choose the other samples that the retest's boards are fitted together with.

    Earlier years of the same place are preferred to other places. No sample is from a later year
    than the failure, so that a requalification rests on data that no longer changes.
    """
    candidates = [key for key in loaded.values if key.year <= failed.year and key != failed]
    candidates.sort(key=lambda key: (key._replace(year=failed.year) != failed, -key.year))
    return candidates[:_MOST_COMPANIONS]


def _boards(loaded: LoadedPool, key: PlaceYear) -> RetestBoards:
    return RetestBoards(
        loaded.values[key], loaded.survived.get(key), loaded.lots.get(key), loaded.mills.get(key)
    )


def _thinned(boards: RetestBoards) -> RetestBoards:
    """Return at most `_MOST_COMPANION_BOARDS` of the boards, taken at even intervals."""
    step = -(-len(boards.values) // _MOST_COMPANION_BOARDS)
    return boards.take(slice(None, None, step))


def _joined(samples: list[RetestBoards]) -> RetestBoards:
    """Concatenate samples. An array that only some of them have is filled in for the others."""

    def joined(name: str, filler: object) -> Any:
        columns = [getattr(sample, name) for sample in samples]
        if all(column is None for column in columns):
            return None
        return np.concatenate(
            [
                np.full(len(sample.values), filler) if column is None else column
                for sample, column in zip(samples, columns, strict=True)
            ]
        )

    return RetestBoards(
        joined("values", np.nan), joined("survived", False), joined("lots", -1), joined("mills", -1)
    )
