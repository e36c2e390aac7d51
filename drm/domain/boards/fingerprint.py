"""The fingerprint by which copies of a batch are found without loading its specimens."""

from typing import NamedTuple

from drm.domain.inputs import Batch

_FEWEST_DISTINCTIVE = 5  # broken boards; fewer often have the same summary by coincidence


class Fingerprint(NamedTuple):
    """A summary that is equal for batches with the same values.

    It does not depend on the order of the values, their unit, or the sample that they are in.
    """

    property: str
    n: int
    summary: tuple[str, ...]  # the minimum, median, mean and maximum


def fingerprint(batch: Batch) -> Fingerprint:
    """Return a batch's fingerprint. Stresses are converted to MPa, and keep nine digits."""
    factor = batch.factor_to("MPa") or 1.0
    summary = (batch.min, batch.median, batch.mean, batch.max)
    return Fingerprint(
        batch.property.casefold(), batch.n, tuple(f"{number * factor:.8e}" for number in summary)
    )


def is_distinctive(batch: Batch) -> bool:
    """Whether a batch has enough varied values that an equal fingerprint suggests a copy."""
    return batch.n - batch.survivors >= _FEWEST_DISTINCTIVE and batch.min < batch.max
