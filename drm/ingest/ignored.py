"""What a file holds besides its tables' fields, and whether that deserves a warning."""

import re
from collections.abc import Collection, Sequence

import numpy as np

from .grid import Column, Grid
from .headings import PROPERTY, UNIT, VALUE, Headings, heading_key, resembles
from .numbers import has_mark, is_number
from .problems import WHOLE_FILE, Refused, Remarks, Spot, listed, quoted
from .spelling import NAME_FIELDS
from .tables import Table
from .years import year_of

_SUMMARY_SHEET = re.compile(
    r"summary|summaries|overview|statistics|stats|pivot\w*|means|averages|totals"
)
_REMARKS = re.compile(r"(?:note|comment|remark|observation)s?")


def _numbers(column: Column) -> int:
    return int(column.by_shape(is_number).sum())


def describe_columns(
    table: Table, fixed: Collection[str], headings: Headings, remarks: Remarks
) -> None:
    """Say which column gave which field, and warn of ignored ones that may matter."""
    remarks.understand("header", str(Spot(table.body.sheet, table.header_row)))
    for role in (role for role in table.roles if role != UNIT):
        label = {PROPERTY: "property", VALUE: "value"}.get(role, role)
        remarks.understand(label, f"column {quoted(table.heading(role))}")
    for index, (heading, column) in enumerate(zip(table.headings, table.body.columns, strict=True)):
        if index in table.roles.values() or not column.filled.any():
            continue
        remarks.understand("ignored columns", quoted(heading) if heading else f"number {index + 1}")
        if not headings.is_skipped(heading):
            _warn_of_column(table, index, fixed, headings, remarks)
            if _REMARKS.fullmatch(heading_key(heading)):
                _refuse_slipped_numbers(table, index, remarks)


def _refuse_slipped_numbers(table: Table, index: int, remarks: Remarks) -> None:
    """A bare number among the remarks may be the row's value, or the part after its comma."""
    body, values = table.body, table.value_columns()
    column = body.columns[index]
    slipped = column.by_shape(has_mark) & (body.count(body.columns[v].filled for v in values) == 0)
    if body.delimiter == "," and index - 1 in values:
        slipped |= column.by_shape(str.isdigit) & body.columns[index - 1].by_shape(str.isdigit)
    body.refuse(
        remarks,
        slipped,
        table.headings[index],
        lambda at: (
            f"{quoted(column[at])} may be a value, or its digits after a comma. Correct the row "
            "or, if it is a remark, name the column in files.skip_columns."
        ),
    )


def _warn_of_column(
    table: Table, index: int, fixed: Collection[str], headings: Headings, remarks: Remarks
) -> None:
    heading, column = table.headings[index], table.body.columns[index]
    spot, meaning = Spot(table.body.sheet, None, heading), headings.meaning(heading)
    if not heading:
        beside = index > min(table.value_columns())
        if beside and _numbers(column):
            first = table.body.spot(int(column.by_shape(is_number).argmax()))
            remarks.warn(first, f"ignored the numbers in column {index + 1}, which has no heading.")
        return
    roles = [field for field in NAME_FIELDS if field not in table.roles and field not in fixed]
    if "lot" not in table.roles and "lot" not in fixed and len({*column.texts}) < len(column) / 2:
        roles.append("lot")
    if _numbers(column):
        roles += [name for name in headings.properties if name not in table.roles]
    like = [role for role in roles if resembles(heading, role)]
    if _numbers(column):
        words = re.findall(r"[^\W\d_]+", heading.casefold())
        like += [name for name in headings.properties if heading_key(name) in words]
    if not table.has("year") and len(years := {*column.texts[:1000]} - {""}) > 1:
        like += ["year"] if all(re.fullmatch(r"(?:19[5-9]|20[0-9])\d", y) for y in years) else []
    if meaning and meaning.role in (*headings.properties, *NAME_FIELDS):
        like.insert(0, meaning.role)
    elif meaning and meaning.role == VALUE and _numbers(column):
        remarks.warn(spot, "was ignored, as other headings of this table name properties.")
    if like:
        remarks.warn(
            spot,
            f"was ignored, but may give {like[0]}. Read it with {like[0]} = {quoted(heading)} "
            "under [columns], or name it in files.skip_columns.",
        )


def tables_to_read(found: Sequence[tuple[Grid, list[Table]]], remarks: Remarks) -> list[Table]:
    """The tables of the sheets that hold specimens."""

    def is_summary(grid: Grid, tables: list[Table]) -> bool:
        words = re.findall(r"\w+", (grid.sheet or "").casefold())
        return any(map(_SUMMARY_SHEET.fullmatch, words)) and not any(map(_has_ids, tables))

    only_summaries = all(is_summary(grid, tables) for grid, tables in found if tables)
    every = [table for _, tables in found for table in tables]
    chosen = []
    for grid, tables in found:
        spot = Spot(grid.sheet)
        if tables and grid.hidden:
            remarks.problem(
                spot, "is hidden, but has values. Unhide it, or name it in files.skip_sheets."
            )
        elif tables and (only_summaries or not is_summary(grid, tables)):
            chosen += tables
        elif not tables and (like := next((t for t in every if _continues(grid, t)), None)):
            remarks.problem(
                spot,
                f"has rows like those of {Spot(like.body.sheet)}, but no heading in it names a "
                "property. Give it that sheet's header, or name it in files.skip_sheets.",
            )
        elif grid.sheet is not None:
            why = "it is named like a summary" if tables else "no heading in it names a property"
            remarks.understand("ignored sheets", quoted(grid.sheet))
            if tables or any(_numbers(column) > 1 for column in grid.columns):
                remarks.warn(
                    spot, f"was ignored, as {why}. If that is right, name it in files.skip_sheets."
                )
    return chosen


def _has_ids(table: Table) -> bool:
    return table.has("specimen") and any("9" in shape for shape in table.column("specimen").shapes)


def _continues(grid: Grid, table: Table) -> bool:
    """Whether a sheet has a row with numbers and words in the same columns as a table's rows."""
    indices = sorted({*table.roles.values()})
    if len(indices) < 2 or len(grid.columns) <= indices[-1] or not len(table.body):
        return False
    alike = np.ones(len(grid), bool)
    for index in indices:
        column, model = grid.columns[index], table.body.columns[index]
        if index == table.roles.get("year"):
            alike &= column.by_text(year_of)
        elif model.filled.all():
            alike &= column.filled & (column.by_shape(is_number) == is_number(model[0]))
    return bool((alike & table.valued(grid)).any())


def no_table(grids: Sequence[Grid], headings: Headings, remarks: Remarks) -> Refused:
    """The error for a file in which no header was found."""
    grid = max(grids, key=len, default=None)
    filled = np.zeros(0) if grid is None else grid.count(c.filled for c in grid.columns)[:50]
    if grid is None or not filled.any():
        return remarks.refusal(WHOLE_FILE, "the file is empty.")
    position = int(filled.argmax())
    return remarks.refusal(
        grid.spot(position),
        f"no heading names a property ({listed(headings.properties, 10)}). Found "
        f"{listed(map(quoted, filter(None, grid.cells(position))), 12)}. Name the column with "
        'mor = "HEADING" under [columns].',
    )
