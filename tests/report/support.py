"""Real runs on simulated specimens, and ways to read their pages."""

import csv
import os
import re
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from html import unescape
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

from drm.domain.filters import Filters
from drm.findings.results import Results
from drm.monitor.analysis.refit import Refitter
from drm.monitor.intake.receive import ingest_inbox
from drm.monitor.reporting import RunReports
from drm.monitor.run import analyse
from drm.settings import config
from drm.store.database import Database
from tests.workspace import STANDARD

# Scales of a Weibull with shape 5, whose 5th percentile is 0.552 times the scale.
GOOD, BORDERLINE, BAD = 52.0, 36.2, 27.0
FINISHED = datetime(2025, 6, 1, tzinfo=UTC)  # so that samples of 2024 stay recent


ODD_FILE = "a&amp;b.csv" if os.name == "nt" else "<em>a&b.csv"  # Windows allows no < in a name


def specimens(scales, n=200, seed=1):
    """Simulated rows from {(region, mill, year): scale}."""
    rng = np.random.default_rng(seed)
    return [
        {"region": region, "mill": mill, "year": year, "mor": round(value, 2)}
        for (region, mill, year), scale in scales.items()
        for value in (scale * rng.weibull(5, n)).tolist()
    ]


@dataclass
class Run:
    folder: Path
    results: Results

    def write(self, **filters):
        path = self.folder / "page.html"
        wanted = {name: v if isinstance(v, tuple) else (v,) for name, v in filters.items()}
        settings = config.load(self.folder / "drm.toml")
        with threadpool_limits(1), Database(settings) as database:
            path.write_bytes(RunReports(database, self.results).page(Filters(**wanted)))
        return path

    def page(self, **filters):
        return self.write(**filters).read_text(encoding="utf-8")


def run(folder, files, settings=STANDARD):
    """A run on files, each given as its rows or as its text."""
    (folder / "inbox").mkdir(exist_ok=True, parents=True)
    (folder / "drm.toml").write_text(f"{settings}\n[files]\nsettle_seconds = 0\n", encoding="utf-8")
    for name, rows in files.items():
        with (folder / "inbox" / name).open("w", encoding="utf-8", newline="") as file:
            if isinstance(rows, str):
                file.write(rows)
            else:
                writer = csv.DictWriter(file, rows[0])
                writer.writeheader()
                writer.writerows(rows)
    loaded = config.load(folder / "drm.toml")
    with threadpool_limits(1), Database(loaded) as database:
        ingest_inbox(database, loaded)
        results = analyse(database, loaded, Refitter(database)).records
    return Run(folder, replace(results, run=replace(results.run, finished=FINISHED)))


def section(page, name):
    """The source of one section of the page; empty if it has none."""
    match = re.search(f'<section id="{name}".*?>(.*?)</section>', page, re.DOTALL)
    return match[1] if match else ""


def text(source):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", source)).split())


def sentences(source):
    """The text of some HTML, with no spaces added around bold words and code."""
    return text(re.sub("</?(b|code)>", "", source))


def headline(page):
    return text(re.search("<h2>(.*?)</h2>", section(page, "summary"))[1])


def tone(page):
    return re.search(r'class="answer tone-(\w+)"', page)[1]


def overview_table(page):
    """The overview's table as text: {row's label: {column's heading: cell}}."""
    table = re.search('<table class="matrix.*?</table>', page, re.DOTALL)[0]
    (_, *headings), *rows = (
        [text(cell) for cell in re.findall("<t[hd][ >].*?</t[hd]>", row, re.DOTALL)]
        for row in re.findall("<tr.*?</tr>", table, re.DOTALL)
    )
    return {label: dict(zip(headings, cells, strict=True)) for label, *cells in rows}


def grid_row(page, place):
    row = re.search(f'<th scope="row">{re.escape(place)}</th>(.*?)</tr>', section(page, "grid"))
    return [text(cell) for cell in re.findall("<td.*?</td>", row[1])]
