"""`drm verify`: check that the history is intact, and that a run's inputs give its results."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import drm
from drm.domain.records import FitRecord, Records
from drm.domain.rows import as_row
from drm.domain.runs import Run
from drm.errors import DrmError, UsageError, explain
from drm.findings import wording
from drm.monitor.analysis.evaluation import evaluate
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import pools_of_run
from drm.monitor.audit.integrity import UNREADABLE, alterations, with_progress
from drm.monitor.queries.runs import find_run, no_run
from drm.store import runs, stored_form
from drm.store.database import Database
from drm.store.old_formats import records as old_records

_TOLERANCE = 1e-6  # another machine's arithmetic differs in the last digits
_NOT_RECOMPUTED = ("theta",)  # ill-determined along a flat likelihood; its digest guards it


@dataclass
class Verification:
    """The run that `verify` checked, and the problems that it found.

    `run` can be None only if `problems` is not empty.
    """

    run: Run | None = None  # None if its record cannot be read
    problems: list[str] = field(default_factory=list)


def verify(database: Database, number: int | None, *, earlier_too: bool = False) -> Verification:
    """Verify the run of that number, or the newest. `earlier_too` recomputes earlier runs too."""
    result = Verification()
    with _stopping_at_unreadable(result), database.reading() as db:
        result.run = find_run(db, number)
    with _stopping_at_unreadable(result):
        result.problems.extend(stored_form.irregularities(database))
    with _stopping_at_unreadable(result):
        result.problems.extend(alterations(database, result.run))
    if result.run is None:
        if not result.problems:
            raise UsageError(no_run(None))
        return result
    try:
        result.problems.extend(_recomputation_problems(database, result.run, earlier_too))
    except Exception as error:
        if not result.problems:  # otherwise the error follows from what was altered
            raise DrmError(
                f"The history up to run {result.run.id} is intact, but it could not be "
                f"recomputed. {explain(error)}"
            ) from error
    return result


@contextmanager
def _stopping_at_unreadable(result: Verification) -> Iterator[None]:
    """Report a record that cannot be read as a problem, and go on with the next step.

    Any other error, such as a lost connection, is raised unless an alteration may have caused it.
    """
    try:
        yield
    except Exception as error:
        if not (result.problems or isinstance(error, UNREADABLE)):
            raise
        problem = "A record was altered so that it cannot be read, so not all could be checked."
        if problem not in result.problems:
            result.problems.append(problem)


def _recomputation_problems(database: Database, last_run: Run, earlier_too: bool) -> Iterator[str]:
    with database.reading() as db:
        candidates = runs.listed(db) if earlier_too else [last_run]
    chosen = [run for run in candidates if run.id <= last_run.id and run.status == "completed"]
    recomputed_fits: set[int] = set()  # a fit that many runs share is recomputed once
    for run in with_progress("Recomputing", chosen, "run"):
        prefix = f"Run {run.id}: " if earlier_too else ""
        yield from (prefix + problem for problem in _recompute(database, run, recomputed_fits))


def _recompute(database: Database, run: Run, recomputed_fits: set[int]) -> Iterator[str]:
    """Recompute each pool of a run, and yield a sentence on each pool whose results differ.

    The sentence describes the first difference from the stored results. Fits whose ids are in
    `recomputed_fits` are skipped, and the others are added to that set.
    """
    with database.reading() as db:
        fits = runs.fits(db, run.id)
    pools = {pool.pool: pool for pool in pools_of_run(database, run)}
    if pools.keys() != {fit.pool for fit in fits}:
        yield "The stored specimens make other pools than the run had."
    loader = Loader(database)
    for fit in fits:
        if fit.pool not in pools or fit.id in recomputed_fits:
            continue
        recomputed_fits.add(fit.id)
        with database.reading() as db:
            stored = runs.all_records(db, [fit])
        evaluation = evaluate(loader.load(pools[fit.pool]))
        difference = _first_difference(fit, stored, evaluation.results)
        if difference and fit.code_digest != evaluation.fit.code_digest:
            difference += (
                f" The run was made by other code (version {fit.version}; this is "
                f"{drm.__version__}), so verify it with that too."
            )
        if difference:
            yield difference


def _first_difference(fit: FitRecord, stored: Records, recomputed: Records) -> str | None:
    for table, stored_records in stored.by_table().items():
        names = old_records.stored_fields(fit.digest_version, table)
        new_records = recomputed.by_table()[table]
        if not names:
            continue
        if len(stored_records) != len(new_records):
            counts = f"{len(stored_records)} {table} are stored, and {len(new_records)} recomputed"
            return f"{wording.subject(fit.pool)}: {counts}."
        for record, new_record in zip(stored_records, new_records, strict=True):
            stored_row, new_row = as_row(record), as_row(new_record)
            for name in names:
                if name not in _NOT_RECOMPUTED and not _agree(stored_row[name], new_row[name]):
                    return (
                        f"{wording.subject(record.sample)}: among the {table}, `{name}` is "
                        f"stored as {stored_row[name]} and recomputed as {new_row[name]}."
                    )
    return None


def _agree(stored: Any, recomputed: Any) -> bool:
    if isinstance(stored, float) and isinstance(recomputed, float):
        return math.isclose(stored, recomputed, rel_tol=_TOLERANCE, abs_tol=1e-9)
    return bool(stored == recomputed)
