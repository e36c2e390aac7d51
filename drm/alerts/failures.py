"""The news about failures: those that are new, those that have ended, and those revised."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

from drm.alerts.topics import Said, alert, sample_of, topic, topics_of
from drm.domain.keys import SCOPES, Level, SampleKey, SeriesKey
from drm.domain.records import CheckRecord
from drm.domain.runs import Alert
from drm.domain.text import listed
from drm.findings import wording
from drm.findings.account import Account
from drm.findings.failures import Failure, as_finding, by_series
from drm.findings.finding import said_once
from drm.findings.verdicts import worst_of_each
from drm.settings import Settings

T = TypeVar("T")


class _Turn(NamedTuple):
    """A verdict that has turned to or from `fail`, on the same sample."""

    failure: Failure
    was: str
    now: CheckRecord | None  # None if the sample is no longer checked


class _Run:
    """One run's failures and checks, found by the samples of another run.

    Names can change between runs, so samples are also matched by the batches that they hold.
    """

    def __init__(self, account: Account, settings: Settings) -> None:
        self.account = account
        self._identity = cache(settings.identity)
        self._failures = self._index(account.failures, lambda failure: failure.check)

    @cached_property
    def checks(self) -> dict[tuple[SampleKey, Level], CheckRecord]:
        return worst_of_each(self.account.results.checks)

    @cached_property
    def _checks(self) -> dict[Any, list[CheckRecord]]:
        return self._index(self.checks.values(), lambda check: check)

    def _index(self, some: Iterable[T], check_of: Callable[[T], CheckRecord]) -> dict[Any, list[T]]:
        index = defaultdict(list)
        for one in some:
            for mark in self.marks(check_of(one)):
                index[mark].append(one)
        return index

    def marks(self, check: CheckRecord) -> list[Any]:
        """What a check is known by: its level, with its sample's name, any batch, or digest."""
        batches = self.account.programme.batches(check.sample)
        name = self._identity(check.series), check.year
        known_by = name, *((check.scope, batch.id) for batch in batches), self.digest(check.sample)
        return [(check.level, one) for one in known_by]

    def digest(self, sample: SampleKey) -> str:
        return self.account.results.sample_at[sample].digest

    def failures_like(self, other: "_Run", check: CheckRecord) -> list[Failure]:
        """This run's failures that stand for the other run's check."""
        return [one for mark in other.marks(check) for one in self._failures.get(mark, ())]

    def check_like(self, other: "_Run", check: CheckRecord) -> CheckRecord | None:
        """This run's check that stands for the other's, of the same scope if there is one."""
        return next((one for m in other.marks(check) for one in self._checks.get(m, ())), None)


def failure_news(account: Account, previous: Account | None, said: Said) -> list[Alert]:
    """The alerts `fail`, `revised` and `resolved` of a run."""
    if previous is None:  # what no longer stands, or is of a series that ended long ago, is history
        standing = [one for one in account.failures if one.state == "standing"]
        recent = [one for one in standing if not account.programme.ended_long_ago(one.check.series)]
        return list(_failed(account, recent))

    settings = account.results.settings
    now, before = _Run(account, settings), _Run(previous, settings)
    new: list[Failure] = []
    turned: list[_Turn] = []
    for failure in account.failures:
        check, known = failure.check, before.failures_like(now, failure.check)
        if failure.state == "standing":
            stood = any(one.state == "standing" for one in known)
            if not stood or _was_never_told(failure, now, before, said):
                new.append(failure)
        elif not known:
            was = before.check_like(now, check)
            if (
                was
                and was.verdict != "not evaluated"
                and before.digest(was.sample) == failure.specimens
            ):
                turned.append(_Turn(failure, was.verdict, check))
            else:
                new.append(failure)

    ended = list(_ended(now, before, said))
    passing = {(name, one.year) for one in ended for name in one.topics}
    for failure in previous.failures:
        if not now.failures_like(before, failure.check):
            later = now.check_like(before, failure.check)
            if not (later and (_topic(later.series, later.level), later.year) in passing):
                turned.append(_Turn(failure, "fail", later))
    return [*_failed(account, new), *_revised(turned), *ended]


def _was_never_told(failure: Failure, now: _Run, before: _Run, said: Said) -> bool:
    """Whether the first release passed over a failure that stands, or called it resolved."""
    check = failure.check
    if before.account.results.run.digest_version > 1:
        return False
    told = any(one.kind == "fail" for one in said.open_on([_topic(check.series, check.level)]))
    revised = any(one.kind == "revised" and sample_of(one) == check.sample for one in said.alerts)
    return not (told or revised or now.account.programme.ended_long_ago(check.series))


def _failed(account: Account, new: list[Failure]) -> Iterator[Alert]:
    """One alert for the new failures of each series and level."""
    groups = by_series(new)
    standing = {f.check.series for group in groups for f in group if f.state == "standing"}
    for finding in said_once(as_finding(account.programme, group) for group in groups):
        open_series = [series for series in finding.series if series in standing]
        topics = [_topic(series, finding.level) for series in open_series]
        yield alert("fail", finding.text, finding.sample, topics)


def _revised(turned: list[_Turn]) -> Iterator[Alert]:
    """One alert for each series and direction in which verdicts turned."""
    once: dict[Any, _Turn] = {}
    for turn in sorted(turned, key=lambda turn: SCOPES.index(turn.failure.check.scope)):
        once.setdefault((turn.failure.specimens, turn.failure.check.level, turn.was), turn)
    series: dict[Any, list[_Turn]] = defaultdict(list)
    for turn in sorted(once.values(), key=lambda turn: turn.failure.check.year):
        series[turn.failure.check.series, turn.failure.check.level, turn.was == "fail"].append(turn)

    for *earlier, (failure, was, check) in series.values():
        sample = (check or failure.check).sample
        if check is None:
            outcome = "is no longer checked: its specimens or its standard were withdrawn."
        elif check.verdict == "not evaluated":
            outcome = "is now not evaluated."
        else:
            outcome = f"is now {check.verdict}. {wording.evidence(check)}"
        text = f"{wording.subject(sample)}: the verdict was {was}, and {outcome}"
        if earlier:
            years = listed([str(turn.failure.check.year) for turn in reversed(earlier)])
            text += f" It has turned for {years} too."
        yield alert("revised", text, sample)


def _ended(now: _Run, before: _Run, said: Said) -> Iterator[Alert]:
    """The series that failed or were at risk, and now pass or were resolved by a person."""
    failures = now.account.failures
    standing = {(one.check.series, one.check.level) for one in failures if one.state == "standing"}
    endings: dict[tuple[SeriesKey, Level | None], tuple[Any, Alert]] = {}

    def end(check: CheckRecord, text: str) -> None:
        ending = alert("resolved", text, check.sample, [_topic(check.series, check.level)])
        endings[check.series, check.level] = (now.digest(check.sample), check.level), ending

    def passes(check: CheckRecord) -> None:
        end(check, f"{wording.subject(check.sample)}: passes again. {wording.evidence(check)}")

    for finding in now.account.each:
        check = finding.record
        if finding.kind != "pass" or not isinstance(check, CheckRecord):
            continue
        if any((one.year or 0) <= check.year for one in said.open_on(topics_of(finding))):
            passes(check)
    for failure in failures:  # oldest first, so that the newest of a series is told
        check = failure.check
        known = before.failures_like(now, check)
        if not any(one.state == "standing" and one.check.scope == check.scope for one in known):
            continue
        if failure.passed_in:
            passes(now.checks[check.series.in_year(failure.passed_in), check.level])
        elif failure.resolution:
            end(check, wording.resolution(failure.resolution, check.sample))
        elif failure.state == "closed":
            end(check, f"{wording.subject(check.sample)}: the failure ends. The place is closed.")

    once: dict[Any, Alert] = {}
    for key, (same, one) in sorted(endings.items(), key=lambda e: SCOPES.index(e[0][0].scope)):
        if key not in standing:
            first = once.get(same)
            once[same] = replace(first, topics=first.topics + one.topics) if first else one
    yield from once.values()


def _topic(series: SeriesKey, level: Level | None) -> str:
    return topic("check", *series, level)
