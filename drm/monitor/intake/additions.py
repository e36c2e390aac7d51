"""What a file that was read adds to the stored samples, and storing that."""

from dataclasses import dataclass, field, replace

import numpy as np

from drm.domain.inputs import Batch
from drm.domain.specimens import Specimens
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Reading, Refused, SampleRows
from drm.monitor import digests
from drm.monitor.intake.overlap import Columns, Mode, Overlap, overlap
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.store import batches, specimens
from drm.store.database import Connection

_MOST_CONFLICTS = 10


@dataclass(frozen=True, kw_only=True)
class Arrival(Batch):
    """All that a file has of one sample, and how many specimens that adds and replaces."""

    added: int
    replaced: int


@dataclass
class Additions:
    batches: list[tuple[Batch, Specimens]] = field(default_factory=list)
    copies: dict[int, bool] = field(default_factory=dict)
    replaces: list[SampleId] = field(default_factory=list)
    replaced_ids: list[int] = field(default_factory=list)
    samples: list[Arrival] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def added(self) -> int:
        return sum(sample.added for sample in self.samples)

    def describe(self, *, dry_run: bool) -> str:
        if not self.added:
            return "adds nothing; its specimens were all stored already."
        text = (
            f"{'would store' if dry_run else 'stored'} {count(self.added, 'value')} "
            f"in {count(len(self.batches), 'sample')}"
        )
        if replaced := sum(sample.replaced for sample in self.samples):
            text += f", in place of {replaced:,} that stay in the history"
        if known := sum(sample.n for sample in self.samples) - self.added:
            text += f"; {known:,} more {'was' if known == 1 else 'were'} stored already"
        return f"{text}."


def additions(
    db: Connection, name: str, reading: Reading, holdings: StoredBatches, mode: Mode
) -> Additions:
    planned, conflicts = Additions(), []
    for rows in reading.samples:
        table = rows.table
        sample = _batch(rows, reading.units[rows.property], table)
        stored = holdings.counted.get(sample_id(sample), [])
        found = overlap(table.to_lists(), _stored_columns(db, stored, sample.unit), mode)
        if found.conflict:
            subject = wording.subject(sample.sample())
            ids = ", ".join(sorted({str(batch.file_id) for batch in stored}, key=int))
            conflicts.append(
                f"{name}, row {rows.rows[found.differing]}: the specimens of {subject} differ from "
                f"those stored from file {ids}: {found.conflict}."
            )
        else:
            _plan(planned, name, sample, table, found, holdings)
    if conflicts:
        more = len(conflicts) - _MOST_CONFLICTS
        advice = (
            "Use `drm ingest --replace` if these are the whole sample, corrected. If they are more "
            f"boards, {'give them ids of their own' if mode else 'use `drm ingest --append`'}."
        )
        rest = [f"{name}: and {count(more, 'more sample')}."] if more > 0 else []
        raise Refused([f"{conflicts[0]} {advice}", *conflicts[1:_MOST_CONFLICTS], *rest])
    return planned


def store_additions(
    db: Connection, file_id: int, planned: Additions, holdings: StoredBatches
) -> None:
    new = batches.add(db, [replace(batch, file_id=file_id) for batch, _ in planned.batches])
    tables = (table for _, table in planned.batches)
    specimens.add(db, dict(zip((batch.id for batch in new), tables, strict=True)))
    batches.add_copies(db, file_id, planned.copies)
    batches.add_replacements(db, file_id, planned.replaced_ids)
    for sample in planned.replaces:
        holdings.replace(sample)
    holdings.add(new)


def _plan(
    planned: Additions,
    name: str,
    sample: Batch,
    table: Specimens,
    found: Overlap,
    holdings: StoredBatches,
) -> None:
    key, n = sample_id(sample), len(table)
    stored = holdings.counted.get(key, [])
    n_stored = sum(batch.n for batch in stored)
    replaced = n_stored if found.replaces else 0
    planned.samples.append(Arrival(**vars(sample), added=len(found.new), replaced=replaced))

    subject = wording.subject(sample.sample())
    planned.copies |= found.copies
    if found.replaces:
        planned.replaces.append(key)
        planned.replaced_ids += [batch.id for batch in stored]
    if found.replaces or any(found.copies.values()):
        # What was replaced before must not come back while this file stands.
        planned.replaced_ids += [batch.id for batch in holdings.replaced.get(key, [])]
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
            table = table.take(found.new)
            sample = _batch(sample, sample.unit, table)
        planned.batches.append((replace(sample, digest=digests.of_batch(sample, table)), table))


def _stored_columns(db: Connection, stored: list[Batch], unit: str | None) -> dict[int, Columns]:
    tables = specimens.read(db, stored, ("lot", "specimen"))
    return {
        batch.id: replace(table, value=table.value * (batch.factor_to(unit) or 1.0)).to_lists()
        for batch, table in zip(stored, tables, strict=True)
    }


def _batch(of: SampleRows | Batch, unit: str | None, table: Specimens) -> Batch:
    values = np.sort(table.value) + 0.0
    return Batch(
        product=of.product,
        property=of.property,
        region=of.region,
        mill=of.mill,
        year=of.year,
        unit=unit,
        n=len(values),
        survivors=0 if table.censored is None else int(table.censored.sum()),
        min=float(values[0]),
        mean=float(values.mean()),
        median=float(values[len(values) // 2]),
        max=float(values[-1]),
    )
