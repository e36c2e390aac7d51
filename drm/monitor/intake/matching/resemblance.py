"""Signs that rows which are no copy are still the stored boards: corrected, renamed or rounded."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from drm.monitor.intake.matching import chance
from drm.monitor.intake.matching.rows import NAMES, Rows

_FEWEST_ROUNDED = 5
_MOST_ROUNDING = 0.015  # of the median


@dataclass(frozen=True)
class Resemblance:
    """Why rows look like stored ones, and the batch that they look like, if it is one."""

    reason: str
    batch_id: int | None


def resemblance(rows: Rows, stored: Mapping[int, Rows]) -> Resemblance | None:
    """How the rows resemble stored boards more than other boards would, if they do."""
    candidates: dict[int | None, Rows] = dict(stored.items())
    if len(stored) > 1:
        values = np.concatenate([batch.values for batch in stored.values()])
        survived = [flag for batch in stored.values() for flag in batch.survived]
        candidates[None] = Rows(values, survived, {})
    for batch_id, batch in candidates.items():
        few, many = sorted((rows, batch), key=len)
        if chance.of_match(few.values, many.values) < chance.BEYOND_CHANCE or _same_ids(few, many):
            equal = len(rows.find(Rows(batch.values, batch.survived, {})))
            return Resemblance(f"{equal:,} equal stored values", batch_id)
        if _same_but_for_rounding(rows, batch):
            return Resemblance("they look like the stored values, rounded otherwise", batch_id)
    return None


def all_new(rows: Rows, stored: Mapping[int, Rows]) -> bool:
    """Whether every row has an id that no stored row has, or such a lot, or such a date."""

    def differ(batch: Rows, name: str) -> bool:
        if not (rows.all_have(name) and batch.all_have(name)):
            return False
        if name == "specimen":
            return not rows.with_ids_of(batch)
        return set(rows.labels[name]).isdisjoint(batch.labels[name])

    return all(any(differ(batch, name) for name in NAMES) for batch in stored.values())


def _same_ids(few: Rows, many: Rows) -> bool:
    """Whether every row is there with its id and value, whatever its lot and day."""
    if not (few.all_have("specimen") and many.all_have("specimen")) or few.numbered_from_one:
        return False
    ids = Rows(many.values, many.survived, {"specimen": many.labels["specimen"]})
    return len(few.find(ids)) == len(few)


def _same_but_for_rounding(one: Rows, other: Rows) -> bool:
    if len(one) != len(other):
        return False
    a, b = (np.sort(rows.values[~np.array(rows.survived)]) for rows in (one, other))
    if len(a) != len(b) or len(a) < _FEWEST_ROUNDED:
        return False
    step = max(chance.resolution(a, a), chance.resolution(b, b))
    return bool(0 < np.abs(a - b).max() < min(step, _MOST_ROUNDING * np.median(np.abs(a))))
