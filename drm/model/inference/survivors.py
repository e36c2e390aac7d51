"""What samples with survivors cannot give is taken out of the methods' results, with a note.

The methods see a sample's survivors as one value just above all others, and know nothing more.
"""

from dataclasses import replace

import numpy as np

from drm.model.arrays import Bools, Floats
from drm.model.inference.evidence import MeanEvidence, QuantileEvidence
from drm.model.inference.limits import Estimates, Limits
from drm.model.notes import Notes


def estimates(evidence: QuantileEvidence | MeanEvidence, found: Estimates) -> Estimates:
    """The estimates, without means of samples with survivors or quantiles above a proof level."""
    unknown = _unknown(evidence, found.estimate)
    nothing = np.full(len(unknown), np.nan)
    why = "no_mean" if isinstance(evidence, MeanEvidence) else "above_proof_level"
    found = found.where(~unknown, Estimates(nothing, nothing, nothing, nothing, {why: unknown}))
    return replace(found, notes=found.notes | _notes(evidence))


def mean_limits(evidence: MeanEvidence, found: Limits) -> Limits:
    unknown = _unknown(evidence, found.estimate)
    nothing, endless = np.full(len(unknown), np.nan), np.full(len(unknown), np.inf)
    found = found.where(~unknown, Limits(nothing, -endless, endless, nothing, {"no_mean": unknown}))
    return replace(found, notes=found.notes | _notes(evidence))


def quantile_limits(
    evidence: QuantileEvidence, found: Limits, alone: Limits, cautious_lower: Floats
) -> Limits:
    """The limits, kept within what the breaks and the bounds show.

    `alone` holds the limits of `own`, and `cautious_lower` the method's if low bounds are breaks.
    """
    rows, greatest = evidence.rows, evidence.pool.recorded.greatest[evidence.rows]
    unknown = _unknown(evidence, found.estimate)
    alone = replace(alone, notes=alone.notes | evidence.pool.notes(rows))
    found = found.where(~unknown, alone)
    # A fit knows nothing above its cut, and a sample nothing above its greatest value.
    beyond_fit = found.upper > evidence.pool.cuts[rows]
    upper = np.where(beyond_fit, np.maximum(found.upper, alone.upper), found.upper)
    lost = _has_survivors(evidence) & (upper > greatest) & np.isfinite(upper)
    lower = np.where(_has_survivors(evidence), np.minimum(found.lower, greatest), found.lower)
    notes = {"above_proof_level": unknown | lost, "low_bounds": cautious_lower < lower}
    return Limits(
        np.where(unknown, np.nan, found.estimate),
        np.minimum(lower, cautious_lower),
        np.where(lost, np.inf, upper),
        found.effective_size,
        found.notes | notes | _notes(evidence),
    )


def _unknown(evidence: QuantileEvidence | MeanEvidence, estimate: Floats) -> Bools:
    if isinstance(evidence, MeanEvidence):
        return _has_survivors(evidence)
    return estimate > evidence.pool.recorded.proof_levels[evidence.rows]


def _has_survivors(evidence: QuantileEvidence | MeanEvidence) -> Bools:
    return evidence.pool.recorded.broken[evidence.rows] < evidence.n


def _notes(evidence: QuantileEvidence | MeanEvidence) -> Notes:
    return {"survivors": _has_survivors(evidence)}
