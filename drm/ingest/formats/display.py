"""Work out what a spreadsheet displays for a number with a format, or for text in mixed fonts."""

import operator
import re
from collections.abc import Sequence
from typing import NamedTuple

from ..cells.numbers import split_value

_LITERAL = r'"[^"]*"|\\.'
_DIGITS = re.compile(
    rf'((?:{_LITERAL}|[^#0?"\\])*?)(?:General|[#0?](?:[#0?., ]*[#0?])?)(,{{0,3}})(.*)', re.I
)
_TESTS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, "<>": operator.ne}
_TESTS |= {">": operator.gt, ">=": operator.ge}
_EXPONENT = re.compile(r"(?:\b(?:[cm]?m|in|ft)\^-?[123]|\D10\^-?\d)$")
_ENDINGS = ("st", "nd", "rd", "th", "o", "er", "ème")  # as in 5th and No


class FormatSection(NamedTuple):
    """One part of a number format, which applies to the numbers that pass its test."""

    test: str
    limit: float
    form: str | None  # how a number is written, as for str.format; None if it is written plainly
    scale: float = 1.0  # what the number is divided by


def number_format(code: str) -> list[FormatSection]:
    """Parse an Excel number format such as [>=28]">"0.0;0.0 into its sections.

    Returns an empty list if the format does no more than round the number.
    """
    parts = re.findall(rf"((?:{_LITERAL}|[^;])*);", f"{code[:255]};")[:3]
    signs = {2: [">="], 3: [">", "<"]}.get(len(parts), [])  # the tests where none is written
    sections = []
    for index, part in enumerate(parts):
        test, limit = (signs[index], 0.0) if index < len(signs) else ("<", float("inf"))
        if stated := re.search(r"\[(<>|[<>]=?|=) *(-?\d+\.?\d*)\]", part):
            test, limit = stated[1], float(stated[2])
        bare = re.sub(rf"({_LITERAL})|\[.*?\]|[_*].", r"\1", part)
        sections.append(FormatSection(test, limit, *_form(bare)))
    return sections if any(section.form is not None for section in sections) else []


def _form(section: str) -> tuple[str | None, float]:
    """Return the template and the scale with which one section of a format displays a number."""
    if re.fullmatch("0{2,20}", section):
        return f"{{:0{len(section)}.15g}}", 1
    if not (match := _DIGITS.fullmatch(section)):
        is_date = re.search("[a-zA-Z@]", re.sub(_LITERAL, "", section))
        return None if is_date else re.sub(r'["\\{}]', "", section).strip(), 1
    text, scale = re.sub(r'["\\]', "", f"{match[1]}1{match[3]}").strip(), 1000.0 ** len(match[2])
    return (labelled_form(text) or ("{:.15g}" if text == "1" and scale > 1 else None)), scale


def labelled_form(text: str) -> str | None:
    """Return a template for numbers that are displayed like ">28 MPa", with a bound or a unit."""
    value = split_value(text)
    if text.startswith(("<", "≤")):
        return "<{:.15g}"
    if value.unit != "%" and (value.is_bound or value.unit):
        return f"{'>' * value.is_bound}{{:.15g}} {re.sub('[{}]', '', value.unit)}"
    return None


def displayed(number: float, sections: Sequence[FormatSection]) -> tuple[float, str | None]:
    """Apply a number format. Returns the scaled number, and the template that displays it."""
    for section in sections:
        if _TESTS[section.test](number, section.limit):
            return number / section.scale, section.form
    return number, None


class TextRun(NamedTuple):
    """A part of a cell's text in one font."""

    text: str = ""
    struck: bool = False
    raised: bool = False


def without_footnotes(runs: Sequence[TextRun]) -> tuple[str, bool]:
    """Join runs of text, dropping raised footnote marks but not exponents such as the 2 of mm².

    Also returns whether a mark was dropped.
    """
    text, had_marks = "", False
    for index, run in enumerate(runs):
        mark, goes_on = run.text.strip(), index + 1 < len(runs)
        if not run.raised or not mark or mark in _ENDINGS or all(other.raised for other in runs):
            text += run.text
        elif _EXPONENT.search(f"{' ' * goes_on}{text}^{mark}"):  # a lone 10 is a value
            text += "^" * text.endswith("10") + run.text
        else:
            had_marks = True
    return text, had_marks
