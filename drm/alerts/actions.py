"""The user's commands on alerts: testing the destinations, acknowledging and silencing."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from drm.alerts.delivery import Delivery
from drm.alerts.destinations import configured
from drm.domain.filters import Filters
from drm.domain.keys import SeriesKey
from drm.domain.records import SampleRecord
from drm.domain.text import listed
from drm.errors import UsageError
from drm.settings import Settings
from drm.store import alerts, runs
from drm.store.database import Database


def send_test(settings: Settings, route: str | None = None) -> Delivery:
    """Send a test message to every recipient, or to those of the route with this name."""
    delivery, destinations = Delivery(), configured(settings)
    if route is not None:
        destinations = [
            destination for destination in destinations if destination.route_name == route
        ]
        if not destinations:
            names = listed([f'"{entry.name}"' for entry in settings.alerts.routes]) or "none"
            raise UsageError(f'There is no route "{route}". The settings have {names}.')
    if not destinations:
        raise UsageError(
            "No destination is set. For mail, put your account in the settings:\n[alerts]\nurls = "
            '["mailtos://USER:PASSWORD@example.org?smtp=smtp.example.org&to=quality@example.org"]'
        )
    body = "This is a test. Alerts from drm-monitor will arrive here."
    for destination in destinations:
        for recipient in destination.recipients():
            whom = recipient.label if recipient.problem else recipient.address
            where = f"{destination}, {whom}" if whom else str(destination)
            if failure := recipient.send("drm-monitor: test", body, bad_news=False):
                delivery.failures.append(f"Could not send a test to {where}: {failure.reason}.")
            else:
                delivery.sent.append(f"Sent a test to {where}.")
    return delivery


def acknowledge(database: Database, ids: Sequence[int], who: str, reason: str | None) -> None:
    """Record that a person has seen these alerts, so that any not yet delivered are not sent."""
    with database.writing() as db:
        if unknown := set(ids) - {alert.id for alert in alerts.listed(db)}:
            raise UsageError(f"There is no alert {min(unknown)}. `drm alerts` lists them.")
        alerts.acknowledge(db, dict.fromkeys(ids), who, reason)


def silence(database: Database, series: Filters, until: date, who: str, reason: str | None) -> None:
    """Delay the alerts of the matching series until after the day `until`."""
    if not series or series.year or any(len(names) > 1 for names in series.given.values()):
        raise UsageError(
            "Name the series: --mill, --region, --product, --property or --scope, once each."
        )
    with database.writing() as db:
        run = runs.newest(db)
        samples = runs.records(db, SampleRecord, runs.fits(db, run.id)) if run else []
        if not series.select(samples):
            raise UsageError("No series of the newest run matches. `drm samples` lists them.")
        names: dict[str, Any] = {
            field: series.given.get(field, [None])[0] for field in SeriesKey._fields
        }
        alerts.add_silence(db, alerts.Silence(**names, until=until, who=who, reason=reason))
