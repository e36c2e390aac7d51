"""Measure how often each rule's characteristic value lies under the true 5th percentile.

`python -m benchmarks.characteristic` prints the table of docs/characteristic.md.
"""

from typing import Any

import numpy as np
from scipy import stats

import drm

# Simulated strengths in MPa. Each has a coefficient of variation of about 27%.
POPULATIONS = {
    "Weibull": stats.weibull_min(4.2, scale=45),
    "lognormal": stats.lognorm(0.265, scale=40),
}
SIZES = (40, 100, 200, 500)


def coverage(population: Any, rule: str, size: int, repetitions: int, seed: int = 0) -> float:
    """Return the share of simulated samples whose value is at most the true 5th percentile."""
    samples = population.rvs((repetitions, size), random_state=np.random.default_rng(seed))
    values = np.array([drm.characteristic(sample, rule) for sample in samples])
    return float(np.mean(values <= population.ppf(0.05)))


def main() -> None:
    print("| rule | population |", " | ".join(f"{size} boards" for size in SIZES), "|")
    print("|---" * (2 + len(SIZES)) + "|")
    for rule in ("nonparametric", "lognormal", "normal"):
        for name, population in POPULATIONS.items():
            shares = (coverage(population, rule, size, repetitions=10_000) for size in SIZES)
            print(f"| `{rule}` | {name} |", " | ".join(f"{share:.0%}" for share in shares), "|")


if __name__ == "__main__":
    main()
