"""Read xlsx, xls and ods workbooks into one grid for each sheet."""

import io
from collections.abc import Callable, Generator, Iterator
from contextlib import contextmanager
from datetime import date
from functools import partial
from zipfile import ZipFile

import numpy as np
from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from drm.domain.names import loose_key
from drm.settings import Files

from .. import limits
from ..grid import CellKind, Column, Grid, Mark, as_texts
from ..problems import Remarks
from ..refusals import Refused
from ..wording import WHOLE_FILE, Spot, one_line, quoted
from .ods import is_encrypted, prescan_ods
from .prescan import Prescan, Worksheet
from .xls import xls_sheets
from .xlsx import XlsxScanner, trimmed

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_ENCRYPTED = 0x1  # the flag of a zip file's entry
# Peak memory per cell: python-calamine's list of cells, which grows by doubling, plus its
# rectangular array, plus Python's copy of that array.
_CALAMINE_BYTES_PER_CELL = 120


def read_workbook(content: bytes, files: Files, remarks: Remarks) -> list[Grid]:
    """Return a grid for each sheet that is not empty and is not listed in files.skip_sheets."""
    skipped = {loose_key(name) for name in files.skip_sheets}

    def is_skipped(name: str) -> bool:
        if loose_key(name) in skipped:
            remarks.understand("ignored sheets", f"{quoted(name)} (files.skip_sheets)")
        return loose_key(name) in skipped

    return [_grid(*sheet) for sheet in _sheets_with_rows(content, is_skipped, remarks)]


def _sheets_with_rows(
    content: bytes, is_skipped: Callable[[str], bool], remarks: Remarks
) -> Iterator[tuple[Worksheet, list[list[object]]]]:
    """Parse each sheet that is not skipped. Any error while parsing refuses the file as damaged."""
    cells = 0
    with _damage_refused(remarks):
        if content.startswith(XLS_MARK):
            remarks.understand("format", "xls")
            sheets = (sheet for sheet in xls_sheets(content) if not is_skipped(sheet.name))
        else:
            sheets = _archive_sheets(content, is_skipped, remarks)
        for sheet in sheets:
            if sheet.prescan.filled:
                cells = _check_size(sheet.name, sheet.prescan, cells, remarks)
                yield sheet, sheet.rows()


@contextmanager
def _damage_refused(remarks: Remarks) -> Iterator[None]:
    """Turn any error of a damaged workbook into a refusal, also a panic of Rust code."""
    try:
        yield
    except (Refused, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except (PasswordError, PermissionError):
        raise remarks.refusal("password") from None
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise remarks.refusal("damaged-file", kind="workbook") from None


def _archive_sheets(
    content: bytes, is_skipped: Callable[[str], bool], remarks: Remarks
) -> Generator[Worksheet]:
    """Yield the worksheets of an xlsx or ods file, except those that `is_skipped` rejects."""
    with ZipFile(io.BytesIO(content)) as archive:
        is_xlsx = _check_archive(archive, remarks)
        copy = trimmed(archive)
    remarks.understand("format", "xlsx" if is_xlsx else "ods")
    with ZipFile(io.BytesIO(copy.getvalue())) as archive:
        if is_xlsx:
            scanner, book = XlsxScanner(archive), _open(copy)
            wanted = _wanted_sheets(book, is_skipped)
            if sum(map(scanner.count_values, wanted)) > limits.WORKBOOK_CELLS:
                raise _too_many_cells(WHOLE_FILE, remarks)
            prescans = {
                name: scanner.prescan(name, partial(_check_growing, name, remarks=remarks))
                for name in wanted
            }
        else:  # opening an ods file reads all of its sheets, also those that are skipped
            prescans, cells = prescan_ods(archive), 0
            for name, prescan in prescans.items():
                cells = _check_size(name, prescan, cells, remarks)
            _require_memory(cells)
            book = _open(copy)
            wanted = _wanted_sheets(book, is_skipped)

    def rows(name: str) -> list[list[object]]:
        prescan = prescans[name]
        _require_memory(prescan.height * prescan.width)
        sheet = book.get_sheet_by_name(name)
        prescan.merged = sheet.merged_cell_ranges or prescan.merged
        return sheet.to_python(skip_empty_area=False)  # type: ignore[return-value]

    for name, is_hidden in wanted.items():
        yield Worksheet(name, is_hidden, prescans[name], partial(rows, name))


def _check_archive(archive: ZipFile, remarks: Remarks) -> bool:
    """Validate a zip archive as a workbook, and return True for xlsx or False for ods.

    The file is refused if it unpacks to too many bytes, has a password, or is neither format.
    """
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        raise remarks.refusal("unpacks-too-large", limit=limits.in_megabytes(limits.UNPACKED_BYTES))
    if any(part.flag_bits & _ENCRYPTED for part in archive.infolist()) or is_encrypted(archive):
        raise remarks.refusal("password")
    names = {name.replace("\\", "/").lower() for name in archive.namelist()}
    if names.isdisjoint(("xl/workbook.xml", "content.xml")):
        raise remarks.refusal("unsupported-format", kind="an archive, but not xlsx or ods")
    return "xl/workbook.xml" in names


def _open(content: io.BytesIO) -> CalamineWorkbook:
    content.seek(0)
    return CalamineWorkbook.from_filelike(content)


def _wanted_sheets(book: CalamineWorkbook, is_skipped: Callable[[str], bool]) -> dict[str, bool]:
    """The name of each worksheet that is not skipped, and whether it is hidden."""
    return {
        sheet.name: sheet.visible != SheetVisibleEnum.Visible
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and not is_skipped(sheet.name)
    }


def _require_memory(cells: int) -> None:
    """Raise MemoryError if there is not enough memory to load this many cells.

    This is tested beforehand because python-calamine aborts the process when memory runs out.
    """
    np.empty(cells * _CALAMINE_BYTES_PER_CELL, np.uint8)


def _check_size(name: str, prescan: Prescan, before: int, remarks: Remarks) -> int:
    """Refuse the file if a sheet is too large, and return the running total of cells.

    `before` is the number of cells in the workbook's earlier sheets.
    """
    area, spot = prescan.height * prescan.width, Spot(name)
    if area > limits.SPARSE_CELLS and prescan.filled < area * limits.SPARSE_SHARE:
        raise remarks.refusal("sparse-sheet", spot, rows=prescan.height, columns=prescan.width)
    if prescan.width > limits.COLUMNS:
        raise remarks.refusal("file-too-large", spot, limit=f"{limits.COLUMNS:,} columns")
    if before + area > limits.WORKBOOK_CELLS:
        raise _too_many_cells(spot, remarks)
    return before + area


def _check_growing(name: str, prescan: Prescan, remarks: Remarks) -> None:
    """Refuse the file if the part of a sheet scanned so far already exceeds the size limits.

    It is called repeatedly during the scan, so that a huge sheet is not scanned to its end.
    """
    if prescan.width > limits.COLUMNS or prescan.height * prescan.width > limits.WORKBOOK_CELLS:
        _check_size(name, prescan, 0, remarks)


def _too_many_cells(spot: Spot, remarks: Remarks) -> Refused:
    limit = f"{limits.WORKBOOK_CELLS:,} cells in a workbook"
    return remarks.refusal("file-too-large", spot, limit=limit)


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.replace("\0", " ")
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return str(cell).removesuffix(".0")


def _grid(sheet: Worksheet, rows: list[list[object]]) -> Grid:
    """Build a sheet's grid from its stored values, applying the formatting in its `Prescan`."""
    prescan = sheet.prescan
    last = max(
        (position for position, row in enumerate(rows, 1) if row.count("") < len(row)), default=0
    )
    shape = max(prescan.height, last), max([prescan.width, *map(len, rows)])
    texts, kinds = np.full(shape, "", object), np.zeros(shape, np.uint8)
    for index in range(shape[1]):
        cells = [row[index] if index < len(row) else "" for row in rows[: shape[0]]]
        texts[: len(cells), index] = as_texts(map(_text, cells))
        kinds[: len(cells), index] = [type(cell) in (int, float) for cell in cells]
    rows.clear()
    for cell, text in prescan.labelled.items():
        texts[cell] = text
    for cell, text in prescan.shown.items():
        texts[cell], kinds[cell] = text, CellKind.TEXT
    for (top, left), (bottom, right) in prescan.merged:
        if top < shape[0] and left < shape[1]:
            block = slice(top, bottom + 1), slice(left, right + 1)
            covered = texts[block] == ""
            kinds[block].flat[1:] |= ~covered.ravel()[1:] * np.uint8(Mark.HIDDEN)
            texts[block][covered], kinds[block][covered] = texts[top, left], CellKind.MERGED
    for mark, marked_rows, marked_columns in prescan.marks:
        kinds[marked_rows, marked_columns] |= mark.value
    return Grid(
        [Column.of(texts[:, index], kinds[:, index]) for index in range(shape[1])],
        np.arange(1, shape[0] + 1),
        sheet=one_line(sheet.name),
        hidden=sheet.hidden,
        dates_from_1904=prescan.dates_from_1904,
    )
