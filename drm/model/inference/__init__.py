"""Limits, verdicts and contrasts, by the paper's methods and by the guarded ones."""
