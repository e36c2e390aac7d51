"""Thresholds of the statistical method that the model and the advice in findings both use.

This module imports nothing, so commands that only list stored results need not load SciPy.
docs/method.md explains each threshold. Changing one changes results, and needs a new edition.
"""

# A window stops adding earlier years once this many specimens are expected under the quantile.
# For the 5th percentile that is 300 specimens.
WINDOW_TAIL_COUNT = 15

# A window applies only to quantiles up to this one. Above it, a year's overall strength is no
# better known than the quantile itself, so earlier years add nothing.
WINDOW_MAX_QUANTILE = 0.2

# A sample's smallest value may serve as a lower limit while the probability that it lies above
# the true quantile is at most this. For the 5th percentile that takes 39 specimens.
SMALLEST_VALUE_MAX_RISK = 0.14
