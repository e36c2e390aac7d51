"""Packing alerts into messages of a size that a recipient takes, and sending them."""

import sys
import textwrap
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence

from drm.alerts.recipients import Recipient, SendFailure
from drm.domain.keys import grouped
from drm.domain.runs import Alert
from drm.domain.text import listed, printable
from drm.findings.headline import newest_boards
from drm.findings.kinds import ALERT_KINDS, SEVERITIES

_SHORTEST = 160  # characters, as in an SMS: a message this short is not refused for its size
_MOST_REFUSED = 3  # alerts that may be refused one by one before the rest are given up
_SEVERITY_WORDS = {"action": "Action needed", "watch": "To watch", "info": "Good news"}


def send(
    recipient: Recipient, alerts: Sequence[Alert], heading: str
) -> Iterator[tuple[list[Alert], SendFailure | None]]:
    """Send alerts to one recipient, worst first, in as many messages as are needed.

    For each message, yields the alerts in it and the reason why it failed, or None if it arrived.
    If a message may have been refused for its size, it is tried again at half the size. After any
    other failure, sending stops, and all the remaining alerts are yielded with that failure.
    """
    by_incident = grouped(sorted(alerts, key=_worst_first), _incident)
    waiting = [alert for members in by_incident.values() for alert in members]
    most, longest = len(waiting), sys.maxsize  # alerts and characters in a message
    refused = 0
    while waiting:
        batch = _first_message(recipient, waiting[:most], heading)
        failure = _send_message(recipient, batch, heading, longest)
        if failure and failure.maybe_too_long and len(batch) > 1:
            most = len(batch) // 2
            continue
        length = min(len(_body(batch)), longest)
        if failure and failure.too_long and length > _SHORTEST:
            longest = max(length // 2, _SHORTEST)
            continue
        refused += bool(failure)
        if failure and (not failure.too_long or refused == _MOST_REFUSED):
            batch = waiting
        yield batch, failure
        waiting = waiting[len(batch) :]


def _worst_first(alert: Alert) -> tuple[int, int]:
    severity = alert.severity or ("info" if alert.kind == "resolved" else "action")
    return SEVERITIES.index(severity), ALERT_KINDS.index(alert.kind)


def _first_message(recipient: Recipient, alerts: list[Alert], heading: str) -> list[Alert]:
    """Return the first alerts of the list, as many as fit in one message, but at least one."""

    def too_many(n: int) -> bool:
        return not recipient.fits(_title(alerts[:n], heading), _body(alerts[:n]))

    return alerts[: 1 + bisect(range(2, len(alerts) + 1), False, key=too_many)]


def _send_message(
    recipient: Recipient, alerts: list[Alert], heading: str, longest: int
) -> SendFailure | None:
    """Send alerts as one message, and return the failure, or None if the message arrived.

    A text of more than `longest` characters is sent as several messages.
    """
    title, body = _title(alerts, heading), _body(alerts)
    bad_news = any(alert.kind not in ("resolved", "requalified") for alert in alerts)
    for part in [body] if len(body) <= longest else textwrap.wrap(body, longest):
        if failure := recipient.send(title, part, bad_news=bad_news):
            return failure
    return None


def _title(alerts: list[Alert], heading: str) -> str:
    counts = Counter(alert.kind for alert in alerts)
    return printable(f"{heading}: " + ", ".join(f"{n} {kind}" for kind, n in counts.items()))


def _body(alerts: list[Alert]) -> str:
    """Return the text of a message: the alerts of each incident together, under its name."""
    sections = []
    for members in grouped(alerts, _incident).values():
        lines = [
            printable(alert.message) + (f" [alert {alert.id}]" if alert.id else "")
            for alert in members
        ]
        sections.append("\n".join(filter(None, (_incident_heading(members), *lines))))
    sections.append(newest_boards(alert.newest_boards for alert in alerts))
    return "\n\n".join(filter(None, sections))


def _incident(alert: Alert) -> object:
    return (alert.run_id, alert.incident) if alert.incident else id(alert)


def _incident_heading(alerts: list[Alert]) -> str:
    """Return the heading for one incident's alerts, such as "Action needed: Eagle Creek (new)".

    It is empty for a failed run, and for alerts that an older release stored without a severity.
    """
    severity = next((name for name in SEVERITIES if any(a.severity == name for a in alerts)), None)
    if severity is None or alerts[0].kind == "run failed":
        return ""
    heading = _SEVERITY_WORDS[severity]
    # The name comes from the alerts alone, since a route may not be sent the whole incident.
    if mills := {alert.mill for alert in alerts if alert.mill}:
        heading += f": {listed(sorted(mills))}"
    elif regions := {alert.region for alert in alerts if alert.region}:
        heading += f": Region {listed(sorted(regions))}"
    return printable(heading) + (" (new)" if any(a.opens_incident for a in alerts) else "")
