"""What a file holds besides its tables' fields, and whether that deserves a warning."""

import re
from collections.abc import Collection

from ..cells.names import NAME_FIELDS, heading_key
from ..cells.numbers import has_mark, is_number
from ..grid import Column
from ..problems import Remarks, Spot, quoted
from .headings import PROPERTY, UNIT, VALUE, Headings, resembles
from .tables import Table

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
