"""Repeats seeded experiments, in several processes if asked, and keeps what is finished."""

import hashlib
import re
import sys
import time
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol, TypeVar

import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.validation.populations import Floats

_Case = TypeVar("_Case")

# An experiment is seeded by its repr. These classes keep the names under which the published
# figures were simulated, so that the same command still reproduces them.
_SEED_NAMES = {
    "Empirical": "Measured",
    "SamplingDesign": "Programme",
    "SimulatedPool": "Pool",
    "SmallMill": "Mill",
    "WindowRun": "Run",
    "YearlyChanges": "Series",
}


class Experiment(Protocol):
    """A simulation that can be repeated, written as a frozen dataclass.

    Its `repr` seeds it, so its figures do not depend on what else is run. If it has an attribute
    `thinning`, the study's number of repetitions is divided by that.
    """

    def once(self, rng: np.random.Generator) -> Floats:
        """Run one repetition and return its measurements, always in the same shape."""


@dataclass(frozen=True)
class Study:
    """How experiments are run.

    `keep` is a folder from which an interrupted study resumes, and `rows` a regular expression
    that the name of a row must match for it to be run.
    """

    repetitions: int = 2000
    seed: int = 2013
    jobs: int = 1
    keep: Path | None = None
    rows: str = ""
    progress: bool = False

    def chosen(self, cases: Mapping[str, _Case]) -> dict[str, _Case]:
        """Return the cases whose names match `rows`."""
        return {name: case for name, case in cases.items() if re.search(self.rows, name)}

    def run(self, experiment: Experiment) -> Floats:
        """Repeat an experiment. Returns its measurements, with repetitions on the first axis."""
        name = re.sub(r"\w+", lambda word: _SEED_NAMES.get(word[0], word[0]), repr(experiment))
        digest = hashlib.sha256(f"{self.seed} {name}".encode()).hexdigest()[:24]
        repetitions = max(self.repetitions // getattr(experiment, "thinning", 1), 2)
        kept = self.keep / f"{digest}-{repetitions}.npy" if self.keep else None
        if kept and kept.exists():
            return np.load(kept)
        rng = np.random.default_rng(int(digest, 16))
        with threadpool_limits(1):
            measurements = np.array([experiment.once(rng) for _ in range(repetitions)])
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

    def run_named(self, experiments: Mapping[str, Experiment]) -> dict[str, Floats]:
        """Run the experiments whose names match `rows`, and return their measurements by name."""
        chosen = self.chosen(experiments)
        return dict(zip(chosen, self.run_all(list(chosen.values())), strict=True))

    def _collect(self, finishing: Iterable[Floats], total: int) -> list[Floats]:
        started, finished = time.monotonic(), []
        for measurements in finishing:
            finished.append(measurements)
            if self.progress:
                seconds = time.monotonic() - started
                print(f"  {len(finished)} of {total} after {seconds:.0f} s", file=sys.stderr)
        return finished
