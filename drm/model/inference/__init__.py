"""Confidence limits, verdicts and comparisons, by the paper's methods and the guarded ones."""
