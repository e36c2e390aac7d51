"""Find what a file's boards were before it was corrected, sent again or saved again."""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

from drm.domain.boards.resemblance import resemblance
from drm.domain.boards.values import are_derived
from drm.domain.inputs import Batch, FileRecord
from drm.monitor.intake.stored_batches import StoredBatches, sample_id

_SAME_MAXIMUM = 0.01  # relative; it allows for another unit and other rounding


class Replacement(NamedTuple):
    """A file's batches before a change (`old`), and those that now count instead (`new`)."""

    old: list[Batch]
    new: list[Batch]


def before_corrections(
    stored: StoredBatches, held: list[Batch], replaced: Collection[int]
) -> Iterator[Replacement]:
    """Yield a `Replacement` for each correction in a file's history, oldest first.

    Its `old` has the batches that counted before the correction, and its `new` has the present
    batches that came with the correction or later. `held` are the file's present batches, and
    `replaced` are the ids of all the batches that the corrections replaced.
    """
    replacers = stored.replaced_by.items()
    when = {n: min(file_id for file_id, ids in replacers if n in ids) for n in sorted(replaced)}
    for file_id in sorted({*when.values()}):
        new = [batch for batch in held if batch.file_id >= file_id]
        yield Replacement(_counting_before(file_id, stored, when), new)


def before_versions(stored: StoredBatches, versions: list[FileRecord]) -> Iterator[Replacement]:
    """Yield the batches before and after each version that corrected or removed boards.

    The oldest comes first. `versions` has, for each version, its newest reading of the entire file.
    Boards that were added after the version in question are left out of both `old` and `new`.
    """
    readings = {version.id for version in versions}
    when = {
        batch_id: version.id
        for version in versions[1:]
        for batch_id in sorted(stored.replaced_by[version.id])
        if stored.by_id[batch_id].file_id in readings
        or stored.by_id[batch_id].file_id < versions[0].id
    }
    held = [batch for version in versions for batch in stored.held_whole(version.id)]
    successors = [batch for batch in held if batch.origin_file_id and stored.counts(batch)]
    for file_id in sorted({*when.values()}):
        new = [b for b in successors if (b.origin_file_id or 0) < file_id <= b.file_id]
        yield Replacement(_counting_before(file_id, stored, when), new)


def before_retractions(stored: StoredBatches, held: list[Batch]) -> Iterator[Replacement]:
    """Yield a `Replacement` for each retracted file whose boards have been sent again.

    `held` are the batches of the file that may be sending them again. In each result, `old` has the
    retracted batches, and `new` has the batches that repeat them, even in another sample.
    """
    samples = set(map(sample_id, held))
    for withdrawn in stored.withdrawn_files():
        replacement = Replacement([], [])
        for old in withdrawn:
            if sample_id(old) in samples:
                candidates = stored.counted[sample_id(old)]
            else:  # a quick test: whoever drops the weak boards keeps the strongest
                candidates = [batch for batch in held if _have_same_maximum(batch, old)]
            later = (b for b in candidates if b.id > old.id and b.property == old.property)
            again = [batch for batch in later if _resends(stored, batch, old)]
            if any(batch in held for batch in again):
                replacement.old.append(old)
                replacement.new.extend(again)
        if replacement.old:
            yield replacement


def _counting_before(
    file_id: int, stored: StoredBatches, replaced_in: dict[int, int]
) -> list[Batch]:
    """Return the replaced batches that still counted when the file `file_id` arrived.

    `replaced_in` maps the id of each replaced batch to the id of the file that replaced it.
    """
    batches = (stored.by_id[batch_id] for batch_id in replaced_in)
    return [batch for batch in batches if batch.file_id < file_id <= replaced_in[batch.id]]


def _have_same_maximum(first: Batch, second: Batch) -> bool:
    maxima = (batch.max * (batch.factor_to("MPa") or 1) for batch in (first, second))
    return math.isclose(*maxima, rel_tol=_SAME_MAXIMUM)


def _resends(stored: StoredBatches, batch: Batch, old: Batch) -> bool:
    new_rows, old_rows = stored.rows([batch, old], old.unit).values()
    if sample_id(batch) == sample_id(old):
        is_large_part = len(new_rows.find(old_rows)) == batch.n > old.n / 2
        if is_large_part or resemblance(new_rows, {old.id: old_rows}):
            return True
    return are_derived(new_rows.broken, old_rows.broken)
