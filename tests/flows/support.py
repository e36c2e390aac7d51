"""A stocked workspace for the flows to run on, and ways to look at what they did."""

import contextlib
import os
import socket
import time

import filelock

from tests.workspace import STANDARD, boards

# In seconds. Nothing here should take a tenth of it on a quiet machine. Wine is slower.
PATIENCE = 900 if os.name == "nt" else 300
PASSWORD = "pw-5e3c7a91"
YEARLY = "0 0 1 1 *"


@contextlib.contextmanager
def closed_port():
    """A port that is held, so that nothing else answers there, and that refuses connections."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def until(condition):
    """The first true value of the condition."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.2)
    return value


def held(workspace):
    """The database's lock, at which a run waits."""
    return filelock.FileLock(workspace.folder / "drm.db.lock")


def stock(workspace, receiver=None, settings=""):
    """Two mills over two years, in two pools. In the second year Birch fails."""
    alerts = f'\n[alerts]\nurls = ["{receiver.url}"]\n' if receiver else ""
    workspace.configure(settings + STANDARD + alerts)
    workspace.drop("2023.csv", boards(2023, "Alder"), boards(2023, "Birch", q05=25.0))
    workspace.drop("2024.csv", boards(2024, "Alder", q05=27.0), boards(2024, "Birch", q05=13.0))
    return workspace


def results(workspace):
    listings = {
        name: workspace.list(name) for name in ("samples", "estimates", "checks", "changes")
    }
    assert all(listings.values())
    return {name: [row | {"run": None} for row in rows] for name, rows in listings.items()}


def statuses(workspace):
    return [run["status"] for run in sorted(workspace.list("runs"), key=lambda run: run["id"])]
