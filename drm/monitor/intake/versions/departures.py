"""Decide whether the boards that a new version lacks still count, or were deleted on purpose."""

from collections import Counter
from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass
from itertools import groupby, takewhile
from typing import Any

from drm.domain.boards.pairing import MOST_EDITED_BY_HAND
from drm.domain.boards.rows import BoardRows
from drm.domain.keys import grouped
from drm.domain.text import count


@dataclass(frozen=True)
class Departures:
    """The boards that a new version lacks, given by their positions in the previous version.

    Attributes
    ----------
    kept
        The oldest boards, which a rolling export or a cleared sheet drops. They still count.
    removed
        Boards that were deleted from among the others.
    unclear
        Why the `removed` boards may not have been deleted on purpose, or "".
    """

    kept: set[int]
    removed: set[int]
    unclear: str = ""


def classify(
    boards: BoardRows,
    sheets: Sequence[int],
    arrival_order: Sequence[int],
    remaining: Collection[int],
    unchanged: Collection[int],
    *,
    may_be_confused: bool,
) -> Departures:
    """Sort the last version's boards that are not `remaining` into kept and removed.

    Parameters
    ----------
    boards, sheets
        The last version's boards in the order of its file, and the sheet of each.
    arrival_order
        For each of them, its rank in the order in which the boards were first stored.
    unchanged
        Those of the remaining boards that were not corrected.
    may_be_confused
        Whether some of the remaining rows may really be new ones with equal values.
    """
    gone = {row for row in range(len(boards)) if row not in remaining}
    if not gone or not remaining:
        return Departures(gone, set())
    by_sheet = list(grouped(range(len(boards)), sheets.__getitem__).values())
    kept = {row for rows in by_sheet for row in _first_rows(boards, rows, gone, unchanged)}
    kept |= _oldest(boards, arrival_order, gone, by_sheet)
    removed = gone - kept
    if may_be_confused and any(_starts_with_gaps(rows, gone) for rows in by_sheet):
        reason = (
            "its rows were sorted, some left it and others came, and it has no specimen ids or "
            "dates to tell them apart"
        )
        return Departures(kept, removed, reason)
    return Departures(kept, removed, _too_many(boards, by_sheet, removed, remaining))


def _first_rows(
    boards: BoardRows, rows: list[int], gone: set[int], unchanged: Collection[int]
) -> list[int]:
    """Return the missing rows at the top of a sheet, which a rolling export would have dropped.

    If the sheet has a block of rows for each place, and each block has lost its first row, the
    missing rows at the top of every block are returned.
    """
    blocks = [list(block) for _, block in groupby(rows, boards.labels["place"].__getitem__)]
    is_grouped = len(blocks) == len({boards.labels["place"][row] for row in rows})
    if not (is_grouped and all(block[0] in gone for block in blocks)):
        blocks = [rows]
    # A corrected row is less surely the same board, so the top ends at the first unchanged one.
    first_rows = []
    for block in blocks:
        top = [row for row in takewhile(lambda row: row not in unchanged, block) if row in gone]
        first_rows += top if block[0] in gone or len(top) > 1 else []
    return first_rows


def _oldest(
    boards: BoardRows, arrival_order: Sequence[int], gone: set[int], by_sheet: list[list[int]]
) -> set[int]:
    """Return the missing rows that are the oldest of the file, however the file is sorted.

    Age is the test date or, if some boards have no date, the order of arrival.
    """
    ages: Sequence[Any] = boards.labels["date"] if boards.all_have("date") else arrival_order
    first_remaining = min(age for row, age in enumerate(ages) if row not in gone)
    older = {row for row in gone if ages[row] < first_remaining}
    # A single row from the middle of a sheet is a deletion, as of a row with a mistyped date.
    if len(older) == 1 and older.isdisjoint(rows[-1] for rows in by_sheet):
        return set()
    if older:
        return {row for row in gone if ages[row] <= first_remaining}
    newest_first = (rows for rows in by_sheet if _is_falling([ages[row] for row in rows]))
    last_rows = (row for rows in newest_first for row in takewhile(gone.__contains__, rows[::-1]))
    return {row for row in last_rows if ages[row] == first_remaining}


def _is_falling(ages: list[Any]) -> bool:
    return bool(ages[0] > ages[-1]) and ages == sorted(ages, reverse=True)


def _starts_with_gaps(rows: list[int], gone: set[int]) -> bool:
    """Whether a sheet has lost many rows near its top: half or more of its first n, for some n."""
    lacking = 0
    for seen, row in enumerate(rows, 1):
        lacking += row in gone
        if 2 * lacking >= seen:
            return True
    return False


def _too_many(
    boards: BoardRows, by_sheet: list[list[int]], removed: set[int], remaining: Collection[int]
) -> str:
    """Return why so many removed boards look like an accident, or "" if they do not.

    They may suggest an old copy of the file, a file that was cut off, or a filtered export.
    """
    if len(removed) <= MOST_EDITED_BY_HAND:
        return ""
    keys = boards.keys(boards.labels)
    remaining_keys = {keys[row] for row in remaining}
    if all(keys[row] in remaining_keys for row in removed):  # rows that were pasted twice
        return ""
    at_end = max(len(list(takewhile(removed.__contains__, rows[::-1]))) for rows in by_sheet)
    if at_end > MOST_EDITED_BY_HAND:
        return f"its last {at_end:,} boards are gone, as in an older or unfinished copy"
    samples: list[Hashable] = [*zip(boards.labels["place"], boards.labels["year"], strict=True)]
    continued = {samples[row] for row in remaining}
    emptied = Counter(samples[row] for row in removed if samples[row] not in continued)
    if (most := max(emptied.values(), default=0)) > MOST_EDITED_BY_HAND:
        return f"all {most:,} boards of one product, mill or year are gone, as in a filtered export"
    if len(removed) > len(remaining):
        return (
            f"{count(len(removed), 'board')} are gone from among the others, which is most of them"
        )
    return ""
