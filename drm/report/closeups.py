"""Choose the samples for the page's section "A closer look", and chart how the model fits them.

This is the only part of the page that needs the fitted model, and so the most costly.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from drm.domain.keys import PoolKey, SampleKey, grouped
from drm.domain.records import FitRecord
from drm.findings import wording
from drm.findings.finding import Finding
from drm.findings.results import Results
from drm.findings.verdicts import minimum_of
from drm.report.charts import of_fits
from drm.report.charts.chart import Chart, with_unit
from drm.report.content import Content

if TYPE_CHECKING:
    from drm.model import Fit

_SAMPLES = 6  # close-ups on a page; two of them are kept for the other properties
# Specimens in all the pools that one page refits, which bounds its time to a few seconds.
# The first pool is refitted whatever its size.
_SPECIMENS = 1_200_000
# Each quantile of a curve costs a pass over the pool, so a large pool's curves have fewer.
_LARGE_POOL, _FEW_LEVELS = 200_000, (0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 0.95)


# Fits a stored pool again. The fit is keyed by (region, mill, year), and is None if fitting fails.
FitPool = Callable[[FitRecord], "Fit | None"]


@dataclass(frozen=True)
class Closeup:
    subject: str
    findings: list[Finding]
    notes: list[str]
    charts: list[Chart]


def draw(content: Content, fit_pool: FitPool) -> tuple[list[Closeup], int]:
    """Choose a few samples that have findings, and chart how the model fits each of them.

    Returns those close-ups, and the number of samples that need action but got no close-up.
    """
    shown, findings = content.results, content.findings
    sizes: Counter[PoolKey] = Counter()  # of the whole pools, which is what refitting them costs
    for record in content.whole_run.samples:
        sizes[record.pool] += record.n
    pools = {pool.pool: pool for pool in shown.pools if pool.status != "not evaluated"}
    findings_of: dict[SampleKey, list[Finding]] = {}  # worst first
    for finding in findings:
        sample = finding.sample
        if sample and finding.level and sample in shown.sample_at and sample.pool in pools:
            findings_of.setdefault(sample, []).append(finding)
    urgent = [sample for sample in findings_of if findings_of[sample][0].severity == "action"]
    by_property = grouped(findings_of, lambda sample: (sample.product, sample.property))
    worst_of_properties = [samples[0] for samples in by_property.values()]
    wanted = dict.fromkeys([*urgent[: _SAMPLES - 2], *worst_of_properties, *urgent])

    fits: dict[PoolKey, Fit | None] = {}
    closeups = {}
    for sample in wanted:
        pool = sample.pool
        affordable = not fits or sum(sizes[key] for key in {*fits, pool}) <= _SPECIMENS
        if pool not in fits and affordable:
            fits[pool] = fit_pool(pools[pool])
        if fit := fits.get(pool):
            levels = _FEW_LEVELS if sizes[pool] > _LARGE_POOL else of_fits.EVERY_FIFTH_PERCENTILE
            closeups[sample] = _closeup(shown, fit, sample, findings_of[sample], levels)
        if len(closeups) == _SAMPLES:
            break
    return list(closeups.values()), sum(sample not in closeups for sample in urgent)


def _closeup(
    shown: Results,
    fit: "Fit",
    key: SampleKey,
    sample_findings: list[Finding],
    levels: Sequence[float],
) -> Closeup:
    level = sample_findings[0].level
    quantile = level if isinstance(level, float) else None
    checks = [check for check in shown.checks if check.sample == key]
    estimates = [estimate for estimate in shown.estimates if estimate.sample == key]
    changes = [change for change in shown.changes if change.sample == key]
    # A minimum for the mean says nothing about where the weakest specimens should lie.
    of_quantiles = [row for row in (*checks, *estimates) if row.quantile is not None]
    about = min(of_quantiles, key=lambda row: row.quantile != quantile, default=None)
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
    notes = [name for row in checks or estimates for name in row.notes]
    return Closeup(wording.subject(key), sample_findings, list(dict.fromkeys(notes)), charts)
