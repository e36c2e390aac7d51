"""The life cycle of a failure.

    open ──► a later year passes, its place is closed, or the data is corrected ──► ended
      └────► drm resolve ──► resolved ──► boards since then fail by themselves ──► open
                                └───────► boards since the fix pass by themselves ──► requalified

More boards in the same year never end an open failure, and good boards never reopen a resolved
one. So a failure can outlive its check's verdict, and is then carried over from the previous run's
stored finding.

Lumber that was only at risk, or had a recent drop, is requalified in the same way once a fix is
recorded for it.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from drm.domain import units
from drm.domain.inputs import Batch
from drm.domain.keys import Level, grouped
from drm.domain.records import CheckRecord, RetestRecord
from drm.domain.runs import Resolution
from drm.domain.text import listed
from drm.findings import evidence, wording
from drm.findings.finding import Finding
from drm.findings.passes import Passes
from drm.findings.programme import BOARDS_TO_CLEAR, Programme
from drm.findings.verdicts import kind_of, worst, worst_of_each

State = Literal["open", "resolved", "requalified", "passed since", "closed"]

_MOST_BOARDS_OF_A_MILL = 30  # a month's tests; a large mill need not send more to clear its region
_SAME_MINIMUM = 0.999  # a minimum that is rewritten in another unit is not lowered


@dataclass(frozen=True)
class FailedSample:
    """A sample as it was when it failed most clearly. A failure's finding stores it.

    Attributes
    ----------
    boards_digest, n, under
        The digest and number of its boards at that time, and how many of those were under the
        minimum and have not been corrected since.
    under_now
        How many boards are under the minimum in the newest run. If this number falls from one run
        to the next, some weak boards were corrected.
    sentence
        The evidence for the failure, such as "10 of 30 boards broke under 16 MPa, ...".
    was_shown
        Whether the check really failed. False for a sample that was only at risk, or had a recent
        drop, and is tracked like a failure because a fix was recorded for it.
    """

    boards_digest: str
    n: int
    under: int
    under_now: int
    minimum: float
    unit: str | None
    sentence: str
    was_shown: bool = True


@dataclass(frozen=True)
class Failure:
    """A sample that has failed a standard, with the present state of that failure.

    Attributes
    ----------
    check
        The sample's present check, against the highest standard that it fails. More boards may
        have changed its verdict since.
    resolution, retest
        A person's resolution of the failure, and the check of the boards that followed the
        resolution. An open failure with a resolution was reopened because those boards failed too.
    later, shortfall
        `later` is the passing check of a later year that ended the failure. If every later passing
        sample was too small to end the failure, `later` is the newest one's check, and `shortfall`
        says why that sample is too small.
    """

    check: CheckRecord
    boards_digest: str
    failed: FailedSample
    state: State = "open"
    resolution: Resolution | None = None
    retest: RetestRecord | None = None
    later: CheckRecord | None = None
    shortfall: str | None = None

    @property
    def is_ended(self) -> bool:
        return self.state in ("passed since", "closed")

    @property
    def facts(self) -> dict[str, Any]:
        """The data to store with the failure's finding, from which the next run tracks it."""
        resolution_id = self.resolution and self.resolution.id
        return {
            "state": self.state,
            "failed": asdict(self.failed),
            "resolution": resolution_id,
            "has_outlived_verdict": self.state == "open" and self.check.verdict != "fail",
        }


def failures(programme: Programme, passes: Passes, previous: Iterable[Finding]) -> list[Failure]:
    """Return every failure of a run, whether open or not. Within a series the oldest is first.

    `previous` are the previous run's findings, as `merging.unmerged` returns them.
    """
    identity = programme.identity
    carried = {
        (identity(finding.sample.series), finding.sample.year, finding.level): finding.facts
        for finding in previous
        if finding.sample and "failed" in finding.facts
    }
    life_cycle, all_failures = _LifeCycle(programme, passes), []
    for history in _histories(programme, {series for series, _, _ in carried}, life_cycle):
        counting = [check for check in history if passes.kind_shown(check) == "pass"]
        for check in history:
            before = carried.get((identity(check.series), check.year, check.level), {})
            failed = _failed_sample(programme, check, before)
            if not failed and life_cycle.was_fixed_before_failing(check):
                failed = replace(_as_it_is_now(programme, check), was_shown=False)
            if failed:
                failure = Failure(check, programme.results.sample_at[check.sample].digest, failed)
                all_failures.append(life_cycle.advance(failure, counting, before))
    return all_failures


def _histories(
    programme: Programme, carried: set[Any], life_cycle: "_LifeCycle"
) -> Iterator[list[CheckRecord]]:
    """Yield the yearly checks of each series and level that may have a failure, oldest first."""
    results = programme.results
    every_check = (*results.checks, *results.earlier_checks)
    failing = {check.series for check in every_check if check.verdict == "fail"}
    if results.retests:
        failing |= {c.series for c in results.checks if life_cycle.was_fixed_before_failing(c)}
    if carried:
        failing |= {series for series in programme.years if programme.identity(series) in carried}
    checks = worst_of_each(check for check in results.checks if check.series in failing)
    # A pool that cannot be fitted today must not take its failures with it.
    checks |= worst_of_each(c for c in results.earlier_checks if c.sample in results.sample_at)
    shown = (check for check in checks.values() if check.year <= (programme.until or check.year))
    in_order = sorted(shown, key=lambda check: check.year)
    yield from grouped(in_order, lambda check: (check.series, check.level)).values()


def _as_it_is_now(programme: Programme, check: CheckRecord) -> FailedSample:
    under, digest = check.under or 0, programme.results.sample_at[check.sample].digest
    sentence = evidence.brief(check, programme.settings)
    return FailedSample(digest, check.n, under, under, check.minimum, check.unit, sentence)


def _failed_sample(programme: Programme, check: CheckRecord, before: Any) -> FailedSample | None:
    """Return the sample as it was when it failed most clearly, or None if there is no failure.

    A check that no longer fails keeps its earlier failure, unless the weak boards were corrected or
    the minimum was lowered. `before` are the facts of that failure in the previous run, if any.
    """
    now = _as_it_is_now(programme, check) if check.verdict == "fail" else None
    if not before:
        return now
    under, digest = check.under or 0, programme.results.sample_at[check.sample].digest
    failed = FailedSample(**before["failed"])
    corrected = max(failed.under_now - under, 0)
    failed = replace(failed, under=failed.under - corrected, under_now=under)
    has_more_boards = check.n > failed.n
    # Other mills' boards, or a new `planned`, can make the same boards inconclusive.
    is_only_less_certain = digest == failed.boards_digest and check.verdict == "inconclusive"
    if not (has_more_boards or is_only_less_certain) or _is_lowered(failed, check):
        return now
    if now:  # good months weaken the evidence, so the sample is remembered at its worst
        was_worse = failed.was_shown and _p_value(failed.n, failed.under, check) < _p_value(
            now.n, now.under, check
        )
        return failed if was_worse else now
    return (
        failed
        if not corrected or _p_value(failed.n, failed.under, check) <= 1 - check.confidence
        else None
    )


def _is_lowered(failed: FailedSample, check: CheckRecord) -> bool:
    factor = units.factor(failed.unit, check.unit) if failed.unit and check.unit else None
    return check.minimum < _SAME_MINIMUM * (failed.minimum * (factor or 1.0))


def is_suspended(programme: Programme, finding: Finding, check: CheckRecord | None) -> bool:
    """Return whether a diluted failure's standard has been removed or lowered.

    `finding` is from the previous run, and `check` is its sample's check now, if there is one. Such
    a failure cannot be found again from the boards, so it is kept in case the standard comes back.
    """
    sample = finding.sample
    if not (sample and finding.facts.get("has_outlived_verdict") and programme.batches(sample)):
        return False
    is_recent = sample.year >= programme.newest_years.get(sample.product, 0) - 1
    failed = FailedSample(**finding.facts["failed"])
    return is_recent and (check is None or _is_lowered(failed, check))


def _p_value(n: int, under: int, check: CheckRecord) -> float:
    """Return the probability of `under` or more weak boards in n, if the standard is just met."""
    share = check.quantile or 0.5  # about half of the boards lie under a mean
    log_factorial = math.lgamma(n + 1)
    log_terms = (
        log_factorial
        - math.lgamma(k + 1)
        - math.lgamma(n - k + 1)
        + k * math.log(share)
        + (n - k) * math.log1p(-share)
        for k in range(max(under, 0), n + 1)
    )
    return sum(map(math.exp, log_terms))


def _stays_reopened(failure: Failure, before: Any) -> bool:
    """Return whether a resolved failure that later boards reopened must remain open.

    A reopened failure remains open unless weak boards have been corrected or removed since the
    previous run. `before` are the facts that the previous run stored with the failure's finding.
    """
    assert failure.resolution
    was_reopened = before.get("state") == "open" and before["resolution"] == failure.resolution.id
    return was_reopened and failure.failed.under_now >= before["failed"]["under_now"]


def _untested_mills(programme: Programme, failed: CheckRecord, fix: Resolution) -> list[str]:
    """Return the mills that made a wider place fail, and have too few boards since its fix.

    Otherwise the sound mills' boards alone could requalify it.
    """
    if failed.scope == "mill" or not fix.fixed_on:
        return []
    results, fixed_on, last_file = programme.results, fix.fixed_on, fix.last_file_id or 0

    def is_since_fix(batch: Batch) -> bool:
        if batch.year != fixed_on.year:
            return batch.year > fixed_on.year
        if tested := results.last_tested.get(batch.id):
            return tested >= fixed_on.isoformat()
        return programme.first_file(batch) > last_file

    by_mill = grouped(programme.batches(failed.sample), programme.place_of)
    known_weak = {
        record.series.place
        for record in (*results.weak_mills, *(c for c in results.checks if c.verdict == "fail"))
        if record.mill and failed.sample in programme.holding(record.sample)
    }
    untested = []
    for place, batches in by_mill.items():
        before = [batch for batch in batches if not is_since_fix(batch)]
        has_weak_board = any(
            b.min * (b.factor_to(failed.unit) or 1) < failed.minimum for b in before
        )
        is_cause = place in known_weak if known_weak else has_weak_board
        years = programme.years[failed.series._replace(**place._asdict())].values()
        since = sum(batch.n for year in years for batch in year if is_since_fix(batch))
        needed = min(BOARDS_TO_CLEAR * sum(batch.n for batch in before), _MOST_BOARDS_OF_A_MILL)
        if is_cause and since < needed and not programme.is_closed(batches[0]):
            untested.append(wording.place(place))
    return untested


class _LifeCycle:
    """Works out the state of each failure from later passes, resolutions and retests."""

    def __init__(self, programme: Programme, passes: Passes) -> None:
        self._programme, self._passes = programme, passes
        results = programme.results
        retests = grouped(results.retests, lambda retest: retest.resolution_id)
        self._retests = {number: worst(records) for number, records in retests.items()}

        # A resolution holds for the boards that failed, under any name and at any scope. One that
        # has a retest also holds for its sample as that grows. The newest of several counts.
        self._by_id = {resolution.id: resolution for resolution in results.resolutions}
        self._by_boards: dict[tuple[str | None, Level], Resolution] = {}
        for resolution in results.resolutions:
            if resolution.starts_retest:
                self._by_boards[resolution.boards_digest, resolution.level] = resolution
                retest = self._retests.get(resolution.id)
                if retest and (sample := results.sample_at.get(retest.sample)):
                    self._by_boards[sample.digest, resolution.level] = resolution

    def was_fixed_before_failing(self, check: CheckRecord) -> bool:
        digest = self._programme.results.sample_at[check.sample].digest
        resolution = self._by_boards.get((digest, check.level))
        return bool(resolution and resolution.kind)

    def advance(self, failure: Failure, counting: list[CheckRecord], before: Any) -> Failure:
        """Return the failure with its present state: open, resolved, requalified or ended.

        `counting` are the series' passing checks, without those that are blocked, as by a doubt.
        `before` are the facts that the previous run stored with the failure's finding.
        """
        check, programme = failure.check, self._programme
        later = [
            (passed, programme.why_too_small_to_clear(passed.sample, check.sample))
            for passed in counting
            if passed.year > check.year
        ]
        if ending := next((passed for passed, shortfall in later if not shortfall), None):
            return replace(failure, state="passed since", later=ending)

        if resolution := self._resolution(failure, before):
            retest = self._retests.get(resolution.id)
            failure = replace(failure, resolution=resolution, retest=retest)
            verdict = retest and retest.verdict
            # Whoever resolved a mere risk has not seen the failure that is shown now.
            is_unseen = failure.failed.was_shown and not self._was_resolved(failure, resolution)
            is_unseen &= verdict != "pass"
            if is_unseen and verdict != "fail":
                failure = replace(failure, resolution=None, retest=None)
            elif not (_stays_reopened(failure, before) or verdict == "fail"):
                return self._resolved(failure, counting)
        if programme.was_closed(check.sample):
            return replace(failure, state="closed")
        return replace(failure, later=later[-1][0], shortfall=later[-1][1]) if later else failure

    def _resolution(self, failure: Failure, before: Any) -> Resolution | None:
        resolution = self._by_boards.get((failure.boards_digest, failure.check.level))
        resolution = resolution or self._resolution_of_its_only_place(failure.check)
        carried = self._by_id.get(before.get("resolution"))
        if carried and carried.last_file_id is None:
            carried = None  # older releases promised that it holds for the same boards only
        newest = max(filter(None, (resolution, carried)), key=lambda r: r.id, default=None)
        return None if newest and self._fails_elsewhere(failure.check, newest) else newest

    def _fails_elsewhere(self, check: CheckRecord, resolution: Resolution) -> bool:
        """Return whether a wider sample fails on boards from outside the place that was resolved.

        The retest of that place does not see those boards.
        """
        retest = self._retests.get(resolution.id)
        if not retest or retest.scope == check.scope or check.verdict != "fail":
            return False
        terms = retest.sample, check.level, check.minimum
        checks = self._programme.results.checks
        own = next((c for c in checks if (c.sample, c.level, c.minimum) == terms), None)
        if own is None or own.n >= check.n or not self._had_all_boards(retest, check):
            return False
        others_under = (check.under or 0) - (own.under or 0)
        return _p_value(check.n - own.n, others_under, check) <= 1 - check.confidence

    def _resolution_of_its_only_place(self, check: CheckRecord) -> Resolution | None:
        """Return the resolution of a finer place that had all of a sample's boards at the time.

        Only one resolution is stored for boards that fail at several scopes. It goes on covering
        the region's sample when other mills' boards join that.
        """
        for retest in reversed(self._retests.values()):
            if retest.level == check.level and self._had_all_boards(retest, check):
                return self._by_id[retest.resolution_id]
        return None

    def _had_all_boards(self, retest: RetestRecord, check: CheckRecord) -> bool:
        """Return whether a resolved place had all of a wider sample's boards at the time."""
        programme, last_file = self._programme, self._by_id[retest.resolution_id].last_file_id or 0
        batches = programme.batches(check.sample)
        then = {batch.id for batch in batches if programme.first_file(batch) <= last_file}
        return bool(then) and then <= {batch.id for batch in programme.batches(retest.sample)}

    def _was_resolved(self, failure: Failure, newest: Resolution) -> bool:
        """Return whether a person has resolved this failure, and not only a risk or a drop."""
        identity, check = self._programme.identity, failure.check
        return newest.kind is None or any(
            resolution.kind is None
            and (resolution.year, resolution.level) == (check.year, check.level)
            and identity(resolution.sample.series) == identity(newest.sample.series)
            for resolution in self._by_id.values()
        )

    def _resolved(self, failure: Failure, counting: list[CheckRecord]) -> Failure:
        retest = failure.retest
        is_undecided = retest and kind_of(retest) not in ("pass", "at risk")
        has_recovered = is_undecided and not failure.failed.was_shown and failure.check in counting
        if retest and retest.fixed_on and not has_recovered:
            assert failure.resolution
            if retest.verdict != "pass" or not self._retest_counts(failure.check):
                return replace(failure, state="resolved")
            if untested := _untested_mills(self._programme, failure.check, failure.resolution):
                return replace(failure, state="resolved", shortfall=listed(untested))
            return replace(failure, state="requalified")
        if failure.check in counting:  # its whole year passes, the weak boards included
            return replace(failure, state="passed since", later=failure.check)
        return replace(failure, state="resolved")

    def _retest_counts(self, failed: CheckRecord) -> bool:
        """Return whether a passing retest may requalify the lumber.

        It may not if something, such as a doubt, blocks a pass in the failed year or in a later
        one.
        """
        programme = self._programme
        years = [
            y for y in programme.years[failed.series] if failed.year <= y <= programme.last_year
        ]
        return bool(years) and not any(
            self._passes.obstacle(failed.series.in_year(year), failed.level, year) for year in years
        )
