"""Where each alert stands, from what happened to it."""

from collections import defaultdict
from datetime import UTC, datetime

from drm.domain.names import name_key
from drm.findings.results import SERIES, Filters, Row, key
from drm.store import alerts as stored
from drm.store.database import Connection


def with_states(db: Connection, moment: datetime | None = None) -> list[Row]:
    """The alerts raised by that moment, each with its `state` then.

    `sent_to` holds the destinations that have it, and `owed` those that do not, with the cause.
    """
    moment = moment or datetime.now(UTC)
    events: dict[int, dict[str, Row]] = defaultdict(dict)
    for event in stored.deliveries(db):
        if event["happened"] <= moment:
            events[event["alert_id"]][event["destination"]] = event
    acknowledged = {
        row["alert_id"]: row
        for row in reversed(stored.acknowledgements(db))
        if row["acknowledged"] <= moment
    }
    silenced = _silenced(db, moment)

    alerts = [alert for alert in stored.listed(db) if alert["raised"] <= moment]
    for alert in alerts:
        last = events[alert["id"]]
        alert["sent_to"] = [to for to, e in last.items() if e["status"] == "delivered"]
        alert["owed"] = {
            to: e["reason"] for to, e in last.items() if e["status"] in ("queued", "failed")
        }
        acknowledgement = acknowledged.get(alert["id"], {})
        alert["acknowledged_by"] = acknowledgement.get("who")
        alert["reason"] = acknowledgement.get("reason") or next(
            filter(None, alert["owed"].values()), None
        )
        if acknowledgement:
            alert["state"] = "acknowledged"
        elif alert["sent_to"] and not alert["owed"]:
            alert["state"] = "delivered"
        elif any(series.matches(alert) for series in silenced):
            alert["state"] = "silenced"
        else:
            alert["state"] = "undelivered" if alert["owed"] else "no destination"
    return alerts


def _silenced(db: Connection, moment: datetime) -> list[Filters]:
    """The series that are silent then. A later silence of the same series overrides an earlier."""
    newest = {
        tuple(name_key(name or "") for name in key(silence, SERIES)): silence
        for silence in stored.silences(db)
        if silence["silenced"] <= moment
    }
    return [
        Filters(**{field: (silence[field],) for field in SERIES if silence[field]})
        for silence in newest.values()
        if moment.date() <= silence["until"]
    ]
