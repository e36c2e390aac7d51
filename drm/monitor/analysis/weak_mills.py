"""Finding mills with too many boards under a minimum, even if no standard checks single mills."""

from drm.domain.keys import Level, grouped
from drm.domain.records import WeakMillRecord
from drm.model.weak import MillYear, weak
from drm.monitor.analysis.loading import LoadedPool
from drm.monitor.analysis.plain import plain
from drm.monitor.analysis.pools import Mill, Pool


def weak_mills(loaded: LoadedPool) -> list[WeakMillRecord]:
    """Find, for each year, the mills with more boards under a minimum than chance explains.

    Of the pools of one product and property, only the one with the finest scope returns any.
    """
    pool = loaded.pool
    if not pool.watches_mills or loaded.problem or not pool.all_standards:
        return []
    years: dict[int, dict[Mill, MillYear]] = {}
    for mill, parts in loaded.by_mill().items():
        for year, of_year in grouped(parts if mill[1] else [], lambda p: p.key.year).items():
            years.setdefault(year, {})[mill] = MillYear(*loaded.boards(of_year))

    records = []
    for year in sorted(years):
        mills, boards = list(years[year]), list(years[year].values())
        for level, minimum in minimums(pool, year).items():
            if level == "mean":
                continue
            records += [
                WeakMillRecord(
                    **pool.pool._asdict(),
                    unit=pool.unit,
                    region=mills[n][0],
                    mill=mills[n][1],
                    year=year,
                    n=len(boards[n].values),
                    quantile=level,
                    minimum=minimum,
                    under=under,
                    p_value=plain(p_value),
                )
                for n, (under, p_value) in weak(boards, level, minimum).items()
            ]
    return records


def minimums(pool: Pool, year: int) -> dict[Level, float]:
    """Return the minimum that a mill's boards are compared with, for each quantile or mean.

    It is the highest minimum of the standards that apply to single mills. If a level has no such
    standard, it is the highest of all that level's standards.
    """
    standards = [standard for standard in pool.all_standards if standard.covers(year)]
    ranked = sorted(standards, key=lambda standard: (standard.applies_to("mill"), standard.minimum))
    return {standard.level: plain(standard.minimum) for standard in ranked}
