"""The findings about falls from the previous year, from the baseline year, and over many years."""

from collections.abc import Iterator
from typing import Any

from drm.domain.keys import grouped
from drm.domain.records import BaselineRecord, ChangeRecord, CheckRecord, TrendRecord
from drm.domain.text import numbers
from drm.findings import wording
from drm.findings.finding import Finding, Key
from drm.findings.kinds import Severity
from drm.findings.programme import Programme
from drm.findings.verdicts import is_early, slow_declines
from drm.settings import Settings

Fall = ChangeRecord | TrendRecord

_Z = 1.96  # standard errors from a trend's estimate to its limit


def declines(programme: Programme) -> Iterator[Finding]:
    """Yield a finding for each significant decline that ends in a series' newest sample."""
    results = programme.results
    checks = grouped(programme.of_newest(results.checks), lambda check: check.sample)
    records_by_kind: dict[str, list[Any]] = {
        "declined": results.changes,
        "below baseline": results.baselines,
        "slow decline": slow_declines(results.trends, results.changes),
    }
    for kind, records in records_by_kind.items():
        for fall in programme.of_newest(r for r in records if r.verdict == "declined"):
            if _was_asked_for(fall, programme.settings):
                severity = _severity(checks.get(fall.sample, []))
                yield _finding(programme, kind, fall, severity)


def _was_asked_for(fall: Fall, settings: Settings) -> bool:
    """Return whether a decline is in a level, such as the mean, that the user cares about.

    That is so if the property has a standard for that level, has no standard at all, or has
    `quantiles` listed in the settings. For example, the 5th percentile is estimated by default, but
    its decline is not reported for a property whose only standard is on the mean.
    """
    standards = settings.standards_for(fall.product, fall.property)
    return (
        not standards
        or any(standard.level == fall.level for standard in standards)
        or settings.for_property(fall.property).states("quantiles")
    )


def _severity(checks: list[CheckRecord]) -> Severity:
    """Return the severity of a decline, given the checks of the sample that declined.

    It is "watch" if every check passes, or looks good and only awaits the rest of the year's
    boards. Otherwise it is "action".
    """
    # Whatever keeps a pass from counting is a finding of its own, with its own severity.
    is_calm = all(check.verdict == "pass" or is_early(check) for check in checks)
    return "watch" if is_calm else "action"


def _finding(programme: Programme, kind: str, fall: Fall, severity: Severity) -> Finding:
    sentence = _describe(fall, programme.settings)
    facts: dict[str, Any] = {"p_value": float(f"{fall.p_adjusted or 0:.1g}")}
    if isinstance(fall, TrendRecord):
        size, error = _total_fall(fall)
        facts |= {"from_year": fall.slide_from or fall.first_year, "slide_from": fall.slide_from}
        facts |= {"fall": float(f"{size:.3g}"), "error": float(f"{error:.3g}")}
        statement = sentence[0].lower() + sentence[1:]
    else:
        facts["from_year"] = fall.previous_year
        statement = f"{'declined' if kind == 'declined' else 'below the baseline'}. {sentence}"
    is_trend = isinstance(fall, TrendRecord)
    return Finding(
        kind,
        statement,
        fall.sample,
        f"Look for what changed, and test more boards. Then use {wording.resolve_command(fall)}."
        if severity == "action"
        else "",
        name=wording.subject(fall.series) if is_trend else None,
        brief=sentence.partition(". ")[0].rstrip(".") + ".",
        given_severity=severity,
        level=fall.level,
        cause=Key(kind, fall.series, (fall.level,)) if is_trend else None,
        boards_digest=programme.newest[fall.series].digest,
        facts=facts,
    )


def _describe(fall: Fall, settings: Settings) -> str:
    scale, unit = wording.written_unit(fall, settings)
    values = fall.estimate, fall.upper, fall.lower
    size, least, most = numbers(*(value and -value * scale for value in values), commas=True)
    name, between = wording.statistic(fall.quantile), f"between {least} and {most}"
    if isinstance(fall, BaselineRecord):
        share = f", or {abs(fall.percent):.1f}%" if fall.percent else ""
        return (
            f"Since {fall.previous_year}, the {name} has fallen by {size}{unit} ({between}){share}."
        )
    if isinstance(fall, ChangeRecord):
        return f"The {name} is lower than in {fall.previous_year}, by {size}{unit} ({between})."
    if fall.slide is not None and fall.slide < 0:
        years = f"from {fall.slide_from} to {fall.last_year}"
        return f"The {name} has slid by about {numbers(-fall.slide * scale)[0]}{unit} {years}."
    left_out = " Years with too few boards are left out." if "years_left_out" in fall.notes else ""
    return (
        f"The {name} has declined by {size}{unit} a year ({between}) from {fall.first_year} to "
        f"{fall.last_year}. It may be a slide, or one small step.{left_out}"
    )


def _total_fall(trend: TrendRecord) -> tuple[float, float]:
    """Return a series' total fall over the years of its trend, and that fall's standard error."""
    if trend.slide is not None and trend.slide_error is not None:
        return -trend.slide, trend.slide_error
    years, slope = trend.last_year - trend.first_year, trend.estimate or 0.0
    return -slope * years, years * ((trend.upper or 0.0) - slope) / _Z
