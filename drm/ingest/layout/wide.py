"""Wide tables, which have a column of values for each year, mill or replicate."""

from collections import Counter
from dataclasses import replace

import numpy as np

from ..cells.names import tidy
from ..cells.numbers import is_value, rough_numbers
from ..grid import Column, Grid, combined
from ..problems import Remarks
from ..wording import quoted
from .headings import Headings, Meaning
from .table import PLACE_FIELDS, FileTable, Given
from .vocabulary import resembles


def wide_columns(grid: Grid, cells: list[str], headings: Headings) -> dict[int, Meaning]:
    """Return {column index: meaning of its heading} for the value columns of a wide table.

    The layout's `wide` setting is a pattern for those headings, such as "{property} {year}". The
    result is empty if there is no such setting, or if the header `cells` are not those of a wide
    table.
    """
    meanings = {}
    for index, cell in enumerate(cells if headings.layout.wide else ()):
        meaning = headings.meaning(cell)
        if meaning and meaning.role in headings.properties:
            meanings[index] = meaning
        elif not meaning and not headings.extra(cell) and (wide := headings.wide(cell)):
            is_id = index == 0 and (resembles(cell, "specimen") or cell == "#")
            if not is_id and grid.columns[index].by_shape(is_value).any():
                meanings[index] = wide
    repeated = len({meaning.role for meaning in meanings.values()}) < len(meanings)
    return meanings if repeated or any(meaning.parts for meaning in meanings.values()) else {}


def has_replicates(table: FileTable) -> bool:
    """Whether each row has several boards of one sample, as under "MOR 1" and "MOR 2"."""
    samples = [
        (meaning.role, *(part for part in meaning.parts if part[0] != "*"))
        for meaning in table.wide.values()
    ]
    return len({*samples}) < len(samples)


def split_wide(table: FileTable, remarks: Remarks) -> list[FileTable]:
    """Split a wide table into one ordinary table for each year, mill or replicate."""
    if not table.wide:
        return [table]
    groups: dict[tuple[object, ...], dict[str, str]] = {}
    seen: Counter[tuple[object, ...]] = Counter()
    for key in _without_means(table, remarks):
        meaning = table.wide[key]
        seen[meaning.role, meaning.parts] += 1
        groups.setdefault((meaning.parts, seen[meaning.role, meaning.parts]), {})[meaning.role] = (
            key
        )
    return [_narrow(table, keys, number) for number, keys in enumerate(groups.values(), 1)]


def _without_means(table: FileTable, remarks: Remarks) -> list[str]:
    """Return the keys of a wide table's value columns, except a column of each row's mean.

    For example, a column may hold the mean of "MOR 1" and "MOR 2". Such a column holds no boards,
    so its numbers are recorded as left out, with a warning.
    """
    keys = [*table.wide]
    first = np.arange(min(len(table.body), 200))
    for name in {meaning.role for meaning in table.wide.values()}:
        replicates = [key for key in keys if table.wide[key].role == name]
        if len(replicates) < 3:
            continue
        values, steps = np.stack(
            [rough_numbers(table.column(key).take(first)) for key in replicates], 1
        )
        known = ~np.isnan(values)
        for index, key in enumerate(replicates):
            rows = known[index] & (known.sum(axis=0) > 2)
            others = np.nanmean(np.delete(values, index, axis=0)[:, rows], axis=0)
            near = np.abs(values[index, rows] - others) <= 0.51 * steps[:, rows].min(axis=0) + 0.051
            is_numbered = any(text.isdigit() for _, text in table.wide[key].parts)
            if rows.sum() > 1 and near.all() and np.ptp(others) > 0 and not is_numbered:
                keys.remove(key)
                every = np.ones(len(table.body), bool)
                table.leave_out(every, "the mean of each row", remarks, [table.roles[key]])
                text = "was skipped, as it holds the mean of each row."
                remarks.warn("ignored column", table.spot(key), text)
                break
    return keys


def _narrow(table: FileTable, keys: dict[str, str], number: int) -> FileTable:
    """Build the ordinary table for one year, mill or replicate of a wide table.

    `keys` maps each property to the key, in `table.roles`, of the column to take its values from.
    If a row holds several boards of one sample, `number` is appended to the row's specimen id to
    tell those boards apart.
    """
    first = next(iter(keys.values()))
    parts, source = table.wide[first].parts, f"the heading {quoted(table.heading(first))}"
    others = {table.roles[key] for key in table.wide if key not in keys.values()}
    columns = dict.fromkeys(others, Column.empty(len(table.body)))
    given = {field: Given(tidy(text), source) for field, text in parts if field != "*"}
    if table.has("specimen") and len(given) < max(len(parts), 1):  # the row's id is not a board's
        ids = table.column("specimen").rewritten(lambda text: text and f"{text}/{number}")
        columns[table.roles["specimen"]] = ids
    narrow = replace(
        table.with_columns(columns),
        roles={role: index for role, index in table.roles.items() if role not in table.wide}
        | {name: table.roles[key] for name, key in keys.items()},
        units={name: table.units[key] for name, key in keys.items()},
        wide={},
        given=table.given | given,
    )
    if not table.extras.keys().isdisjoint(("censored", "broken")):
        return narrow
    rows = narrow.body.count(narrow.column(name).filled for name in keys) > 0
    if given:  # a column may end early, but a gap above a sample's last value is a missing one
        names = (narrow.column(field).text_codes() for field in PLACE_FIELDS if narrow.has(field))
        samples, every = combined(np.zeros(len(rows), int), *names), np.arange(len(rows))
        last = np.full(len(rows), -1)
        np.maximum.at(last, samples[rows], every[rows])
        rows = every <= last[samples]
    return narrow.take(rows)
