"""Opening a database, its transactions and its lock, with failures as one clear line."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import filelock
import sqlalchemy as sa
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from drm.domain import redaction
from drm.domain.rows import Row
from drm.errors import StoreError, UsageError
from drm.settings import Settings
from drm.store import migrations

Connection = sa.Connection

log = logging.getLogger("drm.progress")

_WORK_LOCK, _WRITE_LOCK = 0x64726D01, 0x64726D02  # PostgreSQL advisory locks
_BUSY_SECONDS = 300


class Database:
    """An open database with today's schema.

    With `create=False`, an SQLite file that does not exist opens empty, and is not made.
    """

    def __init__(self, settings: Settings, *, create: bool = True) -> None:
        url = _parse(settings.database.get_secret_value())
        self._path = Path(url.database or "") if url.drivername == "sqlite" else None
        self._name = str(self._path or url.database or "PostgreSQL")
        if self._path and not create and not self._path.exists():
            self._path, url = None, sa.URL.create("sqlite")
        with self._explained():
            if self._path:
                self._path.parent.mkdir(parents=True, exist_ok=True)
            self._engine = _sqlite(url) if url.drivername == "sqlite" else _postgresql(url)
        try:
            self._migrate()
        except BaseException:
            self._engine.dispose()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._engine.dispose()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A transaction that sees one state of the database."""
        with self._explained(), self._engine.connect() as db:
            if db.dialect.name == "sqlite":
                db.exec_driver_sql("BEGIN")
            else:
                db.execution_options(isolation_level="REPEATABLE READ")
            yield db

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """A transaction that lands whole or not at all. Writers take turns."""
        with self._explained(), self._engine.begin() as db:
            if db.dialect.name == "sqlite":
                db.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                db.execute(sa.select(sa.func.pg_advisory_xact_lock(_WRITE_LOCK)))
            yield db

    @contextmanager
    def exclusive(self) -> Iterator[None]:
        """Keep other ingestions, runs and deliveries waiting. The lock ends with the process."""
        if self._engine.dialect.name == "postgresql":
            with self._advisory_lock():
                yield
        elif self._path:
            with self._file_lock(self._path):
                yield
        else:
            yield

    @contextmanager
    def _file_lock(self, path: Path) -> Iterator[None]:
        lock = filelock.FileLock(f"{path.resolve()}.lock")
        with self._explained():
            try:
                lock.acquire(timeout=0)
            except filelock.Timeout:
                log.info("Waiting for another run to finish")
                lock.acquire()
        try:
            yield
        finally:
            lock.release()

    @contextmanager
    def _advisory_lock(self) -> Iterator[None]:
        with self._explained(), self._engine.connect() as db:
            db.execution_options(isolation_level="AUTOCOMMIT")
            try:
                if not db.scalar(sa.select(sa.func.pg_try_advisory_lock(_WORK_LOCK))):
                    log.info("Waiting for another run to finish")
                    db.execute(sa.select(sa.func.pg_advisory_lock(_WORK_LOCK)))
                yield
            finally:
                with suppress(SQLAlchemyError):
                    db.invalidate()  # closing the connection frees the lock

    def _migrate(self) -> None:
        with self.reading() as db:
            if migrations.is_current(db, self._name):
                return
        with self.writing() as db:
            if not migrations.is_current(db, self._name):
                migrations.upgrade(db)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (SQLAlchemyError, OSError) as error:
            cause = getattr(error, "orig", None) or getattr(error, "strerror", None) or error
            line = redaction.scrub((str(cause).splitlines() or [type(error).__name__])[0])
            if "disk I/O" in line:
                line += " (is the disk full?)"
            raise StoreError(f"The database {self._name} cannot be used: {line}") from None


def rows(db: Connection, query: sa.Executable) -> list[Row]:
    result = db.execute(query)
    names = [str(name) for name in result.keys()]  # noqa: SIM118
    return [dict(zip(names, row, strict=True)) for row in result]


def last_id(db: Connection, table: sa.Table) -> int:
    return db.scalar(sa.select(sa.func.max(table.c.id))) or 0


def append(db: Connection, table: sa.Table, new: Sequence[Row]) -> list[Row]:
    """Add rows, numbered without gaps where the table has ids, and return them."""
    if new and "id" in table.c:
        new = [row | {"id": n} for n, row in enumerate(new, last_id(db, table) + 1)]
    if new:
        db.execute(table.insert(), new)
    return list(new)


def _parse(text: str) -> sa.URL:
    if text.startswith("sqlite:///") and text != "sqlite:///:memory:":
        return sa.URL.create("sqlite", database=text.removeprefix("sqlite:///"))
    with suppress(ArgumentError, ValueError):
        url = sa.make_url(text)
        if url.get_backend_name() in ("postgres", "postgresql"):
            return url.set(drivername="postgresql+psycopg")
    raise UsageError(
        "The setting `database` must look like sqlite:///drm.db or postgresql://user@host/name."
    )


def _sqlite(url: sa.URL) -> sa.Engine:
    # The driver's own transactions leave out changes of the schema, so they are begun by hand.
    options = {"timeout": _BUSY_SECONDS, "isolation_level": None, "check_same_thread": False}
    pool = sa.QueuePool if url.database else sa.StaticPool
    engine = sa.create_engine(url, connect_args=options, poolclass=pool, hide_parameters=True)

    @sa.event.listens_for(engine, "connect")
    def enforce_references(connection: Any, _: Any) -> None:
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def _postgresql(url: sa.URL) -> sa.Engine:
    options = {} if "connect_timeout" in url.query else {"connect_timeout": 10}
    try:
        return sa.create_engine(url, connect_args=options, pool_pre_ping=True, hide_parameters=True)
    except ImportError:
        raise UsageError('PostgreSQL needs its extra: pip install ".[postgres]".') from None
