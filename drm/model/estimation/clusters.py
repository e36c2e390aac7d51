"""The clusters in which a sample's specimens were drawn: its sampled mills, or else its lots."""

from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from drm.model.arguments import SampleError, one_for_each
from drm.model.arrays import Floats, Ints

_FEWEST_SAMPLED = 8  # by default, this many mills are taken to speak for others


def sampling(given: Any) -> str:
    """The `sampling` argument of a fit, checked."""
    if not isinstance(given, str) or given not in ("auto", "sampled", "all"):
        raise ValueError(f'The sampling must be "auto", "sampled" or "all", not {given!r}.')
    return given


def numbered(
    key: Hashable,
    kind: str,
    labels: ArrayLike | None,
    size: int,
    numbers: dict[Hashable, int] | None = None,
) -> Ints | None:
    """Number a sample's lots or mills, with −1 for a missing label. None if all are missing.

    `numbers` holds the labels of earlier samples, where a label means the same in all. It grows.
    """
    if labels is None:
        return None
    given = one_for_each(key, f"{kind} labels", labels, size)
    places: Ints | slice = slice(None)
    if given.dtype.kind in "iuU":
        given, places = _distinct(given)
        if numbers is None:
            return places
    seen = {} if numbers is None else numbers
    try:
        codes = [-1 if missing(x) else seen.setdefault(x, len(seen)) for x in given.tolist()]
    except TypeError:
        raise SampleError(key, f"has a {kind} label that is neither a name nor a number.") from None
    return np.array(codes)[places] if max(codes) >= 0 else None


def are_sampled(mills: Ints, sampling: str) -> bool:
    """Whether a sample's mills were drawn to speak for all mills."""
    if sampling == "auto":
        return len(_named(mills)) >= _FEWEST_SAMPLED
    return sampling == "sampled"


def fewest_sampled(sampling: str) -> int:
    """How many mills a sample needs, to go on speaking for all mills."""
    return _FEWEST_SAMPLED if sampling == "auto" else 1


def returns(mills: list[Ints]) -> float:
    """In how many of these samples a mill appears, on average; 1 if there are none."""
    if not mills:
        return 1.0
    each = np.concatenate([_named(codes) for codes in mills])
    return len(each) / len(np.unique(each))


def overlap(mills: list[Ints]) -> Floats:
    """The cosines between the samples' counts of specimens by mill, with 0 on the diagonal."""
    most = max(int(codes.max()) for codes in mills) + 1
    counts = np.array([np.bincount(codes[codes >= 0], minlength=most) for codes in mills], float)
    counts /= np.maximum(np.linalg.norm(counts, axis=1, keepdims=True), 1)
    return counts @ counts.T * (1 - np.eye(len(mills)))


def outermost(mills: Ints | None, lots: Ints | None) -> Ints | None:
    """Number each specimen's mill, else its lot, else itself. None if no two share a number."""
    codes = lots if mills is None else mills
    if codes is None:
        return None
    if (unknown := codes < 0).any():
        inner = None if mills is None or lots is None else outermost(None, lots[unknown])
        filled = codes.copy()
        filled[unknown] = codes.max() + 1 + (np.arange(unknown.sum()) if inner is None else inner)
        codes = filled
    if mills is not None:
        codes = _distinct(codes)[1]
    return None if codes.max() + 1 == len(codes) else codes


def missing(label: Any) -> bool:
    """Whether a label is None, NaN or pandas' NA."""
    # NaN differs from itself, and comparing pandas' NA gives NA.
    same = label == label
    return label is None or not isinstance(same, bool | np.bool_) or not same


def _named(mills: Ints) -> Ints:
    return np.flatnonzero(np.bincount(mills + 1)[1:])


def _distinct(labels: NDArray[Any]) -> tuple[NDArray[Any], Ints]:
    """The different labels in order, and each label's place among them."""
    if labels.dtype == np.intp and int(labels.max()) - int(least := labels.min()) < 4 * len(labels):
        shifted = labels - least  # counting is quicker than sorting
        present = np.bincount(shifted) > 0
        return present.nonzero()[0] + least, (present.cumsum() - 1)[shifted]
    return np.unique(labels, return_inverse=True)
