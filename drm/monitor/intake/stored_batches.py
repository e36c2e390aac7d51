"""An in-memory index of the stored batches, loaded once and updated as each file is ingested."""

import statistics
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from typing import NamedTuple, TypeVar

import numpy as np

from drm.domain.boards.fingerprint import Fingerprint, fingerprint, is_distinctive
from drm.domain.boards.rows import BoardRows
from drm.domain.doubts import Affected
from drm.domain.inputs import Batch, Cutoff
from drm.domain.keys import grouped
from drm.domain.names import name_key
from drm.domain.specimens import Floats, Specimens
from drm.ingest import Known, SampleRows
from drm.monitor.grouping import renamed
from drm.settings import Settings
from drm.store import batches, specimens
from drm.store.database import Connection

Loaded = TypeVar("Loaded")

_LARGEST_CACHED = 1_000  # boards; it is many small batches that are slow to read again


class SampleId(NamedTuple):
    """The key of a mill's sample, with its names normalised. A missing name is ""."""

    product: str
    property: str
    region: str
    mill: str
    year: int


def sample_id(boards: Batch | SampleRows | Affected) -> SampleId:
    """The sample that a batch or a file's rows belong to."""
    return SampleId(
        name_key(boards.product or ""),
        name_key(boards.property),
        name_key(boards.region or ""),
        name_key(boards.mill or ""),
        boards.year,
    )


class StoredBatches:
    """Every stored batch, with today's aliases applied, and which files contain or replace each.

    Attributes
    ----------
    by_id
        Every batch ever stored.
    counted
        The batches that count, by sample.
    counted_ids
        Their ids.
    withdrawn
        The ids of the batches that only retracted files contain.
    held
        For each file, the batches that it added or repeats, and whether it has all their rows.
    replaced_by
        For each file, the ids of the batches that it has replaced.
    unsaved
        The specimens of the batches that are not in the database: not yet, or in a dry run.
    """

    def __init__(
        self,
        db: Connection,
        at: Cutoff,
        settings: Settings,
        connect: Callable[[], AbstractContextManager[Connection]] | None = None,
    ) -> None:
        """Index the batches that were stored up to the cutoff `at`.

        Their specimens are loaded only when needed, through a connection from `connect` if that is
        given, and otherwise through `db`.
        """
        self._settings, self._connect = settings, connect or (lambda: nullcontext(db))
        self.by_id: dict[int, Batch] = {}
        self.counted: dict[SampleId, list[Batch]] = defaultdict(list)
        self.counted_ids: set[int] = set()
        self.held: dict[int, dict[int, bool]] = defaultdict(dict)
        self.replaced_by: dict[int, set[int]] = defaultdict(set)
        self.unsaved: dict[int, Specimens] = {}
        self._by_fingerprint: dict[Fingerprint, list[Batch]] = defaultdict(list)
        self._products: set[str] = set()
        self._regions: set[str] = set()
        self._mills: set[tuple[str | None, str]] = set()
        self._units: dict[str, str] = {}
        self._medians: dict[tuple[str | None, str], dict[int, float]] = defaultdict(dict)
        self._rows: dict[tuple[int, str | None], BoardRows] = {}  # by batch id and unit

        counted, withdrawn = batches.counted(db, at), batches.withdrawn(db, at)
        self.add(counted)
        self.withdrawn = {batch.id for batch in withdrawn}
        named = renamed([*counted, *withdrawn, *batches.replaced(db, at)], settings)
        for batch in named[len(counted) :]:
            self.by_id[batch.id], self.held[batch.file_id][batch.id] = batch, True
        for copy in batches.copies(db):
            self.held[copy.file_id][copy.batch_id] = copy.whole
        for batch_id, file_id in batches.replacements(db):
            self.replaced_by[file_id].add(batch_id)

    @property
    def next_id(self) -> int:
        """The id of the next batch. Batches are numbered without gaps."""
        return len(self.by_id) + 1

    def add(self, new: Iterable[Batch]) -> None:
        """Add batches to the index, as batches that count."""
        for batch in renamed(new, self._settings):
            self.by_id[batch.id], self.held[batch.file_id][batch.id] = batch, True
            self.counted[sample_id(batch)].append(batch)
            self.counted_ids.add(batch.id)
            self._by_fingerprint[fingerprint(batch)].append(batch)
            product, name, region = batch.product, batch.property, batch.region
            self._products.update([product] if product else [])
            self._regions.update([region] if region else [])
            self._mills.update([(region, batch.mill)] if batch.mill else [])
            if unit := self._settings.for_property(name).unit or batch.unit:
                self._units.setdefault(name, unit)
            if factor := batch.factor_to(self._units.get(name)):
                self._medians[product, name][batch.id] = batch.median * factor

    def stop_counting(self, batch_ids: Iterable[int]) -> None:
        """Note that these batches no longer count."""
        gone = [self.by_id[batch_id] for batch_id in self.counted_ids.intersection(batch_ids)]
        for batch in gone:
            self.counted_ids.remove(batch.id)
            self._medians[batch.product, batch.property].pop(batch.id, None)
        for sample in set(map(sample_id, gone)):
            self.counted[sample] = list(filter(self.counts, self.counted[sample]))

    def counts(self, batch: Batch) -> bool:
        """Whether a batch counts: it was not replaced, and some unretracted file contains it."""
        return batch.id in self.counted_ids

    def twins(self, batch: Batch) -> list[Batch]:
        """The batches that count, and have the same values as this one."""
        same = self._by_fingerprint.get(fingerprint(batch), ()) if is_distinctive(batch) else ()
        return list(filter(self.counts, same))

    def held_whole(self, file_id: int) -> list[Batch]:
        """The batches that a file added, or repeats in full."""
        return [self.by_id[batch_id] for batch_id, whole in self.held[file_id].items() if whole]

    def withdrawn_files(self) -> Iterable[list[Batch]]:
        """Return the batches that only retracted files contain, in a list for each file."""
        withdrawn = (self.by_id[batch_id] for batch_id in sorted(self.withdrawn))
        return grouped(withdrawn, lambda batch: batch.file_id).values()

    def tables(self, wanted: list[Batch]) -> list[Specimens]:
        """The specimens of each of these batches."""
        saved = self._load(specimens.read, wanted)
        return [self.unsaved.get(batch.id) or next(saved) for batch in wanted]

    def broken_values(self, wanted: list[Batch], unit: str) -> Iterator[Floats]:
        """The values of each batch's broken boards, in a unit. Far quicker than `tables`."""
        saved = self._load(specimens.read_arrays, wanted)
        for batch in wanted:
            if table := self.unsaved.get(batch.id):
                values, survived = table.value, table.censored
            else:
                numbers, coded = next(saved)
                values, flags = numbers["value"], coded.get("censored")
                survived = np.array(flags.labels, bool)[flags.codes] if flags else None
            yield (values if survived is None else values[~survived]) * (batch.factor_to(unit) or 1)

    def rows(self, wanted: list[Batch], unit: str | None) -> dict[int, BoardRows]:
        """The rows of each of these batches in a unit, by the batch's id."""
        lacking = [batch for batch in wanted if (batch.id, unit) not in self._rows]
        loaded = {
            batch.id: BoardRows.of(table, batch.factor_to(unit) or 1.0)
            for batch, table in zip(lacking, self.tables(lacking), strict=True)
        }
        self._rows |= {
            (n, unit): rows for n, rows in loaded.items() if len(rows) <= _LARGEST_CACHED
        }
        return {batch.id: loaded.get(batch.id) or self._rows[batch.id, unit] for batch in wanted}

    def known(self, without: Collection[int]) -> Known:
        """Return the stored names, units and typical values that help the reader with a new file.

        The batches whose ids are in `without` are left out of the typical values, which are
        medians.
        """
        medians = {
            measured: statistics.median(others)
            for measured, by_batch in self._medians.items()
            if (others := [median for n, median in by_batch.items() if n not in without])
        }
        return Known(self._products, self._regions, self._mills, self._units, medians)

    def _load(
        self, read: Callable[[Connection, list[Batch]], Iterator[Loaded]], wanted: list[Batch]
    ) -> Iterator[Loaded]:
        """Call `read` on the batches in `wanted`, except those not yet saved to the database."""
        if not (saved := [batch for batch in wanted if batch.id not in self.unsaved]):
            return iter(())
        with self._connect() as db:
            return iter([*read(db, saved)])
