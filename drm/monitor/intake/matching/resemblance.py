"""Signs that rows which are no copy are still the stored boards: corrected, renamed or rounded."""

from collections.abc import Mapping

from drm.domain.boards import coincidence
from drm.domain.boards.rows import BoardRows
from drm.domain.boards.values import IndexedValues, count_repeated, differ_only_in_rounding
from drm.domain.specimens import IDENTIFIERS


def resemblance(rows: BoardRows, stored: Mapping[int, BoardRows]) -> tuple[str, int | None]:
    """How the rows resemble stored boards beyond chance, or "". And the batch, if it is one."""
    candidates: dict[int | None, BoardRows] = dict(stored.items())
    if len(stored) > 1:
        candidates[None] = BoardRows.concatenated(stored.values()).with_labels()
    for batch_id, batch in candidates.items():
        few, many = sorted((rows, batch), key=len)
        broken = IndexedValues(few.broken), IndexedValues(many.broken)
        if len(few) == len(many) and differ_only_in_rounding(few.broken, many.broken):
            return "they look like the stored values, rounded otherwise", batch_id
        if (
            coincidence.log_p_match(few.values, many.values) < coincidence.SIGNIFICANT
            or count_repeated(*broken)
            or _same_ids(few, many)
        ):
            return f"{len(rows.find(batch.with_labels())):,} equal stored values", batch_id
    return "", None


def all_new(rows: BoardRows, stored: Mapping[int, BoardRows]) -> bool:
    """Whether every row has an id that no stored row has, or such a lot, or such a date."""

    def differ(batch: BoardRows, name: str) -> bool:
        if not (rows.all_have(name) and batch.all_have(name)):
            return False
        if name == "specimen":
            return not rows.with_ids_of(batch)
        return set(rows.labels[name]).isdisjoint(batch.labels[name])

    return all(any(differ(batch, name) for name in IDENTIFIERS) for batch in stored.values())


def _same_ids(few: BoardRows, many: BoardRows) -> bool:
    """Whether every row is there with its id and value, whatever its lot and day."""
    if not (few.all_have("specimen") and many.all_have("specimen")) or few.numbered_from_one:
        return False
    ids = BoardRows(many.values, many.survived, {"specimen": many.labels["specimen"]})
    return len(few.find(ids)) == len(few)
