"""Which rows sum up other rows.

What a row holds counts first: the mean of the rows above with their standard deviation beside it is
a summary under any label. A word alone counts only where no specimen could have it, since a mill
may be called "Total" and a region "SD". A row that may be either is refused.
"""

import re
from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from ..cells.names import NAME_FIELDS
from ..grid import Codes, Kind, Mask, last_marked
from ..problems import Remarks
from ..wording import quoted
from .labels import RowLabels, is_wordy
from .statistics import SPREAD, Group, Numbers
from .summary_words import Statistic, is_sure_word
from .table import PLACE_FIELDS, Table

# So that a long file stays quick: the rows that a summary may cover, and the rows that are tried.
_LARGEST_GROUP, _MOST_TRIED = 50_000, 1_000
_LONGEST_SUMMARY = 12
_EXTREMES = (Statistic.MINIMUM, Statistic.MAXIMUM)
_DEMAND = re.compile(
    r"\b(?:require|spec(?:ifi|\W*$)|target|threshold|limit|soll|anforderung|grenzwert|exigence)",
    re.IGNORECASE,
)
_BOARD = re.compile(r"re-?test|repeat|extra|spare|reserve|board|nachpr", re.IGNORECASE)
_PHRASE = re.compile(r"%|[^\W\d_]{4}")  # in an id that is unlike the others


def summary_rows(table: Table, is_name: Callable[[str, str], bool], remarks: Remarks) -> Mask:
    """The rows that sum up others. `is_name` tells whether a text is a known name of a field."""
    labels = RowLabels(table, is_name)
    found = _by_position(labels)
    found |= _Arithmetic(labels, found).summaries()
    found &= ~_names(labels, found)
    found |= _by_neighbours(labels, found)
    _report_words(labels, found, remarks)
    _report_ids(labels, found, remarks)
    return found


def _by_position(labels: RowLabels) -> Mask:
    """Formulas over their own column, and words that stand where no specimen has one."""
    body, table = labels.body, labels.table
    found = body.count(body.columns[at].kinds == Kind.AGGREGATE for at in table.value_columns()) > 0
    for row in np.flatnonzero(labels.worded).tolist():
        word, index = labels.word(row), labels.word_column[row]
        assert word is not None
        field = labels.fields.get(index)
        if field == "year" or (
            index == labels.id_column and (word.sure or word.statistics in _EXTREMES)
        ):
            found[row] = True
        elif not labels.complete[row]:
            found[row] |= word.sure or not (field in PLACE_FIELDS or labels.is_remark(index))
    return found


class _Arithmetic:
    """Finds the rows that hold statistics of rows above them."""

    def __init__(self, labels: RowLabels, found: Mask) -> None:
        self.labels, self.found = labels, found.copy()
        self.gaps = np.append(np.diff(labels.body.rows) > 1, True)  # after each row

    @cached_property
    def columns(self) -> list[Numbers]:
        return [
            Numbers.of(self.labels.body.columns[at]) for at in self.labels.table.value_columns()
        ]

    def summaries(self) -> Mask:
        labels = self.labels
        open_rows = labels.unlike & labels.valued & ~self.found
        beside_open = np.roll(open_rows, 1) | np.roll(open_rows, -1)
        tried = open_rows | (self.found & labels.valued & beside_open) | self._disguised()
        tried |= np.roll(self.found | labels.worded, 1) & labels.valued & ~labels.usual_id
        for row in np.flatnonzero(tried)[-_MOST_TRIED:].tolist():
            for rows in self._groups(row):
                for numbers in self.columns:
                    if not np.isnan(numbers.values[row]):
                        self._try(row, numbers, rows)
        return self.found

    @cached_property
    def ends(self) -> Mask:
        """The rows that close the table, a block, or a sample of a table that is sorted."""
        labels = self.labels
        changes = np.append(np.diff(labels.samples) != 0, True)
        ends = self.gaps | np.roll(~labels.valued | labels.unlike, -1)
        return ends | (changes & (changes.mean() < 0.6))

    def _disguised(self) -> Mask:
        """Rows like any other, near an end, above a number small enough to be a deviation."""
        rows = self.labels.valued & ~self.labels.usual_id & ~self.labels.unlike
        if len(rows) > _LARGEST_GROUP or not rows.any():
            return np.zeros(len(rows), bool)
        to_end = last_marked(self.ends[::-1])[::-1]
        rows &= len(rows) - 1 - to_end - np.arange(len(rows)) < _LONGEST_SUMMARY
        falls = [np.roll(numbers.values, -1) < 0.6 * numbers.values for numbers in self.columns]
        return rows & ~self.gaps & np.any(falls, axis=0)

    def _groups(self, row: int) -> Iterator[Codes]:
        """The sets of specimens above a row that it may sum up."""
        labels, start = self.labels, max(0, row - _LARGEST_GROUP)
        above = start + np.flatnonzero(labels.valued[start:row] & ~self.found[start:row])
        seen = set()
        for rows in (above[~labels.unlike[above]], above):
            if len(rows) < 2:
                continue
            breaks = np.flatnonzero(np.diff(labels.body.rows[rows]) > 1)
            groups = [rows, rows[breaks[-1] + 1 if len(breaks) else 0 :]]
            for codes in (labels.samples, *labels.groupings):
                groups += [rows[codes[rows] == codes[at]] for at in (rows[-1], row)]
            for group in groups:
                if len(group) > 1 and (key := (len(group), int(group.sum()))) not in seen:
                    seen.add(key)
                    yield group

    def _try(self, row: int, numbers: Numbers, above: Codes) -> None:
        """Mark the row, and perhaps its neighbours, if they sum up these rows above."""
        labels, word, group = self.labels, self.labels.word(row), numbers.group(above)
        held = group.held_by(numbers, row, labelled=word is not None)
        if word and labels.is_remark(labels.word_column[row]):
            # A remark may point out the weakest board, or call an ordinary one average.
            if word.statistics not in _EXTREMES and self._only_closes(row):
                self.found[row] |= bool(held & word.statistics)
        elif word:
            self.found[row] |= bool(held & word.statistics)
        elif held & SPREAD and self.found[row - 1] and not self.gaps[row - 1]:
            self.found[row] |= labels.unlike[row] or self._has_own_label(row)
        if group.size < 3 or not held & (Statistic.MEAN | Statistic.SUM):
            return
        if labels.unlike[row]:
            others = {at: group.held_by(numbers, at) for at in self._run(row) if at > above[-1]}
            if any(holds & SPREAD for holds in others.values()):
                self.found[[row, *(at for at, holds in others.items() if holds)]] = True
            elif not word and self.ends[row] and self._is_marked_off(row):
                self.found[row] = True
        elif Statistic.MEAN in held and not self.gaps[row]:
            self._mark_to_end(row, numbers, group)

    def _only_closes(self, row: int) -> bool:
        """Whether a row's remark stands only in rows that close something."""
        shapes = self.labels.body.columns[self.labels.word_column[row]].row_shapes()
        return bool(self.ends[shapes == shapes[row]].all())

    def _has_own_label(self, row: int) -> bool:
        """Whether a row's place and lot are found only in rows that follow a summary's word."""
        alike = np.all([codes == codes[row] for codes in self.labels.groupings], axis=0)
        return bool(np.roll(self.found | self.labels.worded, 1)[alike].all())

    def _run(self, row: int) -> Iterator[int]:
        """The rows that adjoin this one, and are unlike specimens too."""
        for step in (-1, 1):
            for at in range(row + step, row + step * _LONGEST_SUMMARY, step):
                if not (0 <= at < len(self.found) and self.labels.unlike[at]):
                    break
                if self.gaps[min(at, at - step)]:
                    break
                yield at

    def _is_marked_off(self, row: int) -> bool:
        """Whether a row has a word for its id or year, or lacks what all above it have."""
        labels = self.labels
        keys = [at for at in (labels.id_column, labels.table.roles.get("year")) if at is not None]
        texts = [labels.body.columns[at][row] for at in keys]
        if any(is_wordy(re.sub(r"\d", "9", text)) for text in texts):
            return not any(map(_BOARD.search, texts))
        return labels.lacks_something(row, labels.valued & ~self.found)

    def _mark_to_end(self, row: int, numbers: Numbers, group: Group) -> None:
        """Mark rows that look like specimens, if each one up to an end holds a new statistic."""
        if Statistic.DEVIATION not in group.held_by(numbers, row + 1):
            return
        if numbers.usual_step > 0.01 * abs(numbers.values[row]):
            return  # with so few digits, two boards may do as much by chance
        seen, end = Statistic.MEAN, None
        for at in range(row + 1, min(row + _LONGEST_SUMMARY, len(self.found))):
            held = group.held_by(numbers, at) & ~seen
            same_label = self.labels.samples[at] == self.labels.samples[at - 1]
            is_last_so_named = (
                self.labels.samples[at : at + 2] == self.labels.samples[at]
            ).sum() < 2
            if not held or self.labels.usual_id[at] or not (same_label or is_last_so_named):
                break
            seen |= held
            end = at if self.ends[at] else end
        if end is not None:
            self.found[row : end + 1] = True


def _names(labels: RowLabels, found: Mask) -> Mask:
    """Rows of a mill called "Max" or a lot "N", of which only some happen to add up."""
    names = np.zeros(len(found), bool)
    for index in np.unique(labels.word_column[labels.worded & ~found]).tolist():
        if labels.fields.get(index) in (*NAME_FIELDS, "lot"):
            column = labels.body.columns[index]
            rows = (labels.word_column == index) & labels.complete & labels.valued
            rows &= column.by_shape(lambda shape: not is_sure_word(shape))
            shapes = column.row_shapes()
            goes_on = np.roll(found, 1) & (np.roll(shapes, 1) != shapes)
            names |= rows & ~goes_on & np.isin(shapes, shapes[rows & ~found])
    return names


def _by_neighbours(labels: RowLabels, found: Mask) -> Mask:
    """Rows with a word that go on from a summary, or close the table."""
    found, body = found.copy(), labels.body
    closing = np.arange(len(body)) > np.flatnonzero(~labels.worded).max(initial=-1)
    rows = np.flatnonzero(labels.worded & ~found).tolist()
    for row in (*rows, *reversed(rows)):
        word, index = labels.word(row), labels.word_column[row]
        if found[row] or word is None or labels.is_remark(index):
            continue
        after, before = (
            0 <= at < len(body) and found[at] and labels.word_column[at] == index
            for at in (row - 1, row + 1)
        )
        text = body.columns[index][row]
        if not word.sure and (index in labels.fields or len(text) == 1 or not is_wordy(text)):
            found[row] = after and (closing[row] or not word.statistics)
        elif after or before:
            found[row] = True
        elif word.sure and closing[row] and not closing[0]:
            headed = index not in labels.fields and labels.table.headings[index]
            found[row] = not headed or labels.lacks_something(row, labels.valued & ~found)
    # In a closing summary, a word in place of an id or year labels some further statistic.
    for index in {labels.id_column, labels.table.roles.get("year")} - {None} if found.any() else ():
        assert index is not None
        words = body.columns[index].by_shape(
            lambda shape: re.search(r"[^\W\d]{3}\W*$", shape) and not _BOARD.search(shape)
        )
        start = np.flatnonzero(~words & ~found).max(initial=-1) + 1
        if start and not (words & ~found)[:start].any():
            found[start:] |= found[start:].any()
    return found


def _report_words(labels: RowLabels, found: Mask, remarks: Remarks) -> None:
    """Speak of the words that could not be told from names."""
    body, table = labels.body, labels.table
    rows = np.flatnonzero(labels.worded & labels.valued & ~found)
    texts = [body.columns[labels.word_column[row]][row] for row in rows[:_MOST_TRIED]]
    for text in dict.fromkeys(texts):
        row = int(rows[texts.index(text)])
        word, index = labels.word(row), labels.word_column[row]
        field, spot = labels.fields.get(index), body.spot(row, table.headings[index] or None)
        if word is None or labels.is_remark(index):
            continue
        if word.sure and field in NAME_FIELDS:
            remarks.problem(
                spot,
                f"{quoted(text)} may be a summary row or a {field}. Remove the row, or keep the "
                f"name with {quoted(text)} = {quoted(text)} under [aliases.{field}].",
            )
        elif word.sure or (texts.count(text) == 1 and re.fullmatch(r"\D{3,}", text)):
            remarks.warn(spot, _kept(text))
    alone = body.count(column.own() for column in body.columns) == 1
    opens = np.append(~found[1:] & labels.valued[1:], False)
    cause = "seems to open a summary, whose rows would be read as specimens. Remove it."
    body.refuse(remarks, found & alone & ~labels.valued & opens, None, lambda _: cause)


def _kept(label: str) -> str:
    row = f"the row with {quoted(label) if label else 'no id'}"
    return f"{row} was read as a specimen. If it is a summary, remove it."


def _is_label(shape: str) -> bool:
    """Whether an odd id says something, as "Soll" and "f k (EN 14358)" do, and "12b" does not."""
    if "9" in shape:
        return bool(_PHRASE.search(shape) or shape.count(" ") > 1) and not _BOARD.search(shape)
    return is_wordy(shape)


def _report_ids(labels: RowLabels, found: Mask, remarks: Remarks) -> None:
    """Refuse rows with an odd id that follow a summary, close the table, or state a demand."""
    body, rest = labels.body, labels.valued & ~found
    usual = rest & labels.usual_id
    odd, index = rest & ~usual, labels.id_column
    unclear = np.zeros(len(body), bool)
    if index is None or usual.sum() < odd.sum():
        index = 0
    elif odd.any():
        since_usual = last_marked(usual)
        wordy = body.columns[index].by_shape(_is_label)
        apart = wordy | (last_marked(np.diff(body.rows, prepend=body.rows[0]) > 1) > since_usual)
        closing = np.arange(len(body)) > since_usual[-1]
        unclear = odd & ((last_marked(found) > since_usual) | (closing & apart))
        for row in np.flatnonzero(odd & wordy & ~unclear & ~labels.worded)[:3].tolist():
            remarks.warn(body.spot(row), _kept(body.columns[index][row]))
        unnamed = odd & closing & ~unclear & ~body.columns[index].filled
        for row in np.flatnonzero(unnamed)[:1].tolist():
            remarks.warn(body.spot(row), _kept(""))
    column = body.columns[index]
    demands = odd & column.by_shape(_DEMAND.search)
    if labels.fields.get(index) not in NAME_FIELDS and demands.sum() < rest.sum() / 2:
        unclear |= demands
    body.refuse(
        remarks,
        unclear,
        labels.table.headings[index] or None,
        lambda at: (
            f"{quoted(column[at]) if column[at] else 'a row without an id'} may be a summary or a "
            "specimen. Remove the row, or give it an id like those above."
        ),
    )
