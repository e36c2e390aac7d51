"""Store the results of a fit, and the findings of a run, without repeating unchanged rows.

A new file moves every pooled number a little, but leaves most names, sizes, verdicts and notes as
they were. So each kind of result has two tables:

- `<table>` has a *full row*, which is added only when a name, size, verdict or note changes.
- `used_<table>` has a short *usage row* for every result of every fit. It points at a full row
  (`first_id`, `first_position`), and overrides the numbers that differ from it.

The *owner* of a row is its fit or, for a finding, its run.
"""

from collections.abc import Sequence
from functools import cache
from typing import Any

import sqlalchemy as sa

from drm.domain.rows import Columns, columns_of
from drm.store import bulk
from drm.store import tables as t
from drm.store.records import columns

_USAGE_KEY_COLUMNS = 4  # the owner, position, first_id and first_position; the numbers follow


def as_columns(table: sa.Table, records: Sequence[Any]) -> Columns:
    """Return the fields of these records that the table stores."""
    return columns_of(records, [column.name for column in table.c if not column.primary_key])


def add(
    db: sa.Connection, table: sa.Table, records: Sequence[Any], owner_id: int, earlier_id: int
) -> None:
    """Store the results of a fit, or the findings of a run, whose id is `owner_id`.

    To save space, each record is compared with the records of an earlier fit or run, `earlier_id`.
    If it matches one of them except in its numbers, only a pointer to that stored row is added,
    together with the numbers that changed.
    """
    if not records:
        return
    usage_table, new = t.USES[table], as_columns(table, records)
    owner, overridable = table.c.keys()[0], usage_table.c.keys()[_USAGE_KEY_COLUMNS:]
    earlier = columns(db, _full_rows(table), owner=earlier_id)
    index_of = {key: n for n, key in enumerate(_sharing_keys(earlier, list(new), overridable))}
    # For each record, the index of the earlier row that it can reuse, or None.
    reused = [index_of.get(key) for key in _sharing_keys(new, list(new), overridable)]

    if positions := [position for position, n in enumerate(reused) if n is None]:
        rows = {name: [values[position] for position in positions] for name, values in new.items()}
        key: Columns = {owner: [owner_id] * len(positions), "position": positions}
        bulk.add_columns(db, table, key | rows)
    usage: Columns = {
        owner: [owner_id] * len(reused),
        "position": range(len(reused)),
        "first_id": [owner_id if n is None else earlier[owner][n] for n in reused],
        "first_position": [
            position if n is None else earlier["position"][n] for position, n in enumerate(reused)
        ],
    }
    for name in overridable:
        usage[name] = [
            None if n is None or value == earlier[name][n] else value
            for n, value in zip(reused, new[name], strict=True)
        ]
    bulk.add_columns(db, usage_table, usage)


def read(db: sa.Connection, table: sa.Table, owner_id: int, names: Sequence[str] = ()) -> Columns:
    """Read the rows of one fit or run, in the order in which they were added."""
    return columns(db, _rows_in_order(table, tuple(names)), owner=owner_id)


def query(table: sa.Table, names: Sequence[str] = ()) -> sa.Select[Any]:
    """Build the SELECT for a table's results across all fits, or its findings across all runs.

    It selects the columns `names`, or by default every column that is not in the primary key.
    """
    usage_table, selected = t.USES[table], []
    for name in names or [column.name for column in table.c if not column.primary_key]:
        column: sa.ColumnElement[Any] = table.c[name]
        if name in usage_table.c:
            own = usage_table.c[name]
            column = own if own.primary_key else sa.func.coalesce(own, column).label(name)
        selected.append(column)
    return _select_joined(table, *selected)


def points_at_full_row(table: sa.Table) -> sa.ColumnElement[bool]:
    """Build the join condition between `used_<table>` and the rows of `table` that it points at."""
    usage_table, (owner, position) = t.USES[table], table.primary_key
    return (owner == usage_table.c.first_id) & (position == usage_table.c.first_position)


@cache  # building a query takes longer than running it on a small pool
def _rows_in_order(table: sa.Table, names: tuple[str, ...]) -> sa.Select[Any]:
    owner, position = t.USES[table].primary_key
    return query(table, names).where(owner == sa.bindparam("owner")).order_by(position)


@cache
def _full_rows(table: sa.Table) -> sa.Select[Any]:
    owner, _ = t.USES[table].primary_key
    return _select_joined(table, *table.c).where(owner == sa.bindparam("owner"))


def _select_joined(table: sa.Table, *selected: sa.ColumnElement[Any]) -> sa.Select[Any]:
    return sa.select(*selected).join_from(t.USES[table], table, points_at_full_row(table))


def _sharing_keys(rows: Columns, names: list[str], overridable: list[str]) -> list[tuple[Any, ...]]:
    """Return a key for each result, such that results with equal keys can share one stored row.

    A result that reuses a stored row may override the numbers in the `overridable` columns. So the
    key holds the values of all the other columns. It also says which of the `overridable` numbers
    are missing, because a stored number cannot be overridden with null.
    """
    fixed = (rows[name] for name in names if name not in overridable)
    missing = ([value is None for value in rows[name]] for name in overridable)
    return list(zip(*fixed, *missing, strict=True))
