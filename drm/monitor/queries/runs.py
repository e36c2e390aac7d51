"""Find the stored run that `--run` or `--as-of` selects."""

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
    """Find the run with this number, or the last one completed by `as_of`, or else the newest.

    Raises UsageError for an unknown number, and for a failed run unless `failed_too` is set.
    """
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
    """Find a run as `find_run` does, and raise UsageError if there is none."""
    run = find_run(db, number, as_of)
    if run is None:
        raise UsageError(no_run(as_of))
    return run


def no_run(as_of: datetime | None) -> str:
    """Write the message that says that there is no run to show."""
    if as_of:
        return f"No run had finished by {as_of:%Y-%m-%d %H:%M} UTC."
    return "There are no results yet: `drm run` makes them."
