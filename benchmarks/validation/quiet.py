"""How often a programme of sound mills ends on "Action needed", in a whole run from a file."""

import tempfile
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from unittest import mock

import numpy as np
import pandas as pd

from benchmarks.validation.document import table
from benchmarks.validation.mills import USUAL_MILL, BatchMill
from benchmarks.validation.populations import Floats
from benchmarks.validation.rates import Rate
from benchmarks.validation.study import Study
from drm.domain import clock
from drm.findings.finding import Finding
from drm.monitor.analysis.refit import Refitter
from drm.monitor.intake.receive import ingest_inbox
from drm.monitor.run import analyse
from drm.settings import config
from drm.store.database import Database

_FIRST_DAY = date(2021, 1, 1)
_YEARS = 5
_RUN_TIME = datetime(2025, 12, 31, 12, tzinfo=UTC)
_SETTINGS = """
[files]
settle_seconds = 0

[[standards]]
property = "mor"
minimum = {minimum}
"""


@dataclass(frozen=True)
class SoundProgramme:
    """Five years of sound mills in three regions, which are over the minimum by `margin`."""

    mill: BatchMill = USUAL_MILL
    mills: int = 12
    margin: float = 0.4
    thinning: int = 40

    def once(self, rng: np.random.Generator) -> Floats:
        """Whether the run needs action, whether a recent drop does, and whether it has a watch."""
        findings = self.findings(rng)
        actions = [finding.kind for finding in findings if finding.severity == "action"]
        has_watch = any(finding.severity == "watch" for finding in findings)
        return np.array([bool(actions), "recent drop" in actions, has_watch], float)

    def findings(self, rng: np.random.Generator) -> list[Finding]:
        """Write the boards to a file in a new workspace, and return the findings of a run."""
        minimum = self.mill.population.truth(0.05) / (1 + self.margin)
        boards = pd.concat([self._boards(rng, number) for number in range(self.mills)])
        with (
            tempfile.TemporaryDirectory() as name,
            mock.patch.object(clock, "system_time", return_value=_RUN_TIME),
        ):
            folder = Path(name)
            (folder / "inbox").mkdir()
            boards.to_csv(folder / "inbox" / "boards.csv", index=False)
            (folder / "drm.toml").write_text(_SETTINGS.format(minimum=minimum), encoding="utf-8")
            settings = config.load(folder / "drm.toml")
            with Database(settings) as database:
                [receipt] = ingest_inbox(database, settings)
                assert receipt.status == "stored", receipt
                return analyse(database, settings, Refitter(database)).findings

    def _boards(self, rng: np.random.Generator, number: int) -> pd.DataFrame:
        boards = self.mill.boards(rng, np.ones(_YEARS * self.mill.batches))
        return pd.DataFrame(
            {
                "date": [_FIRST_DAY + timedelta(day) for day in boards.days.tolist()],
                "region": f"R{number % 3}",
                "mill": f"M{number}",
                "lot": boards.lots,
                "mor": boards.values,
            }
        )


PROGRAMMES = {
    "0%": SoundProgramme(BatchMill(year_sd=0)),
    "3%": SoundProgramme(thinning=10),
    "5%": SoundProgramme(BatchMill(year_sd=0.05)),
}


def tables(study: Study) -> dict[str, str]:
    rows = [
        [name, *map(Rate.of, outcomes.T)] for name, outcomes in study.run_named(PROGRAMMES).items()
    ]
    header = ["variation between years", "action needed", "for a recent drop", "something to watch"]
    return {"quiet-programmes": table(header, rows)}
