"""Work out which of a file's rows are new boards, and which repeat or replace stored ones."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from drm.domain.boards.coincidence import SIGNIFICANT
from drm.domain.boards.relation import (
    Relation,
    SampleComparison,
    StoredRows,
    compare,
    contained_batches,
)
from drm.domain.boards.rows import BoardRows
from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch
from drm.domain.specimens import Specimens
from drm.domain.text import count, listed
from drm.findings import wording
from drm.ingest import Reading, Refused, SampleRows
from drm.ingest.refusals import Problem, problem
from drm.ingest.wording import Spot, layout_lines
from drm.monitor.intake.plan import FilePlan, SampleChange, batch_of
from drm.monitor.intake.stored_batches import StoredBatches, sample_id

_MOST_CONFLICTS = 10  # that a refusal lists

KEEP, REFUSE, REPLACE = "keep", "refuse", "replace"
ADD, ADD_ALL = "add the rows that are not known by their ids", "add every row"

# What each mode does with each relation. "routine" is the setting `append`, the new rows of a
# version, or `--replaces` in the samples of the corrected file. Batches that the file copies in
# full are never added again.
# fmt: off
_MODES =        (None,    "routine", "append", "all-new", "replace")
_ACTIONS: dict[Relation, tuple[str, ...]] = {
    "same":     (KEEP,    KEEP,      KEEP,     KEEP,      KEEP),
    "fewer":    (KEEP,    KEEP,      ADD,      ADD_ALL,   REPLACE),
    "more":     (ADD_ALL, ADD_ALL,   ADD_ALL,  ADD_ALL,   REPLACE),
    "other":    (REFUSE,  ADD,       ADD,      ADD_ALL,   REPLACE),
    "unclear":  (REFUSE,  REFUSE,    ADD,      ADD_ALL,   REPLACE),
    "changed":  (REFUSE,  REFUSE,    REFUSE,   ADD_ALL,   REPLACE),
}
# fmt: on

Conflict = tuple[Batch, Spot, SampleComparison]  # the file's sample, a row of it, and the cause


@dataclass(frozen=True)
class AdditionPlanner:
    """Compares one file with the stored batches, and works out what it would add and replace.

    `mode`, such as "append" or "replace", decides what happens to a sample that has boards already.

    Attributes
    ----------
    same_bytes
        The ids of the batches that came from the same bytes, so that a match is no coincidence.
    corrected
        The ids of the batches that the file corrects.
    ignored
        The ids of the batches of the file's earlier versions, which were compared with it already.
    """

    name: str
    stored: StoredBatches
    mode: str | None
    same_bytes: Collection[int] = ()
    corrected: Collection[int] = ()
    ignored: Collection[int] = ()

    def plan(self, reading: Reading) -> FilePlan:
        """Return what storing the file would change. Raises `Refused` for a conflict."""
        plan, conflicts = FilePlan(), []
        corrected = [self.stored.by_id[batch_id] for batch_id in sorted(self.corrected)]
        corrected_samples = set(map(sample_id, corrected))
        for rows, comparison in zip(reading.samples, self._compare(reading), strict=True):
            sample = batch_of(rows, reading.units[rows.property], rows.table)
            mode = self.mode or ("routine" if sample_id(rows) in corrected_samples else None)
            action = _ACTIONS[comparison.relation][_MODES.index(mode)]
            if action == REFUSE:
                conflicts.append((sample, rows.spot(comparison.position), comparison))
            else:
                self._add(plan, sample, rows.table, comparison, action)
        if conflicts:
            raise self._refusal(conflicts)
        given = set(map(sample_id, reading.samples))
        plan.replaced += [batch for batch in corrected if sample_id(batch) not in given]
        return plan

    def _batches_of(self, sample: Batch | SampleRows) -> list[Batch]:
        batches = self.stored.counted.get(sample_id(sample), ())
        return [batch for batch in batches if batch.id not in self.ignored]

    def _compare(self, reading: Reading) -> Iterator[SampleComparison]:
        compared: dict[SampleRows, tuple[BoardRows, StoredRows]] = {}
        for rows in reading.samples:
            if batches := self._batches_of(rows):
                unit = reading.units[rows.property]
                compared[rows] = BoardRows.of(rows.table), self.stored.rows(batches, unit)
        copied = self._copied(compared.values())
        for rows in reading.samples:
            if rows not in compared:
                yield SampleComparison("more", list(range(len(rows.table))))
                continue
            arriving, stored = compared[rows]
            yield compare(arriving, stored, copied, [n for n in stored if n in self.corrected])

    def _copied(self, compared: Collection[tuple[BoardRows, StoredRows]]) -> Collection[int]:
        """Return the ids of the stored batches that the file repeats, other than by coincidence.

        The caller uses an id only if the file has all the rows of that batch. If the file contains
        all the batches of an earlier file, the evidence against a coincidence is summed over those
        batches. A workbook that grows with each save may have too few boards in any one sample to
        rule a coincidence out.
        """
        if self.mode in ("all-new", "replace"):
            return self.stored.by_id if self.mode == "replace" else ()
        log_ps: dict[int, float] = {}
        for arriving, stored in compared:
            log_ps |= contained_batches(arriving, stored)
        copied = {n for n, log_p in log_ps.items() if log_p < SIGNIFICANT or n in self.same_bytes}
        by_file = defaultdict(list)
        for batch_id in (n for _, stored in compared if log_ps for n in stored):
            by_file[self.stored.by_id[batch_id].file_id].append(batch_id)
        for batch_ids in by_file.values():
            if sum(log_ps.get(n, np.inf) for n in batch_ids) < SIGNIFICANT:
                copied.update(batch_ids)
        return copied

    def _add(
        self,
        plan: FilePlan,
        sample: Batch,
        table: Specimens,
        comparison: SampleComparison,
        action: str,
    ) -> None:
        by_id, stored = self.stored.by_id, self._batches_of(sample)
        if action == REPLACE:
            everything = list(range(len(table)))
            comparison = SampleComparison("more", everything, replaced=[b.id for b in stored])
        new: list[int] = comparison.rest
        partly_copied: Collection[int] = ()
        if action == KEEP:
            new, partly_copied = [], comparison.matched
        elif action == ADD:
            new, partly_copied = comparison.unidentified, comparison.identified
        plan.copies |= dict.fromkeys(partly_copied, False) | dict.fromkeys(comparison.whole, True)
        replaced = [by_id[batch_id] for batch_id in comparison.replaced]
        plan.replaced += replaced
        for batch in (by_id[n] for n in (*comparison.replaced, *comparison.whole)):
            earlier = self.stored.replaced_by[batch.file_id]
            plan.kept_out |= {n for n in earlier if sample_id(by_id[n]) == sample_id(batch)}
        n_replaced = sum(batch.n for batch in replaced)
        plan.samples.append(SampleChange(**vars(sample), added=len(new), replaced=n_replaced))
        if stored:
            plan.warnings += self._warnings(sample, stored, comparison, action, len(new))
        if not new:
            return
        if comparison.relation in ("fewer", "changed") and len(new) == len(comparison.rest):
            plan.doubled[sample_id(sample)] = [*comparison.matched]
        if len(new) < len(table):
            table = table.take(new)
            sample = batch_of(sample, sample.unit, table)
        if action == REPLACE or any(batch.origin_file_id for batch in replaced):
            origins = (batch.origin_file_id or batch.file_id for batch in replaced)
            sample = replace(sample, origin_file_id=min(origins, default=None))
        plan.add(sample, table)

    def _warnings(
        self,
        sample: Batch,
        stored: list[Batch],
        comparison: SampleComparison,
        action: str,
        added: int,
    ) -> Iterator[FileWarning]:
        subject, n_stored = wording.subject(sample.sample()), sum(batch.n for batch in stored)
        if comparison.rest and not added:
            yield FileWarning(
                "fewer boards",
                f"{self.name}: holds only {sample.n:,} of the {n_stored:,} stored boards of "
                f"{subject}. All {n_stored:,} still count.",
                "If the others are to go, use `drm ingest --replace`; if these are other boards, "
                "`--all-new`.",
            )
        several_files = len({batch.file_id for batch in stored}) > 1
        if action == REPLACE and (several_files or 2 * sample.n < n_stored):
            yield FileWarning(
                "whole sample replaced",
                f"{self.name}: its {count(sample.n, 'value')} for {subject} replace all "
                f"{n_stored:,} stored ones.",
                "`drm retract` on this file brings those back"
                + (", and `--replaces FILE_ID` corrects one file alone." if several_files else "."),
            )
        though = ""
        if comparison.resembles and added == len(comparison.rest):
            though = comparison.resembles.description
        elif comparison.reused_ids and self.mode == "append":
            though = f"stored boards have {comparison.reused_ids:,} of their ids"
        if though and self.mode != "all-new":
            yield FileWarning(
                "similar boards",
                f"{self.name}: its rows for {subject} were added as other boards, though {though}.",
                "If they are the same boards, `drm retract` this file and take it again with "
                "`drm ingest --replaces FILE_ID`.",
            )
        if comparison.unused:
            yield FileWarning(
                "unused columns",
                f"{self.name}: gives the {' and '.join(comparison.unused)} of boards that were "
                "stored without, and that is not used.",
                "To use it, take this file with `drm ingest --replaces FILE_ID`.",
            )

    def _refusal(self, conflicts: list[Conflict]) -> Refused:
        relations = {comparison.relation for _, _, comparison in conflicts}
        likely = {
            batch.file_id
            for sample, _, comparison in conflicts[:_MOST_CONFLICTS]
            for batch in self._batches_of(sample)
            if not comparison.resembles or comparison.resembles.batch_id in (None, batch.id)
        }
        option = "all-new" if "changed" in relations else "append"
        corrects = f"`--replaces {min(likely) if len(likely) == 1 else 'FILE_ID'}`"
        advice = (
            f" If they correct a file, use `drm ingest` with {corrects}; if they are the whole "
            f"sample, corrected, `--replace`. If they are more boards, use `drm ingest --{option}`."
        )
        problems: list[Problem | str] = [
            problem(
                "conflicting-boards",
                self.name,
                spot,
                subject=wording.subject(sample.sample()),
                files=listed([*map(str, sorted({b.file_id for b in self._batches_of(sample)}))]),
                reason=comparison.reason,
                advice="" if n else advice,
            )
            for n, (sample, spot, comparison) in enumerate(conflicts[:_MOST_CONFLICTS])
        ]
        if (more := len(conflicts) - _MOST_CONFLICTS) > 0:
            problems.append(f"{self.name}: and {count(more, 'more sample')}.")
        if relations != {"other"}:
            return Refused(problems)
        problems.append("If such files always bring more boards, the setting `append` adds them.")
        folder = self.name[: self.name.rfind("/") + 1]
        return Refused(problems, layout_lines(f"{folder}*", append=True))
