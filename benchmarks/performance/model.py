"""The model's speed against scikit-learn, and how its cost grows with the data."""

import time
import tracemalloc
import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp, ndtr
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

import drm
from benchmarks.performance.figures import Figure

YEARS = 10  # samples in a series
LOT_SIZE = 10
EQUAL_LOGLIK = 1e-6


@dataclass(frozen=True)
class Workload:
    """Simulated bending strengths; samples are numbered series by series."""

    samples: dict[int, np.ndarray]
    lots: dict[int, np.ndarray] | None

    @classmethod
    def draw(cls, count: int, size: int, lots: bool = False) -> "Workload":
        rng = np.random.default_rng(count + size)
        labels = np.arange(size) // LOT_SIZE
        samples = {}
        for key in range(count):
            scores = rng.normal(size=size)
            if lots:
                scores = 0.8**0.5 * scores + 0.2**0.5 * rng.normal(size=labels[-1] + 1)[labels]
            scale, shape = rng.uniform(40, 50), rng.uniform(3.5, 5)
            samples[key] = scale * (-np.log(ndtr(-scores))) ** (1 / shape)
        return cls(samples, dict.fromkeys(samples, labels) if lots else None)

    def fit(self) -> drm.Fit:
        return drm.fit(self.samples, lots=self.lots)

    def monitor(self) -> drm.Fit:
        """The fit, with every sample's guarded check and its change from the one before."""
        fit = self.fit()
        fit.checks(0.05, minimum=20.0)
        fit.differences([(key, key - 1) for key in fit.keys[1:]], 0.05)
        return fit

    def everything(self) -> None:
        """All that a run asks of the model."""
        fit = self.monitor()
        fit.intervals(0.05)
        firsts = range(0, len(fit.keys), YEARS)
        fit.trends({key: {year: key + year for year in range(YEARS)} for key in firsts}, 0.05)


def measure(quick: bool) -> list[Figure]:
    with threadpool_limits(1):
        figures = _against_scikit_learn(quick)
        count, size = (300, 200) if quick else (3000, 1000)
        for lots in (False, True):
            figures += _growth(count, size, lots, repeats=2 if quick else 5)
    return figures


def _against_scikit_learn(quick: bool) -> list[Figure]:
    count, size = (30, 120) if quick else (100, 360)
    workload = Workload.draw(count, size)
    fit = workload.fit()
    if not fit.pooled.all():
        raise RuntimeError("The benchmark's samples must all be pooled.")
    solver, theirs, their_loglik = _scikit_learn(workload, fit.loglik, repeats=1 if quick else 3)
    if their_loglik > fit.loglik + EQUAL_LOGLIK:
        raise RuntimeError(f"scikit-learn found a higher likelihood: {their_loglik} > {fit.loglik}")
    figures = []
    for name, work, target in (
        ("fit", workload.fit, 100),
        ("fit, checks and changes", workload.monitor, 100),
    ):
        (ours,) = _best_times([work], repeats=20)
        detail = (
            f"{ours * 1e3:.1f} ms against {theirs:.2f} s ({solver}), {count} samples of {size}; "
            f"log likelihood higher by {fit.loglik - their_loglik:.1e}"
        )
        figures.append(
            Figure(f"{name}: speed over scikit-learn", theirs / ours, target, True, detail)
        )
    return figures


def _scikit_learn(workload: Workload, loglik: float, repeats: int) -> tuple[str, float, float]:
    """Its default solver, at the loosest tolerance that reaches our log likelihood, timed."""
    x = np.concatenate(list(workload.samples.values()))
    sizes = np.array([len(values) for values in workload.samples.values()])
    labels = np.repeat(np.arange(len(sizes)), sizes)
    terms = np.column_stack([x, np.log(x)])
    basis = np.linalg.qr(terms - terms.mean(axis=0))[0] * np.sqrt(len(x))
    for exponent in range(4, 13):
        model = LogisticRegression(C=np.inf, tol=10.0**-exponent, max_iter=10_000)
        with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
            model.fit(basis, labels)
        scores = model.decision_function(basis)
        logit = (scores[np.arange(len(x)), labels] - logsumexp(scores, axis=1)).sum()
        dual = logit - sizes @ np.log(sizes / len(x))
        if dual >= loglik - EQUAL_LOGLIK:
            break
    with warnings.catch_warnings(action="ignore", category=ConvergenceWarning):
        (seconds,) = _best_times([lambda: model.fit(basis, labels)], repeats)
    return f"{model.solver}, tolerance {model.tol:g}", seconds, dual


def _growth(count: int, size: int, lots: bool, repeats: int) -> list[Figure]:
    """The largest pool against one with a tenth of the specimens, and of the samples."""
    shapes = [(count, size), (count, size // 10), (count // 10, size)]
    works = [Workload.draw(*shape, lots).everything for shape in shapes]
    seconds = _best_times(works, repeats)
    peaks = [_peak_memory(work) / 2**20 for work in works]
    figures = []
    for index, grown in ((1, "specimens"), (2, "samples")):
        pools = "{:,} samples of {:,} against {:,} of {:,}".format(*shapes[0], *shapes[index])
        for cost, values, unit in (("time", seconds, "s"), ("memory", peaks, "MiB")):
            name = f"model {cost} for ten times the {grown}" + (", with lots" if lots else "")
            detail = f"{values[0]:.3g} {unit} against {values[index]:.3g} {unit}, {pools}"
            figures.append(Figure(name, values[0] / values[index], 12, False, detail))
    return figures


def _best_times(works: list[Callable[[], object]], repeats: int) -> list[float]:
    """The least processor time of each, taking them in turn so that all meet the same machine."""
    best = [np.inf] * len(works)
    for _ in range(repeats):
        for index, work in enumerate(works):
            start = time.process_time()
            work()
            best[index] = min(best[index], time.process_time() - start)
    return best


def _peak_memory(work: Callable[[], object]) -> int:
    """The most bytes allocated at once, NumPy's arrays included."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
