"""The density ratio model: arrays in, frozen results out.

The paper is Chen and Liu (2013), Annals of Statistics 41(3), doi:10.1214/13-AOS1129. To read the
code beside it:

    section 2   basis, likelihood and information; panels makes their cost linear
    section 3   group (fitted distributions) and covariance
    section 5   density, wald and contrasts
    beyond it   overlap, lots, own, guarded, selection, hypotheses and plan

`pool` joins the groups, `evidence` gathers what the methods need, and `fitted` is the interface.
"""

from drm.model.fitted import Fit, fit
from drm.model.multiplicity import holm
from drm.model.plan import Plan, plan
from drm.model.results import Check, Difference, Interval, Test
from drm.model.table import Table

__all__ = ["Check", "Difference", "Fit", "Interval", "Plan", "Table", "Test", "fit", "holm", "plan"]
