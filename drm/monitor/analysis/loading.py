"""Load: a pool's specimens as the arrays that the model takes."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from drm.domain.inputs import Batch
from drm.domain.keys import PlaceYear, SampleKey
from drm.domain.names import name_key
from drm.domain.specimens import Specimens
from drm.errors import StoreError
from drm.model import editions
from drm.monitor.analysis.pools import Pool
from drm.store import specimens
from drm.store.database import Database

Codes = NDArray[np.int64]


@dataclass(frozen=True, kw_only=True)
class LoadedPool:
    """A pool with its specimens: all that is needed to evaluate it without a database.

    Attributes
    ----------
    values
        Each sample's values, in the pool's unit.
    lots
        A number for each specimen's lot, in the samples that have lots.
    mills
        A number for each specimen's mill, the same in every year and -1 where it is unknown, in
        the samples of a region or of the whole that name mills.
    survived
        Whether each specimen survived a proof load, in the samples that have survivors.
    problem
        Why these values cannot be pooled.
    """

    pool: Pool
    values: dict[PlaceYear, NDArray[np.float64]]
    lots: dict[PlaceYear, Codes] = field(default_factory=dict)
    mills: dict[PlaceYear, Codes] = field(default_factory=dict)
    survived: dict[PlaceYear, NDArray[np.bool_]] = field(default_factory=dict)
    problem: str | None = None


class Loader:
    """Loads pools. The scopes of a property share their specimens, which are read once."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._specimens: dict[int, Specimens] = {}
        self._lots: dict[int, Codes] = {}

    def load(self, pool: Pool) -> LoadedPool:
        """The pool with its specimens."""
        batches = [batch for sample in pool.samples.values() for batch in sample]
        if {batch.id for batch in batches} != self._specimens.keys():
            self._read(batches)

        values, lots, survived, problem = {}, {}, {}, None
        for sample, parts in pool.samples.items():
            stored = [self._specimens[batch.id] for batch in parts]
            factors = [batch.factor_to(pool.unit) for batch in parts]
            if None in factors:
                unit = parts[factors.index(None)].unit
                problem = f"Values were stored in {unit}, which does not convert to {pool.unit}."
            scaled = [one.value * (f or 1) for one, f in zip(stored, factors, strict=True)]
            values[sample] = np.concatenate(scaled)
            labels = np.concatenate([self._lots[batch.id] for batch in parts])
            if (labels >= 0).any():  # a specimen with no lot, among some with, is a lot of one
                lots[sample] = np.where(labels >= 0, labels, -1 - np.arange(len(labels)))
            if any(one.censored is not None for one in stored):
                survived[sample] = np.concatenate([_survived(one) for one in stored])
        mills = _mills(pool)
        return LoadedPool(
            pool=pool, values=values, lots=lots, mills=mills, survived=survived, problem=problem
        )

    def _read(self, batches: Sequence[Batch]) -> None:
        self._specimens, self._lots = {}, {}
        codes: dict[tuple[SampleKey, str], int] = {}
        with self._database.reading() as db:
            found = specimens.read(db, batches, ["lot", "censored"])
            for batch, stored in zip(batches, found, strict=True):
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
                self._specimens[batch.id] = replace(stored, lot=None)
                self._lots[batch.id] = np.fromiter(map(code.get, lots), dtype=np.int64)


def _survived(stored: Specimens) -> NDArray[np.bool_]:
    return np.zeros(len(stored), bool) if stored.censored is None else stored.censored


def _mills(pool: Pool) -> dict[PlaceYear, Codes]:
    if pool.scope == "mill" or not editions.numbered(pool.edition).reads_mills:
        return {}
    codes: dict[tuple[str | None, str], int] = {}
    return {
        sample: np.repeat(
            [codes.setdefault((b.region, b.mill), len(codes)) if b.mill else -1 for b in parts],
            [batch.n for batch in parts],
        )
        for sample, parts in pool.samples.items()
        if any(batch.mill for batch in parts)
    }
