"""What the cells beside a row's values say of it: a summary's word, an odd id, or a gap."""

import re
from collections.abc import Callable
from functools import cached_property

import numpy as np

from drm.settings.files import FLAGS

from ..cells.names import is_dash, is_ditto
from ..cells.numbers import MISSING, is_bound
from ..grid import Codes, Column, Mask, combined, last_marked
from .summary_words import Word, is_sure_word, summary_word
from .table import PLACE_FIELDS, Table
from .vocabulary import PROPERTY


class RowLabels:
    """Masks over the rows of a table. `is_name` tells whether a text is a known name of a field.

    Attributes
    ----------
    id_column
        The column of specimen ids or, failing that, a column of numbered labels before the values.
    usual_id
        The rows whose id is numbered and built like the others.
    word_column
        For each row, the column that has a summary's word, or -1.
    """

    def __init__(self, table: Table, is_name: Callable[[str, str], bool]) -> None:
        self.table, self.body, self._is_name = table, table.body, is_name
        self.fields = {index: role for role, index in table.roles.items()}
        self.valued = table.valued(table.body)
        self.id_column, self.usual_id = self._ids()
        self.word_column = np.full(len(self.body), -1)
        for index in reversed(range(len(self.body.columns))):
            self.word_column[self._words(index)] = index
        self.worded: Mask = self.word_column >= 0

    def word(self, row: int) -> Word | None:
        if not self.worded[row]:
            return None
        column = self.body.columns[self.word_column[row]]
        return summary_word(column.shapes[column.shape_codes[column.codes[row]]])

    def is_remark(self, index: int) -> bool:
        """Whether a column gives no field and stands after the values."""
        return index not in self.fields and index > min(self.table.value_columns())

    def _ids(self) -> tuple[int | None, Mask]:
        free = [at for at in range(min(self.table.value_columns())) if at not in self.fields]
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
        """The rows in which this column has a summary's word that is no name."""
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
        """The words that stand twice running in a sample, or above cells that mean "as above"."""
        shapes, whole = column.row_shapes(), words & self.complete & self.valued
        twice = whole[1:] & whole[:-1] & (np.diff(shapes) == 0) & (np.diff(self.samples) == 0)
        gaps = self.valued & column.by_shape(lambda s: not s or is_dash(s) or is_ditto(s))
        opens = np.append(gaps[1:], False) & ~column.by_shape(is_sure_word)
        goes_on = np.append(False, words[:-1] & (np.diff(shapes) != 0))  # as Max does from Min
        return (np.isin(shapes, shapes[1:][twice]) | opens) & ~goes_on

    @cached_property
    def _tested(self) -> Mask:
        """The rows with a mark of a single specimen: a usual id, a bound, or whether it broke."""
        table, columns = self.table, self.body.columns
        marks = [columns[table.extras[flag].at].filled for flag in FLAGS if flag in table.extras]
        marks += [columns[at].by_shape(is_bound) for at in table.value_columns()]
        return self.valued & (self.body.count([self.usual_id, *marks]) > 0)

    @cached_property
    def _places(self) -> list[Column]:
        roles = (*PLACE_FIELDS, PROPERTY)
        return [self.table.column(role) for role in roles if self.table.has(role)]

    @cached_property
    def groupings(self) -> list[Codes]:
        """Codes for each place and for the lot. A gap or a ditto counts as the cell above."""
        lots = [self.table.column("lot")] if self.table.has("lot") else []
        return [
            column.text_codes()[last_marked(column.filled & ~column.by_shape(is_ditto)).clip(0)]
            for column in (*self._places, *lots)
        ]

    @cached_property
    def samples(self) -> Codes:
        """One code for each sample."""
        return combined(np.zeros(len(self.body), int), *self.groupings[: len(self._places)])

    @cached_property
    def complete(self) -> Mask:
        """The rows that fill each column of years or places that nearly all specimens fill."""
        columns = (c for at, c in enumerate(self.body.columns) if not self.is_remark(at))
        plain = self.valued & (self.body.count(c.by_shape(summary_word) for c in columns) == 0)
        needed = [c for c in self._places if c.filled[plain].sum() > 0.9 * plain.sum()]
        return self.body.count(~column.filled for column in needed) == 0

    @cached_property
    def unlike(self) -> Mask:
        """The rows without a usual id that have a word or a gap where specimens have neither."""
        unlike = self.worded.copy()
        first = np.flatnonzero(self.valued)[:3]
        for column in self._places:
            if column.filled[first].all():
                unlike |= ~column.filled
        if self.table.has("year"):
            unlike |= self.table.column("year").by_shape(is_wordy)
        if self.id_column is not None and self.usual_id.any():
            unlike |= self.body.columns[self.id_column].by_shape(lambda s: not s or is_wordy(s))
        return unlike & (self.worded | ~self.usual_id)

    def lacks_something(self, row: int, specimens: Mask) -> bool:
        """Whether a row leaves a column empty that all these specimens above it fill."""
        values, above = self.table.value_columns(), specimens[:row]
        others = [c.filled for at, c in enumerate(self.body.columns) if at not in values]
        return any(not filled[row] and filled[:row][above].all() for filled in others)


def is_wordy(shape: str) -> bool:
    """Whether a cell says something, and without a digit."""
    return "9" not in shape and shape.casefold() not in MISSING and not is_ditto(shape)


def _usual_ids(column: Column, rows: Mask) -> Mask:
    """Numbered ids that are built like the first one, or like two others."""
    patterns = [re.sub("9+", "9", shape) for shape in column.shapes]
    names, codes = np.unique(np.array(patterns, object), return_inverse=True)
    codes = codes[column.row_shapes()]
    common = np.bincount(codes[rows], minlength=len(names)) >= 3
    common[codes[rows][:1]] = True
    return (common & np.array(["9" in name for name in names]))[codes]
