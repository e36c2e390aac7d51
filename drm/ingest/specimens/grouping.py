"""Test whether the values of a sample differ significantly between groups of its rows."""

import pandas as pd

from ..grid import Codes, Values

SUSPECTED_SIGNIFICANCE = 0.01  # where a heading or name already suggests that the groups matter
STRICT_SIGNIFICANCE = 0.001  # elsewhere: every unread column is tested, and most mean nothing
MOST_ROWS = 20_000  # more would add time, and no power that matters
_FEWEST_WITHIN = 6  # degrees of freedom; with fewer, the F test on ranks is unreliable


def anova_p_value(
    values: Values,
    samples: Codes,
    groups: Codes,
    *,
    lots: Codes | None = None,
    trend: Values | None = None,
) -> float:
    """Return the p-value for whether groups of rows within the same sample differ in value.

    The test is an analysis of variance on ranks. `samples`, `groups` and `lots` each have a code
    for every row. With `lots`, each lot counts as one observation. With `trend`, a linear effect of
    that variable is removed first, so that a measurement such as knot size is not mistaken for a
    grouping.
    """
    from scipy.special import fdtrc  # slow to import, and most files need no test

    given = {"value": values, "sample": samples, "group": groups, "lot": lots, "trend": trend}
    rows = pd.DataFrame({k: v[:MOST_ROWS] for k, v in given.items() if v is not None}).dropna()

    def centred(column: str, by: list[str]) -> pd.Series:
        return rows[column] - rows.groupby(by)[column].transform("mean")

    rows["value"] = rows.groupby("sample")["value"].rank(pct=True)
    if trend is not None:
        rows["trend"] = rows.groupby("sample")["trend"].rank(pct=True)
        x = centred("trend", ["sample"])
        rows["value"] -= x * (x @ rows["value"]) / max(x @ x, 1e-12)
    if lots is not None:
        rows = rows.groupby(["sample", "group", "lot"], as_index=False)[["value"]].mean()
    cells = rows.groupby(["sample", "group"]).ngroups
    between, within = cells - rows["sample"].nunique(), len(rows) - cells
    total, left = ((centred("value", by) ** 2).sum() for by in (["sample"], ["sample", "group"]))
    if (
        between < 1 or within < _FEWEST_WITHIN or left < 1e-12
    ):  # with no spread within the groups, their labels were derived from the values
        return 1.0
    return float(fdtrc(between, within, max(total - left, 0) / between / (left / within)))
