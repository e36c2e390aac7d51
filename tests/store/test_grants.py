"""After an upgrade, each PostgreSQL role can do what it could before, and no more."""

import uuid

import pytest
import sqlalchemy as sa

from drm.settings import config
from drm.store import migrations
from drm.store.database import Database
from tests.store.freeze import FORMATS, restore
from tests.workspace import Workspace, boards, set_clock

pytestmark = pytest.mark.usefixtures("without_reports")

CURRENT = migrations.schema_of(migrations.HEAD)


@pytest.fixture
def workspace(tmp_path, new_postgresql_url):
    set_clock("2026-12-31")  # after the databases were frozen
    return Workspace(tmp_path / "workspace", new_postgresql_url())


@pytest.fixture
def new_role(postgresql):
    def create(prefix):
        name = f"{prefix}_{uuid.uuid4().hex[:8]}"
        postgresql.administer(f'CREATE ROLE "{name}" LOGIN')
        return name

    return create


def url_as(workspace, role):
    return workspace.url.replace("postgres@", f"{role}@")


def allowed(workspace, role, privilege):
    """The tables and views on which a role has a privilege."""
    rows = workspace.sql(
        "SELECT name FROM unnest(CAST(:names AS text[])) AS name "
        "WHERE has_table_privilege(:role, name, :privilege)",
        names=[*CURRENT.tables, *CURRENT.views],
        role=role,
        privilege=privilege,
    )
    return {row["name"] for row in rows}


def upgrade(workspace):
    Database(config.load(workspace.config)).__exit__()


@pytest.mark.parametrize("old_format", ["0001", "0003"])
def test_roles_keep_their_reach(workspace, postgresql, new_role, old_format, monkeypatch):
    restore(workspace, (FORMATS / f"{old_format}-postgresql.sql").read_text("utf-8"), postgresql)
    auditor, writer, analyst, guest = map(new_role, ("auditor", "writer", "QA 100% :a", "guest"))
    public_views = [name for name in migrations.schema_of(old_format).views if name[:2] == "v_"]
    script = f"""
        GRANT SELECT ON ALL TABLES IN SCHEMA public TO {auditor};
        GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA public TO {writer};
        GRANT SELECT ON {", ".join(public_views)} TO "{analyst}" WITH GRANT OPTION;
        GRANT SELECT ON v_checks TO {guest};
        CREATE VIEW v_of_the_user AS SELECT 1 AS secret;
    """
    postgresql.run("psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", workspace.url, input=script)
    upgrade(workspace)

    assert allowed(workspace, auditor, "SELECT") == {*CURRENT.tables, *CURRENT.views}
    assert allowed(workspace, auditor, "INSERT") == set()
    now_public = {name for name in CURRENT.views if name[:2] == "v_"}
    assert now_public <= allowed(workspace, analyst, "SELECT WITH GRANT OPTION") <= {*CURRENT.views}
    assert allowed(workspace, guest, "SELECT") == {"v_checks"}

    monkeypatch.setenv("DRM_DATABASE_URL", url_as(workspace, writer))
    workspace.drop("new.csv", boards(2025, "Brûlé"))
    workspace.run(status=None)
    monkeypatch.setenv("DRM_DATABASE_URL", url_as(workspace, auditor))
    assert workspace.list("checks", "--mill", "Brûlé", "--year", 2025) != []
    workspace.drm("verify")


def test_a_view_that_a_migration_makes_again_keeps_its_grants(
    workspace, postgresql, new_role, monkeypatch
):
    restore(workspace, (FORMATS / "0003-postgresql.sql").read_text("utf-8"), postgresql)
    guest, clerk = new_role("guest"), new_role("clerk")
    workspace.sql(
        f"GRANT SELECT ON v_trends TO {guest}", f"GRANT SELECT (n) ON v_trends TO {clerk}"
    )
    migrate = migrations.upgrade

    def migrate_and_remake(db, *to_format):
        migrate(db, *to_format)
        if db.dialect.name == "postgresql":
            definition = db.scalar(sa.text("SELECT pg_get_viewdef('v_trends')"))
            db.exec_driver_sql(f"DROP VIEW v_trends; CREATE VIEW v_trends AS {definition}")

    monkeypatch.setattr(migrations, "upgrade", migrate_and_remake)
    upgrade(workspace)
    assert allowed(workspace, guest, "SELECT") == {"v_trends"}
    assert allowed(workspace, clerk, "SELECT") == set()
    query = "SELECT has_column_privilege(:role, 'v_trends', 'n', 'SELECT') AS has"
    assert workspace.sql(query, role=clerk) == [{"has": True}]


def test_an_administrator_s_upgrade_leaves_everything_with_its_owner(
    workspace, postgresql, new_role
):
    owner = new_role("owner")
    workspace.sql(f"GRANT CREATE ON SCHEMA public TO {owner}")
    dump = (FORMATS / "0003-postgresql.sql").read_text("utf-8")
    restore(workspace, f"SET ROLE {owner};\n{dump}", postgresql)
    upgrade(workspace)
    owners = workspace.sql(
        "SELECT tableowner FROM pg_tables WHERE schemaname = 'public'"
        " UNION SELECT viewowner FROM pg_views WHERE schemaname = 'public'"
    )
    assert owners == [{"tableowner": owner}]
