"""The columns of intervals and checks, for chosen targets of some evidence."""

from typing import Any

import numpy as np

from drm.model import arguments, notes
from drm.model.arrays import Floats, Ints
from drm.model.inference import guarded, methods, own
from drm.model.inference.evidence import MeanEvidence, QuantileEvidence, memoised
from drm.model.inference.limits import Limits


def intervals(
    evidence: QuantileEvidence | MeanEvidence, targets: Ints, confidence: float, method: str
) -> dict[str, Any]:
    each_side = (1 + arguments.probability("confidence", confidence)) / 2
    return _columns(methods.limits(evidence, each_side, method), targets, method)


def checks(
    evidence: QuantileEvidence | MeanEvidence,
    targets: Ints,
    minimum: float,
    confidence: float,
    method: str,
) -> dict[str, Any]:
    minimum, confidence = arguments.finite("minimum", minimum), arguments.one_sided(confidence)
    found = methods.limits(evidence, confidence, method)
    passes, fails = found.lower[targets] >= minimum, found.upper[targets] < minimum
    needed = _specimens_needed(evidence, minimum, confidence, method)[targets]
    return _columns(found, targets, method) | {
        "minimum": np.full(len(targets), minimum),
        "confidence": np.full(len(targets), confidence),
        "verdict": np.where(fails, "fail", np.where(passes, "pass", "inconclusive")).tolist(),
        "tolerance_limit": _tolerance_limit(evidence)[targets],
        "specimens_needed": np.where(passes | fails, np.nan, needed),
    }


@memoised
def _specimens_needed(
    evidence: QuantileEvidence | MeanEvidence, minimum: float, confidence: float, method: str
) -> Floats:
    found = methods.limits(evidence, confidence, method)
    return guarded.specimens_needed(evidence, found, minimum, confidence)


@memoised
def _tolerance_limit(evidence: QuantileEvidence | MeanEvidence) -> Floats:
    if isinstance(evidence, MeanEvidence):
        return np.full(len(evidence.rows), np.nan)
    return own.tolerance_limit(evidence)


def _columns(found: Limits, targets: Ints, method: str) -> dict[str, Any]:
    lower, upper = found.lower[targets], found.upper[targets]
    names = notes.by_target({k: v[targets] for k, v in found.notes.items()}, len(targets))
    missing = (np.isinf(lower) | np.isinf(upper)).tolist()
    return {
        "estimate": found.estimate[targets],
        "lower": lower,
        "upper": upper,
        "method": [method] * len(targets),
        "effective_size": found.effective_size[targets],
        "notes": names,
        "reason": [notes.reason(n) if m else None for n, m in zip(names, missing, strict=True)],
    }
