"""Check the arguments of the public methods."""

import math
from numbers import Real
from typing import Any, Literal

import numpy as np

from drm.model.arrays import Floats

Level = float | Literal["mean"]


def probability(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not 0 < float(value) < 1:
        raise ValueError(f"The {name} must be a number between 0 and 1, not {value!r}.")
    return float(value)


def level(value: Any) -> Level:
    return "mean" if isinstance(value, str) and value == "mean" else probability("level", value)


def levels(values: Any) -> Floats:
    return np.array([probability("level", value) for value in values], dtype=float)


def one_sided(confidence: Any) -> float:
    """Under one half a lower limit would lie above the estimate, and pass what ought to fail."""
    if probability("confidence", confidence) < 0.5:
        raise ValueError(f"The confidence of a check must be at least 0.5, not {confidence!r}.")
    return float(confidence)


def finite(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise ValueError(f"The {name} must be a finite number, not {value!r}.")
    return float(value)


def points(values: Any) -> Floats:
    x = np.asarray(values, dtype=float)
    if np.isnan(x).any():
        raise ValueError("A distribution cannot be evaluated at NaN.")
    return x
