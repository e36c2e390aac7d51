"""PostgreSQL as administrators set it up: with time-outs, other formats and a pooler."""

import socket
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import sqlalchemy as sa

from drm.errors import StoreError
from drm.settings import config
from drm.store import alerts
from drm.store.database import Database
from tests.servers.postgresql import running
from tests.workspace import Workspace, boards

pytestmark = pytest.mark.usefixtures("without_reports")

LOCKS = """FROM pg_locks WHERE locktype = 'advisory'
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"""


@pytest.fixture
def workspace(tmp_path, new_postgresql_url):
    workspace = Workspace(tmp_path / "workspace", new_postgresql_url())
    workspace.drop("a.csv", *(boards(2020 + n, "Brûlé 木", 26 - 4 * n, n=60) for n in range(4)))
    return workspace


def configure_server(workspace, **settings):
    name = sa.make_url(workspace.url).database
    workspace.sql(*(f"ALTER DATABASE {name} SET {k} = '{v}'" for k, v in settings.items()))


def opened(workspace):
    return Database(config.load(workspace.config))


def write(database):
    with database.writing() as db:
        alerts.acknowledge(db, [1], "quality", None)


def writes_seen_in_turn(workspace):
    with opened(workspace) as database, database.exclusive(), database.reading() as db:
        return len(alerts.acknowledgements(db))


def until(condition):
    while not condition():
        time.sleep(0.02)


def test_runs_work_behind_pgbouncer_and_leave_no_lock(workspace, postgresql, monkeypatch):
    configure_server(workspace, DateStyle="SQL, DMY")
    with postgresql.pooled(workspace.url) as url:
        monkeypatch.setenv("DRM_DATABASE_URL", url)
        workspace.run()
        workspace.drop("b.csv", boards(2024, "Brûlé 木"))
        workspace.run()
        workspace.drm("verify")
        assert workspace.sql(f"SELECT 1 {LOCKS}") == []

        with ThreadPoolExecutor() as threads, opened(workspace) as database, database.exclusive():
            waiting = [threads.submit(writes_seen_in_turn, workspace) for _ in range(3)]
            for _ in range(10):  # those who wait leave it the pool's other connection
                time.sleep(0.05)
                write(database)
        assert [future.result() for future in waiting] == [10, 10, 10]


def test_a_pooler_that_allows_no_transactions_is_refused(workspace, postgresql, monkeypatch):
    with postgresql.pooled(workspace.url, mode="statement") as url:
        monkeypatch.setenv("DRM_DATABASE_URL", url)
        [line] = workspace.run(status=1).err.splitlines()
    assert "not allowed in statement pooling mode" in line


def test_time_outs_of_the_server_end_neither_the_lock_nor_the_wait(workspace):
    workspace.run()
    names = "idle_session", "idle_in_transaction_session", "statement", "lock", "transaction"
    known = {row["name"] for row in workspace.sql("SELECT name FROM pg_settings")}
    configure_server(workspace, **dict.fromkeys({f"{n}_timeout" for n in names} & known, "1s"))

    with ThreadPoolExecutor() as threads, opened(workspace) as database, database.exclusive():
        waiting = threads.submit(writes_seen_in_turn, workspace)
        time.sleep(1.5)
        write(database)
    assert waiting.result() == 1


def test_a_run_that_has_lost_its_lock_writes_nothing(workspace):
    workspace.run()
    with opened(workspace) as database, database.exclusive():
        workspace.sql(f"SELECT pg_terminate_backend(pid, 60000) {LOCKS}")
        for _ in range(2):
            with pytest.raises(StoreError, match="closed the connection that held this run's lock"):
                write(database)
    assert workspace.sql("SELECT 1 FROM acknowledgements") == []


def test_the_next_run_waits_for_a_write_that_began_before_the_lock_was_lost(workspace):
    workspace.run()

    with ThreadPoolExecutor() as threads, opened(workspace) as database, database.exclusive():
        [holder] = workspace.sql(f"SELECT pid {LOCKS}")
        with database.writing() as db:
            workspace.sql("SELECT pg_terminate_backend(:pid, 60000)", **holder)
            waiting = threads.submit(writes_seen_in_turn, workspace)
            until(lambda: waiting.done() or workspace.sql(f"SELECT 1 {LOCKS} AND NOT granted"))
            alerts.acknowledge(db, [1], "quality", None)
    assert waiting.result() == 1


@pytest.mark.slow
def test_the_server_would_notice_within_minutes_that_a_lock_s_holder_is_gone(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with running(tcp_port=port):
        over_tcp = Workspace(tmp_path / "tcp", f"postgresql://postgres@127.0.0.1:{port}/postgres")
        with opened(over_tcp) as database, database.exclusive():
            lock = database._backend._lock_holder
            idle, interval, count = (  # the server reports what its socket has
                int(lock.scalar(sa.text(f"SHOW tcp_keepalives_{name}")))
                for name in ("idle", "interval", "count")
            )
    assert 0 < idle + interval * count <= 120


def test_the_formats_of_the_server_change_nothing(workspace, tmp_path):
    plain = Workspace(tmp_path / "plain")
    (plain.inbox / "a.csv").write_bytes((workspace.inbox / "a.csv").read_bytes())
    plain.run()
    configure_server(
        workspace,
        DateStyle="German",
        TimeZone="<+0545>-05:45",
        extra_float_digits=-5,
        client_encoding="LATIN1",
        default_transaction_isolation="serializable",
    )
    workspace.run()
    workspace.drm("alerts", "silence", "--mill", "Brûlé 木", "--until", "2999-01-02")
    workspace.drm("verify")
    assert {alert["state"] for alert in workspace.list("alerts")} == {"silenced"}
    for ours, expected in zip(workspace.list("checks"), plain.list("checks"), strict=True):
        assert (ours["mill"], ours["verdict"]) == (expected["mill"], expected["verdict"])
        assert ours["lower"] == pytest.approx(expected["lower"], rel=1e-12)


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_new_database_must_be_in_utf8(workspace, postgresql, encoding):
    name = sa.make_url(workspace.url).database
    create = f"CREATE DATABASE {name} ENCODING '{encoding}' LOCALE 'C' TEMPLATE template0"
    postgresql.administer(f"DROP DATABASE {name}", create)
    [line] = workspace.run(status=1).err.splitlines()
    assert f"has the encoding {encoding}, and names need UTF-8" in line
