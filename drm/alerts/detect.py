"""Which of a run's findings are news.

Alerts are stored with the results, so what the previous run found has been said already.
A topic is one thing that can go wrong and right again, such as one series' 5th percentile.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Any

from drm.domain.inputs import FileRecord
from drm.domain.keys import SCOPES, PoolKey, SampleKey
from drm.domain.records import CheckRecord, FitRecord
from drm.domain.runs import Alert
from drm.findings import wording
from drm.findings.account import Finding, findings, lacking, newest_years
from drm.findings.results import Results
from drm.findings.verdicts import worst_of_each

KINDS = (  # worst first
    "run failed",
    "fail",
    "not evaluated",
    "refused",
    "revised",
    "at risk",
    "declined",
    "overdue",
    "resolved",
)


def news(
    now: Results, before: Results | None, said: list[Alert], refused: list[FileRecord], today: date
) -> list[Alert]:
    """The alerts of a run, given the run before it and every alert raised so far."""
    last = {topic: alert for alert in said for topic in alert.topics}
    alerts = [*_refusals(refused, last), *_unmatched(now, before), *_overdue(now, last, today)]
    if before is None or [p.id for p in now.pools] != [p.id for p in before.pools]:
        alerts += _unevaluated(now, before)
        verdicts = list(_verdicts(now, before, last, today))
        alerts += verdicts + list(_revisions(now, before, verdicts) if before else [])
    return sorted(alerts, key=lambda alert: KINDS.index(alert.kind))


def run_failed(reason: str) -> Alert:
    return _alert("run failed", f"The run failed. {reason}")


def _alert(
    kind: str, message: str, about: SampleKey | PoolKey | None = None, topics: Any = ()
) -> Alert:
    fields = about._asdict() if about else {}
    return Alert(kind=kind, message=message, topics=tuple(topics), **fields)


def _topic(*parts: Any) -> str:
    return json.dumps(parts)


def _topics(finding: Finding) -> list[str]:
    about = "change" if finding.kind == "declined" else "check"
    return [
        _topic(about, *series, finding.record and finding.record.level) for series in finding.series
    ]


def _verdicts(
    now: Results, before: Results | None, last: dict[str, Alert], today: date
) -> Iterator[Alert]:
    """What the newest samples say that they did not say before."""

    def states(finding: Finding) -> set[tuple[Any, ...]]:
        state = finding.kind, finding.sample.year, getattr(finding.record, "minimum", None)
        return {(topic, *state) for topic in _topics(finding)}

    bad = ("fail", "at risk", "declined")
    found_before = findings(before) if before else []
    known = set().union(*(states(f) for f in found_before if f.kind in bad))
    known_pools = {pool.pool for pool in before.pools} if before else set()
    years = newest_years(now)

    for finding in findings(now):
        kind, row = finding.kind, finding.sample
        if kind not in (*bad, "pass"):
            continue
        topics = _topics(finding)
        earlier = [last[topic] for topic in topics if topic in last]
        if kind == "pass" and isinstance(finding.record, CheckRecord):
            if any(a.kind in bad and (a.year or 0) <= row.year for a in earlier):
                text = f"{wording.subject(row)}: passes again. {wording.evidence(finding.record)}"
                yield _alert("resolved", text, row, topics)
            continue
        # On a first import, a series that ended before last year is history.
        old = row.year < min(years[row.product], today.year) - 1
        if states(finding) & known or (old and row.pool not in known_pools):
            continue
        # A refit may move a borderline sample in and out of these two; once is enough.
        if kind == "fail" or (kind, row.year) not in {(a.kind, a.year) for a in earlier}:
            yield _alert(kind, finding.text, row, topics)


def _revisions(now: Results, before: Results, verdicts: list[Alert]) -> Iterator[Alert]:
    """Earlier verdicts that this run turned to or from `fail`, unless just said."""
    old, new = worst_of_each(before.checks), worst_of_each(now.checks)
    digests = {s.sample: s.digest for s in (*before.samples, *now.samples)}
    said = {
        (topic, alert.year)
        for alert in verdicts
        for topic in alert.topics
        if alert.kind in ("fail", "resolved")
    }
    turned: dict[tuple[Any, ...], list[tuple[CheckRecord, CheckRecord | None]]] = defaultdict(list)
    for identity, was in old.items():
        row = new.get(identity)
        failed, fails = was.verdict == "fail", bool(row and row.verdict == "fail")
        topic = _topic("check", *was.series, was.level)
        if failed != fails and (topic, was.year) not in said:
            turned[digests[was.sample], was.level, fails].append((was, row))

    for pairs in turned.values():
        was, row = min(pairs, key=lambda pair: SCOPES.index(pair[0].scope))
        if row is None:
            outcome = "is no longer checked: its specimens or its standard were withdrawn."
        elif row.verdict == "not evaluated":
            outcome = "is now not evaluated."
        else:
            outcome = f"is now {row.verdict}. {wording.evidence(row)}"
        text = f"{wording.subject(was.sample)}: the verdict was {was.verdict}, and {outcome}"
        yield _alert("revised", text, was.sample)


def _unevaluated(now: Results, before: Results | None) -> Iterator[Alert]:
    """One alert for a property's pools that fail for one reason, again when its data changes."""
    known = {pool.id for pool in before.pools} if before else set()
    failed: dict[tuple[Any, ...], list[FitRecord]] = defaultdict(list)
    for pool in now.pools:
        if pool.status == "not evaluated" and pool.id not in known:
            failed[pool.product, pool.property, pool.reason].append(pool)
    for pools in failed.values():
        subject = wording.subject(
            pools[0].pool._replace(scope=" and ".join(p.scope for p in pools))
        )
        yield _alert("not evaluated", f"{subject}: not evaluated. {pools[0].reason}", pools[0].pool)


def _unmatched(now: Results, before: Results | None) -> Iterator[Alert]:
    for notice in now.run.notices:
        if notice.kind == "unmatched" and not (before and notice in before.run.notices):
            yield _alert("not evaluated", notice.text)


def _refusals(refused: list[FileRecord], last: dict[str, Alert]) -> Iterator[Alert]:
    for file in refused:
        topic = _topic("file", file.id)
        if topic not in last:
            yield _alert("refused", wording.refusal(file), topics=[topic])


def _overdue(now: Results, last: dict[str, Alert], today: date) -> Iterator[Alert]:
    day, year = now.settings.alerts.due, now.settings.alerts.due_year(today)
    if year is None:
        return
    for finding in lacking(now, defaultdict(lambda: year)):
        topics = [_topic("overdue", *series, year) for series in finding.series]
        if not all(topic in last for topic in topics):
            text = f"{finding.text} It is overdue since {year + 1}-{day}."
            yield _alert("overdue", text, finding.sample, topics)
