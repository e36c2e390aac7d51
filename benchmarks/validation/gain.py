"""What pooling gains for a good year, whose quantile lies above the minimum."""

import numpy as np
from scipy.stats import binom

from benchmarks.validation.checks import Verdicts
from benchmarks.validation.rates import Rate, ratio

GAIN_HEADER = (
    *("n", "minimum under by", "`guarded` passes", "`own` passes", "ratio"),
    *("unpooled at equal risk", "effective size / n", "squared error, `own` / `guarded`"),
)


def gain_row(outcomes: Verdicts, key: int, margin: float) -> list[str]:
    """Compare pooled and unpooled verdicts for one population, as the cells of `GAIN_HEADER`.

    The population is that of the watched sample `key`, and the minimum is `margin` under its true
    5th percentile.
    """
    pool = outcomes.checks.pool
    population = pool.watched[key]
    alike = [other == population for other in pool.watched]
    truth = population.truth(0.05)
    guarded, own = (
        outcomes.passes(method, margin=margin)[:, alike] for method in ("guarded", "own")
    )
    errors = [(outcomes.column("estimate", m)[:, alike] - truth) ** 2 for m in ("own", "guarded")]
    risk = outcomes.passes("guarded")[:, alike].mean()
    rival = best_unpooled(pool.n, risk, population.share_under((1 - margin) * truth))
    return [
        *(str(pool.n), f"{margin:.0%}", str(Rate.of(guarded)), str(Rate.of(own))),
        "{:.2f} ± {:.2f}".format(*ratio(guarded, own)) if own.mean() > 0.01 else "–",
        "–" if pool.lots else f"{100 * rival:.0f}",
        f"{np.median(outcomes.column('effective_size')[:, alike]) / pool.n:.2f}",
        "{:.2f} ± {:.2f}".format(*ratio(*errors)),
    ]


def best_unpooled(n: int, risk: float, under: float) -> float:
    """How often the most powerful distribution-free test with this false-pass rate passes.

    That is the binomial test of the count under the minimum, randomised at its edge.
    """
    counts = np.arange(-1, n + 1)
    return float(np.interp(risk, binom.cdf(counts, n, 0.05), binom.cdf(counts, n, under)))
