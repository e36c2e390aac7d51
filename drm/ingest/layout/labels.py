"""Describe each row of a table, so that `summary_rows` can tell summary rows from boards."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from drm.settings.files import FLAGS

from ..cells.names import NAME_FIELDS, is_ditto, is_gap
from ..cells.numbers import is_bound, is_missing
from ..grid import Codes, Column, Mask, as_texts, combined, distinct, last_marked
from .statistics import Numbers
from .summary_words import SummaryWord, is_sure_word, summary_word
from .table import PLACE_FIELDS, FileTable
from .vocabulary import PROPERTY

BOARD_WORD = re.compile(r"re-?test|repeat|extra|spare|reserve|board|nachpr", re.IGNORECASE)


class RowLabels:
    """Facts about each row of a table, such as its id, that help to tell summaries from boards.

    `is_name(field, text)` tells whether a text is a known product, region or mill.

    Attributes
    ----------
    id_column
        The index of the column of specimen ids. If the table has none, a column of numbered labels
        to the left of the values is used.
    ids
        The cells of `id_column`, or of the table's first column if `id_column` is None.
    before_gap
        A mask of the rows that are just above an empty row, and of the last row.
    usual_id
        A mask of the rows whose id has a number and follows the same pattern as other ids.
    word_column
        For each row, the index of the column that has a word such as "Mean", or -1.
    """

    def __init__(
        self, table: FileTable, is_name: Callable[[str, str], bool], missing: Sequence[str]
    ) -> None:
        self.table, self.body, self._is_name, self._missing = table, table.body, is_name, missing
        self.fields = {index: role for role, index in table.roles.items()}
        self.valued = table.valued(table.body)
        self.id_column, self.usual_id = self._ids()
        self.ids = self.body.columns[self.id_column or 0]
        self.before_gap: Mask = np.append(np.diff(self.body.rows) > 1, True)
        self.word_column = np.full(len(self.body), -1)
        for index in reversed(range(len(self.body.columns))):
            self.word_column[self._words(index)] = index
        self.has_summary_word: Mask = self.word_column >= 0

    def word(self, row: int) -> SummaryWord:
        """Return the summary word, such as "Mean", of a row that has one."""
        column = self.body.columns[self.word_column[row]]
        word = summary_word(column.shapes[column.shape_codes[column.codes[row]]])
        assert word is not None
        return word

    def words(self, rows: Mask) -> Iterator[tuple[int, SummaryWord, int]]:
        """For each of these rows with a summary word, yield its index, word and column."""
        for row in np.flatnonzero(rows & self.has_summary_word).tolist():
            yield row, self.word(row), self.word_column[row]

    def label(self, row: int) -> str:
        """Return the text that identifies a row in messages: its summary word or id, or ""."""
        if self.has_summary_word[row]:
            return self.body.columns[self.word_column[row]][row]
        if self.undated[row]:
            return self.table.column("year")[row]
        return self.ids[row] if self.id_column is not None or is_phrase(self.ids[row]) else ""

    def is_place(self, index: int) -> bool:
        """Whether a column names products, regions or mills."""
        return self.fields.get(index) in NAME_FIELDS

    def is_remark(self, index: int) -> bool:
        """Whether a column could hold remarks: it has no role, and is right of a value column."""
        return index not in self.fields and index > min(self.table.value_columns())

    def _ids(self) -> tuple[int | None, Mask]:
        """Find the column of specimen ids, and mark the rows whose id has the usual form."""
        free = [
            position
            for position in range(min(self.table.value_columns()))
            if position not in self.fields
        ]
        declared = self.table.has("specimen")
        for index in [self.table.roles["specimen"]] if declared else free[:3]:
            column = self.body.columns[index]
            rows = self.valued & ~column.by_shape(is_sure_word)
            usual = _usual_ids(column, rows)
            numbered = usual[rows].any() and (usual[rows][0] or usual[rows].mean() >= 0.5)
            first = column.take(np.flatnonzero(usual)[:1000])
            if declared or (numbered and 2 * len({*first.texts}) >= len(first)):
                return index, usual
        return None, np.zeros(len(self.body), bool)

    def _words(self, index: int) -> Mask:
        """Mark the rows in which the column at `index` has a summary word, such as "Mean".

        A word that is really a name or a specimen id, such as a mill called "Max", is not marked.
        """
        column, field = self.body.columns[index], self.fields.get(index)
        rows = column.by_shape(summary_word)
        if not rows.any():
            return rows
        if index == self.id_column:
            return rows & ~self.usual_id & (rows.mean() <= 0.5 or self.usual_id.any() or rows.all())
        if self.is_remark(index):
            rows &= ~self._tested & column.by_shape(lambda s: len(s) < 8 or is_sure_word(s))
        elif field != "year" and not (self._tested & column.by_shape(is_sure_word)).any():
            rows &= ~self._tested
        if field is None and self.table.has("specimen"):
            rows &= ~(self.table.column("specimen").filled & self.complete)
        if field == "year" or index in self.table.value_columns() or not rows.any():
            return rows
        if field:
            rows[rows] = ~column.take(rows).by_text(lambda text: self._is_name(field, text))
        return rows & ~self._are_names(column, rows)

    def _are_names(self, column: Column, words: Mask) -> Mask:
        """Mark the summary words that are really names, such as a mill called "Max".

        A name is repeated in consecutive rows, or is followed by cells that mean "as above".
        """
        shapes, whole = column.row_shapes(), words & self.complete & self.valued
        twice = whole[1:] & whole[:-1] & (np.diff(shapes) == 0) & (np.diff(self.samples) == 0)
        gaps = self.valued & column.by_shape(lambda s: is_gap(s) or is_ditto(s))
        opens = np.append(gaps[1:], False) & ~column.by_shape(is_sure_word)
        goes_on = np.append(False, words[:-1] & (np.diff(shapes) != 0))  # as Max does from Min
        return (np.isin(shapes, shapes[1:][twice]) | opens) & ~goes_on

    @cached_property
    def _tested(self) -> Mask:
        """A mask of the rows that are clearly tested boards.

        Such a row has a value, and also an id of the usual form, a lower bound such as ">28", or an
        entry in a "broken" or "censored" column.
        """
        table, columns = self.table, self.body.columns
        marks = [columns[table.extras[flag].at].filled for flag in FLAGS if flag in table.extras]
        marks += [columns[index].by_shape(is_bound) for index in table.value_columns()]
        return self.valued & (self.body.count([self.usual_id, *marks]) > 0)

    @cached_property
    def _places(self) -> list[Column]:
        roles = (*PLACE_FIELDS, PROPERTY)
        return [self.table.column(role) for role in roles if self.table.has(role)]

    @cached_property
    def groupings(self) -> list[Codes]:
        """Codes that group the rows, one array for each of product, year, region, mill and lot.

        An empty cell or a ditto mark counts as the cell above it.
        """
        lots = [self.table.column("lot")] if self.table.has("lot") else []
        return [
            column.text_codes()[last_marked(column.filled & ~column.by_shape(is_ditto)).clip(0)]
            for column in (*self._places, *lots)
        ]

    @cached_property
    def samples(self) -> Codes:
        """A code per row, equal for rows of the same product, property, place and year."""
        return combined(np.zeros(len(self.body), int), *self.groupings[: len(self._places)])

    @cached_property
    def complete(self) -> Mask:
        """A mask of the rows that lack none of the fields that boards normally have.

        The fields considered are product, property, year, region and mill. Each is expected only if
        over 90% of the table's boards have it.
        """
        columns = (c for index, c in enumerate(self.body.columns) if not self.is_remark(index))
        plain = self.valued & (self.body.count(c.by_shape(summary_word) for c in columns) == 0)
        needed = [c for c in self._places if c.filled[plain].sum() > 0.9 * plain.sum()]
        return self.body.count(~column.filled for column in needed) == 0

    @cached_property
    def undated(self) -> Mask:
        """The rows that have words in the column of years."""
        years = [self.table.column("year")] if self.table.has("year") else []
        return self.body.count(column.by_shape(_is_wordy) for column in years) > 0

    @cached_property
    def labelled(self) -> Mask:
        """A mask of the rows that carry a text label, as a summary row would.

        The label is a word such as "Mean" outside the columns of remarks, or other words in place
        of the row's id or year.
        """
        is_label = [not self.is_remark(index) for index in range(len(self.body.columns))]
        phrases = self.ids.by_shape(lambda shape: _is_wordy(shape) and not BOARD_WORD.search(shape))
        worded = self.has_summary_word & np.array(is_label)[self.word_column]
        return worded | (((phrases & self.usual_id.any()) | self.undated) & ~self.usual_id)

    @cached_property
    def unlike_boards(self) -> Mask:
        """The rows that look unlike boards: they have a label, or lack an id, year or place."""
        first = np.flatnonzero(self.valued)[:3]
        keys = [column for column in self._places if column.filled[first].all()]
        keys += [self.ids] if self.usual_id.any() else []
        return self.labelled | (~self.usual_id & (self.body.count(~c.filled for c in keys) > 0))

    @cached_property
    def empty_cells(self) -> Codes:
        """For each row, how many cells it leaves empty although every board fills them."""
        values, boards = (
            self.table.value_columns(),
            self.valued & ~self.unlike_boards & ~self.has_summary_word,
        )
        others = (c.filled for index, c in enumerate(self.body.columns) if index not in values)
        return self.body.count(~filled for filled in others if filled[boards].all())

    @cached_property
    def ends(self) -> Mask:
        """A mask of the rows that end a section of the table, where a summary row could stand.

        Such a row is the last of the table or of a sample, or is followed by an empty row or by a
        row that does not look like a board.
        """
        changes = np.append(np.diff(self.samples) != 0, True)
        ends = self.before_gap | np.roll(~self.valued | self.unlike_boards, -1)
        return ends | (changes & (changes.mean() < 0.6))

    @cached_property
    def opens_sample(self) -> Mask:
        """A mask of the rows that are the first of two or more consecutive rows of one sample."""
        changes = np.diff(self.samples) != 0
        return np.append(True, changes) & np.append(~changes, False)

    @cached_property
    def closing(self) -> Mask:
        """A mask of the consecutive rows at the table's end that have a word such as "Mean"."""
        return np.arange(len(self.body)) > np.flatnonzero(~self.has_summary_word)[-1:].min(
            initial=2**62
        )

    @cached_property
    def numbers(self) -> list[Numbers]:
        columns = self.table.value_columns()
        return [Numbers.of(self.body.columns[index], self._missing) for index in columns]

    def odd_ids(self, summaries: Mask) -> Mask:
        """Mark the rows that have a value, but whose id is missing or unlike the other ids.

        The rows in the mask `summaries` are ignored. If more than half of the remaining rows would
        be marked, such ids are normal for this table, and no row is marked.
        """
        rest = self.valued & ~summaries
        odd = rest & ~self.usual_id
        return odd & (2 * odd.sum() <= rest.sum())


def _is_wordy(shape: str) -> bool:
    return "9" not in shape and not is_missing(shape) and not is_ditto(shape)


def is_phrase(text: str) -> bool:
    """Whether a text among the ids is a label like "Required", and not an id like "12b"."""
    if not re.search("[0-9]", text):
        return _is_wordy(text)
    return bool(re.search(r"%|[^\W\d_]{4}| .* ", text) and not BOARD_WORD.search(text))


def id_form(shape: str) -> str:
    """Return an id's pattern, in which each number is a single 9.

    `shape` is the id with every digit written as 9. So the ids "B-7" and "B-123" both give "B-9".
    """
    return re.sub("9+", "9", shape)


def _usual_ids(column: Column, rows: Mask) -> Mask:
    """Mark the rows whose id looks like a normal specimen id of this table.

    A normal id contains a number, and has a common pattern, such as "B-9" for "B-7" and "B-123". A
    pattern is common if the first row in the mask `rows` has it, or if at least three of those rows
    have it.
    """
    codes, names = distinct(as_texts(map(id_form, column.shapes)))
    codes = codes[column.row_shapes()]
    common = np.bincount(codes[rows], minlength=len(names)) >= 3
    common[codes[rows][:1]] = True
    return (common & np.array(["9" in name for name in names]))[codes]
