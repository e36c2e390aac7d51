"""Workbooks to grids, one for each sheet."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from zipfile import ZipFile

import numpy as np
from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from drm.domain.names import name_key
from drm.settings import Files

from . import limits
from .grid import Column, Grid, Kind, as_texts
from .ods import survey_ods
from .problems import WHOLE_FILE, Refused, Remarks, Spot, printable, quoted
from .survey import Survey
from .xls import survey_xls
from .xlsx import survey_xlsx

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def read_workbook(content: bytes, files: Files, remarks: Remarks) -> list[Grid]:
    skipped = {name_key(name) for name in files.skip_sheets}
    with _damage_refused(remarks):
        if content.startswith(XLS_MARK):
            remarks.understand("format", "xls")
            in_order = survey_xls(content)
            _check_sizes({str(n): survey for n, survey in enumerate(in_order, 1)}, remarks)
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            surveys = dict(zip(book.sheet_names, in_order, strict=True))
        else:
            surveys = _survey_archive(content, skipped, remarks)
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        grids = []
        for sheet in book.sheets_metadata:
            if name_key(sheet.name) in skipped:
                remarks.understand("ignored sheets", f"{quoted(sheet.name)} (files.skip_sheets)")
            elif sheet.typ == SheetTypeEnum.WorkSheet and surveys[sheet.name].filled:
                hidden = sheet.visible != SheetVisibleEnum.Visible
                grids.append(_grid(book.get_sheet_by_name(sheet.name), surveys[sheet.name], hidden))
        return grids


@contextmanager
def _damage_refused(remarks: Remarks) -> Iterator[None]:
    """A damaged workbook can raise any error, even a panic of Rust, which is no Exception."""
    try:
        yield
    except (Refused, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except (PasswordError, PermissionError):
        raise remarks.refusal(WHOLE_FILE, "has a password. Save a copy without one.") from None
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise remarks.refusal(
            WHOLE_FILE, "is damaged, cut off, or not a workbook. Copy it or save it again."
        ) from None


def _survey_archive(content: bytes, skipped: set[str], remarks: Remarks) -> dict[str, Survey]:
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
            most = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise remarks.refusal(WHOLE_FILE, f"unpacks to over the limit of {most} MB.")
        names = {name.replace("\\", "/").lower() for name in archive.namelist()}
        is_xlsx = "xl/workbook.xml" in names
        if not is_xlsx and "content.xml" not in names:
            raise remarks.refusal(
                WHOLE_FILE, "is an archive, but not xlsx or ods. Unpack it, or save it as xlsx."
            )
        if archive.testzip():
            raise ValueError("a part of the archive is damaged")
        remarks.understand("format", "xlsx" if is_xlsx else "ods")
        surveys = survey_xlsx(archive) if is_xlsx else survey_ods(archive)
    # Opening an ods file reads all of its sheets, also those that will be skipped.
    read = {name: s for name, s in surveys.items() if not is_xlsx or name_key(name) not in skipped}
    _check_sizes(read, remarks)
    return surveys


def _check_sizes(surveys: dict[str, Survey], remarks: Remarks) -> None:
    cells = 0
    for name, survey in surveys.items():
        area = survey.height * survey.width
        cells += area
        spot = Spot(name)
        extent = f"reaches row {survey.height:,} and column {survey.width:,}"
        if area > limits.SPARSE_CELLS and survey.filled < area * limits.SPARSE_SHARE:
            raise remarks.refusal(spot, f"{extent}, but is almost empty. Delete the far cells.")
        if survey.width > limits.COLUMNS:
            raise remarks.refusal(spot, f"{extent}; the limit is {limits.COLUMNS:,} columns.")
        if cells > limits.WORKBOOK_CELLS:
            most = f"{limits.WORKBOOK_CELLS:,} cells"
            raise remarks.refusal(spot, f"{extent}; the limit for a workbook is {most}.")


def _text(cell: object) -> str:
    if isinstance(cell, str):
        return cell.replace("\0", " ")
    if isinstance(cell, date):
        return cell.isoformat()[:10]
    return str(cell).removesuffix(".0")


def _grid(sheet: CalamineSheet, survey: Survey, hidden: bool) -> Grid:
    rows = sheet.to_python(skip_empty_area=False)
    read = len(rows), len(rows[0]) if rows else 0
    shape = max(survey.height, read[0]), max(survey.width, read[1])
    texts, kinds = np.full(shape, "", object), np.zeros(shape, np.uint8)
    for index in range(read[1]):
        cells = [row[index] for row in rows]
        texts[: len(cells), index] = as_texts(map(_text, cells))
        kinds[: len(cells), index] = [type(cell) in (int, float) for cell in cells]
    for cell, text in survey.shown.items():
        texts[cell], kinds[cell] = text, Kind.TEXT
    for cell in survey.aggregates:
        kinds[cell] = Kind.AGGREGATE
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or survey.merged:
        if top < shape[0] and left < shape[1]:
            block = slice(top, bottom + 1), slice(left, right + 1)
            covered = texts[block] == ""
            texts[block][covered], kinds[block][covered] = texts[top, left], Kind.MERGED
    return Grid(
        [Column.of(texts[:, index], kinds[:, index]) for index in range(shape[1])],
        np.arange(1, shape[0] + 1),
        sheet=printable(sheet.name),
        hidden=hidden,
        hidden_rows=[row + 1 for row in survey.hidden_rows],
    )
