"""Random programmes, played through the commands and compared with an independent model.

`python -m tests.findings.test_random_programmes 300` plays that many, and prints what it met.
"""

import random
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest

from tests.findings.support import YEAR, Programme, place
from tests.findings.truth import REGIONS, File, Truth

RUNS = 12
# The number of boards, and the scale of a Weibull of shape 5. Its 5th percentile is 0.55 of that.
QUALITIES = {"good": (150, 70), "bad": (150, 17), "small": (3, 90)}


class Play:
    """One programme: what is done to the workspace is done to the truth too."""

    def __init__(self, folder, seed):
        self.workspace, self.truth = Programme(folder), Truth(YEAR)
        self.random, self.noise = random.Random(seed), np.random.default_rng(seed)
        self.names = {}  # of each file, and of its copies
        self.seen = set()  # the files that the last run had
        self.failed = self.stood = None  # in the last run
        self.met = Counter()

    def send(self, mill=None, year=None, quality=None):
        pick = self.random.choice
        mill = mill or pick(list(REGIONS))
        year = year or (
            YEAR + 26 if self.random.random() < 0.04 else pick(range(YEAR - 4, YEAR + 1))
        )
        quality = quality or pick(["good", "good", "bad", "bad", "small"])
        stored_as = self.truth.mill(File(0, mill, year, quality))  # aliases apply as it is read
        file, (n, scale) = File(len(self.names), stored_as, year, quality), QUALITIES[quality]
        values = (scale * self.noise.weibull(5, n)).round(1)
        values = np.maximum(values, 25) if quality == "small" else values
        about = {"year": year, "region": REGIONS[mill], "mill": mill}
        rows = [about | {"id": f"{file.number}-{k}", "mor": v} for k, v in enumerate(values)]
        self.names[file] = [f"{file.number}.csv"]
        path = self.workspace.write(self.names[file][0], rows)
        self.workspace.drm("ingest", path, "--append", "--trust-units")
        self.truth.files.add(file)

    def send_a_good_year(self):
        year = self.random.choice([YEAR - 1, YEAR, YEAR])
        for mill in sorted({file.mill for file in self.truth.files}):
            self.send(mill, year, "good")

    def repeat(self):
        if file := self._some_file():
            name = f"{file.number}-again-{len(self.names[file])}.csv"
            shutil.copy(self.workspace.folder / self.names[file][0], self.workspace.inbox / name)
            self.names[file].append(name)
            # A change of the alias gives the copy another mill, and it is then refused.
            said = self.workspace.drm("ingest", self.workspace.inbox / name, status=None)
            assert said.status == 0 or ("Alder" in file.mill and "other places" in said.err)

    def retract(self):
        if file := self._some_file():
            for row in self.workspace.list("files"):
                if Path(row["name"]).name in self.names[file]:
                    self.workspace.drm("retract", row["id"], "--reason", "mistaken")
            self.truth.files.remove(file)

    def alias(self):
        self.truth.aliased = not self.truth.aliased

    def change_the_standard(self):
        self.truth.minimum = self.random.choice([20, 20, 4])
        self.truth.to_year = self.random.choice([None, None, None, YEAR - 1])

    def close(self):
        if self.seen:
            self.truth.closed.setdefault(self.random.choice(["Birch", "Cedar"]), set(self.seen))

    def resolve(self):
        """It speaks of the failures of the last run, whatever has been done since."""
        self.workspace.drm("resolve", "--reason", "recalled", status=None)
        self.truth.resolved += (self.stood or {}).items()

    def _some_file(self):
        files = sorted(self.truth.files, key=lambda file: file.number)
        return self.random.choice(files) if files else None

    def configure(self):
        truth = self.truth
        closed = ", ".join(f'{{ mill = "{mill}" }}' for mill in truth.closed)
        self.workspace.configure(
            f'[properties.mor]\nunit = "MPa"\n[alerts]\nclosed = [{closed}]\n'
            + '[aliases.mill]\n"Alder Ltd" = "Alder"\n' * truth.aliased
            + f'[[standards]]\nproperty = "mor"\nminimum = "{truth.minimum} MPa"\n'
            + (f"to_year = {truth.to_year}\n" if truth.to_year else "")
        )

    def play(self):
        events = {self.send: 9, self.send_a_good_year: 3, self.repeat: 1, self.retract: 2}
        events |= {self.alias: 1, self.change_the_standard: 1, self.close: 0.5, self.resolve: 2}
        self.configure()
        self.send()
        for _ in range(RUNS):
            for event in self.random.choices(
                [*events], [*events.values()], k=self.random.randint(0, 2)
            ):
                event()
                self.configure()
            self.run()
        return self.met

    def run(self):
        workspace, truth = self.workspace, self.truth
        workspace.run_strict(exits=None)
        failed, standing, raised = truth.failures(), truth.standing(), workspace.alert_rows()
        told = [alert for alert in raised if alert["kind"] == "fail"]

        if workspace.all_clear:
            assert truth.all_clear()
            assert workspace.output.status == 0
        assert (workspace.output.status == 3) == bool(standing or told)
        scope = self.random.choice(["mill", "region", "all"])
        listed = {name for name, _ in workspace.findings("fail", "--scope", scope)}
        must = {name for of, name, _ in standing if of == scope}
        # A failure that is new though already ended is listed too, at each scope of its boards.
        new_boards = [failed.get((a["scope"], place(a), a["year"])) for a in told]
        new = {name for (_, name, _), files in failed.items() if files in new_boards}
        assert must <= listed <= must | new

        if self.failed is not None:
            self.check_news(failed, standing, raised)
        self.failed, self.stood, self.seen = failed, standing, set(truth.files)
        self.met.update(runs=1, all_clears=workspace.all_clear, standing=bool(standing))
        self.met.update(fail_alerts=len(told), true_all_clears=truth.all_clear())

    def check_news(self, failed, standing, raised):
        """Each failure that is new is told in this run, and each that is told is new."""

        def known(key, files, earlier):
            return any(
                key == other or files == held or (key[0] == other[0] and files & held)
                for other, held in earlier.items()
            )

        new = {key: files for key, files in failed.items() if not known(key, files, self.failed)}
        new |= {key: files for key, files in standing.items() if not known(key, files, self.stood)}
        alerts = [alert for alert in raised if alert["kind"] in ("fail", "revised")]
        for (_, _, year), files in new.items():
            same = {key[:2] for key, held in failed.items() if held == files}
            assert any((a["scope"], place(a)) in same and str(year) in a["message"] for a in alerts)
        told = [(a["scope"], place(a), a["year"]) for a in alerts if a["kind"] == "fail"]
        assert set(told) <= set(new)
        assert len({key[:2] for key in told}) == len(told)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_no_false_all_clear_and_each_failure_told_once(tmp_path, without_reports, seed):
    assert Play(tmp_path / "workspace", seed).play()["runs"] == RUNS


if __name__ == "__main__":
    first, total = int(sys.argv[2]) if sys.argv[2:] else 0, Counter()
    for seed in range(first, first + int(sys.argv[1])):
        with tempfile.TemporaryDirectory() as folder, patch("drm.report.render", lambda *_: ""):
            total += Play(Path(folder, "workspace"), seed).play()
        print(f"Seed {seed}: {dict(total)}", flush=True)
