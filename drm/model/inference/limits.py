"""The arrays that a method returns: `Limits` for checks, and `Estimates` for comparisons."""

from dataclasses import dataclass

import numpy as np

from drm.model.arrays import Bools, Floats
from drm.model.notes import Notes


@dataclass(frozen=True)
class Limits:
    """Estimates with one-sided lower and upper limits. A limit that does not exist is infinite."""

    estimate: Floats
    lower: Floats
    upper: Floats
    effective_size: Floats
    notes: Notes

    def where(self, keep: Bools, other: "Limits") -> "Limits":
        """Return these limits where `keep` is true, and those of `other` elsewhere."""
        return Limits(
            np.where(keep, self.estimate, other.estimate),
            np.where(keep, self.lower, other.lower),
            np.where(keep, self.upper, other.upper),
            np.where(keep, self.effective_size, other.effective_size),
            _select_notes(keep, self.notes, other.notes),
        )


@dataclass(frozen=True)
class Estimates:
    """Roughly normal estimates, from which differences, ratios and trends are made."""

    estimate: Floats
    variance: Floats  # NaN where there is none to trust
    slope: Floats  # estimate per unit of fitted value: 1/density, 1 for a mean, 0 if not fitted
    degrees_of_freedom: Floats  # degrees of freedom of the variance; inf for a normal interval
    notes: Notes

    def where(self, keep: Bools, other: "Estimates") -> "Estimates":
        """Return these estimates where `keep` is true, and those of `other` elsewhere."""
        return Estimates(
            np.where(keep, self.estimate, other.estimate),
            np.where(keep, self.variance, other.variance),
            np.where(keep, self.slope, other.slope),
            np.where(keep, self.degrees_of_freedom, other.degrees_of_freedom),
            _select_notes(keep, self.notes, other.notes),
        )


def _select_notes(keep: Bools, kept: Notes, other: Notes) -> Notes:
    return {
        name: np.where(keep, kept.get(name, False), other.get(name, False)) for name in kept | other
    }
