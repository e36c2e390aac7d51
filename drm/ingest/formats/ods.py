"""Scan the XML of an ods workbook for what python-calamine does not report."""

import re
from itertools import product
from zipfile import ZipFile

from .. import limits
from ..grid import UNCALCULATED, Mark
from .display import TextRun, labelled_form
from .prescan import EVERY, Prescan, part_blocks, walk_xml
from .statistic_formulas import Cell

_CELLS = ("table:table-cell", "table:covered-table-cell")
# Comments, text boxes and shapes are stored inside the cell that they are anchored to.
_FLOATING = ("office:annotation", "draw:", "dr3d:")
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_Attributes = dict[str, str]


def prescan_ods(archive: ZipFile) -> dict[str, Prescan]:
    """Scan an ods workbook, and return each sheet's size and formatting by the sheet's name."""
    walker = _OdsWalker()
    for part in ("styles.xml", "content.xml"):
        if part in archive.namelist():
            walk_xml(part_blocks(archive, part), walker.start, walker.end, walker.text)
    for sheet, prescan in walker.prescans.items():
        prescan.mark_statistics(sheet, walker.named_ranges)
    return walker.prescans


def is_encrypted(archive: ZipFile) -> bool:
    """Whether an ods file has a password, which its manifest shows."""
    manifest = "META-INF/manifest.xml"
    return manifest in archive.namelist() and b":encryption-data" in archive.read(manifest)


def _count(attributes: _Attributes, what: str) -> int:
    """How many rows or columns an element spans or is repeated over."""
    return max(1, int(attributes.get(f"table:number-{what}", 1)))


def _font(style: _Attributes) -> TextRun:
    struck = style.get("style:text-line-through-style", "none") != "none"
    return TextRun("", struck, bool(re.match("super|[1-9]", style.get("style:text-position", ""))))


class _OdsWalker:
    """XML event handlers that collect each sheet's size and formatting in a `Prescan`."""

    def __init__(self) -> None:
        self.prescans: dict[str, Prescan] = {}
        self.prescan = Prescan()
        self.styles: dict[str | None, _Attributes] = {}  # each with all the attributes within it
        self.style: _Attributes = {}
        self.column_styles: list[str | None] = []
        self.row = self.column = 0
        self.line: _Attributes = {}  # of the current row
        self.cell: _Attributes = {}
        self.fonts, self.runs = [TextRun()], list[TextRun]()
        self.has_paragraph = self.has_floating_text = self.dates_from_1904 = False
        self.floating_depth = 0  # how many open elements belong to a comment or a drawing
        self.named_ranges: dict[str, str] = {}

    def text(self, text: str) -> None:
        if self.floating_depth:
            self.has_floating_text = True
        else:
            self.runs.append(self.fonts[-1]._replace(text=text))

    def start(self, tag: str, attributes: _Attributes) -> None:
        is_hidden = attributes.get("table:visibility", "visible") != "visible"
        if self.floating_depth or tag.startswith(_FLOATING):
            self.floating_depth += 1
        elif tag in _CELLS:
            self.cell, self.runs = attributes, []
            self.has_paragraph = self.has_floating_text = False
        elif tag == "text:p":
            if self.has_paragraph:
                self.text("\n")
            self.has_paragraph = True
        elif tag == "text:span":
            self.fonts.append(_font(self.styles.get(attributes.get("text:style-name"), {})))
        elif tag in _SPACES:
            self.text(_SPACES[tag])
        elif tag == "table:named-range":
            name = attributes.get("table:name", "").casefold()
            self.named_ranges[name] = attributes.get("table:cell-range-address", "")
        elif tag == "table:table-row":
            self.column, self.line = 0, attributes
            if is_hidden:
                rows = _count(attributes, "rows-repeated")
                self.prescan.mark(Mark.HIDDEN, self.row, 0, rows, EVERY)
        elif tag == "table:table-column" and len(self.column_styles) < limits.COLUMNS:
            columns = min(_count(attributes, "columns-repeated"), limits.COLUMNS)
            if is_hidden:
                self.prescan.mark(Mark.HIDDEN, 0, len(self.column_styles), EVERY, columns)
            self.column_styles += [attributes.get("table:default-cell-style-name")] * columns
        elif tag == "table:table":
            self.row, self.column_styles = 0, []
            self.prescan = Prescan(dates_from_1904=self.dates_from_1904)
            self.prescans[attributes.get("table:name", "")] = self.prescan
        elif tag == "table:null-date":
            self.dates_from_1904 = attributes.get("table:date-value", "").startswith("1904")
        elif "style:name" in attributes:
            inherited = self.styles.get(attributes.get("style:parent-style-name"), {})
            self.style = self.styles[attributes["style:name"]] = inherited | attributes
        elif tag in ("style:text-properties", "style:map", "number:number"):
            self.style |= attributes

    def end(self, tag: str) -> None:
        if self.floating_depth:
            self.floating_depth -= 1
        elif tag in _CELLS:
            columns = _count(self.cell, "columns-repeated")
            self._end_cell(_count(self.line, "rows-repeated"), columns)
            self.column += columns
        elif tag == "table:table-row":
            self.row += _count(self.line, "rows-repeated")
        elif tag == "text:span":
            self.fonts.pop()
        elif tag == "style:style":
            self.style = {}

    def _end_cell(self, rows: int, columns: int) -> None:
        """Record a finished cell, which may be repeated over several rows and columns."""
        prescan, text = self.prescan, "".join(run.text for run in self.runs).strip()
        if not (text or "table:formula" in self.cell or self._is_typed()):
            return
        cell = self.row, self.column
        prescan.fill(*cell, rows, columns)
        spans = _count(self.cell, "rows-spanned"), _count(self.cell, "columns-spanned")
        if spans != (1, 1):
            prescan.merged.append((cell, (cell[0] + spans[0] - 1, cell[1] + spans[1] - 1)))
        style = self._cell_style()
        if _font(style).struck:
            prescan.mark(Mark.STRUCK, *cell, rows, columns)
        if _font(self.styles.get(style.get("style:apply-style-name"), {})).struck:
            prescan.mark(Mark.CONDITIONAL, *cell, rows, columns)
        self._show(cell, text, style)
        for notes in (prescan.shown, prescan.labelled):
            if cell in notes and prescan.filled <= limits.WORKBOOK_CELLS:
                ranges = range(cell[0], cell[0] + rows), range(cell[1], cell[1] + columns)
                notes |= dict.fromkeys(product(*ranges), notes[cell])

    def _cell_style(self) -> _Attributes:
        name = self.cell.get("table:style-name") or self.line.get("table:default-cell-style-name")
        if name is None and self.column < len(self.column_styles):
            name = self.column_styles[self.column]
        return self.styles.get(name, {})

    def _is_typed(self) -> bool:
        """Whether the cell has a stored value or type, and not only paragraphs of text."""
        return any(key.startswith("office:") for key in self.cell)

    def _show(self, cell: Cell, text: str, style: _Attributes) -> None:
        """Record what a cell displays, where that differs from the value that it stores."""
        prescan, formula = self.prescan, self.cell.get("table:formula", "")
        prescan.formula(cell, formula)
        if self.cell.get("calcext:value-type") == "error" or (formula and text[:1] == "#"):
            prescan.shown[cell] = text if text.startswith("#") else "#VALUE!"
        elif formula and not self.has_paragraph and not self._is_typed():
            prescan.shown[cell] = UNCALCULATED
        elif "office:value" in self.cell:
            digits = self.styles.get(style.get("style:data-style-name"), {})
            scale = float(digits.get("number:display-factor", 1))
            form = labelled_form(text) or (None if scale == 1 else "{:.15g}")
            if re.fullmatch(r"0\d+|[^\d#{}]+", text):  # 007, or a word in place of the number
                form = text
            prescan.show_number(cell, float(self.cell["office:value"]) / scale, form)
        elif (
            not self._is_typed()
            or any(run.struck or run.raised for run in self.runs)
            or (self.has_floating_text and self.cell.get("office:value-type") == "string")
        ):
            prescan.show_runs(cell, self.runs)
