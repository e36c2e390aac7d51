"""From a run's results to its findings: their kinds, their rules and their sentences."""
