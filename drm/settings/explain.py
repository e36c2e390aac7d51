"""Turn TOML and validation errors into messages that say where the fault is and what to write.

Messages quote only paths and the names of products and properties. Other values may hold a
password.
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from drm.settings.alerts import Alerts
from drm.settings.files import NON_PROPERTY_COLUMNS, USUAL_PROPERTIES, Files
from drm.settings.places import Aliases
from drm.settings.properties import Property
from drm.settings.root import Settings, name_standard
from drm.settings.standards import Standard

Location = tuple[str | int, ...]  # the keys and list indexes that lead to a value

# A line that sets a path without single quotes. The groups are the key and the path.
_PATH_LINE = re.compile(
    r'[^#]*?\b(inbox|reports|database|pattern|match)\s*=\s*(?:"+|(?=[^\s\']))([^"]*)'
)
_QUOTES = 'Text goes between straight quotes, as in "Cedar Creek" or "16 MPa"'
_SYNTAX_ADVICE = {  # by how tomllib's message starts
    "Cannot overwrite": "this key is given twice under one heading. Keep one of them",
    "Expected '='": f"write key = value. {_QUOTES}, and so does a key with spaces or accents",
    "Expected ']": "a heading is a name in brackets, such as [files] or [[standards]]",
    "Unclosed": "a closing bracket, or a comma between two items, is missing here or above",
    "": f"this cannot be read. {_QUOTES}. Numbers look like 2400.5; a switch is true or false",
}
_CAUSES = {  # by how the type of pydantic's error starts
    ("missing",): "is missing",
    ("string_type", "path_"): "should be text, in quotes",
    ("int_",): "should be a whole number, without quotes",
    ("float_",): "should be a number, without quotes",
    ("bool_",): "should be true or false, without quotes",
    ("tuple_",): "should be a list, in square brackets",
    ("string_too_short", "too_short"): "is empty or too short",
}
_EXAMPLES = {
    "property": '"mor"',
    "minimum": '"16 MPa"',
    "quantile": "0.05 (the 5th percentile)",
    "quantiles": "[0.05, 0.5]",
    "confidence": "0.95",
    "scopes": '["mill", "region", "all"]',
    "match": '"lab-a/*.csv"',
}


def misread_path(lines: list[str]) -> str | None:
    r"""Return an error message if a path holds an escape by accident, as "C:\temp" holds a tab."""
    for number, line in enumerate(lines, 1):
        path = _PATH_LINE.match(line)
        if path and re.search(r"\\[befnrtx]", path[2].replace("\\\\", "")):
            return f"line {number}: {_backslash_advice(line)}."
    return None


def syntax_error(error: tomllib.TOMLDecodeError, lines: list[str]) -> str:
    """Return the line number and advice for a file that is not valid TOML."""
    message = str(error)
    position = re.search(r"at line (\d+)", message)
    number = int(position[1]) if position else len(lines)
    line = lines[min(number, len(lines)) - 1]
    heading = re.match(r"\s*\[+\s*([\w.]+)", line)
    repeated_heading = heading[1] if heading and message.startswith("Cannot") else None
    has_unquoted_backslash = "\\" in line and not re.search(r"=\s*'", line)
    if repeated_heading and f"[[{repeated_heading}]]" in _KEYS_BY_HEADING:
        advice = f"write [[{repeated_heading}]], with double brackets, above each entry"
    elif repeated_heading:
        advice = (
            f"[{repeated_heading}] is there twice. Move the lines under it to the first, "
            "and delete it"
        )
    elif has_unquoted_backslash and "overwrite" not in message:
        advice = _backslash_advice(line)
    else:
        advice = next(text for start, text in _SYNTAX_ADVICE.items() if message.startswith(start))
    return f"line {number}: {advice}."


def _backslash_advice(line: str) -> str:
    """Show how to quote a line's backslashes, with the user's own path if the line sets one."""
    path_line, example = _PATH_LINE.match(line), r"'C:\Lab\inbox'"
    may_hold_password = re.search(r"(?<!sqlite)://", line)
    if path_line and not may_hold_password:
        key, path = path_line[1], path_line[2].strip().removeprefix("sqlite:///")
        if key == "database":
            path = f"sqlite:///{path}"
        if "'" in path:
            return f'write the path with forward slashes: {key} = "{path}"'.replace("\\", "/")
        example = f"{key} = '{path}'"
    return f"text with a backslash goes between single quotes, as in {example}"


def stray_keys(content: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Yield an error for each setting that was typed under [columns] or [aliases] by mistake.

    Those tables allow any key, so a misplaced setting would silently be taken for the name of a
    property, product or place. A key is reported only if its value would also be valid for the
    setting of that name. A file therefore still loads if a product or property merely has the same
    name as a setting, including a setting that a later release adds.
    """
    for table in (("columns",), *(("aliases", field) for field in Aliases.model_fields)):
        entries = _value_at(content, table)
        for key, value in entries.items() if isinstance(entries, dict) else ():
            if key in _KEYS_BY_HEADING["[columns]"]:
                is_stray = table != ("columns",) and key in ("lot", "specimen")
            else:
                is_stray = _suits_a_setting(key, value)
            if is_stray and not _is_declared_property(content, key):
                yield {"type": "extra_forbidden", "loc": (*table, key)}


def _suits_a_setting(key: str, value: Any) -> bool:
    """Return whether `key = value` would be a valid setting elsewhere in drm.toml.

    The top level, [files], [alerts], a property's table and a standard are tried.
    """
    for section in (Settings, Files, Alerts, Property, Standard):
        try:
            section.model_validate({key: value})
        except ValidationError as invalid:
            if any(error["type"] != "missing" for error in invalid.errors()):
                continue
        return True
    return False


def _is_declared_property(content: dict[str, Any], name: str) -> bool:
    """Return whether a name has a [properties] table or a standard."""
    standards = content.get("standards")
    count = len(standards) if isinstance(standards, list) else 0
    checked = [_value_at(content, ("standards", index, "property")) for index in range(count)]
    return name in checked or _value_at(content, ("properties", name)) is not None


def invalid(error: Mapping[str, Any], content: dict[str, Any], lines: list[str]) -> tuple[str, str]:
    """Explain one of pydantic's errors.

    Return the name of the setting, and what is wrong with it.
    """
    location: Location = error["loc"]
    if location[:1] == ("properties",) and location[2:3] == ("basis",):
        location = location[:3]
        cause = 'give "lumber", "auto", or a list of terms from x, x2, x1.5, log, log1p and sqrt.'
    elif error["type"] == "extra_forbidden":
        cause = _unknown_key(location)
    else:
        cause = _wrong_value(error)
    line = _line_number(location[:-1] if error["type"] == "missing" else location, lines)
    return _name_setting(location, content), cause + (f" See line {line}." if line else "")


def _name_setting(location: Location, content: dict[str, Any]) -> str:
    """Name a setting by its dotted path, or by the product and property of its standard."""
    standard = _value_at(content, location[:2]) if location[:1] == ("standards",) else None
    if len(location) < 2 or not isinstance(standard, dict):
        return _dotted_path(location)
    name, product = (standard.get(key) for key in ("property", "product"))
    subject = name_standard(
        name if isinstance(name, str) else None, product if isinstance(product, str) else None
    )
    return f"{subject}, {_dotted_path(location[2:])}" if location[2:] else subject


def _unknown_key(location: Location) -> str:
    """Return advice for an unknown key: where it belongs, or which key was probably meant."""
    key, heading = str(location[-1]), _heading(location[:-1])
    homes = [other for other, keys in _KEYS_BY_HEADING.items() if key in keys and other != heading]
    known = _KEYS_BY_HEADING.get(heading, [])
    # A key of another table is taken for a typing error only if it is very like one of this table.
    near = get_close_matches(key.lower(), known, n=1, cutoff=0.85 if homes else 0.5)
    if near or not homes:
        hint = f'Did you mean "{near[0]}"?' if near else f"Known keys: {', '.join(known)}."
        return f"unknown key. {hint}"
    for own in _KEYS_BY_HEADING:
        if own.strip("[]").partition(".")[0] == key:
            return f"is a heading of its own. Write {own} on a line, with its keys under it."
    if homes[0] == _TOP_LEVEL:
        return "belongs at the top of the file. Move it above the first [heading]."
    others = f" It is also a key of {', '.join(homes[1:])}." if homes[1:] else ""
    return f"belongs under {homes[0]}. Move it there; add the heading if it is missing.{others}"


def _wrong_value(error: Mapping[str, Any]) -> str:
    """Say in plain words what a value should have been, with an example where one helps."""
    location, error_type = error["loc"], error["type"]
    heading = _heading(location)
    if error_type.startswith(("model_", "dict_", "tuple_")) and heading in _KEYS_BY_HEADING:
        return f"should be a heading, written {heading}, with its keys on the lines under it."
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "should")
    cause = next((text for starts, text in _CAUSES.items() if error_type.startswith(starts)), cause)
    key = next((part for part in reversed(location) if isinstance(part, str)), "")
    needs_example = key in _EXAMPLES and error_type != "value_error"  # our validators give theirs
    return f"{cause}." + (f" For example, {key} = {_EXAMPLES[key]}." if needs_example else "")


def _dotted_path(location: Location) -> str:
    """Write a location as in `alerts.closed[1].mill`, counting entries from 1."""
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location)
    return "".join(parts).lstrip(".")


def _heading(location: Location) -> str:
    """Return the TOML heading of the table at a location, such as "[alerts]" or "[[standards]]".

    Every property's table is called "[properties.mor]", as it is in `_KEYS_BY_HEADING`.
    """
    name = ".".join(part for part in location if isinstance(part, str))
    name = re.sub(r"^properties(\.[^.]+)?", "properties.mor", name)
    if not name:
        return _TOP_LEVEL
    return f"[[{name}]]" if f"[[{name}]]" in _KEYS_BY_HEADING else f"[{name}]"


def _line_number(location: Location, lines: list[str]) -> int | None:
    """Return the number of the line that sets the value at `location`, or None if none is found.

    tomllib keeps no positions, so this parses the start of the file up to each candidate line, and
    takes the first at which the location appears.
    """

    def is_set_within(count: int) -> bool | None:
        """Return whether the first `count` lines set the value; None if they are not valid TOML."""
        with suppress(tomllib.TOMLDecodeError):
            return _value_at(tomllib.loads("\n".join([*lines[:count], ""])), location) is not None
        return None

    keys = [part for part in location if isinstance(part, str)]
    for number, line in enumerate(lines, 1):
        is_candidate = bool(keys) and keys[-1] in line
        is_first = is_candidate and is_set_within(number - 1) is False
        if is_first and is_set_within(number) is not False:
            return number
    return None


def _value_at(content: Any, location: Location) -> Any:
    """Return the value at a location in parsed TOML, or None if there is none."""
    try:
        for part in location:
            content = content[part]
    except (LookupError, TypeError):
        return None
    return content


def _headings_and_keys(section: type[BaseModel], heading: str) -> Iterator[tuple[str, list[str]]]:
    """Yield the heading and the keys of a section, and of every section nested in it."""
    yield heading, list(section.model_fields)
    for key, field in section.model_fields.items():
        name = "properties.mor" if key == "properties" else f"{heading.strip('[]')}.{key}"
        name = name.lstrip(".")
        for member, is_list in _nested_sections(field.annotation):
            yield from _headings_and_keys(member, f"[[{name}]]" if is_list else f"[{name}]")


def _nested_sections(annotation: Any) -> Iterator[tuple[type[BaseModel], bool]]:
    """Yield each section that a setting's type holds, and whether it holds a list of them."""
    members = get_args(annotation)
    if type(None) in members:  # an optional setting
        for member in members:
            yield from _nested_sections(member)
        return
    for member in (annotation, *members):
        if isinstance(member, type) and issubclass(member, BaseModel):
            yield member, get_origin(annotation) is tuple


_TOP_LEVEL = ""
_DECLARED_KEYS = dict(_headings_and_keys(Settings, _TOP_LEVEL))
_KEYS_BY_HEADING = {  # a key that several tables have is most likely meant for the first
    _TOP_LEVEL: _DECLARED_KEYS[_TOP_LEVEL],
    "[columns]": [*NON_PROPERTY_COLUMNS, *USUAL_PROPERTIES],
    "[files]": _DECLARED_KEYS["[files]"],
} | _DECLARED_KEYS
