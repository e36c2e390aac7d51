"""The clock. Every date and time that the product stores or judges by comes from here."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, date, datetime, timedelta

_offset = timedelta()
_earliest: ContextVar[datetime | None] = ContextVar("earliest", default=None)


def now() -> datetime:
    """Return the present time in UTC. Inside `not_before`, it is never earlier than that time."""
    reading = system_time()
    return max(reading, _earliest.get() or reading)


def today() -> date:
    return now().date()


def system_time() -> datetime:
    """Return what the computer's clock says, in UTC, even inside `not_before`."""
    return datetime.now(UTC) + _offset


@contextmanager
def not_before(earliest: datetime | None) -> Iterator[None]:
    """Keep `now` from returning an earlier time in this block, should the clock be behind."""
    token = _earliest.set(earliest)
    try:
        yield
    finally:
        _earliest.reset(token)


def set_to(moment: datetime) -> None:
    """Move the clock of this process, for tests. It runs on from there."""
    global _offset
    _offset = moment - datetime.now(UTC)
