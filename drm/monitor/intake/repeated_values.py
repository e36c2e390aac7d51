"""The doubt `repeated values`: a batch has the values of boards that count elsewhere."""

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np

from drm.domain.boards import coincidence
from drm.domain.boards.values import IndexedValues, comparable, count_repeated
from drm.domain.doubts import affected
from drm.domain.inputs import Batch, FileRecord, RepeatWarning
from drm.domain.keys import grouped
from drm.findings import wording
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.store.database import Connection

# An exact copy is found anywhere. Part of one is sought in this many samples for each batch, or
# in fewer for a file of very many batches.
_MOST_SAMPLES, _FEWEST_SAMPLES, _COMPARISONS = 200, 4, 10_000


class RepeatFinder:
    """Compares batches with those stored before them, and keeps their values for the next file."""

    def __init__(self, stored: StoredBatches) -> None:
        self._stored = stored
        self._loaded: dict[tuple[int, ...], IndexedValues] = {}

    def doubts(
        self, db: Connection, file: FileRecord, held: list[Batch], *, all_new: bool
    ) -> Iterator[RepeatWarning]:
        """A doubt for each of a file's batches that repeats earlier ones.

        It is about the batch's sample, and about the other too if that is of a later year.
        With `all_new`, the user has said that the boards are new to their own sample.
        """
        by_mill = grouped(self._stored.counted, lambda key: (key.property, key.mill))
        most = min(_MOST_SAMPLES, max(_FEWEST_SAMPLES, _COMPARISONS // max(len(held), 1)))
        for batch in held:
            key = sample_id(batch)
            near = self._near(batch, by_mill[key.property, key.mill], most)
            found = self._repeated(db, batch, near)
            if others := [one for one in found if not (all_new and sample_id(one) == key)]:
                shared = sum(found[one] for one in others if one.sample() == others[0].sample())
                yield _doubt(file, batch, others, min(shared, batch.n))

    def _near(self, batch: Batch, of_mill: list[SampleId], most: int) -> list[list[Batch]]:
        """Earlier batches by sample: of the same mill first, then the most recently stored."""
        stored, name = self._stored, sample_id(batch).property
        recent = map(sample_id, filter(None, map(stored.by_id.get, range(batch.id - 1, 0, -1))))
        near: dict[SampleId, list[Batch]] = {}
        for key in chain(reversed(of_mill), recent):
            earlier = [one for one in stored.counted.get(key, ()) if one.id < batch.id]
            if earlier and key.property == name:
                near[key] = earlier
            if len(near) == most:
                break
        return [*near.values()]

    def _repeated(self, db: Connection, batch: Batch, near: list[list[Batch]]) -> dict[Batch, int]:
        """The batches that this one repeats, with the number of values in common."""
        own, found = self._values(db, [batch]), {}
        for twin in (twin for twin in self._stored.twins(batch) if twin.id < batch.id):
            by_chance = coincidence.log_p_match(own.values, self._values(db, [twin]).values)
            if by_chance + math.log(batch.id) < coincidence.SIGNIFICANT:
                found[twin] = own.n
        for sample in near:
            if together := count_repeated(own, self._values(db, sample)):
                each = {
                    one: n for one in sample if (n := count_repeated(own, self._values(db, [one])))
                }
                found |= each or dict.fromkeys(sample, together)
        return found

    def _values(self, db: Connection, batches: list[Batch]) -> IndexedValues:
        key = tuple(batch.id for batch in batches)
        if key not in self._loaded:
            broken = [*self._stored.broken_values(db, batches, "MPa")]
            self._loaded[key] = IndexedValues(comparable(np.concatenate(broken)))
        return self._loaded[key]


def _doubt(file: FileRecord, batch: Batch, others: list[Batch], shared: int) -> RepeatWarning:
    other, own = others[0], file.first_id
    which = "the" if shared == batch.n else f"{shared:,} of the"
    later = (one for one in others if one.year > batch.year)
    elsewhere = other.file_id != file.id
    return RepeatWarning(
        "repeated values",
        f"{file.name}: {which} {batch.n:,} values of {wording.subject(batch.sample())} are those "
        f"stored for {wording.subject(other.sample())} from "
        f"{f'file {other.file_id}' if elsewhere else 'the same file'}. Other boards would not "
        "match so well.",
        f"Get the right values and take them with `drm ingest FILE --replaces {own}`, or "
        f"`drm retract {own}`."
        + (f" If file {other.file_id} is the wrong one, do so with that." if elsewhere else ""),
        tuple(dict.fromkeys(map(affected, (batch, *later)))),
        tuple(one.id for one in others),
    )
