"""Carry the privileges of PostgreSQL roles over an upgrade.

- A table or view that a migration recreates gets back the grants that it had.
- If a role had a privilege on every table, it gets that privilege on new tables too. The same goes
  for public views. A role that was limited to some tables or views gains nothing.
- New tables and views belong to the owner of the existing tables, even if an administrator runs the
  upgrade.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import sqlalchemy as sa

from drm.store import migrations
from drm.store import tables as t

# The cast to regrole quotes a role's name for use in a statement.
_RELATIONS = sa.text("""
    SELECT relname, relowner::regrole::text,
           has_schema_privilege(relowner, relnamespace, 'CREATE') AS may_own
    FROM pg_class WHERE relname = ANY(:names) AND pg_table_is_visible(oid)
""")
_GRANTS = sa.text("""
    SELECT c.relname, CASE WHEN g.grantee = 0 THEN 'PUBLIC' ELSE g.grantee::regrole::text END,
           g.privilege_type, g.is_grantable, acls.column_name
    FROM pg_class c,
         LATERAL (SELECT NULL::name, COALESCE(c.relacl, acldefault('r', c.relowner))
                  UNION ALL
                  SELECT attname, attacl FROM pg_attribute
                  WHERE attrelid = c.oid AND NOT attisdropped) AS acls (column_name, acl),
         aclexplode(acls.acl) AS g
    WHERE c.relname = ANY(:names) AND pg_table_is_visible(c.oid)
""")


class _Grant(NamedTuple):
    role: str
    privilege: str
    with_grant_option: bool
    column: str | None  # None for the whole table or view


@contextmanager
def carried_over(db: sa.Connection, old_format: str) -> Iterator[None]:
    """Keep the privileges of PostgreSQL roles across a schema upgrade made in the `with` block.

    The existing grants are read before the block. After the block, each recreated or new table or
    view is given any of the grants that it should have but lacks.
    """
    old, new = migrations.schema_of(old_format), migrations.schema_of(migrations.HEAD)
    before = _read_grants(db, [*old.tables, *old.views])
    _, owner, may_own = db.execute(_RELATIONS, {"names": [t.runs.name]}).one()
    yield
    on_all_tables = _in_common(before, list(old.tables))
    on_all_views = _in_common(before, [name for name in old.views if name.startswith("v_")])
    quote = db.dialect.identifier_preparer.quote
    names = [*new.tables, *new.views]
    for name, present_owner, _ in db.execute(_RELATIONS, {"names": names}).all():
        if name not in before and present_owner != owner and may_own:
            _execute(db, f"ALTER TABLE {quote(name)} OWNER TO {owner}")
    for name, present in _read_grants(db, names).items():
        wanted = before.get(name, on_all_views if name in new.views else on_all_tables)
        for grant in wanted - present:
            columns = f" ({quote(grant.column)})" if grant.column else ""
            option = " WITH GRANT OPTION" if grant.with_grant_option else ""
            statement = f"GRANT {grant.privilege}{columns} ON {quote(name)} TO {grant.role}{option}"
            _execute(db, statement)


def _read_grants(db: sa.Connection, names: list[str]) -> dict[str, set[_Grant]]:
    """Read the grants on each of these tables and views that exists."""
    grants = defaultdict(set)
    for name, *grant in db.execute(_GRANTS, {"names": names}):
        grants[name].add(_Grant(*grant))
    return dict(grants)


def _in_common(grants: dict[str, set[_Grant]], names: list[str]) -> set[_Grant]:
    """Return the grants that every one of these tables or views has, on all of its columns."""
    of_each = [grants[name] for name in names if name in grants]
    shared = set.intersection(*of_each) if of_each else set()
    return {grant for grant in shared if grant.column is None}


def _execute(db: sa.Connection, statement: str) -> None:
    """Run a statement as it is written, since a role's name may hold a colon or a percent sign."""
    db.exec_driver_sql(statement, execution_options={"no_parameters": True})
