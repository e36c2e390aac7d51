"""Gather the warnings and doubts of a file that is being stored, and word them for its receipt."""

from collections.abc import Iterator

from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch, BatchWarning, FileRecord
from drm.domain.text import printable
from drm.ingest import Reading
from drm.monitor.intake import earlier_states
from drm.monitor.intake.changed_columns import ColumnCheck
from drm.monitor.intake.doubts import deleted_gaps, recorded_doubts
from drm.monitor.intake.favourable import CorrectionCheck
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.repeated_values import RepeatFinder
from drm.monitor.intake.stored_batches import StoredBatches
from drm.monitor.intake.versions.doubts import ABOUT_CHANGES, FAVOURABLE, REPEATED
from drm.settings import Settings


class Reviewer:
    """Finds the warnings and doubts that come from comparing a file with the stored data.

    The batches in `stored` must already include the file's changes.
    """

    def __init__(self, settings: Settings, files: ReceivedFiles, stored: StoredBatches) -> None:
        self._settings = settings
        self._files, self._stored = files, stored
        self._repeats = RepeatFinder(stored)
        self._checked_columns: set[str] = set()

    def warnings(self, file: FileRecord, reading: Reading, plan: FilePlan) -> list[FileWarning]:
        """Return all of a file's warnings and doubts, without duplicates.

        They come from `reading`, from `plan`, and from a search of the stored boards for repeated
        values and suspicious corrections.
        """
        copied = [self._stored.by_id[n] for n, whole in plan.copies.items() if whole]
        held = [*dict.fromkeys([*copied, *self._stored.held_whole(file.id)])]
        searched = [batch for batch in held if self._may_repeat(file, batch)]
        warnings: list[FileWarning] = [*self._repeats.doubts(file, searched, plan.doubled)]
        if plan.changes is None:
            warnings += self._about_corrections(file, reading, plan, held)
        elif file.mode != "reread":
            warnings += self._about_version(file, plan, held)
        return [*dict.fromkeys([*reading.warnings, *plan.warnings, *warnings])]

    def undone_corrections(self, file: FileRecord) -> list[int]:
        """Return the ids of the earlier versions whose doubted corrections `file` reverses.

        Those versions have the doubt `favourable correction`, and `file` restores the weak boards.
        """
        versions = self._files.versions(self._files.by_id[file.version_of or file.first_id])
        readings = [self._files.readings_of(version) for version in versions]
        undone = {
            file_id
            for of_version in readings
            for record in of_version
            for file_id in record.reading.get("changes", {}).get("restores", ())
            if file.mode != "reread"
        }
        restored = []
        for of_version in (r for r in readings if r[0].first_id not in undone):
            doubts = [w for w in recorded_doubts(of_version) if w.name == FAVOURABLE]
            doubted = {n for w in doubts if isinstance(w, BatchWarning) for n in w.batch_ids}
            if doubts and (batch_ids := doubted or self._stored.replaced_by[of_version[0].id]):
                batches = [self._stored.by_id[n] for n in batch_ids]
                if self.correction_check(file).is_undone(batches):
                    restored.append(of_version[0].first_id)
        return restored

    def correction_check(self, file: FileRecord) -> CorrectionCheck:
        return CorrectionCheck(self._stored, self._settings, file, self._files.by_id)

    def receipt_lines(self, file: FileRecord) -> list[str]:
        """Return the warnings for a file's receipt, except those that its last version had too."""
        warnings = file.warnings
        is_as_before = file.version_of and self._files.by_id[file.version_of].tables == file.tables
        has_unread = any(table["unread"] for table in file.tables)
        if has_unread and not is_as_before and self._has_new_columns(file):
            warnings += ColumnCheck(self._files, self._stored, self._settings).doubts(file)
        if file.version_of and file.continues_last_version:
            last = self._files.by_id[file.version_of].warnings
            said = {w.text for w in last if w.name not in ("correction", *ABOUT_CHANGES)}
            warnings = [warning for warning in warnings if warning.text not in said]
        return self.labelled(file, warnings)

    def labelled(self, file: FileRecord, warnings: list[FileWarning]) -> list[str]:
        """Format warnings as lines that begin with "Note", "Warning" or "Doubt (name)".

        A doubt that the setting `accept` names is shown as a warning.
        """
        accepted = (self._files.options(file).accept or ()) if warnings else ()
        lines = []
        for warning in warnings:
            label = "Note" if warning.name == "correction" else "Warning"
            if warning.is_doubt and warning.name not in accepted:
                label = f"Doubt ({warning.name})"
            lines.append(f"{label}: {printable(warning.text)} {warning.advice}".rstrip())
        return lines

    def _has_new_columns(self, file: FileRecord) -> bool:
        """Whether this is the first file of this ingestion with this set of columns.

        Only such a file's receipt is checked for renamed columns, because that check is slow: it
        goes through all the stored files.
        """
        is_new = repr(file.tables) not in self._checked_columns
        self._checked_columns.add(repr(file.tables))
        return is_new

    def _may_repeat(self, file: FileRecord, batch: Batch) -> bool:
        """Whether one of a file's batches must be searched for repeated values.

        A batch that this file only copies from an earlier file is searched only if the earlier file
        got the doubt `repeated values`. During a reread, every batch is searched.
        """
        if batch.file_id == file.id or file.mode == "reread":
            return True
        return any(w.name == REPEATED for w in self._files.by_id[batch.file_id].warnings)

    def _about_corrections(
        self, file: FileRecord, reading: Reading, plan: FilePlan, held: list[Batch]
    ) -> Iterator[FileWarning]:
        """Yield notes and doubts from comparing a file with the earlier boards that it replaces.

        The earlier boards are of three kinds: boards that this file corrects, boards that were
        corrected by a file that this one copies, and retracted boards that this file sends again.
        """
        replaced = plan.kept_out | {batch.id for batch in plan.replaced}
        resent = [*earlier_states.before_retractions(self._stored, held)]
        corrected = [*earlier_states.before_corrections(self._stored, held, replaced)]
        history, check = [*resent, *corrected], self.correction_check(file)
        own_change = corrected if plan.replaced else resent
        if own_change and any(batch.file_id == file.id for batch in own_change[-1].new):
            yield from check.notes(own_change[-1])
        yield from check.doubts(held, history)
        yield from deleted_gaps(
            file, reading.warnings, held, [old for old, _ in history], self._files
        )

    def _about_version(
        self, file: FileRecord, plan: FilePlan, held: list[Batch]
    ) -> Iterator[FileWarning]:
        """Yield `favourable correction` doubts for a new version of a file.

        It is compared with its earlier versions, and its added rows are compared with retracted
        files.
        """
        check = self.correction_check(file)
        added = [batch for batch in held if not batch.origin_file_id]
        yield from check.doubts(added, [*earlier_states.before_retractions(self._stored, added)])
        if plan.replaced and file.version_of:
            earlier = self._files.versions(self._files.by_id[file.version_of])
            versions = [*map(self._files.newest_whole_reading, earlier), file]
            history = [*earlier_states.before_versions(self._stored, versions)]
            yield from check.doubts_of_version(plan, history)
