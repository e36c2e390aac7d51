"""From a file's bytes to its checked specimens."""

import re
from collections.abc import Mapping
from types import MappingProxyType

import numpy as np

from drm.settings import Settings

from . import limits
from .doubts import refuse_counts
from .encoding import to_utf8
from .fields import check_fixed, read_labels, table_years
from .grid import Grid
from .headings import Headings
from .ignored import describe_columns, no_table, tables_to_read
from .inbox import TOO_LARGE
from .notes import check_titles
from .parquet import PARQUET_MARK, read_parquet
from .pattern import pattern_fields
from .problems import WHOLE_FILE, Remarks, listed, quoted
from .reading import Known, Reading
from .rows import specimen_rows
from .samples import Part, make_samples
from .spelling import NAME_FIELDS, Speller
from .tables import Table, find_tables
from .text import read_text
from .unit_check import check_units, warn_of_strays
from .values import ValueReader
from .workbook import XLS_MARK, ZIP_MARK, read_workbook

_NOTHING_KNOWN = Known()
_OTHER_FORMATS = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a": "a compressed file",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)": "a web page or XML",
}


def read(
    name: str,
    content: bytes,
    settings: Settings,
    fixed: Mapping[str, str] = MappingProxyType({}),
    known: Known = _NOTHING_KNOWN,
) -> Reading:
    """The specimens of one file, in any form that docs/files.md describes.

    `fixed` gives fields for the whole file. Raises `Refused` with all that is wrong.

    >>> reading = read("north.csv", b"Year;MOR (MPa)\\n2024;41,5\\n", Settings())
    >>> reading.samples[0].values, reading.units
    (array([41.5]), {'mor': 'MPa'})
    """
    remarks = Remarks(name)
    try:
        return _read(content, settings, check_fixed(fixed, remarks), known, remarks)
    except MemoryError:
        raise remarks.refusal(WHOLE_FILE, "is too large for the memory. Split the file.") from None


def _read(
    content: bytes, settings: Settings, fixed: Mapping[str, str], known: Known, remarks: Remarks
) -> Reading:
    headings, speller = Headings(settings), Speller(settings.aliases, known)
    values = ValueReader(headings, known.units, remarks)
    tables, guessed_page = _tables(content, headings, known, remarks)
    parts = []
    while tables:  # each table's cells are let go as soon as they are read
        parts += _part(tables.pop(0), fixed, values, speller, remarks)
    values.refuse_mixed_units()
    remarks.refuse_if_problems()
    if not parts:
        raise remarks.refusal(WHOLE_FILE, "there are no values below the header.")

    samples = make_samples(parts, speller, remarks)
    units = {sample.property: values.units[sample.property] for sample in samples}
    if settings.files.unit_check:
        check_units(samples, units, known, remarks)
        warn_of_strays(samples, remarks)
    remarks.refuse_if_problems()

    speller.warn(dict.fromkeys((s.region, s.mill) for s in samples if s.mill), remarks)
    if guessed_page and (names := [name for name in speller.new_names() if not name.isascii()]):
        remarks.warn(
            WHOLE_FILE,
            f"the encoding was guessed as {guessed_page}, giving {listed(map(quoted, names))}. "
            "If that is misspelt, set files.encoding.",
        )
    if lacking := [f for f in pattern_fields(settings) if f not in ("year", *parts[0].labels)]:
        remarks.warn(WHOLE_FILE, f"neither a column nor files.pattern gives the {lacking[0]}.")
    rows = sum(len(part.rows) for part in parts)
    return Reading(samples, rows, units, remarks.warnings(), remarks.understood())


def _tables(
    content: bytes, headings: Headings, known: Known, remarks: Remarks
) -> tuple[list[Table], str | None]:
    """The file's tables, and its code page if that was guessed."""
    grids, guessed_page = _grids(content, headings, known, remarks)
    for grid in grids:
        for column in grid.columns:
            if max(map(len, column.shapes), default=0) > limits.FIELD_LENGTH:
                long = column.by_shape(lambda shape: len(shape) > limits.FIELD_LENGTH)
                raise remarks.refusal(
                    grid.spot(int(long.argmax())),
                    f"a field is over the limit of {limits.FIELD_LENGTH:,} characters.",
                )
    found = [(grid, find_tables(grid, headings, remarks)) for grid in grids]
    tables = tables_to_read(found, remarks)
    remarks.refuse_if_problems()
    if not tables:
        raise no_table(grids, headings, remarks)
    return tables, guessed_page


def _grids(
    content: bytes, headings: Headings, known: Known, remarks: Remarks
) -> tuple[list[Grid], str | None]:
    """The content decides the format: a file's extension is often wrong."""
    settings = headings.settings
    if len(content) > limits.FILE_BYTES:
        raise remarks.refusal(WHOLE_FILE, TOO_LARGE)
    if content.startswith((ZIP_MARK, XLS_MARK)):
        return read_workbook(content, settings.files, remarks), None
    if content.startswith(PARQUET_MARK) and not content[4:5].isalnum():
        return [read_parquet(content, remarks)], None
    for mark, what in _OTHER_FORMATS.items():
        if re.match(mark, content[:1000]):
            raise remarks.refusal(WHOLE_FILE, f"is {what}. Save the table as CSV or xlsx.")
    remarks.understand("format", "text")
    names = [*known.products, *known.regions, *(mill for _, mill in known.mills)]
    names += [alias for field in NAME_FIELDS for alias in getattr(settings.aliases, field)]
    names += settings.columns.values()
    text, guessed_page = to_utf8(content, settings.files.encoding, [*filter(None, names)], remarks)
    return [read_text(text, headings, remarks)], guessed_page


def _part(
    table: Table, fixed: Mapping[str, str], reader: ValueReader, speller: Speller, remarks: Remarks
) -> list[Part]:
    """The table's specimens, if it has any."""
    table = specimen_rows(table, speller.is_name, remarks)
    if not len(table.body):
        return []
    refuse_counts(table, reader.headings, remarks)
    check_titles(table, fixed, remarks)
    describe_columns(table, fixed, reader.headings, remarks)
    values = reader.read(table)
    measured = table.body.count(~np.isnan(found) for found in values.values()) > 0
    if not measured.any():
        return []
    table = table.take(measured)
    return [
        Part(
            table.body.sheet,
            table.header_row,
            table.body.rows,
            table_years(table, fixed.get("year"), remarks),
            read_labels(table, fixed, speller, remarks),
            {name: found[measured] for name, found in values.items()},
            {role: table.heading(role) for role in table.roles},
        )
    ]
