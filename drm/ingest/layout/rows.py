"""Remove the rows of a table that are not specimens, recording each number that is left out."""

from collections.abc import Callable, Sequence

import numpy as np

from ..cells.flags import code_key, code_keys, says_excluded
from ..cells.numbers import rough_numbers
from ..concerns import SheetRows
from ..grid import UNCALCULATED, Column, Mark, Mask
from ..problems import Remarks
from ..wording import WHOLE_FILE, Spot, quoted, setting, toml
from .filling import fill_down, is_given_once, join_columns
from .headings import Headings
from .labels import BOARD_WORD, RowLabels, is_phrase
from .note_rows import note_rows, refuse_other_headers
from .ragged_rows import broken_rows, check_last_row
from .summary_rows import SUMMARY, UNCLEAR
from .table import FileTable
from .vocabulary import resembles

_MOST_ADVISED = 200


def specimen_rows(
    table: FileTable, headings: Headings, is_name: Callable[[str, str], bool], remarks: Remarks
) -> FileTable:
    """Return a table with only its specimens' rows, and with their cells completed.

    Summary rows, notes and rows that the settings exclude are removed. Ditto marks are replaced by
    the text above them, and fields that the settings build from several columns are appended.
    """
    layout, missing = headings.layout, headings.settings.files.missing
    if layout.skip_rows and len(table.body):
        table = _without_skipped(RowLabels(table, is_name, missing), layout.skip_rows, remarks)
    if not len(table.body):
        return table
    refuse_other_headers(table, remarks)
    kept = table.body.named(layout.keep_rows)
    summaries = _summaries(RowLabels(table, is_name, missing), kept, remarks)
    table = table.without(summaries, "summary rows", remarks)
    notes = note_rows(table, headings, remarks)
    whole = table.take(~notes)
    if table.body.widths is not None and len(whole.body):
        broken = broken_rows(whole, remarks)
        check_last_row(whole.take(~broken), remarks)
        notes[~notes] = broken
    table = fill_down(table, notes, headings, remarks).without(notes, "notes", remarks)
    table = _filtered(table, headings, remarks)
    _report_marks(table, table.body.named(layout.keep_rows), remarks)
    return join_columns(table)


def _summaries(rows: RowLabels, kept: Mask, remarks: Remarks) -> Mask:
    """Return a mask of the summary rows, such as a row of means.

    A row that could be either a summary or a board is noted as a reason to refuse the file. The
    rows in the mask `kept`, which keep_rows names, are always taken as boards.
    """
    body, summaries = rows.body, np.zeros(len(rows.body), bool)
    for evidence, rule in SUMMARY.items():
        if (new := rule(rows, summaries) & ~summaries & ~kept).any():
            remarks.understand("summary rows", f"{body.tally(new, 'summary row')}, by {evidence}")
            summaries |= new
    if summaries.any():
        remarks.warn("summary rows", WHOLE_FILE, f"skipped {body.tally(summaries, 'summary row')}.")
    settled = summaries | kept | ~rows.valued
    for sign, rule in UNCLEAR.items():
        if (new := rule(rows, summaries) & ~settled).any():
            _refuse_unclear(rows, new, sign, remarks)
            settled |= new
    _report_odd_boards(rows, summaries, ~settled, remarks)
    return summaries


def _refuse_unclear(rows: RowLabels, unclear: Mask, sign: str, remarks: Remarks) -> None:
    """Refuse rows that may be summaries, and advise skip_rows or keep_rows for each.

    The advice names a row by its label instead of its number where possible, because the label will
    also match in next month's file. `sign` says, for the message, why the rows are suspect.
    """
    body, labels, settings = rows.body, {}, {}
    for row in np.flatnonzero(unclear)[:_MOST_ADVISED].tolist():
        label = rows.label(row)
        is_own = is_phrase(label) and not (body.named([label]) & ~unclear).any()
        entry = label if is_own else body.reference(row)
        remarks.advise(**{"keep_rows" if BOARD_WORD.search(label) else "skip_rows": [entry]})
        labels[row] = quoted(label) if label else "this row"
        settings[row] = setting("skip_rows", [entry])
    body.refuse(remarks, "unclear-row", unclear, row=labels.get, sign=sign, setting=settings.get)


def _report_odd_boards(rows: RowLabels, summaries: Mask, boards: Mask, remarks: Remarks) -> None:
    """Warn of rows that were read as boards although their label or missing id is unusual."""
    odd = rows.odd_ids(summaries)
    is_last = np.arange(len(odd)) > np.flatnonzero(rows.usual_id).max(initial=-1)
    notable = odd & (rows.ids.by_shape(is_phrase) | (is_last & ~rows.ids.filled))
    for row, word, index in rows.words(boards & rows.labelled):
        notable[row] |= word.sure or (not rows.is_place(index) and len(rows.label(row)) > 2)
    for row in np.flatnonzero(notable & boards)[:3].tolist():
        label = rows.label(row)
        remarks.warn(
            "unusual rows",
            rows.body.spot(row),
            f"the row with {quoted(label) if label else 'no id'} was read as a specimen.",
            "If it is no board",
            layout={"skip_rows": [rows.body.reference(row)]},
        )


def _without_skipped(rows: RowLabels, entries: Sequence[int | str], remarks: Remarks) -> FileTable:
    """Return the table without the rows that skip_rows names.

    If such a row has both struck-out values and ordinary values, the row is kept and only its
    struck-out values are removed.
    """
    table, body, values = rows.table, rows.body, rows.table.value_columns()
    skipped, every = body.named(entries), range(len(body.columns))
    marked = body.marked(Mark.STRUCK, every) | body.marked(Mark.HIDDEN, values)
    among_boards = ~rows.unlike_boards & np.append((rows.valued & ~skipped)[1:], False)
    # In a corrected file, the number of a summary row may have become that of a board.
    if (boards := skipped & rows.valued & ~marked & (rows.usual_id | among_boards)).any():
        remarks.warn(
            "skipped rows",
            WHOLE_FILE,
            f"skip_rows left out {body.tally(boards, 'ordinary-looking board')}.",
            "Take them out of skip_rows and run `drm reread`. If they are invalid tests",
            layout={"accept": ["skipped rows"]},
        )
    struck = {index: skipped & body.marked(Mark.STRUCK, [index]) for index in values}
    has_unstruck_value = (
        body.count(body.columns[index].filled & ~struck[index] for index in values) > 0
    )
    partly = has_unstruck_value & (body.count(struck.values()) > 0)
    for index in values if partly.any() else ():
        table.leave_out(partly & struck[index], "named in skip_rows", remarks, [index])
        column, gone = body.columns[index], partly & struck[index]
        texts = np.where(gone, "", column.texts[column.codes])
        table = table.with_columns({index: Column.of(texts, column.flags)})
    return table.without(skipped & ~partly, "named in skip_rows", remarks)


def _report_marks(table: FileTable, kept: Mask, remarks: Remarks) -> None:
    """Warn of cells that were read although they are struck out, hidden or have a footnote."""
    body = table.body
    columns = {*table.used_columns(), *range(min(table.value_columns()))}

    def warn(name: str, rows: Mask, text: str, advice: str = "", **layout: object) -> None:
        about = SheetRows(body.sheet, body.rows[rows])
        remarks.warn(name, WHOLE_FILE, text, advice, layout=layout, rows=about)

    if (rows := body.marked(Mark.STRUCK, columns) & ~kept).any():
        text = f"read {body.tally(rows, 'row')} with struck-out cells like any other."
        advice = "If they are sound, write keep_rows for skip_rows below. To leave them out"
        warn("struck-out rows", rows, text, advice, skip_rows=body.references(rows))
    if (rows := body.marked(Mark.CONDITIONAL, columns) & ~kept).any():
        tally = body.tally(rows, "row")
        text = (
            f"conditional formatting, which is not read, may strike out or mark cells in {tally}."
        )
        advice = "Look at the sheet, and name any cancelled rows in skip_rows. Then"
        warn("struck-out rows", rows, text, advice, accept=["struck-out rows"])
    if (rows := body.marked(Mark.HIDDEN, table.used_columns())).any():
        text = f"read {body.tally(rows, 'hidden row')}, or hidden cells of them, like any other."
        warn("hidden rows", rows, text)
    if (rows := body.marked(Mark.FOOTNOTE, columns)).any():
        text = f"read {body.tally(rows, 'row')} without the raised footnote marks."
        warn("footnotes", rows, text, "Check that the footnotes cancel no test.")


def _filtered(table: FileTable, headings: Headings, remarks: Remarks) -> FileTable:
    """Keep only the rows that pass the layout's `where` filter."""
    for name, entry in headings.layout.where.items():
        if not len(table.body):
            break
        if not (matching := table.columns_named(name)):
            table.refuse_missing_column(name, "the setting where names", remarks)
            continue
        column, heading = table.body.columns[matching[0]], table.headings[matching[0]]
        wanted = np.isin(column.by_text(code_key, object), [*code_keys(entry)])
        empty, spot = ~column.filled & ~wanted, Spot(table.body.sheet, None, heading)
        if headings.layout.fill_down != () and is_given_once(column, empty):
            remarks.problem("gaps-in-filter", spot)
            remarks.advise(fill_down=[name])
        elif (empty := empty & table.valued(table.body)).any():
            remarks.warn(
                "skipped rows",
                spot,
                f"is empty in {table.body.tally(empty, 'row')}, which were left out.",
                'If they are wanted, add "" to that column\'s list in where. If not',
                layout={"accept": ["skipped rows"]},
            )
        elif _drops_the_weak(table, matching[0], wanted):
            remarks.warn(
                "skipped rows",
                spot,
                f"where left out {table.body.tally(~wanted, 'row')} with weaker boards.",
                "Take the column out of where and run `drm reread`. If those tests are invalid",
                layout={"accept": ["skipped rows"]},
            )
        unknown = column.by_shape(UNCALCULATED.__eq__)
        table.body.refuse(remarks, "uncalculated-formula", unknown, heading)
        reason = f"{quoted(heading)} is not {toml(entry)}"
        if not wanted.all():
            remarks.understand("other rows", f"{table.body.tally(~wanted, 'row')} where {reason}")
        table = table.without(~wanted, reason, remarks)
    return table


def _drops_the_weak(table: FileTable, index: int, wanted: Mask) -> bool:
    """Whether a `where` filter seems to discard valid weak boards, which would bias the sample.

    `index` is the filtered column, and `wanted` marks the rows that the filter keeps. The result is
    true if that column holds remarks, defects or verdicts, and the median of the discarded boards
    is below the lower quartile of the kept boards. Boards that are marked as invalid tests are not
    considered.
    """
    if not any(
        resembles(table.headings[index], role) for role in ("remark", "defect", "status", "verdict")
    ):
        return False
    values = rough_numbers(table.body.columns[table.value_columns()[0]])[0]
    known, invalid = ~np.isnan(values), table.body.columns[index].by_shape(says_excluded)
    kept, dropped = values[known & wanted], values[known & ~wanted & ~invalid]
    return len(dropped) > 2 and len(kept) > 0 and np.median(dropped) < np.quantile(kept, 0.25)
