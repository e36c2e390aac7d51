"""Compute the digests of fits and runs as earlier releases did.

The way of computing a digest has changed, so each fit and run records which version it used.
Version 1 covers a fixed list of fields, even those that are empty. Version 2 covers the name and
value of every field that is not empty. Both versions also cover a field that a later release added,
as soon as it holds a value, so nobody can fill it in without changing the digest.
"""

from collections.abc import Iterable

from drm.domain.inputs import FileRecord
from drm.domain.records import FitRecord
from drm.domain.rows import Columns, Row, as_row, digest, filled
from drm.domain.runs import Run
from drm.store.old_formats.records import stored_fields

_FILE = ("id", "name", "sha256", "status", "reason", "received", "retracted", "retracted_by")
_FIT_1 = "product property scope unit status reason basis loglik diagnostics inputs_digest"
_RUN_1 = "started finished status reason version settings notices refitted"


def applies_to(record: FitRecord | Run) -> bool:
    """Whether a fit's or run's digest was computed in one of the old ways that are kept here."""
    return record.digest_version in (1, 2)


def has_seals(database_format: str | None) -> bool:
    """Whether a format has seals, which began with 0003."""
    return (database_format or "") >= "0003"


def of_fit(fit: FitRecord, results: dict[str, Columns]) -> str:
    """Compute a fit's digest of version 1 or 2, from the columns of its results."""
    is_version_1, tables = fit.digest_version == 1, {}
    for name, columns in results.items():
        always = stored_fields(1, name) if is_version_1 else []
        if (rows := _rows(columns, always)) or always:
            tables[name] = rows
    if is_version_1:
        return digest([getattr(fit, name) for name in _FIT_1.split()], list(tables.values()))
    return digest(filled(fit, but=("id", "digest")), tables)


def of_run(
    run: Run,
    fits: Iterable[FitRecord],
    previous: Run | None,
    files: Iterable[FileRecord],
    findings: Columns,
    resolutions: Iterable[Row],
) -> str:
    """Compute a run's digest of version 1 or 2.

    These versions include the record of every file, because there were no seals to cover files yet.
    """
    row, is_version_1 = as_row(run), run.digest_version == 1
    return digest(
        [row[name] for name in _RUN_1.split()]
        if is_version_1
        else filled(run, but=("id", "digest")),
        sorted(fit.digest for fit in fits),
        [[getattr(file, name) for name in _FILE] for file in files],
        previous and previous.digest,
        *_rows(findings, []),
        *({name: cell for name, cell in row.items() if cell is not None} for row in resolutions),
    )


def _rows(columns: Columns, always: list[str]) -> list[Row]:
    """Turn columns into a dict for each row, leaving out None values unless named in `always`."""
    if "notes" in columns:
        columns = columns | {"notes": [", ".join(notes) for notes in columns["notes"]]}
    return [
        {name: v for name, v in zip(columns, row, strict=True) if v is not None or name in always}
        for row in zip(*columns.values(), strict=True)
    ]
