"""Describe a table's columns for the record of decisions."""

import re
from collections.abc import Mapping
from itertools import islice

import numpy as np

from ..cells.numbers import has_mark, is_missing, is_value, rough_numbers
from ..cells.years import looks_like_date
from ..decisions import ColumnDecisions, Content, Decision, Source, TableDecisions
from ..grid import Column
from ..wording import one_line
from .headings import Headings, Rank
from .table import FileTable
from .unused_columns import filter_columns, formula_columns, unused_columns
from .vocabulary import PROPERTY, UNIT, VALUE

# Row numbers start at 1 or have at least this many values, and this share of them count up.
_FEWEST_ROW_NUMBERS, _SHARE_OF_ROW_NUMBERS = 5, 0.75
_ROWS_INSPECTED = 1000  # enough to tell what a column holds, and quick for any file
_EXAMPLES, _EXAMPLE_LENGTH = 5, 80
_ROLE_NAMES = {PROPERTY: "property", VALUE: "value", UNIT: "unit"}


def describe_table(
    table: FileTable, headings: Headings, fields: Mapping[str, Decision]
) -> TableDecisions:
    """Return the record of decisions for a table: its header and the role of each column.

    `fields` are the values, such as a year or a mill, that were given for the whole file.
    """
    layout, roles = headings.layout, _roles(table, headings)
    header_source: Source = "declared" if layout.header_rows or layout.headings else "stated"
    from_titles = {
        field: Decision(table.column(field)[0], "declared" if layout.title else "guessed")
        for field, index in table.roles.items()
        if index >= table.width and field not in table.joins and len(table.body)
    }
    from_sheet = {field: Decision(given.text, "declared") for field, given in table.given.items()}
    constants: dict[str, Decision] = {
        field: Decision(str(constant), "declared")
        for field, constant in (layout.constants or {}).items()
        if not table.has(field)
    }
    return TableDecisions(
        sheet=table.body.sheet,
        header_rows=table.header_lines,
        header_source=header_source if table.units else "guessed",
        titles=tuple(map(_shortened, islice(table.titles.values(), _EXAMPLES))),
        rows=len(table.body),
        columns=tuple(
            _describe_column(table, index, roles.get(index), headings)
            for index in range(table.width)
            if table.headings[index] or table.body.columns[index].filled.any()
        ),
        fields={**constants, **fields, **from_sheet, **from_titles},
    )


def _roles(table: FileTable, headings: Headings) -> dict[int, Decision]:
    """The role of each column that is read, by its index."""
    roles = dict.fromkeys(filter_columns(table, headings), Decision("filter", "declared"))
    roles |= dict.fromkeys(formula_columns(table, headings), Decision("formula", "declared"))
    read = [*table.roles.items(), *((role, extra.at) for role, extra in table.extras.items())]
    for role, index in read:
        heading = table.headings[index]
        meaning = table.wide.get(role) or headings.extra(heading) or headings.meaning(heading)
        source: Source = "stated"
        if headings.layout.headings or (meaning and meaning.rank == Rank.SETTINGS):
            source = "declared"
        elif meaning and meaning.rank == Rank.FALLBACK and role == "lot":
            source = "guessed"
        name = table.wide[role].role if role in table.wide else _ROLE_NAMES.get(role, role)
        is_date = role == "year" and "date" not in table.extras and _holds_dates(table.column(role))
        roles[index] = Decision("date" if is_date else name, source)
    for field, parts in table.joins.items():
        roles |= dict.fromkeys(parts, Decision(field, "declared"))
    unused = unused_columns(table, headings)
    return {index: role for index, role in roles.items() if index not in unused}


def _describe_column(
    table: FileTable, index: int, role: Decision | None, headings: Headings
) -> ColumnDecisions:
    """Record one column's role, unit and first values, and what kind of data it could hold."""
    heading, cells = table.headings[index], _first_filled(table.body.columns[index])
    units = {table.roles[name]: unit for name, unit in table.units.items()}
    unit = units.get(index) or headings.unit_in(heading)
    return ColumnDecisions(
        number=index + 1,
        heading=one_line(heading[:200]),
        examples=tuple(map(_shortened, cells.distinct()[:_EXAMPLES])),
        role=role or Decision(None, "declared" if headings.is_skipped(heading) else "open"),
        could_hold=() if role else _could_hold(cells),
        unit=Decision(unit, headings.unit_source(heading)) if unit else None,
    )


def _could_hold(cells: Column) -> tuple[Content, ...]:
    looks_like: dict[Content, bool] = {
        "numbers": holds_measurements(cells),
        "dates": _holds_dates(cells),
        "lots": _holds_repeated_labels(cells),
    }
    return tuple(content for content, fits in looks_like.items() if fits)


def _shortened(text: str) -> str:
    return one_line(text[:_EXAMPLE_LENGTH])


def _first_filled(column: Column) -> Column:
    return column.take(np.flatnonzero(~column.by_shape(is_missing))[:_ROWS_INSPECTED])


def holds_measurements(column: Column) -> bool:
    """Whether a column is mostly numbers, other than a running row number such as 1, 2, 3."""
    numbers = column.by_shape(is_value)
    if 2 * numbers.sum() < max(1, (~column.by_shape(is_missing)).sum()):
        return False
    values = rough_numbers(column.take(numbers))[0]
    counting = (np.diff(values) == 1) & (values[1:] % 1 == 0)
    # A few strengths, or sorted ones in whole MPa, also rise by 1 quite often.
    could_be_row_numbers = len(values) >= _FEWEST_ROW_NUMBERS or (
        len(values) > 1 and values[0] <= 1
    )
    return not (could_be_row_numbers and counting.mean() >= _SHARE_OF_ROW_NUMBERS)


def _holds_dates(column: Column) -> bool:
    texts = [text for text in column.texts[:20] if not is_missing(text)]
    return 2 * sum(map(looks_like_date, texts)) > len(texts)


def _holds_repeated_labels(column: Column) -> bool:
    """Whether a column could hold lots: some text repeats, and no cell is a decimal number."""
    texts = column.distinct()
    is_decimal = any(has_mark(text) and not re.search(r"[.,]0$", text) for text in texts)
    return len(texts) < len(column) and not is_decimal
