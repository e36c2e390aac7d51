"""Find the cells of a sheet whose formula sums up their own column, such as =AVERAGE(C2:C31)."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

Cell = tuple[int, int]  # row and column, from 0

_STATISTIC = re.compile(
    r"\b(?:AVERAGE|SUM|SUBTOTAL|AGGREGATE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|PERCENTILE|QUARTILE"
    r"|SMALL|LARGE|GEOMEAN|TRIMMEAN)[A-Z.]{0,9}\("
)
_SHEET = r"\$?('(?:[^']|'')+'|\w+)"
# C$2, C2:C31 or Tests!C2:C31. In ods, a range is [.C2:.C31] or [$Tests.C2:.C31].
_REFERENCE = re.compile(
    rf"(?<![\w!:.$'\]])(?:{_SHEET}[!.]|\.)?(?P<left>\$?[A-Z]{{1,3}})\$?(?P<top>\d+)(?![\w(])"
    rf"(?::(?:{_SHEET}[!.]|\.)?\$?(?P<right>[A-Z]{{1,3}})\$?\d+)?"
)
# A named range, or the column of an Excel table: Table1[MOR] or Table1[[#Data],[MOR]].
_NAME = re.compile(
    r"(?<![\w.])([^\W\d][\w.]*)(?:\[(?:\[#(?:Data|All)\], ?)?\[?((?:'.|[^\[\]'])+)\]\]?)?"
)
_TABLE_TOTAL = re.compile(r"SUBTOTAL\(\d+,\w*\[[^\[\]@]+\]\)")


class CellFormula(NamedTuple):
    """A cell's position and the text of its formula.

    Excel stores a formula that was copied across cells only once. `text` is then the formula of the
    original cell, which is `shift` columns to the left.
    """

    cell: Cell
    text: str
    shift: int = 0


def has_statistic(text: str) -> bool:
    return bool(_STATISTIC.search(text))


def statistic_cells(formulas: list[CellFormula], sheet: str, names: Mapping[str, str]) -> set[Cell]:
    """Return the cells whose formula is a statistic of their own column, such as its mean.

    A cell that is computed only from those statistics is included too. A statistic over another
    sheet or over the cell's own row is not included, because such a formula gives one board's
    value, such as the peak of the board's load curve. `names` maps each named range and each
    "table[column]", in lower case, to its cells.
    """
    statistics: set[Cell] = set()
    for cell, text, shift in formulas:
        sources = _sources(_with_ranges(text, names), sheet, shift)
        in_column = [source for source in sources if source and source[1] == cell[1]]
        sums_up_column = has_statistic(text) and bool(in_column)
        combines_statistics = bool(sources) and in_column == sources and {*in_column} <= statistics
        if sums_up_column or combines_statistics or _TABLE_TOTAL.fullmatch(text):
            statistics.add(cell)
    return statistics


def _with_ranges(text: str, names: Mapping[str, str]) -> str:
    """Replace each named range or table column in a formula with the cells that it refers to."""

    def lookup(match: re.Match[str]) -> str:
        column = "[" + re.sub(r"'(.)", r"\1", match[2]) + "]" if match[2] else ""
        return names.get(f"{match[1]}{column}".casefold(), match[0])

    return _NAME.sub(lookup, text) if names else text


def _sources(text: str, sheet: str, shift: int) -> list[Cell | None]:
    """Return the first cell of each range in a formula.

    A range on another sheet, or over several columns, gives None.
    """
    sources: list[Cell | None] = []
    for match in _REFERENCE.finditer(text):
        named, left = match[1] or sheet, match["left"].lstrip("$")
        is_here = named.casefold() in (sheet.casefold(), quoted_sheet(sheet).casefold())
        column = column_index(left) + (0 if "$" in match["left"] else shift)
        is_one_column = match["right"] in (None, left)
        sources.append((int(match["top"]) - 1, column) if is_here and is_one_column else None)
    return sources


def quoted_sheet(name: str) -> str:
    return "'" + name.replace("'", "''") + "'"


@lru_cache(maxsize=4096)
def column_index(letters: str) -> int:
    """The index of a column from its letters: 0 for A, 26 for AA."""
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def column_letters(index: int) -> str:
    """The inverse of `column_index`."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
