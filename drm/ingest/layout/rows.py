"""Which rows of a table are specimens. Every step that drops a row enters it in the account."""

from collections.abc import Callable

import numpy as np

from drm.domain.names import loose_key

from ..problems import Remarks
from ..wording import WHOLE_FILE, Spot, listed, quoted, toml
from .filling import fill_down, is_given_once, join_columns
from .headings import Headings
from .notes import note_rows, refuse_other_headers
from .ragged_rows import broken_rows, check_last_row
from .summary_rows import summary_rows
from .table import Table


def specimen_rows(
    table: Table, headings: Headings, is_name: Callable[[str, str], bool], remarks: Remarks
) -> Table:
    """The table without summary rows, notes and unwanted rows, and with each row's fields."""
    if not len(table.body):
        return table
    refuse_other_headers(table, remarks)
    summaries = summary_rows(table, is_name, remarks)
    if summaries.any():
        told = table.body.tally(summaries, "summary row")
        remarks.understand("summary rows", told)
        remarks.warn(WHOLE_FILE, f"skipped {told}. To keep one, give it a numbered specimen id.")
    table = table.without(summaries, "summary rows", remarks)
    notes = note_rows(table, headings, remarks)
    whole = table.take(~notes)
    if table.body.widths is not None and len(whole.body):
        broken = broken_rows(whole, remarks)
        check_last_row(whole.take(~broken), remarks)
        notes[~notes] = broken
    table = fill_down(table, notes, headings, remarks).without(notes, "notes", remarks)
    table = join_columns(_wanted(table, headings, remarks))
    hidden = np.isin(table.body.rows, table.body.hidden_rows)
    if hidden.any():
        remarks.warn(WHOLE_FILE, f"read {table.body.tally(hidden, 'hidden row')} like any other.")
    return table


def _wanted(table: Table, headings: Headings, remarks: Remarks) -> Table:
    """The table without the rows that the layout's `where` leaves out."""
    for name, entry in headings.layout.where.items():
        if not len(table.body):
            break
        if not (found := table.columns_named(name)):
            remarks.problem(
                Spot(table.body.sheet, table.header_row),
                f"has no column {quoted(name)}, which the layout's where names. Found "
                f"{listed(map(quoted, filter(None, table.headings)), 12)}.",
            )
            continue
        column, heading = table.body.columns[found[0]], table.headings[found[0]]
        keys = {*map(_key, entry if isinstance(entry, tuple) else [entry])}
        wanted = column.by_text(lambda text, keys=keys: _key(text) in keys)  # type: ignore[misc]
        empty, spot = ~column.filled & ~wanted, Spot(table.body.sheet, None, heading)
        if headings.layout.fill_down != () and is_given_once(column, empty):
            remarks.problem(spot, "seems to be filled in on the first row of each group only.")
            remarks.advise(fill_down=[name])
        elif empty.any():
            remarks.warn(spot, f"is empty in {table.body.tally(empty, 'row')}, now left out.")
        reason = f"{quoted(heading)} is not {toml(entry)}"
        if not wanted.all():
            remarks.understand("other rows", f"{table.body.tally(~wanted, 'row')} where {reason}")
        table = table.without(~wanted, reason, remarks)
    return table


def _key(cell: object) -> str:
    return loose_key(str(cell)).removesuffix(".0")
