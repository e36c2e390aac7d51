"""Fit simulated years with the pipeline's own functions, without a database."""

from collections.abc import Iterable, Sequence
from datetime import date

from benchmarks.validation.programmes import Year
from drm.domain.keys import PlaceYear
from drm.monitor.analysis.loading import LoadedPool
from drm.monitor.analysis.pools import Pool
from drm.monitor.analysis.refit import Refit, refit
from drm.monitor.grouping import PoolBatches
from drm.settings import Settings

FIRST_YEAR = 2001  # also the baseline


def settings_for(
    minimums: Iterable[float], sampling: str | None = None, planned: Iterable[int | None] = (None,)
) -> Settings:
    """Settings with a standard on the 5th percentile for each planned size and minimum."""
    standards = [
        {"property": "mor", "minimum": float(minimum), "planned": size}
        for size in planned
        for minimum in minimums
    ]
    return Settings.model_validate(
        {
            "standards": standards,
            "properties": {"mor": {"baseline": FIRST_YEAR}},
            "sampling": {"mills": sampling} if sampling else {},
            "alerts": {"due": "03-31"},
        }
    )


def fitted(years: Sequence[Year], settings: Settings, today: date | None = None) -> Refit:
    """Fit these years as one series of scope "all". Without `today`, no year is due."""
    samples = {PlaceYear(None, None, FIRST_YEAR + i): year for i, year in enumerate(years)}
    batches = PoolBatches(
        product=None, property="mor", scope="all", unit=None, samples={key: [] for key in samples}
    )
    loaded = LoadedPool(
        pool=Pool.of(batches, settings, today),
        values={key: year.values for key, year in samples.items()},
        lots={key: year.lots for key, year in samples.items()},
        mills={key: year.mills for key, year in samples.items()},
    )
    result = refit(loaded)
    if result.fit is None:
        raise RuntimeError(result.reason)
    return result
