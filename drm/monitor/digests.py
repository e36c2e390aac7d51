"""Fingerprints that tell what changed, and whether anything was altered.

They are stored, so the way to compute one is part of the database's format.
"""

import hashlib
import json
from collections.abc import Mapping
from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from drm.findings.results import KINDS, POOL, Row
from drm.store.specimens import FIELDS, Columns

_FIT = (*POOL, "unit", "status", "reason", "basis", "loglik", "diagnostics", "inputs_digest")
_RUN = ("started", "finished", "status", "reason", "version", "settings", "notices", "refitted")
_FILE = ("id", "name", "sha256", "status", "reason", "received", "retracted", "retracted_by")
_COMPUTING = ("domain", "settings", "model", "monitor")  # the packages that results depend on


def of(*parts: Any) -> str:
    text = json.dumps(parts, sort_keys=True, default=datetime.isoformat)
    return hashlib.sha256(text.encode()).hexdigest()


def of_batch(batch: Row, columns: Columns) -> str:
    place = [batch[name] for name in ("product", "property", "region", "mill", "year", "unit")]
    digest = hashlib.sha256(of(place).encode())
    digest.update(np.asarray(columns["value"], dtype="<f8").tobytes())
    digest.update(np.asarray(columns["file_row"], dtype="<i8").tobytes())
    for name in FIELDS[2:]:
        labels = columns.get(name, ())
        digest.update(json.dumps(labels if any(labels) else None).encode())
    return digest.hexdigest()


def of_fit(fit: Row, results: Mapping[str, list[Row]]) -> str:
    return of([fit[name] for name in _FIT], [results[kind] for kind in KINDS])


def of_run(run: Row, fits: list[Row], files: list[Row], previous: Row | None) -> str:
    """Each run's digest covers the one before, so the newest vouches for them all."""
    return of(
        [run[name] for name in _RUN],
        sorted(fit["digest"] for fit in fits),
        [[file[name] for name in _FILE] for file in files],
        previous and previous["digest"],
    )


@cache
def of_code(package: Path = Path(__file__).parents[1]) -> str:
    """Fingerprint the code that computes results, which can change while the version does not."""
    sources = sorted(path for name in _COMPUTING for path in (package / name).rglob("*.py"))
    return of([source.read_text("utf-8") for source in sources])
