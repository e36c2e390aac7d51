"""A sample's checks across the runs that refitted its pool, and what had changed each time."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from drm.domain.filters import Filters
from drm.domain.keys import Level, PoolKey, SampleKey, sortable
from drm.domain.records import CheckRecord, FitRecord, SampleRecord
from drm.domain.rows import Row, as_row
from drm.monitor.queries.listings import Listing, Query, adjustments
from drm.monitor.queries.runs import find_run, no_run
from drm.settings import Settings
from drm.store import runs
from drm.store.database import Connection

_NOT_CHECKED = dict.fromkeys(("estimate", "lower", "upper", "minimum", "confidence", "verdict"))


def history(db: Connection, query: Query) -> Listing:
    """A row for each check in each run that refitted its pool, by sample and then by run."""
    last = find_run(db, query.run, query.as_of)
    if last is None:
        return Listing([], [no_run(query.as_of)])
    fits = {fit.id: fit for fit in query.filters.select(runs.all_fits(db))}
    finished = {run.id: run.finished for run in runs.listed(db)}

    rows: list[Row] = []
    seen: dict[PoolKey, _PoolState] = defaultdict(_PoolState)
    judged: dict[SampleKey, set[str]] = defaultdict(set)  # the sets of specimens that it has had
    for run_id, fit_ids in runs.fit_ids(db).items():
        if run_id > last.id:
            break
        present = {fits[n].pool: fits[n] for n in fit_ids if n in fits}
        for pool in {*present, *seen}:
            before, fit = seen[pool], present.get(pool)
            if fit is not before.fit:
                seen[pool] = _state(db, fit, query.filters) if fit else _PoolState()
                when = {"run": run_id, "finished": finished[run_id]}
                for sample, digest in seen[pool].digests.items():
                    judged[sample].add(digest)
                for sample, row in seen[pool].since(before):
                    rows.append(row | when | {"looks": len(judged[sample])})
    rows.sort(key=lambda row: sortable(row[f] for f in (*SampleKey._fields, "quantile", "run")))
    return Listing(rows, adjustments(Settings.of_run(last), rows))


@dataclass
class _PoolState:
    """A pool as one run had it."""

    fit: FitRecord | None = None
    digests: dict[SampleKey, str] = field(default_factory=dict)
    checks: dict[tuple[SampleKey, Level], list[CheckRecord]] = field(default_factory=dict)

    def since(self, before: "_PoolState") -> Iterator[tuple[SampleKey, Row]]:
        """A row for each check, and for each that is gone, with its previous verdict."""
        moved = {sample for sample, _ in self.digests.items() ^ before.digests.items()}
        for sample, level in {**before.checks, **self.checks}:
            earlier, now = (state.checks.get((sample, level), []) for state in (before, self))
            why = self._why(before, sample, moved, _interim(earlier) and not _interim(now))
            for check in now:
                alike = [one for one in earlier if one.minimum == check.minimum] or earlier
                previous = alike[0].verdict if alike else None
                yield sample, as_row(check, previous_verdict=previous, why=why)
            if not now:
                gone = earlier[0]
                yield sample, as_row(gone, previous_verdict=gone.verdict, why=why, **_NOT_CHECKED)

    def _why(
        self, before: "_PoolState", sample: SampleKey, moved: set[SampleKey], completed: bool
    ) -> str:
        now, then = self.fit, before.fit
        if not (then and sample in before.digests):
            return "first result"
        if not (now and sample in self.digests):
            return "withdrawn"
        same_rules = now.edition == then.edition
        same_settings = now.settings_digest == then.settings_digest
        same_code = (now.version, now.code_digest) == (then.version, then.code_digest)
        causes = {
            "own data": sample in moved,
            "other data in the pool": len(moved) > (sample in moved),
            "final look": completed and same_settings,
            "settings": not same_settings,
            "rules": not same_rules,
            "version": not same_code,
        }
        return ", ".join(cause for cause, holds in causes.items() if holds) or "tried again"


def _interim(checks: list[CheckRecord]) -> bool:
    return any("interim" in check.notes for check in checks)


def _state(db: Connection, fit: FitRecord, filters: Filters) -> _PoolState:
    state = _PoolState(fit, {s.sample: s.digest for s in runs.records(db, SampleRecord, [fit])})
    for check in filters.select(runs.records(db, CheckRecord, [fit])):
        state.checks.setdefault((check.sample, check.level), []).append(check)
    return state
