"""A million specimens through the product's commands, against pandas."""

import shutil
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.performance.commands import (
    LAST_YEAR,
    PRODUCT,
    Cost,
    best,
    drm,
    furnish,
    python,
    simulated,
    slower,
)
from benchmarks.performance.figures import Figure

PANDAS = """
import os, sqlite3, time, pandas
clock = time.process_time if os.environ.get("BENCHMARK_CPU_TIME") else time.perf_counter
start = clock()
with sqlite3.connect("pandas.db") as db:
    pandas.read_csv("inbox/all.csv").to_sql("specimens", db, index=False)
print(clock() - start)
"""


def measure(quick: bool) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        return _million(Path(scratch, "large"), quick)


def _million(folder: Path, quick: bool) -> list[Figure]:
    mills, tenth = 10 if quick else 100, folder.with_name("tenth")
    rows = mills * 30 * 334
    furnish(folder, simulated(mills, 30, 334))
    furnish(tenth, simulated(mills // 10, 30, 334))

    def afresh(folder: Path, *arguments: str, cores: int = 1) -> Cost:
        (folder / "inbox/more.csv").unlink(missing_ok=True)
        (folder / "drm.db").unlink(missing_ok=True)
        shutil.rmtree(folder / "reports", ignore_errors=True)
        return drm(folder, *arguments, cores=cores)

    def pandas() -> Cost:
        (folder / "pandas.db").unlink(missing_ok=True)
        return Cost(float(python(folder, "-c", PANDAS)[1][0]))

    def one_more_file(cores: int = 1) -> Cost:
        values = 45 * np.random.default_rng(5).weibull(4.5, 334)
        place = {"product": PRODUCT, "year": LAST_YEAR + 1, "region": "Region 0", "mill": "Mill 0"}
        table = pd.DataFrame(place | {"lot": np.arange(334) // 10, "mor": values.round(3)})
        table.to_csv(folder / "inbox/more.csv", index=False)
        return drm(folder, "run", "--direct", cores=cores)

    base, ingest, run, report, next_run, run_2, next_run_2, small = best(
        pandas,
        lambda: afresh(folder, "ingest", "inbox/all.csv"),
        lambda: afresh(folder, "run", "--direct"),
        lambda: drm(folder, "report", "--output", "page.html"),
        one_more_file,
        lambda: afresh(folder, "run", "--direct", cores=2),
        lambda: one_more_file(cores=2),
        lambda: afresh(tenth, "run", "--direct"),
        repeats=2,
    )
    gib = max(cost.gib for cost in (run, next_run, run_2, next_run_2))
    megabytes = (folder / "page.html").stat().st_size / 1e6
    return [
        slower(f"`drm ingest` of {rows:,} rows / pandas' read_csv and to_sql", ingest, base, 3),
        slower("a first run on them, with ingestion and its report / the same", run, base, 3),
        slower("the next run, after one more small file / the same", next_run, base, 1.5),
        slower("the first run on two cores / the same", run_2, base, 3),
        slower("the next run on two cores / the same", next_run_2, base, 1.5),
        Figure("the peak memory of those runs / 1 GiB", gib, 1, False, f"{gib:.2f} GiB"),
        slower("the first run / one on a tenth of the mills", run, small, 12),
        slower("`drm report` of the first run / that run", report, run, 1),
        Figure("the page's size / 10 MB", megabytes / 10, 1, False, f"{megabytes:.1f} MB"),
    ]
