"""Recomputing a run from the database alone, and noticing what was altered."""

import hashlib
import math
from collections.abc import Iterator
from typing import Any

import drm
from drm.errors import StoreError
from drm.findings import wording
from drm.findings.results import KINDS, POOL, Row, key
from drm.monitor import digests
from drm.monitor.analysis.evaluation import evaluate
from drm.monitor.analysis.loading import Loader
from drm.monitor.analysis.pools import pools_of_run
from drm.store import batches, files, runs, specimens
from drm.store.database import Connection, Database

_TOLERANCE = 1e-6  # another machine's arithmetic differs in the last digits
_NOT_RECOMPUTED = ("theta",)  # ill-determined along a flat likelihood; its digest guards it


def verify(database: Database, run: Row) -> list[str]:
    """All that does not agree."""
    with database.reading() as db:
        fits = runs.fits(db, run["id"])
        stored = {fit["id"]: {k: runs.fit_rows(db, k, fit["id"]) for k in KINDS} for fit in fits}
        problems = [*_altered_records(db, run, fits), *_altered_inputs(db, run)]
    problems += [
        f"{wording.subject(fit)}: the stored results were altered."
        for fit in fits
        if digests.of_fit(fit, stored[fit["id"]]) != fit["digest"]
    ]
    try:
        return problems + list(_recomputed(database, run, fits, stored))
    except (StoreError, ValueError):
        if not problems:
            raise
        return problems


def _altered_records(db: Connection, run: Row, fits: list[Row]) -> Iterator[str]:
    listed = files.listed(db, files.mark_of(run))
    if digests.of_run(run, fits, listed, runs.numbered(db, run["id"] - 1)) != run["digest"]:
        yield f"The record of run {run['id']}, of its files or of the run before it was altered."


def _altered_inputs(db: Connection, run: Row) -> Iterator[str]:
    mark = files.mark_of(run)
    listed = {file["id"]: file for file in files.listed(db, mark)}
    for sha256, file in {file["sha256"]: file for file in listed.values()}.items():
        if sha256 and hashlib.sha256(files.content(db, sha256) or b"").hexdigest() != sha256:
            yield f"File {file['id']} ({file['name']}): the stored bytes were altered."
    counted = batches.counted(db, mark)
    columns = specimens.read(db, [batch["id"] for batch in counted])
    for batch, (_, stored) in zip(counted, columns, strict=True):
        try:
            intact = digests.of_batch(batch, stored) == batch["digest"]
        except (TypeError, ValueError):  # SQLite lets text into a column of numbers
            intact = False
        if not intact:
            yield (
                f"{wording.finest_subject(batch)}: "
                f"the specimens from file {batch['file_id']} were altered."
            )


def _recomputed(
    database: Database, run: Row, fits: list[Row], stored: dict[int, dict[str, list[Row]]]
) -> Iterator[str]:
    pools = {key(pool.identity, POOL): pool for pool in pools_of_run(database, run)}
    if pools.keys() != {key(fit, POOL) for fit in fits}:
        yield "The stored specimens make other pools than the run had."
    loader = Loader(database)
    for fit in fits:
        pool = pools.get(key(fit, POOL))
        if pool is None:
            continue
        again = evaluate(loader.load(pool))
        difference = _first_difference(fit, stored[fit["id"]], again.results)
        if difference and fit["code_digest"] != pool.identity["code_digest"]:
            difference += (
                f" The run was made by other code (version {fit['version']}; this is "
                f"{drm.__version__}), so verify it with that too."
            )
        if difference:
            yield difference


def _first_difference(
    fit: Row, stored: dict[str, list[Row]], again: dict[str, list[Row]]
) -> str | None:
    pool = {name: fit[name] for name in POOL}
    for kind in KINDS:
        if len(stored[kind]) != len(again[kind]):
            counts = f"{len(stored[kind])} {kind} are stored, and {len(again[kind])} recomputed"
            return f"{wording.subject(pool)}: {counts}."
        for was, now in zip(stored[kind], again[kind], strict=True):
            for name, value in was.items():
                if name not in _NOT_RECOMPUTED and not _agree(value, now[name]):
                    return (
                        f"{wording.subject(pool | was)}: among the {kind}, `{name}` is stored "
                        f"as {value} and recomputed as {now[name]}."
                    )
    return None


def _agree(stored: Any, recomputed: Any) -> bool:
    if isinstance(stored, float) and isinstance(recomputed, float):
        return math.isclose(stored, recomputed, rel_tol=_TOLERANCE, abs_tol=1e-9)
    return bool(stored == recomputed)
