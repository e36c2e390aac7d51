"""How likely it is that two lists of values match by coincidence, and not by copying.

That depends on the rounding. Twenty new strengths in whole MPa are usually all found among 300
stored ones, and so are the proof loads of survivors. Twenty strengths with two decimals never are.
Each `log_p_*` function returns the logarithm of the probability of such a coincidence. The
functions overstate the probability, so that new boards are seldom mistaken for a copy.
"""

import math

import numpy as np

from drm.domain.specimens import Floats

SIGNIFICANT = math.log(1e-4)  # a match that is less likely than this is taken for a copy

_NORMAL_PEAK = 0.4  # the greatest density of a normal distribution, times its standard deviation
_ROUNDING_STEPS = np.outer(10.0 ** np.arange(6, -7, -1), [5, 2.5, 2, 1]).ravel()  # coarsest first


def log_p_match(few: Floats, many: Floats) -> float:
    """Return the log probability that `few` matches `many` this closely by coincidence.

    It considers how many values of `few` occur in `many`, and whether they are in the same order. A
    result under `SIGNIFICANT` indicates a copy.

    >>> stored = np.array([41.27, 38.52, 29.81, 45.06, 33.34, 52.9])
    >>> log_p_match(stored[:3], stored) < SIGNIFICANT
    True
    >>> log_p_match(stored[:3].round(), stored.round()) < SIGNIFICANT
    False
    """
    distinct, counts = np.unique(many, return_counts=True)
    nearest = np.minimum(np.searchsorted(distinct, few), len(distinct) - 1)
    hits = np.bincount(nearest[distinct[nearest] == few], minlength=len(distinct))
    matched = int(np.minimum(hits, counts).sum())
    if 2 * matched <= len(few):
        return 0.0
    all_matched = _log_p_all_matched(matched, counts, _p_given_value(few, many))
    any_order = _log_choose(len(few), matched) + all_matched

    start = 0 if len(few) == len(many) else run_start(few, many)
    if start is None:
        return min(0.0, any_order)
    same = few == many[start : start + len(few)]
    in_order = disorder(few) * log_p_pairs(few[same], len(few), many)
    return min(0.0, any_order, in_order + math.log(len(many) - len(few) + 1))


def log_p_pairs(equal: Floats, pairs: int, many: Floats) -> float:
    """Return the log probability that paired boards have equal values by coincidence.

    `pairs` is how many pairs of boards were compared, and `equal` has the value of each pair that
    agreed. `many` are the values that the boards are drawn from, and include `equal`.
    """
    if not len(equal):
        return 0.0
    ordered = np.sort(many)
    counts = np.searchsorted(ordered, equal, "right") - np.searchsorted(ordered, equal)
    p_agree = (counts - 1) / len(many) + _p_given_value(equal, many)
    return min(0.0, _log_choose(pairs, len(equal)) + float(np.log(p_agree).sum()))


def log_p_share(hits: int, tries: int, p_hit: float) -> float:
    """Return Chernoff's upper bound on the log probability of `hits` or more in `tries`.

    The tries are independent, and each is a hit with probability `p_hit`.
    """
    if hits <= tries * p_hit:
        return 0.0
    misses = tries - hits
    of_misses = misses * math.log(tries * (1 - p_hit) / max(misses, 1))
    return hits * math.log(tries * p_hit / hits) + of_misses


def run_start(few: Floats, many: Floats) -> int | None:
    """Return the index at which `few` occurs in `many` as consecutive values, or None."""
    start, misaligned = divmod(many.tobytes().find(few.tobytes()), many.itemsize)
    return None if misaligned else start


def resolution(values: Floats, among: Floats) -> float:
    """Return the step to which `values` were rounded, such as 0.1 or 0.5.

    Usually their digits show the step. But values that were converted from hundreds of psi have
    many digits and still lie on a coarse grid. So if the list `among` is evenly spaced at a wider
    step, that step is returned.
    """
    multiples = values[:100, None] / _ROUNDING_STEPS
    is_whole = np.abs(multiples - multiples.round()) <= 1e-11 * np.abs(multiples)
    fitting = _ROUNDING_STEPS[is_whole.all(axis=0)]
    gaps = np.sort(np.diff(np.unique(among)))[:30]
    if not len(fitting):
        return float(gaps.min(initial=np.inf))
    last_digit = float(fitting[0])
    for step in gaps[0] / np.arange(1, 13) if len(gaps) > 1 else ():
        if step <= 4 * last_digit:  # any gaps would fit so fine a step
            break
        off_grid = np.abs(gaps - step * (gaps / step).round())
        if (off_grid <= last_digit * (1.01 + gaps / gaps[0])).all():
            return float(step)
    return last_digit


def disorder(values: Floats) -> float:
    """Return how unsorted the values are: 0 if they are sorted, and near 1 if in random order.

    Callers use it as a weight, since two sorted lists have the same order without being copies.
    """
    steps = np.diff(values)
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    return 2 * min(rises, falls) / max(rises + falls, 1)


def _p_given_value(few: Floats, many: Floats) -> float:
    """Estimate the probability that a new board equals one particular value of `many`.

    The estimate is for a value that occurs only once in `many`. `few` is used only to find the step
    to which values are rounded.
    """
    spread = float(many.std())
    return min(1 / len(many), _NORMAL_PEAK * resolution(few, many) / spread if spread else 1.0)


def _log_p_all_matched(k: int, counts: np.ndarray, p_single: float) -> float:
    """Return an upper bound on the log probability that `k` new boards all match stored values.

    `counts` says how often each distinct value occurs among the n stored boards, and each stored
    board can be matched only once. A new board equals a value that occurs c times with probability
    p = (c - 1) / n + p_single.

    The exact probability is k! times the coefficient of t^k in a polynomial: the product, over the
    distinct values, of the sum of (p t)^j / j! for j from 0 to c. For any t > 0, the polynomial
    divided by t^k is at least that coefficient. Many values of t are tried, and the lowest bound is
    returned.
    """
    log_t = math.log(k) + np.concatenate([np.linspace(-1, 1, 21), np.arange(1.25, 30, 0.25)])
    bound = math.lgamma(k + 1) - k * log_t
    for count, values in zip(*np.unique(counts, return_counts=True), strict=True):
        j = np.arange(min(count, k) + 1)
        log_factorials = np.log(np.maximum(j, 1)).cumsum()
        log_p = math.log((count - 1) / counts.sum() + p_single)
        bound += values * np.logaddexp.reduce(np.outer(log_p + log_t, j) - log_factorials, axis=1)
    return float(bound.min())


def _log_choose(n: int, k: int) -> float:
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)
