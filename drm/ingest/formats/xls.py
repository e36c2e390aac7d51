"""The sheets of an xls workbook, read with olefile and xlrd."""

import io
from collections.abc import Iterator
from contextlib import suppress
from struct import unpack_from

import olefile
import xlrd
from xlrd.formula import FMLA_TYPE_CELL, decompile_formula, get_externsheet_local_range

from ..grid import UNCALCULATED, Mark
from .display import TextRun, displayed, number_format
from .prescan import EVERY, Prescan, Worksheet
from .statistic_formulas import Cell

# The numbers of these records and tokens in [MS-XLS]
_FORMULA, _END_OF_SHEET = 0x06, 0x0A
_RANGE, _NAME, _SHEET_RANGE = ((code, code + 0x20, code + 0x40) for code in (0x25, 0x23, 0x3B))


def xls_sheets(content: bytes) -> Iterator[Worksheet]:
    """Each worksheet in turn. Raises PermissionError if the workbook has a password."""
    stream = _workbook_stream(content)
    try:
        book = xlrd.open_workbook(
            file_contents=stream,
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        raise PermissionError if "encrypted" in str(error) else error from None
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        yield _sheet(book, sheet, dict(_formulas(stream, book._sh_abs_posn[index])))
        book.unload_sheet(index)


def _workbook_stream(content: bytes) -> bytes:
    """Extract the workbook's records from its OLE container, checking the sizes that it claims."""
    if max(unpack_from("<I16xI4xI", content, 44)) * 512 > len(content):
        raise ValueError("the file is cut off")
    with olefile.OleFileIO(io.BytesIO(content)) as file:
        if file.exists("EncryptedPackage"):
            raise PermissionError
        name = "Workbook" if file.exists("Workbook") else "Book"
        size = file.get_size(name)
        if max(size, file.root.size) > len(content):
            raise ValueError("the file is cut off")
        if len(stream := file.openstream(name).read()) < size:
            raise ValueError("the file is cut off")
    return stream


def _formulas(stream: bytes, index: int) -> Iterator[tuple[Cell, bytes]]:
    """Yield the cell and the raw record of each formula on one sheet.

    `index` is the offset in `stream` at which the sheet starts. The records are read here because
    xlrd keeps only the formulas' results.
    """
    record = None
    while index + 4 <= len(stream) and record != _END_OF_SHEET:
        record, size = unpack_from("<HH", stream, index)
        body, index = stream[index + 4 : index + 4 + size], index + 4 + size
        if record == _FORMULA:
            yield unpack_from("<HH", body), body


def _note_formula(sheet: xlrd.sheet.Sheet, cell: Cell, record: bytes, prescan: Prescan) -> None:
    """Record in `prescan` what is needed from one cell's formula.

    A formula without a stored result is recorded as uncalculated. A formula whose first operand is
    a range or a named range may be a column statistic, so its text is decompiled and kept.
    """
    tokens = record[22:]
    is_empty = record[6] == 3 and record[12:14] == b"\xff\xff"
    # A formula that holds "", or is shared, may truly give empty text.
    if is_empty and not (any(record[16:20]) or b"\x17\x00" in tokens or tokens[:1] == b"\x01"):
        prescan.shown[cell] = UNCALCULATED
    with suppress(Exception):  # xlrd knows only some tokens
        if tokens[0] in _SHEET_RANGE:  # it cannot print these, so the sheet's own become plain
            sheets = get_externsheet_local_range(sheet.book, unpack_from("<H", tokens, 1)[0])
            if sheets == (sheet.number, sheet.number):
                tokens = bytes(_RANGE[:1]) + tokens[3:]
        if tokens[0] in (*_RANGE, *_NAME):
            text = decompile_formula(sheet.book, tokens, len(tokens), FMLA_TYPE_CELL, *cell)
            prescan.formula(cell, text)


def _runs(text: str, starts: list[tuple[int, int]], book: xlrd.Book) -> list[TextRun]:
    """Split a cell's text into pieces that each have one font.

    `starts` has, for each piece, the index of its first character and the number of its font.
    """
    ends = [*(start for start, _ in starts[1:]), len(text)]
    parts = (
        (text[index:end], book.font_list[n]) for (index, n), end in zip(starts, ends, strict=True)
    )
    return [
        TextRun(part, bool(font.struck_out), font.escapement == 1) for part, font in parts if part
    ]


def _sheet(book: xlrd.Book, sheet: xlrd.sheet.Sheet, formulas: dict[Cell, bytes]) -> Worksheet:
    """Collect one sheet's values, and the formatting that changes what they display."""
    prescan = Prescan(dates_from_1904=bool(book.datemode))
    prescan.merged = [((a, c), (b - 1, d - 1)) for a, b, c, d in sheet.merged_cells]
    for row in (row for row, info in sheet.rowinfo_map.items() if info.hidden):
        prescan.mark(Mark.HIDDEN, row, 0, columns=EVERY)
    for column in (column for column, info in sheet.colinfo_map.items() if info.hidden):
        prescan.mark(Mark.HIDDEN, 0, column, rows=EVERY)
    codes = {key: number_format(form.format_str or "@") for key, form in book.format_map.items()}
    struck = {index for index, font in enumerate(book.font_list) if font.struck_out}
    rows = [sheet.row_values(row) for row in range(sheet.nrows)]
    for row, values in enumerate(rows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            cell, value = (row, column), values[column]
            style = book.xf_list[sheet.cell_xf_index(*cell)]
            prescan.fill(*cell)
            if style.font_index in struck:
                prescan.mark(Mark.STRUCK, *cell)
            if cell in formulas:
                _note_formula(sheet, cell, formulas[cell], prescan)
            if kind == xlrd.XL_CELL_ERROR:
                prescan.shown[cell] = xlrd.error_text_from_code.get(value, "#VALUE!")
            elif kind == xlrd.XL_CELL_BOOLEAN:
                values[column] = bool(value)
            elif kind == xlrd.XL_CELL_DATE and 0 <= value < 2_900_000:
                values[column] = xlrd.xldate_as_datetime(value, book.datemode)
            elif starts := sheet.rich_text_runlist_map.get(cell):
                prescan.show_runs(cell, _runs(value, [(0, style.font_index), *starts], book))
            elif kind == xlrd.XL_CELL_NUMBER and (sections := codes.get(style.format_key)):
                prescan.show_number(cell, *displayed(value, sections))
    names = {
        name.name.casefold(): name.result.text
        for name in book.name_obj_list
        if getattr(name, "result", None) and name.result.text and name.scope in (-1, sheet.number)
    }
    prescan.mark_statistics(sheet.name, names)
    return Worksheet(sheet.name, bool(sheet.visibility), prescan, lambda: rows)
