"""Every mill's own page in one command, against one mill's page, for a simulated agency."""

import tempfile
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.performance.commands import best, drm, furnish, slower
from benchmarks.performance.figures import Figure

GRADES = {"C18": 18, "C24": 24, "C30": 30}  # the minimum of each, in MPa
REGIONS = ("Coast", "Interior", "East")
MILLS = [
    f"{tree} {site}"
    for site in ("Creek", "Ridge", "Falls")
    for tree in ("Alder", "Birch", "Cedar", "Eagle", "Elk", "Fox", "Maple", "Otter", "Pine", "Wolf")
]
FAILING_MILL = "Eagle Creek"
YEARS, BATCH_MONTHS, BATCH_SIZE = 5, (2, 5, 8, 11), 30
SHAPE = 5  # of the Weibull distribution of the strengths
SETTINGS = """
title = "Simulated grading agency"

[files]
settle_seconds = 0

[properties.mor]
unit = "MPa"
""" + "".join(
    f'\n[[standards]]\nproduct = "{grade}"\nproperty = "mor"\nminimum = {minimum}\n'
    for grade, minimum in GRADES.items()
)


def agency(mills: int, last_year: int) -> pd.DataFrame:
    """Simulate mills that are about 35% over the minimum, and vary by 3% between years.

    One mill is much weaker in the last year, and the Interior's C18 slides by 4% a year.
    """
    random, batches = np.random.default_rng(32), []
    fifth_percentile = (-np.log(0.95)) ** (1 / SHAPE)  # of a Weibull with scale 1
    for number, mill in enumerate(MILLS[:mills]):
        region = REGIONS[number * len(REGIONS) // mills]
        for grade, minimum in GRADES.items():
            usual_scale = minimum * random.normal(1.35, 0.05) / fifth_percentile
            for age in reversed(range(YEARS)):
                scale = usual_scale * random.normal(1, 0.03)
                if mill == FAILING_MILL and grade != "C18" and age == 0:
                    scale *= 0.6
                if (region, grade) == ("Interior", "C18"):
                    scale *= 1 + 0.04 * age
                for month in BATCH_MONTHS:
                    day = date(last_year - age, month, 12)
                    strengths = (scale * random.weibull(SHAPE, BATCH_SIZE)).round(1)
                    names = {"product": grade, "region": region, "mill": mill, "date": day}
                    batches.append(pd.DataFrame(names | {"mor": strengths}))
    return pd.concat(batches)


def measure(quick: bool) -> list[Figure]:
    mills = 6 if quick else len(MILLS)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "agency")
        furnish(folder, agency(mills, date.today().year - 1), SETTINGS)
        drm(folder, "run", "--direct")
        every_page, single_page = best(
            lambda: drm(folder, "report", "--each", "mill", "--output", "mills"),
            lambda: drm(folder, "report", "--mill", MILLS[0], "--output", "mill.html"),
        )
    name = f"The pages of {mills} mills with three grades, by `--each mill`, against one mill's"
    return [slower(name, every_page, single_page, 5)]
