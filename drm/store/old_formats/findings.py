"""Read the findings of runs before format 0004, which stored their messages but not their facts.

The facts, severities and incidents are recomputed from the run's stored results, by today's rules.
Which findings the run has, and their wording, still come from what it stored. Runs of format 0001
stored no findings, so they get the findings that today's rules give.
"""

import json
from dataclasses import replace
from typing import Any

from drm.domain.keys import SampleKey, grouped
from drm.domain.runs import FindingRecord, Run
from drm.domain.statistic import statistic_of
from drm.findings.assessment import Assessment
from drm.findings.finding import Finding, Key, Product
from drm.findings.kinds import DECLINE_KINDS, VERDICT_KINDS
from drm.findings.plausibility import LONE_YEAR
from drm.findings.results import Results

_FIRST_WITH_DOUBTS, _FIRST_WITH_FACTS = 3, 4  # versions of a run's digest
_AWAITED = "awaited"  # the stored cause of a finding that needed no action yet


def lacks_facts(run: Run) -> bool:
    return run.digest_version < _FIRST_WITH_FACTS


def with_findings(results: Results, stored: list[FindingRecord]) -> Results:
    """Return an old run's results with its findings in today's form."""
    results = replace(results, arrivals={})  # no series was overdue between two years
    had_doubts = results.run.digest_version >= _FIRST_WITH_DOUBTS
    if not had_doubts:
        results = replace(results, doubts=[], withdrawn=[], earlier_settings=[])
    listed_failures = {
        (SampleKey.of(record), statistic_of(record.quantile).level)
        for record in stored
        if record.kind == "fail"
    }
    results = Assessment(results).results(listed_failures)
    computed = [f for f in results.findings if had_doubts or f.key.detail != (LONE_YEAR,)]
    if not stored:
        return replace(results, findings=computed)

    unused = grouped(computed, _identify)
    next_incident = len(computed) + 1
    findings = []
    for number, record in enumerate(stored, next_incident):
        bare = _from_row(record, number)
        matches = unused.get(_identify(bare)) or unused.get(_identify(replace(bare, cause=None)))
        findings.append(_in_stored_words(matches.pop(0) if matches else bare, record))
    return replace(results, findings=findings)


def with_notice_names(earlier: Run, now: Run) -> Run:
    """Return the run `earlier` with the names of files filled in on its notices.

    A notice is a remark that a run stores about a file or a setting. Old releases did not store the
    file's name, so it is copied from the notice in the run `now` that has the same text.
    """
    if earlier.digest_version >= _FIRST_WITH_DOUBTS:
        return earlier
    names = {notice.text: notice.name for notice in now.notices}
    named = (replace(old, name=old.name or names.get(old.text)) for old in earlier.notices)
    return replace(earlier, notices=tuple(named))


def _from_row(record: FindingRecord, incident: int) -> Finding:
    """Build a `Finding` from an old stored row alone, without any recomputed facts."""
    about: SampleKey | Product | None = None
    if record.scope:
        about = SampleKey.of(record)
    elif record.product or record.kind == "old":
        about = Product(record.product)
    has_cause = record.cause and record.cause != _AWAITED
    return Finding(
        record.kind,
        record.message,
        about,
        name="",
        given_severity="watch" if record.cause == _AWAITED else None,
        level=statistic_of(record.quantile).level if record.statistic else None,
        cause=Key(record.kind, None, tuple(json.loads(record.cause or ""))) if has_cause else None,
        incident=incident,
    )


def _identify(finding: Finding) -> Any:
    """Return a key by which a stored finding is matched with the same finding when recomputed."""
    has_level = finding.kind in (*VERDICT_KINDS, *DECLINE_KINDS)
    about = finding.sample or (finding.about and finding.about.product)
    cause = finding.cause.detail if finding.cause and not finding.sample else None
    return finding.kind, about, finding.level if has_level else None, cause


def _in_stored_words(finding: Finding, record: FindingRecord) -> Finding:
    """Return a recomputed finding with its wording replaced by the message that the run stored.

    That message is split into the finding's name, statement and advice.
    """
    name, statement, advice = "", record.message, ""
    if finding.subject and statement.startswith(f"{finding.subject}: "):
        name, statement = finding.subject, statement.removeprefix(f"{finding.subject}: ")
    # Advice can name other places, and is left out of a mill's page. It starts with these words.
    starts = (statement.find(f" {opening}") for opening in ("If it is now in ", "Find the cause."))
    if start := min((start for start in starts if start > 0), default=None):
        statement, advice = statement[:start], statement[start + 1 :]
    return replace(
        finding,
        name=name,
        statement=statement,
        advice=advice,
        facts={**finding.facts, "is_verbatim": True},
        since=record.since,
        severity_since=record.since,
        also=tuple(
            replace(member, since=record.since, severity_since=record.since)
            for member in finding.also
        ),
    )
