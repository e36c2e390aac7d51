"""Seals: digests of the files, alerts and people's decisions that each transaction added.

A seal covers one kind of record, its "subject", such as "file" or "alert". Each seal's digest
includes that of the seal before it, and a run's digest includes the last seal made before the run.
"""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from drm.domain.rows import digest
from drm.store import tables as t
from drm.store.records import insert, select

# For each subject, the columns that say which of its ids a row belongs to.
_SUBJECTS = {
    "file": (t.files.c.id, t.batches.c.file_id, t.copies.c.file_id, t.replacements.c.file_id),
    "retraction": (t.retractions.c.id,),
    "resolution": (t.resolutions.c.id,),
    "alert": (t.alerts.c.id,),
    "delivery": (t.deliveries.c.id,),
    "acknowledgement": (t.acknowledgements.c.id,),
    "silence": (t.silences.c.id,),
}
_LAST_IDS = sa.select(
    *(sa.select(sa.func.max(ids)).scalar_subquery() for ids, *_ in _SUBJECTS.values())
)


@dataclass(frozen=True)
class Seal:
    """The digest of the records of one kind, `subject`, whose ids are `first_id` to `last_id`."""

    subject: str
    first_id: int
    last_id: int
    digest: str
    id: int = 0


def last_ids(db: sa.Connection) -> dict[str, int]:
    """Return the highest id of each kind of sealed record, such as "file"; 0 if there are none."""
    return {name: n or 0 for name, n in zip(_SUBJECTS, db.execute(_LAST_IDS).one(), strict=True)}


def add(db: sa.Connection, since: dict[str, int]) -> None:
    """Store a seal for each kind of record that has gained rows.

    `since` maps each kind to its highest id before the transaction, as `last_ids` returns it. For a
    kind that is not in `since`, all of its rows are sealed.
    """
    for subject, last in last_ids(db).items():
        if (first := since.get(subject, 0) + 1) <= last:
            sealed = computed(db, subject, first, last, newest(db))
            insert(db, t.seals, [Seal(subject, first, last, sealed)])


def newest(db: sa.Connection) -> Seal | None:
    query = sa.select(t.seals).order_by(t.seals.c.id.desc()).limit(1)
    return next(iter(select(db, Seal, query)), None)


def listed(db: sa.Connection) -> list[Seal]:
    return select(db, Seal, sa.select(t.seals).order_by(t.seals.c.id))


def computed(db: sa.Connection, subject: str, first: int, last: int, previous: Seal | None) -> str:
    """Compute a seal's digest from the rows that are stored now.

    It covers the records of the kind `subject` with ids from `first` to `last`, and the digest of
    the `previous` seal.
    """
    rows = [list(_rows(db, ids, first, last)) for ids in _SUBJECTS.get(subject, ())]
    return digest(previous and previous.digest, subject, first, last, rows)


def unsealed(db: sa.Connection) -> Iterator[tuple[str, int]]:
    """Yield the kind and id of each record that no seal covers.

    drm-monitor seals all that it adds to these tables, so something else must have added such a
    record.
    """
    seals = listed(db)
    for subject, columns in _SUBJECTS.items():
        # Ids start at 1, so a later seal cannot vouch for a row that is put before the first.
        spans = sorted((max(s.first_id, 1), s.last_id) for s in seals if s.subject == subject)
        stored = {n for ids in columns for n in db.scalars(sa.select(ids).distinct())}
        yield from ((subject, n) for n in sorted(stored, key=str) if not _is_within(n, spans))


def _is_within(row_id: object, spans: list[tuple[int, int]]) -> bool:
    """Return whether an id lies in any of these sorted (first, last) ranges.

    An id that was tampered with may not be an integer, and then lies in none.
    """
    if not isinstance(row_id, int):
        return False
    after = bisect_right(spans, row_id, key=lambda span: span[0])
    return after > 0 and row_id <= spans[after - 1][1]


def _rows(db: sa.Connection, ids: sa.Column[Any], first: int, last: int) -> Iterator[Any]:
    """Yield each row whose id is from `first` to `last`, as a dict of its non-null values.

    Nulls are left out so that adding a column to the table later changes no seal.
    """
    query = sa.select(ids.table).where(ids.between(first, last)).order_by(*ids.table.primary_key)
    names = ids.table.c.keys()
    for row in db.execute(query):
        yield {name: cell for name, cell in zip(names, row, strict=True) if cell is not None}
