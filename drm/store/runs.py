"""Runs, the fits that they share, and their results."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, TypeVar

import sqlalchemy as sa

from drm.domain.keys import SCOPES, sortable
from drm.domain.records import RECORD_TYPES, FitRecord, OfSeries, Records
from drm.domain.runs import Run
from drm.store import tables as t
from drm.store.database import Connection, append
from drm.store.records import insert, insert_parts, parts_query, select

R = TypeVar("R", bound=OfSeries)

_COMPLETED = t.runs.c.status == "completed"
_TABLES = {record_type: t.metadata.tables[name] for name, record_type in RECORD_TYPES.items()}


def add(db: Connection, run: Run, fit_ids: Iterable[int] = ()) -> Run:
    [run] = insert(db, t.runs, [run])
    append(db, t.run_fits, [{"run_id": run.id, "fit_id": fit_id} for fit_id in fit_ids])
    return run


def add_fit(db: Connection, fit: FitRecord, results: Records) -> FitRecord:
    [fit] = insert(db, t.fits, [fit])
    for name, records in results.by_table().items():
        insert_parts(db, t.metadata.tables[name], records, fit_id=fit.id)
    return fit


def find_fit(db: Connection, inputs_digest: str) -> FitRecord | None:
    """The newest fit of exactly these inputs."""
    query = sa.select(t.fits).where(t.fits.c.inputs_digest == inputs_digest)
    return next(iter(select(db, FitRecord, query.order_by(t.fits.c.id.desc()).limit(1))), None)


def listed(db: Connection) -> list[Run]:
    return select(db, Run, sa.select(t.runs).order_by(t.runs.c.id))


def numbered(db: Connection, run_id: int) -> Run | None:
    return _last(db, t.runs.c.id == run_id)


def newest(db: Connection, *, completed: bool = True, by: datetime | None = None) -> Run | None:
    """The last run, of those that completed or of all, which had finished by a moment."""
    return _last(
        db, _COMPLETED if completed else sa.true(), t.runs.c.finished <= by if by else sa.true()
    )


def fits(db: Connection, run_id: int) -> list[FitRecord]:
    """The fits of a run, in the order of the listings."""
    query = sa.select(t.fits).join(t.run_fits).where(t.run_fits.c.run_id == run_id)
    return in_order(select(db, FitRecord, query))


def in_order(some: Iterable[FitRecord]) -> list[FitRecord]:
    return sorted(some, key=lambda f: sortable((f.product, f.property, SCOPES.index(f.scope))))


def last_evaluated(db: Connection, pool: FitRecord, run_id: int) -> FitRecord | None:
    """The pool's fit in the last run before this one that evaluated it."""
    query = sa.select(t.fits).filter_by(status="evaluated", **pool.pool._asdict())
    query = query.join(t.run_fits).where(t.run_fits.c.run_id < run_id)
    query = query.order_by(t.run_fits.c.run_id.desc()).limit(1)
    return next(iter(select(db, FitRecord, query)), None)


def settings_backwards(db: Connection, run_id: int) -> list[tuple[dict[str, Any], int]]:
    """The settings and the last file of each completed run, from this one back to the first."""
    query = sa.select(t.runs.c.settings, t.runs.c.last_file_id).where(_COMPLETED)
    rows = db.execute(query.where(t.runs.c.id <= run_id).order_by(t.runs.c.id.desc()))
    return [(row.settings, row.last_file_id) for row in rows]


def all_fits(db: Connection) -> list[FitRecord]:
    return select(db, FitRecord, sa.select(t.fits))


def fit_ids(db: Connection) -> dict[int, frozenset[int]]:
    """The ids of the fits of every completed run, oldest run first."""
    completed = db.scalars(sa.select(t.runs.c.id).where(_COMPLETED).order_by(t.runs.c.id))
    found: dict[int, set[int]] = {run_id: set() for run_id in completed}
    for run_id, fit_id in db.execute(sa.select(t.run_fits)):
        found[run_id].add(fit_id)
    return {run_id: frozenset(ids) for run_id, ids in found.items()}


def records(db: Connection, record_type: type[R], of_fits: Iterable[FitRecord]) -> list[R]:
    """The fits' records of one type, in the order in which they were added."""
    found = []
    for fit in of_fits:
        query = parts_query(_TABLES[record_type], fit.id)
        found += select(db, record_type, query, unit=fit.unit, **fit.pool._asdict())
    return found


def all_records(db: Connection, of_fits: list[FitRecord]) -> Records:
    found: dict[str, Any] = {
        name: records(db, record_type, of_fits) for name, record_type in RECORD_TYPES.items()
    }
    return Records(**found)


def _last(db: Connection, *conditions: sa.ColumnElement[bool]) -> Run | None:
    query = sa.select(t.runs).where(*conditions).order_by(t.runs.c.id.desc())
    return next(iter(select(db, Run, query.limit(1))), None)
