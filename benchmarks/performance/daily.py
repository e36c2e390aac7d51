"""A mill that tests ten boards a day: as daily files, and as one workbook that grows."""

import shutil
import tempfile
from itertools import count
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.performance.commands import LAST_YEAR, SETTINGS, Cost, best, drm, slower
from benchmarks.performance.figures import Figure
from drm.monitor.intake.receive import ingest_inbox
from drm.settings import config
from drm.store.database import Database

BOARDS_A_DAY, REPEATS = 10, 3


def measure(quick: bool) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        return _a_year(Path(scratch), 30 if quick else 300)


def daily_boards(days: int) -> pd.DataFrame:
    """Simulated boards of one mill, with a date, a lot for each day and an id for each board."""
    day = np.repeat(np.arange(days), BOARDS_A_DAY)
    return pd.DataFrame(
        {
            "date": np.datetime64(f"{LAST_YEAR}-01-01") + day,
            "mill": "Mill 1",
            "lot": np.char.add("L", day.astype(str)),
            "specimen": np.char.add("B", np.arange(len(day)).astype(str)),
            "mor": (46 * np.random.default_rng(6).weibull(4.5, len(day))).round(1),
        }
    )


def _a_year(scratch: Path, days: int) -> list[Figure]:
    boards, later_days = daily_boards(days + REPEATS), count(days + 1)
    one_file, daily, growing = (_workspace(scratch / name) for name in ("one", "daily", "growing"))

    def save(folder: Path, last_day: int) -> None:
        boards.head(last_day * BOARDS_A_DAY).to_csv(folder / "inbox/tests.csv", index=False)

    def one_more_day() -> Cost:
        save(growing, next(later_days))
        return drm(growing, "run", "--direct")

    save(one_file, days)
    for day, rows in boards.head(days * BOARDS_A_DAY).groupby("date"):
        rows.to_csv(daily / f"inbox/{day:%Y-%m-%d}.csv", index=False)
    for day in range(1, days + 1):  # a version for each day so far
        save(growing, day)
        settings = config.load(growing / "drm.toml")
        with Database(settings) as database:
            ingest_inbox(database, settings)
    drm(growing, "run", "--direct")

    first, many_files, next_version = best(
        lambda: _first_run(one_file), lambda: _first_run(daily), one_more_day, repeats=REPEATS
    )
    peer = f"a first run on one file of the same {days * BOARDS_A_DAY:,} boards"
    return [
        slower(f"a first run on {days} daily files / {peer}", many_files, first, 3),
        slower(
            f"a run after a workbook of {days} versions gains a day / the same",
            next_version,
            first,
            1.3,
        ),
    ]


def _workspace(folder: Path) -> Path:
    (folder / "inbox").mkdir(parents=True)
    (folder / "drm.toml").write_text(SETTINGS)
    return folder


def _first_run(folder: Path) -> Cost:
    (folder / "drm.db").unlink(missing_ok=True)
    shutil.rmtree(folder / "reports", ignore_errors=True)
    return drm(folder, "run", "--direct")
