"""One measured ratio, held against its target."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    ratio: float
    target: float
    at_least: bool
    detail: str

    @property
    def met(self) -> bool:
        return self.ratio >= self.target if self.at_least else self.ratio <= self.target
