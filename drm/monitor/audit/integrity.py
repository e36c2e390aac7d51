"""Check that the stored history was not altered, without refitting anything."""

import hashlib
import json
import logging
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from drm.domain.inputs import Batch, Cutoff
from drm.domain.keys import PoolKey, grouped
from drm.domain.records import FitRecord
from drm.domain.runs import Run
from drm.domain.text import count, listed
from drm.findings import wording
from drm.monitor import digests
from drm.store import alerts, batches, files, findings, runs, seals, specimens
from drm.store.database import Connection, Database
from drm.store.old_formats import digests as old_digests

T = TypeVar("T")

# What Python can raise on reading a cell that was altered.
UNREADABLE = (TypeError, ValueError, LookupError, AttributeError, ArithmeticError, RecursionError)
_SECONDS_BETWEEN_LINES = 5

log = logging.getLogger("drm.progress")


@dataclass(frozen=True)
class _Extent:
    """How far the verification goes: the last run, files and seals to check."""

    last_run_id: int
    cutoff: Cutoff
    seals: list[seals.Seal]
    last_seal_ids: dict[int, int]  # for every stored run, the last seal that its digest covers


def alterations(database: Database, run: Run | None) -> Iterator[str]:
    """Yield a sentence for each stored record, up to `run`, that no longer matches its digest.

    If `run` is the newest run or None, everything is checked. The work is split into short
    transactions, so that it does not hold up other runs.
    """
    with database.reading() as db:
        extent = _extent(db, run)
    yield from _altered_runs(database, extent)
    yield from _broken_seals(database, extent)
    yield from _altered_files(database, extent.cutoff)
    yield from _unsealed_rows(database)


def with_progress(verb: str, items: Sequence[T], noun: str) -> Iterator[T]:
    """Iterate over the items, and log the progress at the start and every few seconds."""
    if items:
        log.info("%s %s", verb, count(len(items), noun))
    last_logged = time.monotonic()
    for done, item in enumerate(items):
        if time.monotonic() > last_logged + _SECONDS_BETWEEN_LINES:
            log.info("%s %s %s of %s", verb, noun, f"{done + 1:,}", f"{len(items):,}")
            last_logged = time.monotonic()
        yield item


def _extent(db: Connection, run: Run | None) -> _Extent:
    newest, last_seal_ids, all_seals = runs.newest(db), runs.last_seal_ids(db), seals.listed(db)
    if run is None or newest is None or run.id == newest.id:
        return _Extent(runs.last_named(db), files.cutoff(db), all_seals, last_seal_ids)
    earlier_seals = [seal for seal in all_seals if seal.id <= last_seal_ids[run.id]]
    return _Extent(run.id, run.cutoff, earlier_seals, last_seal_ids)


def _altered_runs(database: Database, extent: _Extent) -> Iterator[str]:
    """Compare each run and each of its fits with its digest."""
    with database.reading() as db:
        alerts_by_run = grouped(alerts.listed(db), lambda alert: alert.run_id)
        files_at = files.lister(db, extent.cutoff)
    seals_by_id = {0: None} | {seal.id: seal for seal in extent.seals}

    def digest_of(db: Connection, run: Run, fits: list[FitRecord], previous: Run | None) -> str:
        seal = seals_by_id[extent.last_seal_ids[run.id]]
        run_findings = findings.columns_of_run(db, run)
        if old_digests.applies_to(run):
            resolutions = findings.resolution_rows(db, run.last_resolution_id)
            run_files = files_at(run.cutoff)
            return old_digests.of_run(run, fits, previous, run_files, run_findings, resolutions)
        run_alerts = alerts_by_run.get(run.id, [])
        return digests.of_run(run, fits, previous, seal, run_findings, run_alerts)

    run_ids = [run_id for run_id in extent.last_seal_ids if run_id <= extent.last_run_id]
    yield from _removed_runs(run_ids, extent.last_run_id)
    previous, is_intact = None, dict[int, bool]()  # by fit, since many runs share one
    altered_in: dict[PoolKey, list[str]] = defaultdict(list)
    for run_id in with_progress("Checking", run_ids, "run"):
        with database.reading() as db:
            run, fits = runs.numbered(db, run_id), runs.fits(db, run_id)
            if not (run and _matches(run.digest, partial(digest_of, db, run, fits, previous))):
                yield (
                    f"The record of run {run_id} was altered: its settings, its findings, its "
                    "alerts, or what came before it."
                )
            for fit in fits:
                if fit.id not in is_intact:
                    is_intact[fit.id] = _matches(fit.digest, partial(_digest_of_fit, db, fit))
                if not is_intact[fit.id]:
                    altered_in[fit.pool].append(str(run_id))
        previous = run
    for pool, numbers in altered_in.items():
        yield f"{wording.subject(pool)}: the stored results were altered in run {listed(numbers)}."


def _removed_runs(run_ids: list[int], last_run_id: int) -> Iterator[str]:
    for before, after in zip([0, *run_ids], [*run_ids, last_run_id + 1], strict=True):
        if after == before + 2:
            yield f"Run {before + 1} was removed."
        elif after > before + 2:
            yield f"Runs {before + 1} to {after - 1} were removed."


def _digest_of_fit(db: Connection, fit: FitRecord) -> str:
    compute = old_digests.of_fit if old_digests.applies_to(fit) else digests.of_stored_fit
    return compute(fit, runs.result_columns(db, fit))


def _broken_seals(database: Database, extent: _Extent) -> Iterator[str]:
    """Compare each seal with the rows that it covers: files, alerts and people's decisions."""
    previous = None
    for seal in with_progress("Checking", extent.seals, "seal"):
        with database.reading() as db:
            span = seal.subject, seal.first_id, seal.last_id
            is_intact = _matches(seal.digest, partial(seals.computed, db, *span, previous))
        if not is_intact:
            covering = (run_id for run_id, last in extent.last_seal_ids.items() if last >= seal.id)
            run_id = next(covering, None)
            what = f"{seal.subject} {seal.first_id}"
            what += f" to {seal.last_id}" if seal.last_id != seal.first_id else ""
            when = f"of run {run_id}" if run_id else "since the last run"
            yield f"The record {when} was altered: what was stored about {what}."
        previous = seal


def _unsealed_rows(database: Database) -> Iterator[str]:
    with database.reading() as db:
        unsealed = list(seals.unsealed(db)) if database.has_seals else []
    for subject, rows in grouped(unsealed, lambda row: row[0]).items():
        numbers = listed([str(number) for _, number in rows])
        yield f"Not added by drm-monitor, or its seal was removed: {subject} {numbers}."


def _altered_files(database: Database, cutoff: Cutoff) -> Iterator[str]:
    """Compare each file's bytes, and the specimens that it added, with their digests."""
    with database.reading() as db:
        received = files.listed(db, cutoff)
        batches_by_file = grouped(batches.received(db, cutoff), lambda batch: batch.file_id)
    checked: set[str] = set()
    for file in with_progress("Checking", received, "file"):
        with database.reading() as db:
            if file.sha256 and file.sha256 not in checked:
                checked.add(file.sha256)
                if not _matches(file.sha256, partial(_digest_of_content, db, file.sha256)):
                    yield f"File {file.id} ({file.name}): the stored bytes were altered."
            for batch in batches_by_file.get(file.id, ()):
                if not _matches(batch.digest, partial(_digest_of_batch, db, batch)):
                    subject = wording.subject(batch.sample())
                    yield f"{subject}: the specimens from file {file.id} were altered."


def _digest_of_content(db: Connection, sha256: str) -> str | None:
    content = files.content(db, sha256)
    return None if content is None else hashlib.sha256(content).hexdigest()


def _digest_of_batch(db: Connection, batch: Batch) -> str | None:
    """Compute the digest of a batch's stored specimens, or return None if they are inconsistent.

    Specimens are stored twice, as table rows and as binary arrays, and the two must agree.
    """
    [rows] = specimens.read(db, [batch])
    if packed := specimens.read_packed(db, [batch]).get(batch.id):
        (layout, content), (expected_layout, expected_content) = packed, specimens.pack(rows)
        # Compared as text, since the order of the layout's keys says which array is which.
        if (json.dumps(layout), content) != (json.dumps(expected_layout), expected_content):
            return None
    return digests.of_batch(batch, rows)


def _matches(stored_digest: str, compute: Callable[[], str | None]) -> bool:
    """Whether a digest can be computed again, and equals the stored one."""
    try:
        return compute() == stored_digest
    except UNREADABLE:
        return False
