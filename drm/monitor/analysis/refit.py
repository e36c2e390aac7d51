"""Fitting the model to a pool, and the records of its samples and estimates."""

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

import drm
from drm.domain.keys import Level, PlaceYear
from drm.domain.records import EstimateRecord, SampleRecord
from drm.domain.statistic import statistic_of
from drm.errors import explain
from drm.findings import wording
from drm.model import SampleError
from drm.model.editions import numbered
from drm.model.estimation.clusters import are_sampled
from drm.monitor.analysis.loading import LoadedPool, Loader
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Pool
from drm.store.database import Database

# How the model says that it cannot answer for these data. Any other error is a fault of the
# program, and fails the run.
MODEL_ERRORS = (ValueError, ArithmeticError, MemoryError)

Fields = dict[str, Any]  # some of the arguments of a record


@dataclass(frozen=True, kw_only=True)
class Refit(LoadedPool):
    """A loaded pool with its fitted model, or with the reason why fitting failed."""

    fit: "drm.Fit | None" = None
    reason: str | None = None

    def ask(
        self,
        question: Callable[..., Any],
        level: Level,
        count: int,
        columns: Sequence[str],
        **arguments: Any,
    ) -> list[Fields]:
        """Call `question`, a method of `Fit`, and return each row of its table as a dictionary.

        The dictionaries hold fields for result records: the estimate, its confidence limits, the
        notes, the reason for a missing result, and the table's columns that `columns` names.
        `count` is the number of rows expected. If the pool could not be fitted, that many
        dictionaries are returned with the reason and no numbers.
        """
        method = self.pool.model.method
        about: Fields = statistic_of(level).fields | {"method": method}
        if self.fit is None or not count:
            return [about | {"reason": self.reason} for _ in range(count)]
        table = question(self.fit, level=level, method=method, **arguments)
        names = ("estimate", "lower", "upper", "reason", *columns)
        rows = zip(table["notes"], *(plain(table[name]) for name in names), strict=True)
        return [
            about | dict(zip(names, values, strict=True), notes=tuple(notes))
            for notes, *values in rows
        ]

    def sample(self, key: PlaceYear) -> Fields:
        """Return the fields that every record about this sample has: its key, unit and size."""
        pool, n = self.pool, len(self.values[key])
        about = {"product": pool.product, "property": pool.property, "scope": pool.scope, "n": n}
        return about | {"unit": pool.unit, "region": key.region, "mill": key.mill, "year": key.year}


def refit(loaded: LoadedPool) -> Refit:
    """Fit the model to a pool, by the pool's edition of the rules."""
    pool, mills = loaded.pool, loaded.mills.items()
    if loaded.problem:
        return Refit(**vars(loaded), reason=loaded.problem)
    try:
        fit = drm.fit(
            loaded.values,
            pool.model.basis,
            loaded.lots or None,
            loaded.survived or None,
            mills={key: np.where(m < 0, np.nan, m) if m.min() < 0 else m for key, m in mills},
            sampling=pool.sampling,
            edition=pool.edition,
        )
    except MODEL_ERRORS as error:  # one pool must not stop the others
        return Refit(**vars(loaded), reason=reason_for(error, pool))
    return Refit(**vars(loaded), fit=fit)


class Refitter:
    """Loads and fits pools. It caches the last property's fits, which the report needs again."""

    def __init__(self, database: Database) -> None:
        self._loader = Loader(database)
        self._kept: dict[str, Refit] = {}
        self._loading = threading.Lock()

    def refit(self, pool: Pool) -> Refit:
        """Load and fit a pool. Several threads may call this for the scopes of one property."""
        inputs, measured = pool.unfitted.inputs_digest, (pool.product, pool.property)
        with self._loading:
            kept = list(self._kept.values())
            if any((other.pool.product, other.pool.property) != measured for other in kept):
                self._kept = {}
            loaded = None if inputs in self._kept else self._loader.load(pool)
        if loaded:
            self._kept[inputs] = refit(loaded)
        return self._kept[inputs]


def samples(fitted: Refit) -> list[SampleRecord]:
    """Make the record of each sample. These exist even if the pool could not be fitted."""
    fit = fitted.fit
    thetas = dict(zip(fit.keys, plain(fit.theta), strict=True)) if fit else {}
    return [
        SampleRecord(
            **fitted.sample(key),
            min=plain(values.min()),
            mean=None if key in fitted.survived else plain(values.mean()),
            max=plain(values.max()),
            digest=fitted.pool.sample_digests[key],
            theta=thetas.get(key),
            broken=len(values) - (int(fitted.survived[key].sum()) if key in fitted.survived else 0),
            unadjusted=fitted.unadjusted.get(key),
            out_of_range=fitted.out_of_range.get(key),
            **_about_mills(fitted, key),
        )
        for key, values in fitted.values.items()
    ]


def _about_mills(fitted: Refit, key: PlaceYear) -> Fields:
    if key not in fitted.mills:
        return {}
    mills = fitted.mills[key]
    sampled = are_sampled(mills, fitted.pool.sampling)
    return {"mills": int(np.count_nonzero(np.bincount(mills + 1)[1:])), "sampled": sampled}


def estimates(fitted: Refit) -> list[EstimateRecord]:
    """Estimate each sample's quantiles, and its mean if a standard asks for that."""
    keys, records = list(fitted.values), []
    for level in fitted.pool.levels:
        answers = fitted.ask(drm.Fit.intervals, level, len(keys), ["effective_size"], keys=keys)
        for key, answer in zip(keys, answers, strict=True):
            records.append(EstimateRecord(**fitted.sample(key), **answer))
    return records


def reason_for(error: Exception, pool: Pool) -> str:
    """Explain why a pool could not be fitted, with the names of places in place of keys."""
    if isinstance(error, SampleError) and isinstance(error.key, PlaceYear):
        # `drm verify` compares this text, so each edition keeps the words that it stored.
        is_old_whole = pool.scope == "all" and not numbered(pool.edition).says_all_boards
        place = "All specimens" if is_old_whole else wording.place(pool.key(error.key))
        text = f"{place}, {error.key.year}, {error.cause}"
    else:
        text = str(error) if isinstance(error, ValueError) else explain(error)
    return f"The model could not be fitted: {text.rstrip('.')}."
