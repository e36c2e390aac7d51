"""The part of the overview that says what is new since the previous run."""

from dataclasses import dataclass
from types import SimpleNamespace

from drm.domain.keys import sortable
from drm.domain.runs import Alert, Run
from drm.domain.text import count, listed
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.incidents import Incident, is_new
from drm.report.content import Content

_ENDINGS = ("resolved", "revised")  # the kinds of alert that report what has ended or turned
_NAMED_MILLS = 4  # more than this many senders are only counted


@dataclass(frozen=True)
class PreviousRun:
    """The last completed run before the one that is reported, and the alerts raised since it."""

    run: Run
    alerts_since: list[Alert]


@dataclass(frozen=True)
class News:
    """What has changed since the previous run.

    Attributes
    ----------
    incidents
        The incidents that are new, or have become more severe.
    findings
        The new findings that belong to incidents not listed in `incidents`, and new
        requalifications.
    endings
        Sentences about problems that have ended, such as a mill that passes again.
    arrivals
        A sentence on who has sent new boards, or "".
    """

    since: Run
    incidents: list[Incident]
    findings: list[Finding]
    endings: list[str]
    arrivals: str


def since(previous: PreviousRun, content: Content) -> News:
    """Return what is new in the part of a run that a report shows."""
    new_incidents = [incident for incident in content.incidents if incident.is_new]
    numbers = {incident.number for incident in new_incidents}
    new_findings = [
        finding
        for finding in content.findings
        if finding.severity != "info" or finding.kind == "requalified"
        if is_new(finding, content.results.run) and finding.incident not in numbers
    ]
    endings = [
        sentence
        for alert in previous.alerts_since
        if alert.kind in _ENDINGS and alert.incident not in numbers
        for sentence in _sentences(alert, content)
    ]
    arrivals = _arrivals(content, previous.run)
    return News(previous.run, new_incidents, new_findings, [*dict.fromkeys(endings)], arrivals)


def _sentences(alert: Alert, content: Content) -> list[str]:
    """Return the text to show for an alert, as a list of at most one message.

    An unfiltered page shows the whole message. A filtered page shows only the first part of the
    alert that matches its filters.
    """
    if not content.filters:
        return [alert.message]
    parts = (SimpleNamespace(**part) for part in alert.parts or ())
    return [part.text for part in content.filters.select(parts)][:1]


def _arrivals(content: Content, previous: Run) -> str:
    run = content.whole_run
    batches = [
        batch
        for batch in content.filters.select(run.batches)
        if batch.id in run.arrivals and run.arrivals[batch.id].file_id > previous.last_file_id
    ]
    if not batches:
        return ""
    mills = sorted({(batch.mill, batch.region) for batch in batches if batch.mill}, key=sortable)
    if len(mills) > _NAMED_MILLS:
        return f"New boards arrived from {count(len(mills), 'mill')}."
    if len(content.filters.mill) != 1 and mills:
        return f"New boards arrived from {listed([mill for mill, _ in mills])}."
    products = sorted(filter(None, {wording.product(batch.product) for batch in batches}))
    return f"New boards arrived for {listed(products)}." if products else "New boards arrived."
