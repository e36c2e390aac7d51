"""The settings that say how to read files: [files], [columns] and [[layouts]]."""

import math
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, WrapValidator, field_validator, model_validator

from drm.domain.doubts import DOUBTS, DOUBTS_NEVER_ROUTINE
from drm.domain.specimens import MEASURES
from drm.domain.units import quantity
from drm.settings.section import Section, added_later

FIELDS = ("product", "year", "region", "mill", "lot", "specimen")
FLAGS = ("censored", "broken")  # whether it survived its proof load, and the opposite
# The keys of [columns] that name no property.
NON_PROPERTY_COLUMNS = (*FIELDS, "date", *MEASURES, *FLAGS)
USUAL_PROPERTIES = ("mor", "moe")


def _or_say(message: str) -> WrapValidator:
    """Return a pydantic validator that gives `message` as the only error for an invalid value.

    For a setting that can take several forms, pydantic would otherwise give an error for each form.
    """

    def validate(value: Any, handler: Any) -> Any:
        try:
            return handler(value)
        except ValueError:
            raise ValueError(message) from None

    return WrapValidator(validate)


class Join(Section):
    """Columns whose texts are joined into one field, such as grade and size into product."""

    join: Annotated[tuple[str, ...], Field(min_length=2)]


_Cell = str | bool | int | float
_Cells = Annotated[_Cell | tuple[_Cell, ...], _or_say("give a cell's text, or a list of them")]


class FlagCodes(Section):
    """A column of codes that say whether each specimen broke, or whether it survived.

    `yes` lists the codes that mean true, and `no` those that mean false. If `no` is not given,
    every other code means false.
    """

    column: str
    yes: _Cells
    no: _Cells | None = None


class Formula(Section):
    """A value that is computed from several columns of a file.

    The value is `factor`, multiplied by each column in `times` and divided by each column in
    `over`.
    """

    factor: Annotated[float, Field(strict=True)] = 1.0
    times: Annotated[tuple[str, ...], Field(min_length=1)]
    over: tuple[str, ...] = ()
    unit: str | None = None

    @property
    def parts(self) -> tuple[str, ...]:
        return (*self.times, *self.over)


_FORMULA = '{ factor = 1500, times = ["Fmax"], over = ["b", "h", "h"] }'
Heading = Annotated[
    str | Annotated[tuple[str, ...], Field(min_length=1)] | Join | FlagCodes | Formula,
    _or_say(
        'give a heading, a list of headings, { join = ["Grade", "Size"] }, '
        f'{{ column = "Status", yes = ["F"] }} or {_FORMULA}'
    ),
]


def headings_in(entry: Heading) -> tuple[str, ...]:
    """The headings that one entry of [columns] names."""
    match entry:
        case str():
            return (entry,)
        case Join():
            return entry.join
        case FlagCodes():
            return (entry.column,)
        case Formula():
            return entry.parts
    return entry


def _forms_fit_keys(columns: dict[str, Heading]) -> dict[str, Heading]:
    """Raise ValueError if a key of [columns] cannot take the kind of entry that it is given.

    For example, `product` can be joined from several columns, but cannot be computed by a formula.
    """
    for key, entry in columns.items():
        if isinstance(entry, Join) and (key not in FIELDS or key == "year"):
            raise ValueError(f"{key} cannot be joined; product, region, mill, lot and specimen can")
        if isinstance(entry, FlagCodes) and key not in FLAGS:
            raise ValueError(f"{key} cannot have codes; censored and broken can")
        if isinstance(entry, Formula) and key in NON_PROPERTY_COLUMNS:
            raise ValueError(f"{key} cannot be computed; a property such as mor can")
    return columns


Columns = Annotated[dict[str, Heading], AfterValidator(_forms_fit_keys)]
_Rows = Annotated[
    tuple[Annotated[int, Field(ge=1, strict=True)] | Annotated[str, Field(min_length=1)], ...],
    _or_say('give row numbers or the text of a cell, as in [32, "Mean:"]'),
]
_Proof = Annotated[
    str | Annotated[float, Field(strict=True)] | Formula,
    _or_say(f'give a stress, such as "28 MPa", or a formula, such as {_FORMULA}'),
]


def _known_doubts(names: tuple[str, ...]) -> tuple[str, ...]:
    for name in names:
        if reason := DOUBTS_NEVER_ROUTINE.get(name):
            raise ValueError(f'the doubt "{name}" cannot be accepted: {reason}')
        if name not in DOUBTS:
            raise ValueError(f'"{name}" is unknown. The doubts are: {", ".join(DOUBTS)}')
    return names


_Doubts = Annotated[tuple[str, ...], AfterValidator(_known_doubts)]


def _known_encoding(encoding: str) -> str:
    with suppress(LookupError, ValueError):
        if b"year,mor".decode(encoding) == "year,mor":
            return encoding
    raise ValueError('name a code page, such as "cp1250"; UTF-8 and UTF-16 are recognised')


_Encoding = Annotated[str, AfterValidator(_known_encoding)]
_Constants = dict[
    Literal["product", "region", "mill", "year"],
    Annotated[str, Field(min_length=1)] | Annotated[int, Field(strict=True)],
]
_WHOLE_LISTS = ("header_rows", "headings")  # which a later layout replaces


def amended(keys: Mapping[str, Any], later: Mapping[str, Any]) -> dict[str, Any]:
    """Return the settings `keys` of one layout, updated with those of a `later` layout.

    Tables are merged and lists are joined, except the lists `header_rows` and `headings`. Any other
    value in `later` replaces the earlier one, unless it is None.
    """
    merged = dict(keys)
    for key, value in later.items():
        if key == "aliases" and value:
            merged[key] = amended(merged.get(key) or {}, value)
        elif isinstance(value, dict):
            merged[key] = (merged.get(key) or {}) | value
        elif isinstance(value, list | tuple) and key not in _WHOLE_LISTS:
            merged[key] = (*dict.fromkeys([*(merged.get(key) or ()), *value]),)
        elif value is not None:
            merged[key] = value
    return merged


def with_slashes(path: str) -> str:
    """Normalise a path or a pattern for comparison: forward slashes, and one Unicode form."""
    return unicodedata.normalize("NFC", path).replace("\\", "/")


class Layout(Section):
    """How to read the files whose path ends in `match`. docs/files.md explains each key."""

    match: Annotated[str, Field(min_length=1)]
    amend: bool | None = added_later()
    sheet: Literal["mill", "region", "product", "year", "lot"] | None = None
    title: Literal["mill", "region", "product", "year", "lot", "nothing"] | None = added_later()
    constants: _Constants | None = added_later()
    header_rows: tuple[Annotated[int, Field(ge=1, strict=True)], ...] = ()
    headings: tuple[str, ...] = ()
    fill_down: tuple[str, ...] | None = None
    where: dict[str, _Cells] = {}
    wide: str | None = None
    columns: Columns = {}
    skip_columns: tuple[str, ...] = ()
    skip_rows: _Rows | None = added_later()
    keep_rows: _Rows | None = added_later()
    proof: dict[str, _Proof] = {}
    aliases: dict[Literal["product", "region", "mill"], dict[str, str]] | None = added_later()
    encoding: _Encoding | None = added_later()
    decimal: Literal[".", ","] | None = added_later()
    date_order: Literal["dmy", "mdy"] | None = added_later()
    missing: tuple[str, ...] | None = added_later()
    skip_sheets: tuple[str, ...] | None = added_later()
    unit_check: bool | None = added_later()
    accept: _Doubts | None = added_later()
    append: bool | None = added_later()

    @field_validator("wide")
    @classmethod
    def _known_placeholders(cls, wide: str | None) -> str | None:
        if wide is not None:
            names = re.findall(r"\{(property|product|year|region|mill|lot)\}", wide)
            braces = wide.count("{"), wide.count("}")
            if not ("*" in wide or names) or braces != (len({*names}),) * 2:
                raise ValueError(
                    "use *, {property}, {product}, {year}, {region}, {mill} or {lot}, each at "
                    'most once, as in "{property} {year}"'
                )
        return wide

    @model_validator(mode="after")
    def _usable_proof(self) -> Self:
        for name in self.proof:
            self.proof_level(name)
        if self.proof and self.wide:
            raise ValueError("proof cannot go with wide, where an empty cell may be no specimen")
        return self

    def proof_level(self, name: str) -> tuple[float, str | None] | None:
        """Return the fixed proof stress that the layout gives for a property, and its unit.

        Returns None if it gives none, or gives a formula that is computed for each specimen.
        """
        stated = self.proof.get(name)
        if stated is None or isinstance(stated, Formula):
            return None
        with suppress(ValueError):
            level, unit = quantity(stated) if isinstance(stated, str) else (stated, None)
            if 0 < level < math.inf:
                return level, unit
        raise ValueError(f'proof.{name} should be a stress above zero, such as "28 MPa"')

    def matches(self, path: str) -> bool:
        """Return whether the pattern `match` fits the end of a path, ignoring case.

        A * matches any text within one file or folder name.
        """
        match, path = with_slashes(self.match), with_slashes(path)
        pattern = "[^/]*".join(map(re.escape, re.split(r"\*+", match)))
        return bool(re.search(rf"(?:^|/){pattern}\Z", path, re.IGNORECASE))


class Files(Section):
    """The section [files]: defaults for reading files, such as their encoding and decimal mark."""

    pattern: str | None = None
    encoding: _Encoding | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = added_later()
    missing: tuple[str, ...] = ()
    skip_sheets: tuple[str, ...] = ()
    skip_columns: tuple[str, ...] = ()
    unit_check: bool = True
    settle_seconds: float = Field(default=2.0, ge=0, le=3600)
    accept: _Doubts | None = added_later()
    append: bool | None = added_later()

    @field_validator("pattern")
    @classmethod
    def _known_placeholders(cls, pattern: str | None) -> str | None:
        if pattern is not None:
            rest = re.sub(r"\{(?:product|year|region|mill|lot)\}", "", pattern)
            if rest == pattern or "{" in rest or "}" in rest:
                raise ValueError(
                    "use {product}, {year}, {region}, {mill} or {lot}, as in {mill}_{year}.csv"
                )
        return pattern
