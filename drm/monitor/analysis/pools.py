"""Pools: the samples that are fitted together, with the settings that apply to them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, Self

import drm
from drm.domain.inputs import Batch
from drm.domain.keys import SCOPES, Level, PlaceYear, SampleKey
from drm.domain.records import FitRecord
from drm.domain.runs import Resolution, Run
from drm.model.editions import LATEST, numbered
from drm.monitor import digests
from drm.monitor.grouping import PoolBatches, sorted_into_pools
from drm.settings import Property, Settings, Standard
from drm.store import findings, runs
from drm.store.batches import counted
from drm.store.database import Database

Mill = tuple[str | None, str | None]  # its region and its name


@dataclass(frozen=True, kw_only=True)
class Pool(PoolBatches):
    """Every stored sample of one product, property and scope, with the settings to analyse it.

    Attributes
    ----------
    model
        The settings for the pool's property, from [properties].
    all_standards
        The standards of its product and property, whatever their scopes, in the pool's unit.
    sampling
        Whether the tested mills are a random sample of all mills ("sampled"), or the only ones of
        interest ("all"). With "auto", their number decides.
    moved
        The present region and name of each mill that has changed its region.
    this_year, due_year
        The year of the run, and the newest year whose samples are due.
    edition
        The number of the statistical rules to use.
    finest
        Whether no pool of the same product and property has a finer scope.
    resolved_failures
        The newest resolution of a failure, for each sample and level that has one.
    """

    model: Property
    all_standards: tuple[Standard, ...]
    sampling: str
    moved: dict[Mill, Mill]
    this_year: int | None
    due_year: int | None
    edition: int
    finest: bool
    resolved_failures: dict[tuple[PlaceYear, Level], Resolution]

    @classmethod
    def of(
        cls,
        batches: PoolBatches,
        settings: Settings,
        today: date | None,
        edition: int = LATEST,
        resolutions: Sequence[Resolution] = (),
    ) -> Self:
        """Build a pool from its batches and the settings.

        Without `today`, the calendar marks no year as finished and no sample as due.
        """
        standards = settings.standards_for(batches.product, batches.property)
        converted = (standard.in_unit(batches.unit) for standard in standards)
        retested = resolutions if numbered(edition).retests_failures else ()
        return cls(
            **vars(batches),
            model=settings.for_property(batches.property),
            all_standards=tuple(filter(None, converted)),
            sampling="auto" if batches.scope == "mill" else settings.sampling.mills,
            moved=_moved_mills(batches, settings),
            this_year=today.year if today else None,
            due_year=settings.alerts.due_year(today) if today else None,
            edition=edition,
            finest=_is_finest(batches, settings),
            resolved_failures=_resolved_failures(batches, settings, retested),
        )

    @cached_property
    def standards(self) -> tuple[Standard, ...]:
        """The standards that apply at the pool's scope."""
        return tuple(standard for standard in self.all_standards if standard.applies_to(self.scope))

    @cached_property
    def levels(self) -> list[Level]:
        """The quantiles to estimate and compare, and then "mean" if a standard asks for it."""
        levels = {*self.model.quantiles, *(standard.level for standard in self.all_standards)}
        return sorted(levels, key=lambda level: (level == "mean", level))

    @cached_property
    def final(self) -> list[PlaceYear]:
        """The samples that are taken to be complete.

        A sample is complete if its place has a sample of a later year, or if the due date for its
        year has passed.
        """
        newest = {(key.region, key.mill): key.year for key in self.samples}
        return [
            key
            for key in self.samples
            if key.year < newest[key.region, key.mill] or key.year <= (self.due_year or 0)
        ]

    @cached_property
    def watches_mills(self) -> bool:
        """Whether this pool's results include the control charts and the weak mills."""
        return self.finest and numbered(self.edition).watches_mills

    @cached_property
    def follows_dates(self) -> bool:
        """Whether its results depend on when each board was tested and when it arrived."""
        return self.watches_mills or bool(self.resolved_failures)

    @cached_property
    def sample_digests(self) -> dict[PlaceYear, str]:
        return {
            sample: digests.of(sorted(batch.digest for batch in batches))
            for sample, batches in self.samples.items()
        }

    @cached_property
    def unfitted(self) -> FitRecord:
        """The pool's fit record before fitting, with digests of all that its results depend on."""
        standards = [standard.model_dump() for standard in self.all_standards]
        declared: list[object] = [] if self.sampling == "auto" else [self.sampling]
        declared += self.moved.items()
        inputs: dict[str, Any] = self.pool._asdict() | {
            "unit": self.unit,
            "data_digest": digests.of(list(self.sample_digests.items())),
            "settings_digest": digests.of(self.unit, self.model.model_dump(), standards, *declared),
            "version": drm.__version__,
            "edition": self.edition,
            "code_digest": digests.of_code(),
        }
        inputs_digest = digests.of(inputs, *self._other_inputs())
        return FitRecord(**inputs, inputs_digest=inputs_digest, digest_version=digests.VERSION)

    def key(self, sample: PlaceYear) -> SampleKey:
        return SampleKey(*self.pool, *sample)

    def _other_inputs(self) -> list[object]:
        """List what can change the results while the values and the settings stay the same."""
        planned = {standard.planned for standard in self.standards} - {None}
        # The calendar can complete a sample, which then gets its final look.
        inputs: list[object] = [self.final if planned else None]
        if "auto" in planned:
            inputs.append([key for key in self.samples if key.year < (self.this_year or 0)])
        if self.follows_dates:
            inputs += [(b.file_id, b.digest, b.region, b.mill) for b in self.batches]
        inputs += [(key, resolution.id) for (key, _), resolution in self.resolved_failures.items()]
        return inputs


def pools_of(
    batches: Iterable[Batch],
    settings: Settings,
    today: date | None = None,
    edition: int = LATEST,
    resolutions: Sequence[Resolution] = (),
) -> list[Pool]:
    """Sort batches into pools. `resolutions` are all that have been made, oldest first."""
    return [
        Pool.of(pool_batches, settings, today, edition, resolutions)
        for pool_batches in sorted_into_pools(batches, settings)
    ]


def pools_of_run(database: Database, run: Run) -> list[Pool]:
    """Rebuild a stored run's pools, with the settings, rules and resolutions that it had."""
    with database.reading() as db:
        batches = counted(db, run.cutoff)
        edition = max((fit.edition for fit in runs.fits(db, run.id)), default=LATEST)
        resolutions = findings.resolutions(db, run.last_resolution_id)
    return pools_of(batches, Settings.of_run(run), run.started.date(), edition, resolutions)


def _is_finest(pool: PoolBatches, settings: Settings) -> bool:
    finer_scopes = SCOPES[: SCOPES.index(pool.scope)]
    if settings.scopes:
        return not set(finer_scopes) & set(settings.scopes)
    return not any(getattr(batch, scope) for batch in pool.batches for scope in finer_scopes)


def _moved_mills(pool: PoolBatches, settings: Settings) -> dict[Mill, Mill]:
    if not settings.moves:
        return {}
    mills = dict.fromkeys((batch.region, batch.mill) for batch in pool.batches if batch.mill)
    present = {(region, mill): (settings.home(region, mill), mill) for region, mill in mills}
    return {mill: known_as for mill, known_as in present.items() if known_as != mill}


def _resolved_failures(
    pool: PoolBatches, settings: Settings, resolutions: Sequence[Resolution]
) -> dict[tuple[PlaceYear, Level], Resolution]:
    """Match resolutions of failures to the pool's samples, which may have been renamed since."""
    # Without `last_file_id`, it is not known which boards came after a resolution.
    candidates = [
        resolution
        for resolution in resolutions
        if resolution.starts_retest and resolution.last_file_id is not None
        if resolution.scope == pool.scope
    ]
    if not candidates:
        return {}

    def identity(sample: SampleKey) -> SampleKey:
        return settings.identity(sample.series).in_year(sample.year)

    samples = {identity(SampleKey(*pool.pool, *key)): key for key in pool.samples}
    return {
        (key, resolution.level): resolution
        for resolution in candidates
        if (key := samples.get(identity(resolution.sample)))
    }
