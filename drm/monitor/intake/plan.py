"""The plan for a file: a description of what storing it would change."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch, VersionChanges
from drm.domain.specimens import Specimens
from drm.domain.text import count, listed
from drm.ingest import SampleRows
from drm.monitor import digests
from drm.monitor.intake.stored_batches import SampleId, sample_id


@dataclass(frozen=True, kw_only=True)
class SampleChange(Batch):
    """A summary of a file's rows for one sample, with how many specimens they add and replace."""

    added: int
    replaced: int


class NewBatch(NamedTuple):
    """A batch that is not stored yet, with its specimens."""

    batch: Batch
    table: Specimens


@dataclass
class FilePlan:
    """The batches that a file would add, repeat and replace.

    Attributes
    ----------
    copies
        For each stored batch that the file repeats, whether it repeats all of it.
    replaced
        The batches that would stop counting.
    kept_out
        The ids of batches that were replaced earlier, and must not count again unless this file is
        retracted.
    doubled
        By sample, the ids of batches whose boards the file adds again because the user said so.
    changes
        How the file differs from its last version, if the two were compared.
    removed
        The boards that this version has removed, by the batch that they were in.
    """

    batches: list[NewBatch] = field(default_factory=list)
    copies: dict[int, bool] = field(default_factory=dict)
    replaced: list[Batch] = field(default_factory=list)
    kept_out: set[int] = field(default_factory=set)
    doubled: dict[SampleId, list[int]] = field(default_factory=dict)
    samples: list[SampleChange] = field(default_factory=list)
    warnings: list[FileWarning] = field(default_factory=list)
    changes: VersionChanges | None = None
    removed: dict[int, list[int]] = field(default_factory=dict)

    @property
    def added(self) -> int:
        """How many values are new."""
        return sum(sample.added for sample in self.samples)

    @property
    def changes_something(self) -> bool:
        """Whether any sample would change."""
        return bool(self.batches or self.replaced)

    def add(self, batch: Batch, table: Specimens) -> None:
        """Add a new batch to the plan, with its digest computed."""
        self.batches.append(NewBatch(replace(batch, digest=digests.of_batch(batch, table)), table))

    def describe(self, *, dry_run: bool) -> str:
        """Return the text after the file's name in its receipt: "stored 30 values in 1 sample."."""
        changes = self.changes or VersionChanges()
        corrected, removed = changes.get("corrected", 0), changes.get("removed", 0)
        known = sum(sample.n for sample in self.samples) - self.added - corrected
        if not self.changes_something:
            text = "adds nothing; its boards were all stored already"
        else:
            samples = {sample_id(sample) for sample in self.samples if sample.added}
            added = f"{count(self.added, 'value')} in {count(len(samples), 'sample')}"
            deeds = [
                (self.added or self.changes is None, "store", "stored", added),
                (corrected, "correct", "corrected", count(corrected, "value")),
                (removed, "remove", "removed", count(removed, "value")),
            ]
            text = listed(
                [f"{verb if dry_run else past} {what}" for done, verb, past, what in deeds if done]
            )
            text = f"would {text}" if dry_run else text
            if self.changes is None and self.replaced:
                replaced = sum(batch.n for batch in self.replaced)
                text += f", in place of {replaced:,} that stay in the history"
            if known:
                text += f"; {known:,} more {'was' if known == 1 else 'were'} stored already"
        if kept := changes.get("kept"):
            verbs = "has left the file, and is" if kept == 1 else "have left the file, and are"
            text += f". {count(kept, 'earlier value')} {verbs} kept"
        return f"{text}."


def batch_of(sample: SampleRows | Batch, unit: str | None, table: Specimens) -> Batch:
    """Make the `Batch` record for the specimens in `table`, with their count and statistics.

    The product, property, place and year are copied from `sample`.
    """
    values = np.sort(table.value) + 0.0
    return Batch(
        product=sample.product,
        property=sample.property,
        region=sample.region,
        mill=sample.mill,
        year=sample.year,
        unit=unit,
        n=len(values),
        survivors=0 if table.censored is None else int(table.censored.sum()),
        min=float(values[0]),
        mean=float(values.mean()),
        median=float(values[len(values) // 2]),
        max=float(values[-1]),
    )
