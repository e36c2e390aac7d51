"""Check a file against samples other than its own: what it repeats there, and what it leaves."""

from collections.abc import Collection, Iterator, Sequence

from drm.domain.boards.fingerprint import fingerprint, is_distinctive
from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch, FileRecord
from drm.domain.keys import grouped
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Refused
from drm.monitor.intake.additions import Additions
from drm.monitor.intake.corrections import Correction
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import StoredBatches, sample_id

_MOST_NAMED = 5


def refuse_retracted(
    file: FileRecord, planned: Additions, received: ReceivedFiles, stored: StoredBatches
) -> None:
    """Refuse a file that would put all of a retracted file's values back in their samples."""
    new = {(sample_id(batch), fingerprint(batch)) for batch, _ in planned.batches}
    for withdrawn in stored.withdrawn_files():
        old = received.by_id[withdrawn[0].file_id]
        sure = old.sha256 == file.sha256 or any(map(is_distinctive, withdrawn))
        if sure and all((sample_id(batch), fingerprint(batch)) in new for batch in withdrawn):
            problem = (
                f"{file.name}: holds all the values of file {old.id}, which was retracted. If "
                "they are to count again, take this file with `drm ingest`."
            )
            raise Refused([problem])


def refuse_twins(name: str, planned: Additions, stored: StoredBatches) -> None:
    """Refuse another sample's very values, if one of the two only lacks a product or place."""
    for batch, _ in planned.batches:
        for twin in stored.twins(batch):
            pairs = zip(sample_id(batch), sample_id(twin), strict=True)
            differing = [pair for pair in pairs if pair[0] != pair[1]]
            if differing and all("" in pair for pair in differing) and twin not in planned.replaced:
                problem = (
                    f"{name}: the {batch.n:,} values of {wording.subject(batch.sample())} are "
                    f"those stored for {wording.subject(twin.sample())} from file {twin.file_id}. "
                    "If they are the same boards, keep one file: `drm retract` the other. If not, "
                    "use `drm ingest --append`."
                )
                raise Refused([problem])


def refuse_unrelated(name: str, planned: Additions, correction: Correction) -> None:
    """Refuse a correction that has nothing in common with its file: the id is probably wrong."""
    old, new = correction.batches.values(), planned.samples
    if {*map(sample_id, old)}.isdisjoint(map(sample_id, new)) and _extent(old) != _extent(new):
        file = correction.file
        problem = (
            f"{name}: has neither a sample nor the values of file {file.id} ({file.name}). Check "
            f"the id with `drm files`. If it is right, `drm retract {file.id}` and ingest this one."
        )
        raise Refused([problem])


def left_behind(name: str, planned: Additions, stored: StoredBatches) -> Iterator[FileWarning]:
    """Warn of samples that an earlier file gave, where `--replace` covers most of its others."""
    covered = set(map(sample_id, planned.samples))
    counted = (batch for batches in stored.counted.values() for batch in batches)
    for file_id, own in grouped(counted, lambda batch: batch.file_id).items():
        missed = [batch for batch in own if sample_id(batch) not in covered]
        if 0 < len(missed) <= len(own) / 2:
            yield FileWarning(
                "samples left",
                f"{name}: lacks {count(len(missed), 'sample')} of file {file_id} "
                f"({_subjects(missed)}), which will still count.",
                f"If this file takes its whole place, `drm retract {file_id}`.",
            )


def displaced(name: str, planned: Additions, correction: Correction) -> Iterator[FileWarning]:
    """Say which values a correction moves or removes, beyond those of its own samples."""
    covered, file_id = set(map(sample_id, planned.samples)), correction.file.id
    if missed := [batch for batch in planned.replaced if sample_id(batch) not in covered]:
        values = f"{count(sum(batch.n for batch in missed), 'value')} of {_subjects(missed)}"
        if planned.added < sum(batch.n for batch in planned.replaced):
            text = f"{name}: leaves out the {values} that file {file_id} gave. They stop counting."
            yield FileWarning("samples removed", text)
        else:
            grown = [sample for sample in planned.samples if sample.added > sample.replaced]
            yield FileWarning("correction", f"{name}: moves the {values} to {_subjects(grown)}.")
    own = {reading.id for reading in correction.readings}
    if others := sorted({batch.file_id for batch in planned.replaced} - own):
        yield FileWarning(
            "correction",
            f"{name}: also replaces values of file {', '.join(map(str, others))}, which file "
            f"{file_id} repeated.",
        )


def _extent(batches: Collection[Batch]) -> tuple[int, float, float]:
    """How many values there are, the least and the greatest."""
    return sum(b.n for b in batches), min(b.min for b in batches), max(b.max for b in batches)


def _subjects(batches: Sequence[Batch]) -> str:
    more = f"; and {len(batches) - _MOST_NAMED:,} more" if len(batches) > _MOST_NAMED else ""
    return "; ".join(wording.subject(batch.sample()) for batch in batches[:_MOST_NAMED]) + more
