"""Write a listing as a table, JSON, CSV or a workbook, on standard output or in a file."""

import csv
import json
import sys
from datetime import datetime
from io import StringIO
from typing import Any, TextIO

from drm.cli.options import Form, View
from drm.cli.print.terminal import tell
from drm.domain.fields import FIELDS
from drm.domain.rows import Row
from drm.domain.text import count, printable
from drm.monitor.outputs import write_output
from drm.monitor.queries.listings import Listing, Query, explained
from drm.monitor.queries.verdicts import with_verdicts


def show(what: str, listing: Listing, query: Query, view: View) -> None:
    """Write the rows of the listing named `what`, and print its remarks on standard error."""
    listing = with_verdicts(explained(listing, query, what), what, view.verdicts)
    if view.output is None:
        _write_text(what, listing.rows, view.form, sys.stdout)
        sys.stdout.flush()
    else:
        write_output(view.output, _as_bytes(what, listing, view.form), view.settings)
        tell(f"Wrote {count(len(listing.rows), 'row')} to {view.output}.")
    for remark in listing.remarks:
        tell(remark)


def _as_bytes(what: str, listing: Listing, form: Form) -> bytes:
    if form == Form.xlsx:
        from drm.report.workbook import listing_workbook

        return listing_workbook(what, listing.rows, listing.remarks)
    text = StringIO()
    _write_text(what, listing.rows, form, text)
    return text.getvalue().encode("utf-8", "backslashreplace")


def _write_text(what: str, rows: list[Row], form: Form, stream: TextIO) -> None:
    names = FIELDS[what].names
    if form == Form.json:
        objects = [{name: _plain(row[name]) for name in names} for row in rows]
        lines = ",\n".join(json.dumps(fields, allow_nan=False) for fields in objects)
        print(f"[\n{lines}\n]" if objects else "[]", file=stream)
    elif form in (Form.csv, Form.excel_csv):
        if form == Form.excel_csv:
            stream.write("\N{BYTE ORDER MARK}")  # without it, Excel does not assume UTF-8
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(names)
        writer.writerows([_csv_cell(_plain(row[name])) for name in names] for row in rows)
    elif rows:
        from drm.cli.print.tables import print_table

        print_table(rows, FIELDS[what].table, stream=stream)


def _plain(value: Any) -> Any:
    return value.isoformat() if isinstance(value, datetime) else value


def _csv_cell(value: Any) -> Any:
    """Make a value safe for a CSV cell.

    Text is joined into one line. If a spreadsheet would run it as a formula, an apostrophe is put
    in front of it.
    """
    if not isinstance(value, str):
        return value
    text = " ".join(printable(line) for line in value.splitlines())
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
