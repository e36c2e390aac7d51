"""Convert the alerts that were stored before database format 0003 to today's form."""

import json
from dataclasses import replace

from drm.domain.keys import SampleKey, SeriesKey
from drm.domain.runs import Alert
from drm.findings.finding import File, Finding, Key
from drm.findings.merging import unmerged
from drm.findings.programme import Programme
from drm.findings.results import Results


def with_keys(alert: Alert) -> Alert:
    """Return an alert with its topics converted to today's form, the keys of findings.

    The topics say which findings an alert is about. Old releases stored each as a JSON list: a word
    such as "check", then the series if there was one, then details. A newer alert is returned as it
    is.
    """
    if not alert.topics or alert.topics[0].startswith("{"):
        return alert
    return replace(alert, topics=tuple(_key(alert, topic).as_topic() for topic in alert.topics))


def _key(alert: Alert, topic: str) -> Key:
    word, *parts = json.loads(topic)
    if word in ("check", "change", "baseline"):
        return Key(alert.kind, SampleKey._make([*parts[:5], alert.year]), (parts[5],))
    if word == "slide":
        return Key(alert.kind, SeriesKey(*parts[:5]), (parts[5],))
    if word == "overdue":
        return Key("missing", SampleKey(*parts)._replace(property=""))
    if word == "file":
        return Key("refused", File(parts[0]), ("refused", str(parts[0])))
    return (
        Key(word, None, tuple(parts)) if word == "fall" else Key(alert.kind, None, (word, *parts))
    )


def reported_findings(previous: Results, alerts: list[Alert]) -> list[Finding]:
    """Return the findings of the previous run that can be treated as already alerted.

    Normally that is all of them. The first release did not alert about every finding, so for its
    runs the stored alerts are used to work out which findings were reported.
    """
    if previous.run.digest_version > 1:
        return previous.findings
    programme, revised, last_reported = Programme(previous), set(), {}
    for alert in alerts:
        if alert.kind == "revised":
            revised.add(SampleKey.of(alert))
        for key in map(Key.from_topic, alert.topics):
            if key.kind in ("fail", "resolved") and isinstance(key.subject, SampleKey):
                last_reported[programme.identity(key.subject.series), *key.detail] = key.kind

    def was_reported(finding: Finding) -> bool:
        if finding.kind != "fail" or not finding.sample:
            return finding.kind == "not evaluated"
        series = finding.sample.series
        return (
            last_reported.get((programme.identity(series), finding.level)) == "fail"
            or programme.ended_long_ago(series)
            or finding.sample in revised
        )

    return list(filter(was_reported, unmerged(previous.findings)))
