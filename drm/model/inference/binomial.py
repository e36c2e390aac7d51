"""Binomial confidence for a quantile, extended to fractional counts and effective sizes.

Let a share s of m independent specimens lie below t. The confidence that the quantile at level α
lies above t is the Beta CDF I_α(ms + ½, m(1 − s) + ½). At the value of rank k among n, s is (k −
½)/n, and with m = n this is the exact binomial probability. Pooling raises the effective size m,
and lots lower it.
"""

import numpy as np
from scipy.special import betainc, ndtri

from drm.model.arrays import Floats, Ints


def confidence_from_share(share: Floats, size: Floats, levels: Floats | float) -> Floats:
    """Return the confidence that the true quantile lies above a value, given the data below it.

    `share` is the fraction of the sample that lies below the value, and `size` is the effective
    number of independent specimens. If `size` is under 1, the confidence is 0.
    """
    below = size * np.clip(share, 0, 1)
    return np.where(size >= 1, betainc(below + 0.5, size - below + 0.5, levels), 0)


def at_limit(size: Floats, levels: Floats, confidence: Floats | float) -> Floats:
    """Return where a quantile's lower confidence limit lies, as the share of the sample below it.

    This inverts `confidence_from_share`. The result is NaN where even a share of 0 gives too little
    confidence, so that there is no limit.
    """
    z = ndtri(confidence)

    def surplus(angle: Floats) -> Floats:
        below = size * np.sin(angle) ** 2
        reached = betainc(below + 0.5, size - below + 0.5, levels)
        return ndtri(np.minimum(np.maximum(reached, 1e-300), 1 - 1e-16)) - z

    exists = confidence_from_share(np.zeros(len(size)), size, levels) > confidence
    always_reached = confidence_from_share(np.ones(len(size)), size, levels) >= confidence
    # On these two scales the equation is nearly a line, so the secant method needs few steps.
    slope = -2 * np.sqrt(size + 1)
    angle = np.arcsin(np.sqrt(np.clip(_approximate_share(size, levels, z), 1e-4, 0.9999)))
    value, unconverged = surplus(angle), exists & ~always_reached
    for _ in range(60):
        proposal = np.minimum(np.maximum(angle - value / slope, angle / 4), (angle + np.pi / 2) / 2)
        step = proposal - angle
        unconverged &= (np.abs(value) > 1e-11) & (np.abs(step) > 1e-12 * angle) & (angle > 1e-6)
        if not unconverged.any():
            break
        angle = np.where(unconverged, proposal, angle)
        previous, value = value, surplus(angle)
        slope[unconverged] = np.minimum((value - previous)[unconverged] / step[unconverged], -1e-9)
    return np.where(exists, np.where(always_reached, 1, np.sin(angle) ** 2), np.nan)


def rank(n: Ints, size: Floats, levels: Floats, confidence: float) -> Ints:
    """Return the rank of the sorted value that is a quantile's lower confidence limit.

    The result is the highest rank that gives this confidence, or 0 if even the smallest value gives
    too little. `n` is the number of values, and `size` is the number of independent specimens that
    they are worth.
    """
    low, high = np.zeros_like(n), n + 1
    guess = np.nan_to_num(n * _approximate_share(size, levels, ndtri(confidence)) + 0.5)
    middle, probes = np.clip(guess, 1, n).astype(np.intp), 0
    while (high - low > 1).any():
        is_confident = confidence_from_share((middle - 0.5) / n, size, levels) >= confidence
        low, high = np.where(is_confident, middle, low), np.where(is_confident, high, middle)
        # The guess is seldom out by more than a rank, so bisection is the last resort.
        probes += 1
        middle = np.where(is_confident, low + 1, high - 1) if probes < 3 else (low + high) // 2
        middle = np.clip(middle, 1, n)
    return low


def _approximate_share(size: Floats, levels: Floats, z: Floats | float) -> Floats:
    """Approximate the share of a sample that lies below its quantile's lower confidence limit.

    This is a Cornish–Fisher approximation to `at_limit`. `z` is the standard normal quantile of the
    confidence, such as 1.645 for 95%.
    """
    skew = (z * z - 1) * (1 - 2 * levels) / 6
    return levels - z * np.sqrt(levels * (1 - levels) / size) + skew / size
