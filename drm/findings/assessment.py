"""Computing a run's findings from its results, the doubts, the resolutions and the date.

A run does this once and stores the outcome. Everything else reads what it stored.
"""

from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from drm.domain.keys import Level, SampleKey
from drm.domain.runs import Notice
from drm.findings import (
    attribution,
    coverage,
    declines,
    failure_findings,
    mills,
    newest,
    overdue,
    plausibility,
    resolutions,
)
from drm.findings.failures import failures, is_suspended
from drm.findings.finding import File, Finding, Key
from drm.findings.kinds import KINDS
from drm.findings.merging import merged, unmerged
from drm.findings.passes import Passes
from drm.findings.programme import Programme
from drm.findings.results import Obstacles, Results
from drm.findings.unchecked import unchecked
from drm.findings.verdicts import kind_of, worst_of_each

_KIND_OF_NOTICE = {"unmatched": "not evaluated", "rules": "note"}


class Assessment:
    """Applies all the rules for findings to one run's results.

    `previous` are the stored findings of the previous run. They tell when each finding first
    appeared, and which failures are still open. With `until`, samples after that year are ignored.
    """

    def __init__(
        self, results: Results, previous: Sequence[Finding] = (), until: int | None = None
    ) -> None:
        self.programme = Programme(results, until)
        self.passes = Passes(self.programme)
        self._previous = unmerged(previous)
        self.failures = failures(self.programme, self.passes, self._previous)

    def results(self, late_failures: Collection[tuple[SampleKey, Level]] = ()) -> Results:
        """Return the run's results with their findings filled in.

        A failure that has ended is normally not listed. `late_failures` gives the sample and level
        of the ended failures to list anyway, because no earlier run has reported them.
        """
        programme = self.programme
        findings = [*resolutions.apply_resolutions(programme, self._apply_rules(late_failures))]
        keyed = attribution.incident_keys(programme, self._with_context(findings))
        dated = self._with_times([finding for finding, _ in keyed])
        incident_of = {
            (finding.key, finding.about): key
            for finding, (_, key) in zip(dated, keyed, strict=True)
        }
        numbers: dict[Hashable, int] = {}  # the incident of the worst finding is the first
        listed = [
            _in_incident(finding, numbers.setdefault(key, len(numbers) + 1))
            for finding in merged(dated)
            for key in [incident_of[finding.key, finding.about]]
        ]
        return replace(programme.results, findings=listed, obstacles=self._obstacles())

    def _apply_rules(self, late_failures: Collection[tuple[SampleKey, Level]]) -> list[Finding]:
        programme = self.programme
        listed_failures = [
            failure
            for failure in self.failures
            if failure_findings.is_listed(programme, failure)
            or (failure.check.sample, failure.check.level) in late_failures
        ]
        failed = {(failure.check.sample, failure.check.level) for failure in listed_failures}
        without_check = list(unchecked(programme))
        findings = [
            *(failure_findings.finding_of(programme, failure) for failure in listed_failures),
            *mills.weak_mills(programme, {failure.check.sample for failure in self.failures}),
            *mills.recent_drops(programme),
            *self._suspended_failures(),
            *self._notices(),
            *self.passes.mistyped_standards,
            *plausibility.mistyped_years(programme),
            *without_check,
            *newest.verdicts(programme, self.passes, failed),
            *newest.without_standard(programme, without_check),
            *declines.declines(programme),
            *overdue.overdue(programme),
            *coverage.old_products(programme),
            *coverage.reopened(programme),
        ]
        known = {(finding.kind, finding.about) for finding in findings}
        return findings + [g for g in coverage.gaps(programme) if (g.kind, g.about) not in known]

    def _suspended_failures(self) -> Iterator[Finding]:
        """Yield a note that keeps each open failure whose standard is missing or was lowered."""
        earlier = [finding for finding in self._previous if "failed" in finding.facts]
        checks = worst_of_each(self.programme.results.checks) if earlier else {}
        for finding in earlier:
            check = finding.sample and finding.level and checks.get((finding.sample, finding.level))
            if is_suspended(self.programme, finding, check or None):
                statement = "it failed a standard that the settings no longer apply to it."
                yield Finding(
                    "note", statement, finding.sample, level=finding.level, facts=finding.facts
                )

    def _notices(self) -> Iterator[Finding]:
        previous_keys = {finding.key for finding in self._previous}
        for notice in self.programme.results.run.notices:
            finding = _finding_of_notice(notice)
            # A file that is being saved or copied is taken by the next run, with nobody's help.
            is_first_wait = finding.kind == "waiting" and finding.key not in previous_keys
            yield replace(finding, given_severity="watch") if is_first_wait else finding

    def _obstacles(self) -> Obstacles:
        """Return, by sample and level, the reason why a check's verdict does not count.

        The reason is a kind of finding, such as "doubt", or "fail" for a failure that is still
        open.
        """
        obstacles = {}
        for check in self.programme.results.checks:
            if (shown := self.passes.kind_shown(check)) != kind_of(check):
                obstacles[check.sample, check.level] = shown
        for failure in self.failures:
            key = failure.check.sample, failure.check.level
            if failure.check.verdict != "fail" and failure.state in ("open", "resolved"):
                obstacles[key] = "fail" if failure.state == "open" else "resolved"
        return obstacles

    def _with_context(self, findings: list[Finding]) -> list[Finding]:
        """Add to each finding about a sample the date of its series' newest boards.

        Findings that need action also get the number of mills that have reported lately, for a
        headline such as "Action needed at 1 of 30 mills".
        """
        programme = self.programme
        mill_count = len(
            {
                place
                for (product, place), years in programme.reports.items()
                if place.mill and max(years) >= programme.newest_years[product] - 1
            }
        )
        return [
            replace(
                finding,
                newest_boards=programme.newest_boards(finding.sample.series),
                facts={**finding.facts, "mills": mill_count}
                if finding.severity == "action"
                else finding.facts,
            )
            if finding.sample
            else finding
            for finding in findings
        ]

    def _with_times(self, findings: list[Finding]) -> list[Finding]:
        """Set when each finding first appeared, and when it first had its present severity."""
        now = self.programme.results.run.finished
        began: dict[Any, datetime] = {}
        for finding in self._previous:
            topic = self._topic(finding)
            began[topic] = min(finding.since or now, began.get(topic, now))
            graded = topic, finding.severity
            began[graded] = min(finding.severity_since or now, began.get(graded, now))
        return [
            replace(
                finding,
                since=began.get(topic, now),
                severity_since=began.get((topic, finding.severity), now),
            )
            for finding in findings
            for topic in [self._topic(finding)]
        ]

    def _topic(self, finding: Finding) -> Hashable:
        """Return a key for recognising the same problem among the previous run's findings.

        For a finding about a sample, the key is its kind, series and level. The year is left out,
        so a problem that continues into a new year is still recognised.
        """
        if finding.sample:
            return finding.kind, self.programme.identity(finding.sample.series), finding.level
        return finding.kind, finding.about and finding.about.product, finding.key.detail


def _in_incident(finding: Finding, number: int) -> Finding:
    """Return the finding with its incident's number set, also on the findings merged into it."""
    also = tuple(replace(member, incident=number) for member in finding.also)
    # A mill that joins or leaves a merged finding does not make the finding new.
    same_kind = [member for member in (finding, *also) if member.kind == finding.kind]
    since = min(member.since for member in same_kind if member.since)
    return replace(finding, incident=number, also=also, since=since)


def _finding_of_notice(notice: Notice) -> Finding:
    kind = _KIND_OF_NOTICE.get(notice.kind, notice.kind if notice.kind in KINDS else "warning")
    subject = File(int(notice.name)) if kind == "refused" and notice.name else None
    return Finding(
        kind, notice.text, cause=Key(kind, subject, (notice.kind, notice.name or notice.text))
    )
