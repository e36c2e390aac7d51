"""The density ratio model: arrays in, frozen results out.

The paper is Chen and Liu (2013), Annals of Statistics 41(3), doi:10.1214/13-AOS1129. Each part
imports only those listed below it:

    frames       `fit_frame`, for a pandas DataFrame
    planning     the size of next year's sample
    fitted       `fit`, and the methods of its result
    inference    limits, verdicts and contrasts: section 5, and the guards beyond the paper
    estimation   sections 2 and 3: basis, likelihood, fitted distributions, covariances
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
