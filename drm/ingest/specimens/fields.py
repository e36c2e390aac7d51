"""Read each row's year, product, region, mill, lot and specimen id."""

import re
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from drm.domain import clock
from drm.domain.names import loose_key
from drm.settings import Layout

from .. import limits
from ..cells.names import NAME_FIELDS, Speller, is_dash, is_gap, means_unknown, tidy
from ..cells.numbers import is_missing
from ..cells.years import YEARS, is_short_date, read_years, year_of
from ..decisions import Decision
from ..grid import UNCALCULATED, Column, Labels, Mask, Texts, as_texts
from ..layout.filling import is_given_once
from ..layout.table import FileTable, Given
from ..layout.titles import title_year
from ..layout.unused_columns import holds_years
from ..problems import Remarks
from ..wording import WHOLE_FILE, Spot, quoted, quoted_list

_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z]+(?:/9)?!)")


def check_fixed(fixed: Mapping[str, str], remarks: Remarks) -> dict[str, Given]:
    """Tidy and validate the fields that --set or files.pattern give for the whole file."""
    given = {field: Given(tidy(text), "--set or files.pattern") for field, text in fixed.items()}
    for field in given:
        _check_given(field, given[field], WHOLE_FILE, remarks)
    return given


def given_fields(
    table: FileTable, fixed: Mapping[str, Given], layout: Layout, remarks: Remarks
) -> dict[str, Given]:
    """Return the fields, such as the year or mill, that have one value for all rows of a table.

    There are three sources: `fixed`, which applies to the whole file; the table's sheet name or
    column heading; and the layout's `constants`. The file is refused if a sheet name or a heading
    contradicts `fixed`.
    """
    given = dict(fixed)
    for field, (text, source) in table.given.items():
        own = Given((field == "year" and title_year(text)) or tidy(text), source)
        _check_given(field, own, table.spot(), remarks)
        if loose_key(given.setdefault(field, own).text) != loose_key(own.text):
            remarks.problem(
                "contradicting-field", table.spot(), what=source, **_origin(field, given[field])
            )
    for field, constant in (layout.constants or {}).items():
        if field not in given and not table.has(field):
            given[field] = Given(tidy(str(constant)), "the setting constants")
            _check_given(field, given[field], table.spot(), remarks)
    return given


def _check_given(field: str, given: Given, spot: Spot, remarks: Remarks) -> None:
    text, source = given
    if year_of(text) if field == "year" else 0 < len(text) <= limits.NAME_LENGTH:
        remarks.understand(field, f"{quoted(text)} ({source})")
    else:
        raise remarks.refusal("invalid-field", spot, text=text, source=source, field=field)


def _origin(field: str, given: Given) -> dict[str, object]:
    """Return a contradicted field's name, value and source, for the text of a refusal."""
    text = year_of(given.text) if field == "year" else quoted(given.text)
    return {"field": field, "other": text, "source": given.source}


def _refuse_contradicting(
    table: FileTable, field: str, rows: Mask, given: Given, remarks: Remarks
) -> None:
    column = table.column(field)
    facts = _origin(field, given) | {"what": lambda position: quoted(column[position])}
    table.body.refuse(remarks, "contradicting-field", rows, table.heading(field), **facts)


def read_labels(
    table: FileTable, given: Mapping[str, Given], speller: Speller, remarks: Remarks
) -> dict[str, Labels]:
    """Read each row's product, region, mill, lot and id, from a column or else from `given`."""
    labels = {}
    for field in (*NAME_FIELDS, "lot", "specimen"):
        fixed = given.get(field)
        fixed = fixed and fixed._replace(text=speller.spell(field, fixed.text))
        marks = (
            [shape for shape in table.column(field).shapes if shape] if field in table.roles else []
        )
        are_unknown = (means_unknown(mark) and not speller.is_name(field, mark) for mark in marks)
        if marks and not (field in NAME_FIELDS and all(are_unknown)):
            labels[field] = _names(table, field, fixed, speller, remarks)
        elif field in table.roles and (marks or (speller.has_stored(field) and not fixed)):
            seen = f"has only {quoted(marks[0])}" if marks else "is empty"
            text = f"{seen}, so these specimens have no {field} from it."
            remarks.warn("no name", table.spot(field), text)
        if fixed is not None:
            labels[field] = Labels.alike(fixed.text, len(table.body))
    return labels


def _sheet_year(sheet: str | None) -> int | None:
    """The year of a sheet called "2024" or "Tests 2024", but not "Mill 2024"."""
    words = "year|tests?|data|results?|mor|moe"
    match = re.fullmatch(
        rf"(?:(?:{words})[\W_]*)?(\d{{4}})(?:[\W_]*(?:{words}))?", sheet or "", re.I
    )
    return year_of(match[1]) if match else None


def table_years(
    table: FileTable, fixed: Given | None, remarks: Remarks, *, year_last: bool
) -> NDArray[np.int64]:
    """Return each row's year, or 0 for a row whose year is a reason to refuse the file.

    The year comes from the table's column of years, or else from `fixed`, which is a year given for
    the whole table, or else from the sheet's name. `year_last` says that in a date such as 03/06/25
    the last number is known to be the year.
    """
    body, given = table.body, year_of(fixed.text) if fixed else None
    if not table.has("year"):
        named = _sheet_year(body.sheet)
        if fixed and named and given != named and "year" not in table.given:
            facts = _origin("year", fixed)
            remarks.problem("contradicting-field", table.spot(), what="the sheet's name", **facts)
        elif named and not given:
            remarks.understand("year", "the sheet's name")
            text = "has no column of years: each sheet's name was taken for it."
            remarks.warn("year", WHOLE_FILE, text)
        elif not given:
            _refuse_no_year(table, remarks)
        return np.full(len(body), given or named or 0)

    column, heading = table.column("year"), table.heading("year")
    years, serials = read_years(column, given, year_last=year_last, from_1904=body.dates_from_1904)
    if serials:
        text = f"read {quoted(column[0])} and the like as Excel's dates."
        remarks.warn("year", table.spot("year"), text)
    if fixed and given:
        years[~column.filled] = given
        _refuse_contradicting(table, "year", (years != given) & (years > 0), fixed, remarks)
    _offer_fill_down("year", column, (years == 0) & column.by_shape(is_gap), remarks)
    if (unread := years == 0).any():
        is_short = column.by_shape(is_short_date)
        body.refuse(remarks, "empty-field", unread & ~column.filled, heading, field="year")
        if (unread & is_short).any():
            remarks.decide(table.spot("year"), "date_order", Decision(None, "open"))
        body.refuse(remarks, "ambiguous-year", unread & is_short, heading, cell=column)
        others, bounds = unread & column.filled & ~is_short, {"first": YEARS[0], "last": YEARS[-1]}
        body.refuse(remarks, "not-a-year", others, heading, cell=column, **bounds)
    if years.max() > clock.today().year + 1:
        spot = body.spot(int(years.argmax()), heading)
        remarks.warn("year", spot, f"{years.max()} is in the future.")
        # A mistyped future year would remain the newest of its series for ever, so it is refused.
        # Consecutive future years, as in simulated data, are allowed.
        present = np.unique(years[years > 0])
        apart = present[1:][(np.diff(present) > 1) & (present[1:] > clock.today().year + 1)]
        body.refuse(remarks, "future-year", np.isin(years, apart), heading, year=years)
    return years


def _refuse_no_year(table: FileTable, remarks: Remarks) -> None:
    """Refuse a table that has no year, with advice on where the year could be taken from.

    The option `--set year=YEAR` is advised only if no unread column looks like years, because the
    option could contradict such a column.
    """
    used, spot = table.used_columns(), Spot(table.body.sheet, table.header_row)
    year_columns = [
        index for index, c in enumerate(table.body.columns) if index not in used and holds_years(c)
    ]
    otherwise = "If that is another year, use `drm ingest FILE --set year=YEAR`."
    if len(year_columns) > 1:
        candidates = quoted_list(
            table.headings[index] or f"number {index + 1}" for index in year_columns
        )
        advice = f"The candidates are {candidates}. Run `drm setup FILE` to choose."
    elif year_columns and table.headings[year_columns[0]]:
        advice = f"Column {quoted(table.headings[year_columns[0]])} seems to hold it."
        remarks.advise(columns={"year": table.headings[year_columns[0]]})
    elif year_columns:
        advice = f'Column {year_columns[0] + 1} seems to hold it. Give it the heading "Year".'
    elif title_year(table.body.sheet or ""):
        advice = f"The lines below take it from the sheet's name. {otherwise}"
        remarks.advise(sheet="year")
    elif any(map(title_year, table.titles.values())):
        advice = f"The lines below take it from the title above the table. {otherwise}"
        remarks.advise(title="year")
    else:
        advice = (
            'Name it with year = "HEADING" under [columns] or, if the file is all of one year, '
            "give that by --set year=YEAR or files.pattern."
        )
    remarks.problem("no-year", spot, advice=advice)


def _offer_fill_down(field: str, column: Column, gaps: Mask, remarks: Remarks) -> None:
    """Advise the setting `fill_down` if a column seems to give each name only once.

    In such a column, a name stands on the first row of its group, and the cells below are empty.
    """
    if is_given_once(column, gaps, least_gaps=0):
        remarks.advise(fill_down=[field])


def _names(
    table: FileTable, field: str, given: Given | None, speller: Speller, remarks: Remarks
) -> Labels:
    """Read and validate the column of one field: product, region, mill, lot or specimen id.

    If the field was also `given` for the whole table, a cell with another value refuses the file.
    """
    body, column, heading = table.body, table.column(field), table.heading(field)
    uncalculated = column.by_shape(UNCALCULATED.__eq__)
    body.refuse(remarks, "uncalculated-formula", uncalculated, heading)
    errors = column.by_shape(_ERROR.fullmatch) & ~uncalculated
    body.refuse(remarks, "spreadsheet-error", errors, heading, cell=column, expected=field)
    too_long = column.by_shape(lambda shape: len(shape) > limits.NAME_LENGTH)
    limit = f"{limits.NAME_LENGTH} characters"
    body.refuse(remarks, "text-too-long", too_long, heading, what=f"the {field}", limit=limit)
    texts = _tidied(column)
    if field in NAME_FIELDS:
        spelt = {text: speller.spell(field, text) for text in dict.fromkeys(texts) if text}
        texts = as_texts(map(spelt.get, texts))
    else:
        blank = np.fromiter(map(is_missing, column.shapes), bool) & (field == "specimen")
        texts = np.where(blank[column.shape_codes] | (texts == ""), np.array(None), texts)
    if field != "specimen":
        _refuse_unknown(table, field, speller, remarks)
    if given is not None:
        key = loose_key(given.text)
        other = np.fromiter((text is not None and loose_key(text) != key for text in texts), bool)
        _refuse_contradicting(table, field, other[column.codes], given, remarks)
    elif field in NAME_FIELDS and (empty := ~texts.astype(bool)[column.codes]).any():
        body.refuse(remarks, "empty-field", empty, heading, field=field)
        _offer_fill_down(field, column, empty, remarks)
    return Labels(column.codes, texts)


def _refuse_unknown(table: FileTable, field: str, speller: Speller, remarks: Remarks) -> None:
    """Refuse a column that mixes names with placeholders such as "-" or "n/a".

    A placeholder could mean either "as above" or "not known". In a column of lots, only dashes that
    seem to mean "as above" are refused.
    """
    column = table.column(field)
    marks = column.by_shape(lambda s: means_unknown(s) and not speller.is_alias(field, s))
    if not marks.any() or not (column.filled & ~marks).any():
        return
    if field == "lot" and not is_given_once(column, marks := marks & column.by_shape(is_dash)):
        return  # one more lot, which errs on the safe side
    or_alias = "" if field == "lot" else f", or give it a name under [aliases.{field}]"
    facts = {"cell": column, "field": field, "or_alias": or_alias}
    table.body.refuse(remarks, "unclear-name", marks, table.heading(field), **facts)
    _offer_fill_down(field, column, column.by_shape(is_gap), remarks)


def _tidied(column: Column) -> Texts:
    untidy = np.fromiter((tidy(shape) != shape for shape in column.shapes), bool)[
        column.shape_codes
    ]
    texts = column.texts.copy()
    texts[untidy] = as_texts(map(tidy, texts[untidy]))
    return texts
