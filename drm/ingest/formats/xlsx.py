"""Scan the XML of an xlsx workbook for what python-calamine does not report."""

import io
import posixpath
import re
from collections.abc import Callable, Iterator
from zipfile import ZIP_DEFLATED, ZipFile

from ..grid import UNCALCULATED, Mark
from .display import FormatSection, TextRun, displayed, number_format
from .prescan import EVERY, Prescan, part_blocks, walk_xml
from .statistic_formulas import Cell, column_index, column_letters, quoted_sheet

_RANGE = re.compile(r"([A-Z]{1,3})([1-9]\d{0,6})(?::([A-Z]{1,3})([1-9]\d{0,6}))?")
_EXTENT = re.compile(rb"(<(?:\w+:)?dimension\s+ref=.)[^\"']*")
_ROW = re.compile(rb'<(\w{1,9}:|)row r="')
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")  # how xlsx writes a control character
_YES = ("1", "true")
_BOOK = "xl/workbook.xml"
_Elements = list[tuple[str, dict[str, str]]]


class XlsxScanner:
    """Scans the sheets of one workbook on request, so that a skipped sheet costs nothing."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        book, links = self._elements(_BOOK), self._links(_BOOK)
        sheets = [about for tag, about in book if tag == "sheet"]
        self._sheet_names = [sheet["name"] for sheet in sheets]
        self._sheet_parts = {sheet["name"]: links[sheet["id"]] for sheet in sheets if sheet["id"]}
        self._options = {key for _, about in book for key, text in about.items() if text in _YES}
        self._defined_names = [about for tag, about in book if tag == "definedName"]
        self._styles = _Styles(self._elements("xl/styles.xml"))
        strings = _XlsxWalker(self._styles, {})
        blocks = self._blocks("xl/sharedstrings.xml")
        walk_xml(blocks, strings.start, strings.end, strings.texts.append)
        self._rich_strings = strings.rich

    def count_values(self, sheet: str) -> int:
        """Return a quick estimate of how many cells of a sheet hold a value.

        It is never too high.
        """
        blocks = self._blocks(self._sheet_parts[sheet])
        return sum(_count_values(block) for block in blocks)

    def prescan(self, sheet: str, check_size: Callable[[Prescan], None]) -> Prescan:
        """Scan one sheet's XML, and return its size and formatting.

        `check_size` is called repeatedly with the result so far, and may raise to stop the scan.
        """
        walker = _XlsxWalker(self._styles, self._rich_strings)
        prescan, part = walker.prescan, self._sheet_parts[sheet]

        def checked_blocks() -> Iterator[bytes]:
            for block in part_blocks(self._archive, self._parts[part]):
                check_size(prescan)
                yield block

        walk_xml(checked_blocks(), walker.start, walker.end, walker.texts.append)
        prescan.dates_from_1904 = "date1904" in self._options
        # A program that cannot calculate stores 0 for each result, and asks Excel to do it.
        if self._options & {"fullCalcOnLoad", "forceFullCalc"}:
            unset = (cell for cell in walker.zeros if cell[1] not in walker.calculated)
            prescan.shown |= dict.fromkeys(unset, UNCALCULATED)
        names = self._named_ranges(sheet)
        for table in self._links(part, "table").values():
            names |= self._table_columns(table, sheet, prescan)
        prescan.mark_statistics(sheet, names)
        return prescan

    def _named_ranges(self, sheet: str) -> dict[str, str]:
        """Map each named range that a sheet's formulas can use to the cells that it refers to.

        A name defined for this sheet overrides the same name defined for the whole workbook.
        """
        scopes = (None, str(self._sheet_names.index(sheet)))
        return {
            name.get("name", "").casefold(): name["text"]
            for scope in scopes
            for name in self._defined_names
            if name.get("localSheetId") == scope
        }

    def _table_columns(self, part: str, sheet: str, prescan: Prescan) -> dict[str, str]:
        """Map each "table[column]" of an Excel table to a cell in it, and mark its totals row."""
        elements = self._elements(part)
        table = elements[0][1]
        if not (extent := _RANGE.fullmatch(table.get("ref", ""))):
            return {}
        left, top, bottom = column_index(extent[1]), extent[2], int(extent[4] or extent[2])
        columns = [about.get("name", "") for tag, about in elements if tag == "tableColumn"]
        if table.get("totalsRowCount") == "1":
            prescan.mark(Mark.STATISTIC, bottom - 1, left, 1, len(columns))
        name = table.get("displayName", "")
        return {
            f"{name}[{_unescaped(column)}]".casefold(): (
                f"{quoted_sheet(sheet)}!${column_letters(index)}${top}"
            )
            for index, column in enumerate(columns, left)
        }

    def _blocks(self, part: str) -> Iterator[bytes]:
        if part not in self._parts:
            return iter([b"<none/>"])
        return part_blocks(self._archive, self._parts[part])

    def _elements(self, part: str) -> _Elements:
        """Parse a small XML file of the archive into a list of (tag, attributes) pairs.

        Each element's text is added to its attributes, under the key "text".
        """
        elements: _Elements = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            about = {_local(key): text for key, text in attributes.items()}
            elements.append((_local(tag), about | {"text": ""}))

        def add_text(text: str) -> None:
            elements[-1][1]["text"] += text

        walk_xml(self._blocks(part), start, text=add_text)
        return elements

    def _links(self, part: str, kind: str = "") -> dict[str, str]:
        """Return {link id: path} for the files that the archive's file `part` links to.

        Only links whose type ends in `kind` are returned.
        """
        folder, name = posixpath.split(part)
        links = {}
        for tag, link in self._elements(f"{folder}/_rels/{name}.rels"):
            if tag == "Relationship" and link.get("Type", "").endswith(kind):
                target = link["Target"].lower()
                path = target if target.startswith("xl/") else posixpath.join(folder, target)
                links[link["Id"]] = posixpath.normpath(path).removeprefix("/")
        return links


def _count_values(block: bytes) -> int:
    endings = (b"</v>", b":v></", b"</is>", b":is></")  # the second of each has a namespace prefix
    return sum(map(block.count, endings)) - block.count(b"<v></v>")


def _unescaped(text: str) -> str:
    """Decode escapes such as _x000D_ in a text. A NUL or a lone surrogate becomes a space."""

    def character(match: re.Match[str]) -> str:
        code = int(match[1], 16)
        return " " if code == 0 or 0xD800 <= code <= 0xDFFF else chr(code)

    return _ESCAPED.sub(character, text)


def trimmed(archive: ZipFile) -> io.BytesIO:
    """Return a copy of a workbook without empty rows and without its sheets' declared sizes.

    The declared sizes are removed because they may be wrong. Copying also verifies the size and the
    checksum of every file in the archive.
    """
    with ZipFile(copy := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in dict.fromkeys(archive.namelist()):
            blocks = map(_without_empty_rows, part_blocks(archive, name))
            with target.open(name, "w") as part:
                part.write(_EXTENT.sub(rb"\1A1", next(blocks, b"")))
                part.writelines(blocks)
    return copy


def _without_empty_rows(block: bytes) -> bytes:
    """Drop the complete rows from a piece of a sheet's XML, if none of them holds a value."""
    if not (first := _ROW.search(block)):
        return block
    start, end = first.start(), block.rfind(first[0])
    contents = (b"<" + first[1] + tag for tag in (b"v", b"f", b"i"))
    # The search for one letter is many times faster, and empty rows seldom have these.
    if any(block.find(t[-1:], start, end) >= 0 <= block.find(t, start, end) for t in contents):
        return block
    return block[:start] + block[end:]


def _local(tag: str) -> str:
    """A tag without its namespace prefix."""
    return tag.rpartition(":")[2]


class _Styles:
    """The number formats and struck-out fonts of a workbook, by the index of their style."""

    def __init__(self, elements: _Elements) -> None:
        self.formats: dict[str | None, list[FormatSection]] = {}
        self.struck: set[str | None] = set()
        self.conditional: set[str | None] = set()  # those that conditional formatting applies
        codes, struck_fonts, within, number = {}, set(), "", -1
        for tag, about in elements:
            if tag in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
                within, number = tag, -1
            number += (within, tag) in (("fonts", "font"), ("cellXfs", "xf"), ("dxfs", "dxf"))
            strikes = tag == "strike" and about.get("val", "1") in _YES
            sections = number_format(about.get("formatCode", "General")) if tag == "numFmt" else []
            if within == "dxfs" and (strikes or any(s.form and s.form[0] != "{" for s in sections)):
                self.conditional.add(str(number))
            elif strikes:
                struck_fonts.add(str(number))
            elif sections:
                codes[about.get("numFmtId")] = sections
            elif (within, tag) == ("cellXfs", "xf"):
                self.formats[str(number)] = codes.get(about.get("numFmtId"), [])
                self.struck |= {str(number)} if about.get("fontId") in struck_fonts else set()


class _XlsxWalker:
    """XML event handlers that collect a sheet's size and formatting, or the shared strings."""

    def __init__(self, styles: _Styles, rich: dict[str, list[TextRun]]) -> None:
        self.prescan, self.styles = Prescan(), styles
        self.rich = rich  # the shared strings that have a raised or struck-out part
        self.row = self.column = self.string = -1
        self.attributes: dict[str, str] = {}
        self.texts: list[str] = []
        self.runs: list[TextRun] = []
        self.value: str | None = None
        self.formula: str | None = None
        self.shared_as: str | None = None
        self.shared: dict[str, tuple[str, int]] = {}  # each shared formula, and its first column
        self.zeros: list[Cell] = []  # the formulas whose stored result is 0 or empty
        self.calculated: set[int] = set()  # the columns in which a formula has another result

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = _local(tag)
        self.texts.clear()
        if tag == "c":
            self.attributes, self.value, self.formula, self.runs = attributes, None, None, []
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self.row, self.column = int(reference[len(letters) :]) - 1, column_index(letters)
            else:
                self.column += 1
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in _YES:
                self.prescan.mark(Mark.HIDDEN, self.row, 0, columns=EVERY)
        elif tag != "v":
            self._start_other(tag, attributes)

    def _start_other(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "f":
            self.shared_as = attributes.get("si")
        elif tag == "si":
            self.string, self.runs = self.string + 1, []
        elif tag == "r":
            self.runs.append(TextRun())
        elif tag == "strike" and self.runs:
            self.runs[-1] = self.runs[-1]._replace(struck=attributes.get("val", "1") in _YES)
        elif tag == "vertAlign" and self.runs:
            self.runs[-1] = self.runs[-1]._replace(raised=attributes.get("val") == "superscript")
        elif tag == "col" and attributes.get("hidden") in _YES:
            first, last = int(attributes["min"]), int(attributes["max"])
            self.prescan.mark(Mark.HIDDEN, 0, first - 1, EVERY, last - first + 1)
        elif tag == "conditionalFormatting":
            self.attributes = attributes
        elif tag == "cfRule" and attributes.get("dxfId") in self.styles.conditional:
            for left, top, right, bottom in _RANGE.findall(self.attributes.get("sqref", "")):
                rows = slice(int(top) - 1, int(bottom or top))
                columns = slice(column_index(left), column_index(right or left) + 1)
                self.prescan.marks.append((Mark.CONDITIONAL, rows, columns))

    def end(self, tag: str) -> None:
        if ":" in tag:
            tag = _local(tag)
        if tag == "v":
            self.value = "".join(self.texts)
        elif tag == "c":
            self._end_cell()
        elif tag == "f":
            self.formula = "".join(self.texts)
        elif tag == "t" and self.runs and not self.runs[-1].text:
            self.runs[-1] = self.runs[-1]._replace(text=_unescaped("".join(self.texts)))
        elif tag in ("si", "is") and any(run.struck or run.raised for run in self.runs):
            if tag == "si":
                self.rich[str(self.string)] = self.runs
            else:
                self.prescan.show_runs((self.row, self.column), self.runs)

    def _end_cell(self) -> None:
        cell, prescan, value = (self.row, self.column), self.prescan, self.value
        kind, style = self.attributes.get("t", "n"), self.attributes.get("s")
        if not value and self.formula is None and kind == "n":
            return
        prescan.fill(*cell)
        if style in self.styles.struck:
            prescan.mark(Mark.STRUCK, *cell)
        if self.formula is not None:
            self._end_formula(cell, self.formula, kind)
        if kind == "e":
            prescan.shown[cell] = value if value and value.startswith("#") else "#VALUE!"
        elif kind == "s" and value in self.rich:
            prescan.show_runs(cell, self.rich[value])
        elif kind == "n" and value and (sections := self.styles.formats.get(style)):
            prescan.show_number(cell, *displayed(float(value), sections))

    def _end_formula(self, cell: Cell, text: str, kind: str) -> None:
        """Record a cell's formula, and whether its stored result looks as if it was calculated."""
        column = cell[1]
        if self.shared_as is not None:
            text, column = self.shared.setdefault(self.shared_as, (text, column))
        self.prescan.formula(cell, text, cell[1] - column)
        if self.value not in (None, "", "0"):
            self.calculated.add(cell[1])
        elif self.value == "0" or kind == "inlineStr" or (kind == "str" and self.value == ""):
            self.zeros.append(cell)
        else:
            self.prescan.shown[cell] = UNCALCULATED
