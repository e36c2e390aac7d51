"""A table's values: checked, and in their property's unit."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..settings import USUAL_PROPERTIES, Settings
from ..units import factor, is_stress
from .grid import Column, Grid, Kind, Mask
from .headings import PROPERTY, UNIT, VALUE, Headings, bare_unit, heading_key
from .numbers import MISSING, Style, is_number, parse, styles
from .problems import Remarks, Spot, counted, listed, quoted
from .rows import skipped
from .survey import UNCALCULATED
from .tables import Table, one_unit

Values = NDArray[np.float64]
_MARKS = {".": "point", ",": "comma"}


@dataclass(frozen=True, eq=False)
class _Cells:
    """The cells that give one property in one unit: a column, or a part of a long table."""

    property: str
    unit: str | None
    heading: str
    rows: Mask
    grid: Grid  # those rows, and that column alone
    styles: NDArray[np.uint8]

    def column(self) -> Column:
        return self.grid.columns[0]

    def marks(self) -> set[str]:
        shown = ((".", Style.POINT), (",", Style.COMMA))
        return {mark for mark, style in shown if (self.styles == style).any()}


class ValueReader:
    """Reads the values of a file's tables, each property in one unit."""

    def __init__(self, headings: Headings, stored: Mapping[str, str], remarks: Remarks) -> None:
        self.headings, self.settings, self.remarks = headings, headings.settings, remarks
        self.units: dict[str, str | None] = {
            name: self.settings.for_property(name).unit or stored.get(name)
            for name in headings.properties
        }

    def read(self, table: Table) -> dict[str, Values]:
        """For each property, a value or NaN for each row."""
        parts = [*self._parts(table)]
        marks = {mark for part in parts for mark in part.marks()}
        found: dict[str, Values] = {}
        for part in parts:
            values = self._numbers(part, marks)
            _check_basis(part, values, self.settings, self.remarks)
            whole = found.setdefault(part.property, np.full(len(table.body), np.nan))
            whole[part.rows] = self._converted(part, values, table.titles)
        return found

    def _parts(self, table: Table) -> Iterator[_Cells]:
        for role, unit in table.units.items():
            every = np.ones(len(table.body), bool)
            named = self._long_properties(table) if role == VALUE else [(role, None, every)]
            for name, own_unit, rows in named:
                for row_unit, part in self._row_units(table, role, rows):
                    spot = table.body.spot(int(part.argmax()), table.heading(role))
                    stated = one_unit((unit, own_unit, row_unit), spot, self.remarks)
                    yield self._cells(table, role, name, stated, part)

    def _cells(self, table: Table, role: str, name: str, unit: str | None, rows: Mask) -> _Cells:
        body, column = table.body, table.column(role).take(rows)
        found = styles(column)
        found[column.kinds == Kind.MERGED] = Style.MISSING
        if missing := {text.strip().casefold() for text in self.settings.files.missing}:
            found[column.by_text(lambda text: text.casefold() in missing)] = Style.MISSING
        delimiter = body.delimiter if len(body.columns) > 1 else None
        grid = Grid([column], body.rows[rows], body.sheet, delimiter=delimiter)
        return _Cells(name, unit, table.heading(role), rows, grid, found)

    def _long_properties(self, table: Table) -> Iterator[tuple[str, str | None, Mask]]:
        column, heading = table.column(PROPERTY), table.heading(PROPERTY)
        unnamed = ~column.filled & table.column(VALUE).filled
        table.body.refuse(self.remarks, unnamed, heading, lambda _: "the property is empty.")
        ignored = []
        for text in dict.fromkeys(filter(None, column.texts)):
            meaning = self.headings.meaning(text)
            if meaning and meaning.role in self.headings.properties:
                yield meaning.role, meaning.unit, column.by_text(text.__eq__)
            elif not self.headings.is_skipped(text):
                ignored.append(text)
        if ignored:
            rows = counted(int(column.by_text({*ignored}.__contains__).sum()), "row")
            told = f"{rows} of {listed(map(quoted, ignored))}"
            self.remarks.understand("ignored properties", told)
            self.remarks.warn(
                table.spot(PROPERTY),
                f"ignored {told}. Name a property under [properties] or [columns] to read it.",
            )

    def _row_units(self, table: Table, role: str, rows: Mask) -> Iterator[tuple[str | None, Mask]]:
        """The rows for each unit that a column of units states."""
        column = self._unit_column(table, role)
        if column is None:
            yield None, rows
            return
        for text in dict.fromkeys(column.take(rows).texts):
            unit = None if text.casefold() in MISSING else bare_unit(text)
            yield unit, rows & column.by_text(text.__eq__)

    def _unit_column(self, table: Table, role: str) -> Column | None:
        """The column "MOR unit", or the column "Unit" that this role's values go with."""
        index = table.roles[role]
        own = {heading_key(f"{name} unit") for name in (role, table.heading(role))}
        plain = []
        for at, heading in enumerate(table.headings):
            meaning, column = self.headings.meaning(heading), table.body.columns[at]
            if heading_key(heading).removesuffix("s") in own and role != VALUE:
                return column
            # In a mill, a unit is also a package of boards.
            if meaning and meaning.role == UNIT:
                plain += [at] if role == VALUE or any(map(self._is_unit, column.texts)) else []
        if len(table.units) == 1 and plain:
            return table.body.columns[index + 1 if index + 1 in plain else plain[0]]
        if len(plain) > 1 and index + 1 in plain:
            return table.body.columns[index + 1]
        if plain and table.units[role] is None:
            if len(plain) == 1 and all(name.casefold() in USUAL_PROPERTIES for name in table.units):
                return table.body.columns[plain[0]]
            self.remarks.problem(
                table.spot(role),
                f"it is unclear whether column {quoted(table.headings[plain[0]])} gives its unit. "
                "Put the unit in the heading, or name that column in files.skip_columns.",
            )
        return None

    def _is_unit(self, text: str) -> bool:
        return self.headings.is_unit(bare_unit(text))

    def _numbers(self, part: _Cells, table_marks: set[str]) -> Values:
        column, remarks = part.column(), self.remarks
        other = part.styles == Style.OTHER
        part.grid.refuse(remarks, other, part.heading, lambda at: _why_no_number(column[at]))
        if (missing := part.styles == Style.MISSING).any():
            told = skipped(part.grid, missing, f"empty {part.property} value")
            remarks.understand("skipped cells", told)
            remarks.warn(Spot(), f"skipped {told}.")
        mark = _decimal_mark(part, table_marks, self.settings.files.decimal, remarks)
        if mark is None:
            return np.full(len(column), np.nan)
        if (part.styles > Style.NO_MARK).any():
            remarks.understand("decimal mark", _MARKS[mark])
        values = parse(column, part.styles > Style.OTHER, mark)
        _check_thousands(part, values, mark, remarks)
        return values

    def _converted(self, part: _Cells, values: Values, titles: list[str]) -> Values:
        name, unit, target = part.property, part.unit, self.units[part.property]
        spot = Spot(part.grid.sheet, None, part.heading)
        if np.isnan(values).all():
            return values
        if unit is None:
            _warn_of_title_unit(spot, target, titles, self.remarks)
            self.remarks.understand(
                "units", f"{name}: none stated" + f", taken as {target}" * bool(target)
            )
            return values
        if target is None and (is_stress(unit) or name.casefold() not in USUAL_PROPERTIES):
            target = self.units[name] = unit
        scale = factor(unit, target) if target else None
        if scale is None:
            self.remarks.problem(
                spot,
                f"{quoted(unit)} does not convert to {target or 'a stress'}. Correct it "
                f"or properties.{name}.unit; if it is no unit, set {name} = "
                f"{quoted(part.heading)} under [columns].",
            )
            return values
        converted = f" converted to {target} (times {scale:.6g})" * (scale != 1)
        self.remarks.understand("units", f"{name}: {unit}{converted}")
        return values if scale == 1 else _scaled(values, scale)


def _scaled(values: Values, scale: float) -> Values:
    """Rounded to 14 digits, so that 9.045 GPa is the very number 9045 MPa."""
    with np.errstate(all="ignore"):
        scaled = values * scale
        power = 10.0 ** (13 - np.floor(np.log10(np.abs(scaled))))
        return np.where((power >= 1) & (power <= 1e22), np.round(scaled * power) / power, scaled)


def _warn_of_title_unit(
    spot: Spot, target: str | None, titles: list[str], remarks: Remarks
) -> None:
    stated = [word for word in re.findall(r"[\w/]{3,}", " ".join(titles)) if is_stress(word)]
    if target and stated and all(factor(unit, target) != 1 for unit in stated):
        remarks.warn(
            spot,
            f"the title mentions {stated[0]}, but the values were taken as {target}. Only a unit "
            "in the heading or below it is converted.",
        )


def _why_no_number(text: str) -> str:
    if text == UNCALCULATED:
        return "the formula has no stored result. Open the file in a spreadsheet and save it."
    if re.match(r"[<>≤≥]", text) or (text.endswith("+") and is_number(text[:-1].strip())):
        return f"{quoted(text)} is a bound. Censored values are not supported."
    if re.fullmatch(r"[-+]?(?:inf|infinity|∞)", text.casefold()):
        return f"{quoted(text)} is not a finite number."
    if text.startswith("#"):
        return f"{quoted(text)} is a spreadsheet's error, not a number."
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return f"{quoted(text)} is a date, not a number. A spreadsheet may have made it one."
    if any(map(str.isdigit, text)):
        return f"{quoted(text)} is not a number."
    return f"{quoted(text)} is not a number. If it means no value, add it to files.missing."


def _decimal_mark(
    part: _Cells, table_marks: set[str], setting: str | None, remarks: Remarks
) -> str | None:
    """What the column shows, else the table, else the settings; None after a problem."""
    column, marks = part.column(), part.marks()
    if len(marks) == 2:
        points, commas = part.styles == Style.POINT, part.styles == Style.COMMA
        few, many = (commas, points) if commas.sum() <= points.sum() else (points, commas)
        example = f"{quoted(column[many.argmax()])} in row {part.grid.rows[many.argmax()]}"
        cause = f"has another decimal mark than {example}. Use one mark in a column."
        part.grid.refuse(remarks, few, part.heading, lambda at: f"{quoted(column[at])} {cause}")
        return None
    if marks or len(table_marks) == 1:
        return next(iter(marks or table_marks))
    points, commas = part.styles == Style.OPEN_POINT, part.styles == Style.OPEN_COMMA
    if not commas.any() and (not points.any() or part.grid.delimiter == ","):
        return "."
    if setting:
        return setting
    at = int((commas if commas.any() else points).argmax())
    spot, text = part.grid.spot(at, part.heading), quoted(column[at])
    advice = 'Set files.decimal to "." or ",".'
    hundreds = (part.styles == Style.NO_MARK) & column.by_shape(_hundreds)
    if commas.any() or (hundreds.any() and not column.take(points).by_shape(_hundreds).any()):
        remarks.problem(spot, f"{text} is ambiguous: a decimal or a thousands mark? {advice}")
        return None
    if part.grid.delimiter == ";":
        remarks.warn(
            spot, f"the point in {text} was read as a decimal mark, not thousands. {advice}"
        )
    return "."


def _hundreds(shape: str) -> bool:
    return shape.startswith("999")


def _check_thousands(part: _Cells, values: Values, mark: str, remarks: Remarks) -> None:
    """Among 45,2 and 38,1, the text 12.125 is a slip, and not twelve thousand."""
    grouped = part.styles == (Style.OPEN_COMMA if mark == "." else Style.OPEN_POINT)
    others = values[~grouped & ~np.isnan(values)]
    if grouped.any() and len(others):
        column = part.column()
        part.grid.refuse(
            remarks,
            grouped & (np.abs(values) / 50 > np.median(np.abs(others))),
            part.heading,
            lambda at: (
                f"{quoted(column[at])} is ambiguous: the column has a decimal "
                f"{_MARKS[mark]}, but {values[at]:.0f} is far from its other values. Use one mark."
            ),
        )


def _check_basis(part: _Cells, values: Values, settings: Settings, remarks: Remarks) -> None:
    column, basis = part.column(), settings.for_property(part.property).basis

    def refuse(bad: Mask, cause: str) -> None:
        part.grid.refuse(remarks, bad, part.heading, lambda at: f"{quoted(column[at])} {cause}")

    refuse(np.abs(values) > 1e100, "is too large to be a measurement.")
    terms = {"auto": ("log",), "lumber": ()}[basis] if isinstance(basis, str) else basis
    advice = f"Correct it, add it to files.missing, or change properties.{part.property}.basis."
    if "log" in terms:
        refuse(values <= 0, f"is not above zero, as the basis log needs. {advice}")
    elif root := next((term for term in terms if term in ("sqrt", "x1.5")), None):
        refuse(values < 0, f"is negative, which the basis {root} cannot take. {advice}")
