"""Runs, the fits that they share, and their results."""

from collections.abc import Iterable, Mapping
from datetime import datetime

import sqlalchemy as sa

from drm.findings.results import KINDS, SCOPES, Results, Row, sortable
from drm.store import tables as t
from drm.store.database import Connection, append, rows

_COMPLETED = t.runs.c.status == "completed"


def add(db: Connection, run: Row, fit_ids: Iterable[int] = ()) -> Row:
    [run] = append(db, t.runs, [run])
    append(db, t.run_fits, [{"run_id": run["id"], "fit_id": fit_id} for fit_id in fit_ids])
    return run


def add_fit(db: Connection, fit: Row, results: Mapping[str, list[Row]]) -> Row:
    [fit] = append(db, t.fits, [fit])
    for kind in KINDS:
        numbered = enumerate(results[kind])
        of_fit = [row | {"fit_id": fit["id"], "position": n} for n, row in numbered]
        append(db, t.metadata.tables[kind], of_fit)
    return fit


def find_fit(db: Connection, inputs_digest: str) -> Row | None:
    """The newest fit of exactly these inputs."""
    query = sa.select(t.fits).where(t.fits.c.inputs_digest == inputs_digest)
    return _first(db, query.order_by(t.fits.c.id.desc()))


def listed(db: Connection) -> list[Row]:
    return rows(db, sa.select(t.runs).order_by(t.runs.c.id))


def numbered(db: Connection, run_id: int) -> Row | None:
    return _first(db, sa.select(t.runs).where(t.runs.c.id == run_id))


def newest(db: Connection, *, completed: bool = True, by: datetime | None = None) -> Row | None:
    query = sa.select(t.runs).order_by(t.runs.c.id.desc())
    if completed:
        query = query.where(_COMPLETED)
    return _first(db, query.where(t.runs.c.finished <= by) if by else query)


def fits(db: Connection, run_id: int) -> list[Row]:
    """The fits of a run, in the order of the listings."""
    found = rows(db, sa.select(t.fits).join(t.run_fits).where(t.run_fits.c.run_id == run_id))
    return sorted(
        found, key=lambda f: sortable((f["product"], f["property"], SCOPES.index(f["scope"])))
    )


def all_fits(db: Connection) -> list[Row]:
    return rows(db, sa.select(t.fits))


def fit_ids(db: Connection) -> dict[int, frozenset[int]]:
    """The ids of the fits of every completed run, oldest run first."""
    completed = db.scalars(sa.select(t.runs.c.id).where(_COMPLETED).order_by(t.runs.c.id))
    found: dict[int, set[int]] = {run_id: set() for run_id in completed}
    for run_id, fit_id in db.execute(sa.select(t.run_fits)):
        found[run_id].add(fit_id)
    return {run_id: frozenset(ids) for run_id, ids in found.items()}


def fit_rows(db: Connection, kind: str, fit_id: int) -> list[Row]:
    """A fit's rows of one kind, as they were given to `add_fit`."""
    table = t.metadata.tables[kind]
    query = sa.select(*(column for column in table.c if not column.primary_key))
    return rows(db, query.where(table.c.fit_id == fit_id).order_by(table.c.position))


def result_rows(db: Connection, kind: str, run_id: int, of_fits: Iterable[Row]) -> list[Row]:
    """The rows of one kind, each with its run and its pool."""
    found = []
    for fit in of_fits:
        pool = {name: fit[name] for name in ("product", "property", "scope", "unit")}
        found += [pool | row | {"run": run_id} for row in fit_rows(db, kind, fit["id"])]
    return found


def results(db: Connection, run: Row) -> Results:
    pools = fits(db, run["id"])
    return Results(run, pools, **{kind: result_rows(db, kind, run["id"], pools) for kind in KINDS})


def _first(db: Connection, query: sa.Select) -> Row | None:
    return next(iter(rows(db, query.limit(1))), None)
