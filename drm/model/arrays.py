"""Aliases for array types, and helpers that process large arrays in cache-sized chunks."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]

_CHUNK = 2**16  # elements; a few arrays of this size fit in a processor's cache


def chunks(length: int, width: int) -> Iterator[slice]:
    """Split `length` rows of `width` elements each into slices that fit in the cache."""
    step = max(1, _CHUNK // width)
    return (slice(start, start + step) for start in range(0, length, step))


def chunks_of_sizes(sizes: Ints) -> Iterator[slice]:
    """Return slices that divide rows of unequal length into chunks that fit in the CPU cache.

    `sizes` has each row's length. A chunk leaves room for the temporary arrays made from it.
    """
    chunk_numbers = 4 * (sizes.cumsum() - sizes) // _CHUNK
    edges = np.flatnonzero(chunk_numbers[1:] != chunk_numbers[:-1]) + 1
    return (slice(*ends) for ends in pairwise([0, *edges.tolist(), len(sizes)]))
