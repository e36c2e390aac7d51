"""Raising alerts for the findings that are new or worse since the previous run, or are over."""

from typing import Any

from drm.alerts.comparison import RunComparison
from drm.domain.keys import SampleKey, SeriesKey, grouped
from drm.domain.runs import Alert
from drm.domain.text import count
from drm.findings.attribution import own_place
from drm.findings.finding import Finding, Key, Product
from drm.findings.incidents import incidents_of, is_new, without_settings
from drm.findings.kinds import ALERT_KINDS, KINDS
from drm.findings.merging import merged, unmerged

_CLEARLY_WORSE = 2  # standard errors by which a slow decline must grow to be reported again


def new_alerts(runs: RunComparison) -> list[Alert]:
    """Return the alerts of a run, worst first."""
    findings = runs.results.findings
    listed_as = {member.key: finding for finding in findings for member in _members(finding)}
    news = merged(
        finding
        for finding in unmerged(findings)
        if finding.key in listed_as and _is_news(runs, finding, listed_as[finding.key])
    )
    build = _AlertBuilder(runs).build
    by_key = grouped(news, lambda finding: finding.key).values()
    alerts = [
        *(build(KINDS[same[0].kind].alert or same[0].kind, same) for same in by_key),
        *(build("revised", [finding]) for finding in runs.revisions()),
        *(build("resolved", [finding]) for finding in runs.endings()),
    ]
    return sorted(alerts, key=lambda alert: ALERT_KINDS.index(alert.kind))


def run_failed(reason: str) -> Alert:
    return Alert(kind="run failed", message=f"The run failed. {reason}", severity="action")


def _is_news(runs: RunComparison, finding: Finding, listed: Finding) -> bool:
    """Return whether a finding needs an alert in this run.

    `listed` is the finding that represents it in the run's list: either the finding itself, or the
    one into which it was merged.
    """
    kind, run = KINDS[finding.kind], runs.results.run
    if not kind.alert or (kind.alert == "overdue" and not finding.cause):
        return False
    if finding.severity == "info" and finding.kind != "requalified":
        return False
    is_result = finding.level and isinstance(finding.key.subject, SampleKey | SeriesKey)
    if is_result and runs.programme.ended_long_ago(finding.series[0]):
        recurs = kind.realert == "on_recurrence"
        return bool(runs.previous) and recurs and not runs.was_in_previous_run(finding)
    if kind.realert == "on_second_run":
        return finding.severity == "action" and is_new(finding, run)

    last_alert = next(filter(None, (runs.history.get(m.key) for m in _members(listed))), None)
    if last_alert and last_alert.severity == "watch" and listed.severity == "action":
        return True
    if kind.realert == "on_recurrence":
        return not runs.was_in_previous_run(finding)
    if last_alert and kind.realert == "when_worse":
        [reported_fall], facts = Key.from_topic(last_alert.topics[-1]).detail, finding.facts
        began_since = (facts["slide_from"] or 0) >= (last_alert.year or 0)
        return began_since or facts["fall"] > reported_fall + _CLEARLY_WORSE * facts["error"]
    return not last_alert


def _members(finding: Finding) -> list[Finding]:
    """Return a finding, and those of the same kind that were merged into it."""
    return [member for member in (finding, *finding.also) if member.kind == finding.kind]


class _AlertBuilder:
    """Builds alerts from findings, adding the incident's number and the newest boards' date."""

    def __init__(self, runs: RunComparison) -> None:
        results = runs.results
        self._runs = runs
        self._new_incidents = {
            incident.number
            for incident in incidents_of(results.findings, results.run)
            if incident.is_new
        }
        # Good news has no finding of its own, and joins the incident of its place.
        self._incident_of_place = {
            own_place(finding): finding.incident for finding in reversed(unmerged(results.findings))
        }

    def build(self, kind: str, findings: list[Finding]) -> Alert:
        """Return one alert of the given kind that reports findings which share the same key."""
        first, *others = findings
        more = f" So for {count(len(others), 'more sample')}." if others else ""
        incident = first.incident
        if kind in ("revised", "resolved"):
            incident = self._incident_of_place.get(own_place(first))
        series = [series for finding in findings for series in finding.series]
        dates = filter(None, map(self._runs.programme.newest_boards, series))
        return Alert(
            kind=kind,
            message=f"{first.text}{more} {without_settings(first.advice)}".rstrip(),
            topics=() if kind == "revised" else self._topics(kind, first),
            severity=first.severity,
            incident=incident,
            opens_incident=first.severity != "info" and incident in self._new_incidents,
            newest_boards=max(dates, default=None),
            parts=[_part(finding) for finding in findings if finding.sample] or None,
            **_shared_names(findings),
        )

    def _topics(self, kind: str, finding: Finding) -> tuple[str, ...]:
        """Return the keys of the findings that an alert reports, as text to store with the alert.

        Later runs use these to know what has been reported. A failure that was already over when it
        was found is omitted.
        """
        late = self._runs.late_failures if kind == "fail" else ()
        keys = [m.key for m in _members(finding) if (m.sample, m.level) not in late]
        if finding.kind == "slow decline":
            keys.append(Key("fall", None, (finding.facts["fall"],)))
        return tuple(map(Key.as_topic, dict.fromkeys(keys)))


def _part(finding: Finding) -> dict[str, Any]:
    """Return the version of a finding that may be sent to its own mill or region.

    The result has the finding's product, property, region and mill, and a text written for that
    place.
    """
    names = {
        name: getattr(finding.sample, name) for name in ("product", "property", "region", "mill")
    }
    return names | {"text": f"{finding.place_text} {finding.place_advice}".rstrip()}


def _shared_names(findings: list[Finding]) -> dict[str, Any]:
    """Return the fields, such as product and mill, that are the same in all these findings.

    An alert is labelled only with these fields. Silencing one mill then does not hold back an alert
    that is also about other mills.
    """
    if isinstance(subject := findings[0].key.subject, Product):
        return subject._asdict()
    first, *others = (finding.about._asdict() if finding.about else {} for finding in findings)
    return {
        name: value
        for name, value in first.items()
        if all(other.get(name) == value for other in others)
    }
