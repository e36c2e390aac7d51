"""Workbooks to grids, one for each sheet."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from zipfile import ZipFile

import numpy as np
from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from drm.domain.names import loose_key
from drm.settings import Files

from .. import limits
from ..grid import CellKind, Column, Grid, Mark, as_texts
from ..problems import Remarks
from ..refusals import Refused
from ..wording import Spot, one_line, quoted
from .ods import prescan_ods
from .prescan import Prescan, Sheet
from .xls import xls_sheets
from .xlsx import prescan_xlsx, trimmed

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def read_workbook(content: bytes, files: Files, remarks: Remarks) -> list[Grid]:
    """A grid for each sheet that holds something, but for those in files.skip_sheets."""
    skipped = {loose_key(name) for name in files.skip_sheets}
    grids, cells = [], 0
    with _damage_refused(remarks):
        if content.startswith(XLS_MARK):
            remarks.understand("format", "xls")
            sheets = xls_sheets(content)
        else:
            sheets = _archive_sheets(content, remarks)
        for sheet in sheets:
            if loose_key(sheet.name) in skipped:
                remarks.understand("ignored sheets", f"{quoted(sheet.name)} (files.skip_sheets)")
            elif sheet.prescan.filled:
                cells = _check_size(sheet.name, sheet.prescan, cells, remarks)
                grids.append(_grid(sheet))
    return grids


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


def _archive_sheets(content: bytes, remarks: Remarks) -> Iterator[Sheet]:
    """The worksheets of an xlsx or ods file."""
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
            limit = limits.in_megabytes(limits.UNPACKED_BYTES)
            raise remarks.refusal("unpacks-too-large", limit=limit)
        names = {name.replace("\\", "/").lower() for name in archive.namelist()}
        is_xlsx = "xl/workbook.xml" in names
        if not is_xlsx and "content.xml" not in names:
            raise remarks.refusal("unsupported-format", kind="an archive, but not xlsx or ods")
        copy = trimmed(archive)
    remarks.understand("format", "xlsx" if is_xlsx else "ods")
    with ZipFile(copy) as archive:
        prescans = prescan_xlsx(archive) if is_xlsx else prescan_ods(archive)
    if not is_xlsx:  # opening an ods file reads all of its sheets, also those that are skipped
        cells = 0
        for name, prescan in prescans.items():
            cells = _check_size(name, prescan, cells, remarks)
    copy.seek(0)
    book = CalamineWorkbook.from_filelike(copy)
    for about in book.sheets_metadata:

        def rows(name: str = about.name) -> list[list[object]]:
            sheet, prescan = book.get_sheet_by_name(name), prescans[name]
            prescan.merged = sheet.merged_cell_ranges or prescan.merged
            return sheet.to_python(skip_empty_area=False)  # type: ignore[return-value]

        if about.typ == SheetTypeEnum.WorkSheet:
            hidden = about.visible != SheetVisibleEnum.Visible
            yield Sheet(about.name, hidden, prescans[about.name], rows)


def _check_size(name: str, prescan: Prescan, before: int, remarks: Remarks) -> int:
    """Refuse a sheet that is too large. Returns the workbook's cells so far."""
    area, spot = prescan.height * prescan.width, Spot(name)
    if area > limits.SPARSE_CELLS and prescan.filled < area * limits.SPARSE_SHARE:
        raise remarks.refusal("sparse-sheet", spot, rows=prescan.height, columns=prescan.width)
    if prescan.width > limits.COLUMNS:
        raise remarks.refusal("file-too-large", spot, limit=f"{limits.COLUMNS:,} columns")
    if before + area > limits.WORKBOOK_CELLS:
        limit = f"{limits.WORKBOOK_CELLS:,} cells in a workbook"
        raise remarks.refusal("file-too-large", spot, limit=limit)
    return before + area


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.replace("\0", " ")
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return str(cell).removesuffix(".0")


def _grid(sheet: Sheet) -> Grid:
    rows, prescan = sheet.rows(), sheet.prescan
    last = max((at for at, row in enumerate(rows, 1) if row.count("") < len(row)), default=0)
    shape = max(prescan.height, last), max([prescan.width, *map(len, rows)])
    texts, kinds = np.full(shape, "", object), np.zeros(shape, np.uint8)
    for index in range(shape[1]):
        cells = [row[index] if index < len(row) else "" for row in rows[: shape[0]]]
        texts[: len(cells), index] = as_texts(map(_text, cells))
        kinds[: len(cells), index] = [type(cell) in (int, float) for cell in cells]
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
    for cell in prescan.statistics:
        prescan.mark(Mark.STATISTIC, *cell)
    for mark, some_rows, some_columns in prescan.marks:
        kinds[some_rows, some_columns] |= mark.value
    return Grid(
        [Column.of(texts[:, index], kinds[:, index]) for index in range(shape[1])],
        np.arange(1, shape[0] + 1),
        sheet=one_line(sheet.name),
        hidden=sheet.hidden,
        dates_from_1904=prescan.dates_from_1904,
    )
