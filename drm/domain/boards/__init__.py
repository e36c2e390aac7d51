"""Answer "are these the same boards?" for the reader, the intake and the findings.

`fingerprint` is the quick test, on a batch's summary. `values` compares bare values, and `rows`
and `pairing` compare boards with their labels. `coincidence` says how likely a match is by luck.
"""
