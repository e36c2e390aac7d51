"""Connecting to PostgreSQL, beginning its transactions and taking its locks.

Nothing here outlasts a transaction: no setting, prepared statement or lock. A pooler such as
PgBouncer may therefore give each transaction another server connection.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import sqlalchemy as sa
from sqlalchemy.exc import SQLAlchemyError

from drm.errors import StoreError, UsageError

_RUN_LOCK, _WRITE_LOCK = 0x64726D01, 0x64726D02  # the keys of advisory locks

# psycopg reads only ISO times, and digests need every digit of a float. A run may wait or compute
# for long inside a transaction, and has a time limit of its own.
# The keepalives let the server notice within two minutes that a client has lost power, and free its
# locks. The operating system's default is over two hours.
_SETTINGS = sa.text("""
    SELECT set_config(name, value, true)
    FROM (VALUES ('DateStyle', 'ISO'), ('extra_float_digits', '3'),
                 ('statement_timeout', '0'), ('lock_timeout', '0'), ('transaction_timeout', '0'),
                 ('idle_in_transaction_session_timeout', '0'),
                 ('tcp_keepalives_idle', '60'), ('tcp_keepalives_interval', '10'),
                 ('tcp_keepalives_count', '6'), ('tcp_user_timeout', '120000')
         ) AS wanted (name, value)
    WHERE current_setting(name, true) IS NOT NULL
""")
# Options of the driver that the URL may override. With the keepalives, we notice a lost server.
_CONNECTION_DEFAULTS = {
    "connect_timeout": "10",
    "keepalives_idle": "60",
    "keepalives_interval": "10",
    "keepalives_count": "6",
}


class PostgreSQL:
    """A PostgreSQL database. The run lock is an advisory lock in a transaction kept open."""

    def __init__(self, url: sa.URL) -> None:
        self.name = url.database or "PostgreSQL"
        self._lock_holder: sa.Connection | None = None
        options = {name: url.query.get(name, value) for name, value in _CONNECTION_DEFAULTS.items()}
        try:
            self.engine = sa.create_engine(
                url.set(drivername="postgresql+psycopg"),
                connect_args=options | {"client_encoding": "utf8", "prepare_threshold": None},
                isolation_level="READ COMMITTED",  # a writer must see what the one before it wrote
                pool_pre_ping=True,
                hide_parameters=True,
            )
        except ImportError:
            raise UsageError('PostgreSQL needs its extra: pip install ".[postgres]".') from None

    def begin_reading(self, db: sa.Connection) -> None:
        db.execution_options(isolation_level="REPEATABLE READ")
        db.execute(_SETTINGS)

    def begin_writing(self, db: sa.Connection) -> None:
        """Wait for other writers, and check that the run lock has not been lost."""
        db.execute(_SETTINGS)
        db.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
        if self._lock_holder is not None:
            try:
                self._lock_holder.execute(sa.select(1))
            except SQLAlchemyError:
                raise StoreError(
                    f"The database {self.name} closed the connection that held this run's lock, "
                    "so the run stopped writing. Run again."
                ) from None

    @contextmanager
    def run_lock(self, wait_until: Callable[[Callable[[], bool]], None]) -> Iterator[None]:
        """Hold the lock that keeps other runs out, for the duration of the `with` block.

        `wait_until` is given a function that tries to take the lock, and must call it until it
        succeeds.
        """
        with self.engine.connect() as db:
            try:
                wait_until(lambda: _try_run_lock(db))
                self._lock_holder = db
                yield
            finally:
                self._lock_holder = None
                with suppress(SQLAlchemyError):  # a connection that is gone holds no lock
                    db.rollback()

    def require_utf8(self, db: sa.Connection) -> None:
        """Raise StoreError unless the database's encoding is UTF-8."""
        encoding = db.scalar(sa.select(sa.func.current_setting("server_encoding")))
        if encoding != "UTF8":
            raise StoreError(
                f"The database {self.name} has the encoding {encoding}, and names need UTF-8. "
                "Make one with `createdb --encoding=UTF8 --template=template0`."
            )


def _try_run_lock(db: sa.Connection) -> bool:
    """Try to take the run lock without waiting for it, and return whether that succeeded.

    Waiting for it on the server would tie up one of a connection pooler's connections.
    """
    db.execute(_SETTINGS)
    if not db.scalar(sa.select(sa.func.pg_try_advisory_xact_lock(_RUN_LOCK))):
        db.rollback()
        return False
    # A run that has just lost this lock may be in the middle of a write. Let that end first.
    with db.begin_nested() as savepoint:
        db.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
        savepoint.rollback()  # frees the write lock alone
    return True
