"""`python -m tests.store.freeze` adds a small simulated database of today's format to formats/."""

import contextlib
import json
import re
import sqlite3
import tempfile
from pathlib import Path

from drm.store.migrations import HEAD
from tests.servers.postgresql import running
from tests.workspace import STANDARD, Workspace, boards

FORMATS = Path(__file__).parent / "formats"
NEWER_THAN_14 = r"(?m)^(\\(un)?restrict|SET transaction_timeout) .*"  # lines of a dump
LISTINGS = "files runs pools samples estimates checks changes trends baselines history alerts"
PLAIN = 'scopes = ["mill"]\n' + STANDARD
FULL = """
scopes = ["mill", "region"]
[sampling]
mills = "sampled"
[properties.mor]
unit = "MPa"
baseline = 2023
adjust = { moisture = { reference = 15, range = [10, 23], per_percent = 0.01 } }
[[standards]]
property = "mor"
minimum = "2.9 ksi"
planned = 60
"""


def proof_loaded(year, mill):
    """Boards in lots, with their moisture. Those of 2024 that withstood 45 MPa are survivors."""
    rows = boards(year, mill, 24, 16, "North", product="Fir")
    for n, row in enumerate(rows):
        row |= {"lot": n // 4, "moisture": 12 + n % 5}
        row["mor"] = ">45" if year == 2024 and row["mor"] > 45 else row["mor"]
    return rows


def fill(workspace):
    """Two runs, around a refusal, a copy, a correction, a retraction, a resolution and an alert.

    The second has sampled mills, lots, survivors, an adjustment, a baseline and a planned size.
    """
    workspace.configure(PLAIN)
    years = [boards(year, "Brûlé", q05, 20) for year, q05 in ((2022, 26), (2023, 24), (2024, 11))]
    workspace.drop("a.csv", *years)
    workspace.drop("bad.csv", [{"year": 2024, "mor": "4x.2"}])
    workspace.run(status=1)
    workspace.drm(
        "ingest", workspace.drop("b.csv", years[0], boards(2023, "Brûlé", 25, 20)), "--replace"
    )
    workspace.drm("resolve", "--reason", "downgraded", "--by", "quality")
    workspace.drm("retract", 2, "--reason", "mistyped", "--by", "quality")
    workspace.drm("alerts", "acknowledge", 1, "--by", "quality")
    workspace.drm(
        "alerts", "silence", "--mill", "Brûlé", "--until", "2200-01-01", "--by", "quality"
    )
    workspace.drop("c.csv", *(proof_loaded(year, mill) for year in (2023, 2024) for mill in "ABC"))
    workspace.configure(FULL)
    workspace.run()
    workspace.configure(PLAIN)


def dump(workspace, server):
    if workspace.url.startswith("sqlite"):
        with contextlib.closing(sqlite3.connect(workspace.folder / "drm.db")) as db:
            return "\n".join(db.iterdump()) + "\n"
    return server.run("pg_dump", "--no-owner", "--no-privileges", workspace.url)


def restore(workspace, text, server):
    if workspace.url.startswith("sqlite"):
        with contextlib.closing(sqlite3.connect(workspace.folder / "drm.db")) as db:
            db.executescript(text)
    else:
        text = re.sub(NEWER_THAN_14, "", text)
        server.run("psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", workspace.url, input=text)


def main():
    FORMATS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch, running() as server:
        for name, url in (("sqlite", None), ("postgresql", server.url())):
            workspace = Workspace(Path(scratch, name), url)
            fill(workspace)
            listings = *LISTINGS.split(), "status", "specimens"
            listed = {listing: workspace.list(listing) for listing in listings}
            texts = {".sql": dump(workspace, server), ".json": json.dumps(listed) + "\n"}
            for suffix, text in texts.items():
                with (FORMATS / f"{HEAD}-{name}{suffix}").open("x", encoding="utf-8") as file:
                    file.write(text)


if __name__ == "__main__":
    main()
