"""A programme that gets a small file every day: one run's time and bytes, and ten years of runs."""

import shutil
import tempfile
from dataclasses import replace
from hashlib import sha256
from itertools import count
from pathlib import Path

import numpy as np

from benchmarks.performance.commands import (
    LAST_YEAR,
    SETTINGS,
    Cost,
    best,
    drm,
    furnish,
    python,
    simulated,
    slower,
)
from benchmarks.performance.figures import Figure
from drm.domain.specimens import Specimens
from drm.monitor import digests
from drm.monitor.analysis.persist import store_run
from drm.monitor.analysis.refit import Refitter
from drm.monitor.intake.receive import ingest_inbox
from drm.monitor.run import analyse
from drm.settings import config
from drm.store import batches, files, findings, runs, specimens, tables
from drm.store.database import Database
from drm.store.records import insert

APPENDING = SETTINGS.replace("[files]", "[files]\nappend = true")
STIFFNESS = '\n[[standards]]\nproperty = "moe"\nstatistic = "mean"\nminimum = 10000\n'
BYTES_IN_FORMAT_0002 = 3_723_264  # what that release added for a programme of this shape
REPEATS = 3
MILLS, YEARS = 17, 10  # with two regions and the whole, 200 samples


def measure(quick: bool) -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        return [_bytes(Path(scratch, "large")), *_decade(Path(scratch), 50 if quick else 2500)]


def ten_boards(folder: Path, day: int, stiffness: bool = False) -> None:
    """Put one day's simulated boards of one mill in the inbox."""
    random, mill = np.random.default_rng(day), day % MILLS
    table = simulated(mill + 1, 1, 10).tail(10).assign(lot=f"day {day}", mor=_strengths(day))
    table = table.assign(moe=random.normal(11000, 2000, 10).round()) if stiffness else table
    table.to_csv(folder / f"inbox/{day:04}.csv", index=False)


def _strengths(day: int) -> np.ndarray:
    return (46 * np.random.default_rng(day).weibull(4.5, 10)).round(3)


def take_in(folder: Path) -> None:
    """Ingest the inbox and empty it, and make a run without a report."""
    settings = config.load(folder / "drm.toml")
    with Database(settings) as database:
        if refused := [r for r in ingest_inbox(database, settings) if r.status != "stored"]:
            raise RuntimeError(f"The benchmark's files must be stored: {refused[0]}")
        analyse(database, settings, Refitter(database))
    for path in (folder / "inbox").iterdir():
        path.unlink()


def _bytes(folder: Path) -> Figure:
    table = simulated(100, 20, 30)
    table["moe"] = np.random.default_rng(1).normal(11000, 2000, len(table)).round()
    furnish(folder, table, APPENDING + STIFFNESS)
    take_in(folder)
    before = _size(folder)
    ten_boards(folder, 1, stiffness=True)
    take_in(folder)
    added = _size(folder) - before
    name = "bytes that ten boards add, with 2,000 samples of two properties / in format 0002"
    detail = f"{added / 1e6:.2f} MB / {BYTES_IN_FORMAT_0002 / 1e6:.2f} MB"
    return Figure(name, added / BYTES_IN_FORMAT_0002, 0.5, False, detail)


def _decade(scratch: Path, days: int) -> list[Figure]:
    young, old, day = scratch / "young", scratch / "old", count(days)
    furnish(young, simulated(MILLS, YEARS, 30), APPENDING)
    take_in(young)
    shutil.copytree(young, old)
    ten_boards(old, 0)
    take_in(old)
    _copy_files(old, days - 2)
    take_in(old)
    ten_boards(old, next(day))
    take_in(old)
    _copy_runs(old, days - 4)
    before = _size(young)

    def one_more_file(folder: Path) -> Cost:
        ten_boards(folder, next(day))
        return drm(folder, "run", "--direct")

    sample = "--mill", "Mill 7", "--year", str(LAST_YEAR)
    importing, helping, run, late_run, checks, late_checks, status, late_status, history = best(
        lambda: python(young, "-c", "import pandas")[0],
        lambda: drm(young, "--help"),
        lambda: one_more_file(young),
        lambda: one_more_file(old),
        lambda: drm(young, "checks", *sample),
        lambda: drm(old, "checks", *sample),
        lambda: drm(young, "status"),
        lambda: drm(old, "status"),
        lambda: drm(old, "history", *sample),
        repeats=REPEATS,
    )
    per_run, late = (_size(young) - before) / REPEATS, f"after {days:,} runs"
    return [
        slower("`drm --help` / importing pandas", helping, importing, 1),
        slower("an everyday run: 200 samples, ten new boards / the same", run, importing, None),
        Figure(
            "what it adds to the database / 1 MB",
            per_run / 1e6,
            None,
            False,
            f"{per_run:,.0f} bytes",
        ),
        slower(f"that run {late} / at the start", late_run, run, None),
        slower(f"`drm checks` of one sample {late} / at the start", late_checks, checks, 2),
        slower(f"`drm status` {late} / at the start", late_status, status, 2),
        slower(f"`drm history` of one sample {late} / `drm status`", history, late_status, 3),
        slower(f"`drm verify` {late} / an everyday run", drm(old, "verify"), late_run, None),
    ]


def _copy_files(folder: Path, days: int) -> None:
    """Store more files like the last one, spread over the mills and years, without reading them."""
    with Database(config.load(folder / "drm.toml")) as database, database.writing() as db:
        cutoff = files.cutoff(db)
        last_file, last_batch = files.listed(db, cutoff)[-1], batches.received(db, cutoff)[-1]
        for day in range(1, days + 1):
            values, mill = _strengths(day), day % MILLS
            content = values.tobytes()
            file = replace(last_file, name=f"{day:04}.csv", sha256=sha256(content).hexdigest())
            boards = Specimens(values, np.arange(2, 12), lot=np.full(10, f"day {day}", object))
            batch = replace(
                last_batch,
                file_id=files.add(db, file, content).id,
                region=f"Region {mill // 10}",
                mill=f"Mill {mill}",
                year=LAST_YEAR - (days - day) * YEARS // days,
                **{n: float(getattr(np, n)(values)) for n in ("min", "mean", "median", "max")},
            )
            [batch] = batches.add(db, [replace(batch, digest=digests.of_batch(batch, boards))])
            specimens.add(db, {batch.id: boards})


def _copy_runs(folder: Path, number: int) -> None:
    """Store the results of the last two runs again in turns, each time as new fits of a new run."""
    with Database(config.load(folder / "drm.toml")) as database, database.writing() as db:
        originals = [
            (run, [(fit, runs.result_columns(db, fit)) for fit in runs.fits(db, run.id)])
            for run in runs.listed(db)[-2:]
        ]
        for n in range(number):
            (run, fits), copies = originals[(n + number) % 2], []
            for original, results in fits:
                fit = replace(original, inputs_digest=digests.of(original.inputs_digest, n))
                fit = replace(fit, digest=digests.of_stored_fit(fit, results))
                copies += insert(db, tables.fits, [fit])
                for name in results:
                    rest = ", ".join(tables.metadata.tables[f"used_{name}"].c.keys()[1:])
                    db.exec_driver_sql(
                        f"INSERT INTO used_{name} (fit_id, {rest}) "
                        f"SELECT ?, {rest} FROM used_{name} WHERE fit_id = ?",
                        (copies[-1].id, original.id),
                    )
            copy = replace(run, id=originals[1][0].id + 1 + n)
            store_run(db, copy, copies, findings.of_run(db, run), [])


def _size(folder: Path) -> int:
    return (folder / "drm.db").stat().st_size
