"""How a programme draws its mills."""

from typing import Literal

from drm.settings.section import Section

FEWEST_SAMPLED = 8  # as in the model, which the listings do not load


class Sampling(Section):
    """Whether the mills in a region's or the whole's sample were drawn to speak for all mills."""

    mills: Literal["auto", "sampled", "all"] = "auto"

    def applies_to(self, mills: int) -> bool:
        """Whether a sample of so many mills is taken to speak for others."""
        return (
            mills >= FEWEST_SAMPLED
            if self.mills == "auto"
            else self.mills == "sampled" and mills > 0
        )
