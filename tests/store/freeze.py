"""`python -m tests.store.freeze` adds a small simulated database of today's format to formats/."""

import contextlib
import json
import re
import sqlite3
import tempfile
from pathlib import Path

from drm.store import tables
from drm.store.migrations import HEAD
from tests.receivers import WebReceiver
from tests.servers.postgresql import running
from tests.workspace import STANDARD, TODAY, Workspace, boards, set_clock

FORMATS = Path(__file__).parent / "formats"
# The lines of a dump that PostgreSQL 14 does not understand.
NEWER_THAN_14 = r"(?m)^(\\(un)?restrict|SET transaction_timeout) .*"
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
WATCHFUL = """
scopes = ["region"]
[properties.mor]
unit = "MPa"
[[standards]]
property = "mor"
minimum = 20.0
window = 3
"""
ROUTE = """
[[alerts.routes]]
name = "Coast quality"
urls = ["{url}"]
region = "Coast"
"""
# Queries that must find a row, or the frozen database would not test what it is meant to.
EXPECTED_ROWS = (
    *tables.metadata.tables,
    "v_checks WHERE window_from < year AND under IS NOT NULL",
    "v_controls WHERE since IS NOT NULL",
    "v_weak_mills",
    "v_findings WHERE kind = 'doubt'",
    "v_resolutions WHERE doubt = 'missing values'",
    "v_files WHERE code IS NOT NULL",
    "v_files WHERE version_of IS NOT NULL",
    "v_checks WHERE status <> verdict",
    "v_resolutions WHERE fixed_on IS NOT NULL",
    "v_findings WHERE kind = 'requalified'",
    "v_deliveries WHERE route = 'Coast quality' AND outcome = 'delivered'",
)


def proof_loaded(year, mill):
    """Boards in lots, with their moisture. Those of 2024 that withstood 45 MPa are survivors."""
    rows = boards(year, mill, 24, 16, "North", product="Fir")
    for n, row in enumerate(rows):
        row |= {"lot": n // 4, "moisture": 12 + n % 5}
        row["mor"] = ">45" if year == 2024 and row["mor"] > 45 else row["mor"]
    return rows


def month(number, q05):
    """One month's boards of a mill that tests all year."""
    day = f"{2024 + number // 12}-{number % 12 + 1:02}-15"
    return boards(int(day[:4]), "M", q05 + number / 100, 10, "West", product="Pine", date=day)


def add_charts_and_doubts(workspace):
    """Two runs: a window, a control chart, a weak mill and a doubt, and then its resolution."""
    workspace.configure(WATCHFUL)
    years = (boards(year, "W", 25, 30, "East", product="Pine") for year in (2023, 2024, 2025))
    workspace.drop("d.csv", *years, boards(2025, "Weak", 8, 10, "South", product="Pine"))
    workspace.drop("e.csv", *(month(n, 27 if n < 15 else 14) for n in range(18)))
    whole = boards(2025, "Gaps", 26, 45, "South", product="Pine")
    whole += boards(2025, "Strong", 32, 90, "Hills", product="Pine")
    workspace.drop("f.csv", [row | {"mor": "-"} if row["mor"] < 40 else row for row in whole])
    workspace.run()
    [file] = [file for file in workspace.list("files") if file["name"] == "f.csv"]
    workspace.drm("resolve", "--file", file["id"], "--reason", "not tested", "--by", "quality")
    workspace.run()


def add_requalification(workspace):
    """Two runs: a failure that a route is sent, and after its fix the file's next version.

    That version corrects one board, removes another, and adds the boards that requalify the mill.
    """

    def batch(day, q05, n):
        rows = boards(2025, "Elk", q05, n, "Coast", product="Oak", date=day)
        return [row | {"specimen": f"{day}/{number}"} for number, row in enumerate(rows)]

    with WebReceiver() as web:
        workspace.configure(WATCHFUL + ROUTE.format(url=web.url))
        before_fix = batch("2025-01-15", 9, 40)
        workspace.drop("g.csv", before_fix)
        workspace.run()
        fix = "--fixed-on", "2025-06-01", "--reason", "kiln repaired", "--by", "quality"
        workspace.drm("resolve", "--region", "Coast", *fix)
        strongest = max(before_fix, key=lambda row: row["mor"])
        strongest["mor"] = round(strongest["mor"] - 0.5, 1)
        before_fix.remove(
            next(row for row in before_fix[10:] if 21 < row["mor"] < strongest["mor"])
        )
        workspace.drop("g.csv", before_fix, batch("2025-07-15", 34, 80))
        workspace.run()


def fill(workspace):
    """Make six runs that use every table: with a refusal, a copy, a correction and a retraction.

    The second run has sampled mills, lots, survivors, an adjustment, a baseline and a planned size.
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
    add_charts_and_doubts(workspace)
    add_requalification(workspace)
    workspace.configure(PLAIN)
    lacking = [rows for rows in EXPECTED_ROWS if not workspace.sql(f"SELECT 1 FROM {rows}")]
    assert not lacking, lacking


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
    set_clock(TODAY)
    FORMATS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch, running() as server:
        for name, url in (("sqlite", None), ("postgresql", server.url())):
            workspace = Workspace(Path(scratch, name), url)
            fill(workspace)
            listings = *LISTINGS.split(), "status", "specimens", "alerts deliveries"
            listed = {listing: workspace.list(*listing.split()) for listing in listings}
            texts = {".sql": dump(workspace, server), ".json": json.dumps(listed) + "\n"}
            for suffix, text in texts.items():
                with (FORMATS / f"{HEAD}-{name}{suffix}").open("x", encoding="utf-8") as file:
                    file.write(text)


if __name__ == "__main__":
    main()
