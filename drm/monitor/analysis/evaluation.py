"""Computing all the results of one fitted pool. This needs no database.

`check` and `compare` are separate steps, so that a flow can run them as tasks. `gather` combines
their results with the rest.
"""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import groupby
from typing import TypeVar

from drm.domain.records import (
    BaselineRecord,
    ChangeRecord,
    CheckRecord,
    FitRecord,
    Records,
    TrendRecord,
)
from drm.monitor import digests
from drm.monitor.analysis.check import checks
from drm.monitor.analysis.compare import baselines, changes, trends
from drm.monitor.analysis.control import controls
from drm.monitor.analysis.loading import LoadedPool
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool
from drm.monitor.analysis.refit import (
    MODEL_ERRORS,
    Refit,
    Refitter,
    estimates,
    reason_for,
    refit,
    samples,
)
from drm.monitor.analysis.retests import retests
from drm.monitor.analysis.weak_mills import weak_mills

T = TypeVar("T")

# Threads run side by side only inside NumPy, which a smaller pool spends too little time in.
_LARGE = 200_000  # specimens
_MOST_THREADS = 2


@dataclass(frozen=True)
class Evaluation:
    """A pool's fit and its results, ready to store."""

    fit: FitRecord
    results: Records


@dataclass(frozen=True)
class Compared:
    """The results of the step `compare`."""

    changes: list[ChangeRecord]
    trends: list[TrendRecord]
    baselines: list[BaselineRecord]


@dataclass(frozen=True)
class Unanswered:
    """What a step returns in place of its results when the model has raised an error."""

    reason: str


def evaluate(loaded: LoadedPool) -> Evaluation:
    """Fit a loaded pool and compute all its results."""
    return evaluate_fitted(refit(loaded))


def evaluate_all(pools: Iterable[Pool], refitter: Refitter) -> Iterator[Evaluation]:
    """Evaluate each pool. The scopes of a large property are evaluated in parallel threads."""

    def evaluated(pool: Pool) -> Evaluation:
        return evaluate_fitted(refitter.refit(pool))

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    for _, group in groupby(pools, lambda pool: (pool.product, pool.property)):
        scopes = list(group)
        is_large = sum(batch.n for batch in scopes[0].batches) > _LARGE
        with ThreadPoolExecutor(min(cores or 1, _MOST_THREADS)) as threads:
            yield from (threads.map if is_large else map)(evaluated, scopes)


def evaluate_fitted(fitted: Refit) -> Evaluation:
    """Compute all the results of a fitted pool."""
    return gather(fitted, check(fitted), compare(fitted))


def check(fitted: Refit) -> list[CheckRecord] | Unanswered:
    """Check each sample against its standards."""
    return _attempt(checks, fitted)


def compare(fitted: Refit) -> Compared | Unanswered:
    """Compare each sample with earlier years."""
    return _attempt(lambda _: Compared(changes(fitted), trends(fitted), baselines(fitted)), fitted)


def gather(
    fitted: Refit, checked: list[CheckRecord] | Unanswered, compared: Compared | Unanswered
) -> Evaluation:
    """Combine the steps' results. If any step failed, the whole pool is "not evaluated"."""
    estimated = _attempt(estimates, fitted)
    if isinstance(checked, Unanswered):
        return _not_evaluated(fitted, checked)
    if isinstance(compared, Unanswered):
        return _not_evaluated(fitted, compared)
    if isinstance(estimated, Unanswered):
        return _not_evaluated(fitted, estimated)

    results = Records(
        samples=samples(fitted),
        estimates=estimated,
        checks=checked,
        weak_mills=weak_mills(fitted),
        controls=controls(fitted),
        retests=retests(fitted),
        **vars(compared),
    )
    record = replace(fitted.pool.unfitted, reason=fitted.reason)
    if fit := fitted.fit:
        record = replace(
            record,
            status="evaluated",
            basis=", ".join(fit.basis),
            loglik=plain(float(fit.loglik)),
            diagnostics=plain(dict(fit.diagnostics)),
        )
    return Evaluation(replace(record, digest=digests.of_fit(record, results)), results)


def _attempt(step: Callable[[Refit], T], fitted: Refit) -> T | Unanswered:
    """Return a step's result, or `Unanswered` if the model raises an error."""
    try:
        return step(fitted)
    except MODEL_ERRORS as error:
        if fitted.fit is None:  # the model was not asked, so the fault is the program's
            raise
        return Unanswered(reason_for(error, fitted.pool))


def _not_evaluated(fitted: Refit, failure: Unanswered) -> Evaluation:
    unfitted = replace(fitted, fit=None, reason=failure.reason)
    return gather(unfitted, check(unfitted), compare(unfitted))
