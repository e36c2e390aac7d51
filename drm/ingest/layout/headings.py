"""What a heading stands for, and the unit that it states."""

import re
import unicodedata
from collections.abc import Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from drm.domain.units import factor, is_stress
from drm.settings import FIELDS, Settings

from ..cells.names import heading_key

# The roles of a long table's columns, and of units. No property can have such a name.
PROPERTY, VALUE, UNIT = "?", "=", "/"

_ID = ("", "id", "no", "nr", "number", "name", "code")
_USUAL = {
    "product": [f"product {suffix}" for suffix in _ID],
    "year": ["year", "yr", "test year", "year tested", "year of test", "sample year"],
    "region": [f"region {suffix}" for suffix in _ID],
    "mill": [f"{word} {suffix}" for word in ("mill", "sawmill") for suffix in _ID],
    "lot": [f"lot {suffix}" for suffix in _ID],
    "specimen": [f"specimen {suffix}" for suffix in _ID],
    "mor": ["modulus of rupture", "bending strength", "flexural strength"],
    "moe": ["modulus of elasticity", "elastic modulus", "young's modulus", "e modulus"],
    PROPERTY: ["property", "property name", "variable", "parameter", "measure"],
    VALUE: ["value", "result", "measured value"],
    UNIT: ["unit", "units", "uom"],
}
_FALLBACK = {
    "year": ["date", "test date", "date tested", "date of test", "testing date", "tested on"],
    "lot": [f"{word} {suffix}" for word in ("batch", "bundle", "tree") for suffix in _ID],
    "specimen": [f"{word} {suffix}" for word in ("board", "piece") for suffix in _ID[1:5]],
    PROPERTY: ["measurement", "test"],
    VALUE: ["measurement value", "reading"],
}
_TRANSLATED = {
    "product": ["produit", "produkt", "producto"],
    "year": ["année", "jahr", "prüfjahr", "vuosi"],
    "mill": ["scierie", "usine", "sägewerk", "werk", "sågverk", "aserradero"],
    "mor": ["biegefestigkeit", "résistance en flexion", "module de rupture"],
    "moe": ["elastizitätsmodul", "e modul", "module d'élasticité"],
    UNIT: ["unité", "einheit", "enhet", "unidad"],
}
_BRACKET = re.compile(r"[(\[{（［]([^()\[\]{}（）［］]*)[)\]}）］]")
_OTHER_UNIT = re.compile(
    r"\w{1,4}\s*/\s*\w{1,5}|[%$€£]|[km]?n|lb[fs]?|[km]?gf?|[mc]?m|in|ft|s|hz|usd|eur", re.IGNORECASE
)


class Rank(IntEnum):
    """Of the columns that could give a field, those of the first rank do."""

    SETTINGS = 0
    USUAL = 1
    TRANSLATED = 2
    FALLBACK = 3


class Meaning(NamedTuple):
    role: str  # a field, a property, PROPERTY, VALUE or UNIT
    rank: Rank
    unit: str | None = None


def _letters(text: str) -> str:
    return re.sub(r"\d+", "", heading_key(text))


def _verbatim(heading: str) -> str:
    return "".join(unicodedata.normalize("NFKC", heading).casefold().split())


def is_unit(text: str) -> bool:
    return len(text) < 40 and (is_stress(text) or bool(_OTHER_UNIT.fullmatch(text)))


def bare_unit(text: str) -> str:
    return text[1:-1].strip() if _BRACKET.fullmatch(text) else text


class Headings:
    """The headings that mean something under some settings."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.properties = settings.property_names()
        roles = {role.casefold(): role for role in (*FIELDS, *self.properties)}
        roles |= {role: role for role in (PROPERTY, VALUE, UNIT)}
        self._keys: dict[str, Meaning] = {}
        ranked = (Rank.FALLBACK, _FALLBACK), (Rank.TRANSLATED, _TRANSLATED), (Rank.USUAL, _USUAL)
        for rank, usual in ranked:
            for role, names in usual.items():
                self._keys |= {heading_key(name): Meaning(roles[role], rank) for name in names}
        self._keys |= {heading_key(name): Meaning(name, Rank.USUAL) for name in self.properties}
        self._set = [(roles[role.casefold()], text) for role, text in settings.columns.items()]
        self._keys |= {heading_key(text): Meaning(role, Rank.SETTINGS) for role, text in self._set}
        self._keys.pop("", None)
        self._skipped = {_verbatim(heading) for heading in settings.files.skip_columns}
        self._stems = tuple(
            {_letters(key) for key, (role, *_) in self._keys.items() if self.has_values(role)}
        )
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def has_values(self, role: str) -> bool:
        return role == VALUE or role in self.properties

    def is_skipped(self, heading: str) -> bool:
        return _verbatim(heading) in self._skipped

    def may_head_values(self, shape: str) -> bool:
        """A quick test that every heading of a column of values passes."""
        return len(shape) < 200 and _letters(shape).startswith(self._stems)

    def occur_in(self, line: str) -> bool:
        """A quick test that every header passes."""
        letters = _letters(line)
        return any(stem in letters for stem in self._stems)

    def score(self, cells: Iterable[str]) -> int:
        """How many different things these cells name as a header: 0 unless values are one."""
        roles = {found.role for cell in cells if (found := self.meaning(cell.strip()))}
        is_header = {PROPERTY, VALUE} <= roles or not roles.isdisjoint(self.properties)
        return len(roles) if is_header else 0

    def also_gives(self, heading: str) -> list[str]:
        """The fields that [columns] gives this heading, which may be several."""
        return [r for r, text in self._set if r in FIELDS and _verbatim(text) == _verbatim(heading)]

    def _meaning(self, heading: str) -> Meaning | None:
        if not heading or len(heading) >= 200 or self.is_skipped(heading):
            return None
        name, unit = self._split(heading)
        exact = [role for role, text in self._set if _verbatim(text) == _verbatim(heading)]
        if exact:
            return Meaning(exact[0], Rank.SETTINGS, unit)
        if found := self._keys.get(heading_key(name)):
            return found._replace(unit=unit)
        if found := self._keys.get(heading_key(heading)):
            return found._replace(unit=unit)
        # "MOR 2" and "MOR.1" are further columns of the same values.
        found = self._keys.get(re.sub(r"(?<=\D)[1-9]$", "", heading_key(name)))
        if found and found.role in self.properties:
            return Meaning(found.role, Rank.USUAL, unit)
        # "Modulus of rupture (MOR)" says it twice. In "MOR (x)", x can only be taken for a unit.
        found = self._keys.get(heading_key(_BRACKET.sub("", name)))
        if found is None:
            return None
        notes = [note.strip() for note in _BRACKET.findall(name) if note.strip(" -")]
        notes = [n for n in notes if self._keys.get(heading_key(n), ("",))[0] != found.role]
        if notes and self.has_values(found.role):
            return Meaning(found.role, Rank.FALLBACK, " ".join(filter(None, (*notes, unit))))
        return found._replace(unit=unit)

    def is_unit(self, text: str) -> bool:
        """Whether this is a unit that is known, or that the settings name."""
        named = (about.unit for about in self.settings.properties.values() if about.unit)
        return is_unit(text) or any(factor(text, unit) for unit in named)

    def _split(self, heading: str) -> tuple[str, str | None]:
        """A heading without its unit, and the unit."""
        for bracket in _BRACKET.finditer(heading):
            rest = heading.replace(bracket[0], "", 1)
            for part in (bracket[1], *re.findall(r"[,;]\s*(.*)", bracket[1])):
                if self.is_unit(unit := part.strip().removeprefix("in ")):
                    return rest, unit
        for gap in re.finditer(r"[\s,_:/.-]+(?:in\s+)?|(?<=[a-zA-Z])(?=[MGk]Pa$)", heading):
            unit = heading[gap.end() :]
            if gap.start() and (is_stress(unit) or (len(unit) > 2 and self.is_unit(unit))):
                return heading[: gap.start()], unit
        return heading, None


def resembles(heading: str, role: str) -> bool:
    """Whether an ignored column may well hold this field or property."""
    words = {*re.findall(r"[^\W\d_]+", heading.casefold()), heading_key(heading)}
    kindred = {
        "product": {"grade", "species", "class"},
        "mill": {"plant", "site", "producer", "factory"},
        "region": {"province", "state", "district"},
        "lot": {"batch", "bundle", "tree", "package", "pack", "stem", "log"},
        "mor": {"strength", "rupture", "fm", "fb"},
        "moe": {"stiffness", "elasticity", "em", "e"},
    }
    return not words.isdisjoint({heading_key(role), *kindred.get(role.casefold(), ())})
