"""The names of products and places, and which of them still report."""

from typing import Self

from pydantic import (
    model_validator,
)

from drm.settings.section import Section


class Aliases(Section):
    """Other spellings of names: the spelling in the file, and the name that it stands for."""

    product: dict[str, str] = {}
    region: dict[str, str] = {}
    mill: dict[str, str] = {}


class Closed(Section):
    """A place, or a product, from which no more samples are expected."""

    product: str | None = None
    region: str | None = None
    mill: str | None = None

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not (self.product or self.region or self.mill):
            raise ValueError("give a mill, a region or a product")
        return self
