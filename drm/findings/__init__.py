"""A run's findings: failures, drops, missing samples and problems with files.

`assessment.assess` computes them, once for each run. `selection`, `incidents` and `headline` read
the stored ones.
"""
