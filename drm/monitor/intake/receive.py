"""Store files from the inbox or the command line. Each is stored completely or not at all."""

import hashlib
import logging
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from drm import ingest
from drm.domain import paths
from drm.domain.inputs import FileRecord, ReadingRecord
from drm.domain.text import count
from drm.errors import DrmError, UsageError
from drm.ingest.inbox import Locked, stamp
from drm.monitor.intake import other_samples
from drm.monitor.intake.corrections import contribution_of
from drm.monitor.intake.failures import TOO_LARGE, crash_receipt, out_of_memory
from drm.monitor.intake.known_content import take_known_content
from drm.monitor.intake.ledger import Ledger, new_record
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.receipts import Receipt, Request, refusal_receipt
from drm.monitor.intake.received_files import as_text, recorded_name
from drm.monitor.intake.reread import reread_files
from drm.monitor.intake.versions.comparison import Policy
from drm.settings import Settings
from drm.store.database import Database

__all__ = ["Receipt", "Request", "ingest_files", "ingest_inbox"]

log = logging.getLogger("drm.progress")

Content = bytes | ingest.Refused | None  # None while the file is being written, or is locked


def ingest_inbox(database: Database, settings: Settings) -> list[Receipt]:
    """Store each new file in the inbox that is not still being written, and return the receipts."""
    inbox = settings.inbox
    try:
        present = paths.is_dir(inbox)
    except OSError as error:
        raise DrmError(f"The inbox {inbox} cannot be read: {error.strerror}.") from None
    if not present:
        if "inbox" not in settings.model_fields_set:
            return []
        raise DrmError(f"The inbox {inbox} is not a folder. Make it, or correct `inbox`.")
    listed = ingest.inbox_files(inbox)
    log.info("Reading %s in the inbox", count(len(listed), "file"))
    arrivals = ingest.settled_bytes(listed, settings)
    return _ingest(database, settings, arrivals, Request(from_inbox=True))


def ingest_files(
    database: Database, settings: Settings, given: Sequence[Path], request: Request
) -> list[Receipt]:
    """Store these files in order, and return their receipts.

    Each file is compared with all that is stored by then, including the files before it in `given`.
    """
    arrivals = ((path, ingest.load_bytes(path)) for path in given)
    return _ingest(database, settings, arrivals, request)


def _ingest(
    database: Database,
    settings: Settings,
    arrivals: Iterable[tuple[Path, Content]],
    request: Request,
) -> list[Receipt]:
    with database.exclusive():
        ledger = Ledger(database, settings, dry_run=request.dry_run)
        receiver, receipts = _Receiver(ledger, request), _read_missing_dates(ledger)
        receipts += [receiver.take(path, content) for path, content in arrivals]
        receipts += _read_missing_dates(ledger)
        ledger.flush()
        return receipts


def _read_missing_dates(ledger: Ledger) -> list[Receipt]:
    """Read the files again that were stored without dates, if their date order is now known."""
    receipts = reread_files(ledger, ledger.date_orders.now_settled())
    return [receipt for receipt in receipts if receipt.status in ("stored", "duplicate")]


class _Receiver:
    """Decides what becomes of each arriving file."""

    def __init__(self, ledger: Ledger, request: Request) -> None:
        self.ledger, self.request, self.settings = ledger, request, ledger.settings

    def take(self, path: Path, content: Content) -> Receipt:
        """Store, refuse or skip one file, and return its receipt.

        A problem with the file is reported in the receipt, so that the other files are still
        stored.
        """
        ledger, name = self.ledger, recorded_name(path, self.settings)
        if content is None and ledger.files.is_unchanged(name, path):
            return Receipt(name, "known", f"{name}: has not changed.")
        if content is None:
            text = f"{name}: is in use or still being copied. The next run tries it again."
            return Receipt(name, "unsettled", text)
        if isinstance(content, Locked):
            return refusal_receipt(name, content, "Close it in other programs, and try again.")
        file = self._record(name, path, content)
        if self.request.from_inbox and (receipt := self._if_retracted(file)):
            return receipt
        if isinstance(content, ingest.Refused):
            return ledger.refuse(file, None, content)
        try:
            return self._take_content(file, content)
        except ingest.Refused as refused:
            return ledger.refuse(file, None if refused.code in TOO_LARGE else content, refused)
        except ingest.ReaderCrash as crash:
            ledger.record_unstored(file, content, str(crash), crash.code)
            return crash_receipt(name, crash)
        except MemoryError:
            pass  # leaving this block frees what the traceback refers to
        ledger.roll_back()
        return ledger.refuse(file, None, out_of_memory(name))

    def _record(self, name: str, path: Path, content: Content) -> FileRecord:
        request = self.request
        fields = ingest.fields_from_name(name, self.settings) | dict(request.fields)
        how = ReadingRecord(fields=fields, by_hand=not request.from_inbox, stamp=stamp(path))
        if self.settings.inbox not in path.absolute().parents:
            how["path"] = as_text(path.absolute())
        sha256 = hashlib.sha256(content).hexdigest() if isinstance(content, bytes) else None
        return new_record(name, sha256, request.mode, how)

    def _take_content(self, file: FileRecord, content: bytes) -> Receipt:
        """Store a file as a correction, a new version, a repeat of stored bytes, or a new file."""
        files, mode = self.ledger.files, self.request.mode
        if self.request.replaces is not None:
            return self._correct(files.require_active(self.request.replaces), file, content)
        same_bytes = files.active_with_content(file) if mode != "all-new" else []
        last = files.last_at_path(file) if mode in (None, "append") else None
        if last and last.sha256 != file.sha256:
            is_reverted = {r.id for r in same_bytes} & {r.id for r in files.lineage(last)}
            if is_reverted or not same_bytes:
                policy: Policy = "append" if mode else None
                return self._take_version(file, content, files.versions(last)[-1], policy)
        if same_bytes:
            return take_known_content(self.ledger, self.request, file, content, same_bytes)
        file, reading = self.ledger.read(file, content, stored_before=False)
        plan = self.ledger.plan(file, reading, mode)
        return self._check_and_store(file, content, reading, plan)

    def _take_version(
        self, file: FileRecord, content: bytes, previous: FileRecord, policy: Policy
    ) -> Receipt:
        """Take a file as the next version of a stored one."""
        # A product, region or mill given with --set carries over to the next version. A year or a
        # lot does not, since it may have changed.
        names = {
            f: text for f, text in previous.reading["fields"].items() if f not in ("year", "lot")
        }
        how = file.reading | ReadingRecord(fields=names | file.reading["fields"])
        file = replace(file, reading=how, version_of=previous.id)
        corrected = self._batches_of(previous) if policy == "replace" else ()
        file, reading = self.ledger.read(file, content, corrected, stored_before=False)
        plan = self.ledger.plan_version(file, reading, previous, policy)
        return self._check_and_store(file, content, reading, plan)

    def _batches_of(self, version: FileRecord) -> set[int]:
        records = self.ledger.files.lineage(version)
        return {batch_id for record in records for batch_id in self.ledger.batches.held[record.id]}

    def _if_retracted(self, file: FileRecord) -> Receipt | None:
        """Return a receipt that skips an inbox file if it was retracted, under any name.

        Returns None for any other file.
        """
        records = self.ledger.files.repeated_by(file.name, file.sha256)
        last = next((record for record in reversed(records) if record.status != "refused"), None)
        if not last or last.is_active:
            return None
        warnings = []
        if not any(record.is_active or record.name == file.name for record in records):
            warnings.append(
                f"Warning: {file.name}: has the content of file {last.id} ({last.name}). If its "
                "boards are to count, take it with `drm ingest`."
            )
        return Receipt(
            file.name, "retracted", f"{file.name}: was retracted, and is left out.", warnings
        )

    def _correct(self, old: FileRecord, file: FileRecord, content: bytes) -> Receipt:
        """Replace the boards of the stored file `old` with those of `file`, and return the receipt.

        Boards that other files added to the same samples are kept.
        """
        ledger, same_bytes = self.ledger, self.ledger.files.active_with_content(file)
        if any(other.reading.get("replaces") == old.id for other in same_bytes):
            return Receipt(file.name, "known", f"{file.name}: has already replaced file {old.id}.")
        fields = old.reading["fields"] | file.reading["fields"]
        file = replace(file, reading=file.reading | ReadingRecord(fields=fields, replaces=old.id))
        newest = self.ledger.files.versions(old)[-1]
        if newest.version_of and newest.id == old.first_id:
            return self._take_version(file, content, newest, "replace")
        corrected = contribution_of(old, self.ledger.files, self.ledger.batches)
        if not corrected.batches:
            raise UsageError(
                f"File {old.id} ({old.name}) has no values of its own that count: it was replaced, "
                "or is part of another file. Give the id that `drm specimens` shows for them."
            )
        file, reading = ledger.read(
            file, content, corrected.batches, stored_before=bool(same_bytes)
        )
        plan = ledger.plan(file, reading, self.request.mode, corrected)
        other_samples.refuse_unrelated(file.name, plan, corrected)
        return self._check_and_store(file, content, reading, plan)

    def _check_and_store(
        self, file: FileRecord, content: bytes, reading: ingest.Reading, plan: FilePlan
    ) -> Receipt:
        """Store a file, or raise `Refused` if it repeats a retracted file or another sample."""
        ledger, mode = self.ledger, self.request.mode
        if self.request.from_inbox:
            other_samples.refuse_retracted(file, plan, ledger.files, ledger.batches)
        if mode in (None, "replace"):
            other_samples.refuse_twins(file.name, plan, ledger.batches)
        if mode == "replace":
            plan.warnings += other_samples.left_behind(file.name, plan, ledger.batches)
        return ledger.store(file, content, reading, plan)
