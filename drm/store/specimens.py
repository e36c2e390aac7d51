"""Store and read the specimens of batches.

Each batch is stored twice: as one row per specimen, for the SQL views, and "packed" as binary
arrays, which the model loads much faster.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from itertools import chain, groupby, repeat
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
import sqlalchemy as sa
from numpy.typing import NDArray

from drm.domain.inputs import Batch
from drm.domain.specimens import ATTRIBUTES, DTYPES, REQUIRED, Specimens
from drm.store import bulk
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import append, select

_MANY = 10_000  # specimens
_BATCHES_PER_QUERY = 900  # older versions of SQLite allow 999 parameters
_PACKED = [name for name in ATTRIBUTES if name not in ("file_row", "sheet", "specimen")]

Packed = tuple[dict[str, list[Any] | None], bytes]  # each column's labels, and all their bytes


class Coded(NamedTuple):
    """A column of labels or flags, as its distinct values and each specimen's index into them."""

    labels: list[Any]  # in the order met; None is a missing label, or a flag that is unset
    codes: NDArray[np.unsignedinteger[Any]]


class Arrays(NamedTuple):
    """What the model needs of a batch. A column that no specimen has is left out."""

    numbers: dict[str, NDArray[np.float64]]  # value, moisture, width, span; read-only
    coded: dict[str, Coded]  # lot, date, censored


def add(db: Connection, batches: Mapping[int, Specimens]) -> None:
    """Store the specimens of each batch id."""
    lists = {batch_id: specimens.to_lists() for batch_id, specimens in batches.items()}
    many = db.dialect.name == "sqlite" and sum(map(len, batches.values())) > _MANY
    with _unguarded(db) if many else nullcontext():
        for names in {tuple(columns) for columns in lists.values()}:
            rows = chain.from_iterable(
                zip(repeat(batch_id), range(len(columns["value"])), *columns.values())
                for batch_id, columns in lists.items()
                if tuple(columns) == names
            )
            bulk.add_rows(db, t.specimens, ("batch_id", "position", *names), rows)
    _add_packed(db, {n: pack(specimens, lists[n]) for n, specimens in batches.items()})


def read(
    db: Connection, batches: Iterable[Batch], attributes: Iterable[str] = ATTRIBUTES
) -> Iterator[Specimens]:
    """Yield each batch's specimens, with their values, their row numbers and the `attributes`."""
    names = list(dict.fromkeys((*REQUIRED, *attributes)))
    return map(Specimens.from_lists, _read_columns(db, batches, names))


def _read_columns(
    db: Connection, batches: Iterable[Batch], names: Sequence[str]
) -> Iterator[dict[str, list[Any]]]:
    """Yield these columns of each batch's specimens, as the database's driver gives them."""
    wanted = t.specimens.c.batch_id.in_(sa.bindparam("batch_ids", expanding=True))
    query = (
        sa.select(t.specimens.c.batch_id, *(t.specimens.c[name] for name in names))
        .where(wanted)
        .order_by(t.specimens.c.batch_id, t.specimens.c.position)
    )
    for batch_ids in _query_groups(batches):
        with db.execute(query, {"batch_ids": batch_ids}) as result:
            rows = result.cursor.fetchall()  # makes no Row objects
        by_batch = {n: list(chain.from_iterable(own)) for n, own in groupby(rows, itemgetter(0))}
        for cells in (by_batch.get(batch_id, []) for batch_id in batch_ids):
            yield {name: cells[n :: len(names) + 1] for n, name in enumerate(names, 1)}


def _query_groups(batches: Iterable[Batch]) -> Iterator[list[int]]:
    """Yield the batches' ids in groups, so that many small ones take one query."""
    group, size = list[int](), 0
    for batch in batches:
        group.append(batch.id)
        size += batch.n
        if size >= _MANY or len(group) == _BATCHES_PER_QUERY:
            yield group
            group, size = [], 0
    if group:
        yield group


def read_arrays(db: Connection, batches: Sequence[Batch]) -> Iterator[Arrays]:
    """Yield the specimens of each batch as NumPy arrays, for the model.

    A batch from an earlier release may have no stored arrays yet. They are then built from its
    rows.
    """
    for start in range(0, len(batches), _BATCHES_PER_QUERY):
        group = batches[start : start + _BATCHES_PER_QUERY]
        stored = read_packed(db, group)
        for batch in group:
            yield _unpack(stored.get(batch.id) or pack(next(read(db, [batch], _PACKED))))


def read_packed(db: Connection, batches: Iterable[Batch]) -> dict[int, Packed]:
    """Return the stored binary arrays of these batches, by batch id, omitting any that has none."""
    wanted = t.packed_specimens.c.batch_id.in_([batch.id for batch in batches])
    rows = db.execute(sa.select(t.packed_specimens).where(wanted))
    return {batch_id: (layout, content) for batch_id, layout, content in rows}


def pack_the_rest(db: Connection) -> None:
    """Store binary arrays for every batch that has none, because an earlier release stored it."""
    unpacked = t.batches.c.id.not_in(sa.select(t.packed_specimens.c.batch_id))
    rest = select(db, Batch, sa.select(t.batches).where(unpacked))
    _add_packed(
        db, {b.id: pack(table) for b, table in zip(rest, read(db, rest, _PACKED), strict=True)}
    )


def pack(specimens: Specimens, lists: dict[str, list[Any]] | None = None) -> Packed:
    """Encode specimens for storage as binary arrays. Return each column's labels, and the bytes.

    A caller that already has the result of `specimens.to_lists()` can give it as `lists`, to save
    time.
    """
    lists, columns = lists or specimens.to_lists(), specimens.columns()
    layout: dict[str, list[Any] | None] = {}
    arrays = []
    for name in (name for name in _PACKED if name in lists):
        if DTYPES[name] is float:
            layout[name], column = None, columns[name] + 0.0  # the rows keep no minus zero
            arrays.append(np.where(np.isnan(column), np.nan, column).astype("<f8"))
        else:
            codes = {label: n for n, label in enumerate(dict.fromkeys(lists[name]))}
            layout[name] = labels = list(codes)
            arrays.append(np.fromiter(map(codes.get, lists[name]), _item_type(labels)))
    return layout, b"".join(array.tobytes() for array in arrays)


def _unpack(packed: Packed) -> Arrays:
    (layout, content), arrays, start = packed, Arrays({}, {}), 0
    kinds = {name: _item_type(labels) for name, labels in layout.items()}
    n = len(content) // sum(kind.itemsize for kind in kinds.values())
    for name, labels in layout.items():
        array = np.frombuffer(content, kinds[name], n, start)
        start += array.nbytes
        if labels is None:
            arrays.numbers[name] = array
        else:
            arrays.coded[name] = Coded(labels, array)
    return arrays


def _item_type(labels: list[Any] | None) -> np.dtype[Any]:
    return np.dtype("<f8" if labels is None else "u1" if len(labels) <= 256 else "<u4")


def _add_packed(db: Connection, packed: dict[int, Packed]) -> None:
    rows = [
        {"batch_id": n, "layout": layout, "content": content}
        for n, (layout, content) in packed.items()
    ]
    append(db, t.packed_specimens, rows)


@contextmanager
def _unguarded(db: Connection) -> Iterator[None]:
    """Speed up a large insert by dropping an SQLite trigger for the duration of the `with` block.

    The trigger forbids INSERT OR REPLACE on specimens, and nearly doubles the time of an insert. No
    other connection sees that it was dropped, and if the transaction fails, the rollback restores
    it.
    """
    query = "SELECT sql FROM sqlite_master WHERE name = 'specimens_no_replace'"
    trigger = db.exec_driver_sql(query).scalar()
    db.exec_driver_sql("DROP TRIGGER IF EXISTS specimens_no_replace")
    yield
    if trigger:
        db.exec_driver_sql(trigger)
