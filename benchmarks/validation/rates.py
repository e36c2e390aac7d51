"""Simulated rates with their Monte Carlo error."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray


@dataclass(frozen=True, order=True)
class Rate:
    """How often something happened, and one standard error of that share."""

    value: float
    error: float

    @classmethod
    def of(cls, events: ArrayLike) -> "Rate":
        """Estimate a rate from events, with the independent repetitions on the first axis."""
        happened = np.asarray(events)
        shares = happened.reshape(len(happened), -1).mean(axis=1)
        return cls(float(shares.mean()), float(shares.std() / np.sqrt(len(shares))))

    def marked(self, most: float) -> str:
        """The rate as text, in bold if it is over its target."""
        return f"**{self}**" if self.value > most else str(self)

    def __str__(self) -> str:
        return f"{100 * self.value:.1f} ± {100 * self.error:.1f}"


def ratio(above: NDArray, below: NDArray) -> tuple[float, float]:
    """The ratio of two rates from the same repetitions, and its error by the delta method."""
    top, bottom = (events.reshape(len(events), -1).mean(axis=1) for events in (above, below))
    value = top.mean() / bottom.mean()
    return float(value), float((top - value * bottom).std() / bottom.mean() / np.sqrt(len(top)))
