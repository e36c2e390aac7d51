"""Plan what a file that was read adds to the stored samples, and what it replaces."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from drm.domain.boards.coincidence import SIGNIFICANT
from drm.domain.boards.rows import BoardRows
from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch
from drm.domain.specimens import Specimens
from drm.domain.text import count
from drm.findings import wording
from drm.ingest import Reading, Refused, SampleRows
from drm.ingest.problems import Remarks
from drm.monitor import digests
from drm.monitor.intake.matching.relation import Comparison, Relation, compare, whole_batches
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.store.database import Connection

_MOST_CONFLICTS = 10

KEEP, REFUSE, REPLACE = "keep", "refuse", "replace"
ADD, ADD_ALL = "add the rows that are not known by their ids", "add every row"

# What each mode does with each relation. "routine" is the setting `append`, or `--replaces` in
# the samples of the corrected file. Batches that the file copies whole are never added again.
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


@dataclass(frozen=True, kw_only=True)
class SampleChange(Batch):
    """All that a file has of one sample, and how many specimens that adds and replaces."""

    added: int
    replaced: int


@dataclass
class Additions:
    """What storing one file would do.

    Attributes
    ----------
    batches
        The new batches, with their specimens.
    copies
        For each stored batch that the file repeats, whether it repeats all of it.
    replaced
        The batches that would stop counting.
    kept_out
        The ids of batches that were replaced before, and must not return while the file stands.
    """

    batches: list[tuple[Batch, Specimens]] = field(default_factory=list)
    copies: dict[int, bool] = field(default_factory=dict)
    replaced: list[Batch] = field(default_factory=list)
    kept_out: set[int] = field(default_factory=set)
    samples: list[SampleChange] = field(default_factory=list)
    warnings: list[FileWarning] = field(default_factory=list)

    @property
    def added(self) -> int:
        """How many values are new."""
        return sum(sample.added for sample in self.samples)

    @property
    def changes_something(self) -> bool:
        """Whether any sample would change."""
        return bool(self.batches or self.replaced)

    def describe(self, *, dry_run: bool) -> str:
        """The outcome in words, to follow the file's name."""
        if not self.changes_something:
            return "adds nothing; its boards were all stored already."
        text = (
            f"{'would store' if dry_run else 'stored'} {count(self.added, 'value')} "
            f"in {count(len(self.batches), 'sample')}"
        )
        if replaced := sum(batch.n for batch in self.replaced):
            text += f", in place of {replaced:,} that stay in the history"
        if known := sum(sample.n for sample in self.samples) - self.added:
            text += f"; {known:,} more {'was' if known == 1 else 'were'} stored already"
        return f"{text}."


@dataclass(frozen=True)
class Planner:
    """Compares one file with the stored batches, and does what its mode says.

    Attributes
    ----------
    own
        The ids of the batches that came from the same bytes, so that a match is no chance.
    corrected
        The ids of the batches that the file corrects.
    """

    name: str
    stored: StoredBatches
    mode: str | None
    own: Collection[int]
    corrected: Collection[int]

    def plan(self, db: Connection, reading: Reading) -> Additions:
        """Plan the additions, or raise `Refused` with the samples that conflict."""
        planned, conflicts = Additions(), []
        corrected = [self.stored.by_id[batch_id] for batch_id in sorted(self.corrected)]
        routine = set(map(sample_id, corrected))
        for rows, found in zip(reading.samples, self._compare(db, reading), strict=True):
            sample = _batch(rows, reading.units[rows.property], rows.table)
            mode = self.mode or ("routine" if sample_id(rows) in routine else None)
            action = _ACTIONS[found.relation][_MODES.index(mode)]
            if action == REFUSE:
                conflicts.append((sample, rows.table.file_row[found.position], found))
            else:
                self._add(planned, sample, rows.table, found, action)
        if conflicts:
            raise self._refusal(conflicts)
        given = set(map(sample_id, reading.samples))
        planned.replaced += [batch for batch in corrected if sample_id(batch) not in given]
        return planned

    def _compare(self, db: Connection, reading: Reading) -> Iterator[Comparison]:
        compared: dict[SampleRows, tuple[BoardRows, dict[int, BoardRows]]] = {}
        for rows in reading.samples:
            if batches := self.stored.counted.get(sample_id(rows)):
                unit = reading.units[rows.property]
                compared[rows] = BoardRows.of(rows.table), self.stored.rows(db, batches, unit)
        copied = self._copied(compared.values())
        for rows in reading.samples:
            if rows not in compared:
                yield Comparison("more", list(range(len(rows.table))))
                continue
            arriving, stored = compared[rows]
            yield compare(arriving, stored, copied, [n for n in stored if n in self.corrected])

    def _copied(
        self, compared: Collection[tuple[BoardRows, dict[int, BoardRows]]]
    ) -> Collection[int]:
        """The batches that count as copied if the file has all their rows.

        Where it has all of an earlier file's batches, their chances count together: a cumulative
        workbook may have too few boards in each sample to tell.
        """
        if self.mode in ("all-new", "replace"):
            return self.stored.by_id if self.mode == "replace" else ()
        chances: dict[int, float] = {}
        by_file = defaultdict(list)
        for arriving, stored in compared:
            chances |= whole_batches(arriving, stored)
            for batch_id in stored:
                by_file[self.stored.by_id[batch_id].file_id].append(batch_id)
        copied = {n for n, chance in chances.items() if chance < SIGNIFICANT or n in self.own}
        for batch_ids in by_file.values():
            if sum(chances.get(n, np.inf) for n in batch_ids) < SIGNIFICANT:
                copied.update(batch_ids)
        return copied

    def _add(
        self, planned: Additions, sample: Batch, table: Specimens, found: Comparison, action: str
    ) -> None:
        by_id, stored = self.stored.by_id, self.stored.counted.get(sample_id(sample), [])
        if action == REPLACE:
            found = Comparison("more", list(range(len(table))), replaced=[b.id for b in stored])
        new = [] if action == KEEP else found.unidentified if action == ADD else found.rest
        partly = found.matched if action == KEEP else found.identified if action == ADD else ()
        planned.copies |= dict.fromkeys(partly, False) | dict.fromkeys(found.whole, True)
        replaced = [by_id[batch_id] for batch_id in found.replaced]
        planned.replaced += replaced
        for batch in (by_id[n] for n in (*found.replaced, *found.whole)):
            earlier = self.stored.replaced_by[batch.file_id]
            planned.kept_out |= {n for n in earlier if sample_id(by_id[n]) == sample_id(batch)}
        n_replaced = sum(batch.n for batch in replaced)
        planned.samples.append(SampleChange(**vars(sample), added=len(new), replaced=n_replaced))
        if stored:
            planned.warnings += self._warnings(sample, stored, found, action, len(new))
        if new:
            if len(new) < len(table):
                table = table.take(new)
                sample = _batch(sample, sample.unit, table)
            planned.batches.append((replace(sample, digest=digests.of_batch(sample, table)), table))

    def _warnings(
        self, sample: Batch, stored: list[Batch], found: Comparison, action: str, added: int
    ) -> Iterator[FileWarning]:
        subject, n_stored = wording.subject(sample.sample()), sum(batch.n for batch in stored)
        if found.rest and not added:
            yield FileWarning(
                "fewer boards",
                f"{self.name}: holds only {sample.n:,} of the {n_stored:,} stored boards of "
                f"{subject}. All {n_stored:,} still count.",
                "If the others are to go, use `drm ingest --replace`; if these are other boards, "
                "`--all-new`.",
            )
        several = len({batch.file_id for batch in stored}) > 1
        if action == REPLACE and (several or 2 * sample.n < n_stored):
            yield FileWarning(
                "whole sample replaced",
                f"{self.name}: its {count(sample.n, 'value')} for {subject} replace all "
                f"{n_stored:,} stored ones.",
                "`drm retract` on this file brings those back"
                + (", and `--replaces FILE_ID` corrects one file alone." if several else "."),
            )
        though = found.likeness if added == len(found.rest) else ""
        if found.reused_ids and not though and self.mode == "append":
            though = f"stored boards have {found.reused_ids:,} of their ids"
        if though and self.mode != "all-new":
            yield FileWarning(
                "similar boards",
                f"{self.name}: its rows for {subject} were added as other boards, though {though}.",
                "If they are the same boards, `drm retract` this file and take it again with "
                "`drm ingest --replaces FILE_ID`.",
            )
        if found.unused:
            yield FileWarning(
                "unused columns",
                f"{self.name}: gives the {' and '.join(found.unused)} of boards that were stored "
                "without, and that is not used.",
                "To use it, take this file with `drm ingest --replaces FILE_ID`.",
            )

    def _refusal(self, conflicts: list[tuple[Batch, int, Comparison]]) -> Refused:
        problems, likely = [], set()
        for sample, row, found in conflicts[:_MOST_CONFLICTS]:
            stored = self.stored.counted[sample_id(sample)]
            file_ids = sorted({batch.file_id for batch in stored})
            likely |= {batch.file_id for batch in stored if found.like in (None, batch.id)}
            problems.append(
                f"{self.name}, row {row}: the boards of {wording.subject(sample.sample())} differ "
                f"from those stored from file {', '.join(map(str, file_ids))}: {found.reason}."
            )
        relations = {found.relation for _, _, found in conflicts}
        option = "all-new" if "changed" in relations else "append"
        problems[0] += (
            f" If they are more boards, use `drm ingest --{option}` with this file. If they "
            f"correct a file, use `--replaces {min(likely) if len(likely) == 1 else 'FILE_ID'}`; "
            "if they are the whole sample, corrected, `--replace`."
        )
        if (more := len(conflicts) - _MOST_CONFLICTS) > 0:
            problems.append(f"{self.name}: and {count(more, 'more sample')}.")
        if relations != {"other"}:
            return Refused(problems)
        problems.append("If such files always bring more boards, the setting `append` adds them.")
        folder = self.name[: self.name.rfind("/") + 1]
        return Refused(problems, Remarks(f"{folder}*").lines(append=True))


def _batch(of: SampleRows | Batch, unit: str | None, table: Specimens) -> Batch:
    """The batch that these specimens make in a sample."""
    values = np.sort(table.value) + 0.0
    return Batch(
        product=of.product,
        property=of.property,
        region=of.region,
        mill=of.mill,
        year=of.year,
        unit=unit,
        n=len(values),
        survivors=0 if table.censored is None else int(table.censored.sum()),
        min=float(values[0]),
        mean=float(values.mean()),
        median=float(values[len(values) // 2]),
        max=float(values[-1]),
    )
