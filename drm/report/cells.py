"""The text in the cells of the page's grids and tables."""

import html
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from drm.domain.records import BaselineRecord, CheckRecord, Contrast, EstimateRecord, SampleRecord
from drm.domain.text import count, numbers, printable
from drm.findings.kinds import KINDS
from drm.findings.verdicts import minimum_of
from drm.report.content import Content
from drm.report.sections import Section
from drm.report.series import Series

_TABLE_ROWS = 15_000  # on the whole page


class GridCell(NamedTuple):
    kind: str
    sign: str
    value: str  # the estimate; or "≥" and the lower limit, if there is only that
    declined: bool


class Table(NamedTuple):
    """A section's results, without the columns that would be empty.

    `left_out` counts the rows of the oldest years that did not fit the page.
    """

    section: Section
    headings: list[str]
    rows: list[Markup]  # the cells of each row
    left_out: int


def grid_row(series: Series, years: list[int]) -> Iterator[GridCell | None]:
    """A series' cell in each year; None where there is nothing to say."""
    for year in years:
        kind, row = series.kinds.get(year), series.rows.get(year)
        if kind is None:
            yield None
        else:
            value = _value(row) if row else ""
            yield GridCell(kind, KINDS[kind].sign, value, year in series.declined)


def tables(sections: list[Section], content: Content) -> Iterator[Table]:
    """Each section's table. On a page with too many rows, the oldest years give way."""
    years = sorted((row.year for s in sections for _, row in s.table), reverse=True)
    too_old = years[_TABLE_ROWS] if len(years) > _TABLE_ROWS else -1
    for section in sections:
        rows = [_result(one, row, content) for one, row in section.table if row.year > too_old]
        headings = [name for name in (rows[0] if rows else ()) if any(row[name] for row in rows)]
        cells = [_markup([row[name] for name in headings]) for row in rows]
        yield Table(section, headings, cells, len(section.table) - len(rows))


def contrast(row: Contrast) -> str:
    """A difference or a slope with its sign, and its interval: "−2.1 (−3.4 to −0.8)"."""
    if row.estimate is None:
        return "not evaluated"
    estimate, lower, upper = numbers(row.estimate, row.lower, row.upper)
    interval = "no interval" if None in (row.lower, row.upper) else f"{lower} to {upper}"
    return f"{'+' * (row.estimate > 0)}{estimate} ({interval})".replace("-", "−")


def size(change: float) -> str:
    return numbers(abs(change))[0]


def baseline_detail(row: BaselineRecord) -> str:
    """A difference from the baseline in percent, and Wilcoxon's p-value."""
    p = row.rank_p_value
    test = "" if p is None else "Wilcoxon p " + ("< 0.001" if p < 0.001 else f"= {p:.3f}")
    return "; ".join(filter(None, (_percent(row.percent), test)))


def _percent(value: float | None) -> str:
    return "" if value is None else f"{value:+.1f}%".replace("-", "−")


def limits(row: EstimateRecord) -> tuple[str, str]:
    """The estimate, and its limits in words."""
    estimate, lower, upper, _ = numbers(row.estimate, row.lower, row.upper, minimum_of(row))
    if row.lower is None:
        return estimate, "none" if row.upper is None else f"at most {upper}"
    return estimate, f"at least {lower}" if row.upper is None else f"{lower} to {upper}"


def specimens(sample: SampleRecord) -> str:
    """A sample's size, with how many broke and what mills it speaks for, where that is known."""
    parts = [f"{sample.n:,}"]
    if sample.has_survivors:
        parts.append(f"{sample.broken:,} broke")
    if sample.mills:
        parts.append(count(sample.mills, "sampled mill" if sample.sampled else "mill"))
    return ", ".join(parts)


def _value(row: EstimateRecord) -> str:
    if row.estimate is None:
        return "" if row.lower is None else f"≥{numbers(row.lower, minimum_of(row))[0]}"
    return numbers(row.estimate, minimum_of(row))[0]


def _result(series: Series, row: EstimateRecord, content: Content) -> dict[str, str]:
    """One row of a table, by its headings."""
    sample, check = content.results.sample_at[row.sample], isinstance(row, CheckRecord)
    estimate, lower, upper, minimum = numbers(row.estimate, row.lower, row.upper, minimum_of(row))
    tolerance = row.tolerance_limit if isinstance(row, CheckRecord) else None
    change, baseline = series.changes.get(row.year), series.baselines.get(row.year)
    return {
        "Place": series.place,
        "Year": str(row.year),
        "Specimens": str(row.n),
        "Broke": str(sample.broken) if sample.has_survivors else "",
        "Effective size": str(round(row.effective_size)) if row.effective_size else "",
        "Estimate": estimate,
        "Lower": lower,
        "Upper": upper,
        "Standard": minimum if check else "",
        "Tolerance limit": numbers(tolerance)[0] if check and row.quantile else "",
        "Check": content.account.shown_as(row),
        "Change (95% interval)": _decided(change) if change else "",
        "From the baseline": _decided(baseline) if baseline else "",
        "In percent": _percent(baseline.percent) if baseline else "",
        "Notes": ", ".join(row.notes) or printable(row.reason or ""),
    }


def _markup(cells: list[str]) -> Markup:
    """A row's cells as HTML, escaped in one pass for speed. No cell holds a tab."""
    return Markup(html.escape("\t".join(cells)).replace("\t", "<td>"))


def _decided(row: Contrast) -> str:
    """A difference, with its verdict if it has a direction."""
    return contrast(row) + (f" {row.verdict}" if row.verdict in ("declined", "improved") else "")
