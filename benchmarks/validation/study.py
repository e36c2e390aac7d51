"""Repeats seeded experiments, in several processes if asked, and keeps what is finished."""

import hashlib
import sys
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.validation.populations import Floats


class Experiment(Protocol):
    """A frozen dataclass. Its `repr` seeds it, so its figures do not depend on what else is run."""

    def once(self, rng: np.random.Generator) -> Floats:
        """The measurements of one repetition, always of one shape."""


@dataclass(frozen=True)
class Study:
    """How experiments are run. `keep` is a folder from which an interrupted study resumes."""

    repetitions: int = 2000
    seed: int = 2013
    jobs: int = 1
    keep: Path | None = None
    progress: bool = False

    def run(self, experiment: Experiment) -> Floats:
        """The experiment's measurements, with the repetitions along the first axis."""
        digest = hashlib.sha256(f"{self.seed} {experiment!r}".encode()).hexdigest()[:24]
        kept = self.keep / f"{digest}-{self.repetitions}.npy" if self.keep else None
        if kept and kept.exists():
            return np.load(kept)
        rng = np.random.default_rng(int(digest, 16))
        with threadpool_limits(1):
            measurements = np.array([experiment.once(rng) for _ in range(self.repetitions)])
        if kept:
            kept.parent.mkdir(parents=True, exist_ok=True)
            np.save(kept.with_suffix(".part.npy"), measurements)
            kept.with_suffix(".part.npy").replace(kept)
        return measurements

    def run_all(self, experiments: Sequence[Experiment]) -> list[Floats]:
        if self.jobs == 1:
            return self._collect(map(self.run, experiments), len(experiments))
        with ProcessPoolExecutor(self.jobs) as workers:
            return self._collect(workers.map(self.run, experiments), len(experiments))

    def _collect(self, finishing: Iterable[Floats], total: int) -> list[Floats]:
        started, finished = time.monotonic(), []
        for measurements in finishing:
            finished.append(measurements)
            if self.progress:
                seconds = time.monotonic() - started
                print(f"  {len(finished)} of {total} after {seconds:.0f} s", file=sys.stderr)
        return finished
