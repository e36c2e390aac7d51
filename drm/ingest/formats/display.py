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
    """One of the semicolon-separated sections of an Excel number format.

    It applies to the numbers that meet the condition in `test` and `limit`, such as ">=" and 28.
    """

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
    """Return how one semicolon-separated section of an Excel number format displays a number.

    The result is a `str.format` template, or None if the number is shown plainly, and the factor by
    which the number is divided first.
    """
    if re.fullmatch("0{2,20}", section):
        return f"{{:0{len(section)}.15g}}", 1
    if not (match := _DIGITS.fullmatch(section)):
        is_date = re.search("[a-zA-Z@]", re.sub(_LITERAL, "", section))
        return None if is_date else re.sub(r'["\\{}]', "", section).strip(), 1
    text, scale = re.sub(r'["\\]', "", f"{match[1]}1{match[3]}").strip(), 1000.0 ** len(match[2])
    return (labelled_form(text) or ("{:.15g}" if text == "1" and scale > 1 else None)), scale


def labelled_form(text: str) -> str | None:
    """Return a `str.format` template that adds the same bound sign and unit as `text` has.

    For example, ">28 MPa" gives ">{:.15g} MPa". Returns None if the text has neither.
    """
    value = split_value(text)
    if text.startswith(("<", "≤")):
        return "<{:.15g}"
    if value.unit != "%" and (value.is_bound or value.unit):
        return f"{'>' * value.is_bound}{{:.15g}} {re.sub('[{}]', '', value.unit)}"
    return None


def displayed(number: float, sections: Sequence[FormatSection]) -> tuple[float, str | None]:
    """Apply the first section of an Excel number format whose condition the number meets.

    Returns the number divided by that section's scale, and the `str.format` template that displays
    it. The template is None if the number is shown plainly.
    """
    for section in sections:
        if _TESTS[section.test](number, section.limit):
            return number / section.scale, section.form
    return number, None


class TextRun(NamedTuple):
    """A stretch of a cell's text in one font, which may be struck out or raised (superscript)."""

    text: str = ""
    struck: bool = False
    raised: bool = False


def without_footnotes(runs: Sequence[TextRun]) -> tuple[str, bool]:
    """Join the pieces of a cell's text, dropping superscript footnote marks.

    Exponents, such as the 2 of mm², are kept. Returns the text and whether a mark was dropped.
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
