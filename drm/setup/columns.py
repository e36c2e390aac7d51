"""Show a file's columns, and let the user say what any of them holds."""

import re
from collections.abc import Sequence
from typing import Any, get_args

from drm.domain.names import name_key
from drm.domain.text import count
from drm.ingest import ColumnDecisions
from drm.settings import PropertyKind
from drm.settings.files import NON_PROPERTY_COLUMNS
from drm.setup import words
from drm.setup.dialogue import Dialogue, UnusableAnswer
from drm.setup.trial import TrialFile

_JOINABLE = ("product", "region", "mill", "lot", "specimen")
_DATE_ORDERS = {"dmy": "day first", "mdy": "month first"}
_ANOTHER_PROPERTY, _NOT_USED = "another property", "not used"


def show_columns(dialogue: Dialogue, file: TrialFile) -> None:
    """Show each column with a few of its values and what it is read as."""
    dialogue.show_table(("", "column", "values", "read as"), column_rows(file))


def column_rows(file: TrialFile) -> list[tuple[str, ...]]:
    """Return a row to display for each column of the file: number, heading, examples and role."""
    return [
        (str(number), " ".join(column.heading.split()), words.examples(column), _read_as(column))
        for number, column in enumerate(file.columns, 1)
    ]


def _read_as(column: ColumnDecisions) -> str:
    details = [words.role_label(column.role.value)]
    if column.role.value and column.unit and column.unit.value:
        details.append(f"in {column.unit.value}")
    if column.date_order and column.date_order.value in _DATE_ORDERS:
        details.append(_DATE_ORDERS[column.date_order.value])
    return ", ".join(details)


def pick_columns(
    text: str, columns: Sequence[ColumnDecisions], *, several: bool = False
) -> list[ColumnDecisions]:
    """Find the columns that an answer names, by their numbers in the table or by their headings."""
    by_name = {name_key(column.heading): column for column in columns if column.heading}
    by_name |= {str(number): column for number, column in enumerate(columns, 1)}
    for parts in ([text], re.split(r"[,+&]| and ", text), re.split(r"[,+&\s]| and ", text)):
        keys = [name_key(part).strip('"') for part in parts if part.strip() not in ("", "and")]
        if keys and all(key in by_name for key in keys):
            picked = list(dict.fromkeys(by_name[key] for key in keys))
            if several or len(picked) == 1:
                return picked
    how_many = "the numbers of the columns" if several else "the number of one column"
    raise UnusableAnswer(f"Type {how_many}, from 1 to {len(columns)}.")


def ask_role(dialogue: Dialogue, file: TrialFile, column: ColumnDecisions) -> bool:
    """Ask what one column holds, and record the answer. Return whether its role has changed."""
    own_properties = {name: words.property_label(name) for name in file.settings.property_names()}
    labels = words.PROPERTIES | own_properties | words.FIELDS
    options = {label: role for role, label in labels.items()}
    options |= {_ANOTHER_PROPERTY: _ANOTHER_PROPERTY, _NOT_USED: _NOT_USED}
    current = words.role_label(column.role.value)
    options.setdefault(current, column.role.value or _NOT_USED)
    role = dialogue.choose(f"What does {words.column_label(column)} hold?", options, current)
    if role == column.role.value:
        return False
    if role == _NOT_USED:
        _leave_unread(dialogue, file, column)
    elif role == _ANOTHER_PROPERTY:
        assign(file, ask_new_property(dialogue, file), [column])
    elif role == "broken":
        _ask_codes_for_broken(dialogue, file, column)
    elif role == "filter":
        _ask_rows_to_read(dialogue, file, column)
    else:
        others = [other for other in file.columns if other.role.value == role]
        together = [other for other in file.columns if other in (*others, column)]
        is_joined = False
        if others and role in _JOINABLE and column.heading:
            names = " and ".join(map(words.column_label, together))
            is_joined = dialogue.confirm(f"Do {names} together make the {role}?", default=True)
        assign(file, role, together if is_joined else [column])
    return True


def assign(file: TrialFile, role: str, columns: Sequence[ColumnDecisions]) -> None:
    """Record in the draft settings that a column gives `role`, which is a field or a property.

    If there are several `columns`, their texts are joined to make the field.
    """
    if not any(table.header_rows for table in file.decisions.tables):
        _name_column(file, columns[0], role)
        return
    headings = [_heading_of(column) for column in columns]
    for column in columns:
        if column.role.value != role:
            _release(file, column)
    file.declare_column(role, headings[0] if len(headings) == 1 else {"join": headings})


def assign_several(file: TrialFile, name: str, columns: Sequence[ColumnDecisions]) -> None:
    """Record that each of several columns, such as "Rm 1" and "Rm 2", holds values of a property.

    The saved layout identifies the columns by the common prefix of their headings. Raises
    UnusableAnswer if that does not select exactly these columns.
    """
    headings = [_heading_of(column) for column in columns]
    stem = re.sub(r"[\W\d_]+$", "", _common_start(headings))
    if all(re.fullmatch(r"(?:19|20)\d\d", heading) for heading in headings) and name == "mor":
        keys: dict[str, Any] = {"wide": "{year}"}
    else:
        are_years = all(re.search(r"(?<!\d)(?:19|20)\d\d(?!\d)", heading) for heading in headings)
        keys = {"columns": {name: stem}, "wide": "{property} " + ("{year}" if are_years else "*")}
        alike = [column.heading for column in file.columns if column.heading.startswith(stem)]
        if stem and (others := [heading for heading in alike if heading not in headings]):
            keys["skip_columns"] = others  # such as their mean
    file.declare(**keys)
    if {column.heading for column in file.columns if column.role.value == name} != {*headings}:
        raise UnusableAnswer(
            "These columns need headings that start alike, as in MOR 1 and MOR 2. "
            "Rename them in the file, or choose one column."
        )


def _common_start(texts: Sequence[str]) -> str:
    start = texts[0]
    while not all(text.startswith(start) for text in texts):
        start = start[:-1]
    return start


def ask_new_property(dialogue: Dialogue, file: TrialFile) -> str:
    """Ask for the name and the kind of a property that is not in the list. Return its name."""

    def parse(text: str) -> str:
        name = "_".join(re.findall(r"[^\W_]+", text.casefold()))
        if not re.match(r"[^\W\d]", name) or name in NON_PROPERTY_COLUMNS:
            raise UnusableAnswer('Type a name for what was measured, such as "hardness".')
        known = {other.casefold(): other for other in file.settings.property_names()}
        return known.get(name, name)

    name = dialogue.ask("What is the property called?", parse)
    if name not in file.settings.property_names():
        kinds = {kind: kind for kind in get_args(PropertyKind)}
        kind = dialogue.choose(
            f"What kind of property is {name}?", kinds, file.settings.kind_of(name)
        )
        file.draft.set(("properties", name, "kind"), kind)
    return name


def _heading_of(column: ColumnDecisions) -> str:
    if not column.heading:
        raise UnusableAnswer(
            f"Column {column.number} has no heading. Give it one in the file, and run `drm setup` "
            "again."
        )
    return column.heading


def _name_column(file: TrialFile, column: ColumnDecisions, role: str) -> None:
    """Record the role of a column in a file that has no header, as that column's heading."""
    width = max(other.number for other in file.decisions.columns)
    headings = list(file.layout.headings) or [""] * width
    headings = ["" if heading == role else heading for heading in headings]
    headings[column.number - 1] = role
    if role and role not in (*NON_PROPERTY_COLUMNS, *file.settings.property_names()):
        file.draft.set(("properties", role, "kind"), file.settings.kind_of(role))
    file.declare(headings=headings)


def _release(file: TrialFile, column: ColumnDecisions) -> None:
    """Remove the settings that give a column its current role.

    If the column was joined with others to make a field, the others still give that field.
    """
    role = column.role.value
    partners = [other for other in file.columns if other.role.value == role and other != column]
    file.release_column(column.heading)
    if role in _JOINABLE and partners:
        headings = [partner.heading for partner in partners]
        file.declare_column(role, headings[0] if len(headings) == 1 else {"join": headings})


def _leave_unread(dialogue: Dialogue, file: TrialFile, column: ColumnDecisions) -> None:
    if not any(table.header_rows for table in file.decisions.tables):
        _name_column(file, column, "")
    elif column.role.value:
        _release(file, column)
        # skip_columns also turns off the reader's warnings about the column, so use it only if the
        # column would otherwise still be read.
        if any(other.heading == column.heading and other.role.value for other in file.columns):
            file.declare(skip_columns=[_heading_of(column)])
    elif column.role.source != "declared" and dialogue.confirm(
        f"Is {words.column_label(column)} of no importance, so that it needs no warning either?",
        default=False,
    ):
        file.declare(skip_columns=[_heading_of(column)])


def _ask_codes_for_broken(dialogue: Dialogue, file: TrialFile, column: ColumnDecisions) -> None:
    """Ask which of a column's codes mean that a board broke, and record the answer.

    The remaining codes are recorded as meaning "survived". Because both lists are saved, an unknown
    code in a later file is refused instead of being taken for a survivor.
    """
    heading = _heading_of(column)
    broke = [
        code
        for code in column.examples
        if dialogue.confirm(f'Does "{code}" mean that the board broke?', default=True)
    ]
    survived = [code for code in column.examples if code not in broke]
    _release(file, column)
    file.declare_column("broken", {"column": heading, "yes": broke, "no": survived})


def _ask_rows_to_read(dialogue: Dialogue, file: TrialFile, column: ColumnDecisions) -> None:
    """Ask which texts of a column, such as a kind of test, mark the rows to read."""

    def parse(text: str) -> list[str]:
        if not (texts := [part.strip() for part in text.split(";") if part.strip()]):
            raise UnusableAnswer(f"Type what those rows have in this column, such as {first}.")
        return texts

    heading, first = _heading_of(column), column.examples[0]
    dialogue.say(f"{words.column_label(column)} starts with {' | '.join(column.examples)}.")
    kept = dialogue.ask("Read only the rows that have which text? Put ; between several.", parse)
    _release(file, column)
    file.declare(where={heading: kept})


def describe_tables(file: TrialFile) -> str:
    """Say how many rows the file has, and where its headings were found."""
    tables = file.decisions.tables
    rows = count(sum(table.rows for table in tables), "row")
    sheets = list(dict.fromkeys(table.sheet for table in tables))
    on_sheets = f" on {len(sheets)} sheets" if len(sheets) > 1 else ""
    header = " and ".join(map(str, tables[0].header_rows))
    headings = f"with the headings in row {header}" if header else "without headings"
    return f"{file.name} has {rows}{on_sheets}, {headings}."
