"""Read units, years and names from the lines of text above and among a table's rows."""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from drm.domain.names import loose_key
from drm.domain.units import is_stress

from ..cells.names import words_in
from ..decisions import Decision, Source
from ..grid import Column, as_texts
from ..problems import Remarks
from ..wording import Spot, quoted
from .headings import Headings
from .table import PLACE_FIELDS, Extra, FileTable, one_unit
from .vocabulary import is_neutral, resembles

_UNIT = re.compile(
    r"(?:^|\b(?:in|mor|moe)\s+|\b(?:units?|einheit|unité)\W+|[(\[,:\t]\s*)"
    r"(?=([^()\[\],;\t]{3,30}?)(?:[)\],;\t]| and |\.?$))",
    re.IGNORECASE,
)
_YEAR = re.compile(r"(?<![\d:])(?:19[5-9]|20\d)\d(?!\d)")  # but not that of "EN 408:2010"
_PAGE_OR_DAY = re.compile(
    r"\b(?:page|seite)\W*\d+(?:\s*(?:of|von|/)\s*\d+)?|\bcont(?:inued|'?d)\b"
    r"|\b\d{1,4}[-./]\d\d?[-./]\d{2,4}\b",
    re.IGNORECASE,
)
# Words that a line may use to say that a unit is that of the values.
_ABOUT_VALUES = {"all", "are", "is", "given", "in", "unit", "units", "stress", "stresses"}
_ABOUT_VALUES |= {"strengths", "alle", "werte", "angaben", "einheit", "unité", "valeurs", "en"}
_KEYED = re.compile(r"\W*(\w[\w ]*?)\s*[:=\t][\s:=]*([^\t]+)")


def read_titles(
    table: FileTable, headings: Headings, fixed_year: str | None, remarks: Remarks
) -> FileTable:
    """Append a column for each unit, year or name that the table's titles give.

    Titles that give no field are kept in the extra column "title", so that rows under different
    titles can be told apart even if they belong to the same sample.
    """
    if not table.titles:
        return table
    declared = headings.layout.title
    for role, stated in table.units.items():
        name = table.wide[role].role if table.wide else role
        table = _with_units(table, role, name, stated, headings, remarks)
    if declared == "year" or not (table.has("year") or "year" in table.given):
        table = _with_years(table, declared, fixed_year, remarks)
    if declared == "nothing":
        return table
    names, are_headings = _section_names(table, None if declared == "year" else declared)
    if declared is None:
        _report_notes(table, remarks)
    if declared is None or declared == "year":
        return replace(_with_extra(table, "title", names), titles_head_tables=are_headings)
    if table.has(declared):
        remarks.problem("title-and-column", table.spot(declared), field=declared)
        remarks.advise(title="nothing")
    if names.filled.any():  # beside "Tension", even "Bending" is a name
        lines = _from_nearest_title(table, str)
        names = Column.of(
            np.where(names.filled, names.texts[names.codes], lines.texts[lines.codes])
        )
    return table.with_field(declared, "the title", names)


def title_year(line: str) -> str | None:
    years = {*_YEAR.findall(line)}
    return years.pop() if len(years) == 1 else None


def stated_units(line: str) -> list[re.Match[str]]:
    """Return a regex match for each unit of stress in a line such as "Values in psi".

    Group 1 of each match is the unit.
    """
    return [m for m in _UNIT.finditer(line) if is_stress(m[1]) and m[1].casefold() != "bar"]


def states_unit(line: str, headings: Headings) -> bool:
    """Whether a line gives the unit of some property, and does not merely mention one."""
    return any(_title_unit(line, name, "", headings) for name in headings.properties)


def mentioned_units(line: str) -> list[str]:
    """Return the units of stress in a line, except those attached to a number, as in "2400 psi"."""
    return [
        match[0]
        for match in re.finditer(r"\b[^\W\d][\w/]{2,}", line)
        if is_stress(match[0]) and match[0].casefold() != "bar"
        if not _is_quantity(line, *match.span())
    ]


def _is_quantity(line: str, start: int, end: int) -> bool:
    """Whether the unit at this place belongs to a number, as in "Grip pressure (ksi): 6"."""
    has_number_before = re.search(r"(?:^|[\s:=])[\d.,]*\d(?:\s+|\t[(\[])$", line[:start][-30:])
    return bool(has_number_before or re.match(r"[)\]]?\s*[:=\t]\s*[\d.,]*\d(?:\t|$)", line[end:]))


def _with_units(
    table: FileTable, role: str, name: str, stated: str | None, headings: Headings, remarks: Remarks
) -> FileTable:
    """Return the table with an added column that holds the unit which its titles give.

    The unit is that of the property `name`. `stated` is the unit in the property's heading, if any.
    The table is returned unchanged if the heading has a unit, or if the titles give none.
    """

    def units_of(*sources: Source) -> Column:
        def parse(line: str) -> str | None:
            unit = _title_unit(line, name, table.heading(role), headings)
            return unit.value if unit and unit.source in sources else None

        return _from_nearest_title(table, parse)

    sure = units_of("stated")
    if stated:
        if len({*sure.texts}) > 1:
            one_unit([stated, *sure.texts], table.spot(role), remarks)
        return table
    if not (units := units_of("stated", "guessed")).filled.any():
        return table
    is_guess = (units.texts[units.codes] != sure.texts[sure.codes]).any()
    return _with_extra(table, f"{'guessed unit' if is_guess else 'unit'} of {name}", units)


def _with_extra(table: FileTable, role: str, column: Column) -> FileTable:
    extras = table.extras | {role: Extra(len(table.headings), None)}
    return replace(table.with_new_column("", column), extras=extras)


def _from_nearest_title(table: FileTable, parse: Callable[[str], str | None]) -> Column:
    """Return a column that gives each row the result of `parse` for the nearest title above it.

    Titles for which `parse` returns nothing are skipped. A row with no title above it gets "".
    """
    parsed = {row: text for row in sorted(table.titles) if (text := parse(table.titles[row]))}
    nearest = np.searchsorted([*parsed], table.body.rows)
    return Column.of(as_texts(["", *parsed.values()])).take(nearest)


def _title_unit(line: str, name: str, heading: str, headings: Headings) -> Decision | None:
    """Return the unit that a title line gives for the property `name`, or None.

    The decision's source is "stated" if the line clearly refers to the values, as "MOR in psi" and
    "Units: psi" do. It is "guessed" if the unit only appears in an ordinary title, such as "Spruce
    C24 (psi)". A line such as "Pressure: psi" is about another quantity, and gives None.
    """
    start = 0
    for match in stated_units(line):
        subject, start = line[start : match.start(1)], match.end(1)
        named = [other for other in headings.properties if resembles(subject, other)]
        if (named and name not in named) or _is_quantity(line, *match.span(1)):
            continue
        last_phrase = re.split(r"[,;.\t]", subject.rstrip(",;:.\t (["))[-1]
        words = {*words_in(last_phrase)} - {*words_in(heading)}
        if named or is_neutral(" ".join(words - _ABOUT_VALUES)):
            return Decision(match[1], "stated")
        if not re.search(r"[:=\t]\W*$", subject):
            return Decision(match[1], "guessed")
    return None


def _with_years(
    table: FileTable, declared: str | None, fixed: str | None, remarks: Remarks
) -> FileTable:
    """Return the table with an added column of years, taken from the title above each row.

    The column is added if the layout's `title` setting (`declared`) is "year". It may also be added
    without that setting, mainly if the titles give different years to different rows. `fixed` is
    the year given for the whole file, if any.
    """
    years = _from_nearest_title(table, title_year)
    lines = _from_nearest_title(table, lambda line: title_year(line) and line)
    if declared == "year":
        return table if table.has("year") else table.with_field("year", "the title", years)
    changes = len({year or fixed for year in years.texts}) > 1
    is_in_each = declared and not fixed and len(lines.texts) > 1  # "C24 2024" and "C16 2024"
    if declared == "nothing" or not (changes or is_in_each):
        return table
    if not declared and not all(is_neutral(_PAGE_OR_DAY.sub("", line)) for line in lines.texts):
        remarks.problem("unread-title", table.spot(), title=lines.texts[-1], field="year")
        remarks.advise(title="year")
    return table.with_field("year", "the title", years)


def _name(line: str, field: str | None, *, keep_year: bool = False) -> str:
    """Reduce a title to the name in it, dropping any "Mill:", unit, page number and date."""
    if (keyed := _KEYED.match(line)) and field and resembles(keyed[1], field):
        return keyed[2]
    if keyed and (resembles(keyed[1], "operator") or is_neutral(keyed[1])):
        return ""
    if field == "lot":
        return line
    for match in reversed(stated_units(line)):
        line = line[: match.start()] + line[match.end(1) :].lstrip(")]")
    line = _PAGE_OR_DAY.sub("", line)
    if keep_year and title_year(line):
        return line
    line = " ".join(re.sub(r"\(\s*\)", "", _YEAR.sub("", line)).split()).strip(" ,;:-–—")
    return "" if is_neutral(line) else line


def _section_names(table: FileTable, field: str | None) -> tuple[Column, bool]:
    """Return a column with the title above each row, and whether the titles start new tables.

    The second result is False if the titles are only remarks among the rows.

    A group of rows may have several title lines above it. A line that names `field`, such as "Mill:
    Ashford", is then preferred. Otherwise the last line that is not common to all groups is used.
    Lines that repeat the previous title, as at the top of a new page, do not start a new group.
    """
    rows, body = sorted(table.titles), table.body.rows
    ends, firsts = np.unique(np.searchsorted(rows, body), return_index=True)
    ends, firsts = ends[ends > 0], body[firsts[ends > 0]]
    lasts = np.array(rows)[ends - 1]
    headers = table.header_rows
    headed = np.searchsorted(headers, lasts) < np.searchsorted(headers, firsts)
    are_headings = bool(headed[firsts > body[0]].any())  # then the other lines are remarks
    keep_year = field is None and not table.has("year")
    sections: dict[int, list[str]] = {}
    before: list[str] = []
    for start, end, is_headed in zip([0, *ends], ends, headed, strict=False):
        lines = [table.titles[row] for row in rows[start:end] if is_headed or not are_headings]
        lines = [x for x in lines if _gives(x) == field and field] or lines
        names = [name for line in lines if (name := _name(line, field, keep_year=keep_year))]
        if not {*map(loose_key, names)} <= {*map(loose_key, before)}:
            sections[rows[end - 1]] = before = names
    shared = set.intersection(*map(set, sections.values())) if len(sections) > 1 else set()
    chosen = [[*names, *(n for n in names if n not in shared)][-1] for names in sections.values()]
    column = Column.of(as_texts(["", *chosen])).take(np.searchsorted([*sections], body))
    return column, are_headings or bool(column[0] and headed.all() == headed.any())


def _gives(line: str) -> str | None:
    """Return the field that a line such as "Mill: Cedar Creek" names, if any."""
    key = keyed[1].casefold() if (keyed := _KEYED.match(line)) else None
    return key if key in (*PLACE_FIELDS, "lot") else None


def _report_notes(table: FileTable, remarks: Remarks) -> None:
    """Warn of notes among the rows, and refuse those that seem to name a mill or product."""
    body, top = table.body, table.header_rows[0]
    above = {_name(line, None) for row, line in table.titles.items() if row < top}
    for row, line in [*table.titles.items()][:1000]:
        spot, words = Spot(body.sheet, row), re.findall(r"\w+", line.casefold())
        lacking = [f for f in PLACE_FIELDS if f in words and f != "year" and not table.has(f)]
        if _name(line, None) in {"", *above}:
            continue
        if lacking and row < body.rows[-1]:
            remarks.problem("unread-title", spot, title=line, field=lacking[0])
            remarks.advise(title=lacking[0])
        else:
            remarks.warn("notes", spot, f"skipped {quoted(line)}, which has no value.")


def warn_of_unread_titles(table: FileTable, given: dict[str, str], remarks: Remarks) -> None:
    """Warn if a title such as "Mill: Cedar Creek" names a field, but that name was not used.

    `given` has the fields that were set for the whole table. No warning is issued if the title
    agrees with `given`, or if the table has a column for the field.
    """
    for line in table.titles.values():
        field, keyed = _gives(line), _KEYED.match(line)
        if not field or not keyed or field == "lot" or table.has(field):
            continue
        if field not in given:
            text = f"the title gives the {field} {quoted(keyed[2])}, which was not read."
            remarks.warn("titles", table.spot(), text, "To read it", layout={"title": field})
        elif loose_key(given[field]) != loose_key(keyed[2]):
            text = f"the title gives the {field} {quoted(keyed[2])}, but {quoted(given[field])}"
            remarks.warn("titles", table.spot(), f"{text} was taken.")
