"""The stored batches as ingestion needs them: read once, and kept current from file to file."""

import statistics
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from drm.domain.inputs import Batch
from drm.domain.names import name_key
from drm.domain.specimens import Specimens
from drm.ingest import Known, SampleRows
from drm.monitor.grouping import renamed
from drm.settings import Settings
from drm.store import batches, files, specimens
from drm.store.database import Connection


class SampleId(NamedTuple):
    """A mill's sample, under any spelling of its names. A name that it lacks is empty."""

    product: str
    property: str
    region: str
    mill: str
    year: int


def sample_id(of: Batch | SampleRows) -> SampleId:
    """The sample that a batch or a file's rows belong to."""
    return SampleId(
        name_key(of.product or ""),
        name_key(of.property),
        name_key(of.region or ""),
        name_key(of.mill or ""),
        of.year,
    )


class Summary(NamedTuple):
    """What two batches with the same values have in common, in any unit."""

    property: str
    n: int
    statistics: str


def summary(batch: Batch) -> Summary:
    """A batch's size, and its least, middle, mean and greatest value to nine digits."""
    factor = batch.factor_to("MPa") or 1.0
    numbers = (batch.min, batch.median, batch.mean, batch.max)
    return Summary(
        batch.property.casefold(), batch.n, " ".join(f"{x * factor:.8e}" for x in numbers)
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
        The specimens of the batches that a dry run would have stored.
    """

    def __init__(self, db: Connection, settings: Settings) -> None:
        self._settings = settings
        self.by_id: dict[int, Batch] = {}
        self.counted: dict[SampleId, list[Batch]] = defaultdict(list)
        self.held: dict[int, dict[int, bool]] = defaultdict(dict)
        self.replaced_by: dict[int, set[int]] = defaultdict(set)
        self.unsaved: dict[int, Specimens] = {}
        self._by_summary: dict[Summary, list[Batch]] = defaultdict(list)
        self._products: set[str] = set()
        self._regions: set[str] = set()
        self._mills: set[tuple[str | None, str]] = set()
        self._units: dict[str, str] = {}
        self._medians: dict[tuple[str | None, str], list[float]] = defaultdict(list)

        cutoff = files.cutoff(db)
        self.add(batches.counted(db, cutoff))
        withdrawn = batches.withdrawn(db, cutoff)
        self.withdrawn = {batch.id for batch in withdrawn}
        for batch in renamed([*withdrawn, *batches.replaced(db, cutoff)], settings):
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
            self._by_summary[summary(batch)].append(batch)
            product, name, region = batch.product, batch.property, batch.region
            self._products.update([product] if product else [])
            self._regions.update([region] if region else [])
            self._mills.update([(region, batch.mill)] if batch.mill else [])
            if unit := self._settings.for_property(name).unit or batch.unit:
                self._units.setdefault(name, unit)
            if factor := batch.factor_to(self._units.get(name)):
                self._medians[product, name].append(batch.median * factor)

    def replace(self, file_id: int, batch_ids: Iterable[int]) -> None:
        """Note that a file has replaced these batches."""
        self.replaced_by[file_id].update(batch_ids)
        for batch in map(self.by_id.__getitem__, self.replaced_by[file_id]):
            if self.counts(batch):
                self.counted[sample_id(batch)].remove(batch)

    def counts(self, batch: Batch) -> bool:
        """Whether a batch is neither replaced nor withdrawn."""
        return batch in self.counted.get(sample_id(batch), ())

    def twins(self, batch: Batch) -> list[Batch]:
        """The batches that count, and have the same values as this one."""
        return list(filter(self.counts, self._by_summary.get(summary(batch), ())))

    def held_whole(self, file_id: int) -> list[Batch]:
        """The batches that a file added, or repeats in full."""
        return [self.by_id[batch_id] for batch_id, whole in self.held[file_id].items() if whole]

    def specimens(self, db: Connection, wanted: list[Batch]) -> Iterator[tuple[Batch, Specimens]]:
        """Each of these batches with its specimens."""
        saved = specimens.read(db, [batch for batch in wanted if batch.id not in self.unsaved])
        return ((batch, self.unsaved.get(batch.id) or next(saved)) for batch in wanted)

    def known(self) -> Known:
        """The stored names, units and medians, for the reader."""
        medians = {measured: statistics.median(of) for measured, of in self._medians.items()}
        return Known(self._products, self._regions, self._mills, self._units, medians)
