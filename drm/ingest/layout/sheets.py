"""Which sheets of a file hold specimens."""

import re
from collections.abc import Sequence

import numpy as np

from ..cells.numbers import is_number
from ..cells.years import year_of
from ..grid import Grid
from ..problems import WHOLE_FILE, Refused, Remarks, Spot, listed, quoted
from .headings import Headings
from .tables import Table

_SUMMARY_SHEET = re.compile(
    r"summary|summaries|overview|statistics|stats|pivot\w*|means|averages|totals"
)


def tables_to_read(found: Sequence[tuple[Grid, list[Table]]], remarks: Remarks) -> list[Table]:
    """The tables of the sheets that hold specimens."""

    def is_summary(grid: Grid, tables: list[Table]) -> bool:
        words = re.findall(r"\w+", (grid.sheet or "").casefold())
        return any(map(_SUMMARY_SHEET.fullmatch, words)) and not any(map(_has_ids, tables))

    only_summaries = all(is_summary(grid, tables) for grid, tables in found if tables)
    every = [table for _, tables in found for table in tables]
    chosen = []
    for grid, tables in found:
        spot = Spot(grid.sheet)
        if tables and grid.hidden:
            remarks.problem(
                spot, "is hidden, but has values. Unhide it, or name it in files.skip_sheets."
            )
        elif tables and (only_summaries or not is_summary(grid, tables)):
            chosen += tables
        elif not tables and (like := next((t for t in every if _continues(grid, t)), None)):
            remarks.problem(
                spot,
                f"has rows like those of {Spot(like.body.sheet)}, but no heading in it names a "
                "property. Give it that sheet's header, or name it in files.skip_sheets.",
            )
        elif grid.sheet is not None:
            why = "it is named like a summary" if tables else "no heading in it names a property"
            remarks.understand("ignored sheets", quoted(grid.sheet))
            if tables or any(column.by_shape(is_number).sum() > 1 for column in grid.columns):
                remarks.warn(
                    spot, f"was ignored, as {why}. If that is right, name it in files.skip_sheets."
                )
    return chosen


def _has_ids(table: Table) -> bool:
    return table.has("specimen") and any("9" in shape for shape in table.column("specimen").shapes)


def _continues(grid: Grid, table: Table) -> bool:
    """Whether a sheet has a row with numbers and words in the same columns as a table's rows."""
    indices = sorted({*table.roles.values()})
    if len(indices) < 2 or len(grid.columns) <= indices[-1] or not len(table.body):
        return False
    alike = np.ones(len(grid), bool)
    for index in indices:
        column, model = grid.columns[index], table.body.columns[index]
        if index == table.roles.get("year"):
            alike &= column.by_text(year_of)
        elif model.filled.all():
            alike &= column.filled & (column.by_shape(is_number) == is_number(model[0]))
    return bool((alike & table.valued(grid)).any())


def no_table(grids: Sequence[Grid], headings: Headings, remarks: Remarks) -> Refused:
    """The error for a file in which no header was found."""
    grid = max(grids, key=len, default=None)
    filled = np.zeros(0) if grid is None else grid.count(c.filled for c in grid.columns)[:50]
    if grid is None or not filled.any():
        return remarks.refusal(WHOLE_FILE, "the file is empty.")
    position = int(filled.argmax())
    return remarks.refusal(
        grid.spot(position),
        f"no heading names a property ({listed(headings.properties, 10)}). Found "
        f"{listed(map(quoted, filter(None, grid.cells(position))), 12)}. Name the column with "
        'mor = "HEADING" under [columns].',
    )
