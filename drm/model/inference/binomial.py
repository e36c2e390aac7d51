"""What a share of specimens below a value says about a quantile.

Let a share s of m independent specimens lie below t. The evidence that the quantile at level α
lies above t is I_α(ms + ½, m(1 − s) + ½). At the value of rank k among n, s is (k − ½)/n, and with
m = n this is the exact binomial probability. Pooling raises m, and lots lower it.
"""

import numpy as np
from scipy.special import betainc, ndtri

from drm.model.arrays import Floats, Ints


def confidence_of(share: Floats, size: Floats, levels: Floats | float) -> Floats:
    """The evidence above. Less than one specimen gives none."""
    below = size * np.clip(share, 0, 1)
    return np.where(size >= 1, betainc(below + 0.5, size - below + 0.5, levels), 0)


def at_limit(size: Floats, levels: Floats, confidence: Floats | float) -> Floats:
    """The share that gives exactly this confidence; NaN where even a share of 0 gives less."""
    z = ndtri(confidence)

    def surplus(angle: Floats) -> Floats:
        below = size * np.sin(angle) ** 2
        evidence = betainc(below + 0.5, size - below + 0.5, levels)
        return ndtri(np.minimum(np.maximum(evidence, 1e-300), 1 - 1e-16)) - z

    exists = confidence_of(np.zeros(len(size)), size, levels) > confidence
    everything = confidence_of(np.ones(len(size)), size, levels) >= confidence
    # On these two scales the equation is nearly a line, so the secant method needs few steps.
    slope = -2 * np.sqrt(size + 1)
    angle = np.arcsin(np.sqrt(np.clip(_approximate_share(size, levels, z), 1e-4, 0.9999)))
    value, moving = surplus(angle), exists & ~everything
    for _ in range(60):
        target = np.minimum(np.maximum(angle - value / slope, angle / 4), (angle + np.pi / 2) / 2)
        step = target - angle
        moving &= (np.abs(value) > 1e-11) & (np.abs(step) > 1e-12 * angle) & (angle > 1e-6)
        if not moving.any():
            break
        angle = np.where(moving, target, angle)
        previous, value = value, surplus(angle)
        slope[moving] = np.minimum((value - previous)[moving] / step[moving], -1e-9)
    return np.where(exists, np.where(everything, 1, np.sin(angle) ** 2), np.nan)


def rank(n: Ints, size: Floats, levels: Floats, confidence: float) -> Ints:
    """The highest rank whose value lies under the quantile with this confidence; 0 if none does."""
    low, high = np.zeros_like(n), n + 1
    guess = np.nan_to_num(n * _approximate_share(size, levels, ndtri(confidence)) + 0.5)
    middle, probes = np.clip(guess, 1, n).astype(np.intp), 0
    while (high - low > 1).any():
        holds = confidence_of((middle - 0.5) / n, size, levels) >= confidence
        low, high = np.where(holds, middle, low), np.where(holds, high, middle)
        # The guess is seldom out by more than a rank, so bisection is the last resort.
        probes += 1
        middle = np.where(holds, low + 1, high - 1) if probes < 3 else (low + high) // 2
        middle = np.clip(middle, 1, n)
    return low


def _approximate_share(size: Floats, levels: Floats, z: Floats | float) -> Floats:
    """`at_limit` by the Cornish–Fisher expansion, for the normal quantile z of the confidence."""
    skew = (z * z - 1) * (1 - 2 * levels) / 6
    return levels - z * np.sqrt(levels * (1 - levels) / size) + skew / size
