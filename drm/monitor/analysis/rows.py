"""The model's tables as rows of plain values, ready to store."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from drm.findings.results import Row
from drm.monitor.analysis.pools import Level
from drm.monitor.samples import Key

ESTIMATE = ("estimate", "lower", "upper", "notes", "reason")


def plain(value: Any) -> Any:
    """A value that every database and JSON return unchanged: no NaN, infinity or minus zero."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value + 0.0 if math.isfinite(value) else None
    if isinstance(value, dict):
        return {str(name): plain(item) for name, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value


def place(sample: Key) -> Row:
    return {"region": sample[0], "mill": sample[1]}


def about(level: Level, method: str) -> Row:
    is_mean = level == "mean"
    statistic = "mean" if is_mean else "quantile"
    return {"statistic": statistic, "quantile": None if is_mean else level, "method": method}


def from_table(table: Any, names: Sequence[str]) -> list[Row]:
    columns = [plain(table[name]) for name in names]
    rows = [dict(zip(names, values, strict=True)) for values in zip(*columns, strict=True)]
    return [row | {"notes": ", ".join(row["notes"])} for row in rows]


def unevaluated(count: int, names: Sequence[str], reason: str | None) -> list[Row]:
    """What stands in for `from_table` when the pool could not be fitted."""
    row: Row = dict.fromkeys(names) | {"notes": "", "reason": reason}
    if "verdict" in names:
        row["verdict"] = "not evaluated"
    return [dict(row) for _ in range(count)]
