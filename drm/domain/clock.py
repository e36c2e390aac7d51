"""The clock. Every date and time that the product stores or judges by comes from here."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, date, datetime, timedelta

_offset = timedelta()
_earliest: ContextVar[datetime | None] = ContextVar("earliest", default=None)


def now() -> datetime:
    """Return the present time in UTC.

    Inside a `with not_before(earliest)` block, the result is never earlier than `earliest`.
    """
    reading = system_time()
    return max(reading, _earliest.get() or reading)


def today() -> date:
    return now().date()


def system_time() -> datetime:
    """Return the computer's time in UTC. Unlike `now`, this ignores a `not_before` block."""
    return datetime.now(UTC) + _offset


@contextmanager
def not_before(earliest: datetime | None) -> Iterator[None]:
    """In this `with` block, make `now` return at least `earliest`, even if the clock is behind."""
    token = _earliest.set(earliest)
    try:
        yield
    finally:
        _earliest.reset(token)


def set_to(moment: datetime) -> None:
    """Move the clock of this process, for tests. It runs on from there."""
    global _offset
    _offset = moment - datetime.now(UTC)
