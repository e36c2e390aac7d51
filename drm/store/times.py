"""Keep the stored times in order, even if the computer's clock is wrong.

The option `--as-of` assumes that a record with a later time was stored later. So while the clock
shows a time before the last stored time, new records are given the last stored time instead. The
exception is a stored time from a clock that was wrongly set to a future year. Using that time would
misdate every new record for years, so it is disregarded.
"""

from bisect import bisect_right
from collections.abc import Iterable
from datetime import datetime, timedelta

import sqlalchemy as sa

from drm.domain import clock
from drm.store import tables as t

# A wrong year that is noticed within a month is at least this far ahead.
_FAR_AHEAD = timedelta(days=330)
# Computers that share a database may differ by this much without a warning.
_TOLERATED_SKEW = timedelta(minutes=5)
_TICK = timedelta(microseconds=1)

# The time of each kind of record that is not a run, by the subject of its seals.
_SEALED_TIMES = {
    "file": t.files.c.received,
    "retraction": t.retractions.c.retracted,
    "resolution": t.resolutions.c.resolved,
    "delivery": t.deliveries.c.happened,
    "acknowledgement": t.acknowledgements.c.acknowledged,
    "silence": t.silences.c.silenced,
}
_LAST_RUN = sa.select(*t.runs.c["finished", "last_seal_id"]).order_by(t.runs.c.id.desc()).limit(1)
_LAST_SEAL = (
    sa.select(*t.seals.c["id", "subject", "last_id"])
    .where(sa.or_(*(t.seals.c.subject == subject for subject in _SEALED_TIMES)))
    .order_by(t.seals.c.id.desc())
    .limit(1)
)


def in_order(times: Iterable[datetime]) -> list[datetime]:
    """Correct the times of consecutive records, so that none is earlier than the one before it.

    Normally, a time that is earlier than the previous one is raised to equal it. But if the
    previous times came from a clock that was briefly set far into the future, those times are the
    wrong ones, and are lowered to equal the time that follows them.
    """
    ordered: list[datetime] = []
    for time in times:
        first_later = bisect_right(ordered, time)
        later = ordered[first_later:]
        if later and first_later > 0 and _is_excursion(later, time):
            ordered[first_later:] = [time] * len(later)
        ordered.append(max(time, ordered[-1]) if ordered else time)
    return ordered


def last_id_by(db: sa.Connection, column: sa.Column[datetime], moment: datetime) -> int:
    """Return the id of the last row that a table had at a given moment, or 0 if it had none.

    `column` is the table's column that says when each row was added.
    """
    rows = db.execute(sa.select(column.table.c.id, column).order_by(column.table.c.id)).all()
    start = _first_time(db)
    ordered = in_order([*start, *(time for _, time in rows)])[len(start) :]
    count = bisect_right(ordered, moment)
    return int(rows[count - 1].id) if count else 0


def earliest_allowed(db: sa.Connection) -> datetime | None:
    """Return the earliest time that new records may have, or None to use the clock as is.

    A time is returned only if the clock shows a time before that of the records already stored.
    """
    now = clock.system_time()
    last_run, since_run = _last_times(db)
    if all(time < now for time in (*last_run, *since_run)):
        return None
    run_times = db.scalars(sa.select(t.runs.c.finished).order_by(t.runs.c.id)).all()
    corrected = in_order([*_first_time(db), *run_times, *since_run, now])[-1]
    return corrected + _TICK if corrected > now else None


def clock_warning(db: sa.Connection) -> str | None:
    """Return a warning if the clock shows a time well before the last stored time, or else None."""
    now, (last_run, since_run) = clock.system_time(), _last_times(db)
    latest = max([now, *last_run, *since_run])
    if latest - now <= _TOLERATED_SKEW:
        return None
    conflict = (
        f"This computer's clock says {now:%Y-%m-%d %H:%M} UTC, but the database has a record of "
        f"{latest:%Y-%m-%d %H:%M} UTC."
    )
    if earliest := earliest_allowed(db):
        return (
            f"{conflict} Check the clock. To keep the history in order, new records are dated "
            f"{earliest:%Y-%m-%d %H:%M} UTC until the clock passes that time."
        )
    return (
        f"{conflict} The clock seems to have been far ahead then, so new records follow it as it "
        "is now. Check that it is right."
    )


def _is_excursion(later: list[datetime], time: datetime) -> bool:
    """Return whether the times `later` seem to come from a clock briefly set far into the future.

    That is so if they all lie about a year or more after `time`, and the first and the last of them
    are less than about a year apart.
    """
    return later[0] - time > _FAR_AHEAD and later[-1] - later[0] < _FAR_AHEAD


def _first_time(db: sa.Connection) -> list[datetime]:
    """Return the time of the first stored file or run as a list of one, or [] if there is none."""
    firsts = (
        db.scalar(sa.select(column).where(column.table.c.id == 1))
        for column in (t.files.c.received, t.runs.c.finished)
    )
    return sorted(filter(None, firsts))[:1]


def _last_times(db: sa.Connection) -> tuple[list[datetime], list[datetime]]:
    """Return the time of the last run, and the time of the last other record stored after that run.

    Each is a list of one time, or an empty list if there is no such record.
    """
    run, seal = db.execute(_LAST_RUN).first(), db.execute(_LAST_SEAL).first()
    last_run = [run.finished] if run else []
    if seal is None or (run and seal.id <= (run.last_seal_id or 0)):
        return last_run, []
    column = _SEALED_TIMES[seal.subject]
    return last_run, list(db.scalars(sa.select(column).where(column.table.c.id == seal.last_id)))
