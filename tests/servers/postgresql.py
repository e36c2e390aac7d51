"""A real PostgreSQL server and PgBouncer, on sockets in a temporary folder."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import psycopg
import pytest
import sqlalchemy as sa

from tests.servers import programs

_AS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0
_USER = "nobody" if _AS_ROOT else None  # neither program runs as root
_PORT, _POOLER_PORT = 5432, 6432  # they only name the sockets
_POOLER = """
[databases]
* = host={folder} port={port} user=postgres

[pgbouncer]
unix_socket_dir = {folder}
listen_port = {pooler_port}
auth_type = any
pool_mode = {mode}
default_pool_size = 2
server_round_robin = 1
"""


@dataclass(frozen=True)
class Server:
    folder: Path
    port: int

    @property
    def environment(self):
        """The variables with which psql, pg_dump and the server's other programs run by name."""
        return os.environ | programs.environment(self.folder / "programs")

    def url(self, database="postgres", port=None):
        return f"postgresql://postgres@/{database}?host={self.folder}&port={port or self.port}"

    def administer(self, *statements):
        with psycopg.connect(self.url(), autocommit=True) as db:
            for statement in statements:
                db.execute(statement)

    def run(self, *command, input=None):
        """The output of one of those programs."""
        return subprocess.check_output(command, input=input, env=self.environment, encoding="utf-8")

    @contextlib.contextmanager
    def pooled(self, url, mode="transaction"):
        """The URL of a database by way of PgBouncer, which has two connections to give."""
        settings = self.folder / "pgbouncer.ini"
        settings.write_text(
            _POOLER.format(folder=self.folder, port=self.port, pooler_port=_POOLER_PORT, mode=mode)
        )
        program = programs.require("pgbouncer", self.folder / "programs")
        with self._started([program, settings], self._pooler_listens, signal.SIGKILL):
            yield self.url(sa.make_url(url).database, _POOLER_PORT)

    @contextlib.contextmanager
    def _started(self, command, ready, stop):
        log = self.folder / "log"
        with log.open("ab") as output, self._start(command, stderr=output) as process:
            try:
                while not ready():
                    assert process.poll() is None, log.read_text()
                    time.sleep(0.02)
                yield
            finally:
                process.send_signal(stop)

    def _start(self, command, **streams):
        return subprocess.Popen(
            command, cwd=self.folder, env=self.environment, user=_USER, **streams
        )

    def _answers(self):
        with contextlib.suppress(psycopg.OperationalError):
            self.administer()
            return True

    def _pooler_listens(self):
        with socket.socket(socket.AF_UNIX) as probe:
            return probe.connect_ex(f"{self.folder}/.s.PGSQL.{_POOLER_PORT}") == 0


@contextlib.contextmanager
def running(tcp_port=None):
    """Start a new server, which is deleted afterwards. With a port, it listens on loopback too."""
    if os.name == "nt":
        pytest.skip("The test server listens on a POSIX socket.")
    with tempfile.TemporaryDirectory() as scratch:
        server = Server(Path(scratch), tcp_port or _PORT)
        if programs.UNPACKED.exists():  # the server's user may have no way into the clone
            shutil.copytree(programs.UNPACKED, server.folder / "programs", symlinks=True)
        if _USER:
            shutil.chown(scratch, _USER)
        options = "--username=postgres --auth=trust --encoding=UTF8 --locale=C --no-sync"
        command = ["initdb", *options.split(), "data"]
        assert server._start(command, stdout=subprocess.DEVNULL).wait() == 0
        address = "127.0.0.1" if tcp_port else ""
        options = f"-D data -p {server.port} --listen_addresses={address} --fsync=off --jit=off"
        command = ["postgres", *options.split(), "-k", scratch]
        # PostgreSQL handles SIGQUIT even under nohup, where PgBouncer would ignore it.
        with server._started(command, server._answers, signal.SIGQUIT):
            yield server
