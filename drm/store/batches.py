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
    """The record that a later file repeats the specimens of a stored batch.

    `whole` is True if the file repeats all of them, and False if only some.
    """

    batch_id: int
    file_id: int
    whole: bool


def counted(db: Connection, at: Cutoff) -> list[Batch]:
    """Return the batches that count at a cutoff, and so go into the analysis.

    A batch counts if an accepted, unretracted file holds all of its specimens, and no such file has
    replaced it. The view v_run_specimens applies the same rule in SQL.
    """
    return _select(db, _held(at) & ~_replaced(at))


def replaced(db: Connection, at: Cutoff) -> list[Batch]:
    """Return the batches that do not count at a cutoff only because a later file replaced them."""
    return _select(db, _held(at) & _replaced(at))


def withdrawn(db: Connection, at: Cutoff) -> list[Batch]:
    """Return the batches that do not count at a cutoff because their files were retracted.

    A batch is not among them if another file, which is not retracted, repeats all of its specimens.
    """
    return _select(db, (t.batches.c.file_id <= at.last_file_id) & ~_held(at))


def received(db: Connection, at: Cutoff) -> list[Batch]:
    """Return every batch that was stored by the cutoff, whether it counts or not."""
    return _select(db, t.batches.c.file_id <= at.last_file_id)


def copies(db: Connection) -> list[Copy]:
    """Return every record of a file repeating a batch, even if that file was later retracted."""
    return select(db, Copy, sa.select(t.copies))


def replacements(db: Connection) -> list[tuple[int, int]]:
    """Return a pair (batch id, file id) for each batch that was replaced by a later file."""
    return [(row.batch_id, row.file_id) for row in db.execute(sa.select(t.replacements))]


def add(db: Connection, batches: list[Batch]) -> list[Batch]:
    """Store batches, and return them with their ids."""
    return insert(db, t.batches, batches)


def add_copies(db: Connection, file_id: int, whole: dict[int, bool]) -> None:
    """Record that a file repeats the specimens of some stored batches.

    `whole` maps each batch's id to whether the file repeats all of its specimens, or only some.
    """
    new = [{"file_id": file_id, "batch_id": n, "whole": is_whole} for n, is_whole in whole.items()]
    append(db, t.copies, new)


def add_replacements(db: Connection, file_id: int, batch_ids: Iterable[int]) -> None:
    """Record that a file replaces these batches. They stop counting unless it is retracted."""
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
