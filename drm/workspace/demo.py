"""The demo's workspace: six simulated spruce mills, of which one fails and one has dropped."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import gamma, log_ndtr

from drm.domain import clock, paths
from drm.errors import UsageError
from drm.settings.config import FILE_NAME
from drm.workspace.create import make_workspace, template

HEADINGS = "product,year,date,region,mill,lot,specimen,MOR (MPa),MOE (GPa)"
COMPLETE_YEARS = 6  # ending with last year
LOT_SIZE = 5
LOT_CORRELATION = 0.05  # between the strengths of two boards of one lot
MOE_CORRELATION = 0.7  # between a board's strength and its stiffness
MOE_SPREAD = 0.18  # the standard deviation of the log of stiffness
YEARLY_VARIATION = 0.03  # the same for a sound mill's level, from year to year


class Mill(NamedTuple):
    """A simulated mill. Its bending strength is Weibull, with this mean in MPa and this shape."""

    region: str
    name: str
    boards_per_year: int
    mean: float
    shape: float


MILLS = (
    Mill("North", "Ashford", 60, 44.0, 4.6),
    Mill("North", "Cedar Creek", 120, 43.0, 4.4),
    Mill("North", "Pine Falls", 30, 45.0, 4.6),
    Mill("South", "Elk River", 90, 43.0, 4.4),
    Mill("South", "Lac Brûlé", 60, 44.0, 4.5),
    Mill("South", "Stonebridge", 240, 52.0, 5.6),
)
# Last year, Cedar Creek's true 5th percentile was 8.4 MPa, about half of the standard.
FAILING_MILL, FAILING_MEAN, FAILING_SHAPE = "Cedar Creek", 27.0, 2.3
# Stonebridge tests every month, up to the present one. Its last five batches are 35% weaker,
# which still meets the standard.
MONTHLY_MILL, WEAK_MONTHS, WEAK_FACTOR = "Stonebridge", 5, 0.65
# Elk River took up proof loading two years ago, at about its 20th percentile in MPa.
PROOF_MILL, PROOF_YEARS, PROOF_LEVEL = "Elk River", 2, 33.0


def make_demo(folder: Path, seed: int = 0) -> Path:
    """Write the demo's workspace, unless the folder holds one already. Return its settings file."""
    path = folder.absolute() / FILE_NAME
    first_line = template("demo.toml").splitlines()[0]
    if paths.is_file(path) and path.read_text("utf-8", "replace").startswith(first_line):
        return path
    if paths.exists(folder) and (not paths.is_dir(folder) or any(folder.iterdir())):
        raise UsageError(f"{folder} is in use. Give the demo a new or empty folder.")
    make_workspace(path, "demo.toml")
    for name, rows in _files(clock.today(), seed).items():
        text = "\n".join([HEADINGS, *rows, ""])
        (folder / "inbox" / f"simulated-{name}.csv").write_text(text, encoding="utf-8")
    return path


def _files(today: date, seed: int) -> dict[str, list[str]]:
    """Return the rows of each file: one file a year, and one for each recent monthly batch."""
    files = defaultdict(list)
    for years_ago in range(COMPLETE_YEARS, -1, -1):
        for number, mill in enumerate(MILLS):
            is_monthly = mill.name == MONTHLY_MILL
            if years_ago == 0 and not is_monthly:
                continue
            random = np.random.default_rng([seed, number, years_ago])
            for day, row in _rows(mill, years_ago, today, random):
                has_own_file = is_monthly and years_ago <= 1
                name = f"{day.year}-{mill.name}-{day.month:02}" if has_own_file else str(day.year)
                files[name].append(row)
    return files


def _rows(
    mill: Mill, years_ago: int, today: date, random: np.random.Generator
) -> Iterator[tuple[date, str]]:
    """Yield the test date and the CSV row of each board that a mill tested in one year."""
    year, count = today.year - years_ago, mill.boards_per_year
    if mill.name == FAILING_MILL and years_ago == 1:
        mor, moe = _draw_boards(mill, FAILING_MEAN, FAILING_SHAPE, random)
    else:
        mor, moe = _draw_boards(mill, mill.mean, mill.shape, random)
    is_proof_loaded = mill.name == PROOF_MILL and years_ago <= PROOF_YEARS
    for index in range(count):
        month = 1 + index * 12 // count if mill.name == MONTHLY_MILL else 9
        months_ago = 12 * years_ago + today.month - month
        if months_ago < 0:
            return
        day = min(date(year, month, 15), today)
        is_weak = mill.name == MONTHLY_MILL and months_ago < WEAK_MONTHS
        strength = mor[index] * (WEAK_FACTOR if is_weak else 1)
        survived = is_proof_loaded and strength >= PROOF_LEVEL
        cells = (
            *("Spruce 2x4", year, day, mill.region, mill.name),
            f"L{index // LOT_SIZE + 1:02}",
            f"{index + 1:03}",
            f">{PROOF_LEVEL:.2f}" if survived else f"{strength:.2f}",
            f"{moe[index]:.2f}",
        )
        yield day, ",".join(map(str, cells))


def _draw_boards(
    mill: Mill, mean: float, shape: float, random: np.random.Generator
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Draw a year's strengths in MPa and stiffnesses in GPa, from correlated normal scores."""
    count = mill.boards_per_year
    level = np.exp(random.normal(scale=YEARLY_VARIATION))
    lot_score = np.repeat(random.normal(size=count // LOT_SIZE), LOT_SIZE)
    board_score, moe_noise = random.normal(size=(2, count))
    score = np.sqrt(LOT_CORRELATION) * lot_score + np.sqrt(1 - LOT_CORRELATION) * board_score
    moe_score = MOE_CORRELATION * score + np.sqrt(1 - MOE_CORRELATION**2) * moe_noise
    mor = mean / gamma(1 + 1 / shape) * (-log_ndtr(-score)) ** (1 / shape)
    mean_moe = 11.0 * (mill.mean / 40) ** 0.5  # stronger lumber is stiffer
    moe = mean_moe * np.exp(MOE_SPREAD * moe_score - MOE_SPREAD**2 / 2)
    return level * mor, level * moe
