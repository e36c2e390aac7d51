"""What a run found about the newest sample of each series: worst first, and each thing once."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from drm.domain.keys import SCOPES, SampleKey, SeriesKey, sortable
from drm.domain.names import name_key
from drm.domain.records import (
    ChangeRecord,
    CheckRecord,
    Contrast,
    EstimateRecord,
    SampleRecord,
    TrendRecord,
)
from drm.findings import wording
from drm.findings.kinds import rank
from drm.findings.results import Results
from drm.findings.verdicts import kind_of, worst
from drm.settings import Closed

Result = EstimateRecord | ChangeRecord | TrendRecord
Newest = dict[SeriesKey, SampleRecord]
R = TypeVar("R", bound=Result)


@dataclass(frozen=True)
class Finding:
    kind: str  # one of KINDS
    text: str
    sample: SampleKey
    record: Result | None  # the result that it speaks of
    series: tuple[SeriesKey, ...]  # every series whose newest sample has these specimens


def findings(results: Results) -> list[Finding]:
    newest = newest_samples(results)
    found = [
        Finding(kind_of(check), wording.check(check), check.sample, check, series)
        for check, series in _once(newest, results.checks, worst)
    ]
    found += _standing_failures(results, newest)

    minimums = {(check.sample, check.level): check.minimum for check in results.checks}
    declines = [change for change in results.changes if change.verdict == "declined"]
    for change, series in _once(newest, declines, _finest):
        text = wording.change(change, minimums.get((change.sample, change.level)))
        found.append(Finding("declined", text, change.sample, change, series))

    # A fall in the last year tilts the whole trend, and has just been said.
    said = {(change.sample, change.level) for change in declines}
    slow = [
        t for t in results.trends if t.verdict == "declined" and (t.sample, t.level) not in said
    ]
    for trend, series in _once(newest, slow, _finest):
        found.append(Finding("slow decline", wording.trend(trend), trend.sample, trend, series))

    checked = {check.sample for check in results.checks}
    unchecked = [one for one in results.estimates if one.sample not in checked]
    for one, series in _once(newest, unchecked, worst):
        kind = kind_of(one)
        cause = f"not evaluated. {one.reason}" if kind != "no standard" else "has no standard."
        text = f"{wording.subject(one.sample)}: {cause}"
        found.append(Finding(kind, text, one.sample, one, series))

    found += lacking(results, expected_years(results, newest_years(results)))
    return sorted(found, key=_order)


def newest_years(results: Results) -> dict[str | None, int]:
    """The newest year of each product."""
    years: dict[str | None, int] = {}
    for sample in results.samples:
        years[sample.product] = max(sample.year, years.get(sample.product, 0))
    return years


def expected_years(results: Results, newest: dict[str | None, int]) -> dict[str | None, int]:
    """The year that each product's places should have: its newest, or a later one that is due."""
    due = results.settings.alerts.due_year(results.run.finished) or 0
    return {product: max(year, due) for product, year in newest.items()}


def newest_samples(results: Results) -> Newest:
    """The newest sample of each series, without the places that closed in an earlier year."""
    newest = {row.series: row for row in sorted(results.samples, key=lambda r: r.year)}
    years, closed = newest_years(results), results.settings.alerts.closed
    return {
        series: row
        for series, row in newest.items()
        if row.year == years[row.product] or not _is_closed(row.sample, closed)
    }


def lacking(results: Results, expected: dict[str | None, int]) -> list[Finding]:
    """The open places, at the finest scope, that used to report and lack the expected year."""
    finest: dict[tuple[Any, ...], int] = {}
    for sample in results.samples:
        measured = sample.product, sample.property
        finest[measured] = min(SCOPES.index(sample.scope), finest.get(measured, len(SCOPES)))

    places: dict[tuple[Any, ...], list[SampleRecord]] = defaultdict(list)
    for (product, name, scope, *place), samples in _by_series(results).items():
        earlier = [year for year in samples if year < expected[product]]
        if scope == SCOPES[finest[product, name]] and earlier and expected[product] not in samples:
            places[product, scope, *place].append(samples[max(earlier)])

    found = []
    for last in places.values():
        row = last[0].series.in_year(expected[last[0].product])
        if not _is_closed(row, results.settings.alerts.closed):
            names = " and ".join(wording.property_name(sample.property) for sample in last)
            text = (
                f"{wording.subject(row._replace(property=names))}: no sample. "
                f"The last one before was in {max(sample.year for sample in last)}."
            )
            found.append(Finding("missing", text, row, None, tuple(s.series for s in last)))
    return found


def _by_series(results: Results) -> dict[tuple[Any, ...], dict[int, SampleRecord]]:
    """Each series' samples, by year."""
    series: dict[tuple[Any, ...], dict[int, SampleRecord]] = defaultdict(dict)
    for sample in results.samples:
        series[sample.series][sample.year] = sample
    return series


def _standing_failures(results: Results, newest: Newest) -> list[Finding]:
    """Failures that are followed only by a few specimens, which settle nothing.

    The first boards of a new year, or one with a mistyped year, must not hide a failing sample.
    """
    failed = [
        row
        for row in results.checks
        if row.verdict == "fail" and row.year < newest.get(row.series, row).year
    ]
    if not failed:
        return []
    samples = _by_series(results)
    verdicts: dict[tuple[Any, ...], set[str]] = defaultdict(set)
    for row in results.checks:
        verdicts[row.series, row.level, row.year].add(row.verdict)

    standing: dict[int, list[CheckRecord]] = defaultdict(list)
    for row in failed:
        series = row.series
        later = [sample for year, sample in samples[series].items() if year > row.year]
        since = [verdicts[series, row.level, sample.year] for sample in later]
        settled = any("fail" in given or given == {"pass"} for given in since)
        if not settled and 2 * sum(sample.n for sample in later) < row.n:
            standing[row.year].append(row)
    since_text = "Only a few specimens have come since."
    return [
        Finding("fail", f"{wording.check(row)} {since_text}", row.sample, row, series)
        for year, rows in standing.items()
        for row, series in _once({r.series: samples[r.series][year] for r in rows}, rows, worst)
    ]


def _once(
    newest: Newest, records: Iterable[R], choose: Callable[[list[R]], R]
) -> list[tuple[R, tuple[SeriesKey, ...]]]:
    """One of the records about the same newest specimens and level, with the series of all."""
    groups: dict[tuple[Any, ...], list[R]] = defaultdict(list)
    for record in records:
        sample = newest.get(record.series)
        if sample and record.sample == sample.sample:
            groups[sample.digest, record.level].append(record)
    return [(choose(g), tuple(dict.fromkeys(r.series for r in g))) for g in groups.values()]


def _finest(records: list[R]) -> R:
    return min(records, key=lambda record: SCOPES.index(record.scope))


def _is_closed(key: SampleKey, closed: Iterable[Closed]) -> bool:
    return any(
        all(name_key(getattr(key, field) or "") == name_key(name) for field, name in place if name)
        for place in closed
    )


def _order(finding: Finding) -> tuple[Any, ...]:
    """By kind, then by how far the estimate is above its minimum, then by place."""
    record, margin = finding.record, 0.0
    if isinstance(record, CheckRecord) and record.minimum and record.estimate is not None:
        margin = (record.estimate - record.minimum) / abs(record.minimum)
    p = record.p_adjusted if isinstance(record, Contrast) else None
    key = finding.sample
    return rank(finding.kind), margin, SCOPES.index(key.scope), p or 0.0, sortable(key.series)
