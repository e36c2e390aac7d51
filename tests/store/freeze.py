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
LISTINGS = "files runs pools samples estimates checks changes trends history alerts specimens"


def fill(workspace):
    """Two runs, around a refusal, a copy, a correction, a retraction, a resolution and an alert."""
    workspace.configure('scopes = ["mill"]\n' + STANDARD)
    years = [boards(year, "Brûlé", q05, 20) for year, q05 in ((2022, 26), (2023, 24), (2024, 11))]
    workspace.drop("a.csv", *years)
    workspace.drop("bad.csv", [{"year": 2024, "mor": "4x.2"}])
    workspace.run(status=1)
    workspace.drm(
        "ingest", workspace.write("b.csv", years[0], boards(2023, "Brûlé", 25, 20)), "--replace"
    )
    workspace.drm("resolve", "--reason", "downgraded", "--by", "quality")
    workspace.drm("retract", 2, "--reason", "mistyped", "--by", "quality")
    workspace.drm("alerts", "acknowledge", 1, "--by", "quality")
    workspace.drm(
        "alerts", "silence", "--mill", "Brûlé", "--until", "2200-01-01", "--by", "quality"
    )
    workspace.run()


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
            listed = {listing: workspace.list(listing) for listing in LISTINGS.split()}
            texts = {".sql": dump(workspace, server), ".json": json.dumps(listed) + "\n"}
            for suffix, text in texts.items():
                with (FORMATS / f"{HEAD}-{name}{suffix}").open("x", encoding="utf-8") as file:
                    file.write(text)


if __name__ == "__main__":
    main()
