"""The sheets of an xls workbook, read with olefile and xlrd."""

import io
from collections.abc import Iterator
from struct import unpack_from

import olefile
import xlrd

from ..grid import UNCALCULATED
from .prescan import Prescan, Sheet, number_format

_FORMULA = 0x06  # the number of that record in [MS-XLS]


def xls_sheets(content: bytes) -> Iterator[Sheet]:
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
    uncalculated = {*_uncalculated(stream)}
    for index in range(book.nsheets):
        yield _sheet(book, book.sheet_by_index(index), uncalculated)
        book.unload_sheet(index)


def _workbook_stream(content: bytes) -> bytes:
    """The workbook's records. olefile trusts the sizes that a file states, so they are checked."""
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


def _uncalculated(stream: bytes) -> Iterator[tuple[int, int]]:
    """The cells whose formula was never calculated, which xlrd returns as empty text.

    A formula that holds "", or is shared, may truly give empty text.
    """
    at = 0
    while at + 4 <= len(stream):
        record, size = unpack_from("<HH", stream, at)
        body, at = stream[at + 4 : at + 4 + size], at + 4 + size
        if record == _FORMULA and body[6] == 3 and body[12:14] == b"\xff\xff":
            tokens = body[22:]
            if not (any(body[16:20]) or b"\x17\x00" in tokens or tokens.startswith(b"\x01")):
                yield unpack_from("<HH", body)


def _sheet(book: xlrd.Book, sheet: xlrd.sheet.Sheet, uncalculated: set[tuple[int, int]]) -> Sheet:
    prescan = Prescan(hidden_rows=[row for row, info in sheet.rowinfo_map.items() if info.hidden])
    prescan.merged = [((a, c), (b - 1, d - 1)) for a, b, c, d in sheet.merged_cells]
    prescan.dates_from_1904 = bool(book.datemode)
    formats = [book.format_map.get(style.format_key) for style in book.xf_list]
    forms = [number_format(found.format_str or "") if found else None for found in formats]
    rows = [sheet.row_values(row) for row in range(sheet.nrows)]
    for row, values in enumerate(rows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            cell, value = (row, column), values[column]
            prescan.fill(*cell)
            if kind == xlrd.XL_CELL_ERROR:
                prescan.shown[cell] = xlrd.error_text_from_code.get(value, "#VALUE!")
            elif kind == xlrd.XL_CELL_BOOLEAN:
                values[column] = bool(value)
            elif kind == xlrd.XL_CELL_DATE and 0 <= value < 2_900_000:
                values[column] = xlrd.xldate_as_datetime(value, book.datemode)
            elif value == "" and cell in uncalculated:
                prescan.shown[cell] = UNCALCULATED
            elif kind == xlrd.XL_CELL_NUMBER and (form := forms[sheet.cell_xf_index(*cell)]):
                prescan.show(cell, value, form)
    return Sheet(sheet.name, bool(sheet.visibility), prescan, lambda: rows)
