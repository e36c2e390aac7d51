"""Format counts, lists, numbers and users' text for messages."""

import math
import re
from collections.abc import Sequence

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Escape line breaks and other control characters, so that text is safe to print."""
    return _CONTROLS.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def count(n: int, noun: str, plural: str | None = None) -> str:
    """Write a count with its noun: "1 board", "1,200 boards"."""
    return f"{n:,} {noun if n == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], most: int = 6) -> str:
    """Join items as "a, b and c". More than `most` items end in "and 12 more"."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def numbers(*values: float | None, commas: bool = False) -> list[str]:
    """Format values with the same number of decimals, and None as "none".

    The largest gets three significant figures. Up to two decimals are added if that keeps
    different values from looking equal.
    """
    known = {value for value in values if value is not None}
    largest = max(map(abs, known), default=0.0) or 1.0
    least = max(0, 2 - math.floor(math.log10(largest)))
    for decimals in (least, least + 1, least + 2, least):
        form = f".{decimals}f"
        if len({float(format(value, form)) for value in known}) == len(known):
            break
    return ["none" if value is None else format(value, "," * commas + form) for value in values]
