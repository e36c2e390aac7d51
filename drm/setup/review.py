"""Let the user check how a file is read, and change that until it is right."""

import tomllib
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from drm.errors import DrmError, UsageError
from drm.ingest import ColumnDecisions, Reading, Refused, layout_lines
from drm.setup import columns, preview, questions, words
from drm.setup.dialogue import Dialogue, UnusableAnswer
from drm.setup.trial import TrialFile

MOST_REMARKS = 5  # problems or warnings that are shown at once


class Stopped(DrmError):
    """The user ended the setup before anything was saved."""


def settle_reading(dialogue: Dialogue, file: TrialFile) -> Reading:
    """Work out with the user how a file is to be read, and return the accepted reading.

    First the user is asked about whatever the file reader could not decide. Then the result is
    shown, and the user can change columns until it is right. Raises Stopped if the user gives up on
    a refused file.
    """
    _show_file(dialogue, file)
    shown = columns.column_rows(file)
    _attempt(dialogue, file, questions.offer_earlier_answers)
    has_property = {*file.settings.property_names(), "value"} & file.decisions.roles
    if not has_property and _ask_header_row(dialogue, file):
        _show_file(dialogue, file)
        shown = columns.column_rows(file)
    for question in questions.ABOUT_COLUMNS:
        while not _attempt(dialogue, file, question):
            dialogue.say()
    while True:
        for question in questions.ABOUT_VALUES:
            _attempt(dialogue, file, question)
        if columns.column_rows(file) != shown:
            shown = columns.column_rows(file)
            dialogue.say()
            columns.show_columns(dialogue, file)
        dialogue.say()
        outcome = file.outcome
        if isinstance(outcome, Refused):
            if _show_refusal(dialogue, file, outcome):
                continue
            prompt = "Type the number of a column to change, or press Enter to stop:"
        else:
            if _show_reading(dialogue, file, outcome):
                continue
            prompt = "Press Enter if that is right, or type the number of a column to change:"
        change = dialogue.ask(prompt, lambda text: _parse_change(text, file))
        if change is not None:
            _attempt(dialogue, file, partial(_change, what=change))
        elif isinstance(outcome, Refused):
            raise Stopped("Nothing was saved. Correct the file, and run `drm setup` again.")
        else:
            return _with_guesses_confirmed(file, outcome)


def _show_file(dialogue: Dialogue, file: TrialFile) -> None:
    dialogue.say(columns.describe_tables(file))
    dialogue.say()
    columns.show_columns(dialogue, file)
    dialogue.say()


def _attempt(dialogue: Dialogue, file: TrialFile, question: questions.Question) -> bool:
    """Ask a question, and return whether its answer could be recorded. If not, say why."""
    try:
        with file.draft.undone_on_error():
            question(dialogue, file)
    except (UnusableAnswer, UsageError) as error:
        dialogue.say(str(error))
        return False
    return True


def _ask_header_row(dialogue: Dialogue, file: TrialFile) -> bool:
    """Ask which row holds the headings. Return whether the answer changed anything."""
    rows = file.decisions.tables[0].header_rows
    current = " ".join(map(str, rows)) or "none"

    def parse(text: str) -> list[int]:
        numbers = text.replace(",", " ").split()
        if text == current:
            return []
        if not all(
            number.isdecimal() and 0 < len(number) < 7 and int(number) for number in numbers
        ):
            raise UnusableAnswer("Type the number of the row, as Excel shows it.")
        return sorted(map(int, numbers))

    if chosen := dialogue.ask("Which row holds the headings?", parse, current):
        file.declare(header_rows=chosen)
    return bool(chosen)


def _parse_change(text: str, file: TrialFile) -> ColumnDecisions | str | None:
    word = text.casefold()
    if word in ("", "y", "yes"):
        return None
    try:
        return columns.pick_columns(text, file.columns)[0]
    except UnusableAnswer as unusable:
        if word in ("headings", "mill", "product"):
            return word
        raise UnusableAnswer(
            f'{unusable} Or type "mill" or "product" to name that of all the boards, or "headings" '
            "to give their row."
        ) from None


def _change(dialogue: Dialogue, file: TrialFile, what: ColumnDecisions | str) -> None:
    if what == "headings":
        _ask_header_row(dialogue, file)
    elif isinstance(what, str):
        name = dialogue.ask(f"Which {what} are all these boards?", questions.parse_name)
        file.declare_constant(what, name)
    else:
        keeps_role = not columns.ask_role(dialogue, file, what)
        if keeps_role and what.unit and what.unit.source != "stated":
            questions.ask_for_unit(dialogue, file, what)
        if keeps_role and what.date_order and what.date_order.source != "stated":
            questions.choose_date_order(dialogue, file)


def _show_refusal(dialogue: Dialogue, file: TrialFile, refusal: Refused) -> bool:
    """Say why the file is refused, and offer settings that may fix it.

    Returns whether the user accepted any, in which case the file should be read again.
    """
    dialogue.say("The file cannot be read like this:")
    for problem in refusal.problems[:MOST_REMARKS]:
        dialogue.say(str(problem))
    if len(refusal.problems) > MOST_REMARKS:
        dialogue.say("There are more problems after these.")
    if questions.ask_for_proof_level(dialogue, file, refusal):
        return True
    return _offer_layout(dialogue, file, refusal.advised_layout, "If it fits the file")


def _show_reading(dialogue: Dialogue, file: TrialFile, reading: Reading) -> bool:
    """Show the first boards and the warnings. Return whether the user took a warning's advice."""
    dialogue.say("The first boards would be read as:")
    preview.show_boards(dialogue, reading)
    warnings = [warning for warning in reading.warnings if warning.name != "guessed lots"]
    warnings.sort(key=lambda warning: not warning.is_doubt)
    for warning in warnings[:MOST_REMARKS]:
        dialogue.say()
        condition, pastes, _ = warning.advice.partition(", paste these lines")
        label = "Doubt" if warning.is_doubt else "Warning"
        dialogue.say(f"{label}: {warning.text if pastes else warning}")
        if pastes and _offer_layout(dialogue, file, _layout_in(warning.advice), condition):
            return True
    if len(warnings) > MOST_REMARKS:
        dialogue.say("The run will list more warnings.")
    if any(warning.is_doubt for warning in warnings):
        dialogue.say("While a doubt is open, those boards can fail but cannot pass.")
    dialogue.say()
    return False


def _layout_in(advice: str) -> dict[str, Any]:
    """Return the keys of the [[layouts]] entry with which a warning's advice ends."""
    with suppress(tomllib.TOMLDecodeError):
        keys = tomllib.loads(advice.partition("[[layouts]]")[2])
        return {key: value for key, value in keys.items() if key not in ("match", "amend")}
    return {}


def _offer_layout(
    dialogue: Dialogue, file: TrialFile, keys: Mapping[str, Any], condition: str
) -> bool:
    """Ask whether to apply the layout settings that the reader advises, and return the answer.

    The same settings are never offered twice. Accepted settings are recorded in the draft.
    """
    if not keys or repr(keys) in file.asked:
        return False
    file.asked.add(repr(keys))
    by_heading = {column.heading: column for column in file.columns}
    match [*keys], [*keys.get("columns", {}).items()]:
        case ["columns"], [(role, str(heading))] if heading in by_heading:
            column = by_heading[heading]
            question = f"Does {words.column_label(column)} hold the {words.role_label(role)}?"
            if is_taken := dialogue.confirm(question, default=False):
                columns.assign(file, role, [column])
        case _:
            lines = "; ".join(layout_lines(file.name, **keys).splitlines()[3:])
            question = f"{condition}, type yes to save the setting {lines}."
            if is_taken := dialogue.confirm(question, default=False):
                file.declare_for_this_file(**keys)
    return is_taken


def _with_guesses_confirmed(file: TrialFile, reading: Reading) -> Reading:
    """Record a guessed column of lots in the draft settings, and return the updated reading.

    The user has accepted the guess by now. Recording it stops the warning that the column was
    guessed.
    """
    for column in file.columns:
        if column.role.source == "guessed" and column.role.value == "lot":
            columns.assign(file, "lot", [column])
    return file.outcome if isinstance(file.outcome, Reading) else reading
