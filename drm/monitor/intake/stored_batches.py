"""The stored batches as ingestion needs them: read once, and kept current from file to file."""

import statistics
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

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


class SampleId(NamedTuple):
    """A mill's sample, under any spelling of its names. A name that it lacks is empty."""

    product: str
    property: str
    region: str
    mill: str
    year: int


def sample_id(of: Batch | SampleRows | Affected) -> SampleId:
    """The sample that a batch or a file's rows belong to."""
    return SampleId(
        name_key(of.product or ""),
        name_key(of.property),
        name_key(of.region or ""),
        name_key(of.mill or ""),
        of.year,
    )


class StoredBatches:
    """Every batch under today's names, with the files that hold and replace it.

    Attributes
    ----------
    by_id
        Every batch ever stored.
    counted
        The batches that count, by sample.
    withdrawn
        The ids of the batches that no standing file holds.
    held
        For each file, the batches that it added or repeats, and whether it has all their rows.
    replaced_by
        For each file, the batches that do not count while it stands.
    unsaved
        The specimens of the batches that are not in the database: not yet, or in a dry run.
    """

    def __init__(self, db: Connection, at: Cutoff, settings: Settings) -> None:
        self._settings = settings
        self.by_id: dict[int, Batch] = {}
        self.counted: dict[SampleId, list[Batch]] = defaultdict(list)
        self.held: dict[int, dict[int, bool]] = defaultdict(dict)
        self.replaced_by: dict[int, set[int]] = defaultdict(set)
        self.unsaved: dict[int, Specimens] = {}
        self._by_summary: dict[Fingerprint, list[Batch]] = defaultdict(list)
        self._products: set[str] = set()
        self._regions: set[str] = set()
        self._mills: set[tuple[str | None, str]] = set()
        self._units: dict[str, str] = {}
        self._medians: dict[tuple[str | None, str], dict[int, float]] = defaultdict(dict)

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

    def add(self, new: Iterable[Batch]) -> None:
        """Note batches that count."""
        for batch in renamed(new, self._settings):
            self.by_id[batch.id], self.held[batch.file_id][batch.id] = batch, True
            self.counted[sample_id(batch)].append(batch)
            self._by_summary[fingerprint(batch)].append(batch)
            product, name, region = batch.product, batch.property, batch.region
            self._products.update([product] if product else [])
            self._regions.update([region] if region else [])
            self._mills.update([(region, batch.mill)] if batch.mill else [])
            if unit := self._settings.for_property(name).unit or batch.unit:
                self._units.setdefault(name, unit)
            if factor := batch.factor_to(self._units.get(name)):
                self._medians[product, name][batch.id] = batch.median * factor

    def replace(self, file_id: int, batch_ids: Iterable[int]) -> None:
        """Note that a file has replaced these batches."""
        self.replaced_by[file_id].update(batch_ids)
        for batch in map(self.by_id.__getitem__, self.replaced_by[file_id]):
            if self.counts(batch):
                self.counted[sample_id(batch)].remove(batch)
                self._medians[batch.product, batch.property].pop(batch.id, None)

    def counts(self, batch: Batch) -> bool:
        """Whether a batch is neither replaced nor withdrawn."""
        return batch in self.counted.get(sample_id(batch), ())

    def twins(self, batch: Batch) -> list[Batch]:
        """The batches that count, and have the same values as this one."""
        same = self._by_summary.get(fingerprint(batch), ()) if is_distinctive(batch) else ()
        return list(filter(self.counts, same))

    def held_whole(self, file_id: int) -> list[Batch]:
        """The batches that a file added, or repeats in full."""
        return [self.by_id[batch_id] for batch_id, whole in self.held[file_id].items() if whole]

    def withdrawn_files(self) -> Iterable[list[Batch]]:
        """The withdrawn batches of each file."""
        withdrawn = (self.by_id[batch_id] for batch_id in sorted(self.withdrawn))
        return grouped(withdrawn, lambda batch: batch.file_id).values()

    def tables(self, db: Connection, wanted: list[Batch]) -> list[Specimens]:
        """The specimens of each of these batches."""
        saved = specimens.read(db, [batch for batch in wanted if batch.id not in self.unsaved])
        return [self.unsaved.get(batch.id) or next(saved) for batch in wanted]

    def broken_values(self, db: Connection, wanted: list[Batch], unit: str) -> Iterator[Floats]:
        """The values of each batch's broken boards, in a unit. Far quicker than `tables`."""
        saved = specimens.read_arrays(db, [b for b in wanted if b.id not in self.unsaved])
        for batch in wanted:
            if table := self.unsaved.get(batch.id):
                values, survived = table.value, table.censored
            else:
                numbers, coded = next(saved)
                values, flags = numbers["value"], coded.get("censored")
                survived = np.array(flags.labels, bool)[flags.codes] if flags else None
            yield (values if survived is None else values[~survived]) * (batch.factor_to(unit) or 1)

    def rows(self, db: Connection, wanted: list[Batch], unit: str | None) -> dict[int, BoardRows]:
        """The rows of each of these batches, in a unit."""
        pairs = zip(wanted, self.tables(db, wanted), strict=True)
        return {
            batch.id: BoardRows.of(table, batch.factor_to(unit) or 1.0) for batch, table in pairs
        }

    def known(self, without: Collection[int]) -> Known:
        """The stored names and units, and the medians without some batches, for the reader."""
        medians = {
            measured: statistics.median(others)
            for measured, of in self._medians.items()
            if (others := [median for n, median in of.items() if n not in without])
        }
        return Known(self._products, self._regions, self._mills, self._units, medians)
