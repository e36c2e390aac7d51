"""Which failed checks still stand."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from drm.domain.keys import Level, SampleKey, SeriesKey
from drm.domain.records import CheckRecord
from drm.domain.runs import Resolution
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.programme import Programme
from drm.findings.verdicts import worst_of_each


@dataclass(frozen=True)
class Failure:
    """A sample that fails at one level, and what has become of that."""

    check: CheckRecord  # against the highest standard that it fails
    specimens: str  # the sample's digest
    state: Literal["standing", "passed since", "resolved", "closed"]
    resolution: Resolution | None = None
    passed_in: int | None = None
    short: str = ""  # a sentence on a later pass that does not end it


def failures(programme: Programme, doubted: set[tuple[SampleKey, Level]]) -> list[Failure]:
    """Every failure of a run, oldest first. `doubted` are the checks whose pass means nothing."""
    results = programme.results
    failing = {c.series for c in (*results.checks, *results.earlier_checks) if c.verdict == "fail"}
    if not failing:
        return []
    verdicts = worst_of_each(check for check in results.checks if check.series in failing)
    # A pool that cannot be fitted today must not take its failures with it.
    for (sample, level), check in worst_of_each(results.earlier_checks).items():
        if sample in results.sample_at:
            verdicts[sample, level] = check

    histories: dict[tuple[SeriesKey, Level], list[CheckRecord]] = defaultdict(list)
    for check in sorted(verdicts.values(), key=lambda check: check.year):
        if check.year <= (programme.until or check.year):
            histories[check.series, check.level].append(check)

    def settles(check: CheckRecord) -> bool:
        return (
            check.verdict == "pass"
            and check.year <= programme.last_year
            and (check.sample, check.level) not in doubted
            and not results.sample_at[check.sample].unadjusted
            and not programme.lacks(check.sample)
        )

    resolutions = {(one.specimens, one.level): one for one in results.resolutions}
    found = []
    for history in histories.values():
        for check in (check for check in history if check.verdict == "fail"):
            digest = results.sample_at[check.sample].digest
            passes = {
                later.year: programme.falls_short(later.sample, check.sample)
                for later in history
                if later.year > check.year and settles(later)
            }
            if passed := next((year for year, short in passes.items() if not short), None):
                found.append(Failure(check, digest, "passed since", passed_in=passed))
            elif resolution := resolutions.get((digest, check.level)):
                found.append(Failure(check, digest, "resolved", resolution))
            elif programme.was_closed(check.sample):
                found.append(Failure(check, digest, "closed"))
            else:
                last = max(passes, default=None)
                short = f"The sample of {last} passes, but {passes[last]}." if last else ""
                found.append(Failure(check, digest, "standing", short=short))
    return found


def by_series(some: list[Failure]) -> list[list[Failure]]:
    """The failures of each series and level, in the order given."""
    groups: dict[tuple[SeriesKey, Level], list[Failure]] = defaultdict(list)
    for failure in some:
        groups[failure.check.series, failure.check.level].append(failure)
    return list(groups.values())


def failure_findings(programme: Programme, every: list[Failure]) -> Iterator[Finding]:
    """One finding for each series and level with standing failures, and each resolved newest."""
    for standing in by_series([failure for failure in every if failure.state == "standing"]):
        yield as_finding(programme, standing)
    for failure in every:
        check, newest = failure.check, programme.newest.get(failure.check.series)
        if failure.resolution and newest and newest.year == check.year:
            text = wording.resolution(failure.resolution, check.sample)
            yield Finding("resolved", text, check.sample, check, specimens=failure.specimens)


def as_finding(programme: Programme, some: list[Failure]) -> Finding:
    """Failures of one series and level as one finding, about the newest of them."""
    *earlier, last = some
    check, newest = last.check, programme.newest.get(last.check.series)
    text = wording.check(check)
    if earlier:
        text += f" It failed in {listed([str(one.check.year) for one in reversed(earlier)])} too."
    if last.passed_in:
        text += f" The sample of {last.passed_in} has passed since."
    elif last.state == "standing" and newest and newest.year > check.year:
        text += f" {last.short or 'No whole sample has passed since.'}"
    # Where earlier failures are named, the same specimens can stand for different histories.
    specimens = " ".join(failure.specimens for failure in some)
    return Finding("fail", text, check.sample, check, specimens=specimens)
