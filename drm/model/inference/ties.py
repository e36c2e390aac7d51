"""Limits among rounded values. Each moves outwards only: down for `side` −1, and up for 1."""

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation.samples import Samples

_STEEPEST = 3
_EDGES = np.array([-1.5, -0.5, 0.5, 1.5])  # of a unit and its two neighbours


def order_statistic(samples: Samples, rows: Ints, ranks: Ints, side: Ints) -> tuple[Floats, Bools]:
    """The value of each rank, moved to where it might lie before rounding, and whether it was.

    Its ties are spread over their unit both evenly and by the density's tilt.
    """
    values = samples.order_statistic(rows, ranks)
    shift = np.zeros(len(rows))
    targets = np.flatnonzero(
        (samples.resolution[rows] > 0) & np.isfinite(values) & (values <= samples.cuts[rows])
    )
    if len(targets):
        before, tied, tilt = _around(samples, rows[targets], values[targets])
        even = (ranks[targets] - before) / (tied + 1)
        tilted = np.log1p(even * np.expm1(tilt)) / np.where(tilt == 0, 1, tilt)
        place = np.where(side[targets] * tilt > 0, tilted, even) - 0.5
        shift[targets] = np.maximum(side[targets] * place, 0) * samples.resolution[rows[targets]]
    return values + side * shift, shift > 0


def bend(samples: Samples, rows: Ints, values: Floats, side: Ints) -> Floats:
    """How far a CDF near these values may curve off the line through the middles of its steps."""
    tilt = _around(samples, rows, values)[2]
    return side * np.maximum(side * tilt, 0) * samples.resolution[rows] / 4


def _around(samples: Samples, rows: Ints, values: Floats) -> tuple[Ints, Ints, Floats]:
    """The count below each value's unit, the count in it, and the log density's rise across it."""
    edges = values + samples.resolution[rows] * _EDGES[:, None]
    below = np.minimum(samples.count_under(rows, edges), samples.broken[rows])
    lower, tied, higher = np.diff(below, axis=0)
    tilt = np.clip(np.log((higher + 0.5) / (lower + 0.5)) / 2, -_STEEPEST, _STEEPEST)
    return below[1], tied, tilt
