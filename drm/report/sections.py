"""A run's rows, arranged by product, property and level for the grids, charts and tables."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median
from typing import Any, NamedTuple, TypeVar

from drm.domain.keys import SCOPES, SeriesKey, sortable
from drm.domain.records import ChangeRecord, CheckRecord, EstimateRecord, TrendRecord
from drm.domain.text import numbers
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.kinds import ATTENTION
from drm.findings.results import Results
from drm.findings.verdicts import kind_of, worst_of_each
from drm.report import row_charts
from drm.report.chart import Axis, Chart, Mark, of_years

T = TypeVar("T")
K = TypeVar("K")

_GRID_YEARS = 30  # columns that fit a printed page
_GRID_ROWS = 25  # that are taken in at a glance
_OPEN_CHARTS = 12  # in a section, besides those that need attention
_CHARTS = 240  # of series, on the whole page
_TABLE_ROWS = 15_000  # on the whole page


class SectionKey(NamedTuple):
    product: str | None
    property: str
    quantile: float | None


@dataclass
class Series:
    """One series at one level."""

    place: str
    scope: str
    rows: dict[int, EstimateRecord] = field(
        default_factory=dict
    )  # each year's worst check, or its estimate
    changes: dict[int, ChangeRecord] = field(default_factory=dict)
    trend: TrendRecord | None = None
    missing: int | None = None  # the year that it lacks
    rank: int | None = None  # of its worst finding, if that needs attention
    drawn: bool = False

    @cached_property
    def declined(self) -> list[int]:
        return [year for year, change in self.changes.items() if change.verdict == "declined"]

    @cached_property
    def is_drawable(self) -> bool:
        return sum(row.estimate is not None for row in self.rows.values()) > 1

    @property
    def kinds(self) -> list[str]:
        """What there is to say of its newest sample."""
        year = max(self.rows)
        also = {"declined": year in self.declined, "missing": self.missing}
        return [kind_of(self.rows[year]), *(kind for kind, holds in also.items() if holds)]


@dataclass
class Section:
    """The series of one product, property and level."""

    series: list[Series]
    table: list[
        tuple[Series, EstimateRecord]
    ]  # every check and unchecked estimate, newest year first

    @cached_property
    def rows(self) -> list[EstimateRecord]:
        return [row for series in self.series for row in series.rows.values()]

    @cached_property
    def title(self) -> str:
        row = self.rows[0]
        measured = wording.subject(row.series).removeprefix(f"{wording.place(row)}, ")
        return f"{measured}, {wording.statistic(row.quantile)}"

    @property
    def unit(self) -> str | None:
        return self.rows[0].unit

    @cached_property
    def years(self) -> list[int]:
        lacked = {series.missing for series in self.series if series.missing}
        return sorted({row.year for row in self.rows} | lacked)

    @property
    def grids(self) -> list[list[int]]:
        """The years of each grid, the newest grid first."""
        ends = range(len(self.years), 0, -_GRID_YEARS)
        return [self.years[max(0, end - _GRID_YEARS) : end] for end in ends]

    @property
    def grid_rows(self) -> list[Series]:
        """By scope and name; in a long grid, those that need attention lead their scope."""
        if len(self.series) <= _GRID_ROWS:
            return self.series
        return sorted(self.series, key=lambda s: (SCOPES.index(s.scope), _urgency(s)))

    @cached_property
    def standards(self) -> str:
        """The minimums that apply in the newest year that has any."""
        checks = [row for _, row in self.table if isinstance(row, CheckRecord)]
        minimums = sorted({r.minimum for r in checks if r.year == checks[0].year})
        if not minimums:
            return "no standard"
        text = f"standard {' and '.join(numbers(*minimums))}"
        constant = {row.minimum for row in checks} == set(minimums)
        throughout = constant and len(checks) == len(self.table)
        return text if throughout else f"{text} in {checks[0].year}"

    @cached_property
    def charts(self) -> tuple[list[tuple[Series, Chart]], list[tuple[Series, Chart]]]:
        """The charts of the series, on common axes: those in view, and those folded away."""
        drawn = sorted((series for series in self.series if series.drawn), key=_urgency)
        axes = of_years(row.year for row in self.rows), row_charts.value_axis(self.rows)
        charts = [(s, row_charts.series(list(s.rows.values()), axes, s.declined)) for s in drawn]
        in_view = max(_OPEN_CHARTS, sum(series.rank is not None for series in drawn))
        return charts[:in_view], charts[in_view:]

    @property
    def undrawn(self) -> int:
        return sum(series.is_drawable and not series.drawn for series in self.series)

    @property
    def is_compared(self) -> bool:
        return sum(row.estimate is not None for _, row, _ in self.newest) > 1

    @cached_property
    def newest(self) -> list[tuple[Series, EstimateRecord, list[Mark]]]:
        """The places that have a sample in the newest year, weakest first within a scope."""
        year = self.table[0][1].year
        found = [(series, series.rows[year]) for series in self.series if year in series.rows]
        found.sort(key=lambda f: sortable((SCOPES.index(f[0].scope), f[1].estimate)))
        return [(series, row, row_charts.estimates([row], [0])) for series, row in found]

    @cached_property
    def newest_axis(self) -> Axis:
        return row_charts.value_axis([row for _, row, _ in self.newest])

    @cached_property
    def pooling(self) -> tuple[Chart, str, float] | None:
        """At the finest scope: the chart, that scope, and the median of effective over tested."""
        scope = self.series[0].scope
        rows = [row for row in self.rows if row.scope == scope and row.effective_size]
        if len(rows) < 2:
            return None
        return row_charts.pooling(rows), scope, median((r.effective_size or 0) / r.n for r in rows)


def arrange(shown: Results, found: list[Finding]) -> list[Section]:
    """The sections: those with a standard first, and among them that of the worst finding."""
    checked = {(row.sample, row.level) for row in shown.checks}
    unchecked = [r for r in shown.estimates if (r.sample, r.level) not in checked]
    worst = {
        _section_of(finding.record): rank
        for rank, finding in reversed(list(enumerate(found)))
        if finding.kind in ATTENTION and finding.record
    }
    ordered = sorted(
        _by(_section_of, [*shown.checks, *unchecked]).items(),
        key=lambda item: (
            not isinstance(item[1][0], CheckRecord),
            worst.get(item[0], len(found)),
            sortable(item[0]),
        ),
    )
    changes, trends = _by(_section_of, shown.changes), _by(_section_of, shown.trends)
    urgent: dict[SeriesKey, list[tuple[int, Finding]]] = defaultdict(list)
    for rank, finding in enumerate(found):
        for at in finding.series if finding.kind in ATTENTION else ():
            urgent[at].append((rank, finding))

    sections = [_section(rows, changes[at], trends[at], urgent) for at, rows in ordered]
    drawable = [s for section in sections for s in section.series if s.is_drawable]
    for series in sorted(drawable, key=_urgency)[:_CHARTS]:
        series.drawn = True
    return sections


def tables(
    sections: list[Section],
) -> Iterator[tuple[Section, list[tuple[Series, EstimateRecord]]]]:
    """Each section with as much of its table as fits the page; the oldest years give way."""
    years = sorted((row.year for s in sections for _, row in s.table), reverse=True)
    too_old = years[_TABLE_ROWS] if len(years) > _TABLE_ROWS else -1
    for section in sections:
        yield section, [(series, row) for series, row in section.table if row.year > too_old]


def _section(
    rows: list[EstimateRecord],
    changes: list[ChangeRecord],
    trends: list[TrendRecord],
    urgent: dict[SeriesKey, list[tuple[int, Finding]]],
) -> Section:
    worst = _by(lambda row: row.series, worst_of_each(rows).values())
    series: dict[SeriesKey, Series] = {}
    for at in sorted(worst, key=lambda at: (SCOPES.index(at.scope), sortable(at))):
        first = worst[at][0]
        one = series[at] = Series(wording.place(first), first.scope)
        one.rows = {row.year: row for row in worst[at]}
        for rank, finding in reversed(urgent.get(at, [])):
            if finding.kind == "missing" and finding.sample:
                one.missing, one.rank = finding.sample.year, rank
            elif finding.record and finding.record.quantile == first.quantile:
                one.rank = rank
    for change in changes:
        series[change.series].changes[change.year] = change
    for trend in trends:
        series[trend.series].trend = trend

    order = {at: position for position, at in enumerate(series)}
    table = sorted(rows, key=lambda row: (-row.year, order[row.series]))
    return Section(list(series.values()), [(series[row.series], row) for row in table])


def _urgency(series: Series) -> tuple[Any, ...]:
    """Those that need attention first, and then the widest scopes."""
    return series.rank is None, series.rank or 0, -SCOPES.index(series.scope)


def _section_of(record: EstimateRecord | ChangeRecord | TrendRecord) -> SectionKey:
    return SectionKey(record.product, record.property, record.quantile)


def _by(key: Callable[[T], K], records: Iterable[T]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = defaultdict(list)
    for record in records:
        groups[key(record)].append(record)
    return groups
