"""The product's commands against pandas, each in a process of its own."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.performance.figures import Figure
from drm.monitor.analysis.refit import Refitter
from drm.monitor.run import analyse
from drm.settings import config
from drm.store.database import Database

SETTINGS = """
[files]
settle_seconds = 0

[[standards]]
property = "mor"
minimum = {minimum}
"""
PANDAS = """
import sqlite3, time, pandas
start = time.perf_counter()
with sqlite3.connect("pandas.db") as db:
    pandas.read_csv("inbox/all.csv").to_sql("specimens", db, index=False)
print(time.perf_counter() - start)
"""
# A child's peak memory starts from its parent's, so a small process in between measures it.
METER = """
import resource, subprocess, sys
status = subprocess.call(sys.argv[1:], stderr=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""
REPEATS = 3
KIB_PER_UNIT = 1 / 1024 if sys.platform == "darwin" else 1


@dataclass(frozen=True)
class Cost:
    seconds: float
    gib: float = 0.0


def measure(quick: bool) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        # An installed package has its bytecode, and so has the peer.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(scratch, "bytecode"))
        return [*_million(Path(scratch, "large"), quick), *_listings(Path(scratch, "runs"), quick)]


def simulate(folder: Path, mills: int, years: int, n: int) -> int:
    """A workspace with one file of simulated Weibull mills, in lots of ten. Returns its rows."""
    random = np.random.default_rng(4)
    mill = np.repeat(np.arange(mills), years * n)
    shape, scale = random.uniform(3.8, 5, mills)[mill], random.uniform(42, 50, mills)[mill]
    table = pd.DataFrame(
        {
            "product": "Spruce 2x4",
            "year": np.tile(np.repeat(np.arange(2025 - years, 2025), n), mills),
            "region": np.char.add("Region ", (mill // 10).astype(str)),
            "mill": np.char.add("Mill ", mill.astype(str)),
            "lot": np.tile(np.arange(n) // 10, mills * years),
            "mor": (scale * random.weibull(shape)).round(3),
        }
    )
    (folder / "inbox").mkdir(parents=True)
    table.to_csv(folder / "inbox/all.csv", index=False)
    (folder / "drm.toml").write_text(SETTINGS.format(minimum=20.0))
    return len(table)


def _million(folder: Path, quick: bool) -> list[Figure]:
    mills, tenth = 10 if quick else 100, folder.with_name("tenth")
    rows = simulate(folder, mills, 30, 334)
    simulate(tenth, mills // 10, 30, 334)

    def afresh(folder: Path, *arguments: str) -> Cost:
        (folder / "inbox/more.csv").unlink(missing_ok=True)
        (folder / "drm.db").unlink(missing_ok=True)
        shutil.rmtree(folder / "reports", ignore_errors=True)
        return _drm(folder, *arguments)

    def pandas() -> Cost:
        (folder / "pandas.db").unlink(missing_ok=True)
        return Cost(float(_python(folder, "-c", PANDAS)[1][0]))

    def one_more_file() -> Cost:
        values = 45 * np.random.default_rng(5).weibull(4.5, 334)
        place = {"product": "Spruce 2x4", "year": 2025, "region": "Region 0", "mill": "Mill 0"}
        table = pd.DataFrame(place | {"lot": np.arange(334) // 10, "mor": values.round(3)})
        table.to_csv(folder / "inbox/more.csv", index=False)
        return _drm(folder, "run", "--direct")

    base, ingest, run, report, next_run, small = _best(
        pandas,
        lambda: afresh(folder, "ingest", "inbox/all.csv"),
        lambda: afresh(folder, "run", "--direct"),
        lambda: _drm(folder, "report", "--output", "page.html"),
        one_more_file,
        lambda: afresh(tenth, "run", "--direct"),
    )
    gib = max(run.gib, next_run.gib)
    megabytes = (folder / "page.html").stat().st_size / 1e6
    return [
        _slower(f"`drm ingest` of {rows:,} rows / pandas' read_csv and to_sql", ingest, base, 3),
        _slower("a first run on them, with ingestion and its report / the same", run, base, 3),
        _slower("the next run, after one more small file / the same", next_run, base, 1.5),
        Figure("the peak memory of those runs / 1 GiB", gib, 1, False, f"{gib:.2f} GiB"),
        _slower("the first run / one on a tenth of the mills", run, small, 12),
        _slower("`drm report` of the first run / that run", report, run, 1),
        Figure("the page's size / 10 MB", megabytes / 10, 1, False, f"{megabytes:.1f} MB"),
    ]


def _listings(folder: Path, quick: bool) -> list[Figure]:
    runs, one = 10 if quick else 100, folder.with_name("one")
    simulate(folder, 100, 30, 30)
    _drm(folder, "run", "--direct")
    shutil.copytree(folder, one)
    for run in range(1, runs):  # another minimum each time, so that every run stores its results
        (folder / "drm.toml").write_text(SETTINGS.format(minimum=20 + run / 100))
        settings = config.load(folder / "drm.toml")
        with Database(settings) as database:
            analyse(database, settings, Refitter(database))

    listing = "checks", "--mill", "Mill 7", "--year", "2024", "--format", "json"
    many, single, helping, importing = _best(
        lambda: _drm(folder, *listing),
        lambda: _drm(one, *listing),
        lambda: _drm(one, "--help"),
        lambda: _python(one, "-c", "import pandas")[0],
    )
    return [
        _slower(
            f"a filtered listing with {runs} runs of 3,000 samples / with one", many, single, 2
        ),
        _slower("`drm --help` / importing pandas", helping, importing, 1),
    ]


def _slower(name: str, ours: Cost, peer: Cost, target: float) -> Figure:
    detail = f"{ours.seconds:.2f} s / {peer.seconds:.2f} s"
    return Figure(name, ours.seconds / peer.seconds, target, False, detail)


def _best(*jobs: Callable[[], Cost]) -> list[Cost]:
    """Each job's least time and greatest memory. They take turns, to share any disturbance."""
    rounds = [[job() for job in jobs] for _ in range(REPEATS)]
    return [
        Cost(min(cost.seconds for cost in costs), max(cost.gib for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def _drm(folder: Path, *arguments: str) -> Cost:
    return _python(folder, "-m", "drm", *arguments)[0]


def _python(folder: Path, *arguments: str) -> tuple[Cost, list[str]]:
    command = [sys.executable, "-S", "-c", METER, sys.executable, *arguments]
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, text=True, check=True)
    seconds = time.perf_counter() - start
    *output, peak = done.stdout.splitlines()
    return Cost(seconds, int(peak) * KIB_PER_UNIT / 2**20), output
