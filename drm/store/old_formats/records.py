"""Which fields the results of earlier releases have.

Each fit records a version number for the way its digest was computed. That number also tells which
fields its release stored.
"""

from dataclasses import fields

from drm.domain.records import RECORD_TYPES
from drm.domain.rows import Columns

_ESTIMATE = "region mill n statistic quantile estimate lower upper method notes reason"
_CHANGE = f"{_ESTIMATE} year previous_year p_value p_adjusted verdict"
# The fields that each version added to each table.
_ADDED = {
    1: {
        "samples": "region mill year n min mean max digest theta",
        "estimates": f"{_ESTIMATE} year effective_size",
        "checks": f"{_ESTIMATE} year effective_size minimum confidence verdict tolerance_limit "
        "specimens_needed",
        "changes": _CHANGE,
        "trends": f"{_ESTIMATE} first_year last_year p_value p_adjusted verdict",
    },
    2: {
        "samples": "broken mills sampled unadjusted out_of_range",
        "checks": "planned",
        "trends": "slide slide_from slide_error",
        "baselines": f"{_CHANGE} percent rank_p_value",
    },
}


def stored_fields(version: int, table: str) -> list[str]:
    """Return the names of the fields that a fit stored in a table of results.

    `version` is the fit's `digest_version`, which tells which release stored the fit. The list is
    empty if that release did not have the table. From version 3 on, all of today's fields are
    returned, because recomputing such a fit by its edition leaves any newer fields empty.
    """
    if version not in _ADDED:
        return [field.name for field in fields(RECORD_TYPES[table])]
    return [name for n in range(1, version + 1) for name in _ADDED[n].get(table, "").split()]


def completed(version: int, columns: Columns) -> Columns:
    """Return a fit's stored columns, with `broken` filled in if the first release stored them.

    That release had no survivors of proof loads, so the number of broken specimens is `n`.
    """
    return columns | {"broken": columns["n"]} if version == 1 and "broken" in columns else columns
