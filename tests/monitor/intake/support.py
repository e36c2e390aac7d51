"""Simulated boards as a laboratory reports them, and short ways to store and list them."""

import numpy as np

from drm.monitor.intake.doubts import open_doubts
from drm.monitor.intake.receive import ingest_inbox
from drm.settings import config
from drm.store import batches, files, specimens
from drm.store.database import Database


def drawn(seed, n, digits=2, scale=44.0, **fields):
    """Rows of mill A in 2024, with random strengths in random order."""
    strengths = scale * np.random.default_rng(seed).weibull(4.5, n)
    return [
        {"year": 2024, "mill": "A", **fields, "mor": x} for x in strengths.round(digits).tolist()
    ]


def with_ids(rows, start=1):
    return [row | {"specimen": f"{n:03}"} for n, row in enumerate(rows, start)]


def corrected(rows, at=3, value=9.5):
    return [row | {"mor": value} if n == at else row for n, row in enumerate(rows)]


def values(*tables):
    return sorted(row["mor"] for table in tables for row in table)


def stored(workspace, *filters):
    return sorted(row["value"] for row in workspace.list("specimens", *filters))


def ingest(workspace, name, rows, *options, status=0):
    return workspace.drm("ingest", workspace.write(name, rows), *options, status=status)


def retract(workspace, file_id):
    return workspace.drm("retract", file_id, "--reason", "wrong")


def open_doubts_of(workspace):
    settings = config.load(workspace.config)
    with Database(settings) as database, database.reading() as db:
        return open_doubts(db, files.cutoff(db), settings)


def doubts(workspace):
    """Each open doubt's file, name, mill and year."""
    return [(d.file_id, d.name, d.sample.mill, d.sample.year) for d in open_doubts_of(workspace)]


def take_inbox(workspace):
    """Ingest the inbox as a run does, without the statistics. Returns the new receipts."""
    settings = config.load(workspace.config)
    with Database(settings) as database:
        return [r for r in ingest_inbox(database, settings) if r.status != "known"]


def save(workspace, rows, name="tests.csv"):
    """Save a file in the inbox, and return the receipt that the next run gives for it."""
    workspace.drop(name, rows)
    receipts = [receipt for receipt in take_inbox(workspace) if receipt.name == name]
    return receipts[-1] if receipts else None


def counted(workspace, *labels):
    """The mill, year and value of each board that counts, and these labels, in sorted order."""
    with Database(config.load(workspace.config)) as database, database.reading() as db:
        listed = batches.counted(db, files.cutoff(db))
        return sorted(
            (batch.mill, batch.year, round(value, 6), *(table.columns()[n][at] for n in labels))
            for batch, table in zip(listed, specimens.read(db, listed), strict=True)
            for at, value in enumerate(table.value.tolist())
        )


def expected(rows, *labels):
    """What `counted` gives if exactly these rows count."""
    return sorted(
        (row["mill"], row.get("year") or int(row["date"][:4]), row["mor"], *map(row.get, labels))
        for row in rows
    )
