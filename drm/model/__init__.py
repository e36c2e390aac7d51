"""The density ratio model: functions that take arrays and return immutable results.

The paper is Chen and Liu (2013), Annals of Statistics 41(3), doi:10.1214/13-AOS1129. "Section" and
"Theorem" in this package refer to it, and docs/method.md explains what goes beyond it. Each part
imports only those listed below it:

    frames       `fit_frame`, for a pandas DataFrame
    planning     the size of next year's sample
    fitted       `fit`, and the methods of its result
    inference    confidence limits, verdicts and comparisons
    estimation   the likelihood, the fitted distributions and their covariances

These words are used throughout:

    level     the probability of a quantile, such as 0.05, or "mean"
    row       the index of a sample in its pool
    group     samples of a pool that overlap enough to be fitted together
    member    the index of a sample in its group
    target    the index of one quantile or mean among those that are being estimated
    own       computed from one sample's values alone; "fitted" and "pooled" use the model
    cut       the value above which a sample with survivors is treated as censored
"""

from drm.model.arguments import SampleError
from drm.model.estimation.basis import accepts
from drm.model.fitted import Fit, fit
from drm.model.frames import fit_frame
from drm.model.inference.contrasts import holm
from drm.model.pickles import _unpickle, register_old_modules  # noqa: F401 (pickles name it here)
from drm.model.planning.plan import Plan, plan
from drm.model.results import Check, Difference, Interval, Test
from drm.model.results import WindowCheck as WindowCheck
from drm.model.table import Table

__all__ = [
    "Check",
    "Difference",
    "Fit",
    "Interval",
    "Plan",
    "SampleError",
    "Table",
    "Test",
    "accepts",
    "fit",
    "fit_frame",
    "holm",
    "plan",
]

register_old_modules(Plan)
