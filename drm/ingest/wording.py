"""Helpers for the reader's messages: locations in a file, quoted text, and settings as TOML."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from drm.domain.text import listed, numbers


class Spot(NamedTuple):
    """A location in a file: a sheet, a row number and a column heading, each optional."""

    sheet: str | None = None
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        parts = (
            self.sheet is not None and f"sheet {quoted(self.sheet)}",
            self.row is not None and f"row {self.row}",
            self.column is not None and f"column {quoted(self.column)}",
        )
        return ", ".join(part for part in parts if part)


WHOLE_FILE = Spot()


def one_line(text: str) -> str:
    """Replace each control character with a space, so that the text is safe to print on a line."""
    return re.sub("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]", " ", text)


def located(file: str, spot: Spot, text: str) -> str:
    """Return a message with the file and location in front, as in 'north.csv, row 18: ...'."""
    return one_line(f"{', '.join(filter(None, (file, str(spot))))}: {text}")


def quoted(text: str) -> str:
    return f'"{one_line(text if len(text) <= 60 else text[:57] + "...")}"'


def figure(value: float) -> str:
    """Format a number with at least three significant digits, thousands commas and no exponent."""
    return numbers(value, commas=True)[0]


def quoted_list(texts: Iterable[str], most: int = 6) -> str:
    """The texts as a phrase: '"A", "B" and "C"'."""
    return listed([*map(quoted, texts)], most)


def rows_listed(rows: Collection[int]) -> str:
    return f"row{'s' if len(rows) > 1 else ''} {listed([*map(str, rows)])}"


def toml(value: object) -> str:
    """A value as drm.toml spells it.

    >>> toml({"Test mode": ["B", 1], "mor": 'Peak "A"'})
    '{ "Test mode" = ["B", 1], mor = "Peak \\\\"A\\\\"" }'
    """
    if isinstance(value, Mapping):
        return f"{{ {', '.join(setting(*pair) for pair in value.items())} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(toml, value))}]"
    return json.dumps(one_line(value) if isinstance(value, str) else value, ensure_ascii=False)


def setting(key: str, value: object) -> str:
    """Return a key and its value as a line of drm.toml."""
    return f"{key if re.fullmatch('[A-Za-z0-9_-]+', key) else toml(key)} = {toml(value)}"


def layout_lines(match: str, **keys: object) -> str:
    """Return the TOML text of a [[layouts]] entry for the files that match the pattern `match`.

    The text is valid when pasted at the end of any drm.toml.
    """
    entry = {"match": match, "amend": True, **keys}
    return "\n".join(["[[layouts]]", *(setting(*pair) for pair in entry.items())])
