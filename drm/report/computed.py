"""The parts of a report that a run does not store, and that are computed from its specimens."""

from dataclasses import dataclass, field

from drm.domain.control import ControlChart
from drm.domain.rows import Row


@dataclass(frozen=True)
class Computed:
    """The characteristic values and control charts of the samples that a report shows.

    Attributes
    ----------
    characteristic, combined
        The rows of `drm characteristic`, without and with `--combine`.
    control
        The control charts, up to the last year that is shown.
    """

    characteristic: list[Row] = field(default_factory=list)
    combined: list[Row] = field(default_factory=list)
    control: list[ControlChart] = field(default_factory=list)
