"""The prescan of an xlsx workbook."""

from functools import lru_cache
from zipfile import ZipFile

from ..grid import UNCALCULATED
from .prescan import Prescan, column_index, padded_digits, walk_xml

_column = lru_cache(maxsize=4096)(column_index)


def prescan_xlsx(archive: ZipFile) -> dict[str, Prescan]:
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def elements(part: str) -> list[tuple[str, dict[str, str]]]:
        found: list[tuple[str, dict[str, str]]] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            found.append((_local(tag), {_local(key): text for key, text in attributes.items()}))

        if part in parts:
            with archive.open(parts[part]) as stream:
                walk_xml(stream, start)
        return found

    links = elements("xl/_rels/workbook.xml.rels")
    targets = {link["Id"]: link["Target"] for tag, link in links if tag == "Relationship"}
    padding = _padding(elements("xl/styles.xml"))
    prescans = {}
    for tag, sheet in elements("xl/workbook.xml"):
        if tag == "sheet" and sheet["id"]:
            part = "xl/" + targets[sheet["id"]].lower().removeprefix("/").removeprefix("xl/")
            walker = _Sheet(padding)
            with archive.open(parts[part]) as stream:
                walk_xml(stream, walker.start, walker.end, walker.texts.append)
            prescans[sheet["name"]] = walker.prescan
    return prescans


def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _padding(styles: list[tuple[str, dict[str, str]]]) -> dict[str | None, int]:
    """The digits shown by each cell style that adds leading zeros."""
    formats: dict[str | None, int] = {}
    digits: list[int] | None = None
    for tag, style in styles:
        if tag == "cellXfs":
            digits = []
        elif tag == "numFmt" and digits is None:
            formats[style.get("numFmtId")] = padded_digits(style.get("formatCode", ""))
        elif tag == "xf" and digits is not None:
            digits.append(formats.get(style.get("numFmtId"), 0))
    return {str(index): count for index, count in enumerate(digits or ()) if count}


class _Sheet:
    def __init__(self, padding: dict[str | None, int]) -> None:
        self.prescan = Prescan()
        self.padding = padding
        self.row = self.column = -1
        self.attributes: dict[str, str] = {}
        self.texts: list[str] = []
        self.value = ""
        self.formula: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = _local(tag)
        self.texts.clear()
        if tag == "c":
            self.attributes, self.value, self.formula = attributes, "", None
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self.row, self.column = int(reference[len(letters) :]) - 1, _column(letters)
            else:
                self.column += 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in ("1", "true"):
                self.prescan.hidden_rows.append(self.row)

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = _local(tag)
        if tag == "v":
            self.value = "".join(self.texts)
        elif tag == "f":
            self.formula = "".join(self.texts)
        elif tag == "c":
            self._end_cell()

    def _end_cell(self) -> None:
        cell, kind = (self.row, self.column), self.attributes.get("t", "n")
        if self.value or self.formula is not None or kind != "n":
            self.prescan.fill(*cell)
        if self.formula is not None:
            self.prescan.formula(cell, self.formula)
            if not self.value and kind not in ("str", "inlineStr"):
                self.prescan.shown[cell] = UNCALCULATED
        if kind == "e":
            self.prescan.shown[cell] = self.value if self.value.startswith("#") else "#VALUE!"
        elif kind == "n" and self.value and (digits := self.padding.get(self.attributes.get("s"))):
            self.prescan.pad(cell, float(self.value), digits)
