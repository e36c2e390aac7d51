"""How files are read: their columns, and what they leave open."""

import re
from typing import Literal

from pydantic import (
    Field,
    field_validator,
)

from drm.settings.section import Section

FIELDS = ("product", "year", "region", "mill", "lot", "specimen")
USUAL_PROPERTIES = ("mor", "moe")


class Files(Section):
    """How files are read, where they leave it open."""

    pattern: str | None = None
    encoding: str | None = None
    decimal: Literal[".", ","] | None = None
    missing: tuple[str, ...] = ()
    skip_sheets: tuple[str, ...] = ()
    skip_columns: tuple[str, ...] = ()
    unit_check: bool = True
    settle_seconds: float = Field(default=2.0, ge=0, le=3600)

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

    @field_validator("encoding")
    @classmethod
    def _known_encoding(cls, encoding: str | None) -> str | None:
        try:
            if encoding is not None and b"year,mor".decode(encoding) != "year,mor":
                raise ValueError
        except (LookupError, ValueError):
            raise ValueError(
                'name a code page, such as "cp1250"; UTF-8 and UTF-16 are recognised'
            ) from None
        return encoding
