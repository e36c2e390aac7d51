"""Converting the model's NumPy values to Python values that can be stored."""

import math
from typing import Any

import numpy as np

_LARGEST_COUNT = 2**31 - 1


def plain(value: Any) -> Any:
    """Convert NumPy values to Python ones, with None for NaN and infinity, and 0 for minus zero.

    Databases and JSON would not return those unchanged, which would break the digests.
    """
    if isinstance(value, np.ndarray) and value.dtype == float:
        return np.where(np.isfinite(value), value + 0.0, np.array(None)).tolist()
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(name): plain(item) for name, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value


def whole(value: float | None) -> int | None:
    """Convert a count or a year to an int. None if it is missing, 0 or too large to store."""
    return int(value) if value and value <= _LARGEST_COUNT else None
