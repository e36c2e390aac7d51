"""Refit: one pool's model, its samples and their estimates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

import drm
from drm.errors import explain
from drm.findings import wording
from drm.findings.results import Row
from drm.monitor.analysis import rows
from drm.monitor.analysis.loading import Specimens
from drm.monitor.analysis.pools import Level, Pool
from drm.monitor.samples import Key


@dataclass
class Refit:
    """A fitted pool. Once anything about it fails, it has no fit, and has the reason."""

    pool: Pool
    values: dict[Key, NDArray[np.float64]]
    fit: "drm.Fit | None"
    reason: str | None = None

    def ask(
        self,
        question: Callable[..., Any],
        level: Level,
        count: int,
        names: Sequence[str],
        **of: Any,
    ) -> list[Row]:
        """The `count` rows of a whole-pool method of `Fit`, or as many that are not evaluated."""
        method, answers = self.pool.model.method, None
        try:
            if self.fit is not None and count:
                table = question(self.fit, level=level, method=method, **of)
                answers = rows.from_table(table, names)
        except Exception as error:
            self.fit, self.reason = None, _reason(error, self.pool)
        answers = answers or rows.unevaluated(count, names, self.reason)
        return [rows.about(level, method) | answer for answer in answers]

    def sample(self, key: Key) -> Row:
        return rows.place(key) | {"year": key[2], "n": len(self.values[key])}


def refit(specimens: Specimens) -> Refit:
    pool, values = specimens.pool, specimens.values
    if specimens.problem:
        return Refit(pool, values, None, specimens.problem)
    try:
        fit = drm.fit(values, basis=pool.model.basis, lots=specimens.lots or None)
    except Exception as error:  # one pool must not stop the others
        return Refit(pool, values, None, _reason(error, pool))
    return Refit(pool, values, fit)


def samples(fitted: Refit) -> list[Row]:
    fit = fitted.fit
    thetas = dict(zip(fit.keys, rows.plain(fit.theta), strict=True)) if fit else {}
    return [
        fitted.sample(key)
        | rows.plain({"min": values.min(), "mean": values.mean(), "max": values.max()})
        | {"digest": fitted.pool.sample_digests[key], "theta": thetas.get(key)}
        for key, values in fitted.values.items()
    ]


def estimates(fitted: Refit) -> list[Row]:
    keys, names = list(fitted.values), (*rows.ESTIMATE, "effective_size")
    found = []
    for level in fitted.pool.levels:
        answers = fitted.ask(drm.Fit.intervals, level, len(keys), names, keys=keys)
        found += [fitted.sample(key) | row for key, row in zip(keys, answers, strict=True)]
    return found


def _reason(error: Exception, pool: Pool) -> str:
    text = str(error) if type(error) is ValueError else explain(error)
    for key in pool.samples:  # the model knows a sample by its key alone
        name = f"{wording.place(rows.place(key) | {'scope': pool.scope})}, {key[2]},"
        text = text.replace(f"Sample {key!r}", name)
    return f"The model could not be fitted: {text.rstrip('.')}."
