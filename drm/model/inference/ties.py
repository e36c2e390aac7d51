"""Widen limits for rounded values, whose true values may lie up to half a unit away.

A limit only moves outwards: down where `side` is −1, and up where it is 1.
"""

import numpy as np

from drm.model.arrays import Bools, Floats, Ints
from drm.model.estimation.samples import Samples

_MAX_TILT = 3  # caps the log density's rise across one unit, which sparse counts exaggerate
_EDGES = np.array([-1.5, -0.5, 0.5, 1.5])  # of a unit and its two neighbours


def order_statistic(samples: Samples, rows: Ints, ranks: Ints, side: Ints) -> tuple[Floats, Bools]:
    """Return each sample's value of the given rank, moved outwards to allow for rounding.

    `side` is −1 for a lower limit and 1 for an upper one. The second result says which values were
    moved. Tied values are taken to be spread over their rounding unit, either evenly or following
    the density's slope, whichever gives the safer limit.
    """
    values = samples.order_statistic(rows, ranks)
    shift = np.zeros(len(rows))
    targets = np.flatnonzero(
        (samples.resolution[rows] > 0) & np.isfinite(values) & (values <= samples.censored_at[rows])
    )
    if len(targets):
        before, tied, tilt = _local_counts(samples, rows[targets], values[targets])
        even = (ranks[targets] - before) / (tied + 1)
        tilted = np.log1p(even * np.expm1(tilt)) / np.where(tilt == 0, 1, tilt)
        offset = np.where(side[targets] * tilt > 0, tilted, even) - 0.5
        shift[targets] = np.maximum(side[targets] * offset, 0) * samples.resolution[rows[targets]]
    return values + side * shift, shift > 0


def bend(samples: Samples, rows: Ints, values: Floats, side: Ints) -> Floats:
    """Return the amount to add to a limit that was interpolated linearly between rounded values.

    It allows for the CDF being curved between those values, and only ever widens the limit.
    """
    tilt = _local_counts(samples, rows, values)[2]
    return side * np.maximum(side * tilt, 0) * samples.resolution[rows] / 4


def _local_counts(samples: Samples, rows: Ints, values: Floats) -> tuple[Ints, Ints, Floats]:
    """Return three arrays that describe each sample near its entry of `values`, a rounded value.

    They are the number of specimens below that value, the number that round to it, and the "tilt".
    The tilt is how much the log density rises across one rounding unit, estimated from the counts
    in the two neighbouring units.
    """
    edges = values + samples.resolution[rows] * _EDGES[:, None]
    below = np.minimum(samples.count_under(rows, edges), samples.broken[rows])
    lower, tied, higher = np.diff(below, axis=0)
    tilt = np.clip(np.log((higher + 0.5) / (lower + 0.5)) / 2, -_MAX_TILT, _MAX_TILT)
    return below[1], tied, tilt
