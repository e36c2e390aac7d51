"""Loading the values and lots of a pool."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from drm.domain.inputs import Batch
from drm.domain.keys import PlaceYear, SampleKey
from drm.domain.names import name_key
from drm.errors import StoreError
from drm.monitor.analysis.pools import Pool
from drm.store import specimens
from drm.store.database import Database


@dataclass(frozen=True)
class LoadedPool:
    """A pool with its values: all that a worker needs."""

    pool: Pool
    values: dict[PlaceYear, NDArray[np.float64]]
    lots: dict[PlaceYear, NDArray[np.int64]]
    problem: str | None  # why these values cannot be pooled


class Loader:
    """Loads pools. The scopes of a property share their specimens, which are read once."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._values: dict[int, NDArray[np.float64]] = {}
        self._lots: dict[int, NDArray[np.int64]] = {}

    def load(self, pool: Pool) -> LoadedPool:
        batches = [batch for sample in pool.samples.values() for batch in sample]
        if {batch.id for batch in batches} != self._values.keys():
            self._read(batches)

        values, lots, problem = {}, {}, None
        for sample, parts in pool.samples.items():
            factors = [batch.factor_to(pool.unit) for batch in parts]
            if None in factors:
                stored = parts[factors.index(None)].unit
                problem = f"Values were stored in {stored}, which does not convert to {pool.unit}."
            scaled = (self._values[b.id] * (f or 1) for b, f in zip(parts, factors, strict=True))
            values[sample] = np.concatenate(list(scaled))
            labels = np.concatenate([self._lots[batch.id] for batch in parts])
            if (labels >= 0).any():  # a specimen with no lot, among some with, is a lot of one
                lots[sample] = np.where(labels >= 0, labels, -1 - np.arange(len(labels)))
        if any(batch.survivors for batch in batches):
            problem = "It holds survivors of a proof load, which the model does not take."
        return LoadedPool(pool, values, lots, problem)

    def _read(self, batches: Sequence[Batch]) -> None:
        self._values, self._lots = {}, {}
        codes: dict[tuple[SampleKey, str], int] = {}
        with self._database.reading() as db:
            for batch, stored in zip(batches, specimens.read(db, batches, ["lot"]), strict=True):
                if len(stored) != batch.n:
                    raise StoreError(
                        f"The specimens of file {batch.file_id} were altered: see `drm verify`."
                    )
                mill = batch.sample("mill")  # lots are a mill's own
                lots = [None] * batch.n if stored.lot is None else stored.lot.tolist()
                code = {
                    lot: codes.setdefault((mill, name_key(lot)), len(codes)) if lot else -1
                    for lot in dict.fromkeys(lots)
                }
                self._values[batch.id] = stored.value
                self._lots[batch.id] = np.fromiter(map(code.get, lots), dtype=np.int64)
