"""A run's findings: failures, drops, missing samples and problems with files.

`assessment.Assessment` computes the findings, once for each run. The modules `selection`,
`incidents` and `headline` work on findings that are already stored.
"""
