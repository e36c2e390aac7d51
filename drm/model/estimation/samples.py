"""The samples of a pool, checked and sorted. A sample is known by its row, in key order."""

from collections.abc import Hashable, Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from drm.model import arguments
from drm.model.arguments import SampleError
from drm.model.arrays import Floats, Ints

_STRAY_SHARE = 0.1


class Samples:
    """Each sample's sorted values and, where it has lots, each value's lot numbered from 0."""

    def __init__(
        self, samples: Mapping[Any, ArrayLike], lots: Mapping[Any, ArrayLike] | None = None
    ) -> None:
        samples = arguments.mapping("samples", "{key: values}", samples)
        if not samples:
            raise ValueError("Give one or more samples.")
        lots = {} if lots is None else arguments.mapping("lots", "{key: labels}", lots)
        self.keys: tuple[Hashable, ...] = tuple(samples)
        self._rows = {key: row for row, key in enumerate(self.keys)}
        for key in lots:
            if key not in self._rows:
                raise ValueError(f"There are lots for {key!r}, which is not a sample.")
        arrays = [_numbers(key, values) for key, values in samples.items()]
        self.sizes: Ints = np.array([len(values) for values in arrays])
        self.starts: Ints = np.cumsum(self.sizes) - self.sizes
        self.flat: Floats = np.concatenate(arrays)
        self.lots: list[Ints | None] = []
        for key, values in zip(self.keys, self.values, strict=True):
            codes = None if lots.get(key) is None else _lot_codes(key, lots[key], len(values))
            self.lots.append(None if codes is None else codes[values.argsort()])
            values.sort()
        finite = np.isfinite(self.least) & np.isfinite(self.greatest)
        if not finite.all():
            key = self.keys[finite.argmin()]
            raise SampleError(key, "has a value that is missing or infinite.")

    def __len__(self) -> int:
        return len(self.keys)

    def as_arguments(self) -> dict[str, Any]:
        """The arguments of `drm.fit` that give these samples again."""
        return {
            "samples": dict(zip(self.keys, self.values, strict=True)),
            "lots": dict(zip(self.keys, self.lots, strict=True)),
        }

    def rows(self, keys: Iterable[Hashable] | None = None) -> Ints:
        """The rows of these keys, or of all."""
        if keys is None:
            return np.arange(len(self))
        keys = arguments.several("keys", keys)
        try:
            return np.array([self._rows[key] for key in keys], dtype=np.intp)
        except TypeError:
            raise ValueError("Give one sample's key, not a list or array of keys.") from None
        except KeyError as error:
            known = ", ".join(map(repr, self.keys[:8])) + (", ..." if len(self) > 8 else "")
            raise KeyError(f"{error.args[0]!r} is not a sample. The keys are {known}.") from None

    @cached_property
    def values(self) -> list[Floats]:
        bounds = zip(self.starts.tolist(), self.sizes.tolist(), strict=True)
        return [self.flat[start : start + size] for start, size in bounds]

    @cached_property
    def medians(self) -> Floats:
        """The upper of the two middle values, where there are two."""
        return self.flat[self.starts + self.sizes // 2]

    @cached_property
    def least(self) -> Floats:
        return self.flat[self.starts]

    @cached_property
    def greatest(self) -> Floats:
        return self.flat[self.starts + self.sizes - 1]

    def order_statistic(self, rows: Ints, ranks: Ints) -> Floats:
        """The value of each rank, counted from 1: −inf below the first and inf above the last."""
        sizes = self.sizes[rows]
        values = self.flat[self.starts[rows] + np.clip(ranks, 1, sizes) - 1]
        return np.where(ranks < 1, -np.inf, np.where(ranks > sizes, np.inf, values))

    @cached_property
    def distinct(self) -> Ints:
        """How many different values each sample has."""
        return np.array([1 + np.count_nonzero(x[1:] != x[:-1]) for x in self.values])

    @cached_property
    def resolution(self) -> Floats:
        """The unit that a tied sample seems to be rounded to: its least gap. Otherwise 0.

        Where nearly all values are tied, a stray one with more decimals does not count.
        """
        resolution = np.zeros(len(self))
        for row in np.flatnonzero((self.distinct < self.sizes) & (self.distinct > 2)):
            x = self.values[row]
            edges = np.flatnonzero(np.concatenate([[True], x[1:] != x[:-1], [True]]))
            values, tied = x[edges[:-1]], edges[1:] - edges[:-1] > 1
            if tied.sum() > 2 and (~tied).sum() <= _STRAY_SHARE * len(x):
                values = values[tied]
            resolution[row] = (values[1:] - values[:-1]).min()
        return resolution

    @cached_property
    def lot_counts(self) -> Floats:
        """How many lots each sample has; inf where its specimens are independent."""
        return np.array([np.inf if codes is None else codes.max() + 1.0 for codes in self.lots])

    @cached_property
    def moments(self) -> Floats:
        """Rows of means, variances and skewnesses; the last two are 0 for a constant sample."""
        moments = np.zeros((3, len(self)))
        for row, x in enumerate(self.values):
            moments[0, row] = x[0]
            if spread := x[-1] - x[0]:
                mean = x.sum() / len(x)
                scaled = (x - mean) / spread
                squares = scaled * scaled
                second, third = squares.sum(), squares @ scaled
                variance = second / (len(x) - 1) * spread * spread
                moments[:, row] = mean, variance, third * len(x) ** 0.5 / second**1.5
        return moments


def _numbers(key: Hashable, values: ArrayLike) -> Floats:
    if isinstance(values, np.ma.MaskedArray):
        values = np.ma.filled(values.astype(float), np.nan)
    try:
        numbers = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise SampleError(key, "has a value that is not a number.") from None
    if numbers.ndim != 1:
        raise SampleError(key, "must be a flat sequence of numbers.")
    if not len(numbers):
        raise SampleError(key, "is empty.")
    return numbers


def _lot_codes(key: Hashable, labels: ArrayLike, size: int) -> Ints | None:
    """Number the lots. A specimen whose label is missing is a lot of its own."""
    given = np.asarray(labels, dtype=None if hasattr(labels, "dtype") else object)
    if given.shape != (size,):
        raise SampleError(key, f"has {size} values, so it needs {size} lot labels.")
    if given.dtype.kind in "iuU":
        codes = np.unique(given, return_inverse=True)[1]
    else:
        seen: dict[Hashable, int] = {}
        named = (object() if _missing(label) else label for label in given.tolist())
        codes = np.array([seen.setdefault(label, len(seen)) for label in named])
    return None if codes.max() + 1 == size else codes


def _missing(label: Any) -> bool:
    # NaN differs from itself, and comparing pandas' NA gives NA.
    same = label == label
    return label is None or not isinstance(same, bool | np.bool_) or not same
