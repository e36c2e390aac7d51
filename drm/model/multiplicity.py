"""Adjust p-values for the number of comparisons made."""

import numpy as np
from numpy.typing import ArrayLike

from drm.model.arrays import Floats


def holm(p_values: ArrayLike) -> Floats:
    """Holm's step-down adjustment. A NaN is not counted as a comparison, and stays NaN.

    >>> holm([0.01, float("nan"), 0.04]).tolist()
    [0.02, nan, 0.04]
    """
    adjusted = np.array(p_values, dtype=float)
    if adjusted.ndim != 1 or (adjusted < 0).any() or (adjusted > 1).any():
        raise ValueError("Give a flat sequence of p-values between 0 and 1.")
    count = np.count_nonzero(~np.isnan(adjusted))
    order = adjusted.argsort()[:count]  # NaN sorts last
    scaled = adjusted[order] * np.arange(count, 0, -1)
    adjusted[order] = np.minimum(np.maximum.accumulate(scaled), 1)
    return adjusted
