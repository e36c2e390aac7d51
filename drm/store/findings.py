"""The findings of runs, and the resolutions that end failures."""

from collections.abc import Iterable

import sqlalchemy as sa

from drm.domain.runs import FindingRecord, Resolution, Run
from drm.store import tables as t
from drm.store.database import Connection, last_id
from drm.store.records import insert, insert_parts, parts_query, select


def add(db: Connection, run: Run, findings: Iterable[FindingRecord]) -> None:
    if run.repeats is None:
        insert_parts(db, t.findings, findings, run_id=run.id)


def of_run(db: Connection, run: Run) -> list[FindingRecord]:
    """A run's findings, worst first. The runs of the first release stored none."""
    return select(db, FindingRecord, parts_query(t.findings, run.repeats or run.id))


def resolve(db: Connection, resolutions: Iterable[Resolution]) -> list[Resolution]:
    return insert(db, t.resolutions, resolutions)


def last_resolution_id(db: Connection) -> int | None:
    return last_id(db, t.resolutions) or None


def resolutions(db: Connection, last: int | None) -> list[Resolution]:
    """The resolutions up to the one with this id, oldest first."""
    query = sa.select(t.resolutions).where(t.resolutions.c.id <= (last or 0))
    return select(db, Resolution, query.order_by(t.resolutions.c.id))
