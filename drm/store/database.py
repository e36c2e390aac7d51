"""Open and upgrade a database, and provide its transactions and its run lock."""

import logging
import re
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from datetime import datetime
from pathlib import Path
from typing import Self

import sqlalchemy as sa
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from drm.domain import clock, paths, redaction
from drm.errors import DrmError, StoreError, UsageError
from drm.settings import Settings
from drm.store import grants, migrations, seals, times
from drm.store.old_formats.digests import has_seals
from drm.store.old_formats.query_rewriter import QueryRewriter
from drm.store.postgresql import PostgreSQL
from drm.store.sqlite import SQLite

Connection = sa.Connection

log = logging.getLogger("drm.progress")


class Database:
    """An open database with the current schema. Its failures are raised as one-line StoreErrors.

    With `create=False`, reading changes nothing: a database that has no tables yet reads as empty,
    and one of an older format is upgraded only by the first write.

    `wait_minutes` is how long to wait for another run to release the database. By default it is the
    time limit of a run, from the settings.
    """

    def __init__(
        self, settings: Settings, *, create: bool = True, wait_minutes: float | None = None
    ) -> None:
        self._wait_minutes = wait_minutes or settings.time_limit_minutes
        self._backend = _backend(settings.database.get_secret_value())
        self._rewriter: QueryRewriter | None = None
        self._format: str | None = None
        self._has_warned_of_clock = False
        try:
            self._format = self._stored_format()
            is_new = self._format is None
            if is_new and not create:
                if isinstance(self._backend, PostgreSQL):
                    log.warning("The database %s has no tables of drm-monitor.", self._backend.name)
                self._backend.engine.dispose()
                self._backend = SQLite(None)
            if is_new or create:
                self._upgrade()
            if is_new and create and settings.path is None:
                log.warning(
                    "There is no drm.toml here, so the new database %s has no standards. If this "
                    "is the wrong folder, give --config; else `drm init` writes the settings.",
                    self._backend.name,
                )
        except BaseException:
            self._backend.engine.dispose()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._backend.engine.dispose()

    @contextmanager
    def reading(self, *, as_stored: bool = False) -> Iterator[Connection]:
        """Begin a transaction that reads a consistent snapshot of the database.

        A database of an older format reads as if it were upgraded, unless `as_stored` is set.
        """
        with self._explained(), self._backend.engine.connect() as db:
            self._backend.begin_reading(db)
            if self._format not in (None, migrations.HEAD) and not as_stored:
                self._read_as_upgraded(db)
            yield db

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """Begin a transaction that writes. Only one can be open at a time; other writers wait.

        When the transaction ends, a seal is stored for the rows that it added. If the caller took
        the run lock with `exclusive` and has since lost it, StoreError is raised and no transaction
        begins. During the transaction, `clock.now()` is never earlier than the times already
        stored.
        """
        self._upgrade()
        with self._transaction() as db, clock.not_before(self._check_clock(db)):
            before = seals.last_ids(db)
            yield db
            seals.add(db, since=before)

    @property
    def has_seals(self) -> bool:
        """Whether the stored format is recent enough to have seals."""
        return has_seals(self._format)

    @contextmanager
    def exclusive(self) -> Iterator[None]:
        """Take the run lock, so that other ingestions, runs and deliveries wait.

        The lock is released if the process dies. While it is held, `clock.now()` is never earlier
        than the stored times.
        """
        with ExitStack() as stack:
            with self._explained():
                stack.enter_context(self._backend.run_lock(self._wait_until))
            with self.reading() as db:
                earliest = self._check_clock(db)
            with clock.not_before(earliest):
                yield

    def _check_clock(self, db: Connection) -> datetime | None:
        """Return the earliest time that new records may have, or None to use the clock as is.

        If the computer's clock shows a time before the last stored time, a warning is logged, once.
        """
        if not self._has_warned_of_clock and (warning := times.clock_warning(db)):
            log.warning("%s", warning)
            self._has_warned_of_clock = True
        return times.earliest_allowed(db)

    def _wait_until(self, try_lock: Callable[[], bool]) -> None:
        if try_lock():
            return
        log.info("Waiting for another run to finish")
        deadline = time.monotonic() + 60 * self._wait_minutes
        while not try_lock():
            if time.monotonic() > deadline:  # not a StoreError, which would be tried again
                raise DrmError(
                    f"Another run has held the database {self._backend.name} for over "
                    f"{self._wait_minutes:g} minutes. If it hangs, end its process."
                )
            time.sleep(0.2)

    def _stored_format(self) -> str | None:
        """Read the format of the database, or None if it has no tables of ours."""
        with self._explained():
            path = self._backend.path if isinstance(self._backend, SQLite) else None
            if path and not paths.exists(path):
                return None
        with self.reading() as db:
            return migrations.format_of(db, self._backend.name)

    def _read_as_upgraded(self, db: Connection) -> None:
        """Make a database of an older format look like a current one to this connection."""
        stored = migrations.format_of(db, self._backend.name)  # another process may have upgraded
        if stored != migrations.HEAD:
            if stored != self._format or not self._rewriter:
                self._rewriter = QueryRewriter(db)
            self._rewriter.attach(db)
        self._format = stored

    @contextmanager
    def _transaction(self) -> Iterator[Connection]:
        with self._explained(), self._backend.engine.begin() as db:
            self._backend.begin_writing(db)
            yield db

    def _upgrade(self) -> None:
        if self._format == migrations.HEAD:
            return
        backend = self._backend
        if isinstance(backend, SQLite) and backend.path:
            with self._explained():
                backend.path.parent.mkdir(parents=True, exist_ok=True)
        with self._transaction() as db:
            stored = migrations.format_of(db, backend.name)  # another process may have been first
            if stored is None and isinstance(backend, PostgreSQL):
                backend.require_utf8(db)
            if stored is None:
                migrations.upgrade(db)
            elif stored != migrations.HEAD:
                log.info("Upgrading the database from format %s to %s", stored, migrations.HEAD)
                has_roles = isinstance(backend, PostgreSQL)
                with grants.carried_over(db, stored) if has_roles else nullcontext():
                    migrations.upgrade(db)
            if not has_seals(stored):
                seals.add(db, since={})  # seals all that is there
        self._format = migrations.HEAD

    @contextmanager
    def _explained(self) -> Iterator[None]:
        """Turn the driver's errors into a StoreError of one line, without any password."""
        try:
            yield
        except (SQLAlchemyError, OSError) as error:
            cause = getattr(error, "orig", None) or getattr(error, "strerror", None) or error
            line = redaction.scrub((str(cause).splitlines() or [type(error).__name__])[0])
            if "disk I/O" in line:
                line += " (is the disk full?)"
            if re.search("read-?only", line):
                line += " (it can be listed and verified; this command must write to it)"
            raise StoreError(f"The database {self._backend.name} cannot be used: {line}") from None


def _backend(text: str) -> SQLite | PostgreSQL:
    if text.startswith("sqlite:///") and text != "sqlite:///:memory:":
        return SQLite(Path(text.removeprefix("sqlite:///")))
    with suppress(ArgumentError, ValueError):
        url = sa.make_url(text)
        if url.get_backend_name() in ("postgres", "postgresql"):
            return PostgreSQL(url)
    raise UsageError(
        "The setting `database` must look like sqlite:///drm.db or postgresql://user@host/name."
    )
