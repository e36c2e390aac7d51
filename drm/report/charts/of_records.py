"""Build the charts that need only a run's stored results, and no fitted model."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import inf, nan
from statistics import fmean

from drm.domain.keys import SeriesKey, grouped
from drm.domain.records import BaselineRecord, Estimated, EstimateRecord, TrendRecord
from drm.findings import wording
from drm.findings.verdicts import kind_of, minimum_of
from drm.report.charts.chart import (
    STYLES,
    Axis,
    Chart,
    ChartMark,
    axis_covering,
    with_unit,
    year_axis,
)

_HEIGHTS = ("estimate", "lower", "upper")


def value_axis(rows: Sequence[EstimateRecord]) -> Axis:
    """Return an axis that spans the estimates, limits and minimums of rows of one statistic."""
    first = rows[0]
    name = f"{wording.property_name(first.property)}, {wording.statistic(first.quantile)}"
    values = [_numbers(rows, field) for field in (*_HEIGHTS, "minimum")]
    return axis_covering(with_unit(name, first.unit), *values)


def series(
    rows: Sequence[EstimateRecord],
    axes: tuple[Axis, Axis] | None = None,
    kinds: Mapping[int, str] | None = None,
    declined: Sequence[int] = (),
    slide: TrendRecord | None = None,
) -> Chart:
    """Chart one place's estimates over the years, with their limits and the minimum.

    `kinds` maps each year to the verdict or kind of finding that its marker shows. `declined` holds
    the years whose estimate is significantly lower than the year before, and `slide` is the trend
    if it was reported as a slow decline.
    """
    rows = sorted(rows, key=lambda row: row.year)
    years = [row.year for row in rows]
    x, y = axes or (year_axis(years), value_axis(rows))
    marks = [
        ChartMark("line", "limits", years, _numbers(rows, "estimate")),
        *([_slide(rows, slide)] if slide else []),
        *estimates(rows, years, kinds),
        ChartMark("points", "declined", declined, [inf] * len(declined), label="declined"),
    ]
    return Chart(wording.subject(rows[0].series), x, y, marks)


def baselines(records: Sequence[BaselineRecord]) -> dict[SeriesKey, Chart]:
    """Chart each series' yearly differences from its baseline year. The charts share their axes."""
    known = [row for row in records if row.estimate is not None]
    if not known:
        return {}
    x = year_axis(year for row in known for year in (row.year, row.previous_year))
    y = axis_covering("Difference", [-1e-12], *(_numbers(known, field) for field in _HEIGHTS))
    return {
        key: Chart(f"{wording.subject(key)}, less the baseline", x, y, _differences(rows))
        for key, rows in grouped(known, lambda row: row.series).items()
    }


def estimates(
    rows: Sequence[EstimateRecord], at: Sequence[float], kinds: Mapping[int, str] | None = None
) -> list[ChartMark]:
    """Return the marks for each row's minimum, limits and estimate, at the x positions `at`.

    Each estimate is a point, whose marker shows the row's verdict. If `kinds` is given, the marker
    shows `kinds[year]` instead. If too few specimens broke for an estimate, but the row has a lower
    limit, an arrow at the top of the chart replaces the point. A row with neither an estimate nor a
    lower limit has its point at the bottom of the chart.
    """
    placed = list(zip(at, rows, strict=True))
    points: dict[str, list[tuple[float, float]]] = {}
    for x, row in placed:
        style, height = kinds[row.year] if kinds else kind_of(row), row.estimate
        if height is None:
            style, height = (style, -inf) if row.lower is None else ("above the proof level", inf)
        points.setdefault(style, []).append((x, height))

    marks = [_minimum_line(placed), *_whiskers(placed)]
    for name in reversed([name for name in STYLES if name in points]):  # the worst on top
        where, heights = zip(*points[name], strict=True)
        marks.append(ChartMark("points", name, where, heights, label=name))
    return marks


def pooling(rows: Sequence[EstimateRecord]) -> Chart:
    """Chart each sample's effective size against the number of specimens tested.

    The effective size is the number of independent specimens that would give the same precision
    without pooling.
    """
    pairs = sorted({(r.n, round(r.effective_size)) for r in rows if r.effective_size})
    tested, effective = [n for n, _ in pairs], [m for _, m in pairs]
    x = axis_covering("Specimens tested", [0], tested)
    y = axis_covering("Effective size", [0], tested, effective)
    reach = [0, min(x.high, y.high)]
    marks = [
        ChartMark("line", "guide", reach, reach, label="no gain"),
        ChartMark("points", "pooled", tested, effective, label="sample"),
    ]
    return Chart("What pooling gained", x, y, marks)


def _differences(rows: list[BaselineRecord]) -> list[ChartMark]:
    marks = [
        ChartMark("line", "guide", [-inf, inf], [0, 0], label=f"baseline, {rows[0].previous_year}"),
        *_whiskers([(row.year, row) for row in rows]),
    ]
    for is_below, group in grouped(rows, lambda row: row.verdict == "declined").items():
        style, label = ("below baseline",) * 2 if is_below else ("limits", "not shown to be below")
        years, heights = _numbers(group, "year"), _numbers(group, "estimate")
        marks.append(ChartMark("points", style, years, heights, label=label))
    return marks


def _whiskers(placed: Sequence[tuple[float, Estimated]]) -> Iterator[ChartMark]:
    """Yield the lines that join each estimate to its confidence limits.

    Where a limit is missing, a dashed line runs to the edge of the chart.
    """
    by_style: dict[str, list[tuple[float, float, float]]] = {"limits": [], "no limit": []}
    for x, row in placed:
        start, ends = row.estimate, [(row.lower, -inf), (row.upper, inf)]
        if start is None:
            start, ends = row.lower, ends[1:]
        if start is None:
            continue
        for limit, edge in ends:
            style, end = ("no limit", edge) if limit is None else ("limits", limit)
            by_style[style].append((x, start, end))
    for style, whiskers in by_style.items():
        if whiskers:
            where, inner, outer = zip(*whiskers, strict=True)
            yield ChartMark("whiskers", style, where, inner, outer, label=style)


def _slide(rows: Sequence[EstimateRecord], trend: TrendRecord) -> ChartMark:
    """Return the trend line of a slow decline: flat until the decline starts, then sloping.

    The trend gives the slope alone, so the line is laid through the middle of the estimates.
    """
    start, end = trend.slide_from or trend.first_year, trend.last_year
    slope = trend.slide / (end - start) if trend.slide else trend.estimate or 0.0
    intercept = fmean(
        row.estimate - slope * max(row.year - start, 0) for row in rows if row.estimate is not None
    )
    years = [max(trend.first_year, rows[0].year), max(start, rows[0].year), end]
    heights = [intercept + slope * max(year - start, 0) for year in years]
    return ChartMark("line", "slow decline", years, heights, label="slow decline")


def _minimum_line(placed: Sequence[tuple[float, EstimateRecord]]) -> ChartMark:
    """Return the line of the minimum, with a break wherever it changes or no standard applies."""
    x: list[float] = []
    y: list[float] = []
    previous = None
    for at, row in placed:
        minimum = minimum_of(row)
        if minimum is not None and minimum == previous:
            x[-2] = at + 0.5
        elif minimum is not None:
            x += [at - 0.5, at + 0.5, nan]
            y += [minimum, minimum, nan]
        previous = minimum
    return ChartMark("line", "standard", x, y, label="standard")


def _numbers(rows: Iterable[Estimated], field: str) -> list[float]:
    return [nan if (value := getattr(row, field, None)) is None else value for row in rows]
