"""Simulated workspaces, and the cost of a command in a process of its own."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.performance.figures import Figure

PRODUCT, LAST_YEAR = "Spruce 2x4", 2024
SETTINGS = """
[files]
settle_seconds = 0

[[standards]]
property = "mor"
minimum = 20.0
"""
# A child's peak memory starts from its parent's, so a small process in between measures it.
# It also limits the cores, where the system can.
METER = """
import os, resource, subprocess, sys
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: int(sys.argv[1])])
status = subprocess.call(sys.argv[2:], stderr=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_maxrss, used.ru_utime + used.ru_stime)
sys.exit(status)
"""
KIB_PER_UNIT = 1 / 1024 if sys.platform == "darwin" else 1


@dataclass(frozen=True)
class Cost:
    seconds: float
    gib: float = 0.0


def simulated(mills: int, years: int, n: int) -> pd.DataFrame:
    """Weibull mills, ten to a region, with `n` boards a year in lots of ten."""
    random = np.random.default_rng(4)
    mill = np.repeat(np.arange(mills), years * n)
    shape, scale = random.uniform(3.8, 5, mills)[mill], random.uniform(42, 50, mills)[mill]
    return pd.DataFrame(
        {
            "product": PRODUCT,
            "year": np.tile(np.repeat(np.arange(1 - years, 1) + LAST_YEAR, n), mills),
            "region": np.char.add("Region ", (mill // 10).astype(str)),
            "mill": np.char.add("Mill ", mill.astype(str)),
            "lot": np.tile(np.arange(n) // 10, mills * years),
            "mor": (scale * random.weibull(shape)).round(3),
        }
    )


def furnish(folder: Path, table: pd.DataFrame, settings: str = SETTINGS) -> None:
    """Make a workspace with this table in its inbox."""
    (folder / "inbox").mkdir(parents=True)
    table.to_csv(folder / "inbox/all.csv", index=False)
    (folder / "drm.toml").write_text(settings)


def slower(name: str, ours: Cost, peer: Cost, target: float | None) -> Figure:
    detail = f"{ours.seconds:.2f} s / {peer.seconds:.2f} s"
    return Figure(name, ours.seconds / peer.seconds, target, False, detail)


def best(*jobs: Callable[[], Cost], repeats: int = 3) -> list[Cost]:
    """Each job's least time and greatest memory. They take turns, to share any disturbance."""
    rounds = [[job() for job in jobs] for _ in range(repeats)]
    return [
        Cost(min(cost.seconds for cost in costs), max(cost.gib for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def drm(folder: Path, *arguments: str, cores: int = 1) -> Cost:
    return python(folder, "-m", "drm", *arguments, cores=cores)[0]


def python(folder: Path, *arguments: str, cores: int = 1) -> tuple[Cost, list[str]]:
    """The cost of running Python with these arguments, and the lines that it printed."""
    command = [sys.executable, "-S", "-c", METER, str(cores), sys.executable, *arguments]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, text=True, check=True)
    seconds = time.perf_counter() - start
    *output, usage = done.stdout.splitlines()
    peak, cpu_seconds = usage.split()
    seconds = float(cpu_seconds) if os.environ.get("BENCHMARK_CPU_TIME") else seconds
    return Cost(seconds, int(peak) * KIB_PER_UNIT / 2**20), output
