"""What must be found out about a sheet before python-calamine reads it.

That library allocates the sheet's whole rectangle, however few cells are filled, so the size is
checked first. It also returns what a cell stores and not what it displays: errors, formats, fonts
and hidden rows are lost. The modules `xlsx` and `ods` scan the XML for these, and `xls` takes them
from xlrd.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from ..grid import Mark
from .display import TextRun, without_footnotes
from .statistic_formulas import Cell, CellFormula, has_statistic, statistic_cells

EVERY = 2**31  # as a number of rows or columns: up to the sheet's end


@dataclass
class Prescan:
    """A sheet's size, and the formatting that changes what its cells display."""

    height: int = 0
    width: int = 0
    filled: int = 0
    shown: dict[Cell, str] = field(default_factory=dict)  # text in place of the cell's value
    labelled: dict[Cell, str] = field(default_factory=dict)  # numbers shown as 28 psi, or as >28
    marks: list[tuple[Mark, slice, slice]] = field(default_factory=list)
    formulas: list[CellFormula] = field(default_factory=list)  # those that may be statistics
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    dates_from_1904: bool = False

    def fill(self, row: int, column: int, rows: int = 1, columns: int = 1) -> None:
        """Add a block of filled cells to the count, and enlarge the sheet's size to include it."""
        self.filled += rows * columns
        if row + rows > self.height:
            self.height = row + rows
        if column + columns > self.width:
            self.width = column + columns

    def mark(self, mark: Mark, row: int, column: int, rows: int = 1, columns: int = 1) -> None:
        self.marks.append((mark, slice(row, row + rows), slice(column, column + columns)))

    def formula(self, cell: Cell, text: str, shift: int = 0) -> None:
        """Remember a cell's formula, so that `mark_statistics` can examine it later.

        Formulas that come before the sheet's first statistical function, such as AVERAGE, cannot be
        summaries and are not kept.
        """
        if text and (self.formulas or has_statistic(text)):
            self.formulas.append(CellFormula(cell, text, shift))

    def mark_statistics(self, sheet: str, names: Mapping[str, str]) -> None:
        """Flag the cells whose formula summarises their own column, such as =AVERAGE(C2:C31).

        `names` maps the workbook's named ranges to their cells, since a formula may refer to them.
        """
        for cell in statistic_cells(self.formulas, sheet, names):
            self.mark(Mark.STATISTIC, *cell)
        self.formulas = []

    def show_number(self, cell: Cell, number: float, form: str | None) -> None:
        """Note how a number is displayed. `form` is a `str.format` template, or fixed text."""
        if form == "":
            self.mark(Mark.HIDDEN, *cell)
        elif form is not None:
            (self.labelled if "{" in form else self.shown)[cell] = form.format(number)

    def show_runs(self, cell: Cell, runs: Sequence[TextRun]) -> None:
        """Record the text that a cell displays, given its pieces in different fonts.

        Superscript footnote marks are dropped. Struck-out pieces are dropped too, unless they are
        all that the cell has.
        """
        not_struck = [run for run in runs if not run.struck]
        if any(run.struck and run.text.strip() for run in runs):
            self.mark(Mark.STRUCK, *cell)
        has_rest = any(run.text.strip() and not run.raised for run in not_struck)
        self.shown[cell], had_marks = without_footnotes(not_struck if has_rest else runs)
        if had_marks:
            self.mark(Mark.FOOTNOTE, *cell)


class Worksheet(NamedTuple):
    """A worksheet whose cells can be read once its size has been checked."""

    name: str
    hidden: bool
    prescan: Prescan
    rows: Callable[[], list[list[object]]]


def part_blocks(archive: ZipFile, name: str) -> Iterator[bytes]:
    """The bytes of one file of an archive, in pieces."""
    with archive.open(name) as stream:
        while block := stream.read(2**17):
            yield block


def walk_xml(
    blocks: Iterable[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Parse XML as a stream, calling `start` and `end` for each tag and `text` for its content."""

    def no_doctype(*_: object) -> None:
        raise ValueError("a workbook has no document type")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = no_doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    for block in blocks:
        parser.Parse(block, False)
    parser.Parse(b"", True)
