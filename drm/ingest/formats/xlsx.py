"""The prescan of an xlsx workbook."""

import io
import re
from functools import lru_cache
from zipfile import ZipFile

from ..grid import UNCALCULATED
from .prescan import NumberFormat, Prescan, column_index, number_format, walk_xml

_RANGE = re.compile(r"[A-Z]{1,3}[1-9]\d{0,6}(?::[A-Z]{1,3}[1-9]\d{0,6})?")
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
    forms, book = _number_formats(elements("xl/styles.xml")), elements("xl/workbook.xml")
    from_1904 = any(about.get("date1904") in ("1", "true") for _, about in book)
    prescans = {}
    for tag, sheet in book:
        if tag == "sheet" and sheet["id"]:
            part = "xl/" + targets[sheet["id"]].lower().removeprefix("/").removeprefix("xl/")
            walker = _Sheet(forms)
            walker.prescan.dates_from_1904 = from_1904
            with archive.open(parts[part]) as stream:
                walk_xml(stream, walker.start, walker.end, walker.texts.append)
            prescans[sheet["name"]] = walker.prescan
    return prescans


def without_ranges(content: bytes) -> bytes:
    """The workbook without the ranges that its sheets state, which are only a hint."""
    copy = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as source, ZipFile(copy, "w") as target:
        for name in dict.fromkeys(source.namelist()):
            part = re.sub(rb"(<(?:\w+:)?dimension\s+ref=.)[\w:$]*", rb"\1A1", source.read(name))
            target.writestr(name, part)
    return copy.getvalue()


def _local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _number_formats(styles: list[tuple[str, dict[str, str]]]) -> dict[str | None, NumberFormat]:
    """The cell styles whose format adds something to a number."""
    formats: dict[str | None, NumberFormat | None] = {}
    forms: list[NumberFormat | None] | None = None
    for tag, style in styles:
        if tag == "cellXfs":
            forms = []
        elif tag == "numFmt" and forms is None:
            formats[style.get("numFmtId")] = number_format(style.get("formatCode", ""))
        elif tag == "xf" and forms is not None:
            forms.append(formats.get(style.get("numFmtId")))
    return {str(index): form for index, form in enumerate(forms or ()) if form}


class _Sheet:
    def __init__(self, forms: dict[str | None, NumberFormat]) -> None:
        self.prescan = Prescan()
        self.forms = forms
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
        elif tag == "dimension":
            self.prescan.misstates_range = not _RANGE.fullmatch(attributes.get("ref", ""))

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
        elif kind == "n" and self.value and (form := self.forms.get(self.attributes.get("s"))):
            self.prescan.show(cell, float(self.value), form)
