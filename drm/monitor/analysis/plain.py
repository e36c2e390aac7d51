"""The model's numbers as plain values, ready to store."""

import math
from typing import Any

import numpy as np


def plain(value: Any) -> Any:
    """A value that every database and JSON return unchanged: no NaN, infinity or minus zero."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(name): plain(item) for name, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value
