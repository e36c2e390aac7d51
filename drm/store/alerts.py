"""Alerts, and all that happened to them: deliveries, acknowledgements and silences."""

from collections.abc import Iterable
from datetime import UTC, datetime

import sqlalchemy as sa

from drm.domain.rows import Row
from drm.domain.runs import Alert
from drm.store import tables as t
from drm.store.database import Connection, append, rows
from drm.store.records import insert, select


def add(db: Connection, alerts: list[Alert]) -> list[Alert]:
    return insert(db, t.alerts, alerts)


def listed(db: Connection) -> list[Alert]:
    query = sa.select(t.alerts, t.runs.c.finished.label("raised")).join(t.runs)
    return select(db, Alert, query.order_by(t.alerts.c.id))


def add_deliveries(
    db: Connection,
    alerts: Iterable[Alert],
    destination: str,
    status: str,
    reason: str | None = None,
) -> None:
    event = {"destination": destination, "status": status, "reason": reason}
    event_now = event | {"happened": datetime.now(UTC)}
    append(db, t.deliveries, [event_now | {"alert_id": alert.id} for alert in alerts])


def deliveries(db: Connection) -> list[Row]:
    return _in_order(db, t.deliveries)


def acknowledge(db: Connection, alert_ids: Iterable[int], who: str, reason: str | None) -> None:
    event = {"acknowledged": datetime.now(UTC), "who": who, "reason": reason}
    append(db, t.acknowledgements, [event | {"alert_id": alert_id} for alert_id in alert_ids])


def acknowledgements(db: Connection) -> list[Row]:
    return _in_order(db, t.acknowledgements)


def silence(db: Connection, silence: Row) -> None:
    append(db, t.silences, [silence | {"silenced": datetime.now(UTC)}])


def silences(db: Connection) -> list[Row]:
    return _in_order(db, t.silences)


def _in_order(db: Connection, table: sa.Table) -> list[Row]:
    return rows(db, sa.select(table).order_by(table.c.id))
