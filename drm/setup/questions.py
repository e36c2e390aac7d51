"""The questions that `drm setup` asks about a file. Each is skipped if its answer is known."""

import calendar
import re
from collections.abc import Callable
from pathlib import PurePosixPath

from drm.domain import clock, units
from drm.domain.names import name_key
from drm.ingest import ColumnDecisions, Reading, Refused
from drm.ingest.layout.vocabulary import is_neutral
from drm.settings.files import headings_in
from drm.setup import words
from drm.setup.columns import ask_new_property, assign, assign_several, pick_columns
from drm.setup.dialogue import Dialogue, UnusableAnswer
from drm.setup.minimums import parse_amount
from drm.setup.trial import TrialFile

_NONE, _DIFFERS = "none", "it differs"
_LONGEST_NAME = 200  # that the reader takes
_EXAMPLE_UNITS = {
    "strength": "MPa, psi or ksi",
    "stiffness": "GPa, MPa, psi or million psi",
    "density": "kg/m3",
}

Question = Callable[[Dialogue, TrialFile], None]


def offer_earlier_answers(dialogue: Dialogue, file: TrialFile) -> None:
    """Offer to reuse the column settings of another file's layout for this file.

    The offer is made if this file has all the columns that the other layout names, and none of
    those columns has a role yet.
    """
    unread = {column.heading for column in file.columns if column.is_unread}
    for layout in reversed(file.settings.layouts):
        entries = {
            key: entry for key, entry in layout.columns.items() if key not in file.decisions.roles
        }
        headings = [heading for entry in entries.values() for heading in headings_in(entry)]
        if headings and unread.issuperset(headings):
            question = f'It has the columns of "{layout.match}". Read them in the same way?'
            if dialogue.confirm(question, default=True):
                plain = layout.model_dump(mode="json", exclude_none=True)["columns"]
                file.declare(columns={key: plain[key] for key in entries})
            return


def ask_for_strength(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which column holds the strength, unless the file gives one."""
    roles, settings = file.decisions.roles, file.settings
    properties = [name for name in settings.property_names() if name in roles]
    if "value" in roles or any(map(settings.is_strength, properties)):
        return
    if properties and not file.decisions.unread("numbers"):
        return
    question = "Which column holds the strength of each board?"
    while picked := _ask_columns(dialogue, file, question, several=True, optional=bool(properties)):
        if all(any(re.match(r"\W*\d", text) for text in column.examples) for column in picked):
            break
        dialogue.say("Choose a column of numbers.")
    else:
        return
    options = {label: name for name, label in words.PROPERTIES.items()}
    name = dialogue.choose(
        f"What does {words.column_label(picked[0])} hold?",
        options | {"another property": ""},
        words.PROPERTIES["mor"],
    )
    record = assign if len(picked) == 1 else assign_several
    record(file, name or ask_new_property(dialogue, file), picked)


def ask_for_dates(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which column holds the date or the year. Failing that, ask for the year itself."""
    has_year = file.gives("year")
    if file.gives("date") or (has_year and not file.decisions.unread("dates")):
        return
    what = "date" if has_year else "date or the year"
    if picked := _ask_columns(dialogue, file, f"Which column holds the {what} of the test?"):
        holds_years = all(re.fullmatch(r"\d{4}", text) for text in picked[0].examples)
        assign(file, "year" if holds_years else "date", picked)
    elif not has_year:
        ask_for_sheets(dialogue, file)
        if not file.gives("year"):
            in_name = re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", file.name)
            default = in_name[0] if len(in_name) == 1 else ""
            year = dialogue.ask("In which year were these boards tested?", _parse_year, default)
            file.declare_constant("year", year)


def _parse_year(text: str) -> int:
    this_year = clock.today().year
    if not (re.fullmatch(r"[0-9]{4}", text) and 1900 <= int(text) <= this_year):
        raise UnusableAnswer(f"Type a year, such as {this_year}.")
    return int(text)


def ask_for_sheets(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which field the sheets' names give, such as the mill or the year.

    The question is asked only if the file has several sheets and no setting answers it.
    """
    tables = file.decisions.tables
    sheets = list(dict.fromkeys(table.sheet for table in tables if table.sheet))
    fields = [
        field for field in ("mill", "product", "year", "region", "lot") if not file.gives(field)
    ]
    is_settled = file.layout.sheet or "sheets" in file.asked
    if len(sheets) < 2 or not fields or is_settled:
        return
    file.asked.add("sheets")
    more = ", ..." if len(sheets) > 5 else ""
    dialogue.say(f"The sheets are called {', '.join(sheets[:5])}{more}.")
    options = {f"the {field}": field for field in fields} | {"none of these": ""}
    if field := dialogue.choose("What does a sheet's name tell?", options, "none of these"):
        file.declare(sheet=field)


def ask_for_product(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which columns make the product or, failing that, which product the whole file is."""
    if file.gives("product"):
        return
    question = "Which columns tell the product, such as grade and size? Type their numbers."
    if picked := _ask_columns(dialogue, file, question, several=True):
        assign(file, "product", picked)
        return
    with_standard = [standard.product for standard in file.settings.standards if standard.product]
    products = list(dict.fromkeys([*with_standard, *sorted(file.known.products)]))
    if products:  # without a name, these boards would match none of the products' standards
        dialogue.say(f"Your products so far are: {', '.join(products[:20])}.")
        name = dialogue.ask("Which product are these boards?", parse_name)
        file.declare_constant("product", name)


def ask_for_mill(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which mill the file is from, or which column says so."""
    if file.gives("mill"):
        return
    mills = sorted({mill for _, mill in file.known.mills} | file.declared_mills())
    if mills:
        dialogue.say(f"Your mills so far are: {', '.join(mills[:20])}.")
    columns = file.columns

    def parse(text: str) -> str | list[ColumnDecisions]:
        try:
            return pick_columns(text, columns)
        except UnusableAnswer:
            return parse_name(text)

    question = "Which mill are these boards from? Type its name or its column's number."
    answer = dialogue.ask(question, parse, _mill_in_name(file, mills))
    if isinstance(answer, list):
        assign(file, "mill", answer)
    elif answer.casefold() != _NONE:
        file.declare_constant("mill", answer)


def _mill_in_name(file: TrialFile, mills: list[str]) -> str:
    """Return the default answer to "which mill?", taken from the file's name.

    If one of the known `mills` occurs in the file's name, that mill is returned. Otherwise the
    result is the file's name without words such as "tests" or "2025". But if boards are already
    stored and `mills` is empty, the result is "none", since the stored boards name no mill either.
    """
    if named := [mill for mill in mills if name_key(mill) in name_key(file.name.replace("_", ""))]:
        return max(named, key=len)
    if file.has_stored_boards and not mills:  # the stored boards name no mill either
        return _NONE
    parts = re.split(r"[\s_]+|(?<=\d)-|-(?=\d)", PurePosixPath(file.name).stem)
    telling = [index for index, part in enumerate(parts) if not is_neutral(part)]
    if telling:
        return " ".join(parts[telling[0] : telling[-1] + 1])
    return "" if mills else _NONE


def parse_name(text: str) -> str:
    if not 0 < len(text) <= _LONGEST_NAME or not text.isprintable():
        raise UnusableAnswer("Type a name.")
    return text.strip('"')


def ask_for_lots(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask which column names the lots, if the file has none and an unread column could."""
    if not file.gives("lot") and file.decisions.unread("lots"):
        question = "Which column names the pack or bundle that a board came from?"
        if picked := _ask_columns(dialogue, file, question):
            assign(file, "lot", picked)


def ask_for_date_order(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask whether the day or the month comes first, if no date of the file shows it."""
    order = file.decisions.date_order
    if order is not None and order.source == "open":
        choose_date_order(dialogue, file)


def choose_date_order(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask whether the day or the month comes first, with a date from the file as an example."""
    question, options = "Which comes first in the dates?", {"day": "dmy", "month": "mdy"}
    texts = (text for column in file.columns if column.date_order for text in column.examples)
    for text in texts:
        numbers = re.match(r"(\d\d?)\D(\d\d?)\D", text)
        first, second = map(int, numbers.groups()) if numbers else (0, 0)
        if first != second and min(first, second) >= 1 and max(first, second) <= 12:
            question = f"Which day is {text}?"
            options = {
                f"{first} {calendar.month_name[second]} (day first)": "dmy",
                f"{calendar.month_name[first]} {second} (month first)": "mdy",
            }
            break
    file.declare(date_order=dialogue.choose(question, options))


def ask_for_decimal_mark(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask whether "1,234" is about one or about a thousand, if the file does not show it."""
    for column in file.columns:
        if column.decimal_mark and column.decimal_mark.source == "open":
            dialogue.say(f"{words.column_label(column)} has {words.examples(column)}.")
            options = {"a point, as in 1,234.5": ".", "a comma, as in 1.234,5": ","}
            file.declare(decimal=dialogue.choose("Which is the decimal mark?", options))
            return


def ask_for_units(dialogue: Dialogue, file: TrialFile) -> None:
    """Ask for the unit of each property for which the file does not clearly state one."""
    for column in file.columns:
        name = column.role.value
        is_open = column.unit is not None and column.unit.source in ("open", "guessed")
        if name in file.settings.property_names() and is_open and f"unit {name}" not in file.asked:
            file.asked.add(f"unit {name}")
            ask_for_unit(dialogue, file, column)


def ask_for_unit(dialogue: Dialogue, file: TrialFile, column: ColumnDecisions) -> None:
    """Ask for the unit of one column of values, and record it in the draft settings.

    If the property has no unit yet, the answer also becomes the unit in which its results are
    given.
    """
    name = column.role.value or ""
    kind = file.settings.kind_of(name)
    proposed = file.settings.for_property(name).unit or file.known.units.get(name)
    # A unit that was only answered a moment ago may still be corrected.
    usual = file.draft.original.for_property(name).unit or file.known.units.get(name)
    such_as = _EXAMPLE_UNITS.get(kind)

    guess = column.unit.value if column.unit and column.unit.source == "guessed" else None

    def parse(text: str) -> str:
        if text.casefold() == _NONE and not (usual or guess):
            return ""
        if kind in ("strength", "stiffness") and not (units.is_stress(text) or text == usual):
            raise UnusableAnswer(
                f"Type a unit such as {such_as}. If the column holds a load, as in kN or lbf, add "
                "a column to the file that works out the stress, and run `drm setup` again."
            )
        if usual and units.factor(text, usual) is None:
            raise UnusableAnswer(f"Your {name} is kept in {usual}, and that does not convert.")
        return _USUAL_SPELLING.get(text.casefold(), text)

    question = f"{words.column_label(column)} has {words.examples(column)}. In which unit?"
    if such_as and not usual:
        question = f"{question[:-1]}, such as {such_as}?"
    unit = dialogue.ask(question, parse, guess or proposed or "")
    if unit and not usual:
        file.draft.set(("properties", name, "unit"), unit)
    is_declared = column.unit is not None and column.unit.source == "declared"
    if unit and (guess or is_declared or units.factor(unit, usual or unit) != 1):
        file.declare_unit(column, unit)


_USUAL_SPELLING = {unit.casefold(): unit for unit in ("MPa", "GPa", "kPa", "psi", "ksi", "Mpsi")}


def ask_for_proof_level(dialogue: Dialogue, file: TrialFile, refusal: Refused) -> bool:
    """Ask for the proof level, if survivors have no value. Return whether one was given."""
    strengths = [role for role in file.decisions.roles if file.settings.is_strength(role)]
    if refusal.code != "survivor-without-value" or len(strengths) != 1:
        return False
    [name] = strengths
    column = next(column for column in file.columns if column.role.value == name)
    unit = column.unit.value if column.unit else None
    question = f"Which stress did all the survivors withstand{f', in {unit}' if unit else ''}?"
    level = dialogue.ask(
        question, lambda text: None if text == _DIFFERS else parse_amount(text, unit), _DIFFERS
    )
    if level:
        amount, own_unit = level
        file.declare_for_this_file(
            proof={name: f"{amount:.10g} {own_unit}" if own_unit else amount}
        )
    return bool(level)


def record_units(file: TrialFile, reading: Reading) -> None:
    """Save the file's unit for each property that has no unit yet in the settings or database.

    That fixes the unit of the property's results, so that a later file cannot change it.
    """
    for name, unit in reading.units.items():
        if unit and not (file.settings.for_property(name).unit or name in file.known.units):
            file.draft.set(("properties", name, "unit"), unit)


def _ask_columns(
    dialogue: Dialogue,
    file: TrialFile,
    question: str,
    *,
    several: bool = False,
    optional: bool = True,
) -> list[ColumnDecisions]:
    """Ask the user to pick one or `several` columns, and return them.

    If the question is `optional`, the result may be empty. Such a question is not even asked if
    every column already has a role or is skipped.
    """
    columns = file.columns
    if optional and all(column.role.source != "open" for column in columns):
        return []

    def parse(text: str) -> list[ColumnDecisions]:
        if optional and text.casefold() in (_NONE, "no"):
            return []
        return pick_columns(text, columns, several=several)

    return dialogue.ask(question, parse, _NONE if optional else "")


# Asked once each, in this order: a sheet's name may give the product or the mill.
ABOUT_COLUMNS: tuple[Question, ...] = (
    ask_for_strength,
    ask_for_dates,
    ask_for_sheets,
    ask_for_product,
    ask_for_mill,
    ask_for_lots,
)
# Asked again whenever a column's role changes, because a newly read column may have an unclear date
# order, decimal mark or unit.
ABOUT_VALUES: tuple[Question, ...] = (ask_for_date_order, ask_for_decimal_mark, ask_for_units)
