"""The prescan of an ods workbook."""

import re
from zipfile import ZipFile

from .. import limits
from ..cells.numbers import split_value
from ..grid import UNCALCULATED
from .prescan import Prescan, walk_xml

_CELLS = ("table:table-cell", "table:covered-table-cell")


def prescan_ods(archive: ZipFile) -> dict[str, Prescan]:
    walker = _Content()
    with archive.open("content.xml") as stream:
        walk_xml(stream, walker.start, walker.end, walker.texts.append)
    return walker.prescans


def _count(attributes: dict[str, str], what: str) -> int:
    return max(1, int(attributes.get(f"table:number-{what}", 1)))


class _Content:
    def __init__(self) -> None:
        self.prescans: dict[str, Prescan] = {}
        self.prescan = Prescan()
        self.row = self.column = 0
        self.rows = 1  # how often the current row is repeated
        self.hidden = False
        self.attributes: dict[str, str] = {}
        self.texts: list[str] = []
        self.has_paragraph = self.dates_from_1904 = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in _CELLS:
            self.attributes, self.has_paragraph = attributes, False
            self.texts.clear()
        elif tag == "text:p":
            self.has_paragraph = True
        elif tag == "table:table-row":
            self.column, self.rows = 0, _count(attributes, "rows-repeated")
            self.hidden = attributes.get("table:visibility", "visible") != "visible"
        elif tag == "table:table":
            self.prescan, self.row = Prescan(dates_from_1904=self.dates_from_1904), 0
            self.prescans[attributes.get("table:name", "")] = self.prescan
        elif tag == "table:null-date":
            self.dates_from_1904 = attributes.get("table:date-value", "").startswith("1904")

    def end(self, tag: str) -> None:
        if tag in _CELLS:
            columns = _count(self.attributes, "columns-repeated")
            self._end_cell(columns)
            self.column += columns
        elif tag == "table:table-row":
            if self.hidden and self.row < self.prescan.height <= limits.ROWS:
                self.prescan.hidden_rows += range(self.row, self.row + self.rows)
            self.row += self.rows
        elif tag == "office:annotation":
            self.texts.clear()

    def _end_cell(self, columns: int) -> None:
        attributes, prescan, text = self.attributes, self.prescan, "".join(self.texts).strip()
        formula = attributes.get("table:formula")
        typed = any(key.startswith("office:") for key in attributes)
        if not (typed or formula or text):
            return
        cell = self.row, self.column
        prescan.fill(*cell, self.rows, columns)
        spans = _count(attributes, "rows-spanned"), _count(attributes, "columns-spanned")
        if spans != (1, 1):
            prescan.merged.append((cell, (cell[0] + spans[0] - 1, cell[1] + spans[1] - 1)))
        if formula:
            prescan.formula(cell, formula)

        notes, value = prescan.shown, split_value(text) if "office:value" in attributes else None
        if attributes.get("calcext:value-type") == "error" or (formula and text[:1] == "#"):
            shown = text if text.startswith("#") else "#VALUE!"
        elif formula and not typed and not self.has_paragraph:
            shown = UNCALCULATED
        elif not typed or (re.fullmatch(r"0\d+", text) and self._value() == float(text)):
            shown = text
        elif value and value.unit != "%" and (value.unit or value.is_bound):
            notes = prescan.labelled
            shown = f"{'>' * value.is_bound}{self._value():.15g} {value.unit}"
        else:
            return
        if prescan.filled <= limits.WORKBOOK_CELLS:
            for row in range(self.row, self.row + self.rows):
                notes.update({(row, self.column + step): shown for step in range(columns)})

    def _value(self) -> float:
        return float(self.attributes.get("office:value", "nan"))
