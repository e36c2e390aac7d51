"""Which cells of a table give which property, and in which unit."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drm.domain.units import is_stress
from drm.settings import USUAL_PROPERTIES, Settings

from ..cells.decimals import NumberCells
from ..cells.names import heading_key
from ..cells.numbers import MISSING, Style, styles
from ..grid import Column, Grid, Kind, Mask
from ..layout.headings import PROPERTY, UNIT, VALUE, Headings, bare_unit
from ..layout.tables import Table, one_unit
from ..problems import Remarks, Spot, counted, listed, quoted

_MOST_UNITS = 50


@dataclass(frozen=True, eq=False)
class ValueCells(NumberCells):
    """The cells that give one property in one unit: a column, or a part of a long table."""

    property: str
    unit: str | None
    rows: Mask


def value_cells(table: Table, headings: Headings, remarks: Remarks) -> Iterator[ValueCells]:
    for role, unit in table.units.items():
        every = np.ones(len(table.body), bool)
        named = (
            _long_properties(table, headings, remarks) if role == VALUE else [(role, None, every)]
        )
        unit_column = _unit_column(table, role, headings, remarks)
        for name, own_unit, rows in named:
            for row_unit, part in _row_units(unit_column, rows, table.spot(role), remarks):
                spot = table.body.spot(int(part.argmax()), table.heading(role))
                stated = one_unit((unit, own_unit, row_unit), spot, remarks)
                column = table.column(role).take(part)
                delimiter = table.body.delimiter if len(table.headings) > 1 else None
                grid = Grid([column], table.body.rows[part], table.body.sheet, delimiter=delimiter)
                found = _styles(column, headings.settings)
                yield ValueCells(table.heading(role), grid, found, name, stated, part)


def _styles(column: Column, settings: Settings) -> NDArray[np.uint8]:
    found = styles(column)
    found[column.kinds == Kind.MERGED] = Style.MISSING
    if missing := {text.strip().casefold() for text in settings.files.missing}:
        found[column.by_text(lambda text: text.casefold() in missing)] = Style.MISSING
    return found


def _row_units(
    column: Column | None, rows: Mask, spot: Spot, remarks: Remarks
) -> Iterator[tuple[str | None, Mask]]:
    """The rows for each unit that a column of units states."""
    if column is None:
        yield None, rows
        return
    texts = dict.fromkeys(column.take(rows).texts)
    if len(texts) > _MOST_UNITS:
        cause = f"has {len(texts):,} different units. Name their column in files.skip_columns."
        raise remarks.refusal(spot, cause)
    for text in texts:
        yield (
            None if text.casefold() in MISSING else bare_unit(text),
            rows & column.by_text(text.__eq__),
        )


def _long_properties(
    table: Table, headings: Headings, remarks: Remarks
) -> Iterator[tuple[str, str | None, Mask]]:
    column, heading = table.column(PROPERTY), table.heading(PROPERTY)
    unnamed = ~column.filled & table.column(VALUE).filled
    table.body.refuse(remarks, unnamed, heading, lambda _: "the property is empty.")
    ignored = []
    for text in dict.fromkeys(filter(None, column.texts)):
        meaning = headings.meaning(text)
        if meaning and meaning.role in headings.properties:
            yield meaning.role, meaning.unit, column.by_text(text.__eq__)
        elif not headings.is_skipped(text):
            ignored.append(text)
    if ignored:
        rows = counted(int(column.by_text({*ignored}.__contains__).sum()), "row")
        told = f"{rows} of {listed(map(quoted, ignored))}"
        remarks.understand("ignored properties", told)
        remarks.warn(
            table.spot(PROPERTY),
            f"ignored {told}. Name a property under [properties] or [columns] to read it.",
        )


def _unit_column(table: Table, role: str, headings: Headings, remarks: Remarks) -> Column | None:
    """The column "MOR unit", or the column "Unit" that this role's values go with."""
    index = table.roles[role]
    own = {heading_key(f"{name} unit") for name in (role, table.heading(role))}
    plain = []
    for at, heading in enumerate(table.headings):
        meaning, column = headings.meaning(heading), table.body.columns[at]
        if heading_key(heading).removesuffix("s") in own and role != VALUE:
            return column
        if meaning and meaning.role == UNIT:
            plain += [at] if role == VALUE or _holds_units(column, headings) else []
        elif at == index + 1 and not meaning and not headings.is_skipped(heading):
            # Whatever its heading, a column of stress units belongs to the values before it.
            texts = _first_units(column)
            if texts and all(map(is_stress, texts)):
                return column
    if len(table.units) == 1 and plain:
        return table.body.columns[index + 1 if index + 1 in plain else plain[0]]
    if len(plain) > 1 and index + 1 in plain:
        return table.body.columns[index + 1]
    if plain and table.units[role] is None:
        if len(plain) == 1 and all(name.casefold() in USUAL_PROPERTIES for name in table.units):
            return table.body.columns[plain[0]]
        remarks.problem(
            table.spot(role),
            f"it is unclear whether column {quoted(table.headings[plain[0]])} gives its unit. "
            "Put the unit in the heading, or name that column in files.skip_columns.",
        )
    return None


def _first_units(column: Column) -> list[str]:
    return [bare_unit(text) for text in column.texts[:1000] if text.casefold() not in MISSING]


def _holds_units(column: Column, headings: Headings) -> bool:
    """In a mill, a unit is also a package of boards."""
    texts = _first_units(column)
    return any(map(is_stress, texts)) or (bool(texts) and all(map(headings.is_unit, texts)))
