"""Find edits that the digests cannot see.

Digests are computed from values that have been read and parsed, and different stored forms can
parse to the same value: the text `1_2.5` and the number 12.5, or a time with and without a `T`. SQL
queries and the views see the difference. So these checks require the exact form that drm-monitor
writes. They are derived from the tables' metadata, so they cover new tables and columns too.
"""

import json
from collections.abc import Callable, Iterator
from datetime import date, datetime
from functools import cache, partial
from typing import Any, NamedTuple

import sqlalchemy as sa

from drm.domain.text import listed
from drm.store import migrations, parts, runs
from drm.store import tables as t
from drm.store.database import Connection, Database

# What SQLite's typeof() gives for each type of column. SQLite lets any value into any column.
_STORAGE_CLASSES = {
    sa.Integer: "integer",
    sa.Boolean: "integer",
    sa.Float: "real",
    sa.LargeBinary: "blob",
}
_ROWS_PER_FETCH = 10_000


class _Rule(NamedTuple):
    """A check on stored rows: a query for the rows that fail, and a description of the fault."""

    offenders: sa.Select[Any]
    fault: str
    # For a rule that SQL cannot express: the query gives all rows, each ending in a stored text.
    accepts: Callable[[str], bool] | None = None


def irregularities(database: Database) -> Iterator[str]:
    """Yield a sentence for each sign that the database was edited by something else, or damaged."""
    with database.reading(as_stored=True) as db:
        schema = migrations.read_schema(db)
        differences = list(_schema_differences(db, schema))
    yield from differences
    for name in schema.tables:
        with database.reading(as_stored=True) as db:
            damage = _file_damage(db, name)
        if damage:
            yield f"Table {name} is damaged: {damage}."
    for table in t.metadata.tables.values():
        yield from irregularities_of(database, table)


def irregularities_of(database: Database, table: sa.Table) -> list[str]:
    """Return a sentence for each sign that another program edited one table.

    Each table is checked in a transaction of its own, so that runs need not wait for long.
    """
    with database.reading() as db:
        sentences = [_apply(db, table, rule) for rule in _rules(table, db.dialect.name)]
    return [sentence for sentence in sentences if sentence]


def _schema_differences(db: Connection, actual: migrations.Schema) -> Iterator[str]:
    """Compare the tables and views with those that the migrations make for the stored format."""
    if (stored_format := migrations.format_of(db, "")) is None:
        return
    expected = migrations.schema_of(stored_format)
    changed = [
        name
        for name in sorted({*expected.tables, *actual.tables})
        if expected.tables.get(name) != actual.tables.get(name)
    ]
    if changed:
        yield f"These tables are not as format {stored_format} has them: {listed(changed)}."
    for name, definition in expected.views.items():
        if name not in actual.views:
            yield f"The view {name} was removed."
        # PostgreSQL keeps only its own rewording of a view, so there is no text to compare.
        elif db.dialect.name == "sqlite" and actual.views[name].split() != definition.split():
            yield f"The view {name} was altered."


def _file_damage(db: Connection, table_name: str) -> str | None:
    """Return SQLite's description of any damage to a table or its indexes, or None.

    On PostgreSQL nothing is checked, and the result is None.
    """
    if db.dialect.name != "sqlite":
        return None
    first, *_ = db.exec_driver_sql(f"PRAGMA integrity_check({table_name})").scalars()
    return None if first == "ok" else " ".join(first.split())


def _apply(db: Connection, table: sa.Table, rule: _Rule) -> str | None:
    """Describe the first row that breaks a rule, if any does."""
    with db.execute(rule.offenders, execution_options={"yield_per": _ROWS_PER_FETCH}) as rows:
        for row in rows:
            if rule.accepts is None or not rule.accepts(row[-1]):
                key = row._asdict().items()
                where = ", ".join(f"{name} {value}" for name, value in key if name in table.c)
                return f"Table {table.name} was altered at {where}: {rule.fault}."
    return None


@cache
def _rules(table: sa.Table, dialect: str) -> list[_Rule]:
    return [
        *(rule for column in table.c for rule in _form_rules(column, dialect)),
        *_numbering_rules(table),
        *_reference_rules(table),
    ]


def _rows_where(table: sa.Table, condition: sa.ColumnElement[bool]) -> sa.Select[Any]:
    return sa.select(*table.primary_key).where(condition)


def _form_rules(column: sa.Column[Any], dialect: str) -> Iterator[_Rule]:
    """Yield the checks that a column's values are stored exactly as drm-monitor writes them."""
    table, fault = column.table, f"`{column.name}` is not in the form that drm-monitor stores"
    malformed = _malformed_on_sqlite if dialect == "sqlite" else _malformed_on_postgresql
    if conditions := [*malformed(column), *_redundant_values(column)]:
        yield _Rule(_rows_where(table, sa.or_(*conditions)), fault)
    if accepts := _text_check(column, dialect):
        text = sa.cast(column, sa.Text).label("stored_text")
        yield _Rule(_rows_where(table, column.is_not(None)).add_columns(text), fault, accepts)


def _sql_type(column: sa.Column[Any]) -> sa.types.TypeEngine[Any]:
    return column.type.impl_instance if isinstance(column.type, sa.TypeDecorator) else column.type


def _malformed_on_sqlite(column: sa.Column[Any]) -> Iterator[sa.ColumnElement[bool]]:
    sql_type = _sql_type(column)
    matching = (name for kind, name in _STORAGE_CLASSES.items() if isinstance(sql_type, kind))
    storage_class = sa.func.typeof(column)
    is_other_class = storage_class != next(matching, "text")
    yield is_other_class & (storage_class != "null") if column.nullable else is_other_class
    if isinstance(sql_type, sa.Boolean):
        yield ~sa.cast(column, sa.Integer).between(0, 1)


def _malformed_on_postgresql(column: sa.Column[Any]) -> Iterator[sa.ColumnElement[bool]]:
    sql_type = _sql_type(column)
    if not column.nullable:
        yield column.is_(None)
    if isinstance(sql_type, sa.Float):  # digests take NaN for null, and minus zero for zero
        yield sa.or_(*(sa.cast(column, sa.Text) == text for text in ("NaN", "-0")))
    if isinstance(sql_type, sa.DateTime | sa.Date):
        yield ~sa.extract("year", column).between(date.min.year, date.max.year)


def _redundant_values(column: sa.Column[Any]) -> Iterator[sa.ColumnElement[bool]]:
    """Yield SQL conditions that find edits to a column which would leave the digests unchanged.

    For example, drm-monitor stores a specimen's missing text as NULL. A digest treats empty text
    like NULL, so only such a condition can show that NULL was changed to empty text.
    """
    if column.table is t.specimens and isinstance(column.type, sa.Text):
        yield column == ""
    if column.table is t.specimens and isinstance(column.type, sa.Boolean):
        yield column == sa.false()
    if column.table is t.runs and column.name in runs.SHARED:
        is_shared = t.runs.c[f"{column.name}_of"].is_not(None)
        yield is_shared & (sa.cast(column, sa.Text) != json.dumps(runs.SHARED[column.name]))


def _text_check(column: sa.Column[Any], dialect: str) -> Callable[[str], bool] | None:
    """Return a function that says whether a stored text is exactly as drm-monitor would write it.

    This applies to columns whose values are parsed from text: JSON, and SQLite's dates and times.
    For any other column, the result is None.
    """
    sql_type = _sql_type(column)
    if isinstance(sql_type, sa.JSON):
        containers = (list,) if isinstance(column.type, t.JsonTuple) else (list, dict)
        return partial(_survives_rewriting, partial(_rewrite_json, containers))
    if dialect == "sqlite" and isinstance(sql_type, sa.DateTime):
        return partial(_survives_rewriting, _rewrite_time)
    if dialect == "sqlite" and isinstance(sql_type, sa.Date):
        return partial(_survives_rewriting, lambda text: date.fromisoformat(text).isoformat())
    return None


def _survives_rewriting(rewrite: Callable[[str], str], text: str) -> bool:
    """Whether parsing a text and writing it again gives the same text."""
    try:
        return rewrite(text) == text
    except (ValueError, RecursionError):
        return False


def _rewrite_json(containers: tuple[type, ...], text: str) -> str:
    value = json.loads(text)
    if not isinstance(value, containers):
        raise ValueError("not the kind of JSON that this column holds")
    return json.dumps(value)


def _rewrite_time(text: str) -> str:
    return datetime.fromisoformat(text).replace(tzinfo=None).isoformat(" ", "microseconds")


def _numbering_rules(table: sa.Table) -> Iterator[_Rule]:
    """Yield the checks that a table's numbering has no gaps, which would show deleted rows.

    Ids must run from 1, and the positions within a batch, fit or run from 0.
    """
    key = list(table.primary_key)
    if [column.name for column in key] == ["id"]:
        row_count = sa.select(sa.func.count()).select_from(table).correlate(None).scalar_subquery()
        is_out_of_range = ~table.c.id.between(1, row_count)
        yield _Rule(_rows_where(table, is_out_of_range), "rows were removed or renumbered")
    elif table is t.specimens or table in t.USES.values():
        owner, position = key
        has_gaps = (sa.func.min(position) != 0) | (sa.func.max(position) != sa.func.count() - 1)
        offenders = sa.select(owner).group_by(owner).having(has_gaps)
        yield _Rule(offenders, "rows were removed or renumbered")


def _reference_rules(table: sa.Table) -> Iterator[_Rule]:
    """Yield the checks that a table's references are intact, in both directions.

    Every row that the table refers to must exist. Also, a row that later runs or files could reuse,
    such as a fit or a file's content, must already be in use. An unused one may have been inserted
    by someone who wants a later run to pick up false data.
    """

    def require(condition: sa.ColumnElement[bool], fault: str, *where: Any) -> _Rule:
        is_missing = ~sa.exists().where(condition).correlate(table)
        return _Rule(_rows_where(table, sa.and_(is_missing, *where)), fault)

    references = [(key.parent, key.column) for key in table.foreign_keys]
    for full_table, usage_table in t.USES.items():
        (owner, position), (user, user_position) = full_table.primary_key, usage_table.primary_key
        link = parts.points_at_full_row(full_table)
        if table is usage_table:
            references += [(user, key.column) for key in owner.foreign_keys]
            yield require(link, f"it refers to no row of {full_table.name}")
        elif table is full_table:
            is_own_use = link & (user == owner) & (user_position == position)
            yield require(is_own_use, "the fit or run that added this row does not use it")
    for column, target in sorted(references, key=lambda pair: pair[0].name):
        referred = target.table.alias().c[target.name]
        fault = f"`{column.name}` refers to no row of {target.table.name}"
        yield require(referred == column, fault, column.is_not(None))
    # A later run or file would reuse a fit or a content that had been planted here.
    for column, user in (
        (t.fits.c.id, t.run_fits.c.fit_id),
        (t.contents.c.sha256, t.files.c.sha256),
    ):
        if table is column.table:
            is_unused = column.not_in(sa.select(user).where(user.is_not(None)))
            yield _Rule(_rows_where(table, is_unused), f"no row of {user.table.name} refers to it")
