"""Merging duplicate findings, and sorting findings with the worst first."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from drm.domain.keys import grouped, sortable
from drm.findings.finding import Finding
from drm.findings.kinds import SEVERITIES, VERDICT_KINDS, rank


def merged(findings: Iterable[Finding]) -> list[Finding]:
    """Return the findings with duplicates merged, worst first.

    The failures of one series in several years are merged into the newest failure. Findings about
    the same boards are merged too, as when a mill is the only one in its region. The worst of those
    is kept, at the finest scope, and the others go into its `also`.
    """

    def series_of_failure(finding: Finding) -> Any:
        return (finding.series, finding.level) if finding.kind == "fail" else id(finding)

    def boards_and_question(years: list[Finding]) -> Any:
        newest = years[0]
        if not newest.boards_digest:
            return id(newest)
        question = "verdict" if newest.kind in VERDICT_KINDS else newest.kind
        return tuple(finding.boards_digest for finding in years), newest.level, question

    by_series = [
        sorted(years, key=lambda finding: -finding.sample.year if finding.sample else 0)
        for years in grouped(findings, series_of_failure).values()
    ]
    listed = []
    for same_boards in grouped(by_series, boards_and_question).values():
        same_boards.sort(key=lambda years: _seriousness(years[0]))
        kept, *others = (finding for years in same_boards for finding in years)
        listed.append(replace(kept, also=tuple(others)) if others else kept)
    return sorted(listed, key=worst_first)


def unmerged(findings: Iterable[Finding]) -> list[Finding]:
    """Undo `merged`: return a finding for each sample, in every scope and year."""
    return [
        member
        for finding in findings
        for member in (replace(finding, also=()) if finding.also else finding, *finding.also)
    ]


def worst_first(finding: Finding) -> tuple[Any, ...]:
    """Sort key: by severity and kind, then by margin over the minimum, then by place."""
    severity, kind, scope = _seriousness(finding)
    p_value = finding.facts.get("p_value") or 0.0
    return severity, kind, finding.margin or 0.0, scope, p_value, sortable(finding.about or ())


def _seriousness(finding: Finding) -> tuple[int, int, int]:
    return SEVERITIES.index(finding.severity), rank(finding.kind), finding.scope_rank
