"""A closer look at the samples that need it most: the only part of the page that needs a fit."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from drm.domain.keys import PoolKey, SampleKey
from drm.domain.records import FitRecord
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.kinds import ATTENTION
from drm.findings.results import Results
from drm.findings.verdicts import minimum_of
from drm.report.charts import of_fits
from drm.report.charts.chart import Chart, with_unit
from drm.report.content import Content

if TYPE_CHECKING:
    from drm.model import Fit

_SAMPLES = 6
_SPECIMENS = 1_200_000  # in the pools that are refitted; the first is refitted whatever its size
# Each level of a curve costs a pass over the pool, so a large pool's curves take fewer.
_LARGE_POOL, _FEW_LEVELS = 200_000, (0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 0.95)


class Refit(Protocol):
    @property
    def fit(self) -> "Fit | None":
        """The pool's fit, keyed by (region, mill, year); None if it was not evaluated."""


@dataclass(frozen=True)
class Closeup:
    subject: str
    findings: list[Finding]
    notes: list[str]
    charts: list[Chart]


def draw(content: Content, refit: Callable[[FitRecord], Refit]) -> tuple[list[Closeup], int]:
    """The close-ups, and how many samples need attention and have none."""
    shown, found = content.results, content.findings
    sizes: Counter[PoolKey] = Counter()  # of the whole pools, which is what refitting them costs
    for one in content.account.results.samples:
        sizes[one.pool] += one.n
    pools = {pool.pool: pool for pool in shown.pools if pool.status != "not evaluated"}
    about: dict[SampleKey, list[Finding]] = {}
    for finding in found:
        if finding.record and finding.sample in shown.sample_at and finding.record.pool in pools:
            about.setdefault(finding.record.sample, []).append(finding)
    urgent = [sample for sample, said in about.items() if said[0].kind in ATTENTION]
    worst = {(sample.product, sample.property): sample for sample in reversed(about)}
    of_each_property = [sample for sample in about if sample in worst.values()]
    wanted = dict.fromkeys([*urgent[: _SAMPLES - 2], *of_each_property, *urgent])

    fits: dict[PoolKey, Fit | None] = {}
    closeups = {}
    for sample in wanted:
        pool = sample.pool
        affordable = not fits or sum(sizes[one] for one in {*fits, pool}) <= _SPECIMENS
        if pool not in fits and affordable:
            fits[pool] = refit(pools[pool]).fit
        if fit := fits.get(pool):
            levels = _FEW_LEVELS if sizes[pool] > _LARGE_POOL else of_fits.EVERY_FIFTH
            closeups[sample] = _closeup(shown, fit, sample, about[sample], levels)
        if len(closeups) == _SAMPLES:
            break
    return list(closeups.values()), sum(sample not in closeups for sample in urgent)


def _closeup(
    shown: Results, fit: "Fit", key: SampleKey, said: list[Finding], levels: Sequence[float]
) -> Closeup:
    quantile = said[0].record and said[0].record.quantile
    checks = [one for one in shown.checks if one.sample == key]
    estimates = [one for one in shown.estimates if one.sample == key]
    changes = [one for one in shown.changes if one.sample == key]
    # A minimum for the mean says nothing about where the weakest specimens should lie.
    of_quantiles = [one for one in (*checks, *estimates) if one.quantile is not None]
    about = min(of_quantiles, key=lambda one: one.quantile != quantile, default=None)
    level, minimum = (about and about.quantile) or 0.05, minimum_of(about) if about else None

    sample, unit = key.place_year, shown.sample_at[key].unit
    name = with_unit(wording.property_name(key.property), unit)
    method = shown.settings.for_property(key.property).method
    charts = [
        of_fits.density(fit, sample, name, minimum),
        of_fits.tail(fit, sample, name, level, minimum),
        of_fits.quantiles(fit, sample, name, 0.95, method, levels),
    ]
    if any(change.estimate is not None for change in changes):
        earlier = changes[0].previous_year
        label = with_unit(f"{key.year} less {earlier}", unit)
        other = sample._replace(year=earlier)
        charts.append(of_fits.difference(fit, sample, other, label, 0.95, method, levels))
    notes = [name for one in checks or estimates for name in one.notes]
    return Closeup(wording.subject(key), said, list(dict.fromkeys(notes)), charts)
