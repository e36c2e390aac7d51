"""Fill in cells that mean "as above": ditto marks, and names on a group's first row only."""

import numpy as np

from ..cells.names import NAME_FIELDS, is_ditto, is_gap
from ..grid import Column, Mask, as_texts, combined, last_marked
from ..problems import Remarks
from ..wording import quoted
from .headings import Headings
from .table import PLACE_FIELDS, FileTable


def fill_down(table: FileTable, notes: Mask, headings: Headings, remarks: Remarks) -> FileTable:
    """Return the table with each cell that means "as above" replaced by the cell above it.

    Such cells are ditto marks, and the gaps in the columns that the setting `fill_down` lists.
    `notes` marks the rows that are notes and not boards.
    """
    layout, body = headings.layout, table.body
    declared = {index for name in layout.fill_down or () for index in table.columns_named(name)}
    tested = {index for name in layout.where for index in table.columns_named(name)}
    columns = {}
    for index in sorted((table.used_columns() | declared | tested) - {*table.value_columns()}):
        column, heading = body.columns[index], table.headings[index]
        dittos = column.by_shape(is_ditto)
        gaps = dittos | (index in declared and column.by_shape(is_gap))
        if gaps.any():
            source = last_marked(~gaps & (column.filled | ~notes))
            alone = dittos & (source < 0)
            body.refuse(remarks, "ditto-on-first-row", alone, heading)
            columns[index] = column.take(np.where(source < 0, np.arange(len(body)), source))
            remarks.understand("filled down", f"column {quoted(heading)}")
    table = table.with_columns(columns)
    if layout.fill_down != () and table.has("lot") and table.roles["lot"] not in declared:
        table = _fill_lots(table, notes, remarks)
    return table


def is_given_once(column: Column, gaps: Mask, least_gaps: float = 0.5) -> bool:
    """Whether a column seems to name each group of rows on its first row only.

    `gaps` marks the column's empty cells. The result is true if there are at least `least_gaps`
    empty cells per name, and a name is seldom repeated in the next row.
    """
    if not gaps.any() or gaps[0]:
        return False
    codes = column.text_codes()
    repeats = ~gaps[1:] & ~gaps[:-1] & (codes[1:] == codes[:-1])
    names = (~gaps).sum()
    return bool(gaps.sum() >= least_gaps * names and 5 * repeats.sum() < names)


def _fill_lots(table: FileTable, notes: Mask, remarks: Remarks) -> FileTable:
    """Copy each lot down to the rows below, if the file names a lot only on its first row.

    Boards without a lot would be treated as independent, which would make the check too confident.
    A lot is never copied into the rows of a different sample.
    """
    column = table.column("lot")
    rows = ~notes | column.filled
    if not is_given_once(column.take(rows), ~column.filled[rows]):
        return table
    source = last_marked(column.filled).clip(0)
    places = [table.column(field) for field in PLACE_FIELDS if table.has(field)]
    # A new sample is recognised by a change of name or of a four-digit year. A column of dates is
    # not used, because dates also change within a sample.
    names = [table.column(field).text_codes() for field in NAME_FIELDS if table.has(field)]
    names += [c.text_codes() for c in places if c.by_shape(lambda s: s in ("9999", "")).all()]
    samples = combined(np.zeros(len(column), int), *names)
    own = (samples[source] == samples) | notes[source]
    remarks.understand("filled down", f"column {quoted(table.heading('lot'))}")
    text = "names each lot on its first row only, so the rows below were given that lot."
    advice = "If they belong to none"
    remarks.warn("filled lots", table.spot("lot"), text, advice, layout={"fill_down": []})
    filled = column.take(np.where(own, source, np.arange(len(column))))
    return table.with_columns({table.roles["lot"]: filled})


def join_columns(table: FileTable) -> FileTable:
    """Append a column for each field that the settings build from several columns.

    For example, the grade "SS" and the size "2x6" give the product "SS 2x6". The new cell is empty
    in any row where one of the source cells is empty.
    """
    for field, indices in table.joins.items() if len(table.body) else ():
        parts = [table.body.columns[index] for index in indices]
        codes = combined(*(part.codes for part in parts))
        firsts = np.unique(codes, return_index=True)[1]
        rows = zip(*(part.texts[part.codes[firsts]] for part in parts), strict=True)
        column = Column.of(as_texts(" ".join(row) if all(row) else "" for row in rows)).take(codes)
        table = table.with_field(
            field, " + ".join(table.headings[index] for index in indices), column
        )
    return table
