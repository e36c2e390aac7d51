"""The state of each alert, derived from its deliveries, acknowledgements and silences."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date, datetime

from drm.domain import clock
from drm.domain.filters import Filters
from drm.domain.keys import SeriesKey
from drm.domain.names import name_key
from drm.domain.runs import Alert
from drm.store import alerts as stored
from drm.store.database import Connection


@dataclass(frozen=True, kw_only=True)
class TrackedAlert(Alert):
    """An alert with its state, such as "delivered" or "silenced"."""

    state: str
    sent_to: list[str]  # the destinations that have it
    pending: dict[str, str | None]  # those that still lack it, each with its last failure
    acknowledged_by: str | None
    reason: str | None


def with_states(db: Connection, as_of: datetime | None = None) -> list[TrackedAlert]:
    """Return every alert with its current state.

    With `as_of`, return only the alerts raised by that time, with the states that they had then.
    """
    last_events: dict[int, dict[str, stored.DeliveryEvent]] = defaultdict(dict)
    for event in stored.deliveries(db):
        if _is_by(event.happened, as_of):
            last_events[event.alert_id][event.destination] = event
    first_acknowledgements = {
        acknowledgement.alert_id: acknowledgement
        for acknowledgement in reversed(stored.acknowledgements(db))
        if _is_by(acknowledgement.acknowledged, as_of)
    }
    silenced = _silenced(db, as_of)

    def tracked(alert: Alert) -> TrackedAlert:
        events, acknowledgement = last_events[alert.id], first_acknowledgements.get(alert.id)
        sent_to = [to for to, event in events.items() if event.status == "delivered"]
        pending = {
            to: event.reason for to, event in events.items() if event.status in ("queued", "failed")
        }
        if acknowledgement:
            state = "acknowledged"
        elif sent_to and not pending:
            state = "delivered"
        elif any(series.matches(alert) for series in silenced):
            state = "silenced"
        else:
            state = "undelivered" if pending else "no destination"
        failure = next(filter(None, pending.values()), None)
        return TrackedAlert(
            **vars(alert),
            state=state,
            sent_to=sent_to,
            pending=pending,
            acknowledged_by=acknowledgement.who if acknowledgement else None,
            reason=(acknowledgement.reason if acknowledgement else None) or failure,
        )

    return [tracked(alert) for alert in stored.listed(db) if _is_by(alert.raised, as_of)]


def _is_by(time: datetime | None, as_of: datetime | None) -> bool:
    """Whether an event at `time` had happened by `as_of`.

    If `as_of` is None, the answer is True even for an event that a wrong clock dated in the future.
    """
    return as_of is None or time is None or time <= as_of


def _silenced(db: Connection, as_of: datetime | None) -> list[Filters]:
    """Return the silenced series. A later silence of the same series overrides an earlier one."""
    newest: dict[tuple[str, ...], tuple[Filters, date]] = {}
    for silence in stored.silences(db):
        if _is_by(silence.silenced, as_of):
            names = {field: getattr(silence, field) for field in SeriesKey._fields}
            series = Filters(**{field: (name,) for field, name in names.items() if name})
            newest[tuple(name_key(name or "") for name in names.values())] = series, silence.until
    day = as_of.date() if as_of else clock.today()
    return [series for series, until in newest.values() if day <= until]
