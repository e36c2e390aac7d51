"""The mill's and the agency's guides, played from an empty folder.

Each command of a guide's `console` blocks is run, and must print every line shown under it. The
tests supply what happens between the blocks: time passes, boards are tested and files are saved.
After a change of wording, copy the new lines from the failure's message into the guide.
"""

import io
import os
import re
import shlex
import subprocess
import sys
from datetime import date
from pathlib import Path

import numpy as np
import pytest
import xlsxwriter

from tests.receivers import MailReceiver
from tests.workspace import set_clock

DOCS = Path(__file__).parents[1] / "docs"
LINES_LEFT_OUT = "..."


class Guide:
    """A guide's blocks of code, to be played in their order."""

    def __init__(self, name, workspace):
        self.text, self.workspace = (DOCS / name).read_text("utf-8"), workspace
        self.unplayed = self.blocks("console")

    def blocks(self, language):
        return re.findall(rf"^```{language}\n(.*?)^```", self.text, re.M | re.S)

    def play_next(self):
        """Run the next block's commands, and check its output. Returns the last one's output."""
        for example in re.split(r"^\$ ", self.unplayed.pop(0), flags=re.M)[1:]:
            command, *shown = example.splitlines()
            program, *arguments = shlex.split(command, comments=True)
            assert program == "drm"
            output = self.workspace.drm(*arguments)
            self.assert_printed(command, shown, output.out + output.err)
        return output

    def play_rest(self):
        while self.unplayed:
            self.play_next()

    @staticmethod
    def assert_printed(command, shown, printed):
        printed_lines = {line.rstrip() for line in printed.splitlines()} | {"", LINES_LEFT_OUT}
        missing = "\n".join(line for line in shown if line not in printed_lines)
        assert not missing, f"The guide shows:\n{missing}\n\nBut `{command}` printed:\n{printed}"


def mark_as_saved_long_ago(path):
    """Spare a run its wait for a file that may still be being written."""
    long_ago = path.stat().st_mtime - 400 * 24 * 3600
    os.utime(path, (long_ago, long_ago))


class MillWorkbook:
    """A simulated mill's tests: each month, three boards from each of ten packs of a product."""

    HEADINGS = ("Date", "Grade", "Size", "Pack #", "MOR", "Operator")
    WEIBULL_SCALES = (("No.2", "2x4", 7200), ("SS", "2x6", 10200))  # in psi

    def __init__(self, seed=1):
        self.random, self.rows = np.random.default_rng(seed), []
        self.year_effects = {
            (year, grade): self.random.lognormal(0, 0.03)
            for year in (2025, 2026)
            for grade, _, _ in self.WEIBULL_SCALES
        }

    def add_month(self, year, month, no_2_weaker_by=0.0):
        for grade, size, usual_scale in self.WEIBULL_SCALES:
            loss = no_2_weaker_by if grade == "No.2" else 0
            scale = usual_scale * self.year_effects[year, grade] * (1 - loss)
            for pack in range(1, 11):
                strengths = scale * self.random.lognormal(0, 0.04) * self.random.weibull(5, 3)
                label = f"{grade[0]}{year % 100}{month:02}-{pack}"
                self.rows += [
                    [date(year, month, 3), grade, size, label, round(strength), "JB"]
                    for strength in strengths
                ]

    def save(self, path):
        with xlsxwriter.Workbook(path, {"default_date_format": "yyyy-mm-dd"}) as book:
            sheet = book.add_worksheet("QC log")
            for number, row in enumerate([self.HEADINGS, *self.rows]):
                sheet.write_row(number, 0, row)
        mark_as_saved_long_ago(path)


@pytest.fixture
def empty(workspace):
    workspace.config.unlink()
    workspace.inbox.rmdir()
    return workspace


def kinds_found(workspace, product):
    return {finding["kind"] for finding in workspace.list("status", "--product", product)}


def test_a_mill_s_year(empty, without_reports, monkeypatch):
    guide, workbook = Guide("mill.md", empty), MillWorkbook()
    in_inbox = empty.inbox / "Elk River.xlsx"

    def add_and_save(month, no_2_weaker_by=0.0):
        set_clock(f"2026-{month:02}-05")
        workbook.add_month(2026, month, no_2_weaker_by)
        workbook.save(in_inbox)

    # The first verdict
    for month in range(1, 13):
        workbook.add_month(2025, month)
    workbook.save(empty.folder / in_inbox.name)
    set_clock("2026-01-02")
    answers = ["2 3", "", "4", "psi", "", "2800", "3900", "", "", "", ""]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(answers) + "\n"))
    assert "Every check passes" in guide.play_next().out

    # The workbook grows
    add_and_save(1)
    guide.play_next()

    # A value that lacks its last digit is corrected
    workbook.add_month(2026, 2)
    mistyped_row, mor = workbook.rows[-50], MillWorkbook.HEADINGS.index("MOR")
    true_value = mistyped_row[mor]
    mistyped_row[mor] //= 10
    set_clock("2026-02-05")
    workbook.save(in_inbox)
    empty.run()
    mistyped_row[mor] = true_value
    workbook.save(in_inbox)
    guide.play_next()

    # A drop
    add_and_save(3, no_2_weaker_by=0.35)
    guide.play_next()
    assert "recent drop" in kinds_found(empty, "No.2 2x4")
    guide.play_next()

    # A failure
    add_and_save(4, no_2_weaker_by=0.65)
    guide.play_next()
    assert "fail" in kinds_found(empty, "No.2 2x4")
    guide.play_next()

    # The fix, and requalification
    set_clock("2026-04-21")
    guide.play_next()
    add_and_save(5)
    guide.play_next()
    assert "resolved" in kinds_found(empty, "No.2 2x4")
    for month in range(6, 10):
        add_and_save(month)
        empty.run()
    add_and_save(10)
    guide.play_next()
    assert "requalified" in kinds_found(empty, "No.2 2x4")

    # Silence
    set_clock("2026-12-30")
    guide.play_next()
    assert "missing" in kinds_found(empty, "No.2 2x4")
    assert guide.unplayed == []


def test_an_agency_s_programme(empty, monkeypatch):
    guide = Guide("agency.md", empty)
    settings, routes, _sampled_mills = guide.blocks("toml")

    # The files, the settings and the first run
    guide.play_next()
    [simulation] = guide.blocks("python")
    subprocess.run([sys.executable, "-c", simulation], cwd=empty.folder, check=True)
    for path in empty.inbox.iterdir():
        mark_as_saved_long_ago(path)
    empty.config.write_text(settings)
    set_clock("2026-03-02")
    guide.play_next()

    # The decision, the overview and the mills' pages
    for _ in range(3):
        guide.play_next()
    assert "Eagle Creek" in (empty.folder / "overview.html").read_text("utf-8")
    assert "Eagle Creek" not in (empty.folder / "mills" / "ashford.html").read_text("utf-8")

    # Routes
    set_clock("2026-03-03")
    empty.config.write_text(settings + routes)
    with MailReceiver() as mail:
        monkeypatch.setenv("OFFICE_URLS", mail.url_for("office@agency.example"))
        monkeypatch.setenv("EAGLE_CREEK_URLS", mail.url_for("quality@eagle-creek.example"))
        guide.play_next()
        [to_the_mill] = mail.mailboxes["quality@eagle-creek.example"]
        assert len(list(to_the_mill.iter_attachments())) == 1

        # The resolution, and an auditor's questions a year later
        set_clock("2026-04-14")
        guide.play_next()
        set_clock("2027-03-02")
        guide.play_rest()
