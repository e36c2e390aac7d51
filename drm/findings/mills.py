"""The findings about a mill's own boards, which need no standard for single mills."""

from collections.abc import Iterator
from datetime import date

from drm.domain.inputs import Batch
from drm.domain.keys import SCOPES, SampleKey, grouped
from drm.domain.records import CheckRecord, ControlRecord, WeakMillRecord
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.finding import Finding, Key
from drm.findings.kinds import Severity
from drm.findings.programme import Programme
from drm.findings.verdicts import kind_of

_CLEARLY_BETTER = 1.25  # times the weakest batch's mean; batches of one quality differ less
_LARGE_DROP = 15  # percent; sound mills do not vary this much, so something has changed


def weak_mills(programme: Programme, failed: set[SampleKey]) -> Iterator[Finding]:
    """Yield a finding for each mill with more boards under a minimum than chance explains.

    A mill is skipped if its sample is in `failed`, since such a sample has a finding already. It is
    also skipped if it was closed, if it stopped sending long ago, or if its later years hold at
    least as many boards as the weak sample does.
    """
    for mill in programme.results.weak_mills:
        sample, years = mill.sample, programme.years.get(mill.series, {})
        later_years = (years[year] for year in years if mill.year < year <= programme.last_year)
        is_superseded = sum(batch.n for batches in later_years for batch in batches) >= mill.n
        if (
            sample in failed
            or is_superseded
            or mill.year > programme.last_year
            or programme.ended_long_ago(mill.series)
            or programme.was_closed(sample)
        ):
            continue
        weak_boards = wording.boards_under(mill, programme.settings)
        yield Finding(
            "weak mill",
            f"a weak mill. {weak_boards} That is too many to be chance.",
            sample,
            f"Test more of its lumber. Then use {wording.resolve_command(sample)}.",
            brief=weak_boards,
            cause=Key("weak mill", sample, (mill.quantile,)),
            file_id=max(map(programme.first_file, _weak_batches(programme, mill))),
        )


def _weak_batches(programme: Programme, mill: WeakMillRecord) -> list[Batch]:
    """Return the batches that make a mill weak, so that good ones do not undo its resolution."""
    batches = programme.batches(mill.sample)
    scaled = [(batch, batch.factor_to(mill.unit) or 1) for batch in batches]
    lowest_mean = min(batch.mean * factor for batch, factor in scaled)
    weak = [
        batch
        for batch, factor in scaled
        if batch.min * factor < mill.minimum
        and batch.mean * factor <= _CLEARLY_BETTER * lowest_mean
    ]
    return weak or batches


def recent_drops(programme: Programme) -> Iterator[Finding]:
    """Yield a finding for each series whose control chart signals a recent drop."""
    today = programme.today.isoformat()
    signals = [
        chart
        for chart in programme.results.controls
        if chart.since
        and chart.year <= (programme.until or chart.year)
        and today <= (chart.recent_until or today)
        and not programme.was_closed(chart.sample)
    ]
    checks = grouped(programme.results.checks, lambda check: check.sample) if signals else {}
    for chart in signals:
        assert chart.since
        percent = round(abs(chart.percent or 0))
        weaker = f"about {percent}% weaker" if percent else "weaker"
        lots = f" The weakest lots: {listed(chart.lots)}." if chart.lots else ""
        severity = _drop_severity(programme, chart, percent, checks)
        month = f"{date.fromisoformat(chart.since):%B %Y}"
        advice = (
            f"This ends when the batches recover. Record a fix with {wording.fix_command(chart)}."
        )
        if severity == "action":
            advice = f"Look for what changed around {month}; the report has the chart. {advice}"
        yield Finding(
            "recent drop",
            f"a recent drop. Since about {chart.since} the boards are {weaker} than before.{lots}",
            chart.sample,
            advice,
            name=wording.subject(chart.series),
            brief=f"The boards have been {weaker} since {month}.{lots}",
            given_severity=severity,
            cause=Key("recent drop", chart.series),
            facts={"from_year": int(chart.since[:4]) - 1, "recent_until": chart.recent_until},
            file_id=chart.signal_file_id,
        )


def _drop_severity(
    programme: Programme,
    chart: ControlRecord,
    percent: int,
    checks: dict[SampleKey, list[CheckRecord]],
) -> Severity:
    """Return "action" for a drop that is large, or would take the estimate under the minimum."""
    if not percent or percent >= _LARGE_DROP:  # without a percentage its size is unknown
        return "action"

    def finest_checks(year: int) -> list[CheckRecord]:
        holders = programme.holding(chart.series.in_year(year))
        in_order = sorted(holders, key=lambda sample: SCOPES.index(sample.scope))
        return next((checks[sample] for sample in in_order if sample in checks), [])

    # The year in which the drop began already holds some of it, so start from the year before.
    began = int(str(chart.since)[:4])
    before = max((year for year in programme.years[chart.series] if year < began), default=began)
    would_fall_under = any(
        check.estimate is not None and check.estimate * (1 - percent / 100) < check.minimum
        for check in finest_checks(before)
    )
    is_under = any(kind_of(check) in ("fail", "at risk") for check in finest_checks(chart.year))
    return "action" if would_fall_under or is_under else "watch"
