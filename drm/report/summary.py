"""The first screen: the answer, what makes it incomplete, and the findings."""

from collections import Counter
from dataclasses import dataclass, replace

from drm.domain.filters import Filters
from drm.domain.text import count
from drm.findings import wording
from drm.findings.account import Finding, expected_years, findings, lacking, newest_samples
from drm.findings.headline import OF_CHECKS, counted
from drm.findings.kinds import ATTENTION, KINDS, rank
from drm.findings.results import Results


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


def summarise(
    shown: Results, allowed: Results, filters: Filters, newest: dict[str | None, int]
) -> Summary:
    """`allowed` is the run after the filters on places alone; `newest` is of the whole run."""
    every_year = allowed.select(replace(filters, year=())) if filters.year else shown
    expected = expected_years(shown, newest)
    expected = dict.fromkeys(expected, max(filters.year)) if filters.year else expected
    found = [finding for finding in findings(shown) if finding.kind != "missing"]
    found = sorted(found + lacking(every_year, expected), key=lambda f: rank(f.kind))
    gaps = _gaps(shown, found)
    if filters and shown.samples:
        gaps += _filter_gaps(shown, every_year, allowed, filters)

    counts = Counter(finding.kind for finding in found)
    urgent = [kind for kind in ATTENTION if counts[kind]]
    calm = [kind for kind in KINDS if counts[kind] and kind not in urgent]
    leading = urgent or [kind for kind in calm if kind != "pass"]
    also = f"Also {counted(counts, calm)} " if urgent and calm else ""
    if not shown.samples:
        cause = "no sample matches the filters" if filters else "the run has no samples"
        headline = f"Nothing was checked: {cause}."
    elif not any(counts[kind] for kind in OF_CHECKS):
        headline = f"Nothing was checked against a standard. {counted(counts, urgent)}".strip()
    elif leading:
        headline = counted(counts, urgent or calm)
    elif gaps:
        headline = f"An incomplete picture, with {counted(counts, calm)}"
    else:
        headline = "Every check on this page passes." if filters else "Every check passes."

    tone = "fail" if counts["fail"] else "warning" if urgent or gaps else "open"
    return Summary(
        tone="pass" if set(counts) == {"pass"} and not gaps else tone,
        headline=headline,
        detail=also + _basis(shown),
        gaps=gaps,
        leading=[finding for finding in found if finding.kind in leading],
        rest=[finding for finding in found if finding.kind not in leading],
    )


def _basis(shown: Results) -> str:
    years = sorted({sample.year for sample in newest_samples(shown).values()})
    if not years:
        return ""
    when = str(years[0]) if len(years) == 1 else f"{years[0]} to {years[-1]}"
    return f"Findings are about the newest sample of each series, from {when}."


def _gaps(shown: Results, found: list[Finding]) -> list[str]:
    run, gaps = shown.run, []
    if run.status != "completed":
        gaps.append(f"The run did not complete. {run.reason or ''}".strip())
    gaps += [notice.text for notice in run.notices]
    gaps += [
        f"{wording.subject(pool.pool)}: the pool was not evaluated."
        for pool in shown.pools
        if pool.status == "not evaluated"
    ]

    spoken = {series for finding in found if finding.kind != "missing" for series in finding.series}
    if silent := len(newest_samples(shown).keys() - spoken):
        series = count(silent, "series has", "series have")
        gaps.append(f"{series} neither a standard nor a quantile to estimate.")
    return gaps


def _filter_gaps(
    shown: Results, every_year: Results, allowed: Results, filters: Filters
) -> list[str]:
    """What a reader would wrongly take a filtered page to cover."""
    gaps = []
    for field in filters.given:
        absent = filters.absent(field, (getattr(sample, field) for sample in shown.samples))
        gaps += [f"No sample matches the filter {field} = {value}." for value in absent]

    last, newest = (max(s.year for s in some.samples) for some in (shown, every_year))
    if last < newest:
        gaps.append(f"This page stops at {last}, but the run has samples up to {newest}.")

    on_page = {sample.series for sample in shown.samples}
    failing = [finding for finding in findings(allowed) if finding.kind == "fail"]
    if hidden := sum(finding.sample.series not in on_page for finding in failing):
        gaps.append(f"The filters leave out {count(hidden, 'failing check')}.")
    return gaps
