"""When one version of a file is retracted, keep the boards that its next version also has.

A version stores only what it changes. The boards that it shares with an earlier version count
through that earlier version's record, so they need a new record when that one is retracted.
"""

from dataclasses import replace

import drm
from drm.domain import clock
from drm.domain.inputs import Batch, FileRecord, ReadingRecord, warning_to_json
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.versions.doubts import ABOUT_CHANGES
from drm.store import batches, files
from drm.store.database import Connection


def hand_over(db: Connection, received: ReceivedFiles, file: FileRecord) -> None:
    """Before the version `file` is retracted, pass on the boards that the next version also has.

    This stores a new record of the next unretracted version. That record takes over the shared
    batches, and the corrections that `file` made. Nothing is stored if the two versions have no
    boards in common.
    """
    later = [version for version in received.versions(file) if version.id > file.id]
    if file.id != file.first_id or not file.is_active or not later:
        return
    heir, readings = later[0], received.readings_of(file)
    steps = [heir]
    while (previous := steps[-1].version_of) and previous != file.id:
        steps.append(received.by_id[previous])
    changes = [received.readings_of(step) or [step] for step in steps]
    if not all(records[0].continues_last_version for records in changes):
        return
    absent = {
        batch_id
        for records in changes
        for record in records
        for batch_id in record.reading.get("changes", {}).get("absent_batches", ())
    }
    own = {record.id for record in readings}
    copied = {copy.batch_id for copy in batches.copies(db) if copy.whole and copy.file_id in own}

    def is_passed_on(batch: Batch) -> bool:
        is_own = batch.file_id in own or batch.id in copied
        return is_own and (batch.id not in absent or batch.origin_file_id is not None)

    passed_on = [
        batch.id for batch in batches.received(db, files.cutoff(db)) if is_passed_on(batch)
    ]
    replaced = {batch_id for batch_id, file_id in batches.replacements(db) if file_id in own}
    if not passed_on and not replaced:
        return
    doubts = [w for record in readings for w in record.warnings if w.name in ABOUT_CHANGES]
    reading = received.readings_of(heir)[-1].reading | ReadingRecord(
        repeats=heir.id, warnings=[*map(warning_to_json, doubts)], stamp=[]
    )
    reading.pop("changes", None)
    record = replace(
        heir,
        status="duplicate",
        reason=f"It takes over the boards that it shares with file {file.id}, which was retracted.",
        added=0,
        mode=None,
        version=drm.__version__,
        received=clock.now(),
        reading=reading,
        version_of=None,
    )
    record = files.add(db, record, None)
    batches.add_copies(db, record.id, dict.fromkeys(passed_on, True))
    batches.add_replacements(db, record.id, sorted(replaced))
