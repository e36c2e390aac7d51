"""Decide what a file's rows are to the stored sample: copies, more boards, or a conflict."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from drm.domain.inputs import Mode
from drm.monitor.intake.matching import chance
from drm.monitor.intake.matching.resemblance import all_new, resemblance
from drm.monitor.intake.matching.rows import Rows


@dataclass(frozen=True)
class Overlap:
    """What to do with the rows of one sample.

    Attributes
    ----------
    new
        The positions of the rows to store.
    copies
        For each stored batch that the file repeats, whether it repeats all of it.
    replaced
        The stored batches that the rows take the place of.
    doubt
        Why the new rows may be no other boards.
    unused
        Labels that the file gives to rows which were stored without.
    """

    new: Sequence[int] = ()
    copies: dict[int, bool] = field(default_factory=dict)
    replaced: Collection[int] = ()
    doubt: str = ""
    unused: Collection[str] = ()


@dataclass(frozen=True)
class Conflict:
    """Rows that may be more boards or a correction: why, a row that shows it, and its batch."""

    reason: str
    position: int
    batch_id: int | None


def whole_batches(arriving: Rows, stored: Mapping[int, Rows]) -> dict[int, float]:
    """The batches whose rows are all in the file, each with the log chance of that match."""
    chances = {
        batch_id: batch.chance_of_being_in(arriving)
        for batch_id, batch in stored.items()
        if len(batch) <= len(arriving) and len(arriving.find(batch)) == len(batch)
    }
    if len(stored) > 1 and len(_take_out(arriving, stored, chances)[1]) == len(stored):
        together = chance.of_match(_values(stored.values()), arriving.values)
        chances = {batch_id: min(alone, together) for batch_id, alone in chances.items()}
    return chances


def overlap(
    arriving: Rows,
    stored: Mapping[int, Rows],
    copied: Collection[int],
    replaceable: Collection[int],
    mode: Mode,
) -> Overlap | Conflict:
    """Judge the rows of one sample.

    Parameters
    ----------
    arriving, stored
        The file's rows, and the sample's stored batches by id.
    copied
        The batches that are surely copied, if the file has all their rows.
    replaceable
        The batches that the file corrects. Those that it repeats unchanged stay.
    mode
        What the user said of the file.
    """
    left, whole = _take_out(arriving, stored, {*copied, *replaceable})
    unused = {n: arriving.labels.keys() - stored[n].labels.keys() for n in whole}
    replaced = [n for n in replaceable if n not in whole or unused[n]]
    if replaced and mode == "replace":
        return Overlap(range(len(arriving)), replaced=replaceable)
    if replaced:
        left, whole = _take_out(arriving, stored, {*whole} - {*replaced})

    others = {n: batch for n, batch in stored.items() if n not in whole and n not in replaced}
    found: Overlap | Conflict = Overlap(range(len(left)))
    if left and others and mode != "all-new":
        found = _judge(arriving.take(left), others, mode, corrects=bool(replaceable))
    if isinstance(found, Conflict):
        return replace(found, position=left[found.position])
    return Overlap(
        [left[at] for at in found.new],
        dict.fromkeys(whole, True) | found.copies,
        replaced,
        found.doubt,
        sorted({name for n in whole for name in unused[n]}),
    )


def _take_out(
    arriving: Rows, stored: Mapping[int, Rows], batch_ids: Collection[int]
) -> tuple[list[int], list[int]]:
    """Remove those of the batches that the file holds whole. Returns the rest, and their ids."""
    left, whole = list(range(len(arriving))), []
    for batch_id in sorted(stored.keys() & batch_ids, key=lambda n: (-len(stored[n]), n)):
        found = arriving.find(stored[batch_id], left)
        if len(found) == len(stored[batch_id]):
            left = _without(left, found)
            whole.append(batch_id)
    return left, whole


def _judge(
    rows: Rows, stored: Mapping[int, Rows], mode: Mode, *, corrects: bool
) -> Overlap | Conflict:
    """Judge rows against batches, none of which they hold whole."""
    everything = list(range(len(rows)))
    matches = _matches(rows, stored)
    unmatched = _without(everything, *matches.values())
    by_id = _identified(rows, stored, matches)
    unidentified = _without(everything, *by_id.values())
    if not unidentified or (not unmatched and not mode and _is_copy(rows, stored, matches)):
        return Overlap((), dict.fromkeys(matches, False))

    similar = resemblance(rows, stored)
    same_ids = {at for batch in stored.values() for at in rows.with_ids_of(batch)}
    clashes = [at for at in unmatched if at in same_ids]
    doubt = similar.reason if similar else ""
    if clashes and not doubt:
        doubt = f"stored specimens have {len(clashes):,} of their ids"
    if not similar and all_new(rows, stored):
        return Overlap(everything, doubt=doubt)
    if mode == "append" or (corrects and not similar):
        if len(clashes) > len(everything) - len(unidentified):
            return Overlap(everything, doubt=doubt)  # the numbering began again
        if not clashes:
            similar = resemblance(rows.take(unidentified), stored) if by_id else similar
            copies = dict.fromkeys(by_id, False)
            return Overlap(unidentified, copies, doubt=similar.reason if similar else "")

    reason = (
        f"{len(rows):,} in the file, {sum(map(len, stored.values())):,} stored, "
        f"{len(rows) - len(unmatched):,} in both"
    )
    if clashes:
        reason += "; this row's id is stored with another value"
    elif not unmatched:
        reason += ", which could be chance"
    elif similar and 2 * len(unmatched) > len(rows):
        reason += f", but {similar.reason}"
    position = (clashes or unmatched or everything)[0]
    return Conflict(reason, position, similar.batch_id if similar else None)


def _matches(rows: Rows, stored: Mapping[int, Rows]) -> dict[int, list[int]]:
    """The rows that each batch has too. The batch that has the most takes its rows first."""
    found = {batch_id: rows.find(batch) for batch_id, batch in stored.items()}
    left, matches = list(range(len(rows))), {}
    for batch_id in sorted(filter(found.get, found), key=lambda n: -len(found[n])):
        if own := rows.find(stored[batch_id], left):
            left, matches[batch_id] = _without(left, own), own
    return matches


def _identified(
    rows: Rows, stored: Mapping[int, Rows], matches: Mapping[int, list[int]]
) -> dict[int, list[int]]:
    """The matches that specimen ids confirm."""
    confirmed = {}
    for batch_id, found in matches.items():
        batch, with_ids = stored[batch_id], set(rows.with_ids_of(stored[batch_id]))
        own = [at for at in found if at in with_ids]
        if rows.numbered_from_one and batch.numbered_from_one:  # such ids recur in any batch
            by_chance = chance.of_pairs(rows.values[own], len(with_ids), batch.values)
            own = own if by_chance < chance.BEYOND_CHANCE else []
        if own:
            confirmed[batch_id] = own
    return confirmed


def _is_copy(rows: Rows, stored: Mapping[int, Rows], matches: Mapping[int, list[int]]) -> bool:
    """Whether rows that are all stored could not be so by chance."""
    chances = [chance.of_match(rows.values, _values(stored.values()))]
    chances += [
        rows.chance_of_being_in(stored[batch_id]) + np.log(len(stored))
        for batch_id, found in matches.items()
        if len(found) == len(rows)
    ]
    return min(chances) < chance.BEYOND_CHANCE


def _values(batches: Collection[Rows]) -> np.ndarray:
    return np.concatenate([batch.values for batch in batches])


def _without(positions: list[int], *taken: list[int]) -> list[int]:
    gone = {at for some in taken for at in some}
    return [at for at in positions if at not in gone]
