"""Names for array types, and slices that keep temporary arrays small."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]

_CHUNK = 2**16  # elements; a few arrays of this size fit in a processor's cache


def chunks(length: int, width: int) -> Iterator[slice]:
    """Slices of `length` rows, each short enough for rows of `width` elements."""
    step = max(1, _CHUNK // width)
    return (slice(start, start + step) for start in range(0, length, step))
