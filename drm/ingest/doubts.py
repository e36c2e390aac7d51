"""Rows and tables that look like summaries, though no known word says so.

Skipping them could lose a weak board, and reading them could invent one, so they are refused.
"""

import re

import numpy as np

from .grid import Column, Mask
from .headings import Headings, heading_key
from .numbers import MISSING
from .problems import Remarks, Spot, quoted
from .tables import Table

_COUNT = re.compile(r"n|count|anzahl|samplesize|(?:number|no)of(?:specimens|samples|boards|pieces)")


def refuse_odd_rows(table: Table, summaries: Mask, remarks: Remarks) -> None:
    """Rows with an id unlike the others, which follow a summary or close the table apart."""
    body, values = table.body, table.value_columns()
    rest = table.valued(body) & ~summaries
    unassigned = [at for at in range(min(values)) if at not in table.roles.values()]
    index = table.roles["specimen"] if table.has("specimen") else next(iter(unassigned), None)
    if index is None or not rest.any():
        return
    column = body.columns[index]
    usual = rest & _usual_ids(column, rest)
    odd = rest & ~usual
    if not odd.any() or usual.sum() < odd.sum():
        return

    def since_last_usual(marked: Mask) -> Mask:
        positions = np.arange(len(body))
        last = [np.maximum.accumulate(np.where(rows, positions, -1)) for rows in (marked, usual)]
        return last[0] > last[1]

    closing = np.arange(len(body)) > np.flatnonzero(usual)[-1]
    apart = since_last_usual(np.diff(body.rows, prepend=body.rows[0]) > 1)
    if table.has("specimen"):
        apart |= column.by_shape(lambda shape: "9" not in shape and shape.casefold() not in MISSING)
    body.refuse(
        remarks,
        odd & (since_last_usual(summaries) | (closing & apart)),
        table.headings[index] or None,
        lambda at: (
            f"{quoted(column[at]) if column[at] else 'a row without an id'} may be a summary or a "
            "specimen. Remove the row, or give it an id like those above."
        ),
    )


def _usual_ids(column: Column, rows: Mask) -> Mask:
    """Numbered ids that are built like the first one, or like two others."""
    patterns = [re.sub("9+", "9", shape) for shape in column.shapes]
    names, codes = np.unique(np.array(patterns, object), return_inverse=True)
    codes = codes[column.row_shapes()]
    common = np.bincount(codes[rows], minlength=len(names)) >= 3
    common[codes[rows.argmax()]] = True
    return (common & np.array(["9" in name for name in names]))[codes]


def refuse_counts(table: Table, headings: Headings, remarks: Remarks) -> None:
    """A table with a column "n" has a row for each sample, unless that only numbers the rows."""
    for index, heading in enumerate(table.headings):
        if index in table.roles.values() or not _COUNT.fullmatch(heading_key(heading)):
            continue
        column = table.body.columns[index]
        whole = column.by_shape(lambda shape: re.fullmatch("9{1,6}", shape))
        if headings.is_skipped(heading) or table.has("specimen") or not whole.all():
            continue
        counts = column.by_text(int, int)
        if counts.min() > 1 and not (len(counts) > 2 and (np.diff(counts) == 1).all()):
            remarks.problem(
                Spot(table.body.sheet, table.header_row, heading),
                "suggests that each row sums up several specimens. Remove this table or, if its "
                "rows are specimens, name the column in files.skip_columns.",
            )
