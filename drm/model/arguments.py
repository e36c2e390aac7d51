"""Check the arguments of the public functions, and say what is wrong with one."""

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
    """One sample cannot be fitted as it was given.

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
    return "mean" if isinstance(value, str) and value == "mean" else probability("level", value)


def levels(values: Any) -> Floats:
    given = several("levels", values)
    return np.array([probability("level", value) for value in given], dtype=float)


def one_sided(confidence: Any) -> float:
    """The confidence of a check. Under one half a lower limit would lie above the estimate."""
    if probability("confidence", confidence) < 0.5:
        raise ValueError(f"The confidence of a check must be at least 0.5, not {confidence!r}.")
    return float(confidence)


def finite(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise ValueError(f"The {name} must be a finite number, not {brief(value)}.")
    return float(value)


def whole(name: str, value: Any, least: int = 1) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool) or int(value) < least:
        raise ValueError(f"The {name} must be a whole number from {least}, not {brief(value)}.")
    return int(value)


def numbers(values: Any) -> Floats:
    """A number or an array of numbers, as an array."""
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"Give a number or an array of numbers, not {brief(values)}.") from None


def points(values: Any) -> Floats:
    """The places at which a distribution is evaluated."""
    if np.isnan(x := numbers(values)).any():
        raise ValueError("A distribution cannot be evaluated at NaN.")
    return x


def switch(name: str, value: Any) -> bool:
    """An argument that is true or false. Text is refused, since "no" would count as true."""
    if np.iterable(value):
        raise ValueError(f"Give {name} as True or False, not {brief(value)}.")
    return bool(value)


def sample_values(key: Hashable, values: Any) -> Floats:
    """A sample's values as a flat array, with NaN for masked ones."""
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


def one_for_each(key: Hashable, what: str, given: Any, size: int) -> NDArray[Any]:
    """The labels or flags of a sample's values, as an array."""
    array = np.asarray(given, dtype=None if hasattr(given, "dtype") else object)
    if array.shape != (size,):
        raise SampleError(key, f"has {size} values, so it needs {size} {what}.")
    return array


def censored_flags(key: Hashable, flags: Any, size: int) -> Bools:
    given = one_for_each(key, "censored flags", flags, size)
    others = [] if given.dtype == bool else given.tolist()
    plain = all(isinstance(flag, Real | np.bool_) and flag in (0, 1) for flag in others)
    if np.ma.is_masked(flags) or not plain:
        raise SampleError(key, "has a censored flag that is neither True nor False.")
    return given.astype(bool)


def several(name: str, values: Any) -> list[Any]:
    """The items of an argument that must be a collection. Text is one item, so it is refused."""
    if isinstance(values, str | bytes) or not np.iterable(values):
        plain = values.item() if isinstance(values, np.generic) else values
        raise ValueError(f"Give the {name} as a list, such as [{brief(plain)}].")
    return list(values)


def pairs(form: str, values: Iterable[tuple[Any, Any]]) -> tuple[list[Any], list[Any]]:
    """The first and the second items of pairs of this form, such as "(key, other)"."""
    firsts, seconds = [], []
    for pair in several(f"{form} pairs", values):
        try:
            first, second = [] if isinstance(pair, str) else list(pair)
        except (TypeError, ValueError):
            raise ValueError(f"Give a list of {form} pairs; {brief(pair)} is not one.") from None
        firsts.append(first)
        seconds.append(second)
    return firsts, seconds


def mapping(name: str, form: str, value: Mapping[Any, Any]) -> dict[Any, Any]:
    """An argument that must be a mapping of this form, such as "{key: values}"."""
    if not hasattr(value, "items"):
        raise ValueError(f"Give the {name} as a mapping {form}, not as {type(value).__name__}.")
    return dict(value.items())
