"""Interpret cells that say whether a specimen broke, or that qualify its value."""

import re
from enum import IntEnum

from drm.domain.names import loose_key
from drm.settings.files import FlagCodes

from .names import heading_key
from .numbers import is_missing


class BreakStatus(IntEnum):
    """Whether a specimen broke in its test, according to one cell."""

    NOT_SAID = 0
    BROKE = 1
    SURVIVED = 2
    UNCLEAR = 3


_YES = {"1", "true", "t", "yes", "y", "x", "✓", "✔"}
_YES |= {"ja", "j", "wahr", "oui", "vrai", "si", "sí"}
_NO = {"0", "false", "f", "no", "n", "nein", "nej", "falsch", "non", "faux"}
_SURVIVED = {"survived", "survivor", "censored", "unbroken", "notbroken", "nobreak", "intact"}
_BROKE = {"broke", "broken", "break", "ruptured", "fractured", "uncensored", "gebrochen"}
_NO_BREAK = re.compile(
    r"\b(?:no|not|didn.?t|without|kein|nicht|ohne|pas de|non|sans)\W*"
    r"(?:break|broke|fail|ruptur|fractur|bruch|gebrochen|rompu)(?!.*\bknots?\b)"
    r"|\b(?:surviv|withstood|held (?:the )?proof|unbroken|intact\b)|^(?:[>≥]=?|dnb|greater than)$",
    re.IGNORECASE,
)
_LESS = re.compile(
    r"[<≤＜]=?|lt|less(?: than)?|upper bound|at most|kleiner(?: als)?", re.IGNORECASE
)
_LESS_THAN = re.compile(
    r"[<≤]|(?:less|lower) than\b|.*\bbefore reaching\b"
    r"|(?:broke )?(?:below|under) (?:the )?(?:\d|range|limit|detection|minimum|measur)"
    r"|.*\b(?:value|strength)\b.*(?:[<≤]|\b(?:lower|less)\b(?: than|$))",
    re.IGNORECASE,
)
_EXCLUDED = re.compile(
    r"(?<!not )\b(?:exclu|invalid|discard|cancel|outlier|omit|disregard|ignore|ungültig|ausreißer"
    r"|ausgeschlossen|annulé|not valid|(?:do not|don.t) (?:use|count))|^void(?:ed)?$",
    re.IGNORECASE,
)
_VERDICTS = re.compile(
    "pass(?:ed)?|fail(?:ed)?|(?:n|not)?ok|good|n?io|[pf]|(?:nicht)?bestanden|(?:non)?conforme"
)


def says_survived(text: str) -> bool:
    """Whether a text such as "no break" means a survivor, whatever its column's heading."""
    return heading_key(text) in _SURVIVED or bool(_NO_BREAK.search(text))


def is_less_sign(text: str) -> bool:
    return bool(_LESS.fullmatch(text))


def says_less_than(text: str) -> bool:
    """Whether a remark such as "less than" says that the true value is below the recorded one."""
    return is_less_sign(text) or bool(_LESS_THAN.match(text))


def says_excluded(text: str) -> bool:
    return bool(_EXCLUDED.search(text))


def says_no(text: str) -> bool:
    return code_key(text) in _NO


def is_verdict(text: str) -> bool:
    """Whether a cell is a word such as "pass", "fail" or "broke".

    Such a word does not change how the row's value is to be read.
    """
    return heading_key(text) in _BROKE or bool(_VERDICTS.fullmatch(heading_key(text)))


def code_key(cell: object) -> str:
    """Normalise a status code, so that 1 equals "1.0" and "F" equals "f"."""
    return re.sub(r"[.,]0$", "", loose_key(str(cell)))


def code_keys(cells: object) -> set[str]:
    """Normalise the code, or the list of codes, that a setting gives."""
    listed = cells if isinstance(cells, tuple) else [cells]
    return {code_key(cell) for cell in listed if cell is not None}


def outcome(text: str, flag: str, codes: FlagCodes | None = None) -> BreakStatus:
    """Return whether a specimen broke or survived, according to one cell of a status column.

    `flag` is the column's role: "broken" if yes means that the specimen broke, or "censored" if yes
    means that it survived. `codes` are the texts for yes and no, if the settings declare them.
    """
    yes, no = (code_keys(codes.yes), code_keys(codes.no)) if codes else (_YES, _NO)
    key, word = code_key(text), heading_key(text)
    if key in yes or key in no:
        return BreakStatus.BROKE if (key in yes) == (flag == "broken") else BreakStatus.SURVIVED
    if is_missing(text):
        return BreakStatus.NOT_SAID
    if codes and codes.no is not None:
        return BreakStatus.UNCLEAR
    if word in (*_BROKE, "fail", "failed") or (codes and flag == "censored"):
        return BreakStatus.BROKE
    return (
        BreakStatus.SURVIVED
        if codes or word in (*_SURVIVED, "pass", "passed")
        else BreakStatus.UNCLEAR
    )
