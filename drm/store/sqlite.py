"""Connecting to SQLite, beginning its transactions and taking its lock."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import filelock
import sqlalchemy as sa

_BUSY_SECONDS = 300  # how long to wait for another connection; storing a large file takes minutes


class SQLite:
    """An SQLite database: a file, with a lock file beside it, or in memory if `path` is None."""

    def __init__(self, path: Path | None) -> None:
        self.name, self.path = str(path or "in memory"), path
        # The driver's automatic transactions leave out schema changes, so we issue BEGIN ourselves.
        options = {"timeout": _BUSY_SECONDS, "isolation_level": None, "check_same_thread": False}
        self.engine = sa.create_engine(
            sa.URL.create("sqlite", database=str(path) if path else None),
            connect_args=options,
            poolclass=sa.QueuePool if path else sa.StaticPool,
            hide_parameters=True,
        )
        sa.event.listen(self.engine, "connect", _enforce_references)

    def begin_reading(self, db: sa.Connection) -> None:
        db.exec_driver_sql("BEGIN")

    def begin_writing(self, db: sa.Connection) -> None:
        db.exec_driver_sql("BEGIN IMMEDIATE")

    @contextmanager
    def run_lock(self, wait_until: Callable[[Callable[[], bool]], None]) -> Iterator[None]:
        """Hold the lock file that keeps other runs out, for the duration of the `with` block.

        `wait_until` is given a function that tries to take the lock, and must call it until it
        succeeds.
        """
        if self.path is None:
            yield
            return
        lock = filelock.FileLock(f"{self.path.resolve()}.lock")
        wait_until(lambda: _try_lock(lock))
        try:
            yield
        finally:
            lock.release()


def _try_lock(lock: filelock.BaseFileLock) -> bool:
    try:
        lock.acquire(timeout=0)
    except filelock.Timeout:
        return False
    return True


def _enforce_references(connection: Any, _record: Any) -> None:
    connection.execute("PRAGMA foreign_keys = ON")
