"""The columns of text that every file format is converted to.

A million cells are too many to look at one by one. So a column keeps each distinct text once, along
with its *shape*: the text with every digit written as 9. A column of numbers or ids has few shapes,
and most questions about its cells can be answered from those.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from drm.domain.names import loose_key
from drm.domain.text import count

from .problems import Remarks
from .wording import Spot, rows_listed

Texts = NDArray[np.object_]
Codes = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]
Values = NDArray[np.float64]

UNCALCULATED = "#UNCALCULATED!"

_NINES = bytes.maketrans(b"012345678", b"999999999")


class CellKind(IntEnum):
    """How a workbook stores a cell."""

    TEXT = 0
    NUMBER = 1  # stored as a number, so its text has a decimal point and no thousands mark
    MERGED = 2  # shows the text of the first cell of its merged range


class Mark(IntEnum):
    """Bit flags for a cell's formatting in a workbook, such as struck out or hidden.

    The flags share one byte with the cell's `CellKind`, which takes the lowest two bits.
    """

    STATISTIC = 4  # a formula that sums up its own column
    STRUCK = 8
    HIDDEN = 16
    FOOTNOTE = 32  # its text is without the raised mark that it had
    CONDITIONAL = 64  # conditional formatting may strike it out, or display it otherwise


def as_texts(texts: Iterable[str | None]) -> Texts:
    return np.fromiter(texts, object)


def distinct(texts: Texts) -> tuple[Codes, Texts]:
    """Return a code for each text (-1 for None), and the distinct texts in order of appearance."""
    codes, uniques = pd.factorize(texts)
    return codes.astype(np.int32), uniques


def combined(*columns: Codes) -> Codes:
    """Combine several columns of codes into a single group code for each row.

    Two rows get the same group code exactly if they are equal in every one of the columns.
    """
    codes = np.zeros(len(columns[0]), np.int64)
    for column in columns:
        if codes.max() > 2**30:
            codes = pd.factorize(codes)[0]
        codes = codes * (int(column.max()) + 2) + column + 1
    return pd.factorize(codes)[0]


def last_marked(marked: Mask) -> Codes:
    """For each row, return the index of the nearest marked row at or above it, or -1."""
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), -1))


def spread_right(cells: Sequence[str]) -> list[str]:
    """Fill each empty cell of a row with the nearest text to its left."""
    return [cells[index] for index in last_marked(np.array(cells) != "").clip(0)]


def _renumbered(codes: Codes, size: int) -> tuple[Codes, Codes]:
    """Renumber codes as 0, 1, 2 and so on, without gaps.

    Returns the renumbered array, and an array that maps each new code to its old code.
    """
    used = np.zeros(size, bool)
    used[codes] = True
    return (np.cumsum(used, dtype=np.int32) - 1)[codes], np.flatnonzero(used)


def _one_numbering(codes: Iterable[Codes], sizes: Iterable[int]) -> Codes:
    """Concatenate arrays of codes, shifting each so that no two arrays share a code."""
    starts = np.cumsum([0, *sizes]).tolist()
    return np.concatenate([part + start for part, start in zip(codes, starts, strict=False)])


class Labels(NamedTuple):
    """A column of names or ids, stored as codes: row i has texts[codes[i]], which may be None."""

    codes: Codes
    texts: Texts

    @classmethod
    def alike(cls, text: str | None, length: int) -> Self:
        """Return a column with the same label in every row."""
        return cls(np.zeros(length, np.int32), as_texts([text]))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """Concatenate columns, so that equal texts share a code and None has the code -1."""
        codes = _one_numbering((p.codes for p in parts), (len(p.texts) for p in parts))
        merged, texts = distinct(np.concatenate([part.texts for part in parts]))
        return cls(merged[codes], np.append(texts, as_texts([None])))

    def at(self, positions: Codes | int) -> Any:
        """Return the label of one row, or an array of those of several."""
        return self.texts[self.codes[positions]]


@dataclass(frozen=True, eq=False)
class Column:
    """A column of cells, stored as codes: row i holds texts[codes[i]].

    A long column is read in pieces, so it may have the same text under several codes.
    """

    codes: Codes
    texts: Texts
    shape_codes: Codes  # for each text
    shapes: Texts
    flags: NDArray[np.uint8]  # for each row, the sum of its CellKind and its Marks

    @classmethod
    def of(cls, cells: Texts, flags: NDArray[np.uint8] | None = None) -> Self:
        """Build a column from the cells' texts, stripping the whitespace around each text.

        The texts must not contain a NUL character.
        """
        codes, texts = distinct(cells)
        stripped = [*map(str.strip, texts.tolist())]
        shapes = "\0".join(stripped).encode().translate(_NINES).decode().split("\0")
        flags = np.zeros(len(cells), np.uint8) if flags is None else flags
        return cls(codes, as_texts(stripped), *distinct(as_texts(shapes[: len(texts)])), flags)

    @classmethod
    def empty(cls, length: int) -> Self:
        blank, zeros = as_texts([""]), np.zeros(length, np.int32)
        return cls(zeros, blank, np.zeros(1, np.int32), blank, zeros.astype(np.uint8))

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """Concatenate columns from top to bottom."""
        if len(parts) == 1:
            return parts[0]
        merged, shapes = distinct(np.concatenate([part.shapes for part in parts]))
        shape_codes = _one_numbering((p.shape_codes for p in parts), (len(p.shapes) for p in parts))
        return cls(
            _one_numbering((p.codes for p in parts), (len(p.texts) for p in parts)),
            np.concatenate([part.texts for part in parts]),
            merged[shape_codes],
            shapes,
            np.concatenate([part.flags for part in parts]),
        )

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, position: int) -> str:
        return self.texts[self.codes[position]]

    def take(self, positions: Codes | Mask) -> Self:
        """Return the selected rows, dropping the texts and shapes that they do not use."""
        if positions.dtype == bool and positions.all():
            return self
        codes, used = _renumbered(self.codes[positions], len(self.texts))
        shape_codes, shapes = _renumbered(self.shape_codes[used], len(self.shapes))
        flags = self.flags[positions]
        return type(self)(codes, self.texts[used], shape_codes, self.shapes[shapes], flags)

    def by_shape(self, answer: Callable[[str], object], dtype: type = bool) -> NDArray[Any]:
        """Return `answer(shape)` for each row, calling the function once per distinct shape.

        A cell's shape is its text with every digit written as 9, such as "99.9" for "41.5".
        """
        answers: NDArray[Any] = np.fromiter(map(answer, self.shapes), dtype, len(self.shapes))
        return answers[self.shape_codes][self.codes]

    def by_text(self, answer: Callable[[str], object], dtype: type = bool) -> NDArray[Any]:
        """Call a function once per distinct text, and return its result for each row."""
        return np.fromiter(map(answer, self.texts), dtype, len(self.texts))[self.codes]

    def rewritten(self, rewrite: Callable[[str], str]) -> Self:
        """Return a copy in which a function has been applied to every text."""
        column = self.of(as_texts(map(rewrite, self.texts))).take(self.codes)
        return replace(column, flags=self.flags)

    def distinct(self, rows: Mask | None = None) -> list[str]:
        """Return the distinct texts of all rows, or of those in the mask."""
        return [*dict.fromkeys((self if rows is None else self.take(rows)).texts)]

    def text_codes(self) -> Codes:
        """Return an integer for each row, which is the same for rows that have the same text."""
        return distinct(self.texts)[0][self.codes]

    def row_shapes(self) -> Codes:
        return self.shape_codes[self.codes]

    @cached_property
    def filled(self) -> Mask:
        return (self.shapes != "")[self.shape_codes][self.codes]

    @property
    def kinds(self) -> NDArray[np.uint8]:
        return self.flags % Mark.STATISTIC.value

    def own(self) -> Mask:
        """Mark the filled rows, except those that only repeat the text of a merged cell."""
        return self.filled & (self.kinds != CellKind.MERGED)


@dataclass(frozen=True, eq=False)
class Grid:
    """The rows of a text file or of one sheet."""

    columns: list[Column]
    rows: NDArray[np.int64]  # as an editor or a spreadsheet numbers them
    sheet: str | None = None
    hidden: bool = False
    delimiter: str | None = None
    widths: Codes | None = None  # the fields in each row of a text file
    open_row: int | None = None  # the last row of a text file, if no line end follows it
    dates_from_1904: bool = False  # the workbook counts days from 1904, not from 1900

    def __len__(self) -> int:
        return len(self.rows)

    def cells(self, position: int) -> list[str]:
        return [column[position] for column in self.columns]

    def take(self, positions: Codes | Mask) -> Self:
        columns = [column.take(positions) for column in self.columns]
        widths = None if self.widths is None else self.widths[positions]
        return replace(self, columns=columns, rows=self.rows[positions], widths=widths)

    def count(self, masks: Iterable[Mask]) -> Codes:
        """For each row, count how many of the masks are true."""
        total = np.zeros(len(self), np.int16)
        for mask in masks:
            total += mask
        return total

    def marked(self, mark: Mark, columns: Iterable[int]) -> Mask:
        """Mark the rows in which any of these columns has a filled cell with this formatting."""
        chosen = (self.columns[index] for index in columns)
        return self.count(column.filled & (column.flags & mark.value > 0) for column in chosen) > 0

    def spot(self, position: int, heading: str | None = None) -> Spot:
        return Spot(self.sheet, int(self.rows[position]), heading)

    def references(self, rows: Mask) -> list[int | str]:
        return [*map(self.reference, np.flatnonzero(rows).tolist())]

    def reference(self, position: int) -> int | str:
        """Return how skip_rows and keep_rows refer to a row: 32, or "Tests!32" in a workbook."""
        row = int(self.rows[position])
        return row if self.sheet is None else f"{self.sheet}!{row}"

    def named(self, entries: Sequence[int | str] | None) -> Mask:
        """Mark the rows that `entries`, the value of the setting skip_rows or keep_rows, refers to.

        An entry is a row number, a sheet and row such as "Tests!32", or the text of a cell.
        """
        texts = {loose_key(entry) for entry in entries or () if isinstance(entry, str)}
        numbers = [entry for entry in entries or () if isinstance(entry, int)]
        for sheet, mark, number in (text.rpartition("!") for text in texts):
            if mark and sheet == loose_key(f"{self.sheet}!")[:-1] and number.isdecimal():
                numbers.append(int(number))
        columns = self.columns if texts else []
        by_text = self.count(
            column.by_text(lambda text: loose_key(text) in texts) for column in columns
        )
        return np.isin(self.rows, numbers) | (by_text > 0)

    def tally(self, rows: Mask, noun: str) -> str:
        """Describe some rows for a message, as in '2 summary rows (rows 32 and 33)'."""
        numbers = self.rows[rows]
        sheet = f"{Spot(self.sheet)}, " if self.sheet is not None else ""
        return f"{count(len(numbers), noun)} ({sheet}{rows_listed(numbers)})"

    def refuse(
        self, remarks: Remarks, code: str, bad: Mask, heading: str | None = None, **facts: object
    ) -> None:
        """Note a reason to refuse the file for each row that the mask `bad` selects.

        `facts` fill in the message template of `code`. If a fact is a column or an array, each
        row's message uses that row's element. If a fact is a function, it is called with the row's
        position.
        """

        def facts_of(position: int) -> dict[str, object]:
            return {name: _for_row(fact, position) for name, fact in facts.items()}

        positions = np.flatnonzero(bad)
        cases = ((self.spot(index, heading), facts_of(index)) for index in map(int, positions))
        remarks.problems(code, cases, len(positions))


def _for_row(fact: object, position: int) -> object:
    if isinstance(fact, Column | np.ndarray):
        return fact[position]
    return fact(position) if callable(fact) else fact
