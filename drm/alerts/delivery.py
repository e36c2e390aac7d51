"""Queue stored alerts for their destinations, and send them until every recipient has them."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from drm.alerts import messages
from drm.alerts.destinations import Destination, configured
from drm.alerts.detect import run_failed
from drm.alerts.recipients import Attachment, Recipient, SendFailure
from drm.alerts.states import TrackedAlert, with_states
from drm.domain.filters import Filters
from drm.domain.inputs import Batch
from drm.domain.runs import Alert, Run
from drm.domain.text import count
from drm.errors import explain
from drm.settings import Settings
from drm.store import alerts as stored
from drm.store import batches, files
from drm.store.database import Connection, Database

PageRenderer = Callable[[Filters], Attachment]


@dataclass
class Delivery:
    """Sentences for the user about sending alerts: the successes, failures and warnings."""

    sent: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    worth_retrying: bool = False  # at least one failure may be temporary


def queue(db: Connection, alerts: list[Alert], run: Run, settings: Settings) -> list[Alert]:
    """Store a run's alerts, queue each for the destinations that should get it, and return them."""
    alerts = stored.add(db, [replace(alert, run_id=run.id) for alert in alerts])
    history = stored.listed(db) if alerts and settings.alerts.routes else []
    for destination in configured(settings) if alerts else []:
        _enqueue(db, _selected(destination, alerts, history), destination)
    return alerts


def queue_standing(db: Connection, standing: Iterable[Alert], settings: Settings) -> None:
    """Queue earlier alerts for any destination that was added after they were raised.

    `standing` are the earlier alerts whose findings still hold. Acknowledged ones are not queued.
    """
    ids = {alert.id for alert in standing}
    # Skip routes whose `urls_env` variable is unset. It may be unset only in this process, and the
    # route may have received these alerts long ago.
    destinations = [destination for destination in configured(settings) if destination.url]
    if ids and destinations:
        history = with_states(db)
        alerts = [alert for alert in history if alert.id in ids and alert.state != "acknowledged"]
        _queue_where_missing(db, alerts, destinations, history)


def deliver(
    database: Database,
    settings: Settings,
    destinations: list[Destination] | None = None,
    render_page: PageRenderer | None = None,
) -> Delivery:
    """Send every queued alert that is neither silenced nor acknowledged.

    `render_page` makes the attachment of a route with `attach_report`.
    """
    destinations = destinations or configured(settings)
    sender = _Sender(database, settings, render_page)
    with database.exclusive():
        with database.writing() as db:
            if destinations:
                _redirect(db, destinations)
            waiting = _undelivered(with_states(db))
        if waiting and not destinations:
            sender.delivery.failures.append(
                f"{count(len(waiting), 'alert')} could not be delivered: "
                "no destination is set any more. Put `urls` back under [alerts] in the settings, "
                "or use `drm alerts acknowledge`."
            )
        for destination in destinations:
            if queued := [alert for alert in waiting if destination.name in alert.pending]:
                sender.send(destination, queued)
    return sender.delivery


def send_failure(reason: str, settings: Settings) -> None:
    """Send a "run failed" alert directly, for when there is no database to store it in.

    It is tried only once, and errors in sending it are ignored.
    """
    for destination in configured(settings):
        if alerts := _visible(destination, [run_failed(reason)]):
            for recipient in destination.recipients():
                list(messages.send(recipient, alerts, _heading(destination, settings)))


@dataclass
class _Sender:
    """Sends queued alerts, records each attempt, and collects the outcome in `delivery`."""

    database: Database
    settings: Settings
    render_page: PageRenderer | None
    delivery: Delivery = field(default_factory=Delivery)

    def send(self, destination: Destination, queued: Sequence[Alert]) -> None:
        """Send the queued alerts to those recipients of a destination that still lack them."""
        alerts, ambiguity = _visible(destination, queued), self._ambiguity(destination)
        reasons: dict[int, list[str]] = defaultdict(list)
        for recipient in destination.recipients():
            recipient.problem = recipient.problem or ambiguity
            for alert, failure in self._send_to(recipient, destination, alerts):
                whom = f"for {recipient.label}, " if recipient.label else ""
                reasons[alert.id].append(whom + failure.reason)
                self.delivery.worth_retrying |= not failure.permanent
        with self.database.writing() as db:
            for alert in alerts:
                reason = "; ".join(reasons.get(alert.id, ())) or None
                _record(db, [alert], destination, "failed" if reason else "delivered", reason)
        if delivered := len(alerts) - len(reasons):
            self.delivery.sent.append(f"Sent {count(delivered, 'alert')} to {destination}.")
        if reasons:
            distinct = dict.fromkeys(chain.from_iterable(reasons.values()))
            option = f' --route "{destination.route_name}"' if destination.route else ""
            self.delivery.failures.append(
                f"Could not send {count(len(reasons), 'alert')} to {destination}: "
                f"{'; '.join(distinct)}. "
                f"The next run tries again. `drm alerts test{option}` shows whether it works now."
            )

    def _send_to(
        self, recipient: Recipient, destination: Destination, alerts: list[Alert]
    ) -> list[tuple[Alert, SendFailure]]:
        """Send one recipient the alerts that it has not yet received, and record each attempt.

        Returns each alert that could not be sent, with the reason.
        """
        with self.database.reading() as db:
            received = stored.received_by(db, recipient.key)
        lacking = [alert for alert in alerts if alert.id not in received]
        if lacking and recipient.takes_attachments and not recipient.problem:
            recipient.attachment = self._page(destination)
        failed = []
        heading = _heading(destination, self.settings)
        for in_message, failure in messages.send(recipient, lacking, heading):
            with self.database.writing() as db:
                status: stored.Status = "failed" if failure else "delivered"
                reason = failure.reason if failure else None
                _record(db, in_message, destination, status, reason, recipient)
            failed += [(alert, failure) for alert in in_message if failure]
        if recipient.refused_attachment:
            self.delivery.warnings.append(
                f"On {destination}, {recipient.address} refused the report, which may be too "
                "large for it. The alerts went without it."
            )
        return failed

    def _page(self, destination: Destination) -> Attachment | None:
        route = destination.route
        if not (route and route.entry.attach_report and self.render_page):
            return None
        try:
            return self.render_page(route.report_filters)
        except Exception as error:  # the alerts must go out all the same
            warning = f"The report for {destination} could not be made. {explain(error)}"
            if warning not in self.delivery.warnings:
                self.delivery.warnings.append(warning)
            return None

    def _ambiguity(self, destination: Destination) -> str | None:
        """Return why a route's mill name is ambiguous, or None if it is not.

        A route with an ambiguous name is sent nothing, since it might get another mill's alerts.
        """
        if not (destination.route and destination.route.entry.mill):
            return None
        return destination.route.ambiguity(self._batches)

    @cached_property
    def _batches(self) -> list[Batch]:
        with self.database.reading() as db:
            return batches.counted(db, files.cutoff(db))


def _heading(destination: Destination, settings: Settings) -> str:
    """Return the text with which the title of a message to this destination starts.

    That is normally the `title` in the settings. A route for one mill or region gets its own name
    instead, because the title in the settings might name another mill.
    """
    if destination.route and destination.route.is_for_a_place:
        return destination.route.name
    return settings.title or "drm-monitor"


def _selected(
    destination: Destination, alerts: Sequence[Alert], history: Sequence[Alert]
) -> list[Alert]:
    route = destination.route
    return [alert for alert in alerts if route is None or route.selects(alert, history)]


def _visible(destination: Destination, alerts: Sequence[Alert]) -> list[Alert]:
    route = destination.route
    return list(filter(None, map(route.visible, alerts)) if route else alerts)


def _undelivered(alerts: list[TrackedAlert]) -> list[TrackedAlert]:
    return [alert for alert in alerts if alert.state == "undelivered"]


def _redirect(db: Connection, destinations: list[Destination]) -> None:
    """Requeue the undelivered alerts whose destination was changed or removed in the settings.

    Each such alert is taken off the old destination's queue. It is then queued for every current
    destination that should receive it, unless that destination already has it.
    """
    history, stranded = with_states(db), {}
    if not (waiting := _undelivered(history)):
        return
    present = {destination.name: destination for destination in destinations}
    for alert in waiting:
        for name in sorted(alert.pending):
            if name not in present or not _visible(present[name], [alert]):
                stored.add_deliveries(db, [alert], name, "dropped", "the destination was removed")
                stranded[alert.id] = alert
    _queue_where_missing(db, list(stranded.values()), destinations, history)


def _queue_where_missing(
    db: Connection,
    alerts: list[TrackedAlert],
    destinations: list[Destination],
    history: Sequence[Alert],
) -> None:
    for destination in destinations:
        selected = {alert.id for alert in _selected(destination, alerts, history)}
        missing = [
            alert
            for alert in alerts
            if alert.id in selected and destination.name not in (*alert.pending, *alert.sent_to)
        ]
        _enqueue(db, missing, destination)


def _enqueue(db: Connection, alerts: Sequence[Alert], destination: Destination) -> None:
    if alerts:  # a destination's name is slow to compute, on purpose
        _record(db, alerts, destination, "queued")


def _record(
    db: Connection,
    alerts: Sequence[Alert],
    destination: Destination,
    status: stored.Status,
    reason: str | None = None,
    recipient: Recipient | None = None,
) -> None:
    stored.add_deliveries(
        db,
        alerts,
        destination.name,
        status,
        reason,
        route=destination.route_name,
        recipient=recipient.key if recipient else None,
        address=recipient.address if recipient else None,
    )
