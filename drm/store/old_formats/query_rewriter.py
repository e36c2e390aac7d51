"""Read a database of an older format as if it were upgraded, without changing it.

Each query gets a WITH clause that supplies the tables and columns that the format lacks. That
needs no permission to write, not even to temporary tables.
"""

import re
from typing import Any

import sqlalchemy as sa

from drm.store import tables as t

# What the migrations fill a new column with, where that is not null.
_FILLED = {"survivors": "0", "digest_version": "1", "edition": "1"}


class QueryRewriter:
    """Rewrites queries for the current tables so that they work in one older database."""

    def __init__(self, db: sa.Connection) -> None:
        inspector = sa.inspect(db)
        self._dialect = db.dialect
        # Without "main.", SQLite takes `WITH x AS (SELECT ... FROM x)` for a recursive query.
        self._schema = "main." if db.dialect.name == "sqlite" else ""
        self._present = {
            name: {column["name"] for column in inspector.get_columns(name)}
            for name in set(inspector.get_table_names()) & set(t.metadata.tables)
        }
        self._queries = {
            table.name: self._query(table)
            for table in t.metadata.tables.values()
            if self._present.get(table.name) != set(table.c.keys())
        }

    def attach(self, db: sa.Connection) -> None:
        """Rewrite all later queries of this connection."""
        sa.event.listen(db, "before_cursor_execute", self._rewrite, retval=True)

    def _rewrite(self, _db: Any, _cursor: Any, text: str, parameters: Any, *_: Any) -> Any:
        # Without the hint, either database copies a whole table that a query names twice.
        hint = "NOT MATERIALIZED" if (self._dialect.server_version_info or ()) >= (3, 35) else ""
        named = sorted(self._queries.keys() & set(re.findall(r"\w+", text)))
        clauses = ", ".join(f"{name} AS {hint} ({self._queries[name]})" for name in named)
        return f"WITH {clauses} {text}" if named else text, parameters

    def _query(self, table: sa.Table) -> str:
        """Write a SELECT that gives the rows that a table would have after the upgrade."""
        source, quote = table.name, self._dialect.identifier_preparer.quote
        cells = {name: quote(name) for name in self._present.get(source, ())}
        if not cells and (full_table := source.removeprefix("used_")) in self._present:
            key = table.c.keys()[:2]  # each fit or run uses its own rows
            source, cells = full_table, dict(zip(table.c.keys(), key * 2, strict=False))
        columns = []
        for column in table.c:
            kind = column.type.compile(self._dialect)
            cell = cells.get(column.name, f"CAST({_FILLED.get(column.name, 'NULL')} AS {kind})")
            columns.append(f"{cell} AS {quote(column.name)}")
        rows = f"FROM {self._schema}{source}" if cells else "WHERE 1 = 0"
        return f"SELECT {', '.join(columns)} {rows}"
