"""Random histories of batches, copies, corrections, new readings and retractions.

The test keeps its own record of which boards should count. TEST_PROGRAMMES=1000 runs more.
"""

import os
import random
from dataclasses import dataclass, field

import pytest

from drm.monitor.audit.files import retract
from drm.monitor.intake.receive import Request, ingest_files
from drm.monitor.intake.reread import reread
from drm.settings import config
from drm.store import batches, files, specimens
from drm.store.database import Database
from tests.monitor.intake.support import drawn
from tests.workspace import STANDARD

PROGRAMMES = int(os.environ.get("TEST_PROGRAMMES", "4"))


@dataclass
class Version:
    """One state of a laboratory's batch, and the active files that hold it."""

    rows: list
    files: list = field(default_factory=list)


class Programme:
    def __init__(self, workspace, database, seed):
        self.workspace, self.database, self.random = workspace, database, random.Random(seed)
        self.digits = self.random.choice([0, 1, 2])
        self.label = self.random.choice(["specimen", "lot", "date", None])
        self.histories, self.sent = [], 0

    def current(self):
        """Each batch counts in its newest version that some active file holds."""
        active = ([v for v in history if v.files] for history in self.histories)
        return [(h, vs[-1]) for h, vs in zip(self.histories, active, strict=True) if vs]

    def send(self, version, rows, **request):
        self.sent += 1
        path = self.workspace.write(f"{self.sent}.csv", rows)
        settings = config.load(self.workspace.config)
        [receipt] = ingest_files(self.database, settings, [path], Request(**request))
        if receipt.status in ("stored", "duplicate"):
            with self.database.reading() as db:
                version.files.append(files.cutoff(db).last_file_id)
        return receipt

    def new_batch(self):
        number, rows = len(self.histories), []
        for mill in self.random.sample("ABC", self.random.randint(1, 3)):
            size = self.random.choice([8, 20, 60])
            rows += drawn(self.random.getrandbits(32), size, self.digits, mill=mill, Reading=12.0)
        for n, row in enumerate(rows):
            labels = {
                "specimen": f"{number}-{n}",
                "lot": number,
                "date": f"2024-05-{number + 1:02}",
            }
            row |= {self.label: labels[self.label]} if self.label else {}
        self.histories.append([Version(rows)])
        receipt = self.send(self.histories[-1][0], rows, mode=None if self.label else "append")
        assert receipt.status == "stored", receipt.text

    def copy(self, _, version):
        self.send(version, self.random.choice([version.rows[::-1], version.rows[:]]))

    def correct(self, history, version):
        rows = [dict(row) for row in version.rows]
        self.random.choice(rows)["mor"] += 100 / 3
        history.append(Version(rows))
        receipt = self.send(history[-1], rows, replaces=self.random.choice(version.files))
        assert receipt.status == "stored", receipt.text

    def retract(self, history, _):
        version = self.random.choice([version for version in history if version.files])
        retract(
            self.database, version.files.pop(self.random.randrange(len(version.files))), "q", "?"
        )

    def reread(self, *_):
        named = self.random.choice(["moisture", "width"])
        self.workspace.configure(f'{STANDARD}[columns]\n{named} = "Reading"\n')
        for receipt in reread(self.database, config.load(self.workspace.config), []):
            assert receipt.status != "refused", receipt.text

    def stored(self):
        with self.database.reading() as db:
            counted = batches.counted(db, files.cutoff(db))
            tables = zip(counted, specimens.read(db, counted), strict=True)
            return sorted(
                (batch.mill, round(x, 6)) for batch, table in tables for x in table.value.tolist()
            )


@pytest.mark.parametrize("seed", range(PROGRAMMES))
def test_every_board_counts_once_in_its_newest_active_version(workspace, seed):
    with Database(config.load(workspace.config)) as database:
        programme = Programme(workspace, database, seed)
        steps = [programme.copy, programme.correct, programme.retract, programme.reread]
        for _ in range(16):
            current = programme.current()
            if not current or programme.random.random() < 0.25:
                programme.new_batch()
            else:
                programme.random.choice(steps)(*programme.random.choice(current))
            rows = [row for _, version in programme.current() for row in version.rows]
            assert programme.stored() == sorted((row["mill"], round(row["mor"], 6)) for row in rows)
