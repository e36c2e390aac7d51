"""Store and read runs, their fits, and the fits' results. Several runs may share a fit."""

import json
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from functools import cache
from typing import Any, TypeVar

import sqlalchemy as sa

from drm.domain.inputs import Cutoff
from drm.domain.keys import SCOPES, sortable
from drm.domain.records import RECORD_TYPES, FitRecord, OfSeries, Records
from drm.domain.rows import Columns, field_names, records_of
from drm.domain.runs import Run
from drm.store import parts, times
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.old_formats import records as old
from drm.store.old_formats.runs import with_old_behaviour
from drm.store.records import append, insert, last_id, select

R = TypeVar("R", bound=OfSeries)

_COMPLETED = t.runs.c.status == "completed"
_TABLES = {record_type: t.metadata.tables[name] for name, record_type in RECORD_TYPES.items()}
# A run stores these columns only if they differ from the previous run's. Otherwise it stores the
# empty value given here, and `<column>_of` names the run that has the value.
SHARED: dict[str, Any] = {"settings": {}, "notices": ()}


def _select_runs() -> sa.Select[Any]:
    """Build the SELECT for runs, complete with their settings and notices.

    A run whose settings or notices are unchanged only names the earlier run that stores them, so
    the query joins that run.
    """
    own = set(field_names(Run)) - SHARED.keys()
    query = sa.select(*(c for c in t.runs.c if c.name in own))
    for name in SHARED:
        source = t.runs.alias(f"with_{name}")
        is_source = source.c.id == sa.func.coalesce(t.runs.c[f"{name}_of"], t.runs.c.id)
        query = query.add_columns(source.c[name]).outerjoin_from(t.runs, source, is_source)
    return query


_RUNS = _select_runs()


def add(db: Connection, run: Run, fit_ids: Iterable[int] = ()) -> Run:
    """Store a run with the ids of its fits, and return it with its own id."""
    previous = newest(db, completed=False)
    row = {name: getattr(run, name, None) for name in t.runs.c.keys()}  # noqa: SIM118
    row["last_seal_id"] = last_id(db, t.seals)
    for name, empty in SHARED.items():
        # Compared as text, since the order of settings matters and 1 is not 1.0.
        if previous and repr(getattr(previous, name)) == repr(row[name]):
            source_id = db.scalar(sa.select(t.runs.c[f"{name}_of"]).filter_by(id=previous.id))
            row |= {name: empty, f"{name}_of": source_id or previous.id}
    append(db, t.runs, [row])
    run = replace(run, id=last_id(db, t.runs))
    append(db, t.run_fits, [{"run_id": run.id, "fit_id": fit_id} for fit_id in fit_ids])
    return run


def add_fit(db: Connection, fit: FitRecord, results: Records) -> FitRecord:
    """Store a fit with its results, and return it with its id."""
    of_pool = sa.select(t.fits.c.id).filter_by(**fit.pool._asdict())
    earlier = db.scalar(of_pool.order_by(t.fits.c.id.desc()).limit(1))
    [fit] = insert(db, t.fits, [fit])
    for name, records in results.by_table().items():
        parts.add(db, t.metadata.tables[name], records, fit.id, earlier or 0)
    return fit


def find_fit(db: Connection, inputs_digest: str) -> FitRecord | None:
    """Find the newest fit of exactly these data, settings and code."""
    query = sa.select(t.fits).where(t.fits.c.inputs_digest == inputs_digest)
    return next(iter(select(db, FitRecord, query.order_by(t.fits.c.id.desc()).limit(1))), None)


def listed(db: Connection) -> list[Run]:
    """Return all runs, oldest first."""
    return _read_runs(db, _RUNS.order_by(t.runs.c.id))


def numbered(db: Connection, run_id: int) -> Run | None:
    """Return the run with this id, if there is one."""
    return _last(db, t.runs.c.id == run_id)


def newest(db: Connection, *, completed: bool = True, by: datetime | None = None) -> Run | None:
    """Return the newest run, or None if there is none.

    With `by`, only runs that had finished by that time are considered. Failed runs are skipped
    unless `completed` is False.
    """
    conditions = [_COMPLETED] if completed else []
    if by:
        conditions.append(t.runs.c.id <= last_id_by(db, by))
    return _last(db, *conditions)


def last_id_by(db: Connection, moment: datetime) -> int:
    """Return the id of the last run that had finished by a moment, or 0."""
    return times.last_id_by(db, t.runs.c.finished, moment)


def cutoff_at(db: Connection, moment: datetime) -> Cutoff:
    """Return the last file and the last retraction that were stored by a moment."""
    file_id = times.last_id_by(db, t.files.c.received, moment)
    retraction_id = times.last_id_by(db, t.retractions.c.retracted, moment)
    # What a run had seen was stored before it, even if it bears a later time.
    run = newest(db, completed=False, by=moment)
    seen = run.cutoff if run else Cutoff(0, 0)
    return Cutoff(max(file_id, seen.last_file_id), max(retraction_id, seen.last_retraction_id))


def with_new_results(db: Connection) -> list[int]:
    """Return the ids of the completed runs that did not repeat an earlier run, oldest first."""
    query = sa.select(t.runs.c.id).where(_COMPLETED, t.runs.c.repeats.is_(None))
    return list(db.scalars(query.order_by(t.runs.c.id)))


def last_named(db: Connection) -> int:
    """Return the highest run id that any table refers to, even if that run was deleted."""
    ids = t.runs.c.id, t.run_fits.c.run_id, t.alerts.c.run_id, t.USES[t.findings].c.run_id
    return max(db.scalar(sa.select(sa.func.max(column))) or 0 for column in ids)


def last_seal_ids(db: Connection) -> dict[int, int]:
    """Return {run id: id of the last seal that the run's digest covers}, oldest run first.

    The seal's id is 0 for a run whose digest covers no seal.
    """
    query = sa.select(t.runs.c.id, t.runs.c.last_seal_id).order_by(t.runs.c.id)
    return {run_id: seal_id or 0 for run_id, seal_id in db.execute(query)}


def fits(db: Connection, run_id: int) -> list[FitRecord]:
    """Return the fits of a run, sorted by product, property and scope."""
    query = sa.select(t.fits).join(t.run_fits).where(t.run_fits.c.run_id == run_id)
    return in_order(select(db, FitRecord, query))


def in_order(unsorted: Iterable[FitRecord]) -> list[FitRecord]:
    """Sort fits by product, property and scope."""
    return sorted(
        unsorted, key=lambda fit: sortable((fit.product, fit.property, SCOPES.index(fit.scope)))
    )


def last_evaluated(db: Connection, pool: FitRecord, run_id: int) -> FitRecord | None:
    """Find the pool's last successful fit in the runs before `run_id`."""
    query = sa.select(t.fits).filter_by(status="evaluated", **pool.pool._asdict())
    query = query.join(t.run_fits).where(t.run_fits.c.run_id < run_id)
    query = query.order_by(t.run_fits.c.run_id.desc()).limit(1)
    return next(iter(select(db, FitRecord, query)), None)


def settings_backwards(db: Connection, run_id: int) -> list[tuple[dict[str, Any], int]]:
    """Return the settings and last file id of each completed run, from `run_id` back to the first.

    Runs with equal settings share one dictionary, so do not change it.
    """
    text = sa.cast(_RUNS.selected_columns.settings, sa.Text)
    query = _RUNS.with_only_columns(text, t.runs.c.last_file_id).where(_COMPLETED)
    rows = db.execute(query.where(t.runs.c.id <= run_id).order_by(t.runs.c.id.desc()))
    parsed = cache(json.loads)
    return [(parsed(settings), last_file_id) for settings, last_file_id in rows]


def fit_ids(db: Connection) -> dict[int, frozenset[int]]:
    """Map the id of each completed run, oldest first, to the ids of its fits."""
    completed = db.scalars(sa.select(t.runs.c.id).where(_COMPLETED).order_by(t.runs.c.id))
    by_run: dict[int, set[int]] = {run_id: set() for run_id in completed}
    for run_id, fit_id in db.execute(sa.select(t.run_fits)):
        by_run[run_id].add(fit_id)
    return {run_id: frozenset(ids) for run_id, ids in by_run.items()}


def records(db: Connection, record_type: type[R], of_fits: Iterable[FitRecord]) -> list[R]:
    """Read one type of result of these fits, in the order in which the records were added."""
    results = []
    for fit in of_fits:
        stored = old.completed(fit.digest_version, parts.read(db, _TABLES[record_type], fit.id))
        results += records_of(record_type, stored, unit=fit.unit, **fit.pool._asdict())
    return results


def all_records(db: Connection, of_fits: list[FitRecord]) -> Records:
    """Read all results of these fits."""
    by_table: dict[str, Any] = {
        name: records(db, record_type, of_fits) for name, record_type in RECORD_TYPES.items()
    }
    return Records(**by_table)


def result_columns(db: Connection, fit: FitRecord) -> dict[str, Columns]:
    """Read a fit's results as the columns of each table, which is faster than making records."""
    return {table.name: parts.read(db, table, fit.id) for table in _TABLES.values()}


def _last(db: Connection, *conditions: sa.ColumnElement[bool]) -> Run | None:
    query = _RUNS.where(*conditions).order_by(t.runs.c.id.desc())
    return next(iter(_read_runs(db, query.limit(1))), None)


def _read_runs(db: Connection, query: sa.Select[Any]) -> list[Run]:
    return [with_old_behaviour(run) for run in select(db, Run, query)]
