"""Names for array types, and slices that keep temporary arrays small."""

from collections.abc import Iterator
from itertools import pairwise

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


def chunks_of_sizes(sizes: Ints) -> Iterator[slice]:
    """The same for rows of unequal sizes."""
    labels = 4 * (sizes.cumsum() - sizes) // _CHUNK
    edges = np.flatnonzero(labels[1:] != labels[:-1]) + 1
    return (slice(*ends) for ends in pairwise([0, *edges.tolist(), len(sizes)]))
