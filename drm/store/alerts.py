"""Alerts, and all that happened to them: deliveries, acknowledgements and silences."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Literal

import sqlalchemy as sa

from drm.domain import clock
from drm.domain.runs import Alert
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import insert, select

Status = Literal["queued", "delivered", "failed", "dropped"]


@dataclass(frozen=True)
class DeliveryEvent:
    """One step in an alert's delivery: it was queued, delivered, failed or dropped.

    An event with a `recipient` records an attempt to reach one mailbox or channel. One without
    gives the state of the whole destination.
    """

    alert_id: int
    destination: str
    status: Status
    reason: str | None
    recipient: str | None
    route: str | None = None
    address: str | None = None  # the recipient in a readable form, without secrets
    happened: datetime = field(default_factory=clock.now)
    id: int = 0


@dataclass(frozen=True)
class Acknowledgement:
    """The record that a person has seen an alert."""

    alert_id: int
    who: str
    reason: str | None
    acknowledged: datetime = field(default_factory=clock.now)
    id: int = 0


@dataclass(frozen=True, kw_only=True)
class Silence:
    """A request to delay the alerts of matching series until after the day `until`."""

    product: str | None
    property: str | None
    scope: str | None
    region: str | None
    mill: str | None
    until: date
    who: str
    reason: str | None
    silenced: datetime = field(default_factory=clock.now)
    id: int = 0


def add(db: Connection, alerts: list[Alert]) -> list[Alert]:
    return insert(db, t.alerts, alerts)


def listed(db: Connection) -> list[Alert]:
    query = sa.select(t.alerts, t.runs.c.finished.label("raised")).join(t.runs)
    return select(db, Alert, query.order_by(t.alerts.c.id))


def add_deliveries(
    db: Connection,
    alerts: Iterable[Alert],
    destination: str,
    status: Status,
    reason: str | None = None,
    *,
    route: str | None = None,
    recipient: str | None = None,
    address: str | None = None,
) -> None:
    details = destination, status, reason, recipient, route, address
    events = [DeliveryEvent(alert.id, *details) for alert in alerts]
    insert(db, t.deliveries, events)


def deliveries(db: Connection) -> list[DeliveryEvent]:
    """Return the delivery events that concern a destination as a whole, oldest first.

    The attempts to reach its individual recipients are left out.
    """
    query = _in_order(t.deliveries).where(t.deliveries.c.recipient.is_(None))
    return select(db, DeliveryEvent, query)


def attempts(db: Connection) -> list[DeliveryEvent]:
    """Return the attempts to deliver alerts to individual recipients, oldest first.

    The first database format did not record recipients. So for an alert without such attempts, its
    successful deliveries to destinations are returned instead. The SQL view `v_deliveries` shows
    the same events.
    """
    event, other = t.deliveries.c, t.deliveries.alias().c
    has_attempts = sa.exists().where(other.alert_id == event.alert_id, other.recipient.is_not(None))
    is_shown = event.recipient.is_not(None) | ((event.status == "delivered") & ~has_attempts)
    query = _in_order(t.deliveries).where(is_shown)
    return select(db, DeliveryEvent, query)


def received_by(db: Connection, recipient: str) -> set[int]:
    """The ids of the alerts that were delivered to a recipient."""
    query = sa.select(t.deliveries.c.alert_id).filter_by(recipient=recipient, status="delivered")
    return set(db.scalars(query))


def acknowledge(db: Connection, alert_ids: Iterable[int], who: str, reason: str | None) -> None:
    records = [Acknowledgement(alert_id, who, reason) for alert_id in alert_ids]
    insert(db, t.acknowledgements, records)


def acknowledgements(db: Connection) -> list[Acknowledgement]:
    return select(db, Acknowledgement, _in_order(t.acknowledgements))


def add_silence(db: Connection, silence: Silence) -> None:
    insert(db, t.silences, [silence])


def silences(db: Connection) -> list[Silence]:
    return select(db, Silence, _in_order(t.silences))


def _in_order(table: sa.Table) -> sa.Select:
    return sa.select(table).order_by(table.c.id)
