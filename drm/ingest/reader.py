"""From a file's bytes to its checked specimens."""

from collections.abc import Mapping
from types import MappingProxyType

import numpy as np

from drm.settings import Settings

from .cells.names import NAME_FIELDS, Speller
from .formats import read_grids
from .layout.headings import Headings
from .layout.notes import check_titles
from .layout.rows import specimen_rows
from .layout.sheets import no_table, tables_to_read
from .layout.summary_rows import refuse_counts
from .layout.tables import Table, find_tables
from .layout.unused_columns import describe_columns
from .paths import pattern_fields
from .problems import WHOLE_FILE, Remarks, listed, quoted
from .reading import Known, Reading
from .specimens.fields import check_fixed, read_labels, table_years
from .specimens.samples import Part, make_samples
from .specimens.unit_check import check_units, warn_of_strays
from .specimens.values import ValueReader

_NOTHING_KNOWN = Known()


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
    settings = headings.settings
    names = [*known.products, *known.regions, *(mill for _, mill in known.mills)]
    names += [alias for field in NAME_FIELDS for alias in getattr(settings.aliases, field)]
    expected = [*filter(None, names), *settings.columns.values()]
    grids, guessed_page = read_grids(content, settings.files, expected, headings, remarks)
    found = [(grid, find_tables(grid, headings, remarks)) for grid in grids]
    tables = tables_to_read(found, remarks)
    remarks.refuse_if_problems()
    if not tables:
        raise no_table(grids, headings, remarks)
    return tables, guessed_page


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
