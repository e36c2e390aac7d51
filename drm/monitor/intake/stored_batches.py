"""What is stored, as ingestion needs it: read once, and kept current from file to file."""

import statistics
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from drm.domain.names import name_key
from drm.findings.results import Row
from drm.ingest import Known
from drm.monitor.intake.twins import Twins
from drm.monitor.samples import conversion, renamed
from drm.settings import Settings
from drm.store import batches, files
from drm.store.database import Connection

SampleKey = tuple[Any, ...]


def sample_key(sample: Row) -> SampleKey:
    names = (name_key(sample[field] or "") for field in ("product", "property", "region", "mill"))
    return *names, sample["year"]


class Holdings:
    def __init__(self, db: Connection, settings: Settings) -> None:
        self._settings = settings
        self.by_content: dict[str | None, list[Row]] = defaultdict(list)
        self.counted: dict[SampleKey, list[Row]] = defaultdict(list)
        self.replaced: dict[SampleKey, list[Row]] = defaultdict(list)
        self._twins = Twins()
        self._products: set[str] = set()
        self._regions: set[str] = set()
        self._mills: set[tuple[str | None, str]] = set()
        self._units: dict[str, str] = {}
        self._medians: dict[tuple[str | None, str], list[float]] = defaultdict(list)

        mark = files.mark(db)
        for file in files.listed(db, mark):
            self.by_content[file["sha256"]].append(file)
        self.add(batches.counted(db, mark))
        for batch in renamed(batches.replaced(db, mark), settings):
            self.replaced[sample_key(batch)].append(batch)
        self.retracted: dict[int, list[Row]] = defaultdict(list)  # by file
        if mark.last_retraction_id:
            for batch in renamed(batches.withdrawn(db, mark), settings):
                self.retracted[batch["file_id"]].append(batch)

    def add(self, new: Iterable[Row]) -> None:
        for batch in renamed(new, self._settings):
            self.counted[sample_key(batch)].append(batch)
            self._twins.add(batch)
            product, name, region = batch["product"], batch["property"], batch["region"]
            self._products.update([product] if product else [])
            self._regions.update([region] if region else [])
            self._mills.update([(region, batch["mill"])] if batch["mill"] else [])
            if unit := self._settings.for_property(name).unit or batch["unit"]:
                self._units.setdefault(name, unit)
            if factor := conversion(batch, self._units.get(name)):
                self._medians[product, name].append(batch["median"] * factor)

    def replace(self, sample: SampleKey) -> None:
        self.replaced[sample] += self.counted.pop(sample)

    def twin_elsewhere(self, batch: Row) -> Row | None:
        """A batch that counts in another sample, and has the same values."""
        for twin in self._twins.of(batch):
            key = sample_key(twin)
            if key != sample_key(batch) and twin in self.counted.get(key, ()):
                return twin
        return None

    def known(self) -> Known:
        medians = {measured: statistics.median(of) for measured, of in self._medians.items()}
        return Known(self._products, self._regions, self._mills, self._units, medians)
