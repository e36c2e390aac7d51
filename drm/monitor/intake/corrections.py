"""Find the stored batches that are replaced when a file is corrected or read again."""

from dataclasses import dataclass, field

from drm.domain.inputs import Batch, FileRecord
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id


@dataclass(frozen=True)
class Contribution:
    """The batches that a stored file supplies now, before it is corrected or read again.

    Attributes
    ----------
    readings
        The records of the file's readings, without retracted ones.
    batches
        Its batches that count, by id.
    superseded
        The samples in which another file has replaced its values.
    kept_out
        The ids of the batches that the file replaced. They must not count again when the file is
        itself replaced.
    """

    file: FileRecord
    readings: list[FileRecord]
    batches: dict[int, Batch] = field(default_factory=dict)
    superseded: set[SampleId] = field(default_factory=set)
    kept_out: set[int] = field(default_factory=set)


def contribution_of(
    file: FileRecord, received: ReceivedFiles, stored: StoredBatches
) -> Contribution:
    """Return the batches that a file supplies now, taking all its readings together."""
    readings = [*received.readings_of(file)]
    contribution = Contribution(file, readings)
    contribution.kept_out.update(*(stored.replaced_by[reading.id] for reading in readings))
    queue = [batch for reading in readings for batch in stored.held_whole(reading.id)]
    while queue:
        batch = queue.pop()
        if stored.counts(batch):
            contribution.batches[batch.id] = batch
            continue
        # If this batch was replaced by a new reading of its own file, follow it to that reading.
        owner = received.by_id[batch.file_id]
        later = [r for r in received.readings_of(owner) if batch.id in stored.replaced_by[r.id]]
        if not later:
            contribution.superseded.add(sample_id(batch))
        queue += [
            successor
            for reading in later[:1]
            for successor in stored.held_whole(reading.id)
            if successor.file_id == reading.id and sample_id(successor) == sample_id(batch)
        ]
    return contribution


def partly_copied(readings: list[FileRecord], stored: StoredBatches) -> dict[SampleId, list[Batch]]:
    """Return, by sample, the stored batches of which a file repeats some rows but not all.

    `readings` are the file's records, oldest first. The newest reading of each sample decides.
    """
    by_sample: dict[SampleId, list[Batch]] = {}
    for reading in readings:
        held = [(stored.by_id[n], whole) for n, whole in stored.held[reading.id].items()]
        by_sample |= {sample_id(batch): [] for batch, _ in held}
        for batch in (batch for batch, whole in held if not whole):
            by_sample[sample_id(batch)].append(batch)
    return {sample: batches for sample, batches in by_sample.items() if batches}
