"""How a file's rows relate to the stored specimens of the same sample."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from drm.names import name_key
from drm.store.specimens import Columns

Mode = Literal["append", "replace"] | None

# Fewer equal values than this, with no specimen ids, may well be different boards.
_FEWEST_TO_MATCH = 5


@dataclass(frozen=True)
class Overlap:
    """What to do with the rows of one sample."""

    new: Sequence[int] = ()  # positions of the rows to store
    copies: dict[int, bool] = field(default_factory=dict)  # batch id: the file holds all of it
    replaces: bool = False
    conflict: str | None = None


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
    if len(whole) == len(stored):  # the same rows, or a cumulative file
        return Overlap(left, whole)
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
    if mode == "append":
        return Overlap(identified, whole | (some if len(identified) < len(left) else {}))

    count, same = (
        sum(len(batch["value"]) for batch in stored.values()),
        len(everything) - len(unmatched),
    )
    return Overlap(
        conflict=f"the file has {len(everything):,}, {count:,} are stored, and {same:,} agree"
    )


def _have(name: str, *tables: Columns) -> bool:
    return all(any(table.get(name, ())) for table in tables)


def _telling(arriving: Columns, batch: Columns, matched: int) -> bool:
    return matched >= _FEWEST_TO_MATCH or _have("specimen", arriving, batch)


def _without(arriving: Columns, positions: list[int], batch: Columns) -> list[int]:
    """The positions that are left when each of the batch's rows takes away one like it."""
    labels = [name for name in ("specimen", "lot") if _have(name, arriving, batch)]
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
