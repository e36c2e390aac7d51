"""`Table`: many results as named columns, without needing pandas."""

from collections.abc import Hashable, Iterator, Mapping
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from drm.model.pickles import PublicPickle

if TYPE_CHECKING:
    import pandas as pd

_MAX_PRINTED_ROWS = 30  # rows; a longer table prints its first and last


class Table(PublicPickle):
    """Many results, as named columns of equal length.

    `table[name]` is a read-only NumPy array of numbers, or a list of anything else. Iterating gives
    the rows as dictionaries, and `len` counts them.

    Parameters
    ----------
    columns : mapping
        The values of each column, under its name.
    by : tuple, optional
        Names for the parts of the sample keys in the columns `key` and `other`. `to_frame` gives
        each part a column.

    Examples
    --------
    >>> table = Table({"key": ["a", "b"], "n": np.array([30, 40])})
    >>> table["key"], next(iter(table))
    (['a', 'b'], {'key': 'a', 'n': 30})
    """

    def __init__(self, columns: Mapping[str, Any], by: tuple[Hashable, ...] = ()) -> None:
        self._columns, self._by = dict(columns), by
        for column in self._columns.values():
            if isinstance(column, np.ndarray):
                column.flags.writeable = False

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Pickling makes arrays writable, so lock them again. Older pickles have no `_by`.
        Table.__init__(self, state["_columns"], state.get("_by", ()))

    @property
    def columns(self) -> tuple[str, ...]:
        """The columns' names, in order."""
        return tuple(self._columns)

    def __len__(self) -> int:
        return len(next(iter(self._columns.values()), ()))

    def __contains__(self, name: object) -> bool:
        return name in self._columns

    def __getitem__(self, name: str) -> Any:
        if not isinstance(name, Hashable) or name not in self._columns:
            raise KeyError(f"{name!r} is not a column. The columns are {', '.join(self.columns)}.")
        return self._columns[name]

    def __iter__(self) -> Iterator[dict[str, Any]]:
        """Iterate over the rows, as dictionaries of plain Python values."""
        columns = [
            column.tolist() if isinstance(column, np.ndarray) else column
            for column in self._columns.values()
        ]
        return (dict(zip(self._columns, row, strict=True)) for row in zip(*columns, strict=True))

    def to_frame(self) -> "pd.DataFrame":
        """Return the table as a pandas DataFrame.

        If the fit was made by `drm.fit_frame`, the DataFrame begins with the columns that were
        given as `by`, such as `mill`. A table that compares pairs of samples also has those of the
        second sample, such as `other_mill`. If the table already has a column with the name of a
        `by` column, such as `method`, the `by` column is renamed `key_method`.

        Returns
        -------
        pandas.DataFrame

        Examples
        --------
        >>> Table({"key": ["a", "b"], "n": np.array([30, 40])}).to_frame().shape
        (2, 2)
        """
        import pandas as pd

        return pd.DataFrame(self._key_parts() | self._columns)

    def _key_parts(self) -> dict[Any, list[Any]]:
        """Split the keys in `key` and `other` into a column for each name in `by`."""
        parts: dict[Any, list[Any]] = {}
        for source in (name for name in ("key", "other") if name in self._columns):
            keys = self._columns[source]
            for index, name in enumerate(self._by):
                label = name if source == "key" else f"other_{name}"
                while label in self._columns or label in parts:
                    label = f"{source}_{label}"
                parts[label] = keys if len(self._by) == 1 else [key[index] for key in keys]
        return parts

    def __repr__(self) -> str:
        lines = [list(self.columns), *self._cells()]
        for index, column in enumerate(self._columns.values()):
            width = max(len(line[index]) for line in lines)
            align = str.rjust if isinstance(column, np.ndarray) else str.ljust
            for line in lines:
                line[index] = align(line[index], width)
        text = "\n".join("  ".join(line).rstrip() for line in lines)
        return text + (f"\n{len(self)} rows" if len(self) > _MAX_PRINTED_ROWS else "")

    def _repr_html_(self) -> str:
        def row(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{as_html(cell)}</{tag}>' for cell in cells)}</tr>"

        head, body = row("th", list(self.columns)), "".join(row("td", c) for c in self._cells())
        count = f"<p>{len(self)} rows</p>" if len(self) > _MAX_PRINTED_ROWS else ""
        return f"<table><thead>{head}</thead><tbody>{body}</tbody></table>{count}"

    def _cells(self) -> list[list[str]]:
        """Return the cells to print as text. A long table has its middle rows replaced by dots."""
        count, at_each_end = len(self), _MAX_PRINTED_ROWS // 3
        rows = (
            range(count)
            if count <= _MAX_PRINTED_ROWS
            else [*range(at_each_end), *range(count - at_each_end, count)]
        )
        cells = [
            [_format_cell(name, column[row]) for name, column in self._columns.items()]
            for row in rows
        ]
        if count > _MAX_PRINTED_ROWS:
            cells.insert(at_each_end, ["..."] * len(self._columns))
        return cells


def as_html(text: str) -> str:
    """Escape text for a notebook. Each $ gets its own span, so that it starts no formula."""
    return escape(text).replace("$", "<span>$</span>")


def _format_cell(name: str, value: Any) -> str:
    is_sample_key = name in ("key", "other") or (name == "window_from" and value is not None)
    if is_sample_key:
        return str(value)
    if isinstance(value, float):
        return "" if np.isnan(value) else f"{value:.0f}" if abs(value) >= 1e4 else f"{value:.4g}"
    return ", ".join(value) if isinstance(value, tuple) else "" if value is None else str(value)
