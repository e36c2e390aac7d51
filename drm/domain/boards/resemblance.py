"""Recognise rows that are stored boards in a corrected or rounded form, and not exact copies."""

from collections.abc import Mapping
from typing import NamedTuple

from drm.domain.boards import coincidence
from drm.domain.boards.rows import BoardRows
from drm.domain.boards.values import count_repeated, differ_only_in_rounding
from drm.domain.specimens import IDENTIFIERS

_FEWEST_SHARED = 3  # different values; any resemblance of longer lists has at least so many
_NO_EVIDENCE = 1e-3  # a lower bound on the probability of a match, well above the significant
_ROUNDING = 0.015  # of the greatest value or the mean; rounding moves them by less


class Resemblance(NamedTuple):
    """A description of how rows resemble stored boards, and the id of the resembled batch.

    `batch_id` is None if the rows resemble only all the stored batches taken together.
    """

    description: str
    batch_id: int | None


def resemblance(rows: BoardRows, stored: Mapping[int, BoardRows]) -> Resemblance | None:
    """Return how the rows resemble stored boards beyond coincidence, or None if they do not.

    Each stored batch is tried by itself, and then all the batches together.
    """
    candidates: dict[int | None, BoardRows] = dict(stored.items())
    if len(stored) > 1:
        candidates[None] = BoardRows.concatenated(stored.values(), labelled=False)
    for batch_id, batch in candidates.items():
        few, many = (rows, batch) if len(rows) <= len(batch) else (batch, rows)
        if _may_be_rounded(few, many) and differ_only_in_rounding(few.broken, many.broken):
            return Resemblance("they look like the stored values, rounded otherwise", batch_id)
        if _share_many_values(few, many):
            equal = len(rows.find(batch.with_labels()))
            return Resemblance(f"{equal:,} equal stored values", batch_id)
    return None


def are_labelled_as_new(rows: BoardRows, stored: Mapping[int, BoardRows]) -> bool:
    """Whether, for each stored batch, the rows have other ids, other lots or other dates."""
    own = {name: set(rows.labels[name]) for name in IDENTIFIERS if rows.all_have(name)}

    def differs(batch: BoardRows) -> bool:
        for name, labels in own.items():
            if labels.isdisjoint(batch.labels.get(name, ())) and batch.all_have(name):
                return True
        # The same ids in other lots are other boards too.
        return "specimen" in own and batch.all_have("specimen") and not rows.with_ids_of(batch)

    return all(map(differs, stored.values()))


def _may_be_rounded(few: BoardRows, many: BoardRows) -> bool:
    """Whether two tables have the same length, and nearly the same maximum and mean.

    This quickly rules out most pairs of batches in which one is not a rounded copy of the other.
    """
    is_near = abs(few.greatest - many.greatest) <= _ROUNDING * abs(few.greatest)
    return (
        is_near and len(few) == len(many) and abs(few.mean - many.mean) <= _ROUNDING * abs(few.mean)
    )


def _share_many_values(few: BoardRows, many: BoardRows) -> bool:
    if len(few.distinct & many.distinct) < min(_FEWEST_SHARED, (len(few.distinct) + 1) // 2):
        return False
    # Where nearly every value is taken, as in a year of boards, only a run shows anything.
    tied_share = 1 - len(many.distinct) / len(many)
    is_crowded = len(few) < len(many) and tied_share ** len(few) > _NO_EVIDENCE
    if is_crowded and coincidence.run_start(few.values, many.values) is None:
        is_copy = False
    else:
        is_copy = coincidence.log_p_match(few.values, many.values) < coincidence.SIGNIFICANT
    return is_copy or _have_same_ids(few, many) or bool(count_repeated(few.indexed, many.indexed))


def _have_same_ids(few: BoardRows, many: BoardRows) -> bool:
    """Whether each row of `few` is in `many` with the same id and value, in any lot or day."""
    if not (few.all_have("specimen") and many.all_have("specimen")) or few.numbered_from_one:
        return False
    return len(few.find(many.with_labels("specimen"))) == len(few)
