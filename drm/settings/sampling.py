"""How a programme draws its mills."""

from typing import Literal

from drm.settings.section import Section


class Sampling(Section):
    """Whether the mills in a region's or the whole's sample were drawn to speak for all mills."""

    mills: Literal["auto", "sampled", "all"] = "auto"
