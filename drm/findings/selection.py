"""Selecting a run's stored findings with filters, without ever hiding a reason for action."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from drm.domain.filters import Filters
from drm.domain.records import SampleRecord
from drm.domain.text import count, listed
from drm.findings.assessment import Assessment
from drm.findings.finding import Finding, Product
from drm.findings.kinds import Severity, counted
from drm.findings.merging import merged, unmerged
from drm.findings.programme import Programme
from drm.findings.results import Results

_ABOUT_BOARDS = ("doubt", "weak mill", "recent drop")  # they bear on every scope that holds them


@dataclass(frozen=True)
class Selection:
    """The findings that pass some filters.

    Attributes
    ----------
    left_out
        Warnings that the filters hide something about the selected places. They keep a filtered
        view from wrongly suggesting that all is well.
    newest
        The newest sample of each series that passes the filters.
    last_year
        The last year that is shown: the year of the run, or the last that the filters name.
    """

    findings: list[Finding]
    left_out: list[Finding]
    newest: list[SampleRecord]
    last_year: int


def select(results: Results, filters: Filters, view: str = "page") -> Selection:
    """Return the findings that are relevant to the samples that match the filters.

    `view` names the output in warnings, as in "This page stops at 2022".
    """
    programme = Programme(results, max(filters.year, default=None))
    newest = filters.select(programme.newest.values())
    if not filters:
        return Selection(results.findings, [], newest, programme.last_year)

    findings = _bearing(programme, unmerged(_findings_until(results, programme.until)), filters)
    extras = [*_only_pooled(programme, filters, findings)]
    extras += _unmatched_filters(results, filters, findings + extras)
    findings = merged(findings + [replace(extra, since=results.run.finished) for extra in extras])
    left_out = [*_left_out(programme, filters, findings, view)]
    return Selection(findings, left_out, newest, programme.last_year)


def out_of_date(reason: str) -> Finding:
    """Return the warning that something has changed since the run."""
    return Finding("warning", "These results may be out of date.", advice=reason)


def confined(findings: list[Finding]) -> list[Finding]:
    """Return the findings as one mill or region may see them, without text that may name others."""

    def confine(finding: Finding) -> Finding:
        if finding.place_text == finding.text:
            return replace(finding, advice=finding.place_advice)
        statement = finding.place_text.removeprefix(f"{finding.subject}: ")
        facts = {**finding.facts, "is_confined": True}
        return replace(finding, statement=statement, advice=finding.place_advice, facts=facts)

    return [confine(finding) for finding in findings]


def _findings_until(results: Results, year: int | None) -> list[Finding]:
    """Return the findings as they stand if the samples after `year` are ignored.

    For the newest year, or None, those are the stored findings. A run stores findings only about
    its newest samples, so those of an earlier year are computed from the run's stored checks.
    """
    newest_years = set(Programme(results).newest_years.values()) if year else set()
    if newest_years <= {year}:
        return results.findings
    return Assessment(results, results.findings, year).results().findings


def _bearing(programme: Programme, findings: list[Finding], filters: Filters) -> list[Finding]:
    """Return the findings that are relevant to the filters, or are about the run as a whole.

    Failures, doubts, weak mills and recent drops are kept whatever year the filters name, because
    they still matter in later years.
    """
    any_year = replace(filters, year=())
    products = {series.product for series in any_year.select(programme.years)}

    def bears(finding: Finding) -> bool:
        if isinstance(finding.about, Product):
            return finding.about.product in products
        if finding.sample and finding.kind in _ABOUT_BOARDS:
            return any(map(any_year.matches, programme.holding(finding.sample)))
        return (any_year if finding.kind == "fail" else filters).matches(finding.about)

    return list(filter(bears, findings))


def _only_pooled(programme: Programme, filters: Filters, shown: list[Finding]) -> Iterator[Finding]:
    """Yield a remark on each mill that the filters name, and that has boards but no finding."""
    with_findings = {series for finding in shown for series in finding.series}
    for series, years in programme.years.items() if filters.mill else ():
        sample = series.in_year(max(filters.year or years))
        if series not in with_findings and filters.matches(sample) and sample.year in years:
            boards = count(sum(batch.n for batch in years[sample.year]), "board")
            statement = f"has {boards}, which are checked only together with other mills'."
            yield Finding("no standard", statement, sample)


def _unmatched_filters(results: Results, filters: Filters, shown: list[Finding]) -> list[Finding]:
    samples = [*filters.select(results.samples), *filter(None, (f.sample for f in shown))]
    return [
        Finding("unchecked", f"No sample matches the filter {name} = {value}.")
        for name in filters.given
        for value in filters.absent(name, (getattr(sample, name) for sample in samples))
    ]


def _left_out(
    programme: Programme, filters: Filters, shown: list[Finding], view: str
) -> Iterator[Finding]:
    results = programme.results
    years = [sample.year for sample in replace(filters, year=()).select(results.samples)]
    if filters.year and (last := max(filters.year)) < max(years, default=0):
        statement = f"This {view} stops at {last}, but the run has samples up to {max(years)}."
        yield Finding("warning", statement, given_severity="watch")

    shown_keys = {finding.key for finding in unmerged(shown)}
    places = Filters(region=filters.region, mill=filters.mill)
    hidden = [
        finding
        for finding in merged(_bearing(programme, unmerged(results.findings), places))
        if finding.severity != "info"
        and shown_keys.isdisjoint(member.key for member in (finding, *finding.also))
        and (finding.kind == "fail" or Filters(product=filters.product).matches(finding.about))
    ]
    if hidden:
        counts = [counted(*pair) for pair in Counter(finding.kind for finding in hidden).items()]
        severity: Severity = hidden[0].severity
        yield Finding(
            "warning", f"The filters leave out {listed(counts)}.", given_severity=severity
        )
