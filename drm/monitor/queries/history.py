"""`drm history`: a sample's checks in each run that refitted its pool, and what had changed."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, partial
from operator import attrgetter
from typing import NamedTuple

from drm.domain.keys import Level, PlaceYear, PoolKey, SampleKey, grouped, sortable
from drm.domain.records import CheckRecord, EstimateRecord, FitRecord, RetestRecord
from drm.domain.rows import Row, as_row, field_names
from drm.domain.text import count, printable
from drm.findings import wording
from drm.findings.kinds import FAILURE_KINDS
from drm.findings.serialization import from_record
from drm.monitor.queries.listings import Listing, Query, adjustments
from drm.monitor.queries.runs import find_run, no_run
from drm.settings import Settings
from drm.store import history as stored
from drm.store import runs
from drm.store.database import Connection

# A check that is gone keeps only the fields that say what it was about.
_ONLY_IN_CHECKS = set(field_names(CheckRecord)) - set(field_names(EstimateRecord))
_NOT_CHECKED = dict.fromkeys(("estimate", "lower", "upper", *_ONLY_IN_CHECKS))
_OTHER_DATA = "other data in the pool"


def history(db: Connection, query: Query, *, brief: bool = False) -> Listing:
    """List how each check has changed: a row for each run that refitted its pool.

    The rows are sorted by sample and then by run. `brief` leaves out the rows in which only other
    samples had changed, and the verdict and the window stayed the same.
    """
    last_run = find_run(db, query.run, query.as_of)
    if last_run is None:
        return Listing([], [no_run(query.as_of)])
    finished, left_out = stored.finished(db), 0
    rows_by_check: dict[tuple[SampleKey, float | None], list[Row]] = defaultdict(list)
    digests_seen: dict[SampleKey, set[str]] = defaultdict(set)  # one for each set of specimens
    for run_id, change in _pool_changes(db, query, last_run.id):
        for place, digest in change.now.digests.items():
            digests_seen[SampleKey(*change.pool, *place)].add(digest)
        for entry in change.entries():
            if brief and entry.only_numbers_moved:
                left_out += 1
                continue
            check = entry.check
            row = as_row(
                check,
                run=run_id,
                finished=finished[run_id],
                why=entry.why,
                previous_verdict=entry.previous.verdict if entry.previous else None,
                looks=len(digests_seen[check.sample]),
                **_retest_fields(entry.retest, entry.is_requalified),
            )
            rows_by_check[check.sample, check.quantile].append(
                row | _NOT_CHECKED if entry.is_gone else row
            )

    in_order = sorted(rows_by_check, key=lambda key: sortable((*key[0], key[1])))
    rows = [row for key in in_order for row in rows_by_check[key]]
    remarks = adjustments(Settings.of_run(last_run), rows)
    last_rows = (rows_by_check[key][-1] for key in in_order)
    remarks += [_requalification(row) for row in last_rows if row["requalified_on"]]
    if left_out:
        remarks.append(
            f"Left out: {count(left_out, 'row')} in which other samples moved the numbers, and the "
            "verdict stayed. --format csv lists every row."
        )
    return Listing(rows, remarks)


def _retest_fields(retest: RetestRecord | None, is_requalified: bool) -> Row:
    """Return the fields that describe the boards since a failure was resolved."""
    return {
        "fixed_on": retest and retest.fixed_on,
        "retest_n": retest and retest.n,
        "retest_verdict": retest.verdict if retest and retest.n else None,
        "requalified_on": retest.passed_on if retest and is_requalified else None,
    }


def _requalification(last: Row) -> str:
    """Return a remark that a sample was requalified. `last` is its check's newest history row."""
    sample = SampleKey(*(last[name] for name in SampleKey._fields))
    return printable(
        f"{wording.subject(sample)}: requalified on {last['requalified_on']}, by the boards tested "
        f"since the fix of {last['fixed_on']}. The year's own verdict stays on record."
    )


class _Entry(NamedTuple):
    """A check in one run, with the same check in the run before and the causes of the change."""

    check: CheckRecord
    previous: CheckRecord | None
    why: str
    retest: RetestRecord | None = None  # if the check failed and was resolved
    is_requalified: bool = False
    is_gone: bool = False  # this run no longer has the check, so `check` is the previous one

    @property
    def only_numbers_moved(self) -> bool:
        """Whether only other samples changed, and this check kept its verdict and its window."""
        return (
            self.why == _OTHER_DATA
            and self.previous is not None
            and self.previous.verdict == self.check.verdict
            and self.previous.window_from == self.check.window_from
        )


@dataclass(frozen=True)
class _PoolState:
    """A pool in one run: its fit, and the samples and checks that match the filters."""

    fit: FitRecord | None = None
    digests: stored.SampleDigests = field(default_factory=dict)
    checks: dict[tuple[PlaceYear, Level], list[CheckRecord]] = field(default_factory=dict)
    retests: list[RetestRecord] = field(default_factory=list)
    requalified: frozenset[tuple[SampleKey, Level]] = frozenset()

    def is_requalified(self, check: CheckRecord) -> bool:
        return (check.sample, check.level) in self.requalified and bool(self.retest_of(check))

    def retest_of(self, check: CheckRecord) -> RetestRecord | None:
        """Find the retest of the same sample against the same minimum."""
        terms = attrgetter("sample", "level", "minimum")
        return next((retest for retest in self.retests if terms(retest) == terms(check)), None)


@dataclass(frozen=True)
class _PoolChange:
    """A pool's state before and after a run that refitted it, or changed a requalification."""

    pool: PoolKey
    before: _PoolState
    now: _PoolState
    read_all_digests: Callable[[int], stored.SampleDigests]  # by the id of a fit; slow

    def entries(self) -> Iterator[_Entry]:
        """Pair each check with its predecessor, and name what had changed."""
        for key in {**self.before.checks, **self.now.checks}:
            sample, _ = key
            earlier, now = self.before.checks.get(key, []), self.now.checks.get(key, [])
            became_final = _is_interim(earlier) and not _is_interim(now)
            for check in now:
                is_requalified = self.now.is_requalified(check)
                is_same_fit = self.now.fit is self.before.fit
                if is_same_fit and is_requalified == self.before.is_requalified(check):
                    continue
                same_minimum = [other for other in earlier if other.minimum == check.minimum]
                previous = (same_minimum or earlier)[:1]
                why = self._why(sample, [check, *previous], became_final)
                retest = self.now.retest_of(check)
                yield _Entry(check, next(iter(previous), None), why, retest, is_requalified)
            if not now:
                why = self._why(sample, [], became_final)
                yield _Entry(earlier[0], earlier[0], why, is_gone=True)

    def _why(self, sample: PlaceYear, checks: list[CheckRecord], became_final: bool) -> str:
        """Return why a sample's checks may differ between the two fits.

        The causes are joined by commas, as in "own data, settings".
        """
        fit, earlier_fit = self.now.fit, self.before.fit
        if not (earlier_fit and sample in self.before.digests):
            return "first result"
        if not (fit and sample in self.now.digests):
            return "withdrawn"
        starts = (check.window_from for check in checks if check.window_from)
        window_years = range(min(starts, default=sample.year), sample.year)
        window = {(sample.region, sample.mill, year) for year in window_years}
        own_changes = self._changed_samples & {sample, *window}
        same_settings = fit.settings_digest == earlier_fit.settings_digest
        same_code = (fit.version, fit.code_digest) == (earlier_fit.version, earlier_fit.code_digest)
        if own_changes or not same_code:
            # The fits' digests cannot tell here, so count the samples; the quick count goes first.
            own = len(own_changes)
            others_changed = len(self._changed_samples) > own or self._changes_in_pool > own
        else:
            others_changed = fit.data_digest != earlier_fit.data_digest
        causes = {
            "own data": sample in own_changes,
            "earlier years in its window": bool(own_changes & window),
            _OTHER_DATA: others_changed,
            "final look": became_final and same_settings,
            "settings": not same_settings,
            "rules": fit.edition != earlier_fit.edition,
            "version": not same_code,
        }
        if checks:
            causes |= self._causes_after_failure(checks[0])
        return ", ".join(cause for cause, applies in causes.items() if applies) or "tried again"

    def _causes_after_failure(self, check: CheckRecord) -> dict[str, bool]:
        """Map each event that can follow a failure to whether it has just happened to this check.

        The events, such as "resolved" and "requalified", are shown as causes of the check's change.
        """
        retest, previous = self.now.retest_of(check), self.before.retest_of(check)
        is_requalified, was = self.now.is_requalified(check), self.before.is_requalified(check)
        causes = {}
        if retest and previous and previous.resolution_id == retest.resolution_id:
            causes["boards since resolved"] = previous.n != retest.n
        elif retest:
            causes["resolved"] = True
        return causes | {
            "requalified": is_requalified and not was,
            "no longer requalified": was and not is_requalified,
        }

    @cached_property
    def _changed_samples(self) -> set[object]:
        """The samples that were added, changed or removed, among those that match the filters."""
        return _differing(self.before.digests, self.now.digests)

    @cached_property
    def _changes_in_pool(self) -> int:
        """How many samples of the whole pool were added, changed or removed."""
        fits = (state.fit for state in (self.before, self.now))
        return len(_differing(*(self.read_all_digests(fit.id) for fit in fits if fit)))


def _pool_changes(db: Connection, query: Query, last_id: int) -> Iterator[tuple[int, _PoolChange]]:
    """Yield each change of a pool up to a run, with the id of the run that made it."""
    matching, fits = stored.FilteredResults(db, query.filters), stored.all_fits(db)
    checks, retests = matching.checks(fits), matching.retests(fits)
    checked_pools = {fits[fit_id].pool for fit_id in checks}
    fits = {fit_id: fit for fit_id, fit in fits.items() if fit.pool in checked_pools}
    windows = {(check.window_from, check.year) for of_fit in checks.values() for check in of_fit}
    window_years = [year for start, end in windows for year in range(start or end, end)]
    digests = matching.digests(also_years=window_years)
    read_all_digests = lru_cache(32)(partial(stored.all_digests, db))

    def state_of(fit: FitRecord) -> _PoolState:
        by_sample = grouped(
            checks.get(fit.id, []),
            lambda check: (PlaceYear(check.region, check.mill, check.year), check.level),
        )
        return _PoolState(fit, digests.get(fit.id, {}), by_sample, retests.get(fit.id, []))

    has_passed = any(retest.passed_on for of_fit in retests.values() for retest in of_fit)
    failure_kinds = _failure_kinds(db) if has_passed else {}
    # A failure that a later year has ended has no finding any more, and stays as it was last.
    last_kinds: dict[tuple[SampleKey, Level], str] = {}
    states: dict[PoolKey, _PoolState] = defaultdict(_PoolState)
    for run_id, fit_ids in runs.fit_ids(db).items():
        if run_id > last_id:
            break
        present = {fits[fit_id].pool: fits[fit_id] for fit_id in fit_ids if fit_id in fits}
        last_kinds |= failure_kinds.get(run_id, {})
        requalified = [key for key, kind in last_kinds.items() if kind == "requalified"]
        for pool in {*present, *states}:
            before, fit = states[pool], present.get(pool)
            in_pool = frozenset(key for key in requalified if PoolKey(*key[0][:3]) == pool)
            if fit is not before.fit or in_pool != before.requalified:
                states[pool] = replace(state_of(fit) if fit else _PoolState(), requalified=in_pool)
                yield run_id, _PoolChange(pool, before, states[pool], read_all_digests)


def _failure_kinds(db: Connection) -> dict[int, dict[tuple[SampleKey, Level], str]]:
    """Read, for each run, whether each failure was open ("fail"), resolved or requalified.

    This must come from the findings and not from the retests, because a passing retest does not
    requalify the lumber while a file is in doubt.
    """
    kinds: dict[int, dict[tuple[SampleKey, Level], str]] = defaultdict(dict)
    for record, run_ids in stored.findings_of_kinds(db, FAILURE_KINDS):
        if record.facts:
            finding = from_record(record)
            of_finding = {
                (member.sample, member.level): member.kind
                for member in (finding, *finding.also)
                if member.sample and member.level and member.kind in FAILURE_KINDS
            }
            for run_id in run_ids:
                kinds[run_id] |= of_finding
    return kinds


def _differing(before: stored.SampleDigests, now: stored.SampleDigests) -> set[object]:
    return {sample for sample, _ in before.items() ^ now.items()}


def _is_interim(checks: list[CheckRecord]) -> bool:
    return any("interim" in check.notes for check in checks)
