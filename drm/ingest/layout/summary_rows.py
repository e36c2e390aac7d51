"""The rules that tell a summary row, such as a mean, from a board.

`SUMMARY` lists the evidence on which a row is skipped. `UNCLEAR` lists weaker signs, on which the
file is refused until a setting says what the row is. Each rule takes the table's rows and a mask of
the summaries found so far, and returns a mask of the rows that it recognises.
"""

import re
from collections.abc import Callable, Iterator

import numpy as np

from ..grid import Mark, Mask, last_marked
from .labels import RowLabels, is_phrase
from .statistics import SPREAD, BoardGroup
from .summary_words import Statistic

Rule = Callable[[RowLabels, Mask], Mask]

# Limits that keep a long file quick: the most rows that one summary is compared with, and the most
# candidate rows that one rule examines.
_LARGEST_GROUP, _MOST_TRIED = 50_000, 1_000
_LONGEST = 12  # the most rows that one block of statistics is expected to have
_EXTREMES = (Statistic.MINIMUM, Statistic.MAXIMUM)
_TOTALS = Statistic.MEAN | Statistic.SUM
_DEMAND = re.compile(
    r"\b(?:require|spec(?:ifi|\W*$)|target|threshold|limit|soll|anforderung|grenzwert|exigence)",
    re.IGNORECASE,
)


def _boards_above(rows: RowLabels, row: int, summaries: Mask) -> Iterator[BoardGroup]:
    """Yield each group of boards above a row that the row might be a summary of.

    Examples are all the boards above the row, those since the last empty row, and those of one
    sample or one lot.
    """
    start, seen = max(0, row - _LARGEST_GROUP), set()
    above = start + np.flatnonzero(rows.valued[start:row] & ~summaries[start:row])
    for boards in (
        subset for subset in (above[~rows.unlike_boards[above]], above) if len(subset) > 1
    ):
        breaks = np.flatnonzero(np.diff(rows.body.rows[boards]) > 1)
        groups = [boards, boards[breaks[-1] + 1 if len(breaks) else 0 :]]
        for codes in (rows.samples, *rows.groupings):
            groups += [boards[codes[boards] == codes[index]] for index in (boards[-1], row)]
        for group in groups:
            if len(group) > 1 and (key := (len(group), int(group.sum()))) not in seen:
                seen.add(key)
                yield BoardGroup(rows.numbers, group, rows.has_summary_word)


def _rows_with_groups(
    rows: RowLabels, candidates: Mask, summaries: Mask
) -> Iterator[tuple[int, BoardGroup]]:
    """Yield each candidate row together with each group of boards that it might summarise."""
    for row in np.flatnonzero(candidates & rows.valued)[-_MOST_TRIED:].tolist():
        for boards in _boards_above(rows, row, summaries):
            yield row, boards


def _formula(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows whose value is a formula over its own column, such as =AVERAGE(C2:C31)."""
    return rows.body.marked(Mark.STATISTIC, rows.table.value_columns())


def _label(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows that have a word such as "Mean" where a board's row would not have it.

    That is the case if the word stands in place of the id or the year, if the row lacks a field
    such as its mill or product, or if the row is below the last board.
    """
    new = np.zeros_like(summaries)
    for row, word, index in rows.words(~summaries):
        is_id = index == rows.id_column and (word.sure or word.statistics in _EXTREMES)
        may_be_other = rows.is_place(index) or rows.is_remark(index)
        is_apart = not rows.complete[row] and (word.sure or not may_be_other)
        is_note = (
            index not in rows.fields and rows.table.headings[index] and not rows.empty_cells[row]
        )
        closes = word.sure and rows.closing[row] and rows.labelled[row] and not is_note
        new[row] = rows.fields.get(index) == "year" or is_id or is_apart or closes
    return new


def _mean_and_spread(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark adjacent rows that hold the mean and the spread of the boards above them."""
    summaries = summaries.copy()
    candidates = ~rows.usual_id & np.append(~rows.usual_id[1:], False) & ~rows.before_gap
    if len(summaries) > _LARGEST_GROUP:
        candidates &= rows.unlike_boards | summaries
    if (like_boards := candidates & ~rows.unlike_boards & ~summaries).any():
        to_end = len(summaries) - 1 - last_marked(rows.ends[::-1])[::-1] - np.arange(len(summaries))
        # A standard deviation is far smaller than its mean.
        falls = [np.roll(column.values, -1) < 0.6 * column.values for column in rows.numbers]
        candidates &= ~like_boards | ((to_end < _LONGEST) & np.any(falls, axis=0))
    for row, boards in _rows_with_groups(rows, candidates, summaries):
        if boards.size > 2 and boards.matched_by(row):
            summaries[_statistics_from(rows, row, boards)] = True
    return summaries


def _statistics_from(rows: RowLabels, first: int, boards: BoardGroup) -> list[int]:
    """Return the consecutive rows from `first` on that each hold a different statistic of `boards`.

    The list is empty unless they include both a mean or sum and a measure of spread.
    """
    if not rows.labelled[first]:  # two boards can match by coincidence, so ask for more
        in_first, in_second = (
            boards.matched_by(first + index, surely=not rows.unlike_boards[first])
            for index in (0, 1)
        )
        if not (in_first & _TOTALS and in_second & Statistic.DEVIATION):
            return []
    block, seen, summary = list[int](), Statistic.OTHER, list[int]()
    for row in range(first, min(first + _LONGEST, len(rows.valued))):
        matching = boards.matched_by(row)
        if not (
            rows.has_summary_word[row] or seen & Statistic.DEVIATION
        ):  # a weak board may equal the CV
            matching = matching & ~Statistic.SCATTER | boards.matched_by(row, surely=True)
        opens_sample = row > first and rows.opens_sample[row] and not rows.unlike_boards[row]
        if rows.usual_id[row] or opens_sample or not (matching & ~seen or rows.labelled[row]):
            break
        block, seen = block + [row] * bool(matching), seen | matching
        is_whole = rows.ends[row] or rows.unlike_boards[row]
        if is_whole and len(block) > 1 and seen & _TOTALS and seen & SPREAD:
            summary = block
        if rows.before_gap[row]:
            break
    return summary


def _label_and_number(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows whose number equals the statistic that their label names."""
    new = np.zeros_like(summaries)
    beside_word = np.roll(rows.has_summary_word, 1) | np.roll(rows.has_summary_word, -1)
    for row, boards in _rows_with_groups(rows, rows.has_summary_word & ~summaries, summaries):
        word, index = rows.word(row), rows.word_column[row]
        if rows.is_remark(index):  # it may point out the weakest board, or call one average
            shapes = rows.body.columns[index].row_shapes()
            counts = word.statistics not in _EXTREMES and rows.ends[shapes == shapes[row]].all()
        else:  # a mill "Max" may have the strongest board
            counts = word.statistics not in _EXTREMES or beside_word[row]
        new[row] |= bool(counts and boards.matched_by(row) & word.statistics)
    return new


def _lone_means(rows: RowLabels, summaries: Mask) -> Iterator[tuple[int, int]]:
    """Yield the rows that may be a mean or a total although no word such as "Mean" says so.

    Such a row comes at the end of a group of boards, and does not look like a board. Each of its
    numbers equals the group's mean or sum. The function yields (row index, weight), where a higher
    weight means that the match is less likely to be a coincidence.
    """
    closing = (
        rows.unlike_boards
        & ~rows.has_summary_word
        & rows.ends
        & ~summaries
        & (rows.labelled | (rows.empty_cells > 0))
    )
    for row, boards in _rows_with_groups(rows, closing, summaries):
        numbers = boards.agreements(row)
        if boards.size > 2 and numbers and all(matching & _TOTALS for matching, _ in numbers):
            yield (
                row,
                sum(2 if Statistic.SUM in matching else weight for matching, weight in numbers),
            )


def _mean_alone(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows that are clearly a mean or a total, although no word such as "Mean" says so.

    Every number in such a row equals the mean or sum of the boards above it. There must also be
    further evidence, such as several cells left empty that every board fills.
    """
    new = np.zeros_like(summaries)
    for row, weight in _lone_means(rows, summaries):
        is_apart = rows.labelled[row] or rows.before_gap[row - 1]
        new[row] |= rows.empty_cells[row] > 1 or weight + is_apart > 1
    return new


def _within_summary(rows: RowLabels, summaries: Mask) -> Mask:
    """Return the mask `summaries`, extended to neighbouring rows that belong to the same summary.

    A row next to a summary row is added if it does not look like a board, and has a label or holds
    another statistic of the boards above it.
    """
    summaries = np.append(summaries, False)  # for the neighbours of the first and the last row
    odd = np.flatnonzero(rows.unlike_boards & ~summaries[:-1]).tolist()
    for row in (*odd, *reversed(odd)):
        above, below = summaries[row - 1], summaries[row + 1]
        if summaries[row] or not (above or below):
            continue
        is_bare = rows.empty_cells[row] + rows.labelled[row] > 1 or rows.undated[row]
        if rows.labelled[row] and rows.has_summary_word[row]:
            word, label = rows.word(row), rows.label(row)
            is_name = rows.is_place(rows.word_column[row])
            is_code = is_name or len(label) == 1 or not is_phrase(label)
            may_be_board = (is_name and word.statistics) or (is_code and not above)
            summaries[row] = word.sure or rows.empty_cells[row] or not may_be_board
        elif rows.labelled[row] and above and (below or is_bare):
            summaries[row] = True
        elif (above or is_bare or rows.labelled[row]) and len(odd) <= _MOST_TRIED:
            groups = _boards_above(rows, row, summaries)
            summaries[row] = any(boards.matched_by(row, surely=not is_bare) for boards in groups)
    return summaries[:-1]


SUMMARY: dict[str, Rule] = {
    "a formula over the column": _formula,
    "the label": _label,
    "the mean and spread of the boards above": _mean_and_spread,
    "the statistic that the label names": _label_and_number,
    "the mean of the boards above": _mean_alone,
    "the summary rows beside it": _within_summary,
}


def _equals_mean(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the unusual rows that end a group of boards and equal the group's mean or sum.

    The match could be a coincidence, so this is only a weak sign of a summary row.
    """
    return np.isin(np.arange(len(summaries)), [row for row, _ in _lone_means(rows, summaries)])


def _named_like_summary(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows whose mill, region or product is a word such as "Total"."""
    named = [
        row for row, word, index in rows.words(~summaries) if word.sure and rows.is_place(index)
    ]
    return np.isin(np.arange(len(summaries)), named)


def _odd_at_end(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows that do not look like boards, and follow the last board or a summary row.

    Such a row may have an unusual id, or lack a field that the boards have.
    """
    odd = rows.odd_ids(summaries) | (rows.unlike_boards & ~rows.has_summary_word)
    last_board = last_marked(rows.valued & ~odd & ~summaries)
    after_gap = last_marked(np.append(False, rows.before_gap[:-1])) > last_board
    is_last = np.arange(len(summaries)) > last_board[-1]
    is_apart = after_gap | rows.labelled | (rows.odd_ids(summaries) & rows.ids.by_shape(is_phrase))
    return odd & ((last_marked(summaries) > last_board) | (is_last & is_apart))


def _alone_after_summary(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows below the last summary row, if each of them would be a sample of one board.

    Such rows are probably further statistics, with a label in place of the mill or product.
    """
    if not summaries.any():
        return summaries
    alone = rows.valued & ~rows.usual_id & (np.bincount(rows.samples)[rows.samples] == 1)
    return last_marked(summaries) > np.flatnonzero(~summaries & ~alone).max(initial=-1)


def _requirement(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows that have a word such as "Required" or "Limit" for their id."""
    demands = rows.valued & ~rows.usual_id & rows.ids.by_shape(_DEMAND.search)
    is_name = rows.is_place(rows.id_column or 0)
    return demands & (not is_name and 2 * demands.sum() < (rows.valued & ~summaries).sum())


def _under_heading(rows: RowLabels, summaries: Mask) -> Mask:
    """Mark the rows below a line such as "Statistics", up to the next gap or summary."""
    alone = rows.body.count(column.own() for column in rows.body.columns) == 1
    closed = np.append(False, (rows.valued & (summaries | rows.before_gap))[:-1])
    heading = last_marked(summaries & alone & ~rows.valued)
    return (heading >= 0) & (heading >= last_marked(closed))


UNCLEAR: dict[str, Rule] = {
    "it equals the mean of the boards above": _equals_mean,
    "that word usually labels a summary, and is no known name": _named_like_summary,
    "it is at the end, and is unlike the boards above": _odd_at_end,
    "it follows a summary, and no other row has its name": _alone_after_summary,
    "it reads like a requirement": _requirement,
    "a row above it seems to open a summary": _under_heading,
}
