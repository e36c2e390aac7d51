"""The `[[standards]]` of drm.toml: the minimums that samples are checked against."""

import builtins
from contextlib import suppress
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from drm.domain import keys, units
from drm.settings.section import Probability, Scope, Section, Year, added_later


class Standard(Section):
    """A minimum for a quantile, or for the mean, of a property."""

    property: str
    product: str | None = None
    statistic: Literal["quantile", "mean"] = "quantile"
    quantile: Probability = 0.05
    minimum: float = Field(strict=True)
    unit: str | None = added_later()  # of the minimum; by default the property's
    confidence: float = Field(default=0.95, ge=0.5, lt=1, strict=True)
    from_year: Year | None = None
    to_year: Year | None = None
    scopes: Annotated[tuple[Scope, ...], Field(min_length=1)] | None = added_later()
    # The boards in a complete year, or "auto" for each place's usual number.
    planned: int | Literal["auto"] | None = added_later()
    window: Annotated[int, Field(ge=1, le=100, strict=True)] | None = added_later()  # in years

    @field_validator("planned", mode="before")
    @classmethod
    def _check_planned(cls, given: Any) -> Any:
        is_count = type(given) is int and 0 < given < 2**31  # the largest that a database holds
        if not (is_count or given in ("auto", None)):
            raise ValueError('give the number of boards tested in a year, as in 360, or "auto"')
        return given

    @model_validator(mode="before")
    @classmethod
    def _split_minimum_and_unit(cls, given: Any) -> Any:
        """Turn `minimum = "16 MPa"` into a number and a `unit`."""
        if not (isinstance(given, dict) and isinstance(text := given.get("minimum"), str)):
            return given
        if "unit" not in given:
            with suppress(ValueError):
                amount, unit = units.quantity(text)
                return given | {"minimum": amount, "unit": unit}
        raise ValueError(
            'give `minimum` with no comma and one unit, as in "16.5 MPa" or "2400 psi"'
        )

    @model_validator(mode="after")
    def _check_consistency(self) -> Self:
        if self.from_year and self.to_year and self.from_year > self.to_year:
            raise ValueError("from_year is after to_year")
        if self.statistic == "mean" and "quantile" in self.model_fields_set:
            raise ValueError('a standard with statistic = "mean" takes no quantile')
        return self

    @builtins.property
    def level(self) -> keys.Level:
        return "mean" if self.statistic == "mean" else self.quantile

    def applies_to(self, scope: str) -> bool:
        return self.scopes is None or scope in self.scopes

    def covers(self, year: int) -> bool:
        return (self.from_year or year) <= year <= (self.to_year or year)

    def in_unit(self, unit: str | None) -> Self | None:
        """Return the standard with its minimum converted to a unit, or None if it cannot be."""
        if not (unit and self.unit):
            return self
        if (factor := units.factor(self.unit, unit)) is None:
            return None
        return self.model_copy(update={"minimum": float(f"{self.minimum * factor:.12g}")})
