"""Write rows as the sheets of an Excel workbook.

Numbers are numbers at full precision, and times are times in UTC. Text is always stored as text,
so a name such as "=1+1", "007" or "3-4" is never taken for a formula, a number or a date.
"""

import math
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cache, partial
from io import BytesIO
from typing import Any, NamedTuple

import xlsxwriter

from drm.domain.rows import Row
from drm.findings.kinds import KINDS

MOST_ROWS = 1_048_575  # under the headings; Excel's limit
_MOST_CHARACTERS = 32_767  # in a cell; Excel's limit
_WIDEST = 110  # characters in a column, so that one column never fills the screen
_PAGE_WIDTH = 200  # characters that are legible across a printed page
_LINE, _TALLEST = 15, 409  # the heights of rows, in points; the second is Excel's limit
_WRAPPED = ("message", "value", "warnings", "steps")  # columns whose long text takes several lines
_PERCENTS = ("quantile", "confidence", "probability")
_P_VALUES = ("p_value", "p_adjusted", "rank_p_value")
_COLOURED = ("kind", "verdict", "status")  # columns whose cells take their kind's colour
_CHART_WIDTH, _CHART_LINES = 840, 22  # in pixels, and in rows with its title and note
_HEADING = {"bold": True, "bg_color": "#e9ecef", "bottom": 1}
_LEFT = {"align": "left", "indent": 1}
_RIGHT = {"align": "right", "indent": 2}  # clear of the filter's button


class ChartColumn(NamedTuple):
    """A column of a table as a chart draws it: as a line or, with a `marker`, as points."""

    field: str
    label: str
    colour: str
    dashed: bool = False
    marker: str = "none"
    size: int = 5


class SheetChart(NamedTuple):
    """An Excel line chart of some rows of a table.

    `rows` is the range of rows to draw, and `across` names the column that labels the x axis.
    """

    title: str
    note: str
    axis: str
    rows: range
    across: str
    lines: Sequence[ChartColumn]


@dataclass(frozen=True)
class TableSheet:
    """A worksheet that holds one table.

    `fields` are the table's headings, which stay in view when scrolling and have filter buttons.
    Any `charts` go on a separate worksheet, placed before this one.
    """

    name: str
    fields: Sequence[str]
    rows: Sequence[Row]
    charts: Sequence[SheetChart] = ()


def as_xlsx(sheets: Iterable[TableSheet]) -> bytes:
    """Return the .xlsx file. A table too long for one sheet continues on a sheet "NAME 2"."""
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        style = cache(lambda **options: book.add_format({"valign": "top"} | options))
        for sheet in sheets:
            if sheet.charts:
                _add_charts(book, style, sheet)
            for part, start in enumerate(range(0, len(sheet.rows) or 1, MOST_ROWS), 1):
                worksheet = book.add_worksheet(sheet.name if part == 1 else f"{sheet.name} {part}")
                _write_table(worksheet, style, sheet.fields, sheet.rows[start : start + MOST_ROWS])
    return content.getvalue()


def _write_table(worksheet: Any, style: Any, fields: Sequence[str], rows: Sequence[Row]) -> None:
    """Write a table to a worksheet, with column widths, number formats and print settings."""
    column_formats, widths = [], []
    for column, field in enumerate(fields):
        values = [row[field] for row in rows]
        is_text = any(isinstance(value, str) for value in values)
        side = _LEFT if is_text else _RIGHT
        shown = (
            {"text_wrap": field in _WRAPPED}
            if is_text
            else {"num_format": _number_format(field, values)}
        )
        column_formats.append(partial(style, **side, **shown))
        widths.append(_width(field, values))
        worksheet.set_column(column, column, widths[-1])
        worksheet.write_string(0, column, field, style(**side, **_HEADING))
    plain_formats = [cell_format() for cell_format in column_formats]

    for line, row in enumerate(rows, 1):
        if (
            lines := max(_line_count(row[field]) if field in fields else 1 for field in _WRAPPED)
        ) > 1:
            worksheet.set_row(line, min(_LINE * lines, _TALLEST))
        for column, field in enumerate(fields):
            value, cell_format = row[field], plain_formats[column]
            if field in _COLOURED and value in KINDS:
                colour = KINDS[value].colour
                cell_format = column_formats[column](bg_color=colour.paper, font_color=colour.ink)
            _write_cell(worksheet, line, column, value, cell_format)

    worksheet.freeze_panes(1, 0)
    worksheet.autofilter(0, 0, len(rows), len(fields) - 1)
    worksheet.ignore_errors({"number_stored_as_text": "A:XFD"})
    worksheet.set_landscape()
    worksheet.fit_to_pages(math.ceil(sum(widths) / _PAGE_WIDTH), 0)
    worksheet.repeat_rows(0)


def _add_charts(book: Any, style: Any, sheet: TableSheet) -> None:
    """Add a worksheet with a table's charts, each below its title and note."""
    worksheet = book.add_worksheet(f"{sheet.name} charts")
    worksheet.set_column(0, 0, _WIDEST - 10)
    worksheet.hide_gridlines(2)
    worksheet.set_landscape()
    tops = range(0, len(sheet.charts) * _CHART_LINES, _CHART_LINES)
    worksheet.set_h_pagebreaks(list(tops[1:]))
    for top, spec in zip(tops, sheet.charts, strict=True):
        _write_cell(worksheet, top, 0, spec.title, style(bold=True))
        worksheet.set_row(top + 1, _LINE * (_line_count(spec.note) + 1))
        _write_cell(worksheet, top + 1, 0, spec.note, style(text_wrap=True))

        def cells(field: str, rows: range = spec.rows) -> list[Any]:
            column = sheet.fields.index(field)
            return [sheet.name, rows.start + 1, column, rows.stop, column]

        chart = book.add_chart({"type": "line"})
        for line in spec.lines:
            if any(sheet.rows[n][line.field] is not None for n in spec.rows):
                colour = {"color": line.colour}
                stroke = colour | {"width": 2, "dash_type": "dash" if line.dashed else "solid"}
                marker = {"type": line.marker, "size": line.size, "fill": colour, "border": colour}
                series = {"name": line.label, "marker": marker, "values": cells(line.field)}
                series["line"] = stroke if line.marker == "none" else {"none": True}
                chart.add_series(series | {"categories": cells(spec.across)})
        chart.set_x_axis({"interval_unit": math.ceil(len(spec.rows) / 8)})
        name = spec.axis.replace("!", "")  # XlsxWriter takes "a!B1" for a formula
        grid = {"visible": True, "line": {"color": "#e6eaed"}}
        chart.set_y_axis({"name": name, "num_format": "General", "major_gridlines": grid})
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": _CHART_WIDTH, "height": 20 * (_CHART_LINES - 4)})
        chart.show_hidden_data()  # a filter on the table must not empty the chart
        worksheet.insert_chart(top + 2, 0, chart, {"description": spec.title})


def _write_cell(worksheet: Any, line: int, column: int, value: Any, cell_format: Any) -> None:
    """Write one cell with the Excel type of its value. None, NaN and "" leave it empty."""
    if isinstance(value, bool):
        worksheet.write_boolean(line, column, value, cell_format)
    elif isinstance(value, int | float):
        if math.isfinite(value):
            worksheet.write_number(line, column, value, cell_format)
    elif isinstance(value, datetime):
        worksheet.write_datetime(
            line, column, value.astimezone(UTC).replace(tzinfo=None), cell_format
        )
    elif isinstance(value, date):
        worksheet.write_datetime(line, column, value, cell_format)
    elif value:
        text = _truncated(str(value))
        if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take it for XML
            worksheet.write_rich_string(line, column, text[0], text[1], text[2:], cell_format)
        else:
            worksheet.write_string(line, column, text, cell_format)


def _truncated(text: str) -> str:
    """Truncate text to the length that a cell can hold, which Excel counts in UTF-16 units."""
    units = text.encode("utf-16-le", "replace")
    if len(units) > 2 * _MOST_CHARACTERS:
        return units[: 2 * _MOST_CHARACTERS - 2].decode("utf-16-le", "ignore") + "…"
    return text


def _line_count(value: Any) -> int:
    """Count the lines that a value takes when it is wrapped in a column of the greatest width."""
    lines = value.split("\n") if isinstance(value, str) else [""]
    return sum(len(textwrap.wrap(line, _WIDEST - 10)) or 1 for line in lines)


def _number_format(field: str, values: list[Any]) -> str:
    """Choose the Excel number format for a column of numbers or times."""
    if any(isinstance(value, datetime) for value in values):
        return 'yyyy-mm-dd hh:mm "UTC"'
    if any(isinstance(value, date) for value in values):
        return "yyyy-mm-dd"
    if field in _PERCENTS:
        return "0.0%"
    if field in _P_VALUES:
        return "0.0000"
    sizes = [abs(value) for value in values if isinstance(value, float) and value]
    if max(sizes, default=0) < 0.1:
        return "General"
    return "0.00" if min(sizes) >= 1 else "0.000"


def _width(field: str, values: list[Any]) -> int:
    """Return a column's width in characters, with room for the filter button in its heading."""
    lengths = (
        20 if isinstance(v, datetime) else len(f"{v:.3f}" if isinstance(v, float) else str(v))
        for v in values
        if v is not None
    )
    return min(max(len(field) + 2, max(lengths, default=0)) + 4, _WIDEST)
