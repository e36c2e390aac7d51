"""Read all the versions of a file again, in the order in which they arrived.

Each version gets a new reading that replaces that version's batches, so retracting a version
afterwards still undoes just that version. The readings are committed together, or not at all.
"""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, replace

from drm import ingest
from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch, FileRecord, ReadingRecord, VersionChanges, warning_to_json
from drm.domain.names import name_key
from drm.domain.text import count
from drm.ingest.refusals import refusal
from drm.monitor.intake.corrections import partly_copied
from drm.monitor.intake.doubts import recorded_doubts
from drm.monitor.intake.earlier_states import Replacement
from drm.monitor.intake.ledger import Entry, Ledger, new_record
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.receipts import Receipt
from drm.monitor.intake.stored_batches import SampleId, sample_id
from drm.monitor.intake.unread_columns import unread_columns
from drm.monitor.intake.versions.comparison import Policy
from drm.monitor.intake.versions.doubts import FAVOURABLE


@dataclass(frozen=True)
class _Scope:
    """The versions and the samples that are read again. All else stays as it is."""

    versions: list[FileRecord]
    properties: set[str]
    superseded: set[SampleId]

    def covers(self, boards: Batch | ingest.SampleRows) -> bool:
        sample = sample_id(boards)
        return sample.property in self.properties and sample not in self.superseded


def read_again(
    ledger: Ledger, old: FileRecord, content: bytes
) -> tuple[FileRecord, ingest.Reading]:
    """Read a stored version under today's settings. Returns the record of that reading too."""
    fields = old.reading["fields"] or ingest.fields_from_name(old.name, ledger.settings)
    how = old.reading | ReadingRecord(fields=fields, by_hand=True, repeats=old.first_id)
    how.setdefault("stamp", [])  # or the time of this record would vouch for the file on disk
    how.pop("changes", None)
    return ledger.read(new_record(old.name, old.sha256, "reread", how), content, stored_before=True)


def has_other_columns(ledger: Ledger, new: FileRecord, readings: list[FileRecord]) -> bool:
    """Whether a new reading differs from the recorded `readings` in its columns or date order."""
    recorded, now = readings[-1].reading, new.reading
    is_same = "tables" not in recorded or (
        recorded["tables"] == now["tables"] and recorded.get("date_order") == now.get("date_order")
    )
    return not is_same or any(unread_columns(readings, [readings[0].id], ledger.settings))


def replay(ledger: Ledger, versions: list[FileRecord]) -> Receipt:
    """Read a file's unretracted versions again, and store the new readings if anything differs."""
    name, stored = versions[-1].name, ledger.batches
    scope = _scope(ledger, versions)
    owned = _owned_batches(ledger, scope)
    old = [batch for batches in owned.values() for batch in batches if stored.counts(batch)]
    recorded = {version.id: [*ledger.files.readings_of(version)] for version in scope.versions}
    stored.stop_counting(batch.id for batch in old)

    entries: list[Entry] = []
    previous = None
    for version in scope.versions:
        file, reading = read_again(ledger, version, ledger.content_of(version))
        reading = replace(reading, samples=[s for s in reading.samples if scope.covers(s)])
        plan = _plan(ledger, versions, version, file, reading, previous)
        plan.kept_out = {batch.id for batch in owned[version.id]}
        plan.warnings = [warning for warning in plan.warnings if warning.name != "correction"]
        entries.append(ledger.stage(file, None, reading, plan))
        previous = reading

    new = [stored.by_id[b.id] for entry in entries for b in entry.batches if stored.counts(b)]
    has_same_boards = _boards(ledger, old) == _boards(ledger, new)
    records = (entry.file for entry in entries)
    if has_same_boards and all(_says_the_same(ledger, r, recorded[r.first_id]) for r in records):
        ledger.roll_back()
        return Receipt(name, "known", f"{name}: reads as before.")

    last, warnings, outcome = entries[-1].file, [], "its values read as before"
    if not has_same_boards:
        warnings = _about_all_versions(ledger, last, Replacement(old, new))
        outcome = (
            f"{'would store' if ledger.dry_run else 'stored'} "
            f"{count(sum(batch.n for batch in new), 'value')} from {count(len(entries), 'version')}"
            f", in place of {sum(batch.n for batch in old):,} that stay in the history"
        )
    if left_out := len(versions) - len(entries):
        text = (
            f"{name}: today's settings do not fit its first {count(left_out, 'version')}, so the "
            "boards that have left the file since stay as they were."
        )
        warnings.append(FileWarning("not read again", text))
    last.reading["warnings"] += map(warning_to_json, warnings)
    ledger.commit(entries)
    lines = ledger.reviewer.labelled(last, last.warnings)
    return Receipt(name, "stored", f"{name}: {outcome}.", lines, decisions=reading.decisions)


def _plan(
    ledger: Ledger,
    versions: list[FileRecord],
    version: FileRecord,
    file: FileRecord,
    reading: ingest.Reading,
    previous: ingest.Reading | None,
) -> FilePlan:
    """Work out what a version's new reading changes, using the options that it first came with."""
    if not version.version_of:
        own = {sample_id(batch) for batch in ledger.batches.held_whole(version.id)}
        copied = partly_copied(ledger.files.readings_of(version), ledger.batches).keys() - own
        samples = [sample for sample in reading.samples if sample_id(sample) not in copied]
        mode = "all-new" if version.mode == "all-new" else "append"
        plan = ledger.plan(file, replace(reading, samples=samples), mode)
        return replace(plan, changes=VersionChanges())
    policy: Policy = "append" if version.mode == "append" or not previous else None
    before = versions[max(versions.index(version) - 1, 0)]
    policy = "replace" if "replaces" in version.reading and previous else policy
    return ledger.plan_version(file, reading, before, policy, lambda: previous)


def _superseded_samples(ledger: Ledger, versions: list[FileRecord]) -> set[SampleId]:
    """Return the samples in which another file has replaced this file's boards.

    Reading this file again must not bring those boards back.
    """
    files, stored = ledger.files, ledger.batches
    own = files.first_version_id(versions[0].id)
    return {
        sample_id(stored.by_id[batch_id])
        for file_id, batch_ids in stored.replaced_by.items()
        if batch_ids and files.by_id[file_id].is_active and files.first_version_id(file_id) != own
        for batch_id in batch_ids
        if files.first_version_id(stored.by_id[batch_id].file_id) == own
    }


def _scope(ledger: Ledger, versions: list[FileRecord]) -> _Scope:
    """Work out which of a file's versions, properties and samples can be read again.

    Versions are taken from the newest backwards. The search stops at a version that today's
    settings refuse, or from which they read fewer properties than it first gave, and that version
    is left out. Raises `Refused` if the settings refuse the newest version, or if reading it would
    bring back boards that another file has replaced.
    """

    def gave(version: FileRecord) -> set[str]:
        return set(map(name_key, ledger.files.readings_of(version)[-1].reading["placings"]))

    def gives(reading: ingest.Reading) -> set[str]:
        return {name_key(sample.property) for sample in reading.samples}

    newest, superseded = versions[-1], _superseded_samples(ledger, versions)
    file, reading = read_again(ledger, newest, ledger.content_of(newest))
    recorded, placings = ledger.files.newest_whole_reading(newest).reading, file.reading["placings"]
    if superseded and any(placings.get(n, was) != was for n, was in recorded["placings"].items()):
        raise refusal("reread-moves-corrected", newest.name, file_id=newest.id)
    sought = set(map(name_key, ledger.settings.property_names()))
    properties = (sought | gives(reading)) - (gave(newest) - gives(reading))
    first = len(versions) - 1
    while first and (earlier := ledger.read_stored(versions[first - 1])):
        if properties & gave(versions[first - 1]) - gives(earlier):
            break
        first -= 1
    return _Scope(versions[first:], properties, superseded)


def _owned_batches(ledger: Ledger, scope: _Scope) -> dict[int, list[Batch]]:
    """For each version's id, the batches that its new reading takes the place of."""
    files = ledger.files
    file_id = files.first_version_id(scope.versions[0].id)
    replayed = {version.id for version in scope.versions}

    def is_replayed(batch: Batch) -> bool:
        source = files.by_id[batch.source_file_id or batch.file_id]
        was_handed_over = not batch.source_file_id and not source.is_active
        is_own = files.first_version_id(batch.file_id) == file_id
        return is_own and (source.first_id in replayed or was_handed_over) and scope.covers(batch)

    return {
        version.id: [
            batch
            for record in files.readings_of(version)
            for batch in ledger.batches.held_whole(record.id)
            if is_replayed(batch)
        ]
        for version in scope.versions
    }


def _boards(ledger: Ledger, batches: list[Batch]) -> Counter[Hashable]:
    """Count each distinct board of these batches, by its sample, unit, value and labels.

    Two sets of batches with equal counts hold the same boards.
    """
    boards = Counter[Hashable]()
    for batch in batches:
        [rows] = ledger.batches.rows([batch], batch.unit).values()
        names = sorted(rows.labels)
        for value, survived, *labels in rows.keys(names):
            filled = (pair for pair in zip(names, labels, strict=True) if pair[1] is not None)
            boards[sample_id(batch), batch.unit, value, survived, *filled] += 1
    return boards


def _says_the_same(ledger: Ledger, new: FileRecord, readings: list[FileRecord]) -> bool:
    """Whether a version's new reading has the same doubts and columns as its stored `readings`."""
    now, before = (
        {(w.name, w.affects) for w in warnings if w.is_doubt and w.name != FAVOURABLE}
        for warnings in (new.warnings, recorded_doubts(readings))
    )
    return now == before and not has_other_columns(ledger, new, readings)


def _about_all_versions(ledger: Ledger, last: FileRecord, change: Replacement) -> list[FileWarning]:
    """Return notes and doubts on how reading all the versions again has changed the low values."""
    check = ledger.reviewer.correction_check(last)
    return [*check.notes(change), *check.doubts(change.new, [change])]
