"""Which of a run's findings are news. docs/alerts.md gives the rules."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any

from drm.alerts.failures import failure_news
from drm.alerts.topics import Said, alert, topic, topics_of
from drm.domain.inputs import FileRecord
from drm.domain.records import FitRecord, TrendRecord
from drm.domain.runs import Alert
from drm.domain.text import count
from drm.findings import coverage, wording
from drm.findings.account import Account
from drm.findings.finding import Finding
from drm.findings.kinds import ALERT_KINDS, KINDS

_YEARLY = ("at risk", "declined", "below baseline")  # told once for each year's sample
_CLEARLY_WORSE = 2  # standard errors, for a slide to be told again
_Z = 1.96  # standard errors from a trend's estimate to its limit


def news(
    now: Account,
    before: Account | None,
    alerts: list[Alert],
    refused: list[FileRecord],
    since: Callable[[Finding], datetime],
) -> list[Alert]:
    """The alerts of a run, given the run before it and every alert raised so far.

    `since` gives the time from which a finding has stood without a break.
    """
    said = Said(alerts, now.results.settings)
    raised = [
        *failure_news(now, before, said),
        *_unevaluated(now, before),
        *_refusals(refused, said),
        *_gaps(now, before, said, since),
        *_declines(now, said),
        *_overdue(now, said),
    ]
    return sorted(raised, key=lambda one: ALERT_KINDS.index(one.kind))


def run_failed(reason: str) -> Alert:
    return alert("run failed", f"The run failed. {reason}")


def still_standing(now: Account, alerts: list[Alert]) -> list[Alert]:
    """For each finding that has been told and still holds, the newest alert that told it."""
    said = Said(alerts, now.results.settings)
    found: dict[int, Alert] = {}
    about_the_run = [one for one in alerts if one.kind in ("refused", "not evaluated")]
    for finding in (*now.findings, *_overdue_findings(now)):
        kind = "overdue" if finding.kind == "partial" else KINDS[finding.kind].alert
        told = [one for one in said.open_on(topics_of(finding)) if one.kind == kind]
        if finding.kind in _YEARLY and finding.sample:
            told = [one for one in told if one.year == finding.sample.year]
        if finding.about is None:
            told += [one for one in about_the_run if finding.text.startswith(one.message)]
        found |= {one.id: one for one in told[-1:]}
    for pools in _failed_pools(now, known=set()):
        found |= {a.id: a for a in reversed(alerts) if a.message == _not_evaluated(pools).message}
    newest = {(one.kind, one.message): one for _, one in sorted(found.items())}
    return list(newest.values())


def _gaps(
    now: Account, before: Account | None, said: Said, since: Callable[[Finding], datetime]
) -> Iterator[Alert]:
    """One alert for the findings of one cause, and no more while that lasts."""
    causes: dict[tuple[Any, ...], list[Finding]] = defaultdict(list)
    for finding in now.findings:
        if finding.cause and KINDS[finding.kind].alert and finding.kind != "refused":
            causes[finding.cause].append(finding)
    earlier = {(n.kind, n.name or n.text) for n in before.results.run.notices} if before else set()

    for cause, (first, *others) in causes.items():
        began = min(map(since, (first, *others)))
        if any(one.raised and one.raised >= began for one in said.on(topics_of(first))):
            continue
        if first.kind == "waiting" and cause not in earlier:
            continue  # a file that is being copied is taken by the next run
        if first.kind == "not evaluated" and cause in earlier:
            continue
        more = f" So for {count(len(others), 'more sample')}." if others else ""
        text = f"{first.text}{more} {first.advice}".rstrip()
        about = _shared([first, *others])
        yield Alert(kind=first.kind, message=text, topics=tuple(topics_of(first)), **about)


def _shared(findings: list[Finding]) -> dict[str, Any]:
    """The names that the findings have in common, so that a silence of one place spares others."""
    first, *others = (finding.about._asdict() if finding.about else {} for finding in findings)
    return {name: v for name, v in first.items() if all(one.get(name) == v for one in others)}


def _declines(now: Account, said: Said) -> Iterator[Alert]:
    for finding in now.findings:
        sample, record, topics = finding.sample, finding.record, topics_of(finding)
        if sample is None or now.programme.ended_long_ago(sample.series):
            continue
        if finding.kind in _YEARLY:
            # A refit may move a borderline sample in and out of these; once is enough.
            if (finding.kind, sample.year) not in {(a.kind, a.year) for a in said.open_on(topics)}:
                yield alert(finding.kind, finding.text, sample, topics)
        elif isinstance(record, TrendRecord) and _is_new_slide(record, said.on(topics)):
            yield alert(
                finding.kind, finding.text, sample, [*topics, topic("fall", _fall(record)[0])]
            )


def _is_new_slide(trend: TrendRecord, told: list[Alert]) -> bool:
    """Whether a slide is the first, began after the last was told, or is clearly worse than it."""
    if not told or (trend.slide_from or 0) >= (told[-1].year or 0):
        return True
    (_, told_fall), (fall, error) = json.loads(told[-1].topics[-1]), _fall(trend)
    return bool(fall > told_fall + _CLEARLY_WORSE * error)


def _fall(trend: TrendRecord) -> tuple[float, float]:
    """How far a series has fallen in all, and the standard error of that."""
    if trend.slide is not None and trend.slide_error is not None:
        return -trend.slide, trend.slide_error
    years, slope = trend.last_year - trend.first_year, trend.estimate or 0.0
    return -slope * years, years * ((trend.upper or 0.0) - slope) / _Z


def _unevaluated(now: Account, before: Account | None) -> Iterator[Alert]:
    """One alert for a property's pools that fail for one reason, again when its data changes."""
    earlier = before.results.pools if before else []
    known = {(pool.pool, pool.data_digest, pool.reason) for pool in earlier}
    return map(_not_evaluated, _failed_pools(now, known))


def _failed_pools(now: Account, known: set[Any]) -> list[list[FitRecord]]:
    failed: dict[tuple[Any, ...], list[FitRecord]] = defaultdict(list)
    for pool in now.results.pools:
        if (
            pool.status == "not evaluated"
            and (pool.pool, pool.data_digest, pool.reason) not in known
        ):
            failed[pool.product, pool.property, pool.reason].append(pool)
    return list(failed.values())


def _not_evaluated(pools: list[FitRecord]) -> Alert:
    subject = wording.subject(pools[0].pool._replace(scope=" and ".join(p.scope for p in pools)))
    return alert("not evaluated", f"{subject}: not evaluated. {pools[0].reason}", pools[0].pool)


def _refusals(refused: list[FileRecord], said: Said) -> Iterator[Alert]:
    for file in refused:
        if not said.on(topics := [topic("file", file.id)]):
            yield alert("refused", wording.refusal(file), topics=topics)


def _overdue(now: Account, said: Said) -> Iterator[Alert]:
    for finding in _overdue_findings(now):
        if finding.sample and not said.on(topics := topics_of(finding)):
            day = f"{finding.sample.year + 1}-{now.results.settings.alerts.due}"
            text = f"{finding.text} It is overdue since {day}. {finding.advice}".rstrip()
            yield alert("overdue", text, finding.sample, topics)


def _overdue_findings(now: Account) -> list[Finding]:
    """The places that lack the year that is due, or have too few sampled mills in it."""
    programme = now.programme
    year = programme.settings.alerts.due_year(programme.today)
    if year is None:
        return []
    absent = coverage.absent(programme, lambda _: year)
    missing = [finding for finding in absent if finding.kind == "missing"]
    return [*missing, *coverage.too_few_mills(programme, lambda _: year)]
