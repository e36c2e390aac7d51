"""Find the stored batches that a correction of one file takes the place of."""

from dataclasses import dataclass, field

from drm.domain.inputs import Batch, FileRecord
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id


@dataclass(frozen=True)
class Contribution:
    """What a stored file contributes today, before it is corrected or read again.

    Attributes
    ----------
    readings
        Its active records.
    batches
        Its batches that count, by id.
    superseded
        The samples in which another file has replaced its values.
    kept_out
        The batches that it replaced, which its correction must keep out in turn.
    """

    file: FileRecord
    readings: list[FileRecord]
    batches: dict[int, Batch] = field(default_factory=dict)
    superseded: set[SampleId] = field(default_factory=set)
    kept_out: set[int] = field(default_factory=set)


def contribution_of(
    file: FileRecord, received: ReceivedFiles, stored: StoredBatches
) -> Contribution:
    """Gather what a file contributes, through all its readings."""
    readings = [*received.readings_of(file)]
    contribution = Contribution(file, readings)
    contribution.kept_out.update(*(stored.replaced_by[reading.id] for reading in readings))
    queue = [batch for reading in readings for batch in stored.held_whole(reading.id)]
    while queue:
        batch = queue.pop()
        if stored.counts(batch):
            contribution.batches[batch.id] = batch
            continue
        # A batch that gave way to a new reading of its own file lives on in that reading.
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
    """By sample, the batches of which a file's newest reading of that sample has only some rows."""
    by_sample: dict[SampleId, list[Batch]] = {}
    for reading in readings:
        held = [(stored.by_id[n], whole) for n, whole in stored.held[reading.id].items()]
        by_sample |= {sample_id(batch): [] for batch, _ in held}
        for batch in (batch for batch, whole in held if not whole):
            by_sample[sample_id(batch)].append(batch)
    return {sample: batches for sample, batches in by_sample.items() if batches}
