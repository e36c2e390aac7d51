"""What is stored, as ingestion needs it: read once, and kept current from file to file."""

import statistics
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from drm.domain.inputs import Batch, FileRecord
from drm.domain.names import name_key
from drm.ingest import Known, SampleRows
from drm.monitor.grouping import renamed
from drm.monitor.intake.twins import Twins
from drm.settings import Settings
from drm.store import batches, files
from drm.store.database import Connection


class SampleId(NamedTuple):
    """A mill's sample, under any spelling of its names. A name that it lacks is empty."""

    product: str
    property: str
    region: str
    mill: str
    year: int


def sample_id(of: Batch | SampleRows) -> SampleId:
    product, name, region, mill = (
        name_key(name or "") for name in (of.product, of.property, of.region, of.mill)
    )
    return SampleId(product, name, region, mill, of.year)


class StoredBatches:
    def __init__(self, db: Connection, settings: Settings) -> None:
        self._settings = settings
        self.by_content: dict[str | None, list[FileRecord]] = defaultdict(list)
        self.counted: dict[SampleId, list[Batch]] = defaultdict(list)
        self.replaced: dict[SampleId, list[Batch]] = defaultdict(list)
        self._twins = Twins()
        self._products: set[str] = set()
        self._regions: set[str] = set()
        self._mills: set[tuple[str | None, str]] = set()
        self._units: dict[str, str] = {}
        self._medians: dict[tuple[str | None, str], list[float]] = defaultdict(list)

        cutoff = files.cutoff(db)
        for file in files.listed(db, cutoff):
            self.by_content[file.sha256].append(file)
        self.add(batches.counted(db, cutoff))
        for batch in renamed(batches.replaced(db, cutoff), settings):
            self.replaced[sample_id(batch)].append(batch)
        self.retracted: dict[int, list[Batch]] = defaultdict(list)  # by file
        if cutoff.last_retraction_id:
            for batch in renamed(batches.withdrawn(db, cutoff), settings):
                self.retracted[batch.file_id].append(batch)

    def add(self, new: Iterable[Batch]) -> None:
        for batch in renamed(new, self._settings):
            self.counted[sample_id(batch)].append(batch)
            self._twins.add(batch)
            product, name, region = batch.product, batch.property, batch.region
            self._products.update([product] if product else [])
            self._regions.update([region] if region else [])
            self._mills.update([(region, batch.mill)] if batch.mill else [])
            if unit := self._settings.for_property(name).unit or batch.unit:
                self._units.setdefault(name, unit)
            if factor := batch.factor_to(self._units.get(name)):
                self._medians[product, name].append(batch.median * factor)

    def replace(self, sample: SampleId) -> None:
        self.replaced[sample] += self.counted.pop(sample)

    def twin_elsewhere(self, batch: Batch) -> Batch | None:
        """A batch that counts in another sample, and has the same values."""
        for twin in self._twins.of(batch):
            key = sample_id(twin)
            if key != sample_id(batch) and twin in self.counted.get(key, ()):
                return twin
        return None

    def known(self) -> Known:
        medians = {measured: statistics.median(of) for measured, of in self._medians.items()}
        return Known(self._products, self._regions, self._mills, self._units, medians)
