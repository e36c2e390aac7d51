"""Cells that say whether a specimen broke."""

from enum import IntEnum

from .names import heading_key
from .numbers import MISSING


class Outcome(IntEnum):
    """What a cell says of a specimen's test."""

    NOT_SAID = 0
    BROKE = 1
    SURVIVED = 2
    UNCLEAR = 3


_YES = {"1", "1.0", "1,0", "true", "t", "yes", "y", "x", "✓", "✔"}
_YES |= {"ja", "j", "wahr", "oui", "vrai", "si", "sí"}
_NO = {"0", "0.0", "0,0", "false", "f", "no", "n", "nein", "nej", "falsch", "non", "faux"}
_SURVIVED = {"survived", "survivor", "censored", "unbroken", "notbroken", "nobreak", "intact"}
_BROKE = {"broke", "broken", "break", "ruptured", "fractured", "uncensored", "gebrochen"}


def says_survived(text: str) -> bool:
    """Whether a cell says so under any heading."""
    return heading_key(text) in _SURVIVED


def outcome(text: str, *, yes_is_broken: bool) -> Outcome:
    """What a cell says in a column "Broken", or in a column "Censored"."""
    text, key = text.casefold(), heading_key(text)
    if text in MISSING:
        return Outcome.NOT_SAID
    if text in _YES or text in _NO:
        return Outcome.BROKE if (text in _YES) == yes_is_broken else Outcome.SURVIVED
    if key in _SURVIVED or key in ("pass", "passed"):
        return Outcome.SURVIVED
    return Outcome.BROKE if key in _BROKE or key in ("fail", "failed") else Outcome.UNCLEAR
