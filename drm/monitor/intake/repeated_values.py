"""The doubt `repeated values`: a batch has the values of boards that count elsewhere."""

import math
from collections.abc import Iterator, Mapping
from itertools import chain

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.values import IndexedValues, comparable, count_pasted_twice, count_repeated
from drm.domain.doubts import affected
from drm.domain.inputs import Batch, BatchWarning, FileRecord
from drm.domain.keys import grouped
from drm.domain.specimens import Floats
from drm.findings import wording
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.monitor.intake.versions.doubts import REPEATED

# An exact copy is found anywhere. Part of one is sought in this many samples for each batch, or
# in fewer for a file of very many batches.
_MOST_SAMPLES, _FEWEST_SAMPLES, _COMPARISONS = 200, 4, 10_000


class RepeatFinder:
    """Finds batches that repeat the values of earlier ones. It caches values between files."""

    def __init__(self, stored: StoredBatches) -> None:
        self._stored = stored
        self._broken: dict[int, Floats] = {}  # in MPa, by the id of the batch
        self._indexed: dict[int, tuple[list[int], IndexedValues]] = {}  # by the first batch's id

    def doubts(
        self,
        file: FileRecord,
        batches: list[Batch],
        doubled: Mapping[SampleId, list[int]],
    ) -> Iterator[BatchWarning]:
        """Yield a doubt for each of a file's batches that repeats the values of earlier batches.

        The doubt affects the batch's sample, and also the repeated sample if that is of a later
        year. `doubled` gives, by sample, the ids of the batches that are already known to be
        repeated, from the boards' labels.
        """
        stored = self._stored
        by_mill = grouped(stored.counted, lambda key: (key.property, key.mill))
        most = min(_MOST_SAMPLES, max(_FEWEST_SAMPLES, _COMPARISONS // max(len(batches), 1)))
        for batch in batches:
            key = sample_id(batch)
            near = self._near(batch, by_mill[key.property, key.mill], most)
            repeats = self._repeated(batch, near)
            if not repeats:
                repeats = {stored.by_id[n]: stored.by_id[n].n for n in doubled.get(key, ())}
            if others := [*repeats]:
                shared = sum(repeats[b] for b in others if b.sample() == others[0].sample())
                yield _doubt(file, batch, others, min(shared, batch.n))

    def _near(self, batch: Batch, of_mill: list[SampleId], most: int) -> list[list[Batch]]:
        """Return the earlier batches to compare a batch with, grouped by sample.

        At most `most` samples are chosen: first those in `of_mill`, which are of the same mill, and
        then those that were stored most recently.
        """
        stored, name = self._stored, sample_id(batch).property
        recent = (sample_id(stored.by_id[n]) for n in range(batch.id - 1, 0, -1))
        near: dict[SampleId, list[Batch]] = {}
        for key in chain(reversed(of_mill), recent):
            if key.property != name or key in near:
                continue
            if earlier := [other for other in stored.counted.get(key, ()) if other.id < batch.id]:
                near[key] = earlier
            if len(near) in (most, len(stored.counted)):
                break
        return [*near.values()]

    def _repeated(self, batch: Batch, near: list[list[Batch]]) -> dict[Batch, int]:
        """Map each earlier batch whose values `batch` repeats to the number of repeated values.

        If `batch` repeats no other batch, but some of its own rows were pasted twice, the only key
        is `batch` itself.
        """
        twins = [twin for twin in self._stored.twins(batch) if twin.id < batch.id]
        self._load([batch, *twins, *chain.from_iterable(near)])
        own, repeats = self._index([batch]), {}
        for twin in twins:
            log_p = coincidence.log_p_match(own.values, self._broken[twin.id])
            if log_p + math.log(batch.id) < coincidence.SIGNIFICANT:
                repeats[twin] = own.n
        for sample in near:
            if together := count_repeated(own, self._index(sample)):
                counts = (
                    (b, count_repeated(own, IndexedValues(self._broken[b.id]))) for b in sample
                )
                repeats |= {b: n for b, n in counts if n} or dict.fromkeys(sample, together)
        if not repeats and (pasted := count_pasted_twice(own)):
            repeats[batch] = pasted
        return repeats

    def _load(self, batches: list[Batch]) -> None:
        if not (lacking := [batch for batch in batches if batch.id not in self._broken]):
            return
        for batch, values in zip(lacking, self._stored.broken_values(lacking, "MPa"), strict=True):
            self._broken[batch.id] = comparable(values)

    def _index(self, batches: list[Batch]) -> IndexedValues:
        ids = [batch.id for batch in batches]
        cached = self._indexed.get(ids[0])
        if not cached or cached[0] != ids:
            values = np.concatenate([self._broken[batch_id] for batch_id in ids])
            cached = self._indexed[ids[0]] = ids, IndexedValues(values)
        return cached[1]


def _doubt(file: FileRecord, batch: Batch, others: list[Batch], shared: int) -> BatchWarning:
    other, own_id = others[0], file.first_id
    which = "the" if shared == batch.n else f"{shared:,} of the"
    of_later_years = (repeated for repeated in others if repeated.year > batch.year)
    is_elsewhere = other.file_id != file.id
    advice = (
        f"Get the right values and take them with `drm ingest FILE --replaces {own_id}`, or "
        f"`drm retract {own_id}`."
    )
    if is_elsewhere:
        advice += f" If file {other.file_id} is the wrong one, do so with that."
    if file.version_of or other == batch:
        advice = "If rows were pasted twice or in the wrong place, correct the file and save it."
    return BatchWarning(
        REPEATED,
        f"{file.name}: {which} {batch.n:,} values of {wording.subject(batch.sample())} are those "
        f"stored for {wording.subject(other.sample())} from "
        f"{f'file {other.file_id}' if is_elsewhere else 'the same file'}. Other boards would not "
        "match so well.",
        advice,
        tuple(dict.fromkeys(map(affected, (batch, *of_later_years)))),
        tuple(repeated.id for repeated in others),
    )
