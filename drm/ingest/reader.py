"""The reader's entry point, which runs the steps from a file's bytes to its samples."""

from collections import Counter
from collections.abc import Mapping
from types import MappingProxyType

import numpy as np

from drm.settings import Settings
from drm.settings.files import headings_in

from .account import ValueAccount
from .cells.names import NAME_FIELDS, Speller
from .decisions import Decision
from .formats import read_grids
from .grid import Codes, Column, Labels, as_texts, combined
from .layout.description import describe_table
from .layout.headings import Headings
from .layout.no_table import no_table
from .layout.rows import specimen_rows
from .layout.sheets import file_tables
from .layout.summary_tables import refuse_counts, without_summaries
from .layout.table import FileTable, Given
from .layout.titles import read_titles, warn_of_unread_titles
from .layout.unused_columns import describe_columns, unused_columns, with_signs
from .layout.wide import split_wide
from .paths import pattern_fields
from .problems import Remarks
from .reading import Known, Reading, SampleRows
from .refusals import ReaderCrash, Refused, refusal
from .specimens.dates import DateReader, date_column
from .specimens.fields import check_fixed, given_fields, read_labels, table_years
from .specimens.ignored_columns import IgnoredColumn
from .specimens.measures import read_measures
from .specimens.missing import doubt_missing
from .specimens.sample_checks import check_samples
from .specimens.samples import TableValues, make_samples
from .specimens.unit_check import UnitCheck
from .specimens.values import Measured, ValueReader
from .wording import WHOLE_FILE, quoted, quoted_list

_NOTHING_KNOWN = Known()


def read(
    name: str,
    content: bytes,
    settings: Settings,
    fixed: Mapping[str, str] = MappingProxyType({}),
    known: Known = _NOTHING_KNOWN,
    *,
    path: str | None = None,
) -> Reading:
    """Read the specimens of one file, in any form that docs/files.md describes.

    Parameters
    ----------
    name
        What messages call the file.
    content
        Its bytes, which decide the format.
    settings
        Their headings, layouts, aliases and units apply.
    fixed
        The product, year, region, mill or lot of the whole file.
    known
        What is stored already, to spell names alike and to notice a wrong unit.
    path
        The file's path with forward slashes, which chooses the layout. By default, `name`.

    Returns
    -------
    Reading
        The samples, the warnings, and the account of every number.

    Raises
    ------
    Refused
        With all that is wrong, and perhaps settings to paste.
    ReaderCrash
        For any other error, which is a fault of the reader and not of the file.

    Examples
    --------
    >>> reading = read("north.csv", b"Year;MOR (MPa)\\n2024;41,5\\n2024;>28\\n", Settings())
    >>> reading.samples[0].table.value, reading.units
    (array([41.5, 28. ]), {'mor': 'MPa'})
    >>> reading.account.lines()
    ['2 mor values read, including 1 survivor', 'no number left out']
    """
    layout, settings = settings.layout_for(path or name), settings.for_file(path or name)
    remarks = Remarks(name, layout, {*settings.columns, *layout.columns})
    for entry in settings.layouts_for(path or name):
        remarks.understand("layout", quoted(entry.match))
    if layout.proof and layout.wide:
        raise remarks.refusal("conflicting-settings")
    try:
        reader = _Reader(Headings(settings, layout), known, remarks)
        return reader.read(content, check_fixed(fixed, remarks))
    except Refused:
        raise
    except MemoryError:
        pass  # the refusal is made below, once the traceback has let go of the cells
    except Exception as error:
        raise ReaderCrash.of(name, error) from error
    raise refusal("out-of-memory", name)


class _Reader:
    """The steps of reading one file."""

    def __init__(self, headings: Headings, known: Known, remarks: Remarks) -> None:
        self.headings, self.settings = headings, headings.settings
        self.known, self.remarks = known, remarks
        self.speller = Speller(self.settings.aliases, known)
        self.values = ValueReader(headings, known.units, remarks)
        self.guessed_page: str | None = None
        self.unused: dict[str, None] = {}

    def read(self, content: bytes, fixed: Mapping[str, Given]) -> Reading:
        """Read every table, combine them into samples, and check those."""
        remarks, tables, parts = self.remarks, self._tables(content, fixed), []
        date_order, stored_orders = self.settings.files.date_order, self.known.date_orders
        dates = DateReader(tables, date_order, stored_orders, remarks)
        while tables:  # each table's cells are let go as soon as they are read
            parts += self._part(tables.pop(0), fixed, dates)
        self.values.refuse_mixed_units()
        remarks.refuse_if_problems()
        if not parts:
            but = f", but for {remarks.left_out[-1]}" if remarks.left_out else ""
            raise remarks.refusal("no-values", exception=but)

        samples = make_samples(parts, self.speller, remarks)
        units = {sample.property: self.values.units[sample.property] for sample in samples}
        UnitCheck(units, self.values.unstated(), self.known, self.settings, remarks).check(samples)
        remarks.refuse_if_problems()

        check_samples(samples, self.settings, remarks)
        self._warn_of_names(samples, parts[0])
        return Reading(
            samples,
            sum(len(part.rows) for part in parts),
            units,
            remarks.warnings(samples),
            remarks.understood(),
            _account(samples, remarks),
            [*self.unused],
            remarks.decisions(),
        )

    def _tables(self, content: bytes, fixed: Mapping[str, Given]) -> list[FileTable]:
        """Find the file's tables, and remove their titles, notes and summary rows."""
        settings, known, headings, remarks = self.settings, self.known, self.headings, self.remarks
        names = [*known.products, *known.regions, *(mill for _, mill in known.mills)]
        names += [alias for field in NAME_FIELDS for alias in getattr(settings.aliases, field)]
        entries = (settings.columns | headings.layout.columns).values()
        expected = [
            *filter(None, names),
            *(text for entry in entries for text in headings_in(entry)),
        ]
        grids, self.guessed_page = read_grids(content, settings.files, expected, headings, remarks)
        tables = file_tables(grids, headings, remarks)
        declared = {field: Decision(given.text, "declared") for field, given in fixed.items()}
        try:
            remarks.refuse_if_problems()
            if not tables:
                raise no_table(grids, headings, declared, remarks)
            del grids
            tables = [specimen_rows(t, headings, self.speller.is_name, remarks) for t in tables]
            with_rows = [table for table in tables if len(table.body)]
            tables = without_summaries(with_rows, remarks, headings.layout.keep_rows)
            year = fixed["year"].text if "year" in fixed else None
            tables = [with_signs(table, headings, remarks) for table in tables]
            tables = [read_titles(table, headings, year, remarks) for table in tables]
        except Refused as error:
            remarks.tables += [describe_table(table, headings, declared) for table in tables]
            error.decisions = remarks.decisions()
            raise
        remarks.tables += [describe_table(table, headings, declared) for table in tables]
        for table in tables:
            refuse_counts(table, headings, remarks)
        return [narrow for table in tables for narrow in split_wide(table, remarks)]

    def _part(
        self, table: FileTable, fixed: Mapping[str, Given], dates: DateReader
    ) -> list[TableValues]:
        """Read the values and labels of one table.

        Returns a list with one `TableValues`, or an empty list if no row has a value.
        """
        headings, remarks = self.headings, self.remarks
        if not len(table.body):
            return []
        given = given_fields(table, fixed, headings.layout, remarks)
        warn_of_unread_titles(table, {field: text for field, (text, _) in given.items()}, remarks)
        ignored = describe_columns(table, headings, remarks)
        unused = (table.headings[index] for index in unused_columns(table, headings))
        self.unused |= dict.fromkeys(filter(None, unused))
        by_property = self.values.read(table)
        rows = table.body.count(~np.isnan(measured.values) for measured in by_property.values()) > 0
        parts = []
        if rows.any():
            values = {name: measured.take(rows) for name, measured in by_property.items()}
            parts.append(self._with_labels(table.take(rows), values, given, ignored, dates))
        for name, measured in by_property.items():
            if measured.missing.any():
                doubt_missing(table, name, measured.missing, given, self.speller, remarks)
        return parts

    def _with_labels(
        self,
        table: FileTable,
        values: dict[str, Measured],
        given: Mapping[str, Given],
        ignored: list[int],
        dates: DateReader,
    ) -> TableValues:
        """Return a table's values together with each row's year, names, date and measures.

        Measures are further facts about a specimen, such as its moisture.
        """
        headings, remarks = self.headings, self.remarks
        labels = read_labels(table, given, self.speller, remarks)
        date_order = dates.expected_order(labels)
        years = table_years(table, given.get("year"), remarks, year_last=bool(date_order))
        if ignored:
            self._check_ignored(table, ignored, given, years, labels, values)
        if "title" in table.extras:
            labels["title"] = _as_labels(table.body.columns[table.extras["title"].at])
        if years.all() and (days := dates.read(table, np.unique(years).tolist(), date_order)):
            labels["date"] = labels["day"] = days
        elif (index := date_column(table)) is not None:
            labels["day"] = _as_labels(table.body.columns[index])
        return TableValues(
            table.body.sheet,
            table.header_row,
            table.body.rows,
            years,
            labels,
            values,
            read_measures(table, headings, remarks),
            {role: table.heading(role) for role in table.roles},
            table.titles_head_tables,
        )

    def _check_ignored(
        self,
        table: FileTable,
        ignored: list[int],
        given: Mapping[str, Given],
        years: Codes,
        labels: Mapping[str, Labels],
        values: Mapping[str, Measured],
    ) -> None:
        """Warn of the unread columns that may change what the values mean."""
        fields = (field for field in (*NAME_FIELDS, "lot") if field in labels)
        codes = {field: Labels.joined([labels[field]]).codes for field in fields}
        lots = codes.pop("lot", None)
        samples = combined(years, *codes.values())
        strengths_first = sorted(values, key=lambda name: not self.settings.is_strength(name))
        columns = [values[name].values for name in strengths_first]
        filled = [column for column in columns if not np.isnan(column).all()]
        headings, remarks = self.headings, self.remarks
        for index in ignored:
            IgnoredColumn(table, index, given, samples, lots, filled, headings, remarks).check()

    def _warn_of_names(self, samples: list[SampleRows], first: TableValues) -> None:
        """Warn of names that may be misspelt or wrongly decoded, and of names that are missing.

        A name is missing if files.pattern should have given it and did not, or if the file names no
        mill although stored files do.
        """
        remarks, page = self.remarks, self.guessed_page
        self.speller.warn(dict.fromkeys((s.region, s.mill) for s in samples if s.mill), remarks)
        if page and (names := [name for name in self.speller.new_names() if not name.isascii()]):
            remarks.warn(
                "encoding",
                WHOLE_FILE,
                f"the encoding was guessed as {page}, giving {quoted_list(names)}.",
                "If that is misspelt, put the right code page below. Then",
                layout={"encoding": page},
            )
        if lacking := [
            f for f in pattern_fields(self.settings) if f not in ("year", *first.labels)
        ]:
            text = f"neither a column nor files.pattern gives the {lacking[0]}."
            remarks.warn("no name", WHOLE_FILE, text)
        elif self.speller.has_stored("mill") and "mill" not in {*first.labels, *first.headings}:
            text = "names no mill, unlike stored files, so no mill's check counts its boards."
            remarks.warn("no name", WHOLE_FILE, text, "Run `drm setup FILE` to give the mill.")


def _as_labels(column: Column) -> Labels:
    return Labels(column.codes, as_texts(text or None for text in column.texts))


def _account(samples: list[SampleRows], remarks: Remarks) -> ValueAccount:
    taken, survivors = Counter[str](), Counter[str]()
    for sample in samples:
        taken[sample.property] += len(sample.table)
        if sample.table.censored is not None:
            survivors[sample.property] += int(sample.table.censored.sum())
    return ValueAccount(dict(taken), dict(survivors), remarks.left_out)
