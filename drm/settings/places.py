"""Settings about products and places: other spellings, closures, moves and exemptions."""

from typing import Self

from pydantic import Field, model_validator

from drm.settings.section import Section


class Aliases(Section):
    """Maps the spellings that files use to the names under which results are shown."""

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
    """A product, property or place that has no standard on purpose.

    No finding is then raised to say that its boards were not checked.
    """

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
    """A mill that has changed its region. All its years are then listed under the new region."""

    mill: str = Field(min_length=1)
    from_region: str | None = None
    to_region: str = Field(min_length=1)
