"""Compute the digests (SHA-256 hashes) that show what changed, and whether anything was altered.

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
from drm.store.old_formats.runs import digest_covers_order_of_settings
from drm.store.seals import Seal

VERSION = 4

_PACKAGES_THAT_COMPUTE = ("domain", "settings", "model", "monitor")
_ASSIGNED_LATER = ("id", "digest", "run_id", "raised")  # fields that are set after the digest


def of_batch(batch: Batch, specimens: Specimens) -> str:
    """Compute the digest of a batch: its sample, its unit and every column of its specimens."""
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
    """Compute the digest of a fit and its results."""
    tables = {}
    for table, records in results.by_table().items():
        own = (f.name for f in fields(RECORD_TYPES[table]) if f.name not in field_names(OfPool))
        tables[table] = columns_of(records, own)
    return of_stored_fit(fit, tables)


def of_stored_fit(fit: FitRecord, results: dict[str, Columns]) -> str:
    """Compute the same digest as `of_fit`, from the columns of each table of results."""
    tables = {}
    for table, columns in results.items():
        floats = {f.name for f in fields(RECORD_TYPES[table]) if f.type in (float, float | None)}
        if filled_columns := _filled_columns(columns):
            tables[table] = {
                name: _of_floats(cells) if name in floats else cells
                for name, cells in filled_columns.items()
            }
    return of(filled(fit, but=_ASSIGNED_LATER), tables)


def of_run(
    run: Run,
    fits: Iterable[FitRecord],
    previous: Run | None,
    seal: Seal | None,
    findings: Columns,
    alerts: Iterable[Alert],
) -> str:
    """Compute the digest of a run.

    It includes the digests of the previous run and of the newest seal, so it depends on the whole
    history before the run.
    """
    # `of` sorts keys, but the order of some settings matters, so their text is covered too.
    settings_text = [json.dumps(run.settings)] if digest_covers_order_of_settings(run) else []
    return of(
        filled(run, but=_ASSIGNED_LATER),
        sorted(fit.digest for fit in fits),
        previous and previous.digest,
        seal and seal.digest,
        _filled_columns(findings),
        [filled(alert, but=_ASSIGNED_LATER) for alert in alerts],
        *settings_text,
    )


@cache
def of_code(package: Path = Path(__file__).parents[1]) -> str:
    """Compute the digest of the source code that results depend on.

    The version number is not enough, since the code can change while that number stays the same.
    """
    sources = sorted(
        path for name in _PACKAGES_THAT_COMPUTE for path in (package / name).rglob("*.py")
    )
    return of([source.read_text("utf-8") for source in sources])


def _filled_columns(columns: Columns) -> Row:
    """Leave out the columns in which every cell is None."""
    return {name: cells for name, cells in columns.items() if cells.count(None) < len(cells)}


def _of_floats(cells: Sequence[Any]) -> str:
    """Hash a column of floats as bytes, which is ten times as fast as writing them as text."""
    values = np.array(cells, "<f8") + 0.0  # SQLite keeps no minus zero
    missing = np.isnan(values)  # the bytes of NaN differ between machines
    values[missing] = 0
    return hashlib.sha256(values.astype("<f8").tobytes() + missing.tobytes()).hexdigest()
