"""Delivering stored alerts: one message to each destination, until it has them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from drm.alerts.destinations import Destination, configured
from drm.alerts.detect import KINDS, run_failed
from drm.alerts.states import TrackedAlert, with_states
from drm.domain.runs import Alert, Run
from drm.domain.text import count, printable
from drm.settings import Settings
from drm.store import alerts as stored
from drm.store.database import Connection, Database

MOST_LINES = 100  # chat services turn down longer messages


@dataclass(frozen=True)
class Delivery:
    sent: list[str] = field(default_factory=list)  # a sentence for each message
    failures: list[str] = field(default_factory=list)


def queue(db: Connection, alerts: list[Alert], run: Run, settings: Settings) -> list[Alert]:
    """Store a run's alerts as owed to every destination, in the run's own transaction."""
    alerts = stored.add(db, [replace(alert, run_id=run.id) for alert in alerts])
    for destination in configured(settings) if alerts else []:
        stored.add_deliveries(db, alerts, destination.name, "queued")
    return alerts


def deliver(database: Database, settings: Settings) -> Delivery:
    delivery, destinations = Delivery(), configured(settings)
    with database.exclusive():
        with database.writing() as db:
            _redirect(db, destinations)
            waiting = _undelivered(db)
        if waiting and not destinations:
            delivery.failures.append(
                f"{count(len(waiting), 'alert')} could not be delivered: "
                "no destination is set any more. Set one, or use `drm alerts acknowledge`."
            )
        for number, destination in enumerate(destinations, 1):
            owed = [alert for alert in waiting if destination.name in alert.owed]
            if not owed:
                continue
            reason = send(destination, owed, settings)
            with database.writing() as db:
                status = "failed" if reason else "delivered"
                stored.add_deliveries(db, owed, destination.name, status, reason)
            what = f"{count(len(owed), 'alert')} to destination {number} ({destination.name})"
            if reason:
                delivery.failures.append(f"Could not send {what}: {reason}. The next run retries.")
            else:
                delivery.sent.append(f"Sent {what}.")
    return delivery


def send(destination: Destination, alerts: Sequence[Alert], settings: Settings) -> str | None:
    """Send the alerts as one message, worst first. Returns the reason for a failure."""
    alerts = sorted(alerts, key=lambda alert: KINDS.index(alert.kind))
    counts = Counter(alert.kind for alert in alerts)
    title = f"{settings.title or 'drm-monitor'}: " + ", ".join(
        f"{n} {kind}" for kind, n in counts.items()
    )
    lines = [
        printable(alert.message) + (f" [alert {alert.id}]" if alert.id else "")
        for alert in alerts[:MOST_LINES]
    ]
    if len(alerts) > MOST_LINES:
        lines.append(f"And {len(alerts) - MOST_LINES} more: `drm alerts` lists them all.")
    bad_news = set(counts) != {"resolved"}
    return destination.send(printable(title), "\n\n".join(lines), bad_news=bad_news)


def send_failure(reason: str, settings: Settings) -> None:
    """With no database to keep it, the alert of a failed run gets one try."""
    for destination in configured(settings):
        send(destination, [run_failed(reason)], settings)


def _undelivered(db: Connection) -> list[TrackedAlert]:
    return [alert for alert in with_states(db) if alert.state == "undelivered"]


def _redirect(db: Connection, destinations: list[Destination]) -> None:
    """What is owed to a URL that was since changed or removed goes to the present ones."""
    for alert in _undelivered(db) if destinations else []:
        present = {destination.name for destination in destinations}
        gone = set(alert.owed) - present
        for name in sorted(gone):
            stored.add_deliveries(db, [alert], name, "dropped", "the destination was removed")
        for name in sorted(present - {*alert.owed, *alert.sent_to}) if gone else []:
            stored.add_deliveries(db, [alert], name, "queued")
