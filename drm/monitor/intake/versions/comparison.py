"""Find what a new version does to each stored board of one property."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from drm.domain.boards.alignment import in_any_order
from drm.domain.boards.pairing import MOST_EDITED_BY_HAND, Uncertainty, pair_boards
from drm.domain.boards.rows import BoardRows
from drm.domain.inputs import Batch
from drm.domain.specimens import MEASURES
from drm.ingest import SampleRows
from drm.monitor.intake.versions.board_list import BoardList
from drm.monitor.intake.versions.departures import classify

# What the user has said about rows that left the file. "routine" is the setting `append`.
Policy = Literal["routine", "append", "replace"] | None

_FEWEST_RETURNING = 5  # fewer boards without a date or id may equal kept ones by coincidence
_REASONS: dict[Uncertainty, str] = {
    "coincidence": "its values may be those of that version, or other boards with equal values",
    "same labels": "it has the specimen ids or the days of that version, but with other values",
    "derived": "its values look like those of that version, but the rows do not match up",
}


class UnclearVersion(Exception):
    """The comparison is ambiguous. The message gives the reason."""


@dataclass
class BoardFates:
    """What a new version does to each stored board. Boards are positions in `stored`.

    Attributes
    ----------
    new_row_of
        For each board that the new version has, its position in `new`.
    corrected
        The boards that the new version has with a different value or label.
    kept, removed
        The boards that the last version had and this one lacks. The `kept` ones still count, and
        the `removed` ones do not.
    returned
        The boards that had left the file earlier, and are back.
    """

    stored: BoardList[Batch]
    new: BoardList[SampleRows]
    new_row_of: dict[int, int] = field(default_factory=dict)
    corrected: set[int] = field(default_factory=set)
    kept: set[int] = field(default_factory=set)
    removed: set[int] = field(default_factory=set)
    returned: set[int] = field(default_factory=set)

    @property
    def added(self) -> list[int]:
        """The positions of the new version's rows that match no stored board."""
        taken = set(self.new_row_of.values())
        return [row for row in range(len(self.new)) if row not in taken]


def compare_version(
    stored: BoardList[Batch],
    new: BoardList[SampleRows],
    read_previous: Callable[[], BoardList[SampleRows] | None],
    policy: Policy,
    counts_elsewhere: Callable[[Batch], bool],
) -> BoardFates:
    """Compare a new version with the boards that its earlier versions stored.

    Parameters
    ----------
    read_previous
        Reads the last version, to learn which boards it had and in what order. It is not called
        if rows were only added, and returns None if today's settings cannot read that version.
    counts_elsewhere
        Whether another file has all of a batch's boards too, so that they have only moved there.

    Raises
    ------
    UnclearVersion
        If the comparison is ambiguous, and the policy does not settle it.
    """
    fates = BoardFates(stored, new)
    if len(stored) <= len(new):
        fates.new_row_of = pair_boards(stored.rows, new.rows).new_row_of
    if len(fates.new_row_of) < len(stored):
        fates = BoardFates(stored, new)
        previous = read_previous()
        if previous is None:
            present, sheets = list(range(len(stored))), stored.sheet.tolist()
        else:
            present, sheets = _locate(stored.rows, previous)
        _compare_with_previous(fates, present, sheets, policy, counts_elsewhere)
        _find_returned(fates, present)
    fates.corrected = _corrected(stored.rows, new.rows, fates.new_row_of)
    if policy != "replace":
        _refuse_lost_names(fates)
    return fates


def _locate(stored: BoardRows, previous: BoardList[SampleRows]) -> tuple[list[int], list[int]]:
    """Find which stored boards were in the previous version of the file.

    Returns their positions in `stored`, in that version's order, and the number of each one's
    sheet.
    """
    names = stored.shared_labels(previous.rows)
    row_of = dict(in_any_order(stored.keys(names), previous.rows.keys(names)))
    taken = set(row_of.values())
    if rows := [row for row in range(len(previous)) if row not in taken]:
        # The settings have changed since, so that the same rows now read otherwise.
        boards = [board for board in range(len(stored)) if board not in row_of]
        pairing = pair_boards(stored.take(boards), previous.rows.take(rows))
        row_of |= {boards[i]: rows[j] for i, j in pairing.new_row_of.items()}
    present = sorted(row_of, key=row_of.__getitem__)
    return present, [int(previous.sheet[row_of[board]]) for board in present]


def _compare_with_previous(
    fates: BoardFates,
    present: list[int],
    sheets: list[int],
    policy: Policy,
    counts_elsewhere: Callable[[Batch], bool],
) -> None:
    """Fill in `fates`: pair the previous version's boards with the new rows, and sort out the rest.

    `present` are the positions of the stored boards that the previous version had. Each that the
    new version lacks is marked as kept or removed. Raises `UnclearVersion` if that is ambiguous.
    """
    stored, boards = fates.stored, fates.stored.rows.take(present)
    pairing = pair_boards(boards, fates.new.rows)
    fates.new_row_of = {present[i]: j for i, j in pairing.new_row_of.items()}
    gone = set(present) - fates.new_row_of.keys()
    if policy in ("append", "replace"):
        fates.kept, fates.removed = (gone, set()) if policy == "append" else (set(), gone)
        return
    is_next_batch = policy == "routine" and pairing.uncertainty == "same labels"
    if pairing.uncertainty and not (is_next_batch and not fates.new_row_of):
        raise UnclearVersion(_REASONS[pairing.uncertainty])
    unchanged = pairing.new_row_of.keys() - _corrected(boards, fates.new.rows, pairing.new_row_of)
    departures = classify(
        boards,
        sheets,
        present,
        pairing.new_row_of,
        unchanged,
        may_be_confused=pairing.may_be_confused,
    )
    fates.removed = {present[row] for row in departures.removed}
    if departures.unclear:
        batches = (stored.parts[part] for part in {stored.part[board] for board in fates.removed})
        if pairing.may_be_confused or not all(map(counts_elsewhere, batches)):
            raise UnclearVersion(departures.unclear)
        fates.removed = set()
    fates.kept = gone - fates.removed


def _find_returned(fates: BoardFates, present: list[int]) -> None:
    """Pair added rows with boards that left the file earlier, so that they do not count twice.

    A row is such a board only if it has the same labels, such as the date and id. The same values
    under new labels are stored as new boards, which raises the doubt `repeated values`.
    """
    absent, added = sorted(set(range(len(fates.stored))) - set(present)), fates.added
    old, new = fates.stored.rows.take(absent), fates.new.rows.take(added)
    names = [name for name in old.shared_labels(new) if name not in MEASURES]
    old_keys, new_keys = old.keys(names), new.keys(names)
    pairs = pair_boards(old, new).new_row_of.items()
    returned = {absent[i]: added[j] for i, j in pairs if old_keys[i][2:] == new_keys[j][2:]}
    if len(returned) >= _FEWEST_RETURNING or {"date", "specimen"} & {*names}:
        fates.new_row_of |= returned
        fates.returned = set(returned)


def _corrected(old: BoardRows, new: BoardRows, new_row_of: dict[int, int]) -> set[int]:
    """Return the old positions of the paired boards whose value or labels have changed.

    A column that is new in the file counts as a change. A column that the file has lost does not.
    """
    labels = {name: old.labels.get(name) or [None] * len(old) for name in new.labels}
    old_keys, new_keys = BoardRows(old.values, old.survived, labels).keys(labels), new.keys(labels)
    return {i for i, j in new_row_of.items() if old_keys[i] != new_keys[j]}


def _refuse_lost_names(fates: BoardFates) -> None:
    """Raise `UnclearVersion` if many boards have lost their product, mill or region.

    That column was probably renamed and is no longer read, which must not be taken for a
    correction.
    """
    for field_name in ("product", "mill", "region"):
        lost = sum(
            bool(getattr(fates.stored.parts[fates.stored.part[board]], field_name))
            and not getattr(fates.new.parts[fates.new.part[fates.new_row_of[board]]], field_name)
            for board in fates.corrected
        )
        if lost > MOST_EDITED_BY_HAND:
            raise UnclearVersion(
                f"it no longer gives the {field_name} of {lost:,} boards. If that column was "
                "renamed, give it its old heading, or run `drm setup` on this file"
            )
