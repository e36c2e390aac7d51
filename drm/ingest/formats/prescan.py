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

Cell = tuple[int, int]  # row and column, from 0

_AGGREGATE = re.compile(
    r"\b(?:AVERAGE|SUM|SUBTOTAL|AGGREGATE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|PERCENTILE|QUARTILE)"
    r"[A-Z.]*\((?:\d+[,;])*\[?\.?\$?([A-Z]+)\$?(\d+):\.?\$?\1\$?(\d+)"
)


@dataclass
class Prescan:
    """The extent of a sheet, and what its cells' values do not show."""

    height: int = 0
    width: int = 0
    filled: int = 0
    shown: dict[Cell, str] = field(default_factory=dict)  # errors, and numbers shown as 007
    aggregates: list[Cell] = field(default_factory=list)
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)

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

    def pad(self, cell: Cell, number: float, digits: int) -> None:
        """Note a whole number that its format shows with leading zeros."""
        if number.is_integer() and 0 <= number < 10 ** (digits - 1):
            self.shown[cell] = f"{number:0{digits}.0f}"


class Sheet(NamedTuple):
    """A worksheet whose cells can be read once its size has been checked."""

    name: str
    hidden: bool
    prescan: Prescan
    rows: Callable[[], list[list[object]]]


def padded_digits(number_format: str) -> int:
    """The digits of a format such as 000, and 0 for any other."""
    return len(number_format) if re.fullmatch("0{2,20}", number_format) else 0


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
