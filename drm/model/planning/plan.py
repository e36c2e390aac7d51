"""How many specimens to test next year, if next year resembles a given sample."""

from __future__ import annotations  # keeps the signature in help() short

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from drm.model import arguments, notes
from drm.model.arguments import Level
from drm.model.fitted import Fit
from drm.model.pickles import PublicPickle
from drm.model.planning.next_year import MOST, SIZES, NextYear

_JUDGED_ALONE = {
    "misfit_low_tail",
    "misfit_thin_tail",
    "few_values",
    "no_overlap",
    "wild_value",
    "no_convergence",
}


@dataclass(frozen=True)
class Plan(PublicPickle):
    """The specimens needed, as `drm.plan` returns them.

    Attributes
    ----------
    estimate : float
        The quantile or mean that next year is assumed to share.
    pooled, unpooled : int or None
        The specimens needed by the chosen method, and by "own". None if no practical size will do.
    notes : tuple of str
        What applies to the stored sample; see `drm.model.notes.MEANINGS`.
    reason : str or None
        Why a size is None.
    """

    estimate: float
    pooled: int | None
    unpooled: int | None
    notes: tuple[str, ...]
    reason: str | None


def plan(
    fit: Fit,
    key: Hashable,
    level: Level = 0.05,
    *,
    minimum: float | None = None,
    drop: float | None = None,
    probability: float = 0.8,
    confidence: float = 0.95,
    method: str = "guarded",
    comparisons: int = 1,
) -> Plan:
    """The fewest specimens with which next year passes `minimum`, or shows a `drop`.

    Next year is taken to be distributed as the sample `key` is estimated to be, in lots of the
    same size and likeness.

    Parameters
    ----------
    fit : Fit
        The pool that next year will join.
    key : hashable
        The sample that next year resembles.
    level : float or "mean"
        The quantile's probability.
    minimum : float, optional
        The standard to pass. Give this or `drop`.
    drop : float, optional
        A fall of every value by this much. It is shown when the difference from `key` is negative,
        with a p-value under (1 − confidence)/comparisons.
    probability : float
        The wanted chance of passing, or of showing the drop.
    confidence : float
        That of the check or the comparison.
    method : {"guarded", "own", "wald", "em"}
        The method that will judge next year.
    comparisons : int
        How many changes will be tested together.

    Returns
    -------
    Plan

    Examples
    --------
    >>> import numpy as np, drm
    >>> a, b, c = np.random.default_rng(7).weibull(4.5, (3, 300))
    >>> fit = drm.fit({2022: 46 * a, 2023: 45 * b, 2024: 33 * c})
    >>> needed = drm.plan(fit, 2023, minimum=20.0)
    >>> needed.pooled < needed.unpooled
    True
    """
    if not isinstance(fit, Fit):
        raise ValueError(f"Give the result of drm.fit first, not {type(fit).__name__}.")
    if (minimum is None) == (drop is None):
        raise ValueError("Give either a minimum to pass or a drop to detect.")
    probability = arguments.probability("probability", probability)
    confidence = arguments.one_sided(confidence)
    comparisons = arguments.whole("comparisons", comparisons)
    with np.errstate(all="ignore"):
        year = NextYear(fit, key, arguments.level(level), method)
        if minimum is not None:
            chance, hopeless = year.passing(arguments.finite("minimum", minimum), confidence)
        elif (drop := arguments.finite("drop", drop)) > 0:
            chance, hopeless = year.showing(drop, (1 - confidence) / comparisons, probability)
        else:
            raise ValueError(f"The drop must be more than 0, not {drop!r}.")
        if year.unknown:
            return Plan(year.estimate, None, None, year.notes, notes.reason(year.notes))
        unpooled = _fewest(chance("own") >= probability)
        alone = method == "own" or (method != "em" and _JUDGED_ALONE & set(year.notes))
        pooled = unpooled if alone else _fewest(chance(method) >= probability)
    if hopeless and minimum is not None:
        pooled = unpooled = None
    reason = hopeless or f"It would take more than {MOST:,} specimens."
    if pooled is not None and unpooled is None:
        reason = f"Without pooling, {reason[0].lower()}{reason[1:]}"
    missing = pooled is None or unpooled is None
    return Plan(year.estimate, pooled, unpooled, year.notes, reason if missing else None)


def _fewest(enough: np.ndarray) -> int | None:
    return int(SIZES[enough.argmax()]) if enough.any() else None
