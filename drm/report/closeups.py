"""A closer look at the samples that need it most: the only part of the page that needs a fit."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Protocol

from drm.findings import wording
from drm.findings.account import Finding
from drm.findings.headline import ATTENTION
from drm.findings.results import POOL, SAMPLE, Results, Row, key
from drm.report import fit_charts
from drm.report.chart import Chart, with_unit

if TYPE_CHECKING:
    from drm.model import Fit

_SAMPLES = 6
_SPECIMENS = 1_200_000  # in the pools that are refitted; the first is refitted whatever its size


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


def draw(
    shown: Results, found: list[Finding], sizes: Counter[Any], refit: Callable[[Row], Refit]
) -> tuple[list[Closeup], int]:
    """The close-ups, and how many samples need attention and have none.

    `sizes` gives the specimens of each whole pool, which is what refitting it costs.
    """
    pools = {key(pool, POOL): pool for pool in shown.pools if pool["status"] != "not evaluated"}
    about: dict[tuple[Any, ...], list[Finding]] = {}
    for finding in found:
        if finding.kind != "missing" and key(finding.row, POOL) in pools:
            about.setdefault(key(_sample(finding), SAMPLE), []).append(finding)
    urgent = [sample for sample, said in about.items() if said[0].kind in ATTENTION]
    worst = {sample[:2]: sample for sample in reversed(about)}
    of_each_property = [sample for sample in about if worst[sample[:2]] == sample]
    wanted = dict.fromkeys([*urgent[: _SAMPLES - 2], *of_each_property, *urgent])

    fits: dict[tuple[Any, ...], Fit | None] = {}
    closeups = {}
    for sample in wanted:
        pool = sample[: len(POOL)]
        affordable = not fits or sum(sizes[one] for one in {*fits, pool}) <= _SPECIMENS
        if pool not in fits and affordable:
            fits[pool] = refit(pools[pool]).fit
        if fit := fits.get(pool):
            closeups[sample] = _closeup(shown, fit, about[sample])
        if len(closeups) == _SAMPLES:
            break
    return list(closeups.values()), sum(sample not in closeups for sample in urgent)


def _sample(finding: Finding) -> Row:
    """The finding's row with its year, which for a trend is the last."""
    return {"year": finding.row.get("last_year")} | finding.row


def _closeup(shown: Results, fit: "Fit", said: list[Finding]) -> Closeup:
    row = _sample(said[0])
    at, sample = key(row, SAMPLE), key(row, ("region", "mill", "year"))
    checks, estimates, changes = (
        [one for one in rows if one["year"] == row["year"] and key(one, SAMPLE) == at]
        for rows in (shown.checks, shown.estimates, shown.changes)
    )
    # A minimum for the mean says nothing about where the weakest specimens should lie.
    of_quantiles = [one for one in checks + estimates if one["quantile"] is not None]
    of_quantiles.sort(key=lambda one: one["quantile"] != row["quantile"])
    about = of_quantiles[0] if of_quantiles else {"quantile": 0.05}
    minimum = about.get("minimum")

    name = with_unit(wording.property_name(row["property"]), row["unit"])
    method = shown.settings.for_property(row["property"]).method
    charts = [
        fit_charts.density(fit, sample, name, minimum),
        fit_charts.tail(fit, sample, name, about["quantile"], minimum),
        fit_charts.quantiles(fit, sample, name, 0.95, method),
    ]
    if changes:
        earlier = changes[0]["previous_year"]
        label = with_unit(f"{row['year']} less {earlier}", row["unit"])
        other = (*sample[:2], earlier)
        charts.append(fit_charts.difference(fit, sample, other, label, 0.95, method))
    notes = [name for one in checks or estimates for name in one["notes"].split(", ") if name]
    return Closeup(wording.subject(row), said, list(dict.fromkeys(notes)), charts)
