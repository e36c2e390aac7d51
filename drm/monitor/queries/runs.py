"""Finding the stored run that the user means."""

from datetime import datetime

from drm.domain.runs import Run
from drm.errors import UsageError
from drm.store import runs
from drm.store.database import Connection


def find_run(
    db: Connection,
    number: int | None = None,
    as_of: datetime | None = None,
    *,
    failed_too: bool = False,
) -> Run | None:
    """The run of that number, or the last one completed by then; by default the newest."""
    if number is not None and as_of is not None:
        raise UsageError("Give --run or --as-of, not both.")
    if number is None:
        return runs.newest(db, by=as_of)
    run = runs.numbered(db, number) if 0 < number < 2**31 else None
    if run is None:
        raise UsageError(f"There is no run {number}. `drm runs` lists them.")
    if run.status == "failed" and not failed_too:
        raise UsageError(f"Run {number} failed, and has no results. {run.reason}")
    return run


def require_run(db: Connection, number: int | None = None, as_of: datetime | None = None) -> Run:
    run = find_run(db, number, as_of)
    if run is None:
        raise UsageError(no_run(as_of))
    return run


def no_run(as_of: datetime | None) -> str:
    if as_of:
        return f"No run had finished by {as_of:%Y-%m-%d %H:%M} UTC."
    return "There are no results yet: `drm run` makes them."
