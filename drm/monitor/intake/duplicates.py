"""What a file repeats of other samples and of retracted files, and what a correction misses."""

from collections import defaultdict

from drm.domain.inputs import Batch
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Refused
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.monitor.intake.twins import Twins

_MOST = 5


def refuse_retracted(name: str, new: list[Batch], holdings: StoredBatches) -> None:
    """A retracted file must not come back through the inbox, saved in another format."""
    arriving = Twins(new if holdings.retracted else ())
    for file_id, withdrawn in holdings.retracted.items():
        if all(sample_id(old) in map(sample_id, arriving.of(old)) for old in withdrawn):
            problem = (
                f"{name}: holds all the values of file {file_id}, which was retracted. If they "
                "are to count again, take this file with `drm ingest`."
            )
            raise Refused([problem])


def check_places(name: str, new: list[Batch], holdings: StoredBatches) -> list[str]:
    """Warnings of values that another sample has too.

    Where one of the two only lacks a product, region or mill, they are surely the same boards.
    """
    warnings, problems = [], []
    for batch in new:
        if twin := holdings.twin_elsewhere(batch):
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
        raise Refused(problems[:_MOST])
    return warnings[:_MOST]


def left_behind(name: str, samples: list[Batch], holdings: StoredBatches) -> list[str]:
    """Warnings of samples that an earlier file gave, where this one has most of its others."""
    covered = {sample_id(sample) for sample in samples}
    given: dict[int, dict[SampleId, Batch]] = defaultdict(dict)
    for key, batches in holdings.counted.items():
        for batch in batches:
            given[batch.file_id][key] = batch
    warnings = []
    for file_id, own in given.items():
        missed = [batch for key, batch in own.items() if key not in covered]
        if 0 < len(missed) <= len(own) / 2:
            subjects = "; ".join(wording.subject(batch.sample()) for batch in missed[:_MOST])
            warnings.append(
                f"{name}: lacks {count(len(missed), 'sample')} of file {file_id} "
                f"({subjects}), which will still count. If this file takes its whole place, "
                f"`drm retract {file_id}`."
            )
    return warnings[:_MOST]
