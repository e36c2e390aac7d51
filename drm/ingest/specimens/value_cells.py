"""Split a table's columns of values by property and by unit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from drm.domain.text import count
from drm.domain.units import is_stress
from drm.settings import USUAL_PROPERTIES, Settings

from ..cells.decimals import NumberCells
from ..cells.names import heading_key
from ..cells.numbers import (
    Style,
    bare_numbers,
    declared_missing,
    is_bound,
    is_missing,
    split_value,
    styles,
)
from ..grid import CellKind, Column, Grid, Mask, combined
from ..layout.headings import Headings, bare_unit, first_units
from ..layout.table import FileTable, one_unit
from ..layout.vocabulary import PROPERTY, UNIT, VALUE
from ..problems import Remarks
from ..wording import Spot, quoted_list

_MOST_UNITS = 50


@dataclass(frozen=True, eq=False)
class ValueCells(NumberCells):
    """The cells of one property in one unit: a whole column, or some rows of a long table."""

    property: str
    unit: str | None
    unit_is_guessed: bool  # it comes from a title that does not say what it is the unit of
    rows: Mask  # of the table; the masks below are over these rows
    bounds: Mask  # written as >28
    empty: Mask
    untested: Mask  # empty by a text of files.missing
    written: Column

    def among_all(self, mask: Mask) -> Mask:
        """Expand a mask over these cells to a mask over all rows of the table."""
        rows = self.rows.copy()
        rows[self.rows] = mask
        return rows


def value_cells(table: FileTable, headings: Headings, remarks: Remarks) -> Iterator[ValueCells]:
    """Yield the table's cells of values, once for each property and unit."""
    for role, unit in table.units.items():
        every = np.ones(len(table.body), bool)
        named = (
            _long_properties(table, headings, remarks) if role == VALUE else [(role, None, every)]
        )
        unit_column, spot = _unit_column(table, role, headings, remarks), table.spot(role)
        guessed = table.extras.get(f"guessed unit of {role}")
        extra = guessed or table.extras.get(f"unit of {role}")
        titles = table.body.columns[extra.at] if extra else None
        sources = [unit_column, _cell_units(table.column(role)), titles]
        for name, own_unit, rows in named:
            for (*units, title_unit), part in _by_units(sources, rows, spot, remarks):
                first = table.body.spot(int(part.argmax()), table.heading(role))
                stated = one_unit((unit, own_unit, *units), first, remarks)
                cells = _cells(table, role, part, name, stated or title_unit, headings.settings)
                yield replace(cells, unit_is_guessed=bool(guessed and title_unit and not stated))


def _cells(
    table: FileTable, role: str, rows: Mask, name: str, unit: str | None, settings: Settings
) -> ValueCells:
    written = table.column(role).take(rows)
    column, merged = bare_numbers(written), written.kinds == CellKind.MERGED
    untested = declared_missing(written, settings.files.missing)
    cell_styles = styles(column)
    cell_styles[merged | untested] = Style.MISSING
    delimiter = table.body.delimiter if len(table.headings) > 1 else None
    return ValueCells(
        table.heading(role),
        Grid([column], table.body.rows[rows], table.body.sheet, delimiter=delimiter),
        cell_styles,
        name,
        unit,
        unit_is_guessed=False,
        rows=rows,
        bounds=written.by_shape(is_bound) & ~merged & ~untested,
        empty=(cell_styles == Style.MISSING) & ~merged,
        untested=untested,
        written=written,
    )


def _cell_units(column: Column) -> Column | None:
    """Return a column of the units written in the cells themselves, as in "6018 psi"."""
    if not any(split_value(shape).unit for shape in column.shapes):
        return None
    return column.rewritten(lambda text: split_value(text).unit)


def _by_units(
    columns: list[Column | None], rows: Mask, spot: Spot, remarks: Remarks
) -> Iterator[tuple[list[str | None], Mask]]:
    """Yield each combination of units that occurs in these columns, with a mask of its rows."""
    stated = [column.text_codes() for column in columns if column is not None]
    codes = combined(rows.astype(int), *stated) if stated else rows
    if len(present := np.flatnonzero(np.bincount(codes[rows]))) > _MOST_UNITS:
        raise remarks.refusal("too-many-units", spot, count=len(present))
    for matching in (codes == code for code in present):
        texts = ("" if column is None else column[int(matching.argmax())] for column in columns)
        yield [None if is_missing(text) else bare_unit(text) for text in texts], matching


def _long_properties(
    table: FileTable, headings: Headings, remarks: Remarks
) -> Iterator[tuple[str, str | None, Mask]]:
    """Yield the name, unit and mask of rows of each property in a long-format table.

    Such a table has one column that names each row's property, and another that holds the value.
    """
    column, heading = table.column(PROPERTY), table.heading(PROPERTY)
    unnamed = ~column.filled & table.column(VALUE).filled
    table.body.refuse(remarks, "empty-field", unnamed, heading, field="property")
    ignored = []
    for text in dict.fromkeys(filter(None, column.texts)):
        meaning = headings.meaning(text)
        if (
            meaning
            and meaning.role in headings.properties
            and not headings.formula(meaning.role, text)
        ):
            yield meaning.role, meaning.unit, column.by_text(text.__eq__)
        elif not headings.is_skipped(text):
            ignored.append(text)
        else:
            table.leave_out(column.by_text(text.__eq__), "named in skip_columns", remarks)
    if ignored:
        rows = column.by_text({*ignored}.__contains__)
        table.leave_out(rows, "of other properties", remarks)
        tally = f"{count(int(rows.sum()), 'row')} of {quoted_list(ignored)}"
        remarks.understand("ignored properties", tally)
        advice = "To read one, name it under [properties]. If they are not wanted"
        spot, skip = table.spot(PROPERTY), {"skip_columns": ignored[:50]}
        remarks.warn("ignored properties", spot, f"ignored {tally}.", advice, layout=skip)


def _unit_column(
    table: FileTable, role: str, headings: Headings, remarks: Remarks
) -> Column | None:
    """Find the column that gives the units of a role's values, such as "MOR unit" or "Unit"."""
    index = table.roles[role]
    own = {heading_key(f"{name} unit") for name in (role, table.heading(role))}
    plain = []
    for position, heading in enumerate(table.headings[: table.width]):
        meaning, column = headings.meaning(heading), table.body.columns[position]
        if heading_key(heading).removesuffix("s") in own and role != VALUE:
            return column
        if meaning and meaning.role == UNIT:
            plain += [position] if role == VALUE or headings.holds_units(column) else []
        elif position == index + 1 and not meaning and not headings.is_skipped(heading):
            # Whatever its heading, a column of stress units belongs to the values before it.
            texts = first_units(column)
            if texts and all(map(is_stress, texts)):
                return column
    if len(table.units) == 1 and plain:
        return table.body.columns[index + 1 if index + 1 in plain else plain[0]]
    if len(plain) > 1 and index + 1 in plain:
        return table.body.columns[index + 1]
    if plain and table.units[role] is None:
        if len(plain) == 1 and all(name.casefold() in USUAL_PROPERTIES for name in table.units):
            return table.body.columns[plain[0]]
        remarks.problem("unclear-unit-column", table.spot(role), heading=table.headings[plain[0]])
        remarks.advise(skip_columns=[table.headings[plain[0]]])
    return None
