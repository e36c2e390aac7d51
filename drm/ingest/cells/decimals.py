"""Decide whether a column's decimal mark is a point or a comma, and parse its numbers."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..decisions import Decision, Source
from ..grid import Column, Grid, Mask, Values
from ..problems import Remarks
from ..wording import Spot, quoted
from .numbers import Style, declared_missing, parse, styles

_MARKS = {".": "point", ",": "comma"}
_FAR = 50  # times the median: a misread mark gives 1,000, and no board comes near 50


@dataclass(frozen=True, eq=False)
class NumberCells:
    """Cells of one column that should hold numbers."""

    heading: str
    grid: Grid  # their rows, and that column alone
    styles: NDArray[np.uint8]

    @staticmethod
    def of(heading: str, column: Column, body: Grid, missing: Iterable[str]) -> "NumberCells":
        """Classify the cells of a column of `body`. The texts in `missing` count as empty."""
        cell_styles = styles(column)
        cell_styles[declared_missing(column, missing)] = Style.MISSING
        grid = Grid([column], body.rows, body.sheet, delimiter=body.delimiter)
        return NumberCells(heading, grid, cell_styles)

    def column(self) -> Column:
        return self.grid.columns[0]

    def marks(self) -> set[str]:
        """Return the decimal marks ("." or ",") that some cell uses unambiguously.

        For example, 41,5 proves a decimal comma, but 1,234 proves nothing.
        """
        shown = ((".", Style.POINT), (",", Style.COMMA))
        return {mark for mark, style in shown if (self.styles == style).any()}


def read_numbers(
    part: NumberCells,
    plausible: Callable[[float], bool],
    table_marks: set[str],
    setting: str | None,
    remarks: Remarks,
) -> Values:
    """Choose a column's decimal mark, and return each cell as a float, or NaN if it is no number.

    `plausible` says whether a given median is realistic for the column's property. `table_marks`
    are the decimal marks seen in the table's other columns, and `setting` is the mark that the
    settings declare. If no mark can be chosen, a problem is noted and all results are NaN.
    """
    mark = _decimal_mark(part, plausible, table_marks, setting, remarks)
    spot = Spot(part.grid.sheet, None, part.heading)
    if mark is None:
        remarks.decide(spot, "decimal_mark", Decision(None, "open"))
        return np.full(len(part.grid), np.nan)
    if (part.styles > Style.NO_MARK).any():
        remarks.understand("decimal mark", _MARKS[mark])
        source: Source = "stated" if part.marks() else "declared" if mark == setting else "guessed"
        remarks.decide(spot, "decimal_mark", Decision(mark, source))
    values = parse(part.column(), part.styles > Style.OTHER, mark)
    _check_thousands(part, values, mark, remarks)
    return values


def _decimal_mark(
    part: NumberCells,
    plausible: Callable[[float], bool],
    table_marks: set[str],
    setting: str | None,
    remarks: Remarks,
) -> str | None:
    """Choose a column's decimal mark, or note a problem and return None.

    The column's own cells decide, then the table's other columns, then the setting.
    """
    column, marks = part.column(), part.marks()
    if len(marks) == 2:
        points, commas = part.styles == Style.POINT, part.styles == Style.COMMA
        few, many = (commas, points) if commas.sum() <= points.sum() else (points, commas)
        first = int(many.argmax())
        facts = {"cell": column, "other": column[first], "other_row": part.grid.rows[first]}
        part.grid.refuse(remarks, "mixed-decimal-marks", few, part.heading, **facts)
        return None
    if marks:
        return marks.pop()
    points, commas = part.styles == Style.OPEN_POINT, part.styles == Style.OPEN_COMMA
    if len(table_marks) == 1:
        (mark,) = table_marks
        if (grouped := commas if mark == "." else points).any():
            index = int(grouped.argmax())
            remarks.warn(
                "decimal mark",
                part.grid.spot(index, part.heading),
                f"{quoted(column[index])} and the like were read as thousands, since other columns "
                f"have a decimal {_MARKS[mark]}.",
            )
        return mark
    if not commas.any() and (not points.any() or part.grid.delimiter == ","):
        return "."
    if setting:
        return setting
    index = int((commas if commas.any() else points).argmax())
    spot, text = part.grid.spot(index, part.heading), quoted(column[index])
    hundreds = (part.styles == Style.NO_MARK) & column.by_shape(_hundreds)
    among_hundreds = hundreds.any() and not column.take(points).by_shape(_hundreds).any()
    if commas.any() or among_hundreds or _fits_only_as_thousands(part, plausible, points):
        seen, other = (",", ".") if commas.any() else (".", ",")
        rows = commas if commas.any() else points
        is_decimal = not among_hundreds and plausible(
            float(np.median(parse(column, rows, seen)[rows]))
        )
        remarks.problem("ambiguous-decimal-mark", spot, cell=column[index])
        remarks.advise(decimal=seen if is_decimal else other)
        return None
    if part.grid.delimiter == ";":
        cause = f"the point in {text} was read as a decimal mark."
        remarks.warn("decimal mark", spot, cause, "If it marks thousands", layout={"decimal": ","})
    return "."


def _fits_only_as_thousands(
    part: NumberCells, plausible: Callable[[float], bool], points: Mask
) -> bool:
    """Whether values such as 6.250 psi are plausible only if the point separates thousands."""
    median = float(np.median(parse(part.column(), points, ".")[points]))
    fits = [plausible(value) for value in (median, 1000 * median)]
    return fits == [False, True]


def _hundreds(shape: str) -> bool:
    return shape.startswith("999")


def _check_thousands(part: NumberCells, values: Values, mark: str, remarks: Remarks) -> None:
    """Refuse numbers that become far too large when their separator is read as marking thousands.

    For example, among 45,2 and 38,1 the cell 12.125 would be read as 12125. Its point is more
    likely a mistyped decimal comma.
    """
    grouped = part.styles == (Style.OPEN_COMMA if mark == "." else Style.OPEN_POINT)
    others = values[~grouped & ~np.isnan(values)]
    if grouped.any() and len(others):
        is_far = grouped & (np.abs(values) / _FAR > np.median(np.abs(others)))
        facts = {"cell": part.column(), "mark": _MARKS[mark], "value": values}
        part.grid.refuse(remarks, "unlikely-thousands", is_far, part.heading, **facts)
