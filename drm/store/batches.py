"""Which batches of specimens count at a mark, and which files hold or replace them."""

from collections.abc import Iterable

import sqlalchemy as sa

from drm.findings.results import Row
from drm.store import tables as t
from drm.store.database import Connection, append, rows
from drm.store.files import Mark


def counted(db: Connection, at: Mark) -> list[Row]:
    """The batches that some standing file holds whole, and that no standing file replaced.

    The view v_run_specimens says the same in SQL.
    """
    return _select(db, _held(at) & ~_replaced(at))


def replaced(db: Connection, at: Mark) -> list[Row]:
    """The batches that would count if nothing had replaced them."""
    return _select(db, _held(at) & _replaced(at))


def withdrawn(db: Connection, at: Mark) -> list[Row]:
    """The batches that no standing file holds."""
    return _select(db, (t.batches.c.file_id <= at.last_file_id) & ~_held(at))


def received(db: Connection, at: Mark) -> list[Row]:
    return _select(db, t.batches.c.file_id <= at.last_file_id)


def copies(db: Connection) -> list[Row]:
    return rows(db, sa.select(t.copies))


def add(db: Connection, batches: list[Row]) -> list[Row]:
    return append(db, t.batches, batches)


def add_copies(db: Connection, file_id: int, whole: dict[int, bool]) -> None:
    new = [{"file_id": file_id, "batch_id": n, "whole": is_whole} for n, is_whole in whole.items()]
    append(db, t.copies, new)


def add_replacements(db: Connection, file_id: int, batch_ids: Iterable[int]) -> None:
    append(db, t.replacements, [{"file_id": file_id, "batch_id": n} for n in batch_ids])


def _select(db: Connection, condition: sa.ColumnElement[bool]) -> list[Row]:
    return rows(db, sa.select(t.batches).where(condition).order_by(t.batches.c.id))


def _standing(file_id: sa.ColumnElement[int], at: Mark) -> sa.ColumnElement[bool]:
    retracted = sa.select(t.retractions.c.file_id).where(
        t.retractions.c.id <= at.last_retraction_id
    )
    return (file_id <= at.last_file_id) & file_id.not_in(retracted)


def _held(at: Mark) -> sa.ColumnElement[bool]:
    copied = sa.select(t.copies.c.batch_id).where(
        t.copies.c.whole, _standing(t.copies.c.file_id, at)
    )
    return _standing(t.batches.c.file_id, at) | t.batches.c.id.in_(copied)


def _replaced(at: Mark) -> sa.ColumnElement[bool]:
    return t.batches.c.id.in_(
        sa.select(t.replacements.c.batch_id).where(_standing(t.replacements.c.file_id, at))
    )
