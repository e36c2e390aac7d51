"""Whether a pass counts, and the doubts about files that can keep it from counting."""

from collections import defaultdict
from collections.abc import Iterator

from drm.domain.doubts import Doubt
from drm.domain.keys import Level, SampleKey
from drm.domain.records import CheckRecord, EstimateRecord
from drm.findings import withdrawn
from drm.findings.finding import File, Finding, Key
from drm.findings.plausibility import mistyped_standards
from drm.findings.programme import Programme
from drm.findings.verdicts import kind_of

# Sound laboratories leave a blank now and then: one, and this share of a sample, raise no doubt.
_TOLERATED_BLANKS = 1 / 50


class Passes:
    """Decides whether a passing or inconclusive verdict counts, or is blocked, as by a doubt."""

    def __init__(self, programme: Programme) -> None:
        self._programme = programme
        self.mistyped_standards, self._against_mistyped = mistyped_standards(programme)
        self._doubts = _doubts_by_sample(programme)

    def kind_shown(self, record: EstimateRecord) -> str:
        """Return the kind of finding to show for a check or an estimate, such as "pass".

        If a pass or an inconclusive verdict does not count, the reason is returned, such as
        "doubt".
        """
        kind = kind_of(record)
        if kind not in ("pass", "inconclusive"):
            return kind
        return self.obstacle(record.sample, record.level, _first_year(record)) or kind

    def obstacle(self, sample: SampleKey, level: Level, first_year: int) -> str | None:
        """Return what keeps a sample's pass from counting, or None if nothing does.

        The reason is "implausible", "doubt", "unadjusted" or "partial". `first_year` is the first
        year of the check's window, since a doubt about any of those years blocks the pass.
        """
        if sample.year > self._programme.today.year or (sample, level) in self._against_mistyped:
            return "implausible"
        years = range(first_year, sample.year + 1)
        if self._doubts and any(sample._replace(year=year) in self._doubts for year in years):
            return "doubt"
        if self._programme.results.sample_at[sample].unadjusted:
            return "unadjusted"
        return "partial" if self._programme.lacks(sample) else None

    def doubts(self, newest: list[CheckRecord]) -> Iterator[Finding]:
        """Yield a finding for each doubt about boards that the `newest` checks used.

        A doubt about a year after a series' newest sample is included too. Such a year has no
        check, because none of its values could be stored.
        """
        programme = self._programme
        in_use = {
            check.series.in_year(year)
            for check in newest
            for year in range(_first_year(check), check.year + 1)
        }
        relevant: dict[Doubt, None] = {}
        for sample, doubts in self._doubts.items():
            last_stored = max(programme.years.get(sample.series) or [0])
            is_empty_and_later = last_stored < sample.year <= programme.last_year
            is_recent = sample.year >= programme.newest_years.get(sample.product, 0)
            is_expected = is_recent or not programme.is_sampled(sample.product, sample.region)
            if sample in in_use or (is_empty_and_later and is_expected):
                relevant |= dict.fromkeys(doubts)
        for doubt in relevant:
            file = doubt.file_id
            yield Finding(
                "doubt",
                f"file {file} is in doubt ({doubt.name}), and cannot give a pass. {doubt.text}",
                doubt.sample,
                _advice(doubt),
                cause=Key("doubt", File(file), (doubt.name,)),
            )


def _advice(doubt: Doubt) -> str:
    """Return a doubt's advice, plus the `drm resolve` command to use if the file is right."""
    command = f"`drm resolve --file {doubt.file_id} --reason TEXT`"
    sentences, line_break, lines_to_paste = doubt.advice.partition("\n")
    if not line_break:
        return f"{doubt.advice} If the file is right as it is: {command}.".lstrip()
    otherwise = f"(or, if the file is right as it is, use {command})"
    return f"{sentences.removesuffix(':')} {otherwise}:\n{lines_to_paste}"


def _first_year(record: EstimateRecord) -> int:
    """Return the first year whose boards a result rests on."""
    return getattr(record, "window_from", None) or record.year


def _doubts_by_sample(programme: Programme) -> dict[SampleKey, list[Doubt]]:
    """Return the doubts that could change a verdict, under each sample that holds their boards."""
    by_sample = defaultdict(list)
    for doubt in (*programme.results.doubts, *withdrawn.doubts(programme)):
        sample = doubt.sample
        standards = programme.settings.standards_for(sample.product, sample.property)
        if (
            any(standard.covers(sample.year) for standard in standards)
            and not programme.is_vouched_for("doubt", doubt.file_id, doubt.name)
            and not (programme.is_closed(sample) and programme.was_closed(sample))
        ):
            for holder in programme.holding(sample):
                by_sample[holder].append(doubt)

    blanks, with_many_blanks = "missing values", set()
    for sample, doubts in by_sample.items():
        missing = sum(doubt.boards for doubt in doubts if doubt.name == blanks)
        stored = sum(batch.n for batch in programme.batches(sample))
        if not stored or missing > 1 + _TOLERATED_BLANKS * (stored + missing):
            with_many_blanks.update(doubts)
    serious = {
        sample: [doubt for doubt in doubts if doubt.name != blanks or doubt in with_many_blanks]
        for sample, doubts in by_sample.items()
    }
    return {sample: doubts for sample, doubts in serious.items() if doubts}
