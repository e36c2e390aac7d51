"""Storing the findings of runs, the statuses of their checks, and people's resolutions."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import sqlalchemy as sa

from drm.domain.rows import Columns, Row, as_row, records_of
from drm.domain.runs import FindingRecord, Resolution, Run
from drm.store import parts
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import append, last_id


class CheckStatus(NamedTuple):
    """The reason why one check's verdict does not count in a run.

    The check is identified by the id of its fit, and its position among that fit's checks.
    """

    fit_id: int
    position: int
    status: str


def add(
    db: Connection,
    run: Run,
    findings: Sequence[FindingRecord],
    statuses: Sequence[CheckStatus] = (),
) -> None:
    """Store a run's findings, and the reasons why any of its checks' verdicts do not count.

    Nothing is stored for a run that repeats an earlier run, since it shares that run's findings.
    """
    if run.repeats is None:
        earlier = db.scalar(sa.select(sa.func.max(t.USES[t.findings].c.run_id)))
        parts.add(db, t.findings, findings, run.id, earlier or 0)
        append(db, t.check_statuses, [{"run_id": run.id, **row._asdict()} for row in statuses])


def of_run(db: Connection, run: Run) -> list[FindingRecord]:
    """Return a run's stored findings, worst first."""
    return records_of(FindingRecord, parts.read(db, t.findings, run.repeats or run.id))


def statuses_of_run(db: Connection, run: Run) -> list[CheckStatus]:
    columns = t.check_statuses.c["fit_id", "position", "status"]
    query = sa.select(*columns).where(t.check_statuses.c.run_id == (run.repeats or run.id))
    return [CheckStatus(*row) for row in db.execute(query.order_by(*columns))]


def columns_of_run(db: Connection, run: Run) -> Columns:
    """Read a run's findings and check statuses as columns, from which its digest is computed."""
    findings = parts.read(db, t.findings, run.repeats or run.id)
    return _with_statuses(findings, statuses_of_run(db, run))


def as_columns(findings: Sequence[FindingRecord], statuses: Sequence[CheckStatus] = ()) -> Columns:
    """Return findings and check statuses that are not yet stored as columns, for a run's digest.

    `columns_of_run` returns the same columns once they are stored.
    """
    return _with_statuses(parts.as_columns(t.findings, findings), statuses)


def _with_statuses(findings: Columns, statuses: Sequence[CheckStatus]) -> Columns:
    return findings | {"check_statuses": sorted(statuses)} if statuses else findings


# The column `specimens` holds a failure's `boards_digest`, or any other finding's `cause`.


def resolve(db: Connection, resolutions: Iterable[Resolution]) -> None:
    rows = [as_row(resolution) for resolution in resolutions]
    for row in rows:
        boards_digest, cause = row.pop("boards_digest"), row.pop("cause")
        row["specimens"] = boards_digest or cause or ""
    append(db, t.resolutions, rows)


def last_resolution_id(db: Connection) -> int | None:
    return last_id(db, t.resolutions) or None


def resolution_rows(db: Connection, last: int | None) -> list[Row]:
    """Return the resolutions with ids up to `last`, oldest first, as raw rows of their table."""
    query = sa.select(t.resolutions).where(t.resolutions.c.id <= (last or 0))
    return [dict(row) for row in db.execute(query.order_by(t.resolutions.c.id)).mappings()]


def resolutions(db: Connection, last: int | None) -> list[Resolution]:
    """Return the resolutions up to the one with this id, oldest first."""
    records = []
    for row in resolution_rows(db, last):
        field = "cause" if row["kind"] else "boards_digest"
        row[field] = row.pop("specimens") or None
        records.append(Resolution(**row))
    return records


def last_test_dates(db: Connection, batch_ids: Iterable[int], today: str) -> dict[int, str]:
    """Return the newest test date, up to today, of each of these batches that has dates."""
    specimens, dates = t.specimens.c, dict[int, str]()
    query = sa.select(specimens.batch_id, sa.func.max(specimens.date)).group_by(specimens.batch_id)
    ids = sorted(batch_ids)
    for start in range(0, len(ids), 10_000):  # a statement takes a limited number of parameters
        in_chunk = specimens.batch_id.in_(ids[start : start + 10_000])
        dates |= {
            row[0]: row[1] for row in db.execute(query.where(in_chunk, specimens.date <= today))
        }
    return dates
