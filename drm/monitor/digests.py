"""Fingerprints that tell what changed, and whether anything was altered.

They are stored, so the way to compute one is part of the database's format. A fit and a run record
the version of their digest, and store/old_formats keeps the earlier versions. A digest covers every
field that holds a value, by name, so a new field leaves older digests as they are.
"""

import hashlib
import json
from collections.abc import Iterable, Sequence
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from drm.domain.inputs import Batch
from drm.domain.records import RECORD_TYPES, FitRecord, OfPool, Records
from drm.domain.rows import Columns, Row, columns_of, field_names, filled
from drm.domain.rows import digest as of
from drm.domain.runs import Alert, Run
from drm.domain.specimens import Specimens
from drm.store.seals import Seal

VERSION = 4

_COMPUTING = ("domain", "settings", "model", "monitor")  # the packages that results depend on
_OUTSIDE = ("id", "digest", "run_id", "raised")  # known only once the digest is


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
    tables = {}
    for table, records in results.by_table().items():
        own = (f.name for f in fields(RECORD_TYPES[table]) if f.name not in field_names(OfPool))
        tables[table] = columns_of(records, own)
    return of_stored_fit(fit, tables)


def of_stored_fit(fit: FitRecord, results: dict[str, Columns]) -> str:
    """The digest of a fit, from the columns of each table of its results."""
    tables = {}
    for table, columns in results.items():
        floats = {f.name for f in fields(RECORD_TYPES[table]) if f.type in (float, float | None)}
        if held := _held(columns):
            tables[table] = {n: _of_floats(c) if n in floats else c for n, c in held.items()}
    return of(filled(fit, but=_OUTSIDE), tables)


def of_run(
    run: Run,
    fits: Iterable[FitRecord],
    previous: Run | None,
    seal: Seal | None,
    findings: Columns,
    alerts: Iterable[Alert],
) -> str:
    """The digest of a run. Through the run and the seal before it, it covers the whole history."""
    return of(
        filled(run, but=_OUTSIDE),
        sorted(fit.digest for fit in fits),
        previous and previous.digest,
        seal and seal.digest,
        _held(findings),
        [filled(alert, but=_OUTSIDE) for alert in alerts],
    )


@cache
def of_code(package: Path = Path(__file__).parents[1]) -> str:
    """Fingerprint the code that computes results, which can change while the version does not."""
    sources = sorted(path for name in _COMPUTING for path in (package / name).rglob("*.py"))
    return of([source.read_text("utf-8") for source in sources])


def _held(columns: Columns) -> Row:
    """The columns that hold a value."""
    return {name: cells for name, cells in columns.items() if cells.count(None) < len(cells)}


def _of_floats(cells: Sequence[Any]) -> str:
    """Their bytes are digested, because writing floats as text takes ten times as long."""
    values = np.array(cells, "<f8") + 0.0  # SQLite keeps no minus zero
    missing = np.isnan(values)  # the bytes of NaN differ between machines
    values[missing] = 0
    return hashlib.sha256(values.astype("<f8").tobytes() + missing.tobytes()).hexdigest()
