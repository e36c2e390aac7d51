"""A stored file: handing back its bytes, and withdrawing it."""

from drm.domain.inputs import FileRecord
from drm.domain.text import count
from drm.errors import UsageError
from drm.store import batches, files
from drm.store.database import Connection, Database


def original(database: Database, file_id: int) -> tuple[FileRecord, bytes]:
    with database.reading() as db:
        file = _find(db, file_id)
        content = files.content(db, file.sha256) if file.sha256 else None
    if content is None:
        raise UsageError(f"File {file_id} could not be read, so it was not kept: {file.reason}")
    return file, content


def retract(database: Database, file_id: int, who: str, reason: str) -> list[str]:
    """Leave the file out of later runs, and say what follows from that."""
    if not reason.strip():
        raise UsageError("Give the reason for the retraction: an auditor will read it.")
    with database.exclusive(), database.writing() as db:
        file = _find(db, file_id)
        if file.status == "retracted":
            raise UsageError(f"File {file_id} was retracted already, by {file.retracted_by}.")
        before = {batch.id: batch for batch in batches.counted(db, files.cutoff(db))}
        files.retract(db, file_id, who, reason)
        after = {batch.id: batch for batch in batches.counted(db, files.cutoff(db))}
        listed, copies = files.listed(db, files.cutoff(db)), batches.copies(db)

    gone = sum(before[n].n for n in before.keys() - after.keys())
    said = [f"Retracted file {file_id} ({file.name}): {count(gone, 'value')} withdrawn."]
    if back := sum(after[n].n for n in after.keys() - before.keys()):
        said.append(f"The {count(back, 'value')} that it had replaced will count again.")

    held = [*copies, *((batch.id, batch.file_id) for batch in before.values())]
    own = {batch_id for batch_id, holder in held if holder == file_id} & before.keys()
    for other in (other for other in listed if other.status != "retracted"):
        shared = {batch_id for batch_id, holder in held if holder == other.id} & own
        name = f"File {other.id} ({other.name})"
        if kept := sum(after[n].n for n in shared & after.keys()):
            said.append(
                f"{name} holds {kept:,} of its values too. They count until it is retracted."
            )
        if shared - after.keys():
            said.append(
                f"{name} held some of the withdrawn values. To keep those, retract it and "
                "ingest it again."
            )
    return [*said, "`drm run` brings the results up to date."]


def _find(db: Connection, file_id: int) -> FileRecord:
    for file in files.listed(db, files.cutoff(db)):
        if file.id == file_id:
            return file
    raise UsageError(f"There is no file {file_id}. `drm files` lists them.")
