"""Seals: digests of the files, alerts and people's decisions that each transaction added.

Each seal covers the one before it, and a run's digest covers the last seal made before the run.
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
    """The digest of a subject's rows from one id to another."""

    subject: str
    first_id: int
    last_id: int
    digest: str
    id: int = 0


def last_ids(db: sa.Connection) -> dict[str, int]:
    """The last id of each subject, or 0."""
    return {name: n or 0 for name, n in zip(_SUBJECTS, db.execute(_LAST_IDS).one(), strict=True)}


def add(db: sa.Connection, since: dict[str, int]) -> None:
    """Seal the rows after these ids. A subject that is not among them is sealed from its start."""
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
    """The digest of what is stored under these ids now."""
    rows = [list(_rows(db, ids, first, last)) for ids in _SUBJECTS.get(subject, ())]
    return digest(previous and previous.digest, subject, first, last, rows)


def unsealed(db: sa.Connection) -> Iterator[tuple[str, int]]:
    """The subject and id of each row that no seal covers, which drm-monitor thus did not add."""
    seals = listed(db)
    for subject, columns in _SUBJECTS.items():
        # Ids start at 1, so a later seal cannot vouch for a row that is put before the first.
        spans = sorted((max(s.first_id, 1), s.last_id) for s in seals if s.subject == subject)
        stored = {n for ids in columns for n in db.scalars(sa.select(ids).distinct())}
        yield from ((subject, n) for n in sorted(stored, key=str) if not _is_within(n, spans))


def _is_within(row_id: object, spans: list[tuple[int, int]]) -> bool:
    """Whether an id lies in one of these sorted spans. An altered one may be no number."""
    if not isinstance(row_id, int):
        return False
    after = bisect_right(spans, row_id, key=lambda span: span[0])
    return after > 0 and row_id <= spans[after - 1][1]


def _rows(db: sa.Connection, ids: sa.Column[Any], first: int, last: int) -> Iterator[Any]:
    """Yield each row's cells that are not null, so that a column added later changes no seal."""
    query = sa.select(ids.table).where(ids.between(first, last)).order_by(*ids.table.primary_key)
    names = ids.table.c.keys()
    for row in db.execute(query):
        yield {name: cell for name, cell in zip(names, row, strict=True) if cell is not None}
