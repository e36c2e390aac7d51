"""The [properties.NAME] tables of drm.toml."""

from typing import Annotated, Literal

from pydantic import Field

from drm.settings.adjustment import Adjust
from drm.settings.kinds import PropertyKind
from drm.settings.section import Probability, Section, Term, Year, added_later


class Property(Section):
    """How one property is measured and modelled."""

    unit: str | None = None
    kind: PropertyKind | None = added_later()  # as stated; `Settings.kind_of` also infers it
    basis: Annotated[tuple[Term, ...], Field(min_length=1)] | Literal["lumber", "auto"] = (
        "x",
        "log",
    )
    quantiles: tuple[Probability, ...] = (0.05,)
    method: Literal["guarded", "wald", "own"] = "guarded"
    baseline: Year | None = added_later()
    adjust: Adjust | None = added_later()
    characteristic: Literal["lognormal", "normal", "nonparametric", "mean"] | None = added_later()

    @property
    def adjusted_to(self) -> str | None:
        """The reference condition, such as "15% moisture", or None if values are not adjusted."""
        return self.adjust.target if self.adjust else None
