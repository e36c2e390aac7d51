"""The account of a run: what should have been shown, and what has been.

Whatever it cannot vouch for is a finding. The summary, the alerts, the report, the exit status and
`drm status` all read it.
"""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from functools import cached_property

from drm.domain.filters import Filters
from drm.domain.keys import SampleKey
from drm.domain.records import EstimateRecord
from drm.domain.runs import Alert, Notice
from drm.findings import coverage, newest
from drm.findings.failures import failure_findings, failures
from drm.findings.finding import Finding, Product, said_once
from drm.findings.kinds import KINDS
from drm.findings.plausibility import doubtful_standards, future_samples
from drm.findings.programme import Programme
from drm.findings.results import Results
from drm.findings.unchecked import unchecked
from drm.findings.verdicts import kind_of, worst

_NOTICE_KINDS = {"unmatched": "not evaluated", "rules": "note", "stale": "warning"}


def as_finding(notice: Notice) -> Finding:
    """A run's notice as a finding about the whole run."""
    kind = _NOTICE_KINDS.get(notice.kind, notice.kind)
    cause = notice.kind, notice.name or notice.text
    return Finding(kind if kind in KINDS else "warning", notice.text, cause=cause)


class Account:
    """The findings of a whole run or, with `until`, as they would be if it ended in that year."""

    def __init__(self, results: Results, until: int | None = None) -> None:
        self.results = results
        self.programme = Programme(results, until)
        self._implausible, self._doubted = doubtful_standards(self.programme)
        self.failures = failures(self.programme, self._doubted)

    def with_alerts(self, alerts: list[Alert]) -> "Account":
        """The account once the run has raised its alerts."""
        account = copy(self)
        account.results = replace(self.results, alerts=alerts)
        vars(account).pop("findings", None)
        return account

    @cached_property
    def findings(self) -> list[Finding]:
        """Every finding, worst first. What holds for the same specimens is said once."""
        return said_once(self.each)

    def select(self, filters: Filters) -> list[Finding]:
        """The findings that bear on the samples that pass the filters.

        Those about the whole run always do. So does a failure that stands from an earlier year.
        """
        places = Filters(**{name: v for name, v in filters.given.items() if name != "year"})
        products = {series.product for series in places.select(self.programme.years)}

        def bears(finding: Finding) -> bool:
            if isinstance(finding.about, Product):
                return finding.about.product in products
            chosen = places if finding.kind == "fail" else filters
            return finding.about is None or chosen.matches(finding.about)

        if not filters:
            return self.findings
        unmatched = [
            Finding("unchecked", f"No sample matches the filter {name} = {value}.")
            for name in filters.given
            for samples in [filters.select(self.results.samples)]
            for value in filters.absent(name, (getattr(sample, name) for sample in samples))
        ]
        return said_once([*filter(bears, self.each), *unmatched])

    def shown_as(self, record: EstimateRecord) -> str:
        """The kind of a check or an estimate of any year. A pass that shows nothing is none."""
        kind, sample = kind_of(record), record.sample
        if kind not in ("pass", "inconclusive"):
            return kind
        if record.year > self.programme.today.year or (sample, record.level) in self._doubted:
            return "implausible"
        if self.results.sample_at[sample].unadjusted:
            return "unadjusted"
        return "partial" if self.programme.lacks(sample) else kind

    @property
    def each(self) -> list[Finding]:
        """The findings of every series, before those about the same specimens are put together."""
        return [*self._found, *self._new_failures()]

    @cached_property
    def _found(self) -> list[Finding]:
        programme = self.programme
        without_check = list(unchecked(programme))
        found = [
            *failure_findings(programme, self.failures),
            *map(as_finding, self.results.run.notices),
            *self._implausible,
            *future_samples(programme),
            *without_check,
            *newest.verdicts(programme, self._doubted),
            *newest.estimates(programme, {finding.sample for finding in without_check}),
            *newest.declines(programme),
            *coverage.absent(programme, programme.expected_year),
            *coverage.old_products(programme),
        ]
        said = {(finding.kind, finding.about) for finding in found}
        few = coverage.too_few_mills(programme, lambda of: programme.newest_years.get(of, 0))
        return found + [finding for finding in few if (finding.kind, finding.about) not in said]

    def _new_failures(self) -> Iterator[Finding]:
        """The failures that this run is the first to tell, though they no longer stand."""
        standing = {finding.sample for finding in self._found if finding.kind == "fail"}
        for alert in self.results.alerts:
            sample = SampleKey(*(getattr(alert, name) for name in SampleKey._fields))
            if alert.kind == "fail" and sample not in standing:
                checks = [one.check for one in self.failures if one.check.sample == sample]
                if checks:
                    yield Finding("fail", alert.message, sample, worst(checks))
