"""Encode the clusters in which specimens were drawn: sampled mills, or else lots.

Specimens of one cluster resemble each other, which widens confidence limits.
"""

from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drm.model.arguments import SampleError, per_value_array
from drm.model.arrays import Floats, Ints

_MIN_SAMPLED_MILLS = 8  # by default, this many mills count as a random sample of all mills


def validate_sampling(given: Any) -> str:
    """Return the `sampling` argument of a fit, or raise ValueError."""
    if not isinstance(given, str) or given not in ("auto", "sampled", "all"):
        raise ValueError(f'The sampling must be "auto", "sampled" or "all", not {given!r}.')
    return given


def encode_labels(
    key: Hashable,
    kind: str,
    labels: ArrayLike | None,
    size: int,
    shared_codes: dict[Hashable, int] | None = None,
) -> Ints | None:
    """Turn a sample's lot or mill labels into integer codes, with −1 for a missing label.

    Returns None if no specimen has a label. Give `shared_codes` where a label means the same in
    every sample, as a mill's does. New labels are added to it.
    """
    if labels is None:
        return None
    given = per_value_array(key, f"{kind} labels", labels, size)
    positions: Ints | slice = slice(None)
    if given.dtype.kind in "iuU":
        given, positions = _unique_with_inverse(given)
        if shared_codes is None:
            return positions
    code_of = {} if shared_codes is None else shared_codes
    try:
        codes = [
            -1 if is_missing(x) else code_of.setdefault(x, len(code_of)) for x in given.tolist()
        ]
    except TypeError:
        raise SampleError(key, f"has a {kind} label that is neither a name nor a number.") from None
    return np.array(codes)[positions] if max(codes) >= 0 else None


def are_sampled(mills: Ints, sampling: str) -> bool:
    """Return whether a sample's mills count as a random sample of all mills."""
    if sampling == "auto":
        return len(_known_mills(mills)) >= _MIN_SAMPLED_MILLS
    return sampling == "sampled"


def min_sampled_mills(sampling: str) -> int:
    """Return how many mills a sample needs in order to count as a random sample of all mills."""
    return _MIN_SAMPLED_MILLS if sampling == "auto" else 1


def mean_appearances(mills: list[Ints]) -> float:
    """Return in how many of these samples a mill appears, on average; 1 if there are no samples."""
    if not mills:
        return 1.0
    appearances = np.concatenate([_known_mills(codes) for codes in mills])
    return len(appearances) / len(np.unique(appearances))


def mill_similarity(mills: list[Ints]) -> Floats:
    """Return a matrix that says, from 0 to 1, how far each two samples come from the same mills.

    An entry is the cosine similarity of the two samples' specimen counts by mill. The diagonal is
    0.
    """
    mill_count = max(int(codes.max()) for codes in mills) + 1
    counts = np.array(
        [np.bincount(codes[codes >= 0], minlength=mill_count) for codes in mills], float
    )
    counts /= np.maximum(np.linalg.norm(counts, axis=1, keepdims=True), 1)
    return counts @ counts.T * (1 - np.eye(len(mills)))


def cluster_codes(mills: Ints | None, lots: Ints | None) -> Ints | None:
    """Return an integer code for each specimen's cluster, the group that it was drawn with.

    The cluster is the specimen's mill if that is known, or else its lot. A specimen with neither is
    a cluster by itself. Returns None if no two specimens share a cluster, since they are then
    independent.
    """
    codes = lots if mills is None else mills
    if codes is None:
        return None
    if (unknown := codes < 0).any():
        lot_codes = None if mills is None or lots is None else cluster_codes(None, lots[unknown])
        filled = codes.copy()
        filled[unknown] = (
            codes.max() + 1 + (np.arange(unknown.sum()) if lot_codes is None else lot_codes)
        )
        codes = filled
    if mills is not None:
        codes = _unique_with_inverse(codes)[1]
    return None if codes.max() + 1 == len(codes) else codes


def is_missing(label: Any) -> bool:
    """Return whether a label is None, NaN or pandas' NA."""
    # NaN differs from itself, and comparing pandas' NA gives NA.
    same = label == label
    return label is None or not isinstance(same, bool | np.bool_) or not same


def _known_mills(mills: Ints) -> Ints:
    return np.flatnonzero(np.bincount(mills + 1)[1:])


def _unique_with_inverse(labels: NDArray[Any]) -> tuple[NDArray[Any], Ints]:
    """Return `np.unique(labels, return_inverse=True)`, faster for integers in a narrow range."""
    if labels.dtype == np.intp and int(labels.max()) - int(lowest := labels.min()) < 4 * len(
        labels
    ):
        shifted = labels - lowest  # counting is quicker than sorting
        present = np.bincount(shifted) > 0
        return present.nonzero()[0] + lowest, (present.cumsum() - 1)[shifted]
    return np.unique(labels, return_inverse=True)
