"""What a file that was read adds to the stored samples, and storing that."""

from dataclasses import dataclass, field

import numpy as np

from drm.domain.text import count
from drm.findings import wording
from drm.findings.results import Row
from drm.ingest import Reading, Refused, SampleRows
from drm.monitor import digests
from drm.monitor.intake.overlap import Mode, Overlap, overlap
from drm.monitor.intake.stored_batches import Holdings, SampleKey, sample_key
from drm.monitor.samples import conversion
from drm.store import batches, specimens
from drm.store.database import Connection
from drm.store.specimens import Columns

_MOST_CONFLICTS = 10
_PLACE = ("product", "property", "region", "mill", "year")


@dataclass
class Additions:
    batches: list[tuple[Row, Columns]] = field(default_factory=list)
    copies: dict[int, bool] = field(default_factory=dict)
    replaces: list[SampleKey] = field(default_factory=list)
    replaced_ids: list[int] = field(default_factory=list)
    samples: list[Row] = field(default_factory=list)  # each with n, added and replaced
    warnings: list[str] = field(default_factory=list)

    @property
    def added(self) -> int:
        return sum(sample["added"] for sample in self.samples)

    def describe(self, *, dry_run: bool) -> str:
        if not self.added:
            return "adds nothing; its specimens were all stored already."
        text = (
            f"{'would store' if dry_run else 'stored'} {count(self.added, 'value')} "
            f"in {count(len(self.batches), 'sample')}"
        )
        if replaced := sum(sample["replaced"] for sample in self.samples):
            text += f", in place of {replaced:,} that stay in the history"
        if known := sum(sample["n"] for sample in self.samples) - self.added:
            text += f"; {known:,} more {'was' if known == 1 else 'were'} stored already"
        return f"{text}."


def additions(
    db: Connection, name: str, reading: Reading, holdings: Holdings, mode: Mode
) -> Additions:
    planned, conflicts = Additions(), []
    for rows in reading.samples:
        sample = {f: getattr(rows, f) for f in _PLACE} | {"unit": reading.units[rows.property]}
        stored, columns = holdings.counted.get(sample_key(sample), []), _columns(rows)
        found = overlap(columns, _stored_columns(db, stored, sample["unit"]), mode)
        if found.conflict:
            subject = wording.finest_subject(sample)
            ids = ", ".join(sorted({str(batch["file_id"]) for batch in stored}, key=int))
            conflicts.append(
                f"{name}, row {rows.rows[found.differing]}: the specimens of {subject} differ from "
                f"those stored from file {ids}: {found.conflict}."
            )
        else:
            _plan(planned, name, sample, columns, found, holdings)
    if conflicts:
        more = len(conflicts) - _MOST_CONFLICTS
        advice = (
            "Use `drm ingest --replace` if these are the whole sample, corrected. If they are more "
            f"boards, {'give them ids of their own' if mode else 'use `drm ingest --append`'}."
        )
        rest = [f"{name}: and {count(more, 'more sample')}."] if more > 0 else []
        raise Refused([f"{conflicts[0]} {advice}", *conflicts[1:_MOST_CONFLICTS], *rest])
    return planned


def store_additions(db: Connection, file_id: int, planned: Additions, holdings: Holdings) -> None:
    new = batches.add(db, [batch | {"file_id": file_id} for batch, _ in planned.batches])
    columns = (columns for _, columns in planned.batches)
    specimens.add(db, dict(zip((batch["id"] for batch in new), columns, strict=True)))
    batches.add_copies(db, file_id, planned.copies)
    batches.add_replacements(db, file_id, planned.replaced_ids)
    for sample in planned.replaces:
        holdings.replace(sample)
    holdings.add(new)


def _plan(
    planned: Additions, name: str, sample: Row, columns: Columns, found: Overlap, holdings: Holdings
) -> None:
    key, n = sample_key(sample), len(columns["value"])
    stored = holdings.counted.get(key, [])
    n_stored = sum(batch["n"] for batch in stored)
    counts = {"n": n, "added": len(found.new), "replaced": n_stored if found.replaces else 0}
    extremes = {"min": min(columns["value"]), "max": max(columns["value"])}
    planned.samples.append(sample | counts | extremes)

    subject = wording.finest_subject(sample)
    planned.copies |= found.copies
    if found.replaces:
        planned.replaces.append(key)
        planned.replaced_ids += [batch["id"] for batch in stored]
    if found.replaces or any(found.copies.values()):
        # What was replaced before must not come back while this file stands.
        planned.replaced_ids += [batch["id"] for batch in holdings.replaced.get(key, [])]
    if not found.new and not all(found.copies.values()):
        planned.warnings.append(
            f"{name}: holds only {n:,} of the {n_stored:,} stored specimens of {subject}."
            " They all stay; use `drm ingest --replace` if the others are to go."
        )
    if found.replaces and 2 * n < n_stored:
        planned.warnings.append(
            f"{name}: its {count(n, 'value')} for {subject} replace all "
            f"{n_stored:,} stored ones. `drm retract` on this file brings those back."
        )
    if found.doubt:
        planned.warnings.append(
            f"{name}: its rows for {subject} were added as other boards, though {found.doubt}. "
            "If they are the same boards, `drm retract` this file and use `drm ingest --replace`."
        )
    if found.brings_lots:
        planned.warnings.append(
            f"{name}: gives lots to specimens that were stored without. To use them, take the "
            "file with `drm ingest --replace`."
        )
    if found.new:
        if len(found.new) < n:
            columns = {label: [column[i] for i in found.new] for label, column in columns.items()}
        planned.batches.append((_batch(sample, columns), columns))


def _columns(rows: SampleRows) -> Columns:
    arrays = {
        "value": rows.values + 0.0,  # SQLite keeps no minus zero
        "file_row": rows.rows,
        "sheet": rows.sheets,
        "lot": rows.lots,
        "specimen": rows.specimens,
    }
    return {name: array.tolist() for name, array in arrays.items() if array is not None}


def _stored_columns(db: Connection, stored: list[Row], unit: str | None) -> dict[int, Columns]:
    if not stored:
        return {}
    found = dict(specimens.read(db, [b["id"] for b in stored], ("value", "lot", "specimen")))
    for batch in stored:
        columns, factor = found[batch["id"]], conversion(batch, unit) or 1.0
        columns["value"] = [value * factor for value in columns["value"]]
    return found


def _batch(sample: Row, columns: Columns) -> Row:
    values = np.sort(columns["value"])
    n = len(values)
    summary = {"min": values[0], "mean": values.mean(), "median": values[n // 2], "max": values[-1]}
    batch = sample | {"n": n} | {name: float(value) for name, value in summary.items()}
    return batch | {"digest": digests.of_batch(batch, columns)}
