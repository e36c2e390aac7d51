"""Format results as the cells of the page's grids and tables."""

import html
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from markupsafe import Markup

from drm.domain.keys import Place, grouped
from drm.domain.records import (
    BaselineRecord,
    CheckRecord,
    Contrast,
    EstimateRecord,
    SampleRecord,
)
from drm.domain.rows import Row
from drm.domain.text import count, numbers, printable
from drm.findings import wording
from drm.findings.kinds import KINDS
from drm.findings.merging import unmerged
from drm.findings.verdicts import minimum_of, worst_of_each
from drm.report.charts.chart import with_unit
from drm.report.charts.svg import css_class
from drm.report.content import Content
from drm.report.sections import ResultSection
from drm.report.series import Series

# Rows of results on the whole page, to keep it small enough to mail. The newest year is never cut.
_TABLE_ROWS = 1_000


class PageTable(NamedTuple):
    """A table of the page, ready for its template. Columns that would be empty are omitted.

    `left_out` counts the rows of the oldest years that did not fit the page.
    """

    title: str
    headings: list[str]
    rows: list[Markup]  # the cells of each row
    left_out: int


def grid_row(series: Series, years: list[int], dense: bool) -> Markup:
    """Return the HTML cells of one series' row in the table of places (rows) by years (columns).

    Each cell has a symbol for that year's verdict or finding. It also shows the estimate, unless
    `dense` is set.
    """
    cells = []
    for year in years:
        if (kind := series.kinds.get(year)) is None:
            cells.append("<td></td>")
            continue
        row, declined = series.rows.get(year), year in series.declined
        value = _value(row) if row else ""
        facts = [kind, "declined" * declined, *([value] if dense else _tooltip_facts(row))]
        cells.append(
            f'<td class="{css_class(kind)}{" lower" * declined}" '
            f'title="{html.escape(", ".join(filter(None, facts)))}"><b>{KINDS[kind].sign}</b>'
            + (f" {value}" if value and not dense else "")
            + f"<i>{KINDS['declined'].sign}</i>" * declined
            + "</td>"
        )
    return Markup("".join(cells))


def _tooltip_facts(row: EstimateRecord | None) -> list[str]:
    """Return phrases for a cell's tooltip: the boards under the minimum, and the years used."""
    if not isinstance(row, CheckRecord):
        return []
    under = [] if row.under is None else [f"{row.under:,} of {row.n:,} under the minimum"]
    return under + ([f"judged on {window(row)}"] if row.window_from else [])


def tables(sections: list[ResultSection], content: Content) -> Iterator[PageTable]:
    """Yield a table of results for each section, that is, each product, property and statistic.

    If the tables have too many rows in total, the oldest years are dropped.
    """
    first = _first_year(row.year for section in sections for _, row in section.table)
    for section in sections:
        since = min(first, section.newest_year)
        rows = [_result(series, row, content) for series, row in section.table if row.year >= since]
        yield _table(with_unit(section.title, section.unit), rows, len(section.table))


def retest_table(content: Content) -> PageTable:
    """Return the table of the boards that were tested after each recorded fix."""
    findings, retests = unmerged(content.findings), content.results.retests
    requalified = {(f.sample, f.level) for f in findings if f.kind == "requalified"}
    # A retest's pass is withheld, like any other, while a file is in doubt.
    withheld = {(f.sample, f.level) for f in findings if f.kind in ("fail", "resolved")}
    rows = []
    for key, retest in worst_of_each(retest for retest in retests if retest.fixed_on).items():
        outcome = retest.verdict
        if outcome == "pass" and key in requalified:
            outcome = "requalified" + (f" on {retest.passed_on}" if retest.passed_on else "")
        elif outcome == "pass" and key in withheld:
            outcome = "the boards pass, but that does not count yet"
        estimate, lower, minimum = numbers(retest.estimate, retest.lower, retest.minimum)
        subject = f"{wording.subject(retest.sample)}, {wording.statistic(retest.quantile)}"
        rows.append(
            {
                "Sample": printable(with_unit(subject, retest.unit)),
                "Fixed on": retest.fixed_on or "",
                "Boards since": str(retest.n),
                "Under the minimum": "" if retest.under is None else str(retest.under),
                "Estimate": estimate,
                "At least": lower,
                "Minimum": minimum,
                "Check": outcome,
            }
        )
    return _table("", rows, len(rows))


def characteristic_tables(values: list[Row]) -> Iterator[PageTable]:
    """Yield a table of characteristic values for each product and property, newest year first."""
    first = _first_year(row["year"] for row in values)
    for group in _by_property(values):
        since = min(first, group[0]["year"])
        rows = [_characteristic(row) for row in group if row["year"] >= since]
        title = (
            f"{with_unit(_measured(group[0]), group[0]['unit'])}, by the {group[0]['rule']} rule"
        )
        yield _table(title, rows, len(group))


def newest_combined(values: list[Row]) -> Iterator[tuple[str, Row]]:
    """Yield a heading and a row for the newest characteristic value of each product and property.

    `values` are the rows of `drm characteristic --combine`, which combines sub-samples by EN 384.
    """
    for row, *_ in _by_property(values):
        value = row["value"] and f"{numbers(row['value'])[0]} {row['unit'] or ''}".rstrip()
        yield f"{_measured(row)}, {row['year']}, combined by EN 384: {value or 'no value'}", row


def contrast(row: Contrast) -> str:
    """Format a difference or a slope with its interval: "−2.1 (−3.4 to −0.8)"."""
    if row.estimate is None:
        return "not evaluated"
    estimate, lower, upper = numbers(row.estimate, row.lower, row.upper)
    interval = "no interval" if None in (row.lower, row.upper) else f"{lower} to {upper}"
    return f"{'+' * (row.estimate > 0)}{estimate} ({interval})".replace("-", "−")


def statistic_name(row: EstimateRecord) -> str:
    """Name what a row estimates: "the 5th percentile of MOR"."""
    return f"the {wording.statistic(row.quantile)} of {wording.property_name(row.property)}"


def size(change: float) -> str:
    return numbers(abs(change))[0]


def baseline_detail(row: BaselineRecord) -> str:
    """Format a difference from the baseline as a percentage, with Wilcoxon's p-value."""
    p = row.rank_p_value
    test = "" if p is None else "Wilcoxon p " + ("< 0.001" if p < 0.001 else f"= {p:.3f}")
    return "; ".join(filter(None, (_percent(row.percent), test)))


def _percent(value: float | None) -> str:
    return "" if value is None else f"{value:+.1f}%".replace("-", "−")


def limits(row: EstimateRecord) -> tuple[str, str]:
    """Format an estimate and its limits: ("21.3", "19.8 to 22.6")."""
    estimate, lower, upper, _ = numbers(row.estimate, row.lower, row.upper, minimum_of(row))
    if row.lower is None:
        return estimate, "none" if row.upper is None else f"at most {upper}"
    return estimate, f"at least {lower}" if row.upper is None else f"{lower} to {upper}"


def boards(sample: SampleRecord) -> str:
    """Format a sample's size, with its counts of broken boards and of mills where they apply."""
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


def window(row: CheckRecord) -> str:
    """Describe a check's window, as in "2022–2024, 310 boards", or return "" if it has none."""
    return f"{row.window_from}–{row.year}, {row.window_n:,} boards" if row.window_from else ""


def _first_year(years: Iterable[int]) -> int:
    """Return the oldest year that the page's tables have room for, or 0 if all years fit.

    `years` has the year of every row, and there is room for `_TABLE_ROWS` rows.
    """
    ordered = sorted(years, reverse=True)
    return ordered[_TABLE_ROWS] + 1 if len(ordered) > _TABLE_ROWS else 0


def _table(title: str, rows: list[dict[str, str]], total_rows: int) -> PageTable:
    headings = [name for name in (rows[0] if rows else ()) if any(row[name] for row in rows)]
    cells = [_markup([row[name] for name in headings]) for row in rows]
    return PageTable(title, headings, cells, total_rows - len(rows))


def _by_property(values: list[Row]) -> Iterable[list[Row]]:
    newest_first = sorted(values, key=lambda row: -row["year"])
    return grouped(newest_first, lambda row: (row["product"], row["property"])).values()


def _measured(row: Row) -> str:
    return ", ".join(filter(None, (row["product"], wording.property_name(row["property"]))))


def _characteristic(row: Row) -> dict[str, str]:
    value, estimate, lower = numbers(row["value"], row["estimate"], row["lower"])
    return {
        "Place": printable(wording.place(Place(row["scope"], row["region"], row["mill"]))),
        "Year": str(row["year"]),
        "Boards": str(row["n"]),
        "Characteristic value": value,
        "Estimate": estimate,
        "At least": lower,
        "Notes": printable(row["reason"] or row["notes"]),
    }


def _result(series: Series, row: EstimateRecord, content: Content) -> dict[str, str]:
    """Format a check or an estimate as a row of "All results", keyed by column heading."""
    sample = content.results.sample_at[row.sample]
    check = row if isinstance(row, CheckRecord) else None
    estimate, lower, upper, minimum = numbers(row.estimate, row.lower, row.upper, minimum_of(row))
    change, baseline = series.changes.get(row.year), series.baselines.get(row.year)
    return {
        "Place": series.place,
        "Year": str(row.year),
        "Check": content.results.kind_shown(row),
        "Boards": str(row.n),
        "Broke": str(sample.broken) if sample.has_survivors else "",
        "Under the minimum": f"{check.under} of {row.n}"
        if check and check.under is not None
        else "",
        "Years used": window(check) if check else "",
        "Estimate": estimate,
        "At least": lower,
        "At most": upper,
        "Minimum": minimum if check else "",
        "Counts for": str(round(row.effective_size)) if row.effective_size else "",
        "Trade's lower limit": numbers(check.tolerance_limit)[0] if check and row.quantile else "",
        "Change (95% range)": _contrast_with_verdict(change) if change else "",
        "From the baseline": _contrast_with_verdict(baseline) if baseline else "",
        "In percent": _percent(baseline.percent) if baseline else "",
        "Notes": ", ".join(row.notes) or printable(row.reason or ""),
    }


def _markup(cells: list[str]) -> Markup:
    """Escape a row's cells, and join them with <td> tags.

    For speed they are joined by tabs and escaped all at once, so no cell may contain a tab.
    """
    return Markup(html.escape("\t".join(cells)).replace("\t", "<td>"))


def _contrast_with_verdict(row: Contrast) -> str:
    """Format a difference, followed by "declined" or "improved" if that is its verdict."""
    return contrast(row) + (f" {row.verdict}" if row.verdict in ("declined", "improved") else "")
