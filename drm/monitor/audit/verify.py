"""Recomputing a run from the database alone, and noticing what was altered."""

import hashlib
import math
from collections.abc import Iterator
from typing import Any

import drm
from drm.domain.records import FitRecord, Records
from drm.domain.rows import as_row
from drm.domain.runs import Run
from drm.errors import StoreError
from drm.findings import wording
from drm.monitor import digests
from drm.monitor.analysis.evaluation import evaluate
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import pools_of_run
from drm.store import batches, files, findings, runs, specimens
from drm.store.database import Connection, Database

_TOLERANCE = 1e-6  # another machine's arithmetic differs in the last digits
_NOT_RECOMPUTED = ("theta",)  # ill-determined along a flat likelihood; its digest guards it


def verify(database: Database, run: Run) -> list[str]:
    """A sentence for each thing about the run that does not agree."""
    with database.reading() as db:
        fits = runs.fits(db, run.id)
        stored = {fit.id: runs.all_records(db, [fit]) for fit in fits}
        problems = [*_altered_records(db, run, fits), *_altered_inputs(db, run)]
    problems += [
        f"{wording.subject(fit.pool)}: the stored results were altered."
        for fit in fits
        if digests.of_fit(fit, stored[fit.id]) != fit.digest
    ]
    try:
        return problems + list(_recomputed(database, run, fits, stored))
    except (StoreError, ValueError):
        if not problems:
            raise
        return problems


def _altered_records(db: Connection, run: Run, fits: list[FitRecord]) -> Iterator[str]:
    listed = files.listed(db, run.cutoff)
    said = findings.of_run(db, run), findings.resolutions(db, run.last_resolution_id)
    if digests.of_run(run, fits, listed, runs.numbered(db, run.id - 1), *said) != run.digest:
        yield (
            f"The record of run {run.id}, of its files, findings or resolutions, or of the run "
            "before it was altered."
        )


def _altered_inputs(db: Connection, run: Run) -> Iterator[str]:
    for sha256, file in {file.sha256: file for file in files.listed(db, run.cutoff)}.items():
        if sha256 and hashlib.sha256(files.content(db, sha256) or b"").hexdigest() != sha256:
            yield f"File {file.id} ({file.name}): the stored bytes were altered."
    for batch in batches.counted(db, run.cutoff):
        try:
            [stored] = specimens.read(db, [batch])
            intact = digests.of_batch(batch, stored) == batch.digest
        except (TypeError, ValueError):  # SQLite lets text into a column of numbers
            intact = False
        if not intact:
            subject = wording.subject(batch.sample())
            yield f"{subject}: the specimens from file {batch.file_id} were altered."


def _recomputed(
    database: Database, run: Run, fits: list[FitRecord], stored: dict[int, Records]
) -> Iterator[str]:
    pools = {pool.pool: pool for pool in pools_of_run(database, run)}
    if pools.keys() != {fit.pool for fit in fits}:
        yield "The stored specimens make other pools than the run had."
    loader = Loader(database)
    for fit in (fit for fit in fits if fit.pool in pools):
        again = evaluate(loader.load(pools[fit.pool]))
        difference = _first_difference(fit, stored[fit.id], again.results)
        if difference and fit.code_digest != again.fit.code_digest:
            difference += (
                f" The run was made by other code (version {fit.version}; this is "
                f"{drm.__version__}), so verify it with that too."
            )
        if difference:
            yield difference


def _first_difference(fit: FitRecord, stored: Records, again: Records) -> str | None:
    for table, records in stored.by_table().items():
        recomputed = again.by_table()[table]
        if len(records) != len(recomputed):
            counts = f"{len(records)} {table} are stored, and {len(recomputed)} recomputed"
            return f"{wording.subject(fit.pool)}: {counts}."
        for record, other in zip(records, recomputed, strict=True):
            was, now = as_row(record), as_row(other)
            for name in digests.fields_of_version_1(table) if fit.digest_version == 1 else was:
                if name not in _NOT_RECOMPUTED and not _agree(was[name], now[name]):
                    return (
                        f"{wording.subject(record.sample)}: among the {table}, `{name}` is "
                        f"stored as {was[name]} and recomputed as {now[name]}."
                    )
    return None


def _agree(stored: Any, recomputed: Any) -> bool:
    if isinstance(stored, float) and isinstance(recomputed, float):
        return math.isclose(stored, recomputed, rel_tol=_TOLERANCE, abs_tol=1e-9)
    return bool(stored == recomputed)
