"""How a file's rows relate to the stored specimens of the same sample."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from drm.domain.names import name_key

Columns = Mapping[str, Sequence[Any]]  # as `Specimens.to_lists` gives them
Mode = Literal["append", "replace"] | None

# Fewer equal values than this, with no specimen ids, may well be different boards.
_FEWEST_TO_MATCH = 5
_ROUNDED = "they look like the stored values, rounded otherwise"


@dataclass(frozen=True)
class Overlap:
    """What to do with the rows of one sample."""

    new: Sequence[int] = ()  # positions of the rows to store
    copies: dict[int, bool] = field(default_factory=dict)  # batch id: the file holds all of it
    replaces: bool = False
    conflict: str | None = None
    differing: int = 0  # the position of a row that shows the conflict
    doubt: str = ""  # why appended rows may be no other boards
    brings_lots: bool = False  # which the same specimens were stored without


def overlap(arriving: Columns, stored: Mapping[int, Columns], mode: Mode) -> Overlap:
    """Rows are the same when their values are, and their ids and lots where both have them."""
    everything = range(len(arriving["value"]))
    if not stored:
        return Overlap(everything)

    left, whole = list(everything), {}
    for batch_id, batch in sorted(stored.items(), key=lambda item: -len(item[1]["value"])):
        rest = _without(arriving, left, batch)
        certain = _telling(arriving, batch, len(batch["value"])) or not rest or mode != "append"
        if len(left) - len(rest) == len(batch["value"]) and certain:
            left, whole[batch_id] = rest, True
    brings_lots = _have("lot", arriving) and not _have("lot", *stored.values())
    if len(whole) == len(stored) and not (brings_lots and mode == "replace"):
        return Overlap(left, whole, brings_lots=brings_lots)  # the same rows, or a cumulative file
    if mode == "replace":
        return Overlap(everything, replaces=True)

    unmatched, identified, some = left, left, {}
    for batch_id, batch in stored.items():
        if batch_id not in whole and len(rest := _without(arriving, unmatched, batch)) < len(
            unmatched
        ):
            unmatched, some[batch_id] = rest, False
            if _have("specimen", arriving, batch):
                identified = _without(arriving, identified, batch)
    if not left or not identified or (not unmatched and len(left) >= _FEWEST_TO_MATCH and not mode):
        return Overlap((), whole | some)  # an older or partial copy

    values = [value for batch in stored.values() for value in batch["value"]]
    rounded = _but_for_rounding(arriving["value"], values)
    clashes = _with_stored_ids(arriving, identified, stored)
    if mode == "append" and len(clashes) > len(left) - len(identified):
        # Most of the ids that both sides have differ in value, so the numbering began again.
        doubt = _ROUNDED if rounded else f"stored specimens have {len(clashes):,} of their ids"
        return Overlap(left, whole, doubt=doubt)
    if mode == "append" and not clashes:
        again = len(identified) - len(unmatched)
        many = again >= max(_FEWEST_TO_MATCH, 0.8 * min(len(identified), len(values)))
        doubt = f"{again:,} equal stored values" if many else _ROUNDED if rounded else ""
        return Overlap(identified, whole | (some if identified != left else {}), doubt=doubt)

    same = len(everything) - len(unmatched)
    conflict = f"{len(everything):,} in the file, {len(values):,} stored, {same:,} in both"
    if rounded and 2 * same < len(values):
        conflict = f"{conflict}, but {_ROUNDED}"
    elif clashes:
        conflict = f"{conflict}; this row's id is stored with another value"
    return Overlap(conflict=conflict, differing=(clashes or unmatched or left)[0])


def _but_for_rounding(one: Sequence[float], other: Sequence[float]) -> bool:
    if len(one) != len(other) or len(one) < _FEWEST_TO_MATCH:
        return False
    return bool(np.abs(np.sort(one) - np.sort(other)).max() < 0.015 * np.median(np.abs(one)))


def _with_stored_ids(
    arriving: Columns, positions: list[int], stored: Mapping[int, Columns]
) -> list[int]:
    """The positions whose specimen id, in its lot, is that of a stored specimen."""
    found = set()
    for batch in stored.values():
        if _have("specimen", arriving, batch):
            labels = _shared_labels(arriving, batch)
            taken = {row[1:] for row in _identities(batch, labels) if row[1]}
            rows = _identities(arriving, labels)
            found |= {position for position in positions if rows[position][1:] in taken}
    return sorted(found)


def _have(name: str, *tables: Columns) -> bool:
    return all(any(table.get(name, ())) for table in tables)


def _shared_labels(arriving: Columns, batch: Columns) -> list[str]:
    return [name for name in ("specimen", "lot") if _have(name, arriving, batch)]


def _telling(arriving: Columns, batch: Columns, matched: int) -> bool:
    return matched >= _FEWEST_TO_MATCH or _have("specimen", arriving, batch)


def _without(arriving: Columns, positions: list[int], batch: Columns) -> list[int]:
    """The positions that are left when each of the batch's rows takes away one like it."""
    labels = _shared_labels(arriving, batch)
    available, rows = Counter(_identities(batch, labels)), _identities(arriving, labels)
    left = []
    for position in positions:
        available[rows[position]] -= 1
        if available[rows[position]] < 0:
            left.append(position)
    return left


def _identities(table: Columns, labels: list[str]) -> list[tuple[Any, ...]]:
    # Twelve digits forgive the rounding of a conversion of units, or of another file format.
    values = (f"{value:.11e}" for value in table["value"])
    names = ([label and name_key(label) for label in table[name]] for name in labels)
    return list(zip(values, *names, strict=True))
