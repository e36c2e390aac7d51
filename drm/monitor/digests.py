"""Fingerprints that tell what changed, and whether anything was altered.

They are stored, so the way to compute one is part of the database's format. A fit and a run record
the version of their digest:

1. A fixed list of fields, empty or not.
2. Every field that holds a value, by name. A new field thus leaves older digests as they are.

In version 1, and in a batch's digest, a field that came later counts once it holds a value, so
none can be filled in unnoticed.
"""

import hashlib
import json
from collections.abc import Collection, Iterable
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from drm.domain.inputs import Batch, FileRecord
from drm.domain.records import FitRecord, OfPool, Records
from drm.domain.rows import Row, as_row, field_names
from drm.domain.runs import FindingRecord, Resolution, Run
from drm.domain.specimens import Specimens

VERSION = 2

_COMPUTING = ("domain", "settings", "model", "monitor")  # the packages that results depend on
_FILE = ("id", "name", "sha256", "status", "reason", "received", "retracted", "retracted_by")
_OUTSIDE = ("id", "digest")  # known only once the digest is

_FIT_1 = "product property scope unit status reason basis loglik diagnostics inputs_digest"
_RUN_1 = "started finished status reason version settings notices refitted"
_ESTIMATE_1 = "region mill n statistic quantile estimate lower upper method notes reason"
_RESULTS_1 = {
    "samples": "region mill year n min mean max digest theta",
    "estimates": f"{_ESTIMATE_1} year effective_size",
    "checks": f"{_ESTIMATE_1} year effective_size minimum confidence verdict tolerance_limit "
    "specimens_needed",
    "changes": f"{_ESTIMATE_1} year previous_year p_value p_adjusted verdict",
    "trends": f"{_ESTIMATE_1} first_year last_year p_value p_adjusted verdict",
}


def of(*parts: Any) -> str:
    text = json.dumps(parts, sort_keys=True, default=datetime.isoformat)
    return hashlib.sha256(text.encode()).hexdigest()


def of_batch(batch: Batch, specimens: Specimens) -> str:
    place = [batch.product, batch.property, batch.region, batch.mill, batch.year, batch.unit]
    columns = specimens.to_lists()
    digest = hashlib.sha256(of(place).encode())
    digest.update(np.asarray(columns.pop("value"), dtype="<f8").tobytes())
    digest.update(np.asarray(columns.pop("file_row"), dtype="<i8").tobytes())
    for name in ("sheet", "lot", "specimen"):
        labels = columns.pop(name, [])
        digest.update(json.dumps(labels if any(labels) else None).encode())
    if columns:
        digest.update(of(columns).encode())
    return digest.hexdigest()


def of_fit(fit: FitRecord, results: Records) -> str:
    first, of_pool = fit.digest_version == 1, field_names(OfPool)
    tables = {}
    for name, records in results.by_table().items():
        always = fields_of_version_1(name) if first else ()
        if records or always:
            tables[name] = [_held(record, of_pool, always) for record in records]
    if first:
        return of([getattr(fit, name) for name in _FIT_1.split()], list(tables.values()))
    return of(_held(fit, _OUTSIDE), tables)


def of_run(
    run: Run,
    fits: Iterable[FitRecord],
    files: Iterable[FileRecord],
    previous: Run | None,
    findings: Iterable[FindingRecord],
    resolutions: Iterable[Resolution],
) -> str:
    """Each run's digest covers the one before, so the newest vouches for them all."""
    row, first = as_row(run), run.digest_version == 1
    return of(
        [row[name] for name in _RUN_1.split()] if first else _held(run, _OUTSIDE),
        sorted(fit.digest for fit in fits),
        [[getattr(file, name) for name in _FILE] for file in files],
        previous and previous.digest,
        *(_held(record, ()) for record in (*findings, *resolutions)),
    )


@cache
def of_code(package: Path = Path(__file__).parents[1]) -> str:
    """Fingerprint the code that computes results, which can change while the version does not."""
    sources = sorted(path for name in _COMPUTING for path in (package / name).rglob("*.py"))
    return of([source.read_text("utf-8") for source in sources])


def fields_of_version_1(table: str) -> list[str]:
    """The fields that a table of results had in the first release."""
    return _RESULTS_1.get(table, "").split()


def _held(record: Any, left_out: Collection[str], always: Collection[str] = ()) -> Row:
    """The fields of a record that hold a value."""
    return {
        name: value
        for name, value in as_row(record).items()
        if (value is not None or name in always) and name not in left_out
    }
