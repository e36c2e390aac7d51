"""Check a file against samples other than its own: what it repeats there, and what it leaves."""

from collections import defaultdict
from collections.abc import Collection

from drm.domain.inputs import Batch, FileRecord
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Refused
from drm.monitor.intake.additions import Additions
from drm.monitor.intake.corrections import Correction
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id, summary

_MOST_NAMED = 5
_FEWEST_TO_TELL = 5  # smaller batches may have the same summary by chance


def refuse_retracted(
    file: FileRecord, planned: Additions, received: ReceivedFiles, stored: StoredBatches
) -> None:
    """Refuse a file that would put all of a retracted file's values back in their samples."""
    by_file = defaultdict(list)
    for batch_id in sorted(stored.withdrawn):
        by_file[stored.by_id[batch_id].file_id].append(stored.by_id[batch_id])
    new = {(sample_id(batch), summary(batch)) for batch, _ in planned.batches} if by_file else ()
    for file_id, withdrawn in by_file.items():
        telling = received.by_id[file_id].sha256 == file.sha256 or any(map(_telling, withdrawn))
        if telling and all((sample_id(old), summary(old)) in new for old in withdrawn):
            problem = (
                f"{file.name}: holds all the values of file {file_id}, which was retracted. If "
                "they are to count again, take this file with `drm ingest`."
            )
            raise Refused([problem])


def check_twins(name: str, planned: Additions, stored: StoredBatches) -> list[str]:
    """Warn of values that another sample has too.

    Where one of the two only lacks a product, region or mill, they are surely the same boards,
    and the file is refused.
    """
    warnings, problems = [], []
    replaced = {batch.id for batch in planned.replaced}
    for batch in filter(_telling, (batch for batch, _ in planned.batches)):
        twins = (twin for twin in stored.twins(batch) if twin.id not in replaced)
        if twin := next((twin for twin in twins if sample_id(twin) != sample_id(batch)), None):
            told = (
                f"{name}: the {batch.n:,} values of {wording.subject(batch.sample())} are those "
                f"stored for {wording.subject(twin.sample())} from file {twin.file_id}. If they "
                "are the same boards, keep one file: `drm retract` the other."
            )
            pairs = zip(sample_id(batch), sample_id(twin), strict=True)
            if all(one == other or not one or not other for one, other in pairs):
                problems.append(f"{told} If not, use `drm ingest --append`.")
            else:
                warnings.append(told)
    if problems:
        raise Refused(problems[:_MOST_NAMED])
    return warnings[:_MOST_NAMED]


def left_behind(name: str, planned: Additions, stored: StoredBatches) -> list[str]:
    """Warn of samples that an earlier file gave, where `--replace` covers most of its others."""
    covered = set(map(sample_id, planned.samples))
    given: dict[int, dict[SampleId, Batch]] = defaultdict(dict)
    for key, batches in stored.counted.items():
        for batch in batches:
            given[batch.file_id][key] = batch
    warnings = []
    for file_id, own in given.items():
        missed = [batch for key, batch in own.items() if key not in covered]
        if 0 < len(missed) <= len(own) / 2:
            warnings.append(
                f"{name}: lacks {count(len(missed), 'sample')} of file {file_id} "
                f"({_subjects(missed)}), which will still count. If this file takes its whole "
                f"place, `drm retract {file_id}`."
            )
    return warnings[:_MOST_NAMED]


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


def displaced(name: str, planned: Additions, correction: Correction) -> list[str]:
    """Warn of what a correction removes and its user may not expect."""
    covered, file_id = set(map(sample_id, planned.samples)), correction.file.id
    warnings = []
    if missed := [batch for batch in planned.replaced if sample_id(batch) not in covered]:
        warnings.append(
            f"{name}: lacks {count(len(missed), 'sample')} of file {file_id} "
            f"({_subjects(missed)}), whose values from that file no longer count."
        )
    own = {reading.id for reading in correction.readings}
    if others := sorted({batch.file_id for batch in planned.replaced} - own):
        warnings.append(
            f"{name}: also replaces values of file {', '.join(map(str, others))}, which file "
            f"{file_id} repeated."
        )
    return warnings


def _telling(batch: Batch) -> bool:
    return batch.n - batch.survivors >= _FEWEST_TO_TELL and batch.min < batch.max


def _extent(batches: Collection[Batch]) -> tuple[int, float, float]:
    """How many values there are, the least and the greatest."""
    return sum(b.n for b in batches), min(b.min for b in batches), max(b.max for b in batches)


def _subjects(batches: Collection[Batch]) -> str:
    return "; ".join(wording.subject(batch.sample()) for batch in list(batches)[:_MOST_NAMED])
