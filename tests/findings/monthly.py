"""A programme that receives noisy, dated boards from its mills, on a clock that the test moves."""

from datetime import date, timedelta

import numpy as np

from tests.findings.support import Programme
from tests.workspace import set_clock

SETTINGS = """
[properties.mor]
unit = "MPa"

[[standards]]
property = "mor"
minimum = "16 MPa"
"""
SHAPE = 4.2
# Fifth percentiles, as multiples of the minimum.
STRONG, WEAK = 1.7, 0.55


class Monthly(Programme):
    def __init__(self, folder, top="", extra=""):
        super().__init__(folder)
        self.configure(top + SETTINGS + extra)
        self.random, self.files = np.random.default_rng(0), 0

    def rows(self, day, mill="A", level=STRONG, n=30, **fields):
        """Simulated Weibull boards, rounded. Each mill's level varies by 3% between years."""
        year = np.random.default_rng([*mill.encode(), int(day[:4])]).lognormal(0, 0.03)
        scale = 16 * level * year / (-np.log(0.95)) ** (1 / SHAPE)
        values = (scale * self.random.weibull(SHAPE, n)).round(1)
        return [{"mill": mill, "date": day, **fields, "mor": value} for value in values]

    def receive(self, day, *tables):
        """Store a file on a day, without a run."""
        set_clock(day)
        self.files += 1
        self.drm("ingest", self.drop(f"{self.files}.csv", *tables))

    def send(self, day, *arguments, **options):
        self.receive(day, self.rows(day, *arguments, **options))

    def run_on(self, day, exits=0):
        set_clock(day)
        return self.run_strict(exits)

    def messages(self, kind):
        return [row["message"] for row in self.list("status") if row["kind"] == kind]

    def actions(self):
        return [row["kind"] for row in self.list("status") if row["severity"] == "action"]


def months(year, first=1, last=12, day=15):
    return [date(year, month, day).isoformat() for month in range(first, last + 1)]


def days_after(day, days):
    return (date.fromisoformat(day) + timedelta(days=days)).isoformat()
