"""Whose each row is: its year, product, region, mill, lot and specimen id."""

import re
from collections.abc import Mapping
from datetime import date

import numpy as np
from numpy.typing import NDArray

from drm.domain.names import name_key

from .. import limits
from ..cells.names import NAME_FIELDS, Speller, tidy
from ..cells.numbers import MISSING
from ..cells.years import read_years, why_no_year, year_of
from ..grid import UNCALCULATED, WHY_UNCALCULATED, Column, Labels, Texts, as_texts
from ..layout.tables import Table
from ..problems import WHOLE_FILE, Remarks, Spot, quoted

FIXED_FIELDS = ("product", "year", "region", "mill", "lot")

_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z]+(?:/9)?!)")
_GIVEN = "which --set or files.pattern gives"


def check_fixed(fixed: Mapping[str, str], remarks: Remarks) -> dict[str, str]:
    """The fields that are given for the whole file, tidied."""
    tidied = {field: tidy(text) for field, text in fixed.items()}
    for field, text in tidied.items():
        if field not in FIXED_FIELDS:
            remarks.problem(WHOLE_FILE, f"{quoted(field)} cannot be set for a whole file.")
        elif not (year_of(text) if field == "year" else 0 < len(text) <= limits.NAME_LENGTH):
            remarks.problem(WHOLE_FILE, f"{quoted(text)}, {_GIVEN}, is not a {field}.")
        else:
            remarks.understand(field, f"{quoted(text)} (--set or files.pattern)")
    remarks.refuse_if_problems()
    return tidied


def read_labels(
    table: Table, fixed: Mapping[str, str], speller: Speller, remarks: Remarks
) -> dict[str, Labels]:
    """The names, lots and specimen ids that the table or `fixed` gives."""
    labels = {}
    for field in (*NAME_FIELDS, "lot", "specimen"):
        given = speller.spell(field, fixed[field]) if field in fixed else None
        if table.has(field):
            labels[field] = _names(table, field, given, speller, remarks)
        if given is not None:
            labels[field] = Labels.alike(given, len(table.body))
    return labels


def _sheet_year(sheet: str | None) -> int | None:
    """The year of a sheet called "2024" or "Tests 2024", but not "Mill 2024"."""
    words = "year|tests?|data|results?|mor|moe"
    found = re.fullmatch(
        rf"(?:(?:{words})[\W_]*)?(\d{{4}})(?:[\W_]*(?:{words}))?", sheet or "", re.I
    )
    return year_of(found[1]) if found else None


def table_years(table: Table, fixed: str | None, remarks: Remarks) -> NDArray[np.int64]:
    body, given = table.body, year_of(fixed) if fixed else None
    if not table.has("year"):
        named = _sheet_year(body.sheet)
        if given and named and given != named:
            remarks.problem(
                table.spot(), f"the sheet's name contradicts the year {given}, {_GIVEN}."
            )
        elif named and not given:
            remarks.understand("year", "the sheet's name")
            remarks.warn(WHOLE_FILE, "has no column of years: each sheet's name was taken for it.")
        elif not given:
            remarks.problem(
                Spot(body.sheet, table.header_row),
                'no column gives the year. Name it with year = "HEADING" under [columns], or give '
                "it by --set year=YEAR or files.pattern.",
            )
        return np.full(len(body), given or named or 0)

    column, heading = table.column("year"), table.heading("year")
    years, serials = read_years(column, given)
    if serials:
        remarks.warn(table.spot("year"), f"read {quoted(column[0])} and the like as Excel's dates.")
    if given:
        years[~column.filled] = given
        cause = f"contradicts the year {given}, {_GIVEN}."
        other = (years != given) & (years > 0)
        body.refuse(remarks, other, heading, lambda at: f"{quoted(column[at])} {cause}")
    body.refuse(
        remarks,
        years == 0,
        heading,
        lambda at: f"{quoted(column[at])} " * bool(column[at]) + why_no_year(column[at]),
    )
    if years.max() > date.today().year + 1:
        remarks.warn(body.spot(int(years.argmax()), heading), f"{years.max()} is in the future.")
        # A mistyped year would be its series' newest for good. Simulated years run on unbroken.
        present = np.unique(years[years > 0])
        apart = present[1:][(np.diff(present) > 1) & (present[1:] > date.today().year + 1)]
        cause = "is in the future, unlike the file's other years. Correct it."
        body.refuse(remarks, np.isin(years, apart), heading, lambda at: f"{years[at]} {cause}")
    return years


def _names(
    table: Table, field: str, given: str | None, speller: Speller, remarks: Remarks
) -> Labels:
    body, column, heading = table.body, table.column(field), table.heading(field)

    def cause(at: int) -> str:
        if column[at] == UNCALCULATED:
            return WHY_UNCALCULATED
        if len(column[at]) > limits.NAME_LENGTH:
            return f"{quoted(column[at])} is over the limit of {limits.NAME_LENGTH} characters."
        return f"{quoted(column[at])} is a spreadsheet's error, not a {field}."

    unfit = column.by_shape(
        lambda shape: len(shape) > limits.NAME_LENGTH or _ERROR.fullmatch(shape)
    )
    body.refuse(remarks, unfit, heading, cause)
    texts = _tidied(column)
    if field in NAME_FIELDS:
        spelt = {text: speller.spell(field, text) for text in dict.fromkeys(texts) if text}
        texts = as_texts(map(spelt.get, texts))
    else:
        absent = MISSING if field == "specimen" else {""}
        blank = np.fromiter((shape.casefold() in absent for shape in column.shapes), bool)
        texts = np.where(blank[column.shape_codes] | (texts == ""), np.array(None), texts)
    if given is not None:
        key = name_key(given)
        other = np.fromiter((text is not None and name_key(text) != key for text in texts), bool)
        why = f"contradicts the {field} {quoted(given)}, {_GIVEN}."
        body.refuse(remarks, other[column.codes], heading, lambda at: f"{quoted(column[at])} {why}")
    elif field in NAME_FIELDS:
        empty = np.fromiter((text is None for text in texts), bool)[column.codes]
        body.refuse(
            remarks, empty, heading, lambda _: f"the {field} is empty, unlike others. Fill it in."
        )
    return Labels(column.codes, texts)


def _tidied(column: Column) -> Texts:
    untidy = np.fromiter((tidy(shape) != shape for shape in column.shapes), bool)[
        column.shape_codes
    ]
    texts = column.texts.copy()
    texts[untidy] = as_texts(map(tidy, texts[untidy]))
    return texts
