"""Work out which field or property a column's heading names, and the unit that it states."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from drm.domain.specimens import MEASURES
from drm.domain.units import factor, is_stress
from drm.settings import FIELDS, Layout, Settings
from drm.settings.files import FLAGS, FlagCodes, Formula, Join, headings_in

from ..cells.names import heading_key, words_in
from ..cells.numbers import is_missing, is_value
from ..decisions import Source
from ..grid import Column
from .summary_words import is_sure_word, summary_word
from .vocabulary import EXTRAS, FALLBACK, PROPERTY, QUALIFIER, TRANSLATED, USUAL, VALUE, resembles

_BRACKET = re.compile(r"[(\[{（［]([^()\[\]{}（）［］]*)[)\]}）］]")
_OTHER_UNIT = re.compile(
    r"\w{1,4}\s*/\s*\w{1,5}|[%$€£]|[km]?n|lb[fs]?|[km]?gf?|[mc]?m|in|ft|s|hz|usd|eur", re.IGNORECASE
)

_MEASURE_UNIT = re.compile(
    r"\s*[(\[](?:in )?([^()\[\]]+)[)\]]\s*"
    r"|(?:[\s,_/]+(?:in )?([mc]?m|in|inch|inches|ft|pct)|\s*(%))$",
    re.IGNORECASE,
)
_WORD_END = r"(?:[\W_]+|(?<=\D)(?=\d)|(?<=\d)(?=\D))"


class Rank(IntEnum):
    """How good a match a heading is for its role, with 0 as the best.

    If several columns could have the same role, the column with the lowest rank is read.
    """

    SETTINGS = 0
    USUAL = 1
    TRANSLATED = 2
    DECLARED_DATE = 3  # gives the year only where no column of years does
    FALLBACK = 4


class Meaning(NamedTuple):
    """What a heading says about its column: the role, and perhaps a unit."""

    role: str  # a field, a property, PROPERTY, VALUE or UNIT; or one of EXTRAS
    rank: Rank
    unit: str | None = None
    parts: tuple[tuple[str, str], ...] = ()  # in a wide table: each field, or "*", and its text


def _letters(text: str) -> str:
    return re.sub(r"\d+", "", heading_key(text))


def _verbatim(heading: str) -> str:
    return "".join(unicodedata.normalize("NFKC", heading).casefold().split())


def is_unit(text: str) -> bool:
    return len(text) < 40 and (is_stress(text) or bool(_OTHER_UNIT.fullmatch(text)))


def bare_unit(text: str) -> str:
    return text[1:-1].strip() if _BRACKET.fullmatch(text) else text


def first_units(column: Column) -> list[str]:
    return [bare_unit(text) for text in column.texts[:1000] if not is_missing(text)]


def _load_of(formula: Formula) -> str:
    return next((name for name in formula.times if resembles(name, "load")), formula.times[0])


def _split_measure(heading: str) -> tuple[str, str | None]:
    """Split the heading of a moisture or a length into its name and its unit, if it has one."""
    match = _MEASURE_UNIT.search(heading)
    if not match:
        return heading, None
    return heading.replace(match[0], ""), match[match.lastindex or 0]


class Headings:
    """Recognises headings by the built-in vocabulary, the settings and one file's layout."""

    def __init__(self, settings: Settings, layout: Layout) -> None:
        self.settings, self.layout = settings, layout
        self.properties = settings.property_names()
        entries = settings.columns | layout.columns
        self.joins = {key: entry.join for key, entry in entries.items() if isinstance(entry, Join)}
        self.codes = {key: entry for key, entry in entries.items() if isinstance(entry, FlagCodes)}
        self._formulas = {key: e for key, e in entries.items() if isinstance(e, Formula)}
        plain = [entry for key, entry in layout.columns.items() if key not in self._formulas]
        claimed = {_verbatim(text) for entry in plain for text in headings_in(entry)}
        named = [
            (key, text)
            for key, entry in entries.items()
            if key not in self.joins and key not in self._formulas
            for text in headings_in(entry)
            if key in layout.columns or _verbatim(text) not in claimed
        ]
        roles = {role.casefold(): role for role in (*FIELDS, *self.properties)}
        self._set = [
            (roles[key.casefold()], text) for key, text in named if key.casefold() in roles
        ]

        self._keys: dict[str, Meaning] = {}
        ranked = (Rank.FALLBACK, FALLBACK), (Rank.TRANSLATED, TRANSLATED), (Rank.USUAL, USUAL)
        for rank, usual in ranked:
            for role, names in usual.items():
                self._keys |= {heading_key(n): Meaning(roles.get(role, role), rank) for n in names}
        self._keys |= {heading_key(name): Meaning(name, Rank.USUAL) for name in self.properties}
        dates = (text for key, text in named if key == "date")
        self._keys |= {heading_key(text): Meaning("year", Rank.DECLARED_DATE) for text in dates}
        self._keys |= {heading_key(text): Meaning(role, Rank.SETTINGS) for role, text in self._set}
        for name, formula in self._formulas.items():
            key = heading_key(_load_of(formula))
            if key not in self._keys or self._keys[key].role not in self.properties:
                self._keys[key] = Meaning(name, Rank.SETTINGS)
        self._keys.pop("", None)
        # A layout's mor = "Peak (psi)" also names a heading "Peak", and gives it that unit.
        self._unstated = {
            heading_key(name): Meaning(role, Rank.SETTINGS, unit)
            for role, text in self._set
            for name, unit in [self._split(text)]
            if unit and role in layout.columns
        }

        self._extras = {
            heading_key(name): Meaning(role, Rank.USUAL)
            for role, names in EXTRAS.items()
            for name in names
        }
        for key, text in named:
            if key in ("date", *MEASURES, *FLAGS):
                name, unit = _split_measure(text)
                self._extras[heading_key(name)] = Meaning(key, Rank.SETTINGS, unit)

        self._skipped = {*map(_verbatim, (*settings.files.skip_columns, *layout.skip_columns))}
        valued = [k for k, m in (self._keys | self._unstated).items() if self.has_values(m.role)]
        self._stems = tuple({*map(_letters, valued)})
        self._wide = _wide_form(layout.wide, valued) if layout.wide else None
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    @property
    def wide_without_property(self) -> bool:
        """Whether the layout's `wide` pattern has no property in it, as in "{year}" or "{mill}".

        Each column of values is then headed by just a year or a name, such as "2024".
        """
        return self.layout.wide is not None and "{property}" not in self.layout.wide

    def under(self, **layout: object) -> "Headings":
        """Return a copy that recognises headings as if the layout also had these keys."""
        return Headings(self.settings, self.layout.model_copy(update=layout))

    def has_values(self, role: str) -> bool:
        return role == VALUE or role in self.properties

    def is_skipped(self, heading: str) -> bool:
        return _verbatim(heading) in self._skipped

    def may_head_values(self, shape: str) -> bool:
        """Return False if a cell certainly is not a property's heading, as a quick first test.

        `shape` is the cell's text with every digit written as 9.
        """
        if len(shape) >= 200:
            return False
        return self._has_stem(shape) if self._wide else _letters(shape).startswith(self._stems)

    def occur_in(self, line: str) -> bool:
        """A quick filter: False if this line of text cannot be a header."""
        return bool(self.layout.headings) or self._has_stem(line)

    def _has_stem(self, text: str) -> bool:
        letters = _letters(text)
        return any(stem in letters for stem in self._stems)

    def score(self, cells: Iterable[str]) -> int:
        """Score how much a row looks like a header, as the number of roles that its cells name.

        The score is 0 if no cell names a property. If the layout supplies the headings, the file
        has no header row. A row then scores 1 if it has a number, and one field per heading.
        """
        if self.layout.headings:
            row = [cell.strip() for cell in cells]
            return len(row) == len(self.layout.headings) and any(map(is_value, row))
        roles = {meaning.role for cell in cells if (meaning := self.meaning(cell.strip()))}
        is_header = {PROPERTY, VALUE} <= roles or not roles.isdisjoint(self.properties)
        return len(roles) if is_header else 0

    def extra(self, heading: str) -> Meaning | None:
        """Return the meaning of a heading that names an optional column, or None if it does not.

        The optional columns are the date, measures such as moisture, and flags such as "Censored".
        """
        if len(heading) >= 200 or self.is_skipped(heading):
            return None
        name, unit = _split_measure(heading)
        meaning = self._extras.get(heading_key(name)) if heading_key(name) else None
        return meaning and meaning._replace(unit=unit or meaning.unit)

    def wide(self, heading: str) -> Meaning | None:
        """Parse a heading such as "MOR 2024" into its property and fields, such as the year.

        The layout's `wide` setting gives the pattern. Returns None if the heading does not match
        it.
        """
        if not self._wide or not 0 < len(heading) < 200 or self.is_skipped(heading):
            return None
        name, unit = self._split(heading)
        match = self._wide.fullmatch(unicodedata.normalize("NFKD", name).strip())
        if not match or re.search(r"\bunits?$", name, re.IGNORECASE):
            return None
        parts = {key: text for key, text in match.groupdict().items() if text}
        key = heading_key(parts.pop("property", "mor"))
        meaning = self._unstated.get(key) or self._keys.get(key)
        if not meaning or meaning.role not in self.properties:
            return None
        free = [text for key, text in parts.items() if key not in FIELDS and len(text) > 1]
        if any(map(is_sure_word, parts.values())) or any(map(summary_word, free)):
            return None  # "MOR mean"
        named = tuple((k if k in FIELDS else "*", text) for k, text in parts.items())
        return Meaning(meaning.role, Rank.USUAL, unit or meaning.unit, named)

    def also_gives(self, heading: str) -> list[str]:
        """Return all the fields and computed properties for which the settings use this column.

        One column can serve several roles, for example as both the mill and the region.
        """
        fields = [r for r, t in self._set if r in FIELDS and _verbatim(t) == _verbatim(heading)]
        return fields + [name for name in self._formulas if self.formula(name, heading)]

    def formula(self, name: str, heading: str) -> Formula | None:
        """Return the formula that computes the property `name` from the column with this heading.

        A formula computes a property from a test load and the board's dimensions. The result is
        None unless `heading` is that of the column of loads. Until the values are computed, the
        reader treats the column of loads as the property's column.
        """
        formula, meaning = self._formulas.get(name), self.meaning(heading)
        if formula is None or meaning is None:
            return None
        load = _load_of(formula)
        # "Fmax 2" and "Fmax 2024" must never be taken for strengths themselves, either.
        words = words_in(heading)
        runs = ("".join(words[a:b]) for b in range(len(words) + 1) for a in range(b))
        has_load = meaning.role == name and (
            meaning.rank == Rank.SETTINGS or _letters(load) in runs
        )
        return formula if has_load or self.columns_called(load, [heading]) else None

    def columns_called(self, name: str, cells: list[str]) -> list[int]:
        """Return the indices of the headings in `cells` that match a column name used in a formula.

        Exact matches are tried first, then matches that ignore case and punctuation, and then
        matches that also ignore units.
        """
        forms: tuple[Callable[[str], str], ...] = (
            str.strip,
            heading_key,
            lambda text: heading_key(_BRACKET.sub("", self.without_unit(text))),
        )
        for form, wanted in zip(forms, (name, heading_key(name), heading_key(name)), strict=True):
            if matching := [
                index for index, cell in enumerate(cells) if cell and form(cell) == wanted
            ]:
                return matching
        return []

    def holds_units(self, column: Column) -> bool:
        """Whether a column headed "Unit" holds units of measure, such as MPa.

        The heading alone does not tell, because mills also call a pack of boards a unit.
        """
        texts = first_units(column)
        return any(map(is_stress, texts)) or (bool(texts) and all(map(self.is_unit, texts)))

    def _meaning(self, heading: str) -> Meaning | None:
        """Return the field or property that a heading names, and its unit, or None if unknown.

        Callers use `meaning`, which caches this method's results.
        """
        if not heading or len(heading) >= 200 or self.is_skipped(heading):
            return None
        if not self.wide_without_property and (wide := self.wide(heading)) and wide.parts:
            return wide
        name, unit = self._split(heading)
        if unit is None and heading_key(name) in self._unstated:
            return self._unstated[heading_key(name)]
        exact = [role for role, text in self._set if _verbatim(text) == _verbatim(heading)]
        if exact:
            return Meaning(exact[0], Rank.SETTINGS, unit)
        if known := self._keys.get(heading_key(name)) or self._keys.get(heading_key(heading)):
            return known._replace(unit=unit)
        # "MOR 2" and "MOR.1" are further columns of the same values.
        known = self._keys.get(re.sub(r"(?<=\D)[1-9]$", "", heading_key(name)))
        if known and known.role in self.properties:
            return Meaning(known.role, Rank.USUAL, unit)
        # In "Modulus of rupture (MOR)", the brackets only repeat the name. Any other text in
        # brackets, such as the x of "MOR (x)", has to be taken as a unit.
        known = self._keys.get(heading_key(_BRACKET.sub("", name)))
        if known is None:
            return None
        notes = [note.strip() for note in _BRACKET.findall(name) if note.strip(" -")]
        notes = [n for n in notes if self._keys.get(heading_key(n), ("",))[0] != known.role]
        if notes and self.has_values(known.role):
            if any(map(summary_word, notes)):
                return None  # "MOR (Mean)"
            notes = [note for note in notes if not QUALIFIER.fullmatch(note)]
            return Meaning(
                known.role, Rank.FALLBACK, " ".join([*notes, unit or ""]).strip() or None
            )
        return known._replace(unit=unit)

    def is_unit(self, text: str) -> bool:
        """Whether a text is a known unit, or the unit of a property in the settings."""
        named = (section.unit for section in self.settings.properties.values() if section.unit)
        return is_unit(text) or any(factor(text, unit) for unit in named)

    def unit_in(self, heading: str) -> str | None:
        return self._split(heading)[1]

    def unit_source(self, heading: str) -> Source:
        """Whether the settings supply a column's unit, or the file states it."""
        meaning = self.meaning(heading)
        is_declared = meaning and meaning.rank == Rank.SETTINGS and meaning.unit
        return "declared" if is_declared and not self.unit_in(heading) else "stated"

    def without_unit(self, heading: str) -> str:
        return self._split(heading)[0].strip()

    def _split(self, heading: str) -> tuple[str, str | None]:
        """Split a heading into its name and its unit, which is None if it states none."""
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


def _wide_form(wide: str, property_keys: list[str]) -> re.Pattern[str]:
    """Compile a layout's `wide`, such as "{mill} {property}", to a regular expression."""
    spelt = (r"[\W_]*".join(map(re.escape, key)) for key in property_keys)
    forms = {"property": "|".join(spelt), "year": r"(?:19|2[01])\d\d"}
    pattern = ""
    for index, piece in enumerate(re.split(r"(\{\w+\}|\*+|\s+)", wide.strip())):
        if piece.startswith("{"):
            pattern += f"(?P<{piece[1:-1]}>{forms.get(piece[1:-1], '.+?')})"
        elif piece.startswith("*"):
            pattern += f"(?P<any{index}>.*?)"
        else:
            pattern += _WORD_END if piece.isspace() else re.escape(piece)
    return re.compile(rf"{pattern}\W*", re.IGNORECASE | re.DOTALL)
