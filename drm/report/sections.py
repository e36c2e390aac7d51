"""Group a run's results by product, property and statistic, for the page's grids and charts."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from statistics import median
from typing import NamedTuple

from drm.domain.keys import SCOPES, SeriesKey, grouped, sortable
from drm.domain.records import CheckRecord, EstimateRecord
from drm.findings import wording
from drm.findings.kinds import KINDS
from drm.findings.verdicts import worst_of_each
from drm.report.charts import of_records
from drm.report.charts.chart import Axis, Chart, ChartMark, year_axis
from drm.report.content import Content
from drm.report.series import Series
from drm.settings import Settings

_GRID_YEARS = 30  # columns that fit a printed page
_GRID_ROWS = 25  # a longer grid does not fit a screen, so its worst rows go first
_OPEN_CHARTS = 12  # in a section, unless more need attention
_CHARTS = 60  # over the years, on the whole page, to keep it small enough to mail


class SectionKey(NamedTuple):
    product: str | None
    property: str
    quantile: float | None


class ComparedPlace(NamedTuple):
    """One place's row in "Side by side", which compares the places in the newest year."""

    series: Series
    row: EstimateRecord
    marks: list[ChartMark]


@dataclass
class ResultSection:
    """Every place's results for one product, property and statistic.

    `table` has every check, and the estimates of the samples that have no check, newest year first.
    """

    series: list[Series]
    table: list[tuple[Series, EstimateRecord]]
    settings: Settings
    newest_year: int  # a year in the future is never the newest
    is_featured: bool = True  # whether it gets a grid and charts, or only its table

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
        """The unit of its values, such as "MPa, adjusted to 12% moisture"."""
        target = self.settings.for_property(self.rows[0].property).adjusted_to
        adjusted = target and f"adjusted to {target}"
        return ", ".join(filter(None, (self.rows[0].unit, adjusted))) or None

    @cached_property
    def standards(self) -> str:
        """A phrase with the minimums of the newest checked year, such as "minimum 16 MPa"."""
        checks = [row for _, row in self.table if isinstance(row, CheckRecord)]
        minimums = {r.minimum: r for r in checks if r.year == checks[0].year}
        if not minimums:
            return "no standard"
        written = (wording.minimum(minimums[least], self.settings) for least in sorted(minimums))
        text = f"minimum {' and '.join(written)}"
        constant = {row.minimum for row in checks} == set(minimums)
        throughout = constant and {row.year for row in checks} == {row.year for row in self.rows}
        return text if throughout else f"{text} in {checks[0].year}"

    @cached_property
    def years(self) -> list[int]:
        return sorted({year for series in self.series for year in series.kinds})

    @property
    def kinds(self) -> set[str]:
        """The verdicts and kinds of finding in the places-by-years table, for its legend."""
        kinds = {kind for series in self.series for kind in series.kinds.values()}
        return kinds | {"declined" for series in self.series if series.declined}

    @property
    def grids(self) -> list[list[int]]:
        """The years to show as columns of the section's places-by-years table, in groups.

        If the years are too many for the page's width, the table is split into several, with one
        group of years each. The newest group comes first.
        """
        ends = range(len(self.years), 0, -_GRID_YEARS)
        return [self.years[max(0, end - _GRID_YEARS) : end] for end in ends]

    @property
    def grid_rows(self) -> list[Series]:
        """The series in the order of their rows in the section's places-by-years table.

        They are sorted by scope, and then by name. In a long table, the series with the worst
        findings come first within each scope.
        """
        if len(self.series) <= _GRID_ROWS:
            return self.series
        return sorted(self.series, key=lambda s: (-SCOPES.index(s.key.scope), s.urgency))

    @cached_property
    def drawn(self) -> list[Series]:
        return sorted((series for series in self.series if series.drawn), key=_urgency)

    @property
    def undrawn(self) -> int:
        return sum(series.is_drawable and not series.drawn for series in self.series)

    @property
    def in_view(self) -> int:
        """The number of the section's charts that are visible at first. The rest are collapsed."""
        return max(_OPEN_CHARTS, sum(bool(series.attention) for series in self.drawn))

    @cached_property
    def charts(self) -> dict[SeriesKey, Chart]:
        """The chart over the years of each series that is drawn."""
        x, charts = year_axis(row.year for row in self.rows), {}
        for alike in self._on_common_axes:
            y = of_records.value_axis([row for series in alike for row in series.rows.values()])
            for s in alike:
                rows = list(s.rows.values())
                charts[s.key] = of_records.series(rows, (x, y), s.kinds, s.declined, s.slide)
        return charts

    def chart_alone(self, key: SeriesKey) -> Chart | None:
        """Return one series' chart over the years, on axes that it shares with no other chart.

        Returns None if the series is not in this section, or has values in fewer than two years.
        """
        for s in self.series:
            if s.key == key and s.is_drawable:
                return of_records.series([*s.rows.values()], None, s.kinds, s.declined, s.slide)
        return None

    @cached_property
    def baseline_charts(self) -> dict[SeriesKey, Chart]:
        """For each series, a chart of how each year differs from the series' baseline year."""
        charts: dict[SeriesKey, Chart] = {}
        for alike in self._on_common_axes:
            charts |= of_records.baselines(
                [row for series in alike for row in series.baselines.values()]
            )
        return charts

    @property
    def _on_common_axes(self) -> Iterable[list[Series]]:
        """The groups of series that share an axis: those that have checks, and the others.

        Unchecked samples are often small, and their wide limits would flatten the other charts.
        """
        return grouped(self.drawn, lambda series: series.is_checked).values()

    @cached_property
    def newest(self) -> list[ComparedPlace]:
        """The places that have a result in the newest year, weakest first within a scope."""
        places = [
            ComparedPlace(series, row, of_records.estimates([row], [0], series.kinds))
            for series in self.series
            if (row := series.rows.get(self.newest_year))
        ]
        return sorted(places, key=lambda p: sortable((SCOPES.index(p.row.scope), _height(p))))

    @property
    def absent(self) -> list[tuple[Series, str]]:
        """The series that have no result in the newest year, for a reason that needs action.

        Each comes with the kind of finding that gives the reason, such as "missing".
        """
        year = self.newest_year
        lacking = (series for series in self.series if year not in series.rows)
        return [
            (s, s.kinds[year])
            for s in lacking
            if year in s.kinds and KINDS[s.kinds[year]].severity == "action"
        ]

    @property
    def is_compared(self) -> bool:
        return sum(_height(place) is not None for place in self.newest) > 1

    @cached_property
    def newest_axis(self) -> Axis:
        return of_records.value_axis([place.row for place in self.newest])

    @cached_property
    def pooling(self) -> tuple[Chart, str, float] | None:
        """A chart of what pooling gained, the scope that it shows, and the median gain; or None.

        A sample's gain is its effective size divided by the number of boards tested. Only the
        finest scope is charted, and the result is None if that scope has fewer than two samples.
        """
        scope = self.series[0].key.scope
        rows = [row for row in self.rows if row.scope == scope and row.effective_size]
        if len(rows) < 2:
            return None
        return of_records.pooling(rows), scope, median((r.effective_size or 0) / r.n for r in rows)


def arrange(content: Content) -> list[ResultSection]:
    """Build the sections. Those with a standard come first, ordered by their worst finding."""
    shown = content.results
    checked = {(row.sample, row.level) for row in shown.checks}
    unchecked = [r for r in shown.estimates if (r.sample, r.level) not in checked]
    rows = grouped([*shown.checks, *unchecked], _section_of)
    sections = {key: _section(rows[key], content) for key in sorted(rows, key=sortable)}

    levels: dict[SeriesKey, dict[float | None, Series]] = defaultdict(dict)
    for key, section in sections.items():
        for series in section.series:
            levels[series.key][key.quantile] = series
    for change in shown.changes:
        levels[change.series][change.quantile].changes[change.year] = change
    for baseline in shown.baselines:
        levels[baseline.series][baseline.quantile].baselines[baseline.year] = baseline
    for trend in shown.trends:
        levels[trend.series][trend.quantile].trend = trend
    _add_findings(levels, content)

    # With no standards at all, the default percentile is all that there is to show.
    for section in sections.values() if shown.checks else ():
        section.is_featured = _is_of_interest(section)
    featured = (section for section in sections.values() if section.is_featured)
    drawable = [series for section in featured for series in section.series if series.is_drawable]
    for series in sorted(drawable, key=_urgency)[:_CHARTS]:
        series.drawn = True
    return sorted(sections.values(), key=_importance)


def _is_of_interest(section: ResultSection) -> bool:
    """Whether a section's statistic matters enough to be shown with charts.

    It matters if it has a standard, is named in the settings, or has a finding that needs
    attention. This test is needed because every property gets a 5th percentile by default, even a
    stiffness that is judged by its mean.
    """
    first = section.rows[0]
    stated = section.settings.for_property(first.property)
    return (
        (stated.states("quantiles") and first.quantile in stated.quantiles)
        or any(series.is_checked for series in section.series)
        or any(f.level == first.level for s in section.series for f in s.attention.values())
    )


def _section(rows: list[EstimateRecord], content: Content) -> ResultSection:
    worst = grouped(worst_of_each(rows).values(), lambda row: row.series)
    series = {
        key: Series(
            key,
            rows={row.year: row for row in worst[key]},
            kinds={row.year: content.results.kind_shown(row) for row in worst[key]},
        )
        for key in sorted(worst, key=lambda key: (SCOPES.index(key.scope), sortable(key)))
    }
    order = {key: position for position, key in enumerate(series)}
    table = sorted(rows, key=lambda row: (-row.year, order[row.series]))
    last_year = content.last_year
    return ResultSection(
        list(series.values()),
        [(series[row.series], row) for row in table],
        content.results.settings,
        max((row.year for row in rows if row.year <= last_year), default=table[0].year),
    )


def _add_findings(levels: dict[SeriesKey, dict[float | None, Series]], content: Content) -> None:
    """Add each of the report's findings to the `Series` objects that it is about.

    A finding about a whole sample, such as "missing", also becomes the symbol for that sample's
    year in the places-by-years table, unless that year has a check.
    """
    for position, finding in reversed([*enumerate(content.findings)]):  # so the worst one wins
        for key in finding.series:
            for quantile, series in levels.get(key, {}).items():
                if finding.level in (None, quantile or "mean"):
                    series.findings[position] = finding
                year = finding.sample.year if finding.sample and not finding.level else None
                if year and not isinstance(series.rows.get(year), CheckRecord):
                    series.kinds[year] = finding.kind


def _urgency(series: Series) -> tuple[float, int]:
    return series.urgency


def _importance(section: ResultSection) -> tuple[bool, float]:
    unchecked = not any(series.is_checked for series in section.series)
    return unchecked, min(series.urgency[0] for series in section.series)


def _height(place: ComparedPlace) -> float | None:
    """Return a place's estimate, or its lower limit if too few boards broke for an estimate."""
    return place.row.lower if place.row.estimate is None else place.row.estimate


def _section_of(record: EstimateRecord) -> SectionKey:
    return SectionKey(record.product, record.property, record.quantile)
