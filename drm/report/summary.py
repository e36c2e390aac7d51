"""The first screen: the answer, what makes it incomplete, and the findings."""

from dataclasses import dataclass, replace

from drm.domain.filters import Filters
from drm.domain.text import count
from drm.findings.account import Account
from drm.findings.finding import Finding
from drm.findings.headline import headline
from drm.findings.kinds import KINDS
from drm.findings.results import Results
from drm.report import privacy


@dataclass(frozen=True)
class Summary:
    tone: str  # "fail", "warning", "open" or, for an all-clear alone, "pass"
    headline: str
    detail: str
    gaps: list[str]  # why the picture is incomplete
    leading: list[Finding]
    rest: list[Finding]

    @property
    def findings(self) -> list[Finding]:
        return self.leading + self.rest


def summarise(results: Results, filters: Filters) -> Summary:
    """The first screen of a whole run, or of the part of it that passes the filters."""
    account = Account(results, max(filters.year, default=None))
    found = account.select(filters)
    if privacy.applies(filters):
        found = privacy.confine_findings(found, results.run.notices)
    if filters:
        whole = Account(results) if filters.year else account
        found += [Finding("warning", text) for text in _left_out(whole, filters, found)]

    answer = headline(found, filtered=bool(filters))
    urgent = [finding for finding in found if KINDS[finding.kind].weight == "action"]
    gaps = [finding for finding in urgent if finding.sample is None]
    leading = urgent or [finding for finding in found if KINDS[finding.kind].weight == "open"]
    leads = {finding.kind for finding in leading}
    return Summary(
        tone=answer.tone,
        headline=answer.text,
        detail=f"{answer.also} {_basis(account, filters)}".strip(),
        gaps=[finding.message for finding in gaps],
        leading=[finding for finding in leading if finding.sample],
        rest=[finding for finding in found if finding.kind not in leads],
    )


def _basis(account: Account, filters: Filters) -> str:
    years = sorted({sample.year for sample in filters.select(account.programme.newest.values())})
    if not years:
        return ""
    when = str(years[0]) if len(years) == 1 else f"{years[0]} to {years[-1]}"
    return f"The newest samples are from {when}."


def _left_out(whole: Account, filters: Filters, found: list[Finding]) -> list[str]:
    """What a reader would wrongly take a filtered page to cover."""
    gaps = []
    every_year = replace(filters, year=())
    newest = max((sample.year for sample in every_year.select(whole.results.samples)), default=0)
    if (last := max(filters.year, default=newest)) < newest:
        gaps.append(f"This page stops at {last}, but the run has samples up to {newest}.")

    shown = {series for finding in found for series in finding.series}
    allowed = whole.select(Filters(region=filters.region, mill=filters.mill))
    if hidden := sum(f.kind == "fail" and shown.isdisjoint(f.series) for f in allowed):
        gaps.append(f"The filters leave out {count(hidden, 'failing check')}.")
    return gaps
