"""The charts that need only the rows of checks or estimates."""

from collections.abc import Iterable, Sequence
from math import inf, nan

from drm.findings import wording
from drm.findings.account import ORDER, check_kind
from drm.findings.results import SAMPLE, Row, key
from drm.report.chart import Axis, Chart, Mark, covering, of_years, with_unit


def kind(row: Row) -> str:
    """What a check or an estimate says, as one of the kinds of findings."""
    if "minimum" in row:
        return check_kind(row)
    return "not evaluated" if row["estimate"] is None else "no standard"


def worst_checks(rows: Iterable[Row]) -> list[Row]:
    """One row a sample: of its checks against several standards, the worst."""
    ranked = sorted(rows, key=lambda r: (ORDER.index(kind(r)), -r.get("minimum", 0)), reverse=True)
    return list({key(row, SAMPLE): row for row in ranked}.values())


def value_axis(rows: Sequence[Row]) -> Axis:
    """An axis for the estimates, limits and minimums of rows about one property and level."""
    first = rows[0]
    name = f"{wording.property_name(first['property'])}, {wording.statistic(first['quantile'])}"
    values = [_numbers(rows, field) for field in ("estimate", "lower", "upper", "minimum")]
    return covering(with_unit(name, first.get("unit")), *values)


def series(
    rows: Sequence[Row],
    axes: tuple[Axis, Axis] | None = None,
    declined: Sequence[int] = (),
) -> Chart:
    """One series over the years. `declined` holds the years that declined from the one before."""
    rows = sorted(rows, key=lambda row: row["year"])
    years = [row["year"] for row in rows]
    x, y = axes or (of_years(years), value_axis(rows))
    marks = [
        Mark("line", "limits", years, _numbers(rows, "estimate")),
        *estimates(rows, years),
        Mark("points", "declined", declined, [inf] * len(declined), label="declined"),
    ]
    return Chart(wording.subject(rows[0] | {"year": None}), x, y, marks)


def estimates(rows: Sequence[Row], at: Sequence[float]) -> list[Mark]:
    """Each row's standard, limits and estimate. A missing limit runs dashed to the edge."""
    placed = list(zip(at, rows, strict=True))
    limits: list[tuple[float, ...]] = []
    open_ends: list[tuple[float, ...]] = []
    points: dict[str, list[tuple[float, float]]] = {}
    for x, row in placed:
        estimate = row["estimate"]
        points.setdefault(kind(row), []).append((x, -inf if estimate is None else estimate))
        for limit, edge in ((row["lower"], -inf), (row["upper"], inf)):
            if estimate is not None and limit is None:
                open_ends.append((x, estimate, edge))
            elif estimate is not None:
                limits.append((x, estimate, limit))

    marks = [_standard(placed)]
    for style, whiskers in (("limits", limits), ("no limit", open_ends)):
        if whiskers:
            where, start, end = zip(*whiskers, strict=True)
            marks.append(Mark("whiskers", style, where, start, end, label=style))
    for name in sorted(points, key=ORDER.index):
        where, heights = zip(*points[name], strict=True)
        marks.append(Mark("points", name, where, heights, label=name))
    return marks


def pooling(rows: Sequence[Row]) -> Chart:
    """Each sample's effective size against the specimens that were tested."""
    pairs = sorted({(r["n"], round(r["effective_size"])) for r in rows if r["effective_size"]})
    tested, effective = [n for n, _ in pairs], [m for _, m in pairs]
    x = covering("Specimens tested", [0], tested)
    y = covering("Effective size", [0], tested, effective)
    reach = [0, min(x.high, y.high)]
    marks = [
        Mark("line", "guide", reach, reach, label="no gain"),
        Mark("points", "pooled", tested, effective, label="sample"),
    ]
    return Chart("What pooling gained", x, y, marks)


def _standard(placed: Sequence[tuple[float, Row]]) -> Mark:
    """The minimum across each row that has one, as one stretch while it stays the same."""
    x: list[float] = []
    y: list[float] = []
    previous = None
    for at, row in placed:
        minimum = row.get("minimum")
        if minimum is not None and minimum == previous:
            x[-2] = at + 0.5
        elif minimum is not None:
            x += [at - 0.5, at + 0.5, nan]
            y += [minimum, minimum, nan]
        previous = minimum
    return Mark("line", "standard", x, y, label="standard")


def _numbers(rows: Iterable[Row], field: str) -> list[float]:
    return [nan if row.get(field) is None else row[field] for row in rows]
