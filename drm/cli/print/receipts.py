"""Print what became of each file."""

import sys
from collections import Counter

from drm.cli.print.tables import print_table
from drm.cli.print.terminal import paragraph, tell
from drm.domain.keys import grouped
from drm.domain.text import count, listed, printable
from drm.ingest.decisions import ColumnDecisions, Decision, TableDecisions
from drm.monitor.intake.receipts import Receipt

_MOST_FILES = 10
_MOST_WARNINGS = 20  # of one kind, for one file
_DECIDED = ("column", "read as", "unit", "decimal mark", "date order")
_COLUMNS = "product property region mill year n min max unit added replaced"


def print_receipts(receipts: list[Receipt], *, dry_run: bool) -> None:
    """Print the outcome of files that the user named. A dry run also shows how each was read."""
    for receipt in receipts:
        if dry_run and (receipt.understood or receipt.decisions.tables):
            _print_reading(receipt)
        _tell_receipt(receipt)
    if not dry_run and any(text.startswith("Doubt") for r in receipts for text in r.warnings):
        tell(
            "A doubt can keep a pass from counting; the next `drm run` says if it does. If the "
            "file is right as it is, `drm resolve --file FILE_ID --reason TEXT` ends its doubts."
        )


def tell_inbox(receipts: list[Receipt]) -> None:
    """Print the receipts of the inbox's files that are new or have a problem.

    If many files were stored, those without warnings are summed up in a single line.
    """
    counts = Counter(receipt.status for receipt in receipts)
    many = counts["stored"] + counts["duplicate"] > _MOST_FILES
    quiet = ("known", "retracted", *(("stored", "duplicate") if many else ()))
    for receipt in receipts:
        if receipt.status not in quiet or receipt.warnings:
            _tell_receipt(receipt)
    if many:
        tell(f"Stored {count(counts['stored'], 'file')}: `drm files` lists them.")


def _tell_receipt(receipt: Receipt) -> None:
    tell(receipt.text)
    for warnings in grouped(receipt.warnings, lambda text: text.partition(":")[0]).values():
        for warning in warnings[:_MOST_WARNINGS]:
            tell(f"  {warning}")
        if (more := len(warnings) - _MOST_WARNINGS) > 0:
            tell(f"  And {more:,} more like this: `drm files` lists them.")


def _print_reading(receipt: Receipt) -> None:
    print(printable(receipt.name))
    understood = (f"{label}: {text}" for label, text in receipt.understood.items())
    for line in (*understood, *receipt.account):
        paragraph(line, sys.stdout, "  ")
    layouts = grouped(receipt.decisions.tables, lambda table: tuple(map(_decided, table.columns)))
    for tables in layouts.values():
        _print_decisions(tables)
    if receipt.samples:
        print()
        print_table(receipt.samples, _COLUMNS.split())
    sys.stdout.flush()


def _print_decisions(tables: list[TableDecisions]) -> None:
    """Print how each column was read and why, for tables that were all read in the same way.

    Only the first table is shown, with a count of the others.
    """
    table = tables[0]
    header = "no header"
    if table.header_rows:
        header = f"header in row {listed([*map(str, table.header_rows)])}"
    facts = [f'sheet "{table.sheet}"'] if table.sheet else []
    facts += [f"{header} ({table.header_source})", count(table.rows, "row")]
    facts += [f"{name} {_with_source(given)}" for name, given in table.fields.items()]
    more = f", and {count(len(tables) - 1, 'more table')} like it" if len(tables) > 1 else ""
    print()
    paragraph(printable(f"Table: {', '.join(facts)}{more}"), sys.stdout, "")
    rows = [dict(zip(_DECIDED, _decided(column), strict=True)) for column in table.columns]
    print_table(rows, [name for name in _DECIDED if any(row[name] for row in rows)])


def _decided(column: ColumnDecisions) -> tuple[str, ...]:
    """Return a column's heading, role, unit, decimal mark and date order, as texts to print."""
    unread = "not read" if column.is_unread else "skipped (declared)"
    answers = column.unit, column.decimal_mark, column.date_order
    return (
        column.heading or f"column {column.number}",
        _with_source(column.role) if column.role.value else unread,
        *(_with_source(answer) if answer else "" for answer in answers),
    )


def _with_source(decision: Decision) -> str:
    value = {".": "point", ",": "comma", None: "unknown"}.get(decision.value, decision.value)
    return f"{value} ({decision.source})"
