"""Print rows as a table for people to read."""

import sys
from collections.abc import Sequence
from datetime import datetime
from typing import Any, TextIO

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from drm.cli.print.terminal import paragraph
from drm.domain.fields import HEADINGS
from drm.domain.keys import Place
from drm.domain.records import CheckRecord
from drm.domain.rows import Row, field_names
from drm.domain.statistic import statistic_of
from drm.domain.text import numbers, printable
from drm.findings import wording
from drm.findings.kinds import KINDS
from drm.findings.verdicts import kind_of

# These move to a caption above the table when every row has the same value.
_IN_CAPTION = ("product", "property", "level")
# Other empty columns are left out. In these, "none" is itself an answer.
_ALWAYS_SHOWN = ("lower", "upper", "pooled", "unpooled")
# These are in the property's unit, and get the same number of decimals within a row.
_IN_UNITS = ("estimate", "lower", "upper", "minimum", "least", "min", "mean", "max")
_NEVER_WRAPPED = (
    *("verdict", "retest_verdict", "status", "state", "kind", "severity", "code"),
    *("level", "property", "since", "date"),
)
_PIPED_WIDTH = 250  # so that a row stays on one line for grep
_MIN_COLUMN_WIDTH = 9  # a narrow terminal wraps the lines rather than cut a number


def print_table(
    rows: list[Row], names: Sequence[str], width: int | None = None, stream: TextIO | None = None
) -> None:
    """Print the columns `names` of some rows as a table, with numbers rounded.

    Columns that are empty, or that only repeat another column, are omitted.
    """
    stream = stream or sys.stdout
    rows = [_with_risk(row) for row in rows]
    rows, cells = _without_repeated_scopes(rows, [_format_row(row, names) for row in rows])
    captioned = [
        name
        for name in _IN_CAPTION
        if "place" in names and name in names and len({row[name] for row in cells}) == 1
    ]
    if captioned:
        paragraph(_caption(rows, captioned), stream)
    shown = [name for name in names if name not in captioned and _says_something(name, rows, cells)]

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for name in shown:
        has_numbers = any(isinstance(row.get(name), int | float) for row in rows)
        is_numeric = has_numbers or name in _ALWAYS_SHOWN
        table.add_column(
            _heading(name, names),
            justify="right" if is_numeric else "left",
            no_wrap=is_numeric or name in _NEVER_WRAPPED,
            overflow="fold",
        )
    for row in cells:
        table.add_row(*(_coloured(name, row[name]) for name in shown))

    console = Console(file=stream)
    available = console.width if console.is_terminal else _PIPED_WIDTH
    console.width = max(min(available, width or available), _MIN_COLUMN_WIDTH * len(shown))
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()), file=stream, flush=True)


def _with_risk(row: Row) -> Row:
    """Return a row with the verdict "inconclusive" changed to "at risk", if the check is at risk.

    Tables then use the same word for the check as the run's summary does.
    """
    if row.get("verdict") != "inconclusive" or "minimum" not in row:
        return row
    kind = kind_of(CheckRecord(**{name: row[name] for name in field_names(CheckRecord)}))
    return row | {name: kind for name in ("verdict", "status") if row.get(name) == "inconclusive"}


def _without_repeated_scopes(
    rows: list[Row], cells: list[dict[str, str]]
) -> tuple[list[Row], list[dict[str, str]]]:
    """Drop the rows that merely duplicate a mill's row, in a table that has only one mill.

    With one mill, the rows for its region and for all mills together often show the same numbers.
    `cells` are the formatted `rows`, and both lists are returned without the duplicates.
    """
    has_places = any("place" in row for row in cells)
    if not has_places or len({row["mill"] for row in rows if row["scope"] == "mill"}) != 1:
        return rows, cells
    contents = [tuple((row | {"place": ""}).values()) for row in cells]
    of_mill = {text for row, text in zip(rows, contents, strict=True) if row["scope"] == "mill"}
    kept = [n for n, row in enumerate(rows) if row["scope"] == "mill" or contents[n] not in of_mill]
    return [rows[n] for n in kept], [cells[n] for n in kept]


def _says_something(name: str, rows: list[Row], cells: list[dict[str, str]]) -> bool:
    """Whether a column is worth showing: it is not empty, and does not just repeat another."""
    if name == "broken":
        return any(row["broken"] not in (None, row["n"]) for row in rows)
    if name == "status" and "verdict" in rows[0]:
        return any(row["status"] not in (None, row["verdict"]) for row in rows)
    return name in _ALWAYS_SHOWN or any(row[name] for row in cells)


def _heading(name: str, names: Sequence[str]) -> str:
    if name == "estimate" and "p_adjusted" in names:  # the estimate of a trend or a comparison
        return "slope" if "first_year" in names else "difference"
    return HEADINGS.get(name, name)


def _coloured(name: str, cell: str) -> Text:
    is_kind = name in _NEVER_WRAPPED and cell in KINDS
    return Text(cell, style=KINDS[cell].colour.terminal if is_kind else "")


def _caption(rows: list[Row], captioned: list[str]) -> str:
    first = rows[0]
    has_one_unit = "property" in captioned and len({row["unit"] for row in rows}) == 1
    parts = (
        "product" in captioned and first["product"],
        "property" in captioned and wording.property_name(first["property"]),
        "level" in captioned and wording.statistic(first["quantile"]),
        has_one_unit and first["unit"] and f"in {first['unit']}",
    )
    return ", ".join(part for part in parts if part)


def _format_row(row: Row, names: Sequence[str]) -> dict[str, str]:
    rounded = [name for name in _IN_UNITS if name in names]
    if "rule" in names:  # a characteristic value is rounded, and a specimen's value never is
        rounded.append("value")
    cells = dict(zip(rounded, numbers(*(row[name] for name in rounded)), strict=True))
    cells |= {name: "" for name in rounded if row[name] is None and name not in _ALWAYS_SHOWN}
    for name in names:
        if name == "place":
            cells[name] = printable(wording.place(Place(row["scope"], row["region"], row["mill"])))
        elif name == "level":
            cells[name] = statistic_of(row["quantile"]).short_name
        elif name == "under" and row.get("statistic") == "mean":
            cells[name] = ""  # about half of the boards are under a mean
        elif name not in cells:
            cells[name] = _format_cell(name, row[name])
    return cells


def _format_cell(name: str, value: Any) -> str:
    if value is None:
        return "none" if name in _ALWAYS_SHOWN else ""
    if name == "percent":
        return f"{value:+.1f}"
    if name in ("p_adjusted", "rank_p_value"):
        return "<0.001" if value < 0.001 else f"{value:.3f}"
    if isinstance(value, bool):
        return "yes" if value else ""
    if name == "proof_level":
        return numbers(value)[0]
    if name in ("score", "cusum", "limit"):
        return f"{value:.1f}"
    if name == "effective_size":
        return f"{value:.0f}"
    if name == "property":
        value = wording.property_name(value)
    if isinstance(value, datetime) and name == "since":
        return f"{value:%Y-%m-%d}"
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M} UTC"
    if isinstance(value, float):
        return f"{value:.6g}"
    return "\n".join(map(printable, str(value).split("\n")))
