"""Turn confidence limits into the columns of `Fit.intervals` and `Fit.checks`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from drm.model import arguments, notes
from drm.model.arrays import Bools, Floats, Ints
from drm.model.inference import methods, window
from drm.model.inference.estimands import memoised
from drm.model.inference.limits import Limits
from drm.model.inference.statistics import QuantilesOrMeans

# Haybittle's rule: each look at a sample that is still growing takes this share of the risk.
_INTERIM_SHARE = 0.1


def intervals(
    estimands: QuantilesOrMeans, targets: Ints, confidence: float, method: str
) -> dict[str, Any]:
    """Return the table columns of `Fit.intervals`: estimates with two-sided intervals.

    `targets` has the indices of the wanted quantiles or means in `estimands`.
    """
    each_side = (1 + arguments.probability("confidence", confidence)) / 2
    return _columns(methods.limits(estimands, each_side, method), targets, method)


def checks(
    estimands: QuantilesOrMeans,
    targets: Ints,
    minimum: float,
    confidence: float,
    method: str,
    planned: int,
    final: Bools,
    earlier: Mapping[int, Ints],
) -> dict[str, Any]:
    """Compare quantiles or means with a minimum, and return the table columns of `Fit.checks`.

    `targets` has their indices in `estimands`. A sample smaller than `planned` is judged at a
    higher confidence, unless it is marked in `final`. `earlier` maps a sample's index to the
    indices of the earlier samples, newest first, that its window may include.
    """
    minimum = arguments.finite("minimum", minimum)
    confidence = arguments.one_sided_confidence(confidence)
    windows = window.Windows(estimands, earlier, method)
    limits = windows.limits(confidence, minimum)
    needed = specimens_needed(estimands, minimum, confidence, method)
    interim = (estimands.n < planned) & ~final[estimands.rows]
    interim_confidence = round(1 - (1 - confidence) * _INTERIM_SHARE, 15)
    if interim[targets].any():
        # The planned size brings the standard's own confidence, which may settle it sooner.
        settled = (limits.lower >= minimum) | (limits.upper < minimum)
        needed_when_complete = np.where(settled, planned, np.maximum(needed, planned))
        needed_while_growing = np.fmin(
            specimens_needed(estimands, minimum, interim_confidence, method), needed_when_complete
        )
        needed = np.where(interim, needed_while_growing, needed)
        interim_limits = windows.limits(interim_confidence, minimum)
        interim_limits = replace(interim_limits, notes=interim_limits.notes | {"interim": interim})
        limits = interim_limits.where(interim, limits)
    passes, fails = limits.lower[targets] >= minimum, limits.upper[targets] < minimum
    joined = [windows.years.get(target) for target in targets.tolist()]
    return _columns(limits, targets, method) | {
        "minimum": np.full(len(targets), minimum),
        "confidence": np.where(interim[targets], interim_confidence, confidence),
        "verdict": np.where(fails, "fail", np.where(passes, "pass", "inconclusive")).tolist(),
        "tolerance_limit": estimands.tolerance_limit[targets],
        "specimens_needed": np.where(passes | fails, np.nan, needed[targets]),
        "window_from": [years and estimands.samples.keys[years.rows[-1]] for years in joined],
        "window_n": [years and int(years.sizes.sum()) for years in joined],
    }


@memoised
def specimens_needed(
    estimands: QuantilesOrMeans, minimum: float, confidence: float, method: str
) -> Floats:
    """Estimate the total sample size at which each check would become a pass or a fail.

    The sample is taken to be judged without earlier years. The result is NaN if no practical size
    would do.
    """
    limits = methods.limits(estimands, confidence, method)
    needed = estimands.size_needed(limits, minimum, confidence, method)
    if estimands.samples.edition.needs_enough_to_pass and method in ("guarded", "own"):
        needed[estimands.lots == 1] = np.nan  # more of the same lot would settle nothing
    return np.where(np.isfinite(needed), np.maximum(np.ceil(needed), estimands.n + 1), np.nan)


def _columns(limits: Limits, targets: Ints, method: str) -> dict[str, Any]:
    """Return the columns that intervals and checks share."""
    lower, upper = limits.lower[targets], limits.upper[targets]
    names = notes.by_target(
        {name: mask[targets] for name, mask in limits.notes.items()}, len(targets)
    )
    missing = (np.isinf(lower) | np.isinf(upper) | np.isnan(limits.estimate[targets])).tolist()
    return {
        "estimate": limits.estimate[targets],
        "lower": lower,
        "upper": upper,
        "method": [method] * len(targets),
        "effective_size": limits.effective_size[targets],
        "notes": names,
        "reason": [
            notes.reason(note_names) if lacks_limit else None
            for note_names, lacks_limit in zip(names, missing, strict=True)
        ],
    }
