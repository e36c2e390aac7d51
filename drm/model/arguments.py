"""Validate the arguments of the public functions.

Each function returns its argument in a standard form, or raises a ValueError that says what is
wrong.
"""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from numbers import Integral, Real
from reprlib import repr as brief
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from drm.model.arrays import Bools, Floats

Level = float | Literal["mean"]


class SampleError(ValueError):
    """Raised when a sample's values, labels or flags cannot be used.

    Attributes
    ----------
    key : hashable
        The sample's key.
    cause : str
        The rest of a sentence that begins with the sample's name, such as "is empty."

    Examples
    --------
    >>> print(SampleError(2024, "is empty."))
    Sample 2024 is empty.
    """

    __module__ = "drm.model"

    def __init__(self, key: Hashable, cause: str) -> None:
        super().__init__(key, cause)
        self.key, self.cause = key, cause

    def __str__(self) -> str:
        return f"Sample {self.key!r} {self.cause}"


def probability(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not 0 < float(value) < 1:
        raise ValueError(f"The {name} must be a number between 0 and 1, not {brief(value)}.")
    return float(value)


def level(value: Any) -> Level:
    """Validate a quantile's probability, or the word "mean"."""
    return "mean" if isinstance(value, str) and value == "mean" else probability("level", value)


def levels(values: Any) -> Floats:
    given = as_list("levels", values)
    return np.array([probability("level", value) for value in given], dtype=float)


def one_sided_confidence(confidence: Any) -> float:
    """Validate a check's confidence. Under 0.5, a lower limit would lie above the estimate."""
    if probability("confidence", confidence) < 0.5:
        raise ValueError(f"The confidence of a check must be at least 0.5, not {confidence!r}.")
    return float(confidence)


def finite(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise ValueError(f"The {name} must be a finite number, not {brief(value)}.")
    return float(value)


def whole_number(name: str, value: Any, minimum: int = 1) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool) or int(value) < minimum:
        raise ValueError(f"The {name} must be a whole number from {minimum}, not {brief(value)}.")
    return int(value)


def numbers(values: Any) -> Floats:
    """Convert a number, or an array of numbers, to a float array."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"Give a number or an array of numbers, not {brief(values)}.") from None


def points(values: Any) -> Floats:
    """Convert the x values at which to evaluate a distribution to an array, refusing NaN."""
    if np.isnan(x := numbers(values)).any():
        raise ValueError("A distribution cannot be evaluated at NaN.")
    return x


def boolean(name: str, value: Any) -> bool:
    """Convert an argument to True or False. Text is refused, since "no" would count as true."""
    if np.iterable(value):
        raise ValueError(f"Give {name} as True or False, not {brief(value)}.")
    return bool(value)


def sample_values(key: Hashable, values: Any) -> Floats:
    """Convert a sample's values to a flat float array, with NaN for masked ones."""
    if isinstance(values, Set | Iterator):
        raise SampleError(key, f"must be a list or an array, not a {type(values).__name__}.")
    try:
        x = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise SampleError(key, "has a value that is not a number.") from None
    if x.ndim != 1:
        raise SampleError(key, "must be a flat sequence of numbers.")
    if not len(x):
        raise SampleError(key, "is empty.")
    return np.where(values.mask, np.nan, x) if isinstance(values, np.ma.MaskedArray) else x


def per_value_array(key: Hashable, what: str, given: Any, size: int) -> NDArray[Any]:
    """Convert a sample's labels or flags to an array, checking that there is one for each value."""
    array = np.asarray(given, dtype=None if hasattr(given, "dtype") else object)
    if array.shape != (size,):
        raise SampleError(key, f"has {size} values, so it needs {size} {what}.")
    return array


def censored_flags(key: Hashable, flags: Any, size: int) -> Bools:
    """Convert a sample's censored flags to booleans. Only True, False, 1 and 0 are accepted."""
    given = per_value_array(key, "censored flags", flags, size)
    to_check = [] if given.dtype == bool else given.tolist()
    all_boolean = all(isinstance(flag, Real | np.bool_) and flag in (0, 1) for flag in to_check)
    if np.ma.is_masked(flags) or not all_boolean:
        raise SampleError(key, "has a censored flag that is neither True nor False.")
    return given.astype(bool)


def as_list(name: str, values: Any) -> list[Any]:
    """Convert a collection to a list. A string or a single value is refused."""
    if isinstance(values, str | bytes) or not np.iterable(values):
        example = values.item() if isinstance(values, np.generic) else values
        raise ValueError(f"Give the {name} as a list, such as [{brief(example)}].")
    return list(values)


def pairs(form: str, values: Iterable[tuple[Any, Any]]) -> tuple[list[Any], list[Any]]:
    """Split a list of pairs into a list of their first items and a list of their second items.

    `form`, such as "(key, other)", describes a pair in the error message.
    """
    firsts, seconds = [], []
    for pair in as_list(f"{form} pairs", values):
        try:
            first, second = [] if isinstance(pair, str) else list(pair)
        except (TypeError, ValueError):
            raise ValueError(f"Give a list of {form} pairs; {brief(pair)} is not one.") from None
        firsts.append(first)
        seconds.append(second)
    return firsts, seconds


def mapping(name: str, form: str, value: Mapping[Any, Any]) -> dict[Any, Any]:
    """Copy a mapping to a dict. `form`, such as "{key: values}", is for the error message."""
    if not hasattr(value, "items"):
        raise ValueError(f"Give the {name} as a mapping {form}, not as {type(value).__name__}.")
    return dict(value.items())
