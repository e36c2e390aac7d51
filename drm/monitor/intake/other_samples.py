"""Refusals and warnings that come from comparing a file with samples it has no rows for.

For example, it may repeat another sample's values, or omit samples of the file that it corrects.
"""

from collections.abc import Collection, Iterator, Sequence

from drm.domain.boards.fingerprint import fingerprint, is_distinctive
from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch, FileRecord
from drm.domain.keys import grouped
from drm.domain.text import count
from drm.findings import wording
from drm.ingest.refusals import refusal
from drm.monitor.intake.corrections import Contribution
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import StoredBatches, sample_id

_MOST_NAMED = 5  # samples in one sentence


def refuse_retracted(
    file: FileRecord, plan: FilePlan, received: ReceivedFiles, stored: StoredBatches
) -> None:
    """Refuse a file that would put all of a retracted file's values back in their samples."""
    new = {(sample_id(batch), fingerprint(batch)) for batch, _ in plan.batches}
    for withdrawn in stored.withdrawn_files():
        old = received.by_id[withdrawn[0].file_id]
        is_sure = old.sha256 == file.sha256 or any(map(is_distinctive, withdrawn))
        if is_sure and all((sample_id(batch), fingerprint(batch)) in new for batch in withdrawn):
            raise refusal("retracted-values", file.name, file_id=old.id)


def refuse_twins(name: str, plan: FilePlan, stored: StoredBatches) -> None:
    """Refuse a file whose values are already stored in a sample that differs by a missing name.

    For example, the same values were stored without a mill and now arrive with one, or the reverse.
    """
    for batch, _ in plan.batches:
        for twin in stored.twins(batch):
            pairs = zip(sample_id(batch), sample_id(twin), strict=True)
            differing = [pair for pair in pairs if pair[0] != pair[1]]
            if differing and all("" in pair for pair in differing) and twin not in plan.replaced:
                raise refusal(
                    "same-values-elsewhere",
                    name,
                    n=batch.n,
                    subject=wording.subject(batch.sample()),
                    other=wording.subject(twin.sample()),
                    file_id=twin.file_id,
                )


def refuse_unrelated(name: str, plan: FilePlan, corrected: Contribution) -> None:
    """Refuse a correction that has nothing in common with its file: the id is probably wrong."""
    old, new = corrected.batches.values(), plan.samples
    if {*map(sample_id, old)}.isdisjoint(map(sample_id, new)) and _extent(old) != _extent(new):
        file = corrected.file
        raise refusal("unrelated-correction", name, file_id=file.id, other=file.name)


def left_behind(name: str, plan: FilePlan, stored: StoredBatches) -> Iterator[FileWarning]:
    """Warn if `--replace` replaces most of an earlier file's samples, but leaves some counting."""
    covered = set(map(sample_id, plan.samples))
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


def displaced(name: str, plan: FilePlan, corrected: Contribution) -> Iterator[FileWarning]:
    """Yield warnings about the side effects of a file that corrects another.

    The correction may drop values, move values to other samples, or replace values that came from a
    third file.
    """
    covered, file_id = set(map(sample_id, plan.samples)), corrected.file.id
    if missed := [batch for batch in plan.replaced if sample_id(batch) not in covered]:
        values = f"{count(sum(batch.n for batch in missed), 'value')} of {_subjects(missed)}"
        if plan.added < sum(batch.n for batch in plan.replaced):
            text = f"{name}: leaves out the {values} that file {file_id} gave. They stop counting."
            yield FileWarning("samples removed", text)
        else:
            grown = [sample for sample in plan.samples if sample.added > sample.replaced]
            yield FileWarning("correction", f"{name}: moves the {values} to {_subjects(grown)}.")
    own = {reading.id for reading in corrected.readings}
    if others := sorted({batch.file_id for batch in plan.replaced} - own):
        yield FileWarning(
            "correction",
            f"{name}: also replaces values of file {', '.join(map(str, others))}, which file "
            f"{file_id} repeated.",
        )


def _extent(batches: Collection[Batch]) -> tuple[int, float, float]:
    """Return the number of values in these batches, their lowest value and their highest."""
    return sum(b.n for b in batches), min(b.min for b in batches), max(b.max for b in batches)


def _subjects(batches: Sequence[Batch]) -> str:
    more = f"; and {len(batches) - _MOST_NAMED:,} more" if len(batches) > _MOST_NAMED else ""
    return "; ".join(wording.subject(batch.sample()) for batch in batches[:_MOST_NAMED]) + more
