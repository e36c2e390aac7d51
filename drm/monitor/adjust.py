"""Convert measured values to a reference moisture and size. The stored values never change."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drm.domain import units
from drm.domain.specimens import Floats
from drm.settings.adjustment import MARGIN, Adjust, Moisture, Size, millimetres

# A dimension this many times over or under the reference is probably in another unit: ignore it.
_IMPLAUSIBLE_RATIO = 10


@dataclass(frozen=True)
class Adjusted:
    """The adjusted values, and flags that say for each specimen how far it could be adjusted.

    Attributes
    ----------
    values
        Adjusted for all that is known about the specimen, or else as measured.
    unadjusted
        The specimen lacks at least one usable moisture or dimension that the rule needs.
    untouched
        The specimen lacks all of them, so its value is as measured.
    out_of_range
        The specimen was adjusted from a moisture a little outside the formula's range.
    """

    values: Floats
    unadjusted: NDArray[np.bool_]
    untouched: NDArray[np.bool_]
    out_of_range: NDArray[np.bool_]


def adjust(
    values: Floats, measures: Mapping[str, Floats], rule: Adjust, unit: str | None
) -> Adjusted:
    """Convert values, which are in `unit`, to the reference moisture and size that `rule` names.

    A survivor's lower bound is adjusted like any other value. `measures` maps "moisture", "width"
    and "span" to an array with an entry for each specimen. A measure that no specimen has may be
    left out. Raises ValueError if a constant of the moisture formula is in a unit that does not
    convert to `unit`.
    """
    measured = {name: measures.get(name, np.full(len(values), np.nan)) for name in rule.measures}
    lacking, outside = [], np.zeros(len(values), bool)
    if rule.moisture:
        moisture = measured["moisture"]
        if rule.moisture.cap:
            moisture = np.minimum(moisture, rule.moisture.cap)
        low, high = rule.moisture.range
        distance = np.maximum(low - moisture, moisture - high)
        usable = distance <= MARGIN
        outside = usable & (distance > 0)
        usable_moisture = np.where(usable, moisture, rule.moisture.reference)
        values = np.where(
            usable, _adjust_moisture(values, usable_moisture, rule.moisture, unit), values
        )
        lacking.append(~usable)
    if rule.size:
        factor, unknown = _size_factor(measured, rule.size)
        values = values * factor
        lacking += unknown
    return Adjusted(values, np.any(lacking, axis=0), np.all(lacking, axis=0), outside)


def _adjust_moisture(values: Floats, moisture: Floats, rule: Moisture, unit: str | None) -> Floats:
    """Return the values adjusted to the reference moisture.

    If the rule has the threshold `b1`, only the part of a value above that threshold is scaled.
    """
    numerator, denominator = rule.fraction(moisture)
    if rule.b1 is None:
        return values * numerator / denominator
    amount, stated = units.quantity(rule.b1)
    if (factor := units.factor(stated, unit) if unit else None) is None:
        raise ValueError(
            f"The moisture formula's b1 is in {stated}, which does not convert to "
            f"{unit or 'values with no unit'}. Give the property a unit of stress."
        )
    b1 = amount * factor
    return np.where(values > b1, b1 + (values - b1) * numerator / denominator, values)


def _size_factor(measured: dict[str, Floats], rule: Size) -> tuple[Floats, list[NDArray[np.bool_]]]:
    """Return each specimen's size factor and, for each dimension, which specimens lack it."""
    factor, lacking = np.ones(1), []
    for name, (reference, exponent) in rule.terms().items():
        ratio = measured[name] / millimetres(reference)
        usable = (ratio > 1 / _IMPLAUSIBLE_RATIO) & (ratio < _IMPLAUSIBLE_RATIO)
        factor = factor * np.where(usable, ratio, 1) ** exponent
        lacking.append(~usable)
    return np.clip(factor, rule.least_factor or 0, rule.greatest_factor or np.inf), lacking
