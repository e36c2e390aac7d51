"""A sample's checks across the runs that refitted its pool, and what had changed each time."""

from collections import defaultdict
from typing import Any

from drm.findings.results import POOL, SAMPLE, Filters, Row, key, level_of, sortable
from drm.monitor.queries.listings import Listing, Query
from drm.monitor.queries.runs import find_run, no_run
from drm.store import runs
from drm.store.database import Connection

_NOT_CHECKED = dict.fromkeys(("estimate", "lower", "upper", "minimum", "confidence", "verdict"))


def history(db: Connection, query: Query) -> Listing:
    last = find_run(db, query.run, query.as_of)
    if last is None:
        return Listing([], [no_run(query.as_of)])
    fits = {fit["id"]: fit for fit in query.filters.select(runs.all_fits(db))}
    finished = {run["id"]: run["finished"] for run in runs.listed(db)}

    rows: list[Row] = []
    seen: dict[tuple[Any, ...], _State] = defaultdict(_State)
    for run_id, fit_ids in runs.fit_ids(db).items():
        if run_id > last["id"]:
            break
        present = {key(fits[n], POOL): fits[n] for n in fit_ids if n in fits}
        for pool in {*present, *seen}:
            before, fit = seen[pool], present.get(pool)
            if fit is not before.fit:
                seen[pool] = _State.of(db, fit, run_id, query.filters) if fit else _State()
                when = {"run": run_id, "finished": finished[run_id]}
                rows += [row | when for row in seen[pool].since(before)]
    rows.sort(key=lambda row: sortable(key(row, (*SAMPLE, "quantile", "run"))))
    return Listing(rows)


class _State:
    """A pool as one run had it."""

    def __init__(self) -> None:
        self.fit: Row | None = None
        self.digests: dict[tuple[Any, ...], str] = {}
        self.checks: dict[tuple[Any, ...], list[Row]] = defaultdict(list)

    @classmethod
    def of(cls, db: Connection, fit: Row, run_id: int, filters: Filters) -> "_State":
        state = cls()
        state.fit = fit
        for sample in runs.result_rows(db, "samples", run_id, [fit]):
            state.digests[key(sample, SAMPLE)] = sample["digest"]
        for check in filters.select(runs.result_rows(db, "checks", run_id, [fit])):
            state.checks[key(check, SAMPLE), level_of(check)].append(check)
        return state

    def since(self, before: "_State") -> list[Row]:
        moved = {sample for sample, _ in self.digests.items() ^ before.digests.items()}
        rows = []
        for identity in {**before.checks, **self.checks}:
            earlier = before.checks.get(identity, [])
            why = self._why(before, identity[0], moved)
            for check in self.checks.get(identity) or [earlier[0] | _NOT_CHECKED]:
                alike = [row for row in earlier if row["minimum"] == check["minimum"]] or earlier
                previous = alike[0]["verdict"] if alike else None
                rows.append(check | {"previous_verdict": previous, "why": why})
        return rows

    def _why(self, before: "_State", sample: tuple[Any, ...], moved: set[tuple[Any, ...]]) -> str:
        if not (before.fit and sample in before.digests):
            return "first result"
        if not (self.fit and sample in self.digests):
            return "withdrawn"
        differs = {name for name in self.fit if self.fit[name] != before.fit[name]}
        causes = {
            "own data": sample in moved,
            "other data in the pool": len(moved) > (sample in moved),
            "settings": "settings_digest" in differs,
            "version": bool({"version", "code_digest"} & differs),
        }
        return ", ".join(cause for cause, holds in causes.items() if holds) or "tried again"
