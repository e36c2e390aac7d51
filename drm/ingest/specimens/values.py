"""Parse a table's values, check them, and convert them to their property's unit."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from drm.domain.units import factor, is_stress
from drm.settings import USUAL_PROPERTIES, Settings
from drm.settings.files import Formula

from ..cells.decimals import read_numbers
from ..cells.numbers import Style
from ..concerns import SheetRows
from ..decisions import Decision, Source
from ..grid import UNCALCULATED, Mask, Values
from ..layout.headings import Headings
from ..layout.table import FileTable
from ..layout.titles import mentioned_units, states_unit
from ..problems import Remarks
from ..wording import WHOLE_FILE, Spot
from .formulas import computed
from .modes import in_other_test_mode
from .survivors import read_outcomes, survivors
from .unit_check import is_plausible
from .value_cells import ValueCells, value_cells

_MAY_BE_MISSING = " If it means that there is no value, list it under missing."
_LACKS_PART = "a part of the formula is lacking"


class Measured(NamedTuple):
    """The values of one property, with one entry for each row of a table."""

    values: Values  # NaN where a row has none
    censored: Mask
    missing: Mask  # the rows that should have a value, and have none

    def take(self, rows: Mask) -> "Measured":
        return Measured(self.values[rows], self.censored[rows], self.missing[rows])


class ValueReader:
    """Reads the values of a file's tables, each property in one unit."""

    def __init__(self, headings: Headings, stored: Mapping[str, str], remarks: Remarks) -> None:
        self.headings, self.settings, self.remarks = headings, headings.settings, remarks
        self.units: dict[str, str | None] = {
            name: self.settings.for_property(name).unit or stored.get(name)
            for name in headings.properties
        }
        self._unstated: list[tuple[str, Spot]] = []
        self._stated: list[tuple[str, str]] = []  # each property with a unit that the file gives it

    def read(self, table: FileTable) -> dict[str, Measured]:
        """Return the values of each property that the table has."""
        parts = [*value_cells(table, self.headings, self.remarks)]
        marks = {mark for part in parts for mark in part.marks()}
        outcomes = read_outcomes(table, parts, self.headings, self.remarks)
        by_property: dict[str, Measured] = {}
        at_level: list[tuple[ValueCells, Mask]] = []
        for part in parts:
            name, none = part.property, np.zeros(len(table.body), bool)
            measured = by_property.setdefault(
                name, Measured(np.full(len(none), np.nan), none, none.copy())
            )
            censored = survivors(part, outcomes[part.rows], self.headings, self.remarks)
            lacking = part.empty
            if formula := self.headings.formula(name, part.heading):
                values = computed(formula, name, table, part.rows, self.headings, self.remarks)
                values[part.styles == Style.MISSING] = np.nan
                lacking = lacking | (np.isnan(values) & (part.styles > Style.OTHER))
                unit = formula.unit or (part.unit if is_stress(part.unit or "") else None)
                part = replace(part, unit=unit)
                table.leave_out(
                    part.among_all(lacking), _LACKS_PART, self.remarks, [table.roles[name]]
                )
            else:
                values = self._numbers(part, marks)
            _check_basis(part, values, self.settings, self.remarks)
            measured.values[part.rows] = self._converted(part, values, table.titles.values())
            measured.censored[part.rows], measured.missing[part.rows] = censored, lacking
            at_level.append((part, censored & part.empty))
        for part, empty in at_level:  # last, because the bounds need the values' unit
            if empty.any():
                by_property[part.property].values[part.among_all(empty)] = self._bounds(
                    table, part, empty
                )
        has_value = {name: ~np.isnan(measured.values) for name, measured in by_property.items()}
        for name, measured in by_property.items():
            measured.missing[has_value[name]] = False
            if measured.missing.any():
                measured.missing[in_other_test_mode(name, has_value, table, self.headings)] = False
        return by_property

    def unstated(self) -> dict[str, str]:
        """Map each property for which the file states no unit to the heading of its column.

        A property that appears under several different headings is omitted.
        """
        unstated = {(name, spot.column or "") for name, spot in self._unstated}
        names = [name for name, _ in (*unstated, *self._stated)]
        return {name: heading for name, heading in unstated if names.count(name) == 1}

    def _bounds(self, table: FileTable, part: ValueCells, empty: Mask) -> Values | float:
        """Return the lower bound on strength for each survivor whose value cell is `empty`.

        The bound is the stress that the board withstood. The layout's `proof` setting gives it,
        either as a fixed stress or as a formula.
        """
        name, layout, remarks = part.property, self.headings.layout, self.remarks
        spot = Spot(part.grid.sheet, None, part.heading)
        target = self.units[name] = self.units[name] or part.unit
        if isinstance(formula := layout.proof.get(name), Formula):
            rows, unit, stated = part.among_all(empty), formula.unit, "their load"
            levels = computed(formula, f"{name} of survivors", table, rows, self.headings, remarks)
            if unit is None and part.unit and target and factor(part.unit, target) != 1:
                remarks.problem("proof-without-unit", spot, unit=part.unit)
                remarks.advise(proof={name: formula.model_dump() | {"unit": part.unit}})
            if (levels <= 0).any():
                remarks.problem("proof-not-positive", spot)
        elif declared := layout.proof_level(name):
            levels, unit = np.array([declared[0]]), declared[1]
            stated = f"{declared[0]:g} {unit or target or ''}".strip()
        else:
            return np.nan  # the file is refused for that
        scale = 1.0 if unit is None else factor(unit, target) if target else None
        if scale is None:
            target = target or "an unstated unit"
            remarks.problem("proof-unit-mismatch", spot, unit=unit, target=target, property=name)
            return np.nan
        tally = part.grid.tally(empty, f"empty {name} value")
        remarks.understand("survivors", f"{tally} taken as above {stated}")
        return _scaled(levels, scale)

    def refuse_mixed_units(self) -> None:
        """Refuse values without a unit, if other values of the same property had to be converted.

        It would be unclear which of the two units the unlabelled values are in.
        """
        for name, spot in self._unstated:
            stated = (unit for other, unit in self._stated if other == name)
            if unit := next((u for u in stated if factor(u, self.units[name] or u) != 1), None):
                self.remarks.problem("missing-unit", spot, property=name, unit=unit)

    def _numbers(self, part: ValueCells, table_marks: set[str]) -> Values:
        remarks = self.remarks
        _refuse_text(part, remarks)
        fits = partial(
            is_plausible, self.settings, part.property, unit=part.unit or self.units[part.property]
        )
        return read_numbers(part, fits, table_marks, self.settings.files.decimal, remarks)

    def _converted(self, part: ValueCells, values: Values, titles: Iterable[str]) -> Values:
        """Return values converted to their property's unit.

        If the property has no unit yet, in the settings or in the database, it adopts the file's
        unit.
        """
        name, target = part.property, self.units[part.property]
        spot = Spot(part.grid.sheet, None, part.heading)
        if np.isnan(values).all():
            return values
        unit, source = self._unit(part, values, titles)
        if unit is None:
            self._unstated.append(
                (name, part.grid.spot(int(np.isnan(values).argmin()), spot.column))
            )
            taken = f", taken as {target}" if target else ""
            self.remarks.understand("units", f"{name}: none stated{taken}")
            self.remarks.decide(spot, "unit", Decision(target, "open"))
            return values
        self._stated.append((name, unit))
        self.remarks.decide(spot, "unit", Decision(unit, source))
        if target is None and (is_stress(unit) or name.casefold() not in USUAL_PROPERTIES):
            target = self.units[name] = unit
        scale = factor(unit, target) if target else None
        if scale is None:
            hint = ""
            if unit in part.heading and not (self.headings.is_unit(unit) or "10" in unit):
                hint = " If it is no unit, name the whole heading."
                self.remarks.advise(columns={name: part.heading})
            facts = {"unit": unit, "target": target or "a stress", "property": name, "hint": hint}
            self.remarks.problem("unknown-unit", spot, **facts)
            return values
        converted = f" converted to {target} (times {scale:.6g})" if scale != 1 else ""
        self.remarks.understand("units", f"{name}: {unit}{converted}")
        return values if scale == 1 else _scaled(values, scale)

    def _unit(
        self, part: ValueCells, values: Values, titles: Iterable[str]
    ) -> tuple[str | None, Source]:
        """Return the unit of some values, or None, and whether it was declared, stated or guessed.

        If only a title suggests a unit, and that unit would change the values, a warning is always
        issued. If the title seems to be about something else, the title's unit is used only if the
        values are plausible in that unit and implausible in the property's usual unit.
        """
        if part.unit and not part.unit_is_guessed:
            return part.unit, self.headings.unit_source(part.heading)
        name, assumed = part.property, self.units[part.property] or "MPa"
        unrelated = (line for line in titles if not states_unit(line, self.headings))
        suggested = [part.unit] if part.unit else [u for t in unrelated for u in mentioned_units(t)]
        if not suggested or any(factor(unit, assumed) in (1, None) for unit in suggested):
            return part.unit, "guessed"
        unit, spot = suggested[0], Spot(part.grid.sheet, None, part.heading)
        fits = partial(is_plausible, self.settings, name, float(np.nanmedian(values)))
        only_suggested_fits = fits(unit) and not fits(assumed)
        taken = unit if part.unit or only_suggested_fits else None
        self.remarks.warn(
            "guessed unit" if only_suggested_fits else "unit",
            spot,
            f"states no unit, and a title mentions {unit}. The values were taken as "
            f"{taken or assumed}.",
            f"If they are in {unit}",
            layout={"columns": {name: f"{spot.column} ({unit})"}},
            otherwise={"columns": {name: f"{spot.column} ({assumed})"}},
            rows=SheetRows(spot.sheet, (), name),
        )
        return taken, "guessed"


def _scaled(values: Values, scale: float) -> Values:
    """Multiply and round to 14 digits, so that 9.045 GPa becomes exactly 9045 MPa."""
    with np.errstate(all="ignore"):
        scaled = values * scale
        power = 10.0 ** (13 - np.floor(np.log10(np.abs(scaled))))
        return np.where((power >= 1) & (power <= 1e22), np.round(scaled * power) / power, scaled)


def _refuse_text(part: ValueCells, remarks: Remarks) -> None:
    """Refuse the cells that are neither a number nor a missing value."""
    column, is_text = part.column(), part.styles == Style.OTHER
    if not is_text.any():
        return
    codes = column.by_shape(_refusal_code, object)
    facts = {"cell": column, "expected": "number", "hint": lambda index: _hint(column[index])}
    for code in dict.fromkeys(codes[is_text]):
        part.grid.refuse(remarks, code, is_text & (codes == code), part.heading, **facts)
    texts = column.distinct(is_text & (codes == "not-a-number"))
    if words := [text for text in texts[:1000] if _hint(text) == _MAY_BE_MISSING][:5]:
        remarks.advise(missing=words)


def _refusal_code(shape: str) -> str:
    if shape == UNCALCULATED:
        return "uncalculated-formula"
    if shape.startswith("#"):
        return "spreadsheet-error"
    return "upper-bound" if shape.startswith(("<", "≤")) else "not-a-number"


def _hint(text: str) -> str:
    """Return a sentence to add when a cell is refused as no number, such as "It is a date"."""
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return " It is a date: a spreadsheet may have made it one."
    if is_stress(text):
        return " It is a unit. To change the unit here, repeat the header above it."
    is_infinity = re.fullmatch(r"[-+]?(?:inf|infinity|∞)", text.casefold())
    return "" if is_infinity or any(map(str.isdigit, text)) else _MAY_BE_MISSING


def _check_basis(part: ValueCells, values: Values, settings: Settings, remarks: Remarks) -> None:
    """Refuse values that the model cannot fit, and warn of a strength or stiffness of zero or less.

    A value cannot be fitted if it is huge, or if it is not positive and the model's basis
    functions, such as the logarithm, need positive values.
    """
    column, name = part.column(), part.property
    part.grid.refuse(remarks, "value-too-large", np.abs(values) > 1e100, part.heading, cell=column)
    if (low := (values <= 0) & (values >= -1e100)).any():
        from drm.model import accepts  # slow to import, and every basis takes positive values

        with np.errstate(all="ignore"):
            unfit = low & ~accepts(settings.for_property(name).basis, values)
        missing = {"missing": column.distinct(low)[:5]}
        remarks.advise(**(missing if unfit.any() else {}))
        part.grid.refuse(
            remarks, "value-not-positive", unfit, part.heading, cell=column, property=name
        )
        if settings.kind_of(name) in ("strength", "stiffness"):
            tally = part.grid.tally(low, f"{name} value")
            text, advice = f"kept {tally} of zero or less.", "If they mean that there is no value"
            remarks.warn("zeros", WHOLE_FILE, text, advice, layout=missing)
