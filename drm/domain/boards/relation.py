"""Work out how a file's rows of one sample relate to the batches that other files stored."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.resemblance import Resemblance, are_labelled_as_new, resemblance
from drm.domain.boards.rows import BoardRows

Relation = Literal[
    "same",  # the stored rows
    "fewer",  # some of the stored rows
    "more",  # boards that are surely new, perhaps after the stored ones
    "other",  # boards that look new, with no id, lot or date to show it
    "unclear",  # boards that look like stored ones, and are no exact copy
    "changed",  # stored boards, known by their ids, some with other values
]
StoredRows = Mapping[int, BoardRows]  # by the id of their batch


@dataclass(frozen=True)
class SampleComparison:
    """The outcome of comparing a file's rows with the stored batches of the same sample.

    Rows are given by their position, and batches by their id.

    Attributes
    ----------
    whole
        The stored batches whose rows are all repeated in the file.
    rest
        The file's rows that are in none of the batches in `whole`.
    identified
        By batch, the rows of `rest` that have the id and value of one of that batch's boards.
    matched
        The batches, outside `whole`, that share some rows with `rest`.
    replaced
        The batches that the file corrects, and does not repeat unchanged.
    unused
        The labels, such as "date", that the file adds to boards that were stored without them.
    resembles
        How the rows of `rest` resemble stored boards, if they do.
    reused_ids
        How many rows of `rest` have the id of a stored board, but another value.
    reason, position
        The explanation to give if the file is refused, and a row that shows the problem.
    """

    relation: Relation
    rest: list[int]
    whole: Collection[int] = ()
    identified: Mapping[int, list[int]] = field(default_factory=dict)
    matched: Collection[int] = ()
    replaced: Collection[int] = ()
    unused: Collection[str] = ()
    resembles: Resemblance | None = None
    reused_ids: int = 0
    reason: str = ""
    position: int = 0

    @property
    def unidentified(self) -> list[int]:
        """The positions of the file's rows that are not known to be stored boards.

        These rows are neither in a batch that the file repeats completely, nor matched to a stored
        board by their specimen id.
        """
        return _without(self.rest, *self.identified.values())


def contained_batches(arriving: BoardRows, stored: StoredRows) -> dict[int, float]:
    """Find the stored batches whose rows all occur in the arriving file.

    Returns, by batch id, the log probability that the match is a coincidence.
    """
    log_ps = {
        batch_id: batch.log_p_contained_in(arriving)
        for batch_id, batch in stored.items()
        if batch.distinct <= arriving.distinct and len(arriving.find(batch)) == len(batch)
    }
    if len(log_ps) == len(stored) > 1 and len(_take_out(arriving, stored, log_ps)[1]) == len(
        stored
    ):
        together = coincidence.log_p_match(_all_values(stored), arriving.values)
        log_ps = {batch_id: min(alone, together) for batch_id, alone in log_ps.items()}
    return log_ps


def compare(
    arriving: BoardRows, stored: StoredRows, copied: Collection[int], corrected: Collection[int]
) -> SampleComparison:
    """Compare a file's rows of one sample with the stored batches of that sample.

    Parameters
    ----------
    copied
        The ids of the batches to treat as copied if the file has all their rows, because such a
        match could not be a coincidence.
    corrected
        The ids of the batches that the file corrects. If the file repeats one of these batches
        unchanged, that batch is kept rather than replaced.
    """
    rest, whole = _take_out(arriving, stored, {*copied, *corrected})
    extra_labels = {n: arriving.labels.keys() - stored[n].labels.keys() for n in whole}
    if replaced := [n for n in corrected if n not in whole or extra_labels[n]]:
        rest, whole = _take_out(arriving, stored, {*whole} - {*replaced})
    unused = sorted({name for n in whole for name in extra_labels[n]})
    settled = {*whole, *replaced}
    others = {n: batch for n, batch in stored.items() if n not in settled}
    if rest and others:
        comparison = _compare_rest(arriving, rest, others)
    elif others:
        comparison = SampleComparison("fewer", rest)
    else:
        comparison = SampleComparison("more" if rest or unused else "same", rest)
    return replace(comparison, whole=whole, replaced=replaced, unused=unused)


def _take_out(
    arriving: BoardRows, stored: StoredRows, batch_ids: Collection[int]
) -> tuple[list[int], list[int]]:
    """Set aside the arriving rows that repeat every row of one of the batches `batch_ids`.

    Returns the positions of the remaining rows, and the ids of the batches that were repeated.
    """
    left, whole = list(range(len(arriving))), []
    for batch_id in sorted(stored.keys() & batch_ids, key=lambda n: (-len(stored[n]), n)):
        matches = arriving.find(stored[batch_id], left)
        if len(matches) == len(stored[batch_id]):
            left = _without(left, matches)
            whole.append(batch_id)
    return left, whole


def _compare_rest(arriving: BoardRows, rest: list[int], stored: StoredRows) -> SampleComparison:
    """Compare the arriving rows at the positions `rest` with the batches in `stored`.

    The caller has already set aside the batches that the file repeats completely, and their rows.
    """
    rows, everything = arriving.take(rest), list(range(len(rest)))
    resembles = resemblance(rows, stored)
    if not resembles and are_labelled_as_new(rows, stored):
        return SampleComparison("more", rest)

    matches = _matches(rows, stored)
    unmatched = _without(everything, *matches.values())
    identified = _identified(rows, stored, matches)
    n_identified = sum(map(len, identified.values()))
    same_ids = {at for batch in stored.values() for at in rows.with_ids_of(batch)}
    clashes = [at for at in unmatched if at in same_ids]
    is_renumbered = len(clashes) > n_identified  # the laboratory began its numbering again

    relation: Relation = "other"
    if n_identified == len(rows) or (not unmatched and _is_copy(rows, stored, matches)):
        relation = "fewer"
    elif clashes and not is_renumbered:
        relation = "changed"
    elif resembles or any(len(rows) == len(stored[n]) == len(matches[n]) for n in matches):
        relation = "unclear"

    reason = (
        f"{len(rows):,} in the file, {sum(map(len, stored.values())):,} stored, "
        f"{len(rows) - len(unmatched):,} in both"
    )
    if clashes:
        reason += "; this row's id is stored with another value"
    elif not unmatched:
        reason += ", which could be chance"
    elif resembles and 2 * len(unmatched) > len(rows):
        reason += f", but {resembles.description}"
    if is_renumbered:
        identified = {}
    return SampleComparison(
        relation,
        rest,
        identified={n: [rest[at] for at in own] for n, own in identified.items()},
        matched=[*matches],
        resembles=resembles,
        reused_ids=len(clashes),
        reason=reason,
        position=rest[(clashes or unmatched or everything)[0]],
    )


def _matches(rows: BoardRows, stored: StoredRows) -> dict[int, list[int]]:
    """Return, by batch id, the positions of the rows that also occur in that stored batch.

    A row is assigned to one batch only. The batch with the most matching rows is served first.
    """
    shared = {batch_id: len(rows.find(batch)) for batch_id, batch in stored.items()}
    left, matches = list(range(len(rows))), {}
    for batch_id in sorted(filter(shared.get, shared), key=lambda n: -shared[n]):
        if left and (own := rows.find(stored[batch_id], left)):
            left, matches[batch_id] = _without(left, own), own
    return matches


def _identified(
    rows: BoardRows, stored: StoredRows, matches: Mapping[int, list[int]]
) -> dict[int, list[int]]:
    """Return, by batch id, the matched rows whose specimen id is in that batch too."""
    confirmed = {}
    for batch_id, positions in matches.items():
        batch, with_ids = stored[batch_id], set(rows.with_ids_of(stored[batch_id]))
        own = [at for at in positions if at in with_ids]
        if rows.numbered_from_one and batch.numbered_from_one:  # such ids recur in any batch
            log_p = coincidence.log_p_pairs(rows.values[own], len(with_ids), batch.values)
            own = own if log_p < coincidence.SIGNIFICANT else []
        if own:
            confirmed[batch_id] = own
    return confirmed


def _is_copy(rows: BoardRows, stored: StoredRows, matches: Mapping[int, list[int]]) -> bool:
    """Whether the rows match stored rows too well for coincidence, and so must be a copy.

    The caller has already found that every one of the rows equals a stored row.
    """
    log_ps = [coincidence.log_p_match(rows.values, _all_values(stored))]
    log_ps += [
        rows.log_p_contained_in(stored[batch_id]) + np.log(len(stored))
        for batch_id, positions in matches.items()
        if len(positions) == len(rows)
    ]
    return min(log_ps) < coincidence.SIGNIFICANT


def _all_values(stored: StoredRows) -> np.ndarray:
    return np.concatenate([batch.values for batch in stored.values()])


def _without(positions: list[int], *taken: list[int]) -> list[int]:
    gone = {at for group in taken for at in group}
    return [at for at in positions if at not in gone]
