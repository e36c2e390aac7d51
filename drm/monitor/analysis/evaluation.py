"""All the results of one pool. Computing them needs no database."""

from dataclasses import dataclass

from drm.findings.results import Row
from drm.monitor import digests
from drm.monitor.analysis import rows
from drm.monitor.analysis.check import check
from drm.monitor.analysis.compare import changes, trends
from drm.monitor.analysis.loading import Specimens
from drm.monitor.analysis.refit import Refit, estimates, refit, samples


@dataclass(frozen=True)
class Evaluation:
    fit: Row
    results: dict[str, list[Row]]


def compare(fitted: Refit) -> dict[str, list[Row]]:
    return {"changes": changes(fitted), "trends": trends(fitted)}


def gather(fitted: Refit, checks: list[Row], compared: dict[str, list[Row]]) -> Evaluation:
    results = {"estimates": estimates(fitted), "checks": checks, **compared}
    fit = fitted.fit
    if fit is None:  # it may have failed after some answers, and none of those should stand
        results = {"estimates": estimates(fitted), "checks": check(fitted), **compare(fitted)}
    results["samples"] = samples(fitted)
    summary: Row = fitted.pool.identity | {
        "status": "evaluated" if fit else "not evaluated",
        "reason": fitted.reason,
        "basis": ", ".join(fit.basis) if fit else None,
        "loglik": rows.plain(float(fit.loglik)) if fit else None,
        "diagnostics": rows.plain(dict(fit.diagnostics)) if fit else {},
    }
    return Evaluation(summary | {"digest": digests.of_fit(summary, results)}, results)


def evaluate(specimens: Specimens) -> Evaluation:
    """Refit, check and compare in one step."""
    fitted = refit(specimens)
    return gather(fitted, check(fitted), compare(fitted))
