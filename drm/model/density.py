"""The normal kernel and its bandwidth (section 5)."""

import numpy as np

from drm.model.arrays import Floats, Ints

_ROOT_TWO_PI = np.sqrt(2 * np.pi)


def rule_of_thumb(
    size: int | Ints, deviation: Floats, interquartile: Floats, resolution: Floats
) -> Floats:
    """b = 1.06 n^(−1/5) min(σ, R/1.34), kept wide enough to smooth over rounding."""
    spread = np.where(interquartile > 0, np.minimum(deviation, interquartile / 1.34), deviation)
    return np.maximum(1.06 * size**-0.2 * spread, 0.6 * resolution)


def kernel_sum(
    x: Floats | float, points: Floats, bandwidth: Floats | float, masses: Floats | float
) -> Floats:
    """Σ mass × K_b(x − point), over the last axis."""
    z = (x - points) / bandwidth
    z *= z
    z *= -0.5
    # Far in the tail the kernel is nothing, and exp is slow where it underflows.
    kernel = np.exp(np.maximum(z, -700, out=z), out=z)
    kernel *= masses / (bandwidth * _ROOT_TWO_PI)
    return kernel.sum(axis=-1)
