"""The `[sampling]` section of drm.toml: how a programme chooses its mills."""

from typing import Literal

from drm.settings.section import Section

FEWEST_SAMPLED = 8  # for "auto"; repeats the model's value, since listings do not import the model


class Sampling(Section):
    """Whether the tested mills are a random sample of all mills, or the only ones of interest."""

    mills: Literal["auto", "sampled", "all"] = "auto"

    def applies_to(self, mills: int) -> bool:
        """Return whether the tested mills are treated as a random sample, given their number."""
        return (
            mills >= FEWEST_SAMPLED
            if self.mills == "auto"
            else self.mills == "sampled" and mills > 0
        )
