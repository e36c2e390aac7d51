"""Sort samples into groups that overlap enough to be fitted together.

As in logistic regression, θ has a finite estimate only if there is no perfect separation: no curve
θ'q(x) may part some samples from the rest. With d terms such a curve crosses zero at most d times,
so two sets of values that alternate d + 2 times cannot be separated. A group is a set of samples
linked in this way.
"""

from itertools import pairwise

import numpy as np

from drm.model.arrays import Floats, Ints
from drm.model.estimation.samples import Samples

_OUTLIER_GAP = 3  # an outlier lies beyond a gap this many times the range of the other values
_OUTLIER_SHARE = 0.02  # more values than this beyond a gap are a population, not a slip
_LONGEST_CHAIN = 8  # a group's medians may span this many times the range of a typical sample


def groups(samples: Samples, rows: Ints, terms: int) -> list[Ints]:
    """Split samples into groups that can each be fitted with this many basis terms.

    The result depends only on the values, not on the order of the samples.
    """
    rows = _sort_by_median(samples, rows)
    values = [samples.values[row] for row in rows]
    # Nearly always each sample alternates with the next, and a few of their quantiles show it.
    levels = (np.arange(terms + 2)[:, None] + 0.5) / (terms + 2)
    quantiles = samples.order_statistic(rows, 1 + (levels * samples.sizes[rows]).astype(np.intp))
    alternating = np.where(np.arange(terms + 2)[:, None] % 2, quantiles[:, 1:], quantiles[:, :-1])
    unproven = (1 + np.flatnonzero((alternating[1:] <= alternating[:-1]).any(axis=0))).tolist()
    boundaries = [
        index for index in unproven if not _interleave(values[index - 1], values[index], terms)
    ]
    if not boundaries:
        return _split_long_chain(samples, rows, terms) if len(rows) else []
    runs = [list(range(*ends)) for ends in pairwise([0, *boundaries, len(rows)])]
    merged = [rows[sorted(members)] for members in _merge_runs(runs, values, terms)]
    return [part for members in merged for part in _split_long_chain(samples, members, terms)]


def range_without_outliers(pooled: Floats) -> tuple[float, float]:
    """Return the range of sorted values, leaving out a few that lie far beyond all others."""
    max_outliers = max(1, int(_OUTLIER_SHARE * len(pooled)))
    if len(pooled) < 10:
        return pooled[0], pooled[-1]
    top, bottom = pooled[-max_outliers - 1 :], pooled[max_outliers::-1]
    if top[0] == bottom[0]:
        return pooled[0], pooled[-1]
    return -_last_before_gap(-bottom, -top[0]), _last_before_gap(top, bottom[0])


def _last_before_gap(tail: Floats, other_end: float) -> float:
    """Return the last of the sorted values in `tail` that comes before a very wide gap.

    The values beyond such a gap are outliers. A gap is very wide if it is large compared with the
    distance from `other_end`, the opposite end of the data, to the start of the gap. If there is no
    such gap, the last value of `tail` is returned.
    """
    wide_gaps = np.flatnonzero(tail[1:] - tail[:-1] > _OUTLIER_GAP * (tail[:-1] - other_end))
    return tail[wide_gaps[0] if len(wide_gaps) else -1]


def _split_long_chain(samples: Samples, rows: Ints, terms: int) -> list[Ints]:
    """Split a group of samples into smaller groups if its medians spread over a very wide range.

    Such a group is a chain, in which each sample overlaps only its neighbours. The samples at its
    two ends say nothing about each other, and one fit of them all would need very many quadrature
    nodes. Any other group is returned as the only item of the list.
    """
    if len(rows) < 10:
        return [rows]
    summaries = np.array([samples.minima[rows], samples.medians[rows], samples.maxima[rows]])
    minima, medians, maxima = np.log(summaries) if summaries.min() > 0 else summaries
    edge = len(rows) // 10
    if medians[-1 - edge] - medians[edge] <= _LONGEST_CHAIN * np.median(maxima - minima):
        return [rows]
    return [part for half in np.array_split(rows, 2) for part in groups(samples, half, terms)]


def _sort_by_median(samples: Samples, rows: Ints) -> Ints:
    sort_keys = (samples.maxima, samples.minima, samples.sizes, samples.medians)
    return rows[np.lexsort([key[rows] for key in sort_keys])]


def _interleave(first: Floats, second: Floats, terms: int) -> bool:
    """Return whether two sorted arrays overlap enough to be fitted with this many basis terms.

    They do if an increasing sequence of `terms` + 2 values can be taken from them alternately.
    """
    for turns in ((first, second), (second, first)):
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


def _merge_runs(runs: list[list[int]], values: list[Floats], terms: int) -> list[list[int]]:
    """Merge sets of samples whose values overlap enough to be fitted together, and return the sets.

    Each of `runs` is a list of indices into `values`. Merging goes on until no two sets overlap
    enough. It only adds values to a set, so the order in which it is done does not matter.
    """
    pooled = [np.sort(np.concatenate([values[other] for other in run])) for run in runs]
    minima, maxima = np.array([(x[0], x[-1]) for x in pooled]).T
    unmerged = np.ones(len(runs), dtype=bool)
    for index in sorted(range(len(runs)), key=lambda other: -len(pooled[other])):
        while unmerged[index]:
            overlapping = np.flatnonzero(
                unmerged & (minima < maxima[index]) & (maxima > minima[index])
            )
            others: list[int] = overlapping[overlapping != index].tolist()
            joined = [other for other in others if _interleave(pooled[index], pooled[other], terms)]
            if not joined:
                break
            unmerged[joined] = False
            runs[index] += [member for other in joined for member in runs[other]]
            pooled[index] = np.sort(np.concatenate([pooled[other] for other in [index, *joined]]))
            minima[index], maxima[index] = pooled[index][[0, -1]]
    return [runs[index] for index in np.flatnonzero(unmerged)]
