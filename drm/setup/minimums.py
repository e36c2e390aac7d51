"""Ask for the minimum of each product that has none, and write it as a standard."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np

from drm.domain import clock, units
from drm.domain.keys import SampleKey, grouped
from drm.ingest import Reading, SampleRows
from drm.settings import Standard
from drm.setup.dialogue import Dialogue, UnusableAnswer
from drm.setup.trial import TrialFile
from drm.setup.words import figure, property_label

WINDOW_YEARS = 5
# Under about this many boards a year, even good lumber is often inconclusive without earlier years.
SMALL_YEAR = 100
# A minimum under a fifth of the typical board, or far over it, is more often a slip than meant.
USUAL_MINIMUM = 0.2, 1.25

_COMMENTS = {
    "planned": "boards arrive in parts; a full year is this place's usual number",
    "window": "a small year is judged together with the years before it",
}


def ask_for_minimums(dialogue: Dialogue, file: TrialFile, reading: Reading) -> None:
    """Ask for each minimum that the settings lack, and add the answers to the draft."""
    by_property = grouped(reading.samples, lambda sample: sample.property)
    options: dict[str, Any] | None = None
    for name in sorted(by_property, key=lambda name: not file.settings.is_strength(name)):
        lacking = [sample for sample in by_property[name] if _lacks_minimum(file, sample)]
        if not lacking or not _introduce(dialogue, file, name, lacking):
            continue
        standards = []
        for product, samples in grouped(lacking, lambda sample: sample.product).items():
            if minimum := _ask_minimum(dialogue, file, samples, reading.units[name]):
                standards.append({"property": name, "product": product, **minimum})
        if standards and options is None:
            options = _ask_how_to_judge(dialogue, file, lacking)
        for standard in standards:
            entry = standard | (options or {})
            if file.settings.kind_of(name) == "stiffness":
                entry |= {"statistic": "mean", "window": None}
            stated = {key: value for key, value in entry.items() if value is not None}
            file.draft.append("standards", stated, _COMMENTS)


def standards_of(file: TrialFile, sample: SampleRows) -> list[Standard]:
    """Return the standards that apply to a sample's product and property in its year."""
    standards = file.settings.standards_for(sample.product, sample.property)
    return [standard for standard in standards if standard.covers(sample.year)]


def _lacks_minimum(file: TrialFile, sample: SampleRows) -> bool:
    product = sample.product and file.settings.real_name("product", sample.product)
    key = SampleKey(product, sample.property, "mill", sample.region, sample.mill, sample.year)
    has_standard = file.settings.standards_for(product, sample.property)
    return not (has_standard or file.settings.leaves_unchecked(key))


def _introduce(
    dialogue: Dialogue, file: TrialFile, name: str, samples: Sequence[SampleRows]
) -> bool:
    """Explain what a property's minimum means. Return whether the user has minimums to give."""
    settings, label = file.settings, property_label(name)
    dialogue.say()
    is_checked = any(standard.property == name for standard in settings.standards)
    is_expected = settings.is_strength(name) or is_checked
    question = f"Does your standard set a minimum {label}?"
    if not (is_expected or dialogue.confirm(question, default=False)):
        return False
    if settings.kind_of(name) == "stiffness":
        dialogue.say(f"The minimum {label} is what the boards must reach on average.")
    else:
        dialogue.say(
            f"The minimum {label} is what 19 boards in 20 must reach in the test (the 5th "
            "percentile)."
            + (
                " It is higher than a design value such as Fb; your grading agency can tell you."
                if settings.is_strength(name)
                else ""
            )
        )
    ways = 'Type "none" for a product that has no minimum, or press Enter to decide later.'
    if any(sample.product for sample in samples) and _checked_products(file, name):
        ways += ' Type "same" if a product is one that you have already, spelt another way.'
    dialogue.say(ways)
    return True


def _checked_products(file: TrialFile, name: str) -> list[str]:
    standards = [standard for standard in file.settings.standards if standard.property == name]
    return list(dict.fromkeys(standard.product for standard in standards if standard.product))


def _ask_minimum(
    dialogue: Dialogue, file: TrialFile, samples: Sequence[SampleRows], unit: str | None
) -> dict[str, Any] | None:
    """Ask for one product's minimum, and return it as `{"minimum": value}` for a new standard.

    Returns None if the user postpones the answer, says that there is no minimum, or says that this
    is another name for a known product. The last two answers are recorded in the draft settings.
    """
    name, product = samples[0].property, samples[0].product
    typical = float(np.median(np.concatenate([sample.values for sample in samples])))
    in_unit = f", in {unit}" if unit else ""
    of_product = f' of "{product}"' if product else ""
    question = f"Minimum {property_label(name)}{of_product}{in_unit}:"
    others = _checked_products(file, name) if product else []
    while True:
        answer = dialogue.ask(question, lambda text: parse_minimum(text, unit, bool(others)))
        if answer == "later":
            return None
        if answer == "none":
            entry = {"product": product} if product else {}
            file.draft.append("unchecked", entry | {"property": name})
            return None
        if answer == "same":
            same = dialogue.choose(f"Which of these is {product}?", {it: it for it in others})
            file.draft.set(("aliases", "product", product or ""), same)
            return None
        amount, own_unit = answer
        converted = amount * ((units.factor(own_unit, unit) or 1) if own_unit and unit else 1)
        written = f"{amount:.10g} {own_unit or ''}".strip()
        is_usual = USUAL_MINIMUM[0] * typical <= converted <= USUAL_MINIMUM[1] * typical
        doubt = f"A typical board here has {figure(typical, unit)}. Is {written} really right?"
        if is_usual or dialogue.confirm(doubt, default=False):
            return {"minimum": written if own_unit else amount}


def parse_minimum(
    text: str, unit: str | None, may_be_same: bool = False
) -> tuple[float, str | None] | Literal["later", "none", "same"]:
    """Read a minimum as people type it, with or without its unit.

    >>> parse_minimum("2,400", "psi"), parse_minimum("16,5 N/mm2", "psi")
    ((2400.0, 'psi'), (16.5, 'N/mm2'))
    """
    word = text.casefold().strip('"')
    if word in ("", "later"):
        return "later"
    if word in ("none", "no"):
        return "none"
    if word == "same" and may_be_same:
        return "same"
    return parse_amount(text, unit)


def parse_amount(text: str, unit: str | None) -> tuple[float, str | None]:
    """Read a positive number, and its unit if that is typed too. `unit` is the default."""
    typed = re.fullmatch(
        r"(?:(?P<grouped>[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d+)?)|(?P<plain>\d*[.,]?\d+))"
        r"\s*(?P<unit>[^\W\d].*)?",
        text,
        re.ASCII,
    )
    if not typed:
        raise UnusableAnswer("Type a number, such as 24 or 2400.")
    digits = re.sub("[, ]", "", typed["grouped"] or "") or typed["plain"].replace(",", ".")
    if not 0 < float(digits) < math.inf:
        raise UnusableAnswer("Type a number above zero.")
    if typed["unit"] and (unit is None or units.factor(typed["unit"], unit) is None):
        raise UnusableAnswer(f"Type the number alone{f', in {unit}' if unit else ''}.")
    return float(digits), typed["unit"] or unit


def _ask_how_to_judge(
    dialogue: Dialogue, file: TrialFile, samples: Sequence[SampleRows]
) -> dict[str, Any]:
    """Ask how samples should be judged, and return `planned` and `window` for the new standards.

    If the settings already have standards, the two options are copied from those without asking.
    """
    if existing := file.settings.standards:
        is_auto = any(standard.planned == "auto" for standard in existing)
        window = max(standard.window or 0 for standard in existing)
        return {"planned": "auto" if is_auto else None, "window": window or None}

    options: dict[str, Any] = {}
    dialogue.say()
    has_several_days = any(
        sample.table.date is not None and len({*sample.table.date} - {None}) > 1
        for sample in samples
    )
    is_this_year = any(sample.year == clock.today().year for sample in samples)
    if dialogue.confirm(
        "Do you add boards during the year, such as every week or month?",
        default=has_several_days or is_this_year,
    ):
        options["planned"] = "auto"

    largest_year: Counter[tuple[str | None, str | None]] = Counter()
    for sample in samples:
        place = sample.product, sample.mill
        largest_year[place] = max(largest_year[place], len(sample.values))
    fewest = min(largest_year.values())
    if fewest < SMALL_YEAR and file.settings.kind_of(samples[0].property) != "stiffness":
        dialogue.say(
            f"A year of {fewest:,} boards is often too small to pass by itself. Earlier years can "
            "help it. A general fall still shows, but a few unusually weak boards are noticed less "
            "surely."
        )
        question = f"Judge a small year together with up to {WINDOW_YEARS - 1} years before it?"
        if dialogue.confirm(question, default=True):
            options["window"] = WINDOW_YEARS
    return options
