"""What is wrong with a settings file, where, and what to write instead.

No value is ever quoted but a path, since others may hold a password.
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import get_close_matches
from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from drm.domain.specimens import MEASURES
from drm.settings.alerts import Alerts
from drm.settings.files import FIELDS, FLAGS, USUAL_PROPERTIES, Files
from drm.settings.places import Aliases
from drm.settings.properties import Property
from drm.settings.root import Settings
from drm.settings.standards import Standard

Location = tuple[str | int, ...]

_PATH = re.compile(
    r'[^#]*?\b(inbox|reports|database|pattern|match)\s*=\s*(?:"+|(?=[^\s\']))([^"]*)'
)
_QUOTES = 'Text goes between straight quotes, as in "Cedar Creek" or "16 MPa"'
_SYNTAX = {  # by how Python's message starts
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
    r"""The complaint about a path such as "C:\temp", in which TOML sees a tab."""
    for number, line in enumerate(lines, 1):
        path = _PATH.match(line)
        if path and re.search(r"\\[befnrtx]", path[2].replace("\\\\", "")):
            return f"line {number}: {_backslash_advice(line)}."
    return None


def syntax_error(error: tomllib.TOMLDecodeError, lines: list[str]) -> str:
    """The complaint about a file that is not TOML."""
    at = re.search(r"at line (\d+)", str(error))
    number = int(at[1]) if at else len(lines)
    line = lines[min(number, len(lines)) - 1]
    heading = re.match(r"\s*\[+\s*([\w.]+)", line)
    twice = heading and str(error).startswith("Cannot") and heading[1]
    if twice and f"[[{twice}]]" in _TABLES:
        advice = f"write [[{twice}]], with double brackets, above each entry"
    elif twice:
        advice = f"[{twice}] is there twice. Move the lines under it to the first, and delete it"
    elif "\\" in line and not re.search(r"=\s*'", line) and "overwrite" not in str(error):
        advice = _backslash_advice(line)
    else:
        advice = next(text for start, text in _SYNTAX.items() if str(error).startswith(start))
    return f"line {number}: {advice}."


def _backslash_advice(line: str) -> str:
    found, example = _PATH.match(line), r"'C:\Lab\inbox'"
    if found and not re.search(r"(?<!sqlite)://", line):
        path = "sqlite:///" * (found[1] == "database") + found[2].strip().removeprefix("sqlite:///")
        if "'" in path:
            return f'write the path with forward slashes: {found[1]} = "{path}"'.replace("\\", "/")
        example = f"{found[1]} = '{path}'"
    return f"text with a backslash goes between single quotes, as in {example}"


def stray_keys(content: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Yield an error for each setting that was typed under [columns] or [aliases] by mistake.

    Those tables allow any key, so the setting would silently be taken for a name. A key counts as
    a mistake only if its value suits the setting too. A product or property that merely shares its
    name with a setting therefore keeps loading, also when a later release adds that setting.
    """
    for table in (("columns",), *(("aliases", field) for field in Aliases.model_fields)):
        entries = _value_at(content, table)
        for key, value in entries.items() if isinstance(entries, dict) else ():
            if key in _TABLES["[columns]"]:
                is_stray = table != ("columns",) and key in ("lot", "specimen")
            else:
                is_stray = _suits_a_setting(key, value)
            if is_stray and not _is_declared_property(content, key):
                yield {"type": "extra_forbidden", "loc": (*table, key)}


def _suits_a_setting(key: str, value: Any) -> bool:
    """Return whether `key = value` would be valid under one of the usual headings."""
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
    return name in checked or _holds(content, ("properties", name))


def invalid(error: Mapping[str, Any], lines: list[str]) -> tuple[str, str]:
    """The key that one of pydantic's errors is about, and the complaint."""
    at: Location = error["loc"]
    if at[:1] == ("properties",) and at[2:3] == ("basis",):
        at = at[:3]
        cause = 'give "lumber", "auto", or a list of terms from x, x2, x1.5, log, log1p and sqrt.'
    elif error["type"] == "extra_forbidden":
        cause = _unknown_key(at)
    else:
        cause = _wrong_value(error)
    line = _line_of(at[:-1] if error["type"] == "missing" else at, lines)
    return _dotted(at), cause + (f" See line {line}." if line else "")


def _unknown_key(at: Location) -> str:
    key, here = str(at[-1]), _heading(at[:-1])
    homes = [table for table, keys in _TABLES.items() if key in keys and table != here]
    if not homes:
        known = _TABLES.get(here, [])
        near = get_close_matches(key.lower(), known, n=1, cutoff=0.5)
        hint = f'Did you mean "{near[0]}"?' if near else f"Known keys: {', '.join(known)}."
        return f"unknown key. {hint}"
    if headings := [table for table in _TABLES if table.strip("[]").partition(".")[0] == key]:
        return f"is a heading of its own. Write {headings[0]} on a line, with its keys under it."
    if not homes[0]:
        return "belongs at the top of the file. Move it above the first [heading]."
    others = f" It is also a key of {', '.join(homes[1:])}." if homes[1:] else ""
    return f"belongs under {homes[0]}. Move it there; add the heading if it is missing.{others}"


def _wrong_value(error: Mapping[str, Any]) -> str:
    at, kind, heading = error["loc"], error["type"], _heading(error["loc"])
    if kind.startswith(("model_", "dict_", "tuple_")) and heading in _TABLES:
        return f"should be a heading, written {heading}, with its keys on the lines under it."
    cause = error["msg"].removeprefix("Value error, ").replace("Input should", "should")
    cause = next((text for starts, text in _CAUSES.items() if kind.startswith(starts)), cause)
    key = next((part for part in reversed(at) if isinstance(part, str)), "")
    example = key in _EXAMPLES and kind != "value_error"
    return f"{cause}." + (f" For example, {key} = {_EXAMPLES[key]}." if example else "")


def _dotted(at: Location) -> str:
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in at)
    return "".join(parts).lstrip(".")


def _heading(at: Location) -> str:
    """The heading of the table at a location, as `_TABLES` has it."""
    name = ".".join(part for part in at if isinstance(part, str))
    name = re.sub(r"^properties(\.[^.]+)?", "properties.mor", name)
    return f"[[{name}]]" if f"[[{name}]]" in _TABLES else name and f"[{name}]"


def _line_of(at: Location, lines: list[str]) -> int | None:
    """The number of the line that first gives a location."""

    def given_by(count: int) -> bool | None:
        with suppress(tomllib.TOMLDecodeError):
            return _holds(tomllib.loads("\n".join([*lines[:count], ""])), at)
        return None

    names = [part for part in at if isinstance(part, str)]
    named = (n for n, line in enumerate(lines, 1) if names and names[-1] in line)
    return next((n for n in named if given_by(n) is not False and given_by(n - 1) is False), None)


def _value_at(content: Any, at: Location) -> Any:
    """Return the value at a location in parsed TOML, or None if there is none."""
    try:
        for part in at:
            content = content[part]
    except (LookupError, TypeError):
        return None
    return content


def _holds(content: Any, at: Location) -> bool:
    return _value_at(content, at) is not None


def _tables(section: type[BaseModel], heading: str) -> Iterator[tuple[str, list[str]]]:
    """The heading and the keys of a section, and of each section in it."""
    yield heading, list(section.model_fields)
    for key, field in section.model_fields.items():
        name = "properties.mor" if key == "properties" else f"{heading.strip('[]')}.{key}"
        name = name.lstrip(".")
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                many = get_origin(field.annotation) is tuple
                yield from _tables(kind, f"[[{name}]]" if many else f"[{name}]")


_FOUND = dict(_tables(Settings, ""))
_TABLES = {  # the likeliest home of a key comes first
    "": _FOUND[""],
    "[columns]": [*FIELDS, *MEASURES, *FLAGS, *USUAL_PROPERTIES],
    "[files]": _FOUND["[files]"],
} | _FOUND
