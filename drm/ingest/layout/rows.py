"""Which rows of a table are specimens."""

from collections.abc import Callable

import numpy as np

from ..problems import WHOLE_FILE, Remarks
from .notes import note_rows
from .ragged_rows import broken_rows, check_last_row
from .summary_rows import refuse_odd_rows, summary_rows
from .tables import Table


def specimen_rows(table: Table, is_name: Callable[[str, str], bool], remarks: Remarks) -> Table:
    """The table without summary rows, notes, and rows that cannot be trusted."""
    summaries = summary_rows(table, is_name, remarks)
    refuse_odd_rows(table, summaries, remarks)
    if summaries.any():
        told = table.body.tally(summaries, "summary row")
        remarks.understand("summary rows", told)
        remarks.warn(WHOLE_FILE, f"skipped {told}.")
    table = table.take(~summaries)
    table = table.take(~note_rows(table, remarks))
    if table.body.widths is not None and len(table.body):
        table = table.take(~broken_rows(table, remarks))
        check_last_row(table, remarks)
    hidden = np.isin(table.body.rows, table.body.hidden_rows)
    if hidden.any():
        remarks.warn(WHOLE_FILE, f"read {table.body.tally(hidden, 'hidden row')} like any other.")
    return table
