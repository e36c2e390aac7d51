"""What a standard or a result is about: a quantile, or the mean."""

from dataclasses import dataclass
from typing import Any

from drm.domain.keys import Level


@dataclass(frozen=True)
class Mean:
    """The mean of a sample."""

    name = short_name = "mean"

    @property
    def level(self) -> Level:
        return "mean"

    @property
    def fields(self) -> dict[str, Any]:
        """The values of a record's fields `statistic` and `quantile`."""
        return {"statistic": "mean", "quantile": None}


@dataclass(frozen=True)
class Quantile:
    """A quantile: the value under which the share `level` of the boards lies."""

    level: float

    @property
    def name(self) -> str:
        """Its name in messages, such as "5th percentile"."""
        percent = f"{100 * self.level:.6g}"
        irregular = "." not in percent and percent not in ("11", "12", "13")
        ending = {"1": "st", "2": "nd", "3": "rd"}.get(percent[-1], "th") if irregular else "th"
        return f"{percent}{ending} percentile"

    @property
    def short_name(self) -> str:
        return f"{100 * self.level:g}%"

    @property
    def fields(self) -> dict[str, Any]:
        """The values of a record's fields `statistic` and `quantile`."""
        return {"statistic": "quantile", "quantile": self.level}


def statistic_of(level: Level | None) -> Quantile | Mean:
    """Return the quantile with this probability, or the mean for "mean" or None."""
    return Quantile(level) if isinstance(level, float) else Mean()
