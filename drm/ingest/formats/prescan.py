"""What must be known about a sheet before python-calamine reads it.

That library fills a rectangle as large as the sheet, however few its cells. It also returns an
error, or a formula that was never calculated, as an empty cell, and does not tell which rows are
hidden. `xlsx` and `ods` scan their format for these, and `xls` takes them from xlrd.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.parsers import expat

from ..cells.numbers import Value, split_value

Cell = tuple[int, int]  # row and column, from 0

_AGGREGATE = re.compile(
    r"\b(?:AVERAGE|SUM|SUBTOTAL|AGGREGATE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|PERCENTILE|QUARTILE)"
    r"[A-Z.]*\((?:\d+[,;])*\[?\.?\$?([A-Z]+)\$?(\d+):\.?\$?\1\$?(\d+)"
)


class NumberFormat(NamedTuple):
    """What a cell's format shows that its number does not: zeros, a bound or a unit of stress."""

    digits: int = 0
    is_bound: bool = False
    unit: str = ""
    scale: float = 1.0  # what the number is divided by, to be shown in that unit


def number_format(code: str) -> NumberFormat | None:
    """What a format such as 000 or #,##0" psi" adds to a number, if anything."""
    if re.fullmatch("0{2,20}", code):
        return NumberFormat(digits=len(code))
    code = re.sub(r'\[.*?\]|[_*].|["\\]', "", code[:255].partition(";")[0])
    found = re.fullmatch(r"([^#0]*?)(?:General|[#0?](?:[#0?., ]*[#0?])?)(,{0,3})(.*)", code)
    shown = split_value(f"{found[1]}1{found[3]}".strip()) if found else Value("")
    if found and shown.unit != "%" and (shown.is_bound or shown.unit):
        return NumberFormat(0, shown.is_bound, shown.unit, 1000.0 ** len(found[2]))
    return None


@dataclass
class Prescan:
    """The extent of a sheet, and what its cells' values do not show."""

    height: int = 0
    width: int = 0
    filled: int = 0
    shown: dict[Cell, str] = field(default_factory=dict)  # errors, and numbers shown as 007
    labelled: dict[Cell, str] = field(default_factory=dict)  # numbers shown as 28 psi, or as >28
    aggregates: list[Cell] = field(default_factory=list)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    dates_from_1904: bool = False
    misstates_range: bool = False  # in a way that python-calamine cannot read

    def fill(self, row: int, column: int, rows: int = 1, columns: int = 1) -> None:
        self.filled += rows * columns
        if row + rows > self.height:
            self.height = row + rows
        if column + columns > self.width:
            self.width = column + columns

    def formula(self, cell: Cell, text: str) -> None:
        """Note a formula that sums up the column in which it stands."""
        found = _AGGREGATE.search(text)
        if found and found[2] != found[3] and column_index(found[1]) == cell[1]:
            self.aggregates.append(cell)

    def show(self, cell: Cell, number: float, form: NumberFormat) -> None:
        """Note what a number's format adds to it."""
        if form.digits:
            if number.is_integer() and 0 <= number < 10 ** (form.digits - 1):
                self.shown[cell] = f"{number:0{form.digits}.0f}"
        else:
            self.labelled[cell] = f"{'>' * form.is_bound}{number / form.scale:.15g} {form.unit}"


class Sheet(NamedTuple):
    """A worksheet whose cells can be read once its size has been checked."""

    name: str
    hidden: bool
    prescan: Prescan
    rows: Callable[[], list[list[object]]]


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def walk_xml(
    stream: IO[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    def no_doctype(*_: object) -> None:
        raise ValueError("a workbook has no document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = no_doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    while block := stream.read(2**20):
        parser.Parse(block, False)
    parser.Parse(b"", True)
