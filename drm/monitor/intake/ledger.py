"""Read and store files one after another. A dry run takes the same steps, but only in memory."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cache

import drm
from drm import ingest
from drm.domain import clock
from drm.domain.inputs import Batch, FileRecord, ReadingRecord, warning_to_json
from drm.domain.rows import as_row
from drm.domain.specimens import Specimens
from drm.monitor import digests
from drm.monitor.intake import other_samples
from drm.monitor.intake.additions import AdditionPlanner
from drm.monitor.intake.changed_columns import table_columns
from drm.monitor.intake.corrections import Contribution
from drm.monitor.intake.date_orders import DateOrders
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.receipts import Receipt, refusal_receipt
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.review import Reviewer
from drm.monitor.intake.stored_batches import SampleId, StoredBatches, sample_id
from drm.monitor.intake.unread_columns import named_columns
from drm.monitor.intake.versions.comparison import Policy
from drm.monitor.intake.versions.planner import VersionPlanner
from drm.settings import Settings
from drm.store import batches, files, specimens
from drm.store.database import Database

# A transaction costs as much as reading a small file. So when many files arrive, several small ones
# are written in one transaction.
_WRITTEN_SINGLY, _ROWS_PER_TRANSACTION, _BYTES_PER_TRANSACTION = 10, 1_000, 2**21


@dataclass(frozen=True)
class Entry:
    """All that is written to the database for one record of a file."""

    file: FileRecord
    content: bytes | None
    batches: dict[Batch, Specimens]
    copies: dict[int, bool]
    replacements: set[int]


class Ledger:
    """An in-memory view of the stored files and batches, with the steps that add a file to them.

    The steps are `read`, `plan` (work out what the file would change), `stage` (apply that in
    memory) and `commit`. Call `flush` after the last file. The caller must hold the database's
    lock.
    """

    def __init__(self, database: Database, settings: Settings, *, dry_run: bool) -> None:
        self.database, self.settings, self.dry_run = database, settings, dry_run
        self._named_columns = named_columns(settings)
        self._unwritten: list[Entry] = []  # committed entries; in a dry run, all of them
        self._commits = 0
        self.roll_back()

    def roll_back(self) -> None:
        """Forget what has been staged since the last commit."""
        with self.database.reading() as db:
            now = files.cutoff(db)
            self.files = ReceivedFiles(files.listed(db, now), self.settings)
            self.batches = StoredBatches(db, now, self.settings, self.database.reading)
        self.date_orders = DateOrders(self.files, self.batches)
        self.reviewer = Reviewer(self.settings, self.files, self.batches)
        for entry in self._unwritten:
            self._note_batches(entry)
            self._note_file(entry.file)

    def content_of(self, file: FileRecord) -> bytes:
        """The bytes of a stored file."""
        for entry in self._unwritten:
            if entry.file.sha256 == file.sha256 and entry.content is not None:
                return entry.content
        with self.database.reading() as db:
            return files.content(db, file.sha256 or "") or b""

    def known(self, without: Collection[int] = ()) -> ingest.Known:
        """Return the stored names, units, medians and date orders that help the reader with a file.

        The batches whose ids are in `without` are left out of the medians.
        """
        return replace(self.batches.known(without), date_orders=self.date_orders.by_place())

    def read(
        self,
        file: FileRecord,
        content: bytes,
        corrected: Collection[int] = (),
        *,
        stored_before: bool,
    ) -> tuple[FileRecord, ingest.Reading]:
        """Parse a file's bytes. Returns the file's updated record, and the reading.

        `corrected` are the ids of the batches that the file replaces. `stored_before` says that
        these bytes were accepted before, so that their units are trusted.
        """
        settings = self.settings.trusting_units() if stored_before else self.settings
        # The reader checks a file's unit against the stored medians. Leave out the file's own
        # batches, those that it corrects, and those that were stored after it.
        first_own = min(self._of_same_bytes(file), default=self.batches.next_id)
        known = self.known({*corrected, *range(first_own, self.batches.next_id)})
        fields, path = file.reading["fields"], self.files.path_of(file)
        reading = ingest.read(file.name, content, settings, fields, known, path=path)
        how = file.reading | ReadingRecord(
            sought=list(settings.property_names()),
            named=self._named_columns,
            placings=_placings(reading),
            understood=reading.understood,
            unused=reading.unused_columns,
            tables=table_columns(reading.decisions),
            years=sorted({rows.year for rows in reading.samples}),
            uniform=all(rows.values.min() == rows.values.max() for rows in reading.samples),
        )
        how.pop("date_order", None)
        if order := reading.decisions.date_order:
            how["date_order"] = [order.value, order.source]
        return replace(file, rows=reading.rows, reading=how), reading

    def plan(
        self,
        file: FileRecord,
        reading: ingest.Reading,
        mode: str | None,
        corrected: Contribution | None = None,
    ) -> FilePlan:
        """Work out which batches a file would add and replace, without changing anything.

        Raises `Refused` if its rows conflict with stored boards.
        """
        mode = mode or ("routine" if self.files.options(file).append else None)
        same_bytes, corrected_ids = (
            self._of_same_bytes(file),
            corrected.batches if corrected else (),
        )
        planner = AdditionPlanner(file.name, self.batches, mode, same_bytes, corrected_ids)
        with self.date_orders.named_in_refusal(file):
            plan = planner.plan(reading)
        if corrected:
            plan.kept_out |= corrected.kept_out
            plan.warnings += other_samples.displaced(file.name, plan, corrected)
        return plan

    def plan_version(
        self,
        file: FileRecord,
        reading: ingest.Reading,
        previous: FileRecord,
        policy: Policy,
        read_previous: Callable[[], ingest.Reading | None] | None = None,
    ) -> FilePlan:
        """Work out what a new version of a file would add, correct and remove.

        `previous` is the record of the last version. Raises `Refused` if the comparison is
        ambiguous.
        """
        policy = policy or ("routine" if self.files.options(file).append else None)
        read_previous = read_previous or cache(lambda: self.read_stored(previous))
        planner = VersionPlanner(
            file.name, previous, read_previous, policy, self.files, self.batches
        )
        return planner.plan(reading)

    def read_stored(self, file: FileRecord) -> ingest.Reading | None:
        """Parse a stored version again under today's settings. Returns None if it is refused."""
        try:
            return self.read(
                self.files.readings_of(file)[-1], self.content_of(file), stored_before=True
            )[1]
        except ingest.Refused:
            return None

    def store(
        self, file: FileRecord, content: bytes, reading: ingest.Reading, plan: FilePlan
    ) -> Receipt:
        """Store a file with the changes in `plan`, all or nothing, and return its receipt."""
        entry = self.stage(file, content, reading, plan)
        self.commit([entry])
        file = entry.file
        return Receipt(
            file.name,
            file.status,
            f"{file.name}: {plan.describe(dry_run=self.dry_run)}",
            self.reviewer.receipt_lines(file),
            reading.understood,
            [as_row(sample) for sample in plan.samples],
            reading.account.lines(),
            reading.decisions,
        )

    def stage(
        self, file: FileRecord, content: bytes | None, reading: ingest.Reading, plan: FilePlan
    ) -> Entry:
        """Apply a file's changes to the in-memory view, and return the entry for `commit`."""
        file = replace(
            file,
            id=self.files.next_id,
            status="stored" if plan.changes_something else "duplicate",
            reason=None if plan.changes_something else "Its specimens were all stored already.",
            added=plan.added,
        )
        if plan.changes is not None:
            file = replace(file, reading=file.reading | ReadingRecord(changes=plan.changes))
        new = {
            replace(batch, id=batch_id, file_id=file.id): table
            for batch_id, (batch, table) in enumerate(plan.batches, self.batches.next_id)
        }
        replacements = plan.kept_out | {batch.id for batch in plan.replaced}
        entry = Entry(file, content, new, plan.copies, replacements)
        self._note_batches(entry)

        warnings = self.reviewer.warnings(file, reading, plan)
        how = file.reading | ReadingRecord(warnings=[*map(warning_to_json, warnings)])
        if plan.changes is not None and (restored := self.reviewer.undone_corrections(file)):
            how["changes"] = plan.changes | {"restores": restored}
        file = replace(file, reading=how, received=clock.now())
        self._note_file(file)
        return replace(entry, file=file)

    def commit(self, entries: list[Entry]) -> None:
        """Make staged entries final. They are written together, now or by the next `flush`."""
        self._commits += 1
        waiting = [*self._unwritten, *entries]
        is_small = sum(entry.file.rows for entry in waiting) < _ROWS_PER_TRANSACTION
        is_small &= sum(len(entry.content or b"") for entry in waiting) < _BYTES_PER_TRANSACTION
        if self.dry_run or (self._commits > _WRITTEN_SINGLY and is_small):
            self._unwritten = waiting
        else:
            self._write(waiting)

    def flush(self) -> None:
        """Write to the database the entries that `commit` held back to share one transaction."""
        if self._unwritten and not self.dry_run:
            self._write(self._unwritten)

    def _write(self, entries: list[Entry]) -> None:
        new = {batch: table for entry in entries for batch, table in entry.batches.items()}
        with self.database.writing() as db:
            files.add_all(db, [(entry.file, entry.content) for entry in entries])
            batches.add(db, [*new])
            specimens.add(db, {batch.id: table for batch, table in new.items()})
            for entry in entries:
                batches.add_copies(db, entry.file.id, entry.copies)
                batches.add_replacements(db, entry.file.id, sorted(entry.replacements))
        self._unwritten = []
        self.batches.unsaved.clear()

    def refuse(self, file: FileRecord, content: bytes | None, refusal: ingest.Refused) -> Receipt:
        """Record that a file was refused, and return its receipt.

        No new record is made if the last file of that name had the same bytes and the same refusal.
        """
        self.record_unstored(file, content, str(refusal), refusal.code)
        return refusal_receipt(file.name, refusal, "Nothing from this file was stored.")

    def record_unstored(
        self, file: FileRecord, content: bytes | None, reason: str, code: str | None
    ) -> None:
        """Record why a file's boards were not stored. Without `content`, its bytes are not kept."""
        last = self.files.last_named.get(file.name)
        if last and (last.status, last.content_digest, last.reason) == (
            "refused",
            file.sha256,
            reason,
        ):
            return
        if content is None and file.sha256:
            how = file.reading | ReadingRecord(unkept_sha256=file.sha256)
            file = replace(file, sha256=None, reading=how)
        file = replace(file, id=self.files.next_id, reason=reason, code=code)
        self._note_file(file)
        self.commit([Entry(file, content, {}, {}, set())])

    def _note_batches(self, entry: Entry) -> None:
        stored, file_id = self.batches, entry.file.id
        stored.unsaved |= {batch.id: table for batch, table in entry.batches.items()}
        stored.held[file_id] |= entry.copies
        stored.replaced_by[file_id] |= entry.replacements
        stored.stop_counting(entry.replacements)
        stored.add(entry.batches)

    def _note_file(self, file: FileRecord) -> None:
        self.files.add(file)
        self.date_orders.add(file)

    def _of_same_bytes(self, file: FileRecord) -> set[int]:
        """Return the ids of the batches from accepted, unretracted files with the same bytes."""
        same = self.files.active_with_content(file)
        return {batch.id for other in same for batch in self.batches.held_whole(other.id)}


def new_record(
    name: str, sha256: str | None, mode: str | None, reading: ReadingRecord
) -> FileRecord:
    """Make the initial record of an arriving file. Its status is "refused" until it is staged."""
    return FileRecord(
        name=name,
        sha256=sha256,
        status="refused",
        reason=None,
        rows=0,
        added=0,
        mode=mode,
        version=drm.__version__,
        received=clock.now(),
        reading=reading,
    )


def _placings(reading: ingest.Reading) -> dict[str, str]:
    """Return, for each property, a digest of how many of the file's rows went to each sample."""
    sizes: dict[str, Counter[SampleId]] = defaultdict(Counter)
    for sample in reading.samples:
        sizes[sample.property][sample_id(sample)] += len(sample.table)
    return {name: digests.of(sorted(counts.items())) for name, counts in sizes.items()}
