"""The names of products and places, and which of them still report."""

from typing import Self

from pydantic import (
    Field,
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


class Unchecked(Section):
    """A product, a property or a place that has no standard, on purpose."""

    product: str | None = None
    property: str | None = None
    region: str | None = None
    mill: str | None = None

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not (self.product or self.property or self.region or self.mill):
            raise ValueError("give a product, a property, a region or a mill")
        return self


class Move(Section):
    """A mill that has changed its region. Its series is kept whole, under the new one."""

    mill: str = Field(min_length=1)
    from_region: str | None = None
    to_region: str = Field(min_length=1)
