"""A listing on standard output, as a table, JSON or CSV."""

import csv
import json
import sys
from datetime import datetime
from typing import Any

from drm.cli.print.fields import FIELDS
from drm.cli.print.terminal import tell
from drm.domain.text import printable
from drm.monitor.queries.listings import Listing, Query, explained


def show(what: str, listing: Listing, query: Query, form: str) -> None:
    listing, names = explained(listing, query, what), FIELDS[what].every.split()
    if form == "json":
        objects = [{name: _plain(row[name]) for name in names} for row in listing.rows]
        lines = ",\n".join(json.dumps(one, allow_nan=False) for one in objects)
        print(f"[\n{lines}\n]" if objects else "[]")
    elif form == "csv":
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(names)
        writer.writerows([_cell(_plain(row[name])) for name in names] for row in listing.rows)
    elif listing.rows:
        from drm.cli.print.tables import print_table

        print_table(listing.rows, FIELDS[what].shown.split())
    sys.stdout.flush()
    for remark in listing.remarks:
        tell(remark)


def _plain(value: Any) -> Any:
    return value.isoformat() if isinstance(value, datetime) else value


def _cell(value: Any) -> Any:
    """A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first."""
    if not isinstance(value, str):
        return value
    text = " ".join(printable(line) for line in value.splitlines())
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
