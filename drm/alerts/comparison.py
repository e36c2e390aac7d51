"""Compare a new run with the previous run, to find what is new, revised or over."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from drm.alerts.history import AlertHistory
from drm.domain.keys import Level, SampleKey
from drm.domain.records import CheckRecord
from drm.findings import evidence, failure_findings
from drm.findings.assessment import Assessment
from drm.findings.failures import Failure
from drm.findings.finding import Finding, Key
from drm.findings.merging import merged, unmerged
from drm.findings.programme import Programme
from drm.findings.results import Results
from drm.findings.verdicts import worst_of_each


class StoredPreviousRun(NamedTuple):
    """The previous run's stored samples, checks and findings.

    `results` needs to include the run's batches only if places may have been renamed since that
    run. `reported` lists the findings of that run which need no further alert.
    """

    results: Results
    reported: list[Finding]


class RunComparison:
    """Compares a new run with the previous run, to decide what needs an alert.

    Attributes
    ----------
    results
        The new run with its findings. These include failures that were not known before but are
        already over, as when an old year's file arrives late.
    """

    def __init__(
        self, assessment: Assessment, previous: StoredPreviousRun | None, history: AlertHistory
    ) -> None:
        self.previous, self.history, self._assessment = previous, history, assessment
        self.programme = assessment.programme
        self._before = Programme(previous.results) if previous else self.programme
        self._reported = unmerged(previous.reported) if previous else []
        self._known = {
            mark for finding in self._reported for mark in self._marks(self._before, finding.key)
        }
        self._turned_to_fail: list[Finding] = []
        self.late_failures: set[tuple[SampleKey, Level]] = set()
        for failure in assessment.failures if previous else ():
            if failure.is_ended and failure.failed.was_shown and not failure.resolution:
                self._classify_ended(failure)
        self.results = assessment.results(self.late_failures)

    def _classify_ended(self, failure: Failure) -> None:
        """Record a failure that is already over, if the previous run did not know of it.

        If the previous run gave another verdict on the same boards, the failure is recorded as a
        revised verdict. Otherwise it is added to `late_failures`, as when an old year's file
        arrives late.
        """
        check = failure.check
        if self._find(self.programme, check, self._failed_before):
            return
        was = self._find(self.programme, check, self._checks_before)
        if (
            was
            and was.verdict != "not evaluated"
            and self._digest_before(was) == failure.boards_digest
        ):
            self._turned_to_fail.append(self._revision(was.verdict, was, check))
        else:
            self.late_failures.add((check.sample, check.level))

    def was_in_previous_run(self, finding: Finding) -> bool:
        return not self._known.isdisjoint(self._marks(self.programme, finding.key))

    def revisions(self) -> list[Finding]:
        """Return a finding for each verdict that has changed to or from `fail` since the last run.

        A failure that has simply ended is omitted, because the method `endings` reports it as good
        news.
        """
        failed_now = self._index(self.programme, (f.check for f in self._assessment.failures))
        checks_now = self._index(self.programme, _worst_checks(self.results))
        ended = {(ending.sample, ending.level) for ending in self._ended_failures}
        turned = []
        for was in dict.fromkeys(self._failed_before.values()) if self.previous else ():
            if not self._find(self._before, was, failed_now):
                check = self._find(self._before, was, checks_now)
                if not (check and (check.sample, check.level) in ended):
                    turned.append(self._revision("fail", was, check))
        return [*merged(self._turned_to_fail), *merged(turned)]

    def endings(self) -> list[Finding]:
        """Return a good-news finding for each failure, risk or recent drop that is now over."""
        canonical, today = self.history.canonical, self.programme.today.isoformat()
        drops_now = {canonical(f.key) for f in self.results.findings if f.kind == "recent drop"}
        signalling = {chart.series for chart in self.results.controls if chart.since}
        endings = merged(self._ended_failures)
        for drop in self._reported:
            if drop.kind == "recent drop" and canonical(drop.key) not in drops_now:
                if today > (drop.facts.get("recent_until") or today):
                    how = "is over a year old. The comparisons between years now follow it"
                elif drop.series[0] in signalling:
                    how = "was resolved, or its place closed"
                else:
                    how = "has ended"
                statement = f"the recent drop {how}."
                endings.append(replace(drop, statement=statement, advice="", given_severity="info"))
        return endings

    @cached_property
    def _ended_failures(self) -> list[Finding]:
        """A good-news finding for each series and level that is no longer failing or at risk."""
        checks, endings = worst_of_each(self.results.checks), {}
        for finding in unmerged(self.results.findings):
            if finding.kind == "pass" and finding.sample and finding.level:
                check = checks[finding.sample, finding.level]
                if any(year <= check.year for year in self.history.open_years(finding.key)):
                    endings[check.series, check.level] = self._passes_again(check)

        open_before = self._index(self._before, self._open_before)
        for failure in self._assessment.failures:  # oldest first, so a series' newest is reported
            check, series_and_level = failure.check, (failure.check.series, failure.check.level)
            was = self._find(self.programme, check, open_before)
            if not was or was.scope != check.scope:
                continue
            if failure.state == "resolved":
                finding = failure_findings.finding_of(self.programme, failure)
                if finding.kind == "resolved":  # otherwise the fix is in question already
                    endings[series_and_level] = finding
            elif failure.state == "closed":
                statement = "the failure ends. The place is closed."
                endings[series_and_level] = self._good_news(check, statement)
            elif failure.state == "passed since" and failure.later:
                endings[series_and_level] = self._passes_again(failure.later)
        for failure in self._assessment.failures:
            if failure.state == "open":
                endings.pop((failure.check.series, failure.check.level), None)
        return [replace(ending, given_severity="info") for ending in endings.values()]

    def _passes_again(self, check: CheckRecord) -> Finding:
        return self._good_news(check, f"passes again. {evidence.describe(self.programme, check)}")

    def _good_news(self, check: CheckRecord, statement: str) -> Finding:
        digest = self.results.sample_at[check.sample].digest
        return Finding(
            "resolved",
            statement,
            check.sample,
            brief=statement,
            level=check.level,
            boards_digest=digest,
        )

    def _revision(self, old_verdict: str, was: CheckRecord, check: CheckRecord | None) -> Finding:
        if check is None:
            now = "is no longer checked: its boards or its standard were withdrawn."
        elif check.verdict == "not evaluated":
            now = "now no result could be worked out."
        else:
            counts = check.verdict != "pass" or self._assessment.passes.kind_shown(check) == "pass"
            now = f"is now {check.verdict}{'' if counts else ', which does not count'}. "
            now += evidence.describe(self.programme, check)
        return Finding(
            "fail",
            f"the verdict was {old_verdict}, and {now}",
            (check or was).sample,
            given_severity="watch",
            level=was.level,
            boards_digest=self._digest_before(was),
            facts={"is_revision": True},
        )

    def _digest_before(self, check: CheckRecord) -> str:
        return self._before.results.sample_at[check.sample].digest

    @cached_property
    def _checks_before(self) -> dict[Any, CheckRecord]:
        return self._index(self._before, _worst_checks(self._before.results))

    @cached_property
    def _last_verdicts_before(self) -> dict[tuple[SampleKey, Level], CheckRecord]:
        """The previous run's worst check for each sample and level.

        If that run could not evaluate a pool, the pool's last checks from an earlier run are used.
        """
        results = self._before.results
        earlier = (check for check in results.earlier_checks if check.sample in results.sample_at)
        return worst_of_each(results.checks) | worst_of_each(earlier)

    @cached_property
    def _open_before(self) -> list[CheckRecord]:
        """The checks of the failures that were open in the previous run."""
        findings = unmerged(self.previous.results.findings) if self.previous else []
        keys = (
            (f.sample, f.level)
            for f in findings
            if f.kind == "fail" and f.facts.get("state") == "open"
        )
        checks = self._last_verdicts_before
        return [
            checks[sample, level]
            for sample, level in keys
            if sample and level
            if (sample, level) in checks
        ]

    @cached_property
    def _failed_before(self) -> dict[Any, CheckRecord]:
        failing = (c for c in self._last_verdicts_before.values() if c.verdict == "fail")
        return self._index(self._before, [*failing, *self._open_before])

    def _index(self, run: Programme, checks: Iterable[CheckRecord]) -> dict[Any, CheckRecord]:
        return {mark: check for check in checks for mark in self._marks(run, _key(check))}

    def _find(
        self, run: Programme, check: CheckRecord, index: dict[Any, Any]
    ) -> CheckRecord | None:
        """Look up a check in an `index` of the other run's checks, and return its match or None.

        `run` is the run that `check` belongs to. The match is a check of the same sample or the
        same boards. One at the same scope is preferred.
        """
        return next((index[mark] for mark in self._marks(run, _key(check)) if mark in index), None)

    def _marks(self, run: Programme, key: Key) -> list[Any]:
        """Return the identifiers by which a finding's key can be matched between two runs.

        The first is the key itself in canonical form. A place can be renamed between runs, so a key
        about a sample also gets identifiers made from the sample's batches and the digest of its
        boards.
        """
        sample, boards = key.subject, list[Any]()
        if isinstance(sample, SampleKey):
            if self._before.results.batches:
                boards += [(sample.scope, batch.id) for batch in run.batches(sample)]
            if stored := run.results.sample_at.get(sample):
                boards.append(stored.digest)
        return [self.history.canonical(key), *((key.kind, mark, key.detail) for mark in boards)]


def _worst_checks(results: Results) -> Iterable[CheckRecord]:
    return worst_of_each(results.checks).values()


def _key(check: CheckRecord) -> Key:
    return Key("fail", check.sample, (check.level,))
