"""Parse delimited text, such as CSV, into a grid."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple, Protocol

import numpy as np
import pandas as pd

from .. import limits
from ..cells.numbers import is_number
from ..grid import Codes, Column, Grid, Texts, as_texts
from ..problems import Remarks
from ..refusals import Refused
from ..wording import Spot

# In order of preference. A comma comes late because it is also the decimal mark.
_DELIMITERS = {";": "semicolon", "\t": "tab", "|": "bar", ",": "comma"}
_SEP_LINE = re.compile(rb'"?sep=([\t -/:-@|^~])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)
_BLOCK_CELLS, _BLOCK_ROWS = 100_000, 4_000
_PIECE_BYTES = 2**20
_LINE_END = re.compile(rb"\r\n?|\n")


class HeaderTest(Protocol):
    """An object that recognises header lines, which is used to detect a file's delimiter.

    The right delimiter is the one that splits some line into known headings.
    """

    def occur_in(self, line: str) -> bool: ...

    def score(self, cells: Iterable[str]) -> int: ...


class _Block(NamedTuple):
    """Consecutive rows of a text file: their cells by column, row numbers and field counts."""

    columns: list[Texts]
    rows: Codes
    widths: Codes


def read_text(content: bytes, headings: HeaderTest, remarks: Remarks) -> Grid:
    """Detect the delimiter of UTF-8 text, and split the text into a grid."""
    _check_lines(content, remarks)
    if (stated := _SEP_LINE.match(content)) and stated[1] != b'"':
        content, delimiter = content[stated.end() :], stated[1].decode()
    else:
        delimiter = _find_delimiter(content, headings)
    if delimiter == " ":
        content = re.sub(rb"(?<! ) +(?=[\r\n]|\Z)", b"", content)
    elif b'" ' in content:
        content = re.sub(rb'" +(?=[%b\r\n]|\Z)' % re.escape(delimiter.encode()), b'"', content)

    columns: list[list[Column]] = []
    all_rows: list[Codes] = []
    all_widths: list[Codes] = []
    length = 0
    for cells, rows, widths in _blocks(content, delimiter, remarks):
        if (length + len(rows)) * max(len(cells), len(columns)) > limits.CELLS:
            raise remarks.refusal("file-too-large", limit=f"{limits.CELLS:,} cells")
        while len(columns) < len(cells):
            columns.append([Column.empty(length)] if length else [])
        for index, parts in enumerate(columns):
            parts.append(Column.of(cells[index]) if index < len(cells) else Column.empty(len(rows)))
        all_rows.append(rows)
        all_widths.append(widths)
        length += len(rows)
    if not length:
        raise remarks.refusal("empty-file")

    named = _DELIMITERS.get(delimiter, "space" if delimiter == " " else delimiter)
    remarks.understand("delimiter", named if len(columns) > 1 else "none")
    numbers = np.concatenate(all_rows, dtype=np.int64)
    return Grid(
        [Column.joined(parts) for parts in columns],
        numbers,
        delimiter=delimiter,
        widths=np.concatenate(all_widths),
        open_row=None if content.endswith((b"\n", b"\r")) else int(numbers[-1]),
    )


def field_too_long(spot: Spot, remarks: Remarks) -> Refused:
    limit = f"{limits.FIELD_LENGTH:,} characters"
    return remarks.refusal("text-too-long", spot, what="a field", limit=limit)


def _check_lines(content: bytes, remarks: Remarks) -> None:
    """Refuse a file with too many lines, or with a line that is too long."""
    if max(content.count(b"\n"), content.count(b"\r")) > limits.ROWS:
        raise remarks.refusal("file-too-large", limit=f"{limits.ROWS:,} rows")
    start = 0
    while (end := start + limits.LINE_BYTES) < len(content):
        line_end = max(content.rfind(b"\n", start, end), content.rfind(b"\r", start, end))
        if line_end < 0:
            spot = Spot(row=content.count(b"\n", 0, start) + 1)
            limit = limits.in_megabytes(limits.LINE_BYTES)
            raise remarks.refusal("text-too-long", spot, what="the line", limit=limit)
        start = line_end + 1


def _find_delimiter(content: bytes, headings: HeaderTest) -> str:
    """Return the delimiter under which some line near the top looks most like a header."""
    lines = [line.decode(errors="ignore") for line in content[: 2**17].splitlines()[:1000]]
    headers = [(index, line) for index, line in enumerate(lines) if headings.occur_in(line)][:50]

    def split(line: str, delimiter: str) -> list[str]:
        return next(csv.reader([line[:100_000]], delimiter=delimiter, skipinitialspace=True), [])

    def whole_cells(line: str, delimiter: str) -> list[str]:
        others = "".join(_DELIMITERS)
        return [cell for cell in split(line, delimiter) if cell == cell.strip(others)]

    def merit(delimiter: str) -> tuple[int, int]:
        """Return a sort key that is highest for the delimiter that best reveals a header.

        Its first number is the highest `headings.score` of any line split by this delimiter. Its
        second number breaks ties, and counts the different cells that name a property.
        """
        rows = [whole_cells(line, delimiter) for _, line in headers]
        named = sum(headings.score([cell]) for cell in {c for row in rows for c in row[:100]})
        return max(map(headings.score, rows), default=0), named

    merits = {delimiter: merit(delimiter) for delimiter in _DELIMITERS}
    if max(merits.values())[0]:
        return max(merits, key=merits.__getitem__)
    for index, line in headers:
        below = [split(other.strip(), " ") for other in lines[index + 1 : index + 4]]
        width = len(split(line.strip(), " "))
        if headings.score(whole_cells(line, " ")) and any(len(row) == width > 1 for row in below):
            return " "
    if all(re.fullmatch(r"(?:\d{1,3}(?:,\d+)?)?", line) for line in lines):
        return ";"  # one column, with decimal commas
    return max(_DELIMITERS, key=lambda delimiter: sum(delimiter in line for line in lines))


def _blocks(content: bytes, delimiter: str, remarks: Remarks) -> Iterator[_Block]:
    """Split the text into blocks of rows, with a fast path for large files of regular lines."""
    start = before = 0
    while start < len(content):
        line_end = _LINE_END.search(content, start + _PIECE_BYTES)
        end = line_end.end() if line_end else len(content)
        piece = content[start:end].replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        is_large = len(content) > _PIECE_BYTES and delimiter != " "
        widths = _line_widths(piece, delimiter) if is_large else None
        if widths is None:
            yield from _any_blocks(content[start:], delimiter, before, remarks)
            return
        if 1 < widths.min() == widths.max() <= limits.COLUMNS:
            yield _even_block(piece, delimiter, before, widths)
        else:
            yield from _any_blocks(piece, delimiter, before, remarks)
        start, before = end, before + len(widths)


def _line_widths(piece: bytes, delimiter: str) -> Codes | None:
    """Count the fields of each line. Returns None if the quoting is too complex for that."""
    codes = np.frombuffer(piece.removesuffix(b"\n") + b"\n", np.uint8)
    ends, gaps, quotes = (np.flatnonzero(codes == ord(sign)) for sign in ("\n", delimiter, '"'))
    if len(quotes):
        outside = codes[np.concatenate([quotes[::2] - 1, quotes[1::2] + 1])]
        if (quotes.searchsorted(ends) % 2).any() or not np.isin(
            outside, [ord(delimiter), 10]
        ).all():
            return None
        gaps = gaps[quotes.searchsorted(gaps) % 2 == 0]
    return np.diff(gaps.searchsorted(ends), prepend=0) + 1


def _even_block(piece: bytes, delimiter: str, before: int, widths: Codes) -> _Block:
    """Parse lines that all have the same number of fields. Uses pandas, as `csv` is slower."""
    options = {"header": None, "dtype": object, "na_filter": False, "skip_blank_lines": False}
    try:
        frame = pd.read_csv(io.BytesIO(piece), sep=delimiter, **options)
    except pd.errors.ParserError as error:
        if "out of memory" in str(error):
            raise MemoryError from error
        raise
    columns = [frame[label].to_numpy() for label in frame]
    return _Block(columns, before + 1 + np.arange(len(widths)), widths.astype(np.int16))


def _block(cells: list[str], rows: list[int], widths: list[int]) -> _Block:
    """Build a block from a flat list of cells and the number of cells in each row."""
    texts, sizes = as_texts([*cells, ""]), np.array(widths, np.int16)
    starts = np.cumsum(sizes) - sizes
    columns = [texts[np.where(index < sizes, starts + index, -1)] for index in range(sizes.max())]
    return _Block(columns, np.array(rows), sizes)


def _any_blocks(content: bytes, delimiter: str, before: int, remarks: Remarks) -> Iterator[_Block]:
    """Parse text of any form with the `csv` module, and yield its rows in blocks.

    `before` is the number of lines of the file that precede `content`.
    """
    lines = io.TextIOWrapper(io.BytesIO(content), "utf-8", newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    cells: list[str] = []
    widths: list[int] = []
    rows: list[int] = []
    number = before
    try:
        for row in reader:
            number += 1
            if row:
                rows.append(number)
                if before + reader.line_num != number:
                    _check_quotes(row, delimiter, Spot(row=number), remarks)
                    number = before + reader.line_num
                if len(row) > limits.COLUMNS:
                    row = _without_empty_end(row, Spot(row=number), remarks)
                cells += row
                widths.append(len(row))
                if len(cells) > _BLOCK_CELLS or len(rows) > _BLOCK_ROWS:
                    yield _block(cells, rows, widths)
                    cells, widths, rows = [], [], []
    except csv.Error as error:
        spot = Spot(row=number + 1)
        if "limit" in str(error) and before + reader.line_num == number + 1:
            raise field_too_long(spot, remarks) from None
        raise remarks.refusal("unclosed-quote", spot) from None
    if rows:
        yield _block(cells, rows, widths)


def _without_empty_end(row: list[str], spot: Spot, remarks: Remarks) -> list[str]:
    if any(row[limits.COLUMNS :]):
        raise remarks.refusal("file-too-large", spot, limit=f"{limits.COLUMNS:,} columns")
    return row[
        : max((index + 1 for index, cell in enumerate(row[: limits.COLUMNS]) if cell), default=1)
    ]


def _check_quotes(row: list[str], delimiter: str, spot: Spot, remarks: Remarks) -> None:
    """Refuse a quoted field that spans several lines if it seems to have swallowed a whole row."""
    for cell in row:
        lines = [line.split(delimiter) for line in re.split(r"\r\n?|\n", cell)]
        holds_row = any(
            len(line_end) + len(next_line) > len(row) for line_end, next_line in pairwise(lines)
        )
        if holds_row and any(is_number(piece.strip()) for line in lines for piece in line):
            remarks.problem("stray-quote", spot, cell=cell)
