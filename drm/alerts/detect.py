"""Which of a run's findings are news.

Alerts are stored with the results, so what the previous run found has been said already.
A topic is one thing that can go wrong and right again, such as one series' 5th percentile.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Any

from drm.findings import wording
from drm.findings.account import Finding, findings, lacking, newest_years
from drm.findings.results import POOL, SAMPLE, SCOPES, SERIES, Results, Row, key, level_of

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
    now: Results, before: Results | None, said: list[Row], refused: list[Row], today: date
) -> list[Row]:
    """The alerts of a run, given the run before it and every alert raised so far."""
    last = {topic: alert for alert in said for topic in alert["topics"]}
    alerts = [*_refusals(refused, last), *_unmatched(now, before), *_overdue(now, last, today)]
    if before is None or [p["id"] for p in now.pools] != [p["id"] for p in before.pools]:
        alerts += _unevaluated(now, before)
        verdicts = list(_verdicts(now, before, last, today))
        alerts += verdicts + list(_revisions(now, before, verdicts) if before else [])
    return sorted(alerts, key=lambda alert: KINDS.index(alert["kind"]))


def run_failed(reason: str) -> Row:
    return _alert("run failed", f"The run failed. {reason}")


def _alert(kind: str, message: str, row: Row | None = None, topics: Any = ()) -> Row:
    about = {name: (row or {}).get(name) for name in SAMPLE}
    return about | {"kind": kind, "message": message, "topics": list(topics)}


def _topic(*parts: Any) -> str:
    return json.dumps(parts)


def _topics(finding: Finding) -> list[str]:
    about = "change" if finding.kind == "declined" else "check"
    return [_topic(about, *series, level_of(finding.row)) for series in finding.series]


def _verdicts(
    now: Results, before: Results | None, last: dict[str, Row], today: date
) -> Iterator[Row]:
    """What the newest samples say that they did not say before."""

    def states(finding: Finding) -> set[tuple[Any, ...]]:
        state = finding.kind, finding.row["year"], finding.row.get("minimum")
        return {(topic, *state) for topic in _topics(finding)}

    bad = ("fail", "at risk", "declined")
    found_before = findings(before) if before else []
    known = set().union(*(states(f) for f in found_before if f.kind in bad))
    known_pools = {key(pool, POOL) for pool in before.pools} if before else set()
    years = newest_years(now)

    for finding in findings(now):
        kind, row = finding.kind, finding.row
        if kind not in (*bad, "pass"):
            continue
        topics = _topics(finding)
        earlier = [last[topic] for topic in topics if topic in last]
        if kind == "pass":
            if any(a["kind"] in bad and a["year"] <= row["year"] for a in earlier):
                text = f"{wording.subject(row)}: passes again. {wording.evidence(row)}"
                yield _alert("resolved", text, row, topics)
            continue
        # On a first import, a series that ended before last year is history.
        old = row["year"] < min(years[row["product"]], today.year) - 1
        if states(finding) & known or (old and key(row, POOL) not in known_pools):
            continue
        # A refit may move a borderline sample in and out of these two; once is enough.
        if kind == "fail" or (kind, row["year"]) not in {(a["kind"], a["year"]) for a in earlier}:
            yield _alert(kind, finding.text, row, topics)


def _revisions(now: Results, before: Results, verdicts: list[Row]) -> Iterator[Row]:
    """Earlier verdicts that this run turned to or from `fail`, unless just said."""
    old, new = _worst_checks(before), _worst_checks(now)
    digests = {key(s, SAMPLE): s["digest"] for s in (*before.samples, *now.samples)}
    said = {
        (topic, alert["year"])
        for alert in verdicts
        for topic in alert["topics"]
        if alert["kind"] in ("fail", "resolved")
    }
    turned: dict[tuple[Any, ...], list[tuple[Row, Row | None]]] = defaultdict(list)
    for identity, was in old.items():
        row = new.get(identity)
        failed, fails = was["verdict"] == "fail", bool(row and row["verdict"] == "fail")
        topic = _topic("check", *key(was, SERIES), level_of(was))
        if failed != fails and (topic, was["year"]) not in said:
            turned[digests[key(was, SAMPLE)], level_of(was), fails].append((was, row))

    for pairs in turned.values():
        was, row = min(pairs, key=lambda pair: SCOPES.index(pair[0]["scope"]))
        if row is None:
            outcome = "is no longer checked: its specimens or its standard were withdrawn."
        elif row["verdict"] == "not evaluated":
            outcome = "is now not evaluated."
        else:
            outcome = f"is now {row['verdict']}. {wording.evidence(row)}"
        text = f"{wording.subject(was)}: the verdict was {was['verdict']}, and {outcome}"
        yield _alert("revised", text, was)


def _worst_checks(results: Results) -> dict[tuple[Any, ...], Row]:
    """One check for each sample and level: one that fails, else that of the highest minimum."""
    ranked = sorted(results.checks, key=lambda row: (row["verdict"] == "fail", row["minimum"]))
    return {(*key(row, SAMPLE), level_of(row)): row for row in ranked}


def _unevaluated(now: Results, before: Results | None) -> Iterator[Row]:
    """One alert for a property's pools that fail for one reason, again when its data changes."""
    known = {pool["id"] for pool in before.pools} if before else set()
    failed: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
    for pool in now.pools:
        if pool["status"] == "not evaluated" and pool["id"] not in known:
            failed[pool["product"], pool["property"], pool["reason"]].append(pool)
    for pools in failed.values():
        subject = wording.subject(pools[0] | {"scope": " and ".join(p["scope"] for p in pools)})
        yield _alert("not evaluated", f"{subject}: not evaluated. {pools[0]['reason']}", pools[0])


def _unmatched(now: Results, before: Results | None) -> Iterator[Row]:
    for notice in now.run["notices"]:
        if notice["kind"] == "unmatched" and not (before and notice in before.run["notices"]):
            yield _alert("not evaluated", notice["text"])


def _refusals(refused: list[Row], last: dict[str, Row]) -> Iterator[Row]:
    for file in refused:
        topic = _topic("file", file["id"])
        if topic not in last:
            yield _alert("refused", wording.refusal(file), topics=[topic])


def _overdue(now: Results, last: dict[str, Row], today: date) -> Iterator[Row]:
    day, year = now.settings.alerts.due, now.settings.alerts.due_year(today)
    if year is None:
        return
    for finding in lacking(now, defaultdict(lambda: year)):
        topics = [_topic("overdue", *series, year) for series in finding.series]
        if not all(topic in last for topic in topics):
            text = f"{finding.text} It is overdue since {year + 1}-{day}."
            yield _alert("overdue", text, finding.row, topics)
