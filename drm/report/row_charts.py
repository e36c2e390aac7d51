"""The charts that need only the rows of checks or estimates."""

from collections.abc import Iterable, Sequence
from math import inf, nan

from drm.domain.records import EstimateRecord
from drm.findings import wording
from drm.findings.kinds import rank
from drm.findings.verdicts import kind_of, minimum_of
from drm.report.chart import Axis, Chart, Mark, covering, of_years, with_unit


def value_axis(rows: Sequence[EstimateRecord]) -> Axis:
    """An axis for the estimates, limits and minimums of rows about one property and level."""
    first = rows[0]
    name = f"{wording.property_name(first.property)}, {wording.statistic(first.quantile)}"
    values = [_numbers(rows, field) for field in ("estimate", "lower", "upper", "minimum")]
    return covering(with_unit(name, first.unit), *values)


def series(
    rows: Sequence[EstimateRecord],
    axes: tuple[Axis, Axis] | None = None,
    declined: Sequence[int] = (),
) -> Chart:
    """One series over the years. `declined` holds the years that declined from the one before."""
    rows = sorted(rows, key=lambda row: row.year)
    years = [row.year for row in rows]
    x, y = axes or (of_years(years), value_axis(rows))
    marks = [
        Mark("line", "limits", years, _numbers(rows, "estimate")),
        *estimates(rows, years),
        Mark("points", "declined", declined, [inf] * len(declined), label="declined"),
    ]
    return Chart(wording.subject(rows[0].series), x, y, marks)


def estimates(rows: Sequence[EstimateRecord], at: Sequence[float]) -> list[Mark]:
    """Each row's standard, limits and estimate. A missing limit runs dashed to the edge.

    A row with no estimate has its sign on an edge: the upper one if it has a lower limit, as when
    too few specimens broke. So the limit is never drawn as a strength.
    """
    placed = list(zip(at, rows, strict=True))
    limits: list[tuple[float, ...]] = []
    open_ends: list[tuple[float, ...]] = []
    points: dict[str, list[tuple[float, float]]] = {}
    for x, row in placed:
        estimate, unknown = row.estimate, -inf if row.lower is None else inf
        points.setdefault(kind_of(row), []).append((x, unknown if estimate is None else estimate))
        if estimate is None and row.lower is not None:
            open_ends.append((x, row.lower, inf))
        for limit, edge in ((row.lower, -inf), (row.upper, inf)):
            if estimate is not None and limit is None:
                open_ends.append((x, estimate, edge))
            elif estimate is not None and limit is not None:
                limits.append((x, estimate, limit))

    marks = [_standard(placed)]
    for style, whiskers in (("limits", limits), ("no limit", open_ends)):
        if whiskers:
            where, start, end = zip(*whiskers, strict=True)
            marks.append(Mark("whiskers", style, where, start, end, label=style))
    for name in sorted(points, key=rank):
        where, heights = zip(*points[name], strict=True)
        marks.append(Mark("points", name, where, heights, label=name))
    return marks


def pooling(rows: Sequence[EstimateRecord]) -> Chart:
    """Each sample's effective size against the specimens that were tested."""
    pairs = sorted({(r.n, round(r.effective_size)) for r in rows if r.effective_size})
    tested, effective = [n for n, _ in pairs], [m for _, m in pairs]
    x = covering("Specimens tested", [0], tested)
    y = covering("Effective size", [0], tested, effective)
    reach = [0, min(x.high, y.high)]
    marks = [
        Mark("line", "guide", reach, reach, label="no gain"),
        Mark("points", "pooled", tested, effective, label="sample"),
    ]
    return Chart("What pooling gained", x, y, marks)


def _standard(placed: Sequence[tuple[float, EstimateRecord]]) -> Mark:
    """The minimum across each row that has one, as one stretch while it stays the same."""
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
    return Mark("line", "standard", x, y, label="standard")


def _numbers(rows: Iterable[EstimateRecord], field: str) -> list[float]:
    return [nan if (value := getattr(row, field, None)) is None else value for row in rows]
