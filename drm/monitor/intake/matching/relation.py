"""Work out how a file's rows of one sample relate to the stored ones."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.rows import BoardRows
from drm.monitor.intake.matching.resemblance import all_new, resemblance

Relation = Literal[
    "same",  # the stored rows
    "fewer",  # some of the stored rows
    "more",  # boards that are surely new, perhaps after the stored ones
    "other",  # boards that look new, with no id, lot or date to show it
    "unclear",  # boards that look like stored ones, and are no exact copy
    "changed",  # stored boards, known by their ids, some with other values
]


@dataclass(frozen=True)
class Comparison:
    """A file's rows against a stored sample. BoardRows are given by position, and batches by id.

    Attributes
    ----------
    rest
        The rows that are not in the batches which the file holds `whole`.
    identified
        For each other batch, the rows of the rest that have the id and value of one of its boards.
    matched
        The other batches that have some of the rest's values.
    replaced
        The batches that the file corrects, and does not repeat unchanged.
    unused
        Labels that the file gives to rows which were stored without.
    likeness, like
        How the rest resembles stored boards, in words, and the batch, if it is one.
    reused_ids
        How many rows of the rest have the id of a stored board with another value.
    reason, position
        What to tell if the file is refused, and a row that shows it.
    """

    relation: Relation
    rest: list[int]
    whole: Collection[int] = ()
    identified: Mapping[int, list[int]] = field(default_factory=dict)
    matched: Collection[int] = ()
    replaced: Collection[int] = ()
    unused: Collection[str] = ()
    likeness: str = ""
    like: int | None = None
    reused_ids: int = 0
    reason: str = ""
    position: int = 0

    @property
    def unidentified(self) -> list[int]:
        """The rest, without the boards that are known by their ids."""
        return _without(self.rest, *self.identified.values())


def whole_batches(arriving: BoardRows, stored: Mapping[int, BoardRows]) -> dict[int, float]:
    """The batches whose rows are all in the file, each with the log chance of that match."""
    chances = {
        batch_id: batch.log_p_contained_in(arriving)
        for batch_id, batch in stored.items()
        if len(batch) <= len(arriving) and len(arriving.find(batch)) == len(batch)
    }
    if len(stored) > 1 and len(_take_out(arriving, stored, chances)[1]) == len(stored):
        together = coincidence.log_p_match(
            BoardRows.concatenated(stored.values()).values, arriving.values
        )
        chances = {batch_id: min(alone, together) for batch_id, alone in chances.items()}
    return chances


def compare(
    arriving: BoardRows,
    stored: Mapping[int, BoardRows],
    copied: Collection[int],
    corrected: Collection[int],
) -> Comparison:
    """Compare a file's rows with a sample's batches.

    Parameters
    ----------
    copied
        The batches that are surely copied, if the file has all their rows.
    corrected
        The batches that the file corrects. Those that it repeats unchanged stay.
    """
    rest, whole = _take_out(arriving, stored, {*copied, *corrected})
    extra = {n: arriving.labels.keys() - stored[n].labels.keys() for n in whole}
    if replaced := [n for n in corrected if n not in whole or extra[n]]:
        rest, whole = _take_out(arriving, stored, {*whole} - {*replaced})
    unused = sorted({name for n in whole for name in extra[n]})
    others = {n: batch for n, batch in stored.items() if n not in whole and n not in replaced}
    if rest and others:
        found = _compare_rest(arriving, rest, others)
    else:
        found = Comparison("fewer" if others else "more" if rest or unused else "same", rest)
    return replace(found, whole=whole, replaced=replaced, unused=unused)


def _take_out(
    arriving: BoardRows, stored: Mapping[int, BoardRows], batch_ids: Collection[int]
) -> tuple[list[int], list[int]]:
    """Remove those of the batches that the file holds whole. Returns the rest, and their ids."""
    left, whole = list(range(len(arriving))), []
    for batch_id in sorted(stored.keys() & batch_ids, key=lambda n: (-len(stored[n]), n)):
        found = arriving.find(stored[batch_id], left)
        if len(found) == len(stored[batch_id]):
            left = _without(left, found)
            whole.append(batch_id)
    return left, whole


def _compare_rest(
    arriving: BoardRows, rest: list[int], stored: Mapping[int, BoardRows]
) -> Comparison:
    """Compare the rest of the rows with the batches that the file does not hold whole."""
    rows, everything = arriving.take(rest), list(range(len(rest)))
    matches = _matches(rows, stored)
    unmatched = _without(everything, *matches.values())
    by_id = _identified(rows, stored, matches)
    n_identified = sum(map(len, by_id.values()))
    same_ids = {at for batch in stored.values() for at in rows.with_ids_of(batch)}
    clashes = [at for at in unmatched if at in same_ids]
    renumbered = len(clashes) > n_identified  # the laboratory began its numbering again
    likeness, like = resemblance(rows, stored)

    relation: Relation = "other"
    if n_identified == len(rows) or (not unmatched and _is_copy(rows, stored, matches)):
        relation = "fewer"
    elif not likeness and all_new(rows, stored):
        relation = "more"
    elif clashes and not renumbered:
        relation = "changed"
    elif likeness or any(len(rows) == len(stored[n]) == len(matches[n]) for n in matches):
        relation = "unclear"

    reason = (
        f"{len(rows):,} in the file, {sum(map(len, stored.values())):,} stored, "
        f"{len(rows) - len(unmatched):,} in both"
    )
    if clashes:
        reason += "; this row's id is stored with another value"
    elif not unmatched:
        reason += ", which could be chance"
    elif likeness and 2 * len(unmatched) > len(rows):
        reason += f", but {likeness}"
    return Comparison(
        relation,
        rest,
        identified={n: [rest[at] for at in own] for n, own in by_id.items() if not renumbered},
        matched=[*matches],
        likeness=likeness,
        like=like,
        reused_ids=len(clashes),
        reason=reason,
        position=rest[(clashes or unmatched or everything)[0]],
    )


def _matches(rows: BoardRows, stored: Mapping[int, BoardRows]) -> dict[int, list[int]]:
    """The rows that each batch has too. The batch that has the most takes its rows first."""
    found = {batch_id: rows.find(batch) for batch_id, batch in stored.items()}
    left, matches = list(range(len(rows))), {}
    for batch_id in sorted(filter(found.get, found), key=lambda n: -len(found[n])):
        if own := rows.find(stored[batch_id], left):
            left, matches[batch_id] = _without(left, own), own
    return matches


def _identified(
    rows: BoardRows, stored: Mapping[int, BoardRows], matches: Mapping[int, list[int]]
) -> dict[int, list[int]]:
    """The matches that specimen ids confirm."""
    confirmed = {}
    for batch_id, found in matches.items():
        batch, with_ids = stored[batch_id], set(rows.with_ids_of(stored[batch_id]))
        own = [at for at in found if at in with_ids]
        if rows.numbered_from_one and batch.numbered_from_one:  # such ids recur in any batch
            by_chance = coincidence.log_p_pairs(rows.values[own], len(with_ids), batch.values)
            own = own if by_chance < coincidence.SIGNIFICANT else []
        if own:
            confirmed[batch_id] = own
    return confirmed


def _is_copy(
    rows: BoardRows, stored: Mapping[int, BoardRows], matches: Mapping[int, list[int]]
) -> bool:
    """Whether rows that are all stored could not be so by chance."""
    chances = [coincidence.log_p_match(rows.values, BoardRows.concatenated(stored.values()).values)]
    chances += [
        rows.log_p_contained_in(stored[batch_id]) + np.log(len(stored))
        for batch_id, found in matches.items()
        if len(found) == len(rows)
    ]
    return min(chances) < coincidence.SIGNIFICANT


def _without(positions: list[int], *taken: list[int]) -> list[int]:
    gone = {at for some in taken for at in some}
    return [at for at in positions if at not in gone]
