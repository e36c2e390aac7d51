"""Which samples can be fitted together.

With d terms, θ has a finite estimate only if no curve θ'q(x) parts some samples from the rest.
Such a curve crosses zero at most d times, so two sets of values that alternate d + 2 times cannot
be parted. A group is a set of samples tied together in this way.
"""

from itertools import pairwise

import numpy as np

from drm.model.arrays import Floats, Ints
from drm.model.estimation.samples import Samples

_WILD_GAP = 3  # times the range of the values on the other side of the gap
_WILD_SHARE = 0.02  # more values than this beyond a gap are a population, not a slip
_LONGEST_CHAIN = 8  # times the range of a typical sample


def groups(samples: Samples, rows: Ints, terms: int) -> list[Ints]:
    """Split the rows into groups, in an order that depends on the values alone."""
    rows = _by_location(samples, rows)
    values = [samples.values[row] for row in rows]
    # Nearly always each sample alternates with the next, and a few of their quantiles show it.
    heights = (np.arange(terms + 2)[:, None] + 0.5) / (terms + 2)
    marks = samples.order_statistic(rows, 1 + (heights * samples.sizes[rows]).astype(np.intp))
    turns = np.where(np.arange(terms + 2)[:, None] % 2, marks[:, 1:], marks[:, :-1])
    doubtful = (1 + np.flatnonzero((turns[1:] <= turns[:-1]).any(axis=0))).tolist()
    breaks = [at for at in doubtful if not _alternate(values[at - 1], values[at], terms)]
    if not breaks:
        return _unchained(samples, rows, terms) if len(rows) else []
    runs = [list(range(*ends)) for ends in pairwise([0, *breaks, len(rows)])]
    merged = [rows[sorted(members)] for members in _merge(runs, values, terms)]
    return [part for members in merged for part in _unchained(samples, members, terms)]


def tame_range(pooled: Floats) -> tuple[float, float]:
    """The range of sorted values without the few, if any, that lie far beyond all others."""
    few = max(1, int(_WILD_SHARE * len(pooled)))
    if len(pooled) < 10:
        return pooled[0], pooled[-1]
    top, bottom = pooled[-few - 1 :], pooled[few::-1]
    if top[0] == bottom[0]:
        return pooled[0], pooled[-1]
    return -_last_before_gap(-bottom, -top[0]), _last_before_gap(top, bottom[0])


def _last_before_gap(tail: Floats, other_end: float) -> float:
    wild = np.flatnonzero(tail[1:] - tail[:-1] > _WILD_GAP * (tail[:-1] - other_end))
    return tail[wild[0] if len(wild) else -1]


def _unchained(samples: Samples, rows: Ints, terms: int) -> list[Ints]:
    """Cut a long chain of samples, each overlapping only its neighbours, into shorter ones.

    Its ends can teach each other nothing, and fitting it whole would need nodes for every link.
    """
    if len(rows) < 10:
        return [rows]
    places = np.array([samples.least[rows], samples.medians[rows], samples.greatest[rows]])
    least, medians, greatest = np.log(places) if places.min() > 0 else places
    edge = len(rows) // 10
    if medians[-1 - edge] - medians[edge] <= _LONGEST_CHAIN * np.median(greatest - least):
        return [rows]
    return [part for half in np.array_split(rows, 2) for part in groups(samples, half, terms)]


def _by_location(samples: Samples, rows: Ints) -> Ints:
    last_first = (samples.greatest, samples.least, samples.sizes, samples.medians)
    return rows[np.lexsort([key[rows] for key in last_first])]


def _alternate(one: Floats, other: Floats, terms: int) -> bool:
    """Whether d + 2 rising values can be taken from the two sorted arrays by turns."""
    for turns in ((one, other), (other, one)):
        value = turns[0][0]
        for step in range(1, terms + 2):
            values = turns[step % 2]
            index = values.searchsorted(value, "right")
            if index == len(values):
                break
            value = values[index]
        else:
            return True
    return False


def _merge(runs: list[list[int]], values: list[Floats], terms: int) -> list[list[int]]:
    """Join runs until no two alternate. Joining only adds values, so the order does not matter."""
    pooled = [np.sort(np.concatenate([values[at] for at in run])) for run in runs]
    least, greatest = np.array([(x[0], x[-1]) for x in pooled]).T
    alive = np.ones(len(runs), dtype=bool)
    for index in sorted(range(len(runs)), key=lambda at: -len(pooled[at])):
        while alive[index]:
            near = np.flatnonzero(alive & (least < greatest[index]) & (greatest > least[index]))
            others: list[int] = near[near != index].tolist()
            joined = [at for at in others if _alternate(pooled[index], pooled[at], terms)]
            if not joined:
                break
            alive[joined] = False
            runs[index] += [member for at in joined for member in runs[at]]
            pooled[index] = np.sort(np.concatenate([pooled[at] for at in [index, *joined]]))
            least[index], greatest[index] = pooled[index][[0, -1]]
    return [runs[index] for index in np.flatnonzero(alive)]
