"""Which batches of specimens count at a cutoff, and which files repeat or replace them.

A file is active if it was accepted, and has not been retracted by the cutoff.
"""

from collections.abc import Iterable
from typing import NamedTuple

import sqlalchemy as sa

from drm.domain.inputs import Batch, Cutoff
from drm.domain.rows import records_of
from drm.store import tables as t
from drm.store.database import Connection
from drm.store.records import append, columns, insert, select


class Copy(NamedTuple):
    """A later file that has a batch's specimens too: all of them, or some."""

    batch_id: int
    file_id: int
    whole: bool


def counted(db: Connection, at: Cutoff) -> list[Batch]:
    """The batches that some active file has in full, and that no active file replaced.

    The view v_run_specimens says the same in SQL.
    """
    return _select(db, _held(at) & ~_replaced(at))


def replaced(db: Connection, at: Cutoff) -> list[Batch]:
    """The batches that would count if nothing had replaced them."""
    return _select(db, _held(at) & _replaced(at))


def withdrawn(db: Connection, at: Cutoff) -> list[Batch]:
    """The batches that no active file has."""
    return _select(db, (t.batches.c.file_id <= at.last_file_id) & ~_held(at))


def received(db: Connection, at: Cutoff) -> list[Batch]:
    """Every batch stored by then, whether it counts or not."""
    return _select(db, t.batches.c.file_id <= at.last_file_id)


def copies(db: Connection) -> list[Copy]:
    """Every copy, by active and retracted files alike."""
    return select(db, Copy, sa.select(t.copies))


def replacements(db: Connection) -> list[tuple[int, int]]:
    """The id of each batch that a file replaced, with the id of that file."""
    return [(row.batch_id, row.file_id) for row in db.execute(sa.select(t.replacements))]


def add(db: Connection, batches: list[Batch]) -> list[Batch]:
    """Store batches, and return them with their ids."""
    return insert(db, t.batches, batches)


def add_copies(db: Connection, file_id: int, whole: dict[int, bool]) -> None:
    """Record the batches that a file repeats, and for each whether in full."""
    new = [{"file_id": file_id, "batch_id": n, "whole": is_whole} for n, is_whole in whole.items()]
    append(db, t.copies, new)


def add_replacements(db: Connection, file_id: int, batch_ids: Iterable[int]) -> None:
    """Record the batches that do not count while a file is active."""
    append(db, t.replacements, [{"file_id": file_id, "batch_id": n} for n in batch_ids])


def _select(db: Connection, condition: sa.ColumnElement[bool]) -> list[Batch]:
    query = sa.select(t.batches).where(condition).order_by(t.batches.c.id)
    return records_of(Batch, columns(db, query))


def _is_active(file_id: sa.ColumnElement[int], at: Cutoff) -> sa.ColumnElement[bool]:
    retracted = sa.select(t.retractions.c.file_id).where(
        t.retractions.c.id <= at.last_retraction_id
    )
    return (file_id <= at.last_file_id) & file_id.not_in(retracted)


def _held(at: Cutoff) -> sa.ColumnElement[bool]:
    copied = sa.select(t.copies.c.batch_id).where(
        t.copies.c.whole, _is_active(t.copies.c.file_id, at)
    )
    return _is_active(t.batches.c.file_id, at) | t.batches.c.id.in_(copied)


def _replaced(at: Cutoff) -> sa.ColumnElement[bool]:
    return t.batches.c.id.in_(
        sa.select(t.replacements.c.batch_id).where(_is_active(t.replacements.c.file_id, at))
    )
