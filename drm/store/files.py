"""Files as they were received, their bytes, and their retractions."""

from datetime import UTC, datetime
from typing import NamedTuple

import sqlalchemy as sa

from drm.findings.results import Row
from drm.store import tables as t
from drm.store.database import Connection, append, last_id, rows


class Mark(NamedTuple):
    """A point in the history of the inputs. It fixes which specimens count."""

    last_file_id: int
    last_retraction_id: int


def mark(db: Connection, moment: datetime | None = None) -> Mark:
    """The mark of now, or of a moment in the past."""
    if moment is None:
        return Mark(last_id(db, t.files), last_id(db, t.retractions))
    file_id = sa.select(sa.func.max(t.files.c.id)).where(t.files.c.received <= moment)
    retraction_id = sa.select(sa.func.max(t.retractions.c.id)).where(
        t.retractions.c.retracted <= moment
    )
    return Mark(db.scalar(file_id) or 0, db.scalar(retraction_id) or 0)


def mark_of(run: Row) -> Mark:
    return Mark(run["last_file_id"], run["last_retraction_id"])


def add(db: Connection, file: Row, content: bytes | None) -> Row:
    kept = sa.select(t.contents.c.sha256).where(t.contents.c.sha256 == file["sha256"])
    if content is not None and not db.scalar(kept):
        append(db, t.contents, [{"sha256": file["sha256"], "content": content}])
    return append(db, t.files, [file | {"received": datetime.now(UTC)}])[0]


def listed(db: Connection, at: Mark) -> list[Row]:
    """Every file received by then, with the status that it had then."""
    withdrawn = sa.select(t.retractions).where(t.retractions.c.id <= at.last_retraction_id)
    retractions = {row["file_id"]: row for row in rows(db, withdrawn)}
    files = rows(db, sa.select(t.files).where(t.files.c.id <= at.last_file_id).order_by("id"))
    for file in files:
        file |= {"retracted": None, "retracted_by": None}
        if retraction := retractions.get(file["id"]):
            file |= {
                "status": "retracted",
                "reason": retraction["reason"],
                "retracted": retraction["retracted"],
                "retracted_by": retraction["who"],
            }
    return files


def still_refused(files: list[Row]) -> list[Row]:
    """The refused files that nothing of the same name or content has followed."""
    last = {file[field]: file["id"] for file in files for field in ("name", "sha256")}
    return [
        file
        for file in files
        if file["status"] == "refused"
        and last[file["name"]] == file["id"]
        and (file["sha256"] is None or last[file["sha256"]] == file["id"])
    ]


def content(db: Connection, sha256: str) -> bytes | None:
    return db.scalar(
        sa.select(sa.cast(t.contents.c.content, sa.LargeBinary)).where(
            t.contents.c.sha256 == sha256
        )
    )


def retract(db: Connection, file_id: int, who: str, reason: str) -> None:
    retraction = {"file_id": file_id, "retracted": datetime.now(UTC), "who": who, "reason": reason}
    append(db, t.retractions, [retraction])
