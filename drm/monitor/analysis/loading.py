"""Reading a pool's specimens into the arrays that the model takes, adjusted if the settings ask."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from drm.domain.inputs import Arrivals, Batch
from drm.domain.keys import PlaceYear, SampleKey, sortable
from drm.domain.names import name_key
from drm.domain.specimens import Floats
from drm.errors import StoreError
from drm.model import editions
from drm.monitor.adjust import adjust
from drm.monitor.analysis.pools import Mill, Pool
from drm.store import files
from drm.store.database import Database
from drm.store.specimens import Arrays, Coded, read_arrays

Codes = NDArray[np.int64]


class Arrival(NamedTuple):
    """The file that first brought a batch's boards, and the day on which it was received."""

    day: date
    file_id: int


class BatchRows(NamedTuple):
    """A batch, and where its specimens lie in the arrays of a loaded pool."""

    batch: Batch
    key: PlaceYear
    rows: slice


@dataclass(frozen=True, kw_only=True)
class LoadedPool:
    """A pool with its specimens: all that is needed to evaluate it without a database.

    Attributes
    ----------
    values
        Each sample's values, in the pool's unit and after any adjustment.
    lots
        A number for each specimen's lot, in the samples that have lots.
    mills
        A number for each specimen's mill, or -1 if its mill is unknown. A mill has the same number
        in every year. Only samples of the scopes "region" and "all" that name mills have an entry.
    survived
        Whether each specimen survived a proof load, in the samples that have survivors.
    unadjusted, out_of_range
        For each sample, how many specimens could not be fully adjusted, and how many had a
        moisture outside the formula's range. Both are empty unless values are adjusted.
    lot_names
        The name of each lot, by its number.
    days
        For the id of each batch that has dates, its specimens' dates as ordinals (0 if blank).
    arrivals
        For the id of each batch, when its boards first arrived. Both `days` and `arrivals` are
        filled only if the pool's results depend on dates (`Pool.follows_dates`).
    problem
        Why these values cannot be pooled, such as units that do not convert.
    """

    pool: Pool
    values: dict[PlaceYear, NDArray[np.float64]]
    lots: dict[PlaceYear, Codes] = field(default_factory=dict)
    mills: dict[PlaceYear, Codes] = field(default_factory=dict)
    survived: dict[PlaceYear, NDArray[np.bool_]] = field(default_factory=dict)
    unadjusted: dict[PlaceYear, int] = field(default_factory=dict)
    out_of_range: dict[PlaceYear, int] = field(default_factory=dict)
    lot_names: list[str] = field(default_factory=list)
    days: dict[int, NDArray[np.int32]] = field(default_factory=dict)
    arrivals: dict[int, Arrival] = field(default_factory=dict)
    problem: str | None = None

    def by_mill(self) -> dict[Mill, list[BatchRows]]:
        """Group the batches by mill, whatever the pool's scope, with the mills sorted by name."""
        parts: dict[Mill, list[BatchRows]] = defaultdict(list)
        for key, sample in self.pool.samples.items():
            start = 0
            for batch in sample:
                mill = batch.region, batch.mill
                part = BatchRows(batch, key, slice(start, start := start + batch.n))
                parts[self.pool.moved.get(mill, mill)].append(part)
        return {mill: parts[mill] for mill in sorted(parts, key=sortable)}

    def boards(self, parts: Sequence[BatchRows]) -> tuple[Floats, NDArray[np.bool_], Codes]:
        """Return these batches' values, survivor flags and lots (negative for no lot)."""

        def joined(column: Mapping[PlaceYear, NDArray[Any]], filler: float) -> NDArray[Any]:
            return np.concatenate(
                [
                    column[key][rows] if key in column else np.full(batch.n, filler)
                    for batch, key, rows in parts
                ]
            )

        return joined(self.values, np.nan), joined(self.survived, False), joined(self.lots, -1)


@dataclass(frozen=True)
class _LoadedBatch:
    """One batch's arrays. Those that it does not have are None."""

    values: NDArray[np.float64]
    lots: Codes | None  # -1 for a specimen with no lot
    survived: NDArray[np.bool_] | None
    days: NDArray[np.int32] | None
    unadjusted: int = 0
    out_of_range: int = 0
    problem: str | None = None


class Loader:
    """Loads pools. The scopes of a property share their specimens, which are read once."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._batches: dict[int, _LoadedBatch] = {}
        self._conversion: object = None  # the unit and the adjustment that those batches have
        self._lots = _LotNumbers()
        self._arrivals: Arrivals | None = None
        self._last_file_id = 0  # the newest file that `_arrivals` knows

    def load(self, pool: Pool) -> LoadedPool:
        """Return a pool with its specimens, reusing those of the last pool if they are the same."""
        batches = pool.batches
        conversion = pool.unit, pool.model.adjust
        if {
            batch.id for batch in batches
        } != self._batches.keys() or conversion != self._conversion:
            self._batches, self._lots = {}, _LotNumbers()  # frees their memory first
            self._batches, self._conversion = dict(self._read(batches, pool)), conversion

        problem = next((part.problem for part in self._batches.values() if part.problem), None)
        loaded = LoadedPool(pool=pool, values={}, mills=_mills(pool), problem=problem)
        if pool.follows_dates:
            loaded.lot_names.extend(self._lots.names)
            for batch in batches:
                loaded.arrivals[batch.id] = self._arrival(batch)
                if (days := self._batches[batch.id].days) is not None:
                    loaded.days[batch.id] = days
        for key, sample in pool.samples.items():
            parts = [self._batches[batch.id] for batch in sample]
            loaded.values[key] = np.concatenate([part.values for part in parts])
            if any(part.lots is not None for part in parts):
                lots = np.concatenate([_or_filled(part.lots, part, -1) for part in parts])
                # A specimen with no lot, among some with, is a lot of one.
                loaded.lots[key] = np.where(lots >= 0, lots, -1 - np.arange(len(lots)))
            if any(part.survived is not None for part in parts):
                flags = [_or_filled(part.survived, part, False) for part in parts]
                loaded.survived[key] = np.concatenate(flags)
            if pool.model.adjust:
                loaded.unadjusted[key] = sum(part.unadjusted for part in parts)
                loaded.out_of_range[key] = sum(part.out_of_range for part in parts)
        return loaded

    def _arrival(self, batch: Batch) -> Arrival:
        if self._arrivals is None or batch.file_id > self._last_file_id:
            with self._database.reading() as db:
                received = files.listed(db, files.cutoff(db))
            self._arrivals, self._last_file_id = Arrivals(received), received[-1].id
        file = self._arrivals.of(batch)
        return Arrival(file.received.date(), file.id)

    def _read(self, batches: Sequence[Batch], pool: Pool) -> Iterator[tuple[int, _LoadedBatch]]:
        with self._database.reading() as db:
            for batch, stored in zip(batches, read_arrays(db, batches), strict=True):
                if len(stored.numbers["value"]) != batch.n:
                    raise StoreError(
                        f"The specimens of file {batch.file_id} were altered: see `drm verify`."
                    )
                yield (
                    batch.id,
                    _prepared(batch, stored, self._lots.of(batch, stored.coded.get("lot")), pool),
                )


class _LotNumbers:
    """Gives each lot a number. A name means the same lot only within one mill and year."""

    def __init__(self) -> None:
        self.names: list[str] = []
        self._numbers: dict[SampleKey, dict[str, int]] = defaultdict(dict)

    def of(self, batch: Batch, lots: Coded | None) -> Codes | None:
        if not lots or not any(lots.labels):
            return None
        of_mill = self._numbers[batch.sample("mill")]
        numbers = [self._number(of_mill, lot) if lot else -1 for lot in lots.labels]
        return np.array(numbers)[lots.codes]

    def _number(self, of_mill: dict[str, int], lot: str) -> int:
        if (number := of_mill.setdefault(name_key(lot), len(self.names))) == len(self.names):
            self.names.append(lot)
        return number


def _days(dates: Coded | None) -> NDArray[np.int32] | None:
    """Return each specimen's date as an ordinal, or 0 where it is blank."""
    if not dates:
        return None
    days = np.array([date.fromisoformat(d).toordinal() if d else 0 for d in dates.labels], np.int32)
    return days[dates.codes]


def _prepared(batch: Batch, stored: Arrays, lots: Codes | None, pool: Pool) -> _LoadedBatch:
    """Convert a batch's values to the pool's unit, and adjust them if the settings ask."""
    factor = batch.factor_to(pool.unit)
    values = stored.numbers["value"] * (factor or 1)
    flags = stored.coded.get("censored")
    survived = np.array(flags.labels, bool)[flags.codes] if flags else None
    days = _days(stored.coded.get("date"))
    if factor is None:
        problem = f"Values were stored in {batch.unit}, which does not convert to {pool.unit}."
        return _LoadedBatch(values, lots, survived, days, problem=problem)
    if not (rule := pool.model.adjust):
        return _LoadedBatch(values, lots, survived, days)
    try:
        adjusted = adjust(values, stored.numbers, rule, pool.unit)
    except ValueError as error:
        return _LoadedBatch(values, lots, survived, days, problem=str(error))
    counts = int(adjusted.unadjusted.sum()), int(adjusted.out_of_range.sum())
    return _LoadedBatch(adjusted.values, lots, survived, days, *counts)


def _or_filled(column: NDArray[Any] | None, batch: _LoadedBatch, filler: int) -> NDArray[Any]:
    return np.full(len(batch.values), filler) if column is None else column


def _mills(pool: Pool) -> dict[PlaceYear, Codes]:
    """Number the mill of each specimen, in the samples that combine several mills."""
    if pool.scope == "mill" or not editions.numbered(pool.edition).reads_mills:
        return {}
    codes: dict[Mill, int] = {}

    def code(batch: Batch) -> int:
        mill = batch.region, batch.mill
        return codes.setdefault(pool.moved.get(mill, mill), len(codes)) if batch.mill else -1

    return {
        sample: np.repeat([code(batch) for batch in parts], [batch.n for batch in parts])
        for sample, parts in pool.samples.items()
        if any(batch.mill for batch in parts)
    }
