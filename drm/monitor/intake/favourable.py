"""The doubt `favourable correction`: a correction removed weak boards, or raised their values."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from drm.domain.boards.values import comparable
from drm.domain.doubts import FileWarning, affected
from drm.domain.inputs import Batch, BatchWarning, FileRecord
from drm.domain.keys import SCOPES, SampleKey, grouped
from drm.domain.specimens import Floats
from drm.domain.text import count, numbers
from drm.findings import wording
from drm.monitor.adjust import adjust
from drm.monitor.intake.earlier_states import Replacement
from drm.monitor.intake.plan import FilePlan
from drm.monitor.intake.stored_batches import StoredBatches, sample_id
from drm.monitor.intake.versions.doubts import FAVOURABLE
from drm.settings import Settings, Standard

_UNLIKELY = 1e-3  # that other boards would all be stronger than so many of the earlier ones
_TRIMMED_SHARE = 1 / 20  # of a sample; losing more of its weakest boards moves its 5th percentile
_WEAKEST_SHARE = 1 / 4  # of the boards that a doubt is about, which must be back for it to end

Suspicion = tuple[list[Batch], str]  # the old batches that have lost weak boards, and a sentence


class _Tally(NamedTuple):
    """Boards compared with a minimum: their number, how many broke under it, and their margin."""

    n: int
    under: int  # that broke under it
    margin: float  # the sum of their values less the minimum


class CorrectionCheck:
    """Checks whether corrections to a file have removed or raised its weak boards.

    `stored` must already include the file's changes. The file is compared with every earlier state
    of itself, including the first, so that a second correction cannot hide what the first one did.
    """

    def __init__(
        self,
        stored: StoredBatches,
        settings: Settings,
        file: FileRecord,
        earlier_files: Mapping[int, FileRecord],
    ) -> None:
        self._stored, self._settings = stored, settings
        self._file, self._files = file, earlier_files
        self._loaded: dict[tuple[int, str | None], tuple[Floats, Floats]] = {}

    def doubts(self, held: list[Batch], history: list[Replacement]) -> Iterator[BatchWarning]:
        """Yield a doubt for each sample that the corrections have made look suspiciously better.

        `held` are the file's present batches, and `history` has the batches before and after each
        correction.
        """
        return self._as_doubts(self._suspicions(held, history))

    def doubts_of_version(
        self, plan: FilePlan, history: list[Replacement]
    ) -> Iterator[BatchWarning]:
        """Yield the `favourable correction` doubts of a file's new version.

        The last item of `history` is this version's change. A version is stored without asking
        anyone, so removing even one weak board raises a doubt. The changes of earlier versions are
        judged again only in the samples that this version has improved.
        """
        if not (favoured := self._favoured_samples(history[-1])):
            return iter(())
        lost = (
            suspicion for change in history for suspicion in self._weak_boards_lost(plan, change)
        )
        return self._as_doubts(
            (batches, text)
            for batches, text in (*self._suspicions([], history), *lost)
            if not favoured.isdisjoint(map(Batch.sample, batches))
        )

    def is_undone(self, doubted: list[Batch]) -> bool:
        """Whether a favourable correction has been reversed.

        `doubted` are the batches as they were before the correction. It is reversed if, in each
        sample, all of the weakest quarter of their boards count again.
        """
        for sample, old in grouped(doubted, sample_id).items():
            then, now = (
                sorted(x for batch in batches for x in self._values(batch, old[0].unit)[0].tolist())
                for batches in (old, self._stored.counted[sample])
            )
            if not Counter(then[: math.ceil(_WEAKEST_SHARE * len(then))]) <= Counter(now):
                return False
        return True

    def notes(self, change: Replacement) -> Iterator[FileWarning]:
        """Yield a note for each property that compares its low values before and after a change.

        The note gives the lowest value, and the number of boards under each standard's minimum.
        """
        for name, old in grouped(change.old, lambda batch: batch.property).items():
            if not (new := [batch for batch in change.new if batch.property == name]):
                continue
            unit = self._unit(new[0])
            lowest = (min(b.min * (b.factor_to(unit) or 1) for b in side) for side in (old, new))
            was, now = numbers(*lowest)
            moved = f"is still {was}" if was == now else f"was {was} and is now {now}"
            text = f"the lowest {wording.property_name(name)} {moved} {unit or ''}".rstrip() + "."
            for standard, before in self._by_standard(old).items():
                after = self._by_standard(new).get(standard, [])
                tallies = (self._tally(standard, side) for side in (before, after))
                text += self._counts_in_words(standard, before, *tallies)
            yield FileWarning("correction", f"{self._file.name}: {text}")

    def _as_doubts(self, suspicions: Iterable[Suspicion]) -> Iterator[BatchWarning]:
        """Turn suspicions into doubts. Only the first suspicion about each sample is used."""
        file_id = self._file.first_id
        advice = "Ask the laboratory why. If the weak boards belong there, " + (
            "put them back in the file and save it."
            if self._file.version_of
            else f"take a file that has them with `drm ingest FILE --replaces {file_id}`."
        )
        doubted: set[SampleKey] = set()
        for batches, text in suspicions:
            if about := {b.sample(): affected(b) for b in batches if b.sample() not in doubted}:
                doubted |= about.keys()
                lost = tuple(batch.id for batch in batches if not self._stored.counts(batch))
                text = f"{self._file.name}: {text}"
                yield BatchWarning(FAVOURABLE, text, advice, (*about.values(),), lost)

    def _suspicions(self, held: list[Batch], history: list[Replacement]) -> Iterator[Suspicion]:
        states = grouped([*held, *(batch for old, _ in history for batch in old)], sample_id)
        for old, new in history:
            comparable_old = [b for b in old if not self._unit_mended(b, states[sample_id(b)])]
            change, samples = Replacement(comparable_old, new), set(map(sample_id, old))
            moved = [batch for batch in new if sample_id(batch) not in samples]
            for weaker, text in (*self._turned_samples(change), *self._trimmed(change, moved)):
                yield [*weaker, *(b for b in moved if b.property == weaker[0].property)], text

    def _unit_mended(self, old: Batch, states: list[Batch]) -> bool:
        """Whether `drm reread` has since corrected the unit of the batch `old`.

        The sign is a later batch in `states` that came from a reread and has the same number of
        values as `old`, with its lowest and highest values both scaled by one factor.
        """
        return any(
            self._files.get(new.file_id, self._file).mode == "reread"
            and (new.id > old.id and new.n == old.n and new.max != old.max)
            and math.isclose(new.min * old.max, new.max * old.min)
            for new in states
        )

    def _favoured_samples(self, change: Replacement) -> set[SampleKey]:
        """Return the samples whose lowest value rose, or that lost boards under a minimum."""
        gained, favoured = grouped(change.new, Batch.sample), set()
        for sample, old in grouped(change.old, Batch.sample).items():
            new, unit = gained.get(sample, []), self._unit(old[0])
            was, now = (
                min((self._values(batch, unit)[0].min() for batch in side), default=math.inf)
                for side in (old, new)
            )
            if now > was or any(self._lost(s, old, new) > 0 for s in self._by_standard(old)):
                favoured.add(sample)
        return favoured

    def _weak_boards_lost(self, plan: FilePlan, change: Replacement) -> Iterator[Suspicion]:
        """Yield a suspicion for each sample that now has fewer boards under a minimum.

        Raising one value is allowed, since it may have been a typing error. Losing several weak
        boards is suspicious, and so is a single one whose row this version deletes.
        """
        gained = grouped(change.new, Batch.sample)
        for standard, batches in self._by_standard(change.old).items():
            if standard.statistic == "mean":  # sound boards are under its minimum too
                continue
            # A board that has only moved to another sample is still checked there.
            alike = ([b for b in side if b.property == batches[0].property] for side in change)
            lost_overall = self._lost(standard, *alike)
            for sample, old in grouped(batches, Batch.sample).items():
                new = gained.get(sample, [])
                lost = min(lost_overall, self._lost(standard, old, new))
                removed = sum(
                    self._weak_among(standard, b, plan.removed.get(b.id, [])) for b in old
                )
                if lost > 1 or (lost > 0 and removed):
                    rest = self._others_in_sample(sample, "mill", new)
                    tallies = (self._tally(standard, [*rest, *side]) for side in (old, new))
                    deed = "was removed or raised" if lost == 1 else "were removed or raised"
                    text = f"{count(lost, 'weak board')} of {wording.subject(sample)} {deed}."
                    yield old, text + self._counts_in_words(standard, old, *tallies)

    def _trimmed(self, change: Replacement, moved: list[Batch]) -> Iterator[Suspicion]:
        """Yield a suspicion for each sample that lost suspiciously many boards in a replacement.

        There are two cases, and neither depends on the standards. In one, more of the sample's
        weakest boards are gone than chance explains. In the other, a single file has replaced
        several files, and has fewer than half as many boards as they had. `moved` are the new
        batches that went to other samples; weak boards among them are not taken as lost.
        """
        gained = grouped(change.new, Batch.sample)
        for sample, was in grouped(change.old, Batch.sample).items():
            now, files = gained.get(sample, []), {self._files[b.file_id].first_id for b in was}
            if not now or files == {self._file.first_id}:
                continue
            unit = self._unit(now[0])
            lowest = min(self._values(batch, unit)[0].min() for batch in now)
            before, elsewhere = (
                sum(int((self._values(batch, unit)[1] < lowest).sum()) for batch in batches)
                for batches in (was, (b for b in moved if b.property == sample.property))
            )
            n_old, n_new, lost = sum(b.n for b in was), sum(b.n for b in now), before - elsewhere
            subject = wording.subject(sample)
            if lost > _TRIMMED_SHARE * n_old and (n_old / (n_old + n_new)) ** lost < _UNLIKELY:
                text = f"the {lost:,} weakest of the {n_old:,} boards of {subject}"
                yield was, f"{text} are gone, or have higher values."
            elif len(files) > 1 and 2 * n_new < n_old and "changes" not in self._file.reading:
                text = (
                    f"put {count(n_new, 'board')} in the place of {n_old:,} from {len(files)} "
                    f"files, for {subject}. If it corrects only one of them, `drm retract` it and "
                    "take it with `--replaces FILE_ID`."
                )
                yield was, text

    def _turned_samples(self, change: Replacement) -> Iterator[Suspicion]:
        """Yield a suspicion for each sample that a correction lifted up to a standard."""
        for standard, batches in self._by_standard(change.old).items():
            scopes = [*filter(standard.applies_to, self._settings.scopes or SCOPES), "mill"]
            for scope in dict.fromkeys(scopes):
                gained = self._by_sample(change.new, scope)
                for sample, old in self._by_sample(batches, scope).items():
                    new = gained.get(sample, [])
                    if self._lost(standard, old, new) <= 0:
                        continue
                    rest = self._others_in_sample(sample, scope, new)
                    was, now = (self._tally(standard, [*rest, *side]) for side in (old, new))
                    # Boards that only moved to another mill or product are still checked there.
                    years = {sample.year} if now.n else {b.year for b in (*change.old, *change.new)}
                    alike = (
                        [b for b in side if b.property == sample.property and b.year in years]
                        for side in change
                    )
                    lost = min(was.under - now.under, self._lost(standard, *alike))
                    is_one_typo = lost == 1 and now.n >= was.n
                    if lost > 0 and not is_one_typo and _has_turned(standard, was, now):
                        subject = wording.subject(old[0].sample() if scope == "mill" else sample)
                        text = (
                            f"{subject} fell short of the standard before it was corrected, and no "
                            f"longer does.{self._counts_in_words(standard, old, was, now)}"
                        )
                        yield self._weaker(standard, old, new), text

    def _others_in_sample(self, sample: SampleKey, scope: str, batches: list[Batch]) -> list[Batch]:
        """Return the batches that count in a sample, except those in `batches`."""
        ids = {batch.id for batch in batches}
        of_year = (group for key, group in self._stored.counted.items() if key.year == sample.year)
        return [
            batch
            for group in of_year
            if group and sample in (self._settings.sample_of(group[0], scope), group[0].sample())
            for batch in group
            if batch.id not in ids
        ]

    def _weaker(self, standard: Standard, old: list[Batch], new: list[Batch]) -> list[Batch]:
        """Return the old batches of those mills that now have fewer boards under the minimum."""
        gained = grouped(new, Batch.sample)
        return [
            batch
            for sample, batches in grouped(old, Batch.sample).items()
            if self._lost(standard, batches, gained.get(sample, [])) > 0
            for batch in batches
        ]

    def _counts_in_words(
        self, standard: Standard, batches: list[Batch], was: _Tally, now: _Tally
    ) -> str:
        minimum = f"{standard.minimum:,g} {standard.unit or self._unit(batches[0]) or ''}".rstrip()
        before, after = (f"{tally.under:,} of {tally.n:,}" for tally in (was, now))
        return f" Boards under {minimum}: {before} before, and {after} now."

    def _by_standard(self, batches: Iterable[Batch]) -> dict[Standard, list[Batch]]:
        covered: dict[Standard, list[Batch]] = defaultdict(list)
        for (product, name), group in grouped(batches, lambda b: (b.product, b.property)).items():
            for standard in self._settings.standards_for(product, name):
                covered[standard] += [batch for batch in group if standard.covers(batch.year)]
        return {standard: group for standard, group in covered.items() if group}

    def _by_sample(self, batches: Iterable[Batch], scope: str) -> dict[SampleKey, list[Batch]]:
        return grouped(batches, lambda batch: self._settings.sample_of(batch, scope))

    def _lost(self, standard: Standard, old: list[Batch], new: list[Batch]) -> int:
        """Return how many fewer boards are under the standard's minimum in `new` than in `old`."""
        return self._tally(standard, old).under - self._tally(standard, new).under

    def _weak_among(self, standard: Standard, batch: Batch, positions: list[int]) -> int:
        values, broken = self._values(batch, self._unit(batch))
        chosen = values[np.array(positions, int)]
        return int((np.isin(chosen, broken) & (chosen < self._minimum(standard, batch))).sum())

    def _tally(self, standard: Standard, batches: list[Batch]) -> _Tally:
        n, under, margin = 0, 0, 0.0
        for batch in batches:
            values, broken = self._values(batch, self._unit(batch))
            minimum = self._minimum(standard, batch)
            n, under = n + batch.n, under + int((broken < minimum).sum())
            margin += float((values - minimum).sum())
        return _Tally(n, under, margin)

    def _unit(self, batch: Batch) -> str | None:
        return self._settings.for_property(batch.property).unit or batch.unit

    def _minimum(self, standard: Standard, batch: Batch) -> float:
        return (standard.in_unit(self._unit(batch)) or standard).minimum

    def _values(self, batch: Batch, unit: str | None) -> tuple[Floats, Floats]:
        """Return two arrays: all of a batch's values, and the values of its boards that broke.

        Both are converted to `unit`, and adjusted if the settings ask for it.
        """
        if (batch.id, unit) not in self._loaded:
            rule = self._settings.for_property(batch.property).adjust
            [table] = self._stored.tables([batch])
            values = comparable(table.value * (batch.factor_to(unit) or 1.0))
            with suppress(ValueError):  # the run reports a rule that does not fit the unit
                values = adjust(values, table.columns(), rule, unit).values if rule else values
            broken = values if table.censored is None else values[~table.censored]
            self._loaded[batch.id, unit] = values, broken
        return self._loaded[batch.id, unit]


def _has_turned(standard: Standard, was: _Tally, now: _Tally) -> bool:
    """Whether the boards fell short of a standard before a correction, and no longer do."""
    if standard.statistic == "mean":
        return was.margin < 0 <= now.margin
    fell_short = was.under > standard.quantile * max(was.n, now.n)
    return fell_short and now.under <= standard.quantile * now.n
