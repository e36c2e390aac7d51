"""A real PgBouncer in front of the tests' PostgreSQL server."""

import contextlib
import os
import shutil
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest
import sqlalchemy as sa

from tests.receivers import free_port

SETTINGS = """
[databases]
* = host={host} port={port} user=postgres

[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {listen}
unix_socket_dir =
auth_type = any
pool_mode = {mode}
default_pool_size = 2
server_round_robin = 1
"""


@contextlib.contextmanager
def pooled(url, mode="transaction"):
    """The URL of a database by way of a pooler, which has two connections to give."""
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PgBouncer is not installed")
    direct, port = sa.make_url(url), free_port()
    host = direct.query["host"]
    with tempfile.TemporaryDirectory() as folder:
        settings = Path(folder, "pgbouncer.ini")
        settings.write_text(
            SETTINGS.format(host=host, port=direct.port or 5432, listen=port, mode=mode)
        )
        Path(folder).chmod(0o755)
        # It refuses to run as root, and only the server's own user can reach the server's socket.
        user = ["--user", Path(host).owner()] if os.getuid() == 0 else []
        with subprocess.Popen([program, "--quiet", *user, settings]) as process:
            try:
                while not _listens(port):
                    assert process.poll() is None, "PgBouncer did not start"
                    time.sleep(0.05)
                yield f"postgresql://postgres@127.0.0.1:{port}/{direct.database}"
            finally:
                process.kill()


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
