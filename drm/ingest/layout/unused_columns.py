"""Report which columns of a table were read and which were not."""

import re

import numpy as np

from drm.settings.files import Formula

from ..cells.names import heading_key
from ..cells.numbers import MISSING, has_mark, is_number, is_value
from ..cells.years import year_of
from ..grid import Column
from ..problems import Remarks
from ..wording import Spot, quoted
from .headings import Headings, Rank
from .table import FileTable
from .vocabulary import PROPERTY, UNIT, VALUE

_REMARKS = re.compile(r"(?:note|comment|remark|observation)s?")
_SIGN = re.compile("[<>]=?|[≤≥]")


def with_signs(table: FileTable, headings: Headings, remarks: Remarks) -> FileTable:
    """Merge each column of signs such as ">" into the adjacent column of values."""
    columns = table.body.columns
    for index in unused_columns(table, headings):
        signs = {*columns[index].shapes} - MISSING - {"="}
        if (
            not signs
            or not all(map(_SIGN.fullmatch, signs))
            or headings.is_skipped(table.headings[index])
        ):
            continue
        near = [n for n in (index - 1, index + 1) if n in table.value_columns()]
        others = [n for n in range(index + 1, len(columns))[:1] if n not in table.roles.values()]
        if len(near) != 1 or any(_numbers(columns[n]) for n in others):
            continue  # they could be another column's
        values, marked = columns[near[0]], columns[index].by_shape(signs.__contains__)
        texts = values.texts[values.codes]
        marked &= values.by_shape(is_number)
        texts[marked] = columns[index].texts[columns[index].codes[marked]] + texts[marked]
        remarks.understand("signs", f"column {index + 1}, for {quoted(table.headings[near[0]])}")
        table = table.with_columns(
            {near[0]: Column.of(texts, values.flags), index: Column.empty(len(texts))}
        )
    return table


def _numbers(column: Column) -> int:
    return int(column.by_shape(is_value).sum())


def unused_columns(table: FileTable, headings: Headings) -> list[int]:
    """Return the indices of the columns that are not empty and are not read."""
    used = table.used_columns()
    if (
        table.has(UNIT)
        and VALUE not in table.roles
        and not headings.holds_units(table.column(UNIT))
    ):
        used.remove(table.roles[UNIT])
    used |= filter_columns(table, headings) | formula_columns(table, headings)
    return [
        index for index, c in enumerate(table.body.columns) if index not in used and c.filled.any()
    ]


def filter_columns(table: FileTable, headings: Headings) -> set[int]:
    """The columns that the layout's `where` tests."""
    return {index for name in headings.layout.where for index in table.columns_named(name)}


def formula_columns(table: FileTable, headings: Headings) -> set[int]:
    """The columns from which a property or a survivor's bound is computed."""
    formulas = [headings.formula(role, table.heading(role)) for role in table.units]
    return {
        index
        for formula in (*formulas, *headings.layout.proof.values())
        if isinstance(formula, Formula)
        for name in formula.parts
        for index in headings.columns_called(name, table.headings)
    }


def describe_columns(table: FileTable, headings: Headings, remarks: Remarks) -> list[int]:
    """Record each column's role for a dry run's output, and warn of suspicious unread columns.

    Returns the indices of the columns that are not read, except those that skip_columns lists.
    """
    if table.header_row:
        remarks.understand("header", str(Spot(table.body.sheet, table.header_row)))
    for role in (role for role in table.roles if role != UNIT):
        label = {PROPERTY: "property", VALUE: "value"}.get(role, role)
        if not headings.formula(role, table.heading(role)):
            remarks.understand(label, f"column {quoted(table.heading(role))}")
    _warn_of_guessed_lots(table, headings, remarks)
    rest = []
    for index in unused_columns(table, headings):
        heading = table.headings[index]
        remarks.understand("ignored columns", quoted(heading) if heading else f"number {index + 1}")
        if (meaning := headings.meaning(heading)) and meaning.role in headings.properties:
            every = np.ones(len(table.body), bool)
            table.leave_out(every, f"another column gives {meaning.role}", remarks, [index])
        if headings.is_skipped(heading):
            continue
        if _REMARKS.fullmatch(heading_key(heading)):
            _refuse_slipped_numbers(table, index, remarks)
        column = table.body.columns[index]
        if not heading and index > min(table.value_columns()) and _numbers(column):
            first = table.body.spot(int(column.by_shape(is_number).argmax()))
            text = f"ignored the numbers in column {index + 1}, which has no heading."
            remarks.warn("ignored column", first, text)
        rest.append(index)
    return rest


def _warn_of_guessed_lots(table: FileTable, headings: Headings, remarks: Remarks) -> None:
    """Warn if a column such as "Batch" was taken for the lot without a setting that says so."""
    meaning = headings.meaning(table.heading("lot")) if table.has("lot") else None
    if meaning and meaning.rank == Rank.FALLBACK:
        heading = table.heading("lot")
        remarks.warn(
            "guessed lots",
            table.spot("lot"),
            "was taken for the lot, whose specimens count as related.",
            "If that is right, and you want no more of this warning",
            layout={"columns": {"lot": heading}},
            otherwise={"skip_columns": [heading]},
            every_year=True,
        )


def holds_years(column: Column) -> bool:
    """Whether a column is nothing but recent years, or dates."""
    years = [year_of(text) for text in {*column.texts[:1000]} - {""}]
    return bool(years) and all(year and 1950 <= year < 2100 for year in years)


def _refuse_slipped_numbers(table: FileTable, index: int, remarks: Remarks) -> None:
    """Refuse the file if a row's value seems to have slipped into a column of remarks.

    One sign is a decimal number among the remarks in a row that has no value. Another is a value
    such as 41,5 in a comma-separated file, which leaves 41 as the value and 5 as the remark.
    """
    body, values = table.body, table.value_columns()
    column = body.columns[index]
    slipped = column.by_shape(has_mark) & (body.count(body.columns[v].filled for v in values) == 0)
    if body.delimiter == "," and index - 1 in values:
        slipped |= column.by_shape(str.isdigit) & body.columns[index - 1].by_shape(str.isdigit)
    body.refuse(remarks, "number-in-remarks", slipped, table.headings[index], cell=column)
    if slipped.any():
        remarks.advise(skip_columns=[table.headings[index]])
