"""A measured ratio and its target."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    ratio: float
    target: float | None
    at_least: bool
    detail: str

    @property
    def met(self) -> bool | None:
        if self.target is None:
            return None
        return bool(self.ratio >= self.target if self.at_least else self.ratio <= self.target)

    def row(self) -> str:
        """Its row of the manual's table."""
        ratio = f"{self.ratio:.0f}" if self.ratio >= 100 else f"{self.ratio:.3g}"
        target = "" if self.target is None else f"{'≥' if self.at_least else '≤'} {self.target:g}"
        met = {True: "yes", False: "**no**", None: ""}[self.met]
        return f"| {self.name} | {ratio} | {target} | {met} | {self.detail} |"
