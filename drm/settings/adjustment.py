"""The `adjust` setting: formulas for a reference moisture and size. See docs/adjustment.md."""

import math
from contextlib import suppress
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from drm.domain import units
from drm.settings.section import Section, added_later

MARGIN = 5.0  # how far outside its range, in points of moisture, a formula is still used

# Only constants that real data or an opened source confirms. All are for stiffness.
PRESETS: dict[str, dict[str, Any]] = {
    "astm-d1990": {"reference": 15.0, "range": (10.0, 23.0), "intercept": 1.857, "slope": 0.0237},
}
# The constants of each of the three moisture formulas.
_FORMS = ({"intercept", "slope"}, {"b1", "b2"}, {"per_percent"})


def millimetres(length: str) -> float:
    """Convert a length such as "7.25 in" to millimetres; NaN if its unit is not a length."""
    amount, unit = units.quantity(length)
    return amount * units.MILLIMETRES.get(unit.casefold(), math.nan)


def _validate_length(text: Any) -> Any:
    with suppress(ValueError):
        if 0 < millimetres(str(text)) < math.inf:
            return text
    raise ValueError('give a length with its unit, such as "150 mm" or "7.25 in"')


def _validate_stress(text: Any) -> Any:
    with suppress(ValueError):
        amount, unit = units.quantity(str(text))
        if 0 <= amount < math.inf and units.is_stress(unit):
            return text
    raise ValueError('give a stress with its unit, such as "2415 psi"')


_Length = Annotated[str, BeforeValidator(_validate_length)]
_Stress = Annotated[str, BeforeValidator(_validate_stress)]
_Number = Annotated[float, Field(strict=True)]
_Positive = Annotated[float, Field(gt=0, strict=True)]
_Exponent = Annotated[float, Field(ge=-1, le=1, strict=True)]


class Moisture(Section):
    """The constants of a formula that adjusts values to a reference moisture content.

    There are three formulas, and the constants that are given select one: `intercept` and `slope`,
    or `b1` and `b2`, or `per_percent`.
    """

    reference: _Positive
    range: tuple[_Positive, _Positive]
    cap: _Positive | None = added_later()
    intercept: _Positive | None = added_later()
    slope: _Number | None = added_later()
    b1: _Stress | None = added_later()
    b2: _Positive | None = added_later()
    per_percent: _Number | None = added_later()
    source: str | None = added_later()

    @model_validator(mode="after")
    def _check_constants(self) -> Self:
        given = {name for form in _FORMS for name in form if getattr(self, name) is not None}
        if given not in _FORMS:
            raise ValueError("give intercept and slope, or b1 and b2, or per_percent")
        low, high = self.range
        if not low <= self.reference <= min(high, self.cap or high):
            raise ValueError("reference must lie within range, and not above cap")
        for moisture in (low - MARGIN, min(high + MARGIN, self.cap or high + MARGIN)):
            if not all(term > 0 for term in self.fraction(moisture)):
                raise ValueError(f"these constants give no positive value at {moisture:g}%")
        return self

    def fraction(self, moisture: Any) -> tuple[Any, Any]:
        """Return the moisture adjustment factor as a numerator and a denominator.

        The factor adjusts a value to the reference moisture content. `moisture` is the measured
        moisture content in percent, as a number or an array.
        """
        if self.intercept is not None and self.slope is not None:
            a, b = self.intercept, self.slope
            return a - b * self.reference, a - b * moisture
        if self.b2 is not None:
            return self.b2 - self.reference, self.b2 - moisture
        return 1 + (self.per_percent or 0) * (moisture - self.reference), 1.0


class Size(Section):
    """A power law that adjusts for width, span or both."""

    width: _Length | None = added_later()
    width_exponent: _Exponent | None = added_later()
    span: _Length | None = added_later()
    span_exponent: _Exponent | None = added_later()
    least_factor: Annotated[_Positive, Field(le=1)] | None = added_later()
    greatest_factor: Annotated[float, Field(ge=1, strict=True)] | None = added_later()
    source: str | None = added_later()

    @model_validator(mode="after")
    def _check_pairs(self) -> Self:
        pairs = (self.width, self.width_exponent), (self.span, self.span_exponent)
        if not self.terms() or any((size is None) != (power is None) for size, power in pairs):
            raise ValueError("give width with width_exponent, span with span_exponent, or both")
        return self

    def terms(self) -> dict[str, tuple[str, float]]:
        """Return the reference size and exponent of each adjusted dimension, "width" or "span".

        A dimension whose exponent is zero or not given is left out.
        """
        both = {"width": (self.width, self.width_exponent), "span": (self.span, self.span_exponent)}
        return {name: (size, power) for name, (size, power) in both.items() if size and power}


class Adjust(Section):
    """What a property's values are adjusted for: first moisture, then size."""

    moisture: Moisture | None = added_later()
    size: Size | None = added_later()

    @field_validator("moisture", mode="before")
    @classmethod
    def _expand_preset(cls, given: Any) -> Any:
        """Replace a preset's name by its constants, so that a run records the constants."""
        if not isinstance(given, str):
            return given
        if given not in PRESETS:
            names = ", ".join(f'"{name}"' for name in PRESETS)
            raise ValueError(f"give {names} or a table of constants")
        return PRESETS[given] | {"source": given}

    @field_validator("size", mode="before")
    @classmethod
    def _refuse_preset(cls, given: Any) -> Any:
        if isinstance(given, str):
            raise ValueError("no preset is confirmed for size, so give a table of constants")
        return given

    @model_validator(mode="after")
    def _check_not_empty(self) -> Self:
        if not (self.moisture or self.size):
            raise ValueError("give moisture, size or both")
        return self

    @property
    def measures(self) -> list[str]:
        """Which of "moisture", "width" and "span" a specimen needs in order to be adjusted."""
        return [*(["moisture"] if self.moisture else []), *(self.size.terms() if self.size else ())]

    @property
    def target(self) -> str:
        """What values are adjusted to, such as "15% moisture and a width of 150 mm"."""
        parts = [f"{self.moisture.reference:g}% moisture"] if self.moisture else []
        terms = self.size.terms() if self.size else {}
        *first, last = parts + [f"a {name} of {size}" for name, (size, _) in terms.items()]
        return f"{', '.join(first)} and {last}" if first else last
