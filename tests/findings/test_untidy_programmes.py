"""Every command works on programmes of any shape: ragged places, properties, years and settings.

`python -m tests.findings.test_untidy_programmes 300` tries that many.
"""

import json
import random
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest

from tests.findings.support import YEAR, Programme

SCOPES = ["mill", "region", "all"]
MILLS = [("North", "A"), ("North", "B"), ("South", "A"), ("South", None), (None, "C"), (None, None)]
LISTINGS = ["status", "checks", "changes", "trends", "baselines", "samples", "history", "plan"]


def settings(pick):
    def some(choices):
        return json.dumps(pick.sample(choices, pick.randint(1, len(choices))))

    def maybe(text):
        return f"{text}\n" * (pick.random() < 0.3)

    text = maybe(f"scopes = {some(SCOPES)}") + maybe('unchecked = [{ mill = "B" }]')
    text += maybe(f'[sampling]\nmills = "{pick.choice(["all", "sampled"])}"')
    text += "[alerts]\n" + maybe('due = "01-01"') + maybe('closed = [{ region = "South" }]')
    text += maybe('[aliases.mill]\nB = "A"') + maybe('[[moves]]\nmill = "B"\nto_region = "South"')
    text += "[files]\nsettle_seconds = 0\nunit_check = false\n"
    text += '[properties.mor]\nunit = "MPa"\n' + maybe(f"baseline = {YEAR - 3}")
    text += maybe('method = "own"') + maybe("quantiles = [0.05, 0.5]")
    text += '[properties.moe]\nunit = "GPa"\n' + maybe('adjust = { moisture = "astm-d1990" }')
    for _ in range(pick.randint(0, 3)):
        name, minimum = pick.choice([("mor", 20), ("mor", 2), ("moe", 8)])
        text += f'[[standards]]\nproperty = "{name}"\nminimum = {minimum}\n'
        text += maybe('product = "No.2"') + maybe('statistic = "mean"') + maybe("planned = 100")
        text += maybe(f"scopes = {some(SCOPES)}") + maybe(f"to_year = {YEAR - 2}")
    return text


def table(pick, noise):
    """One file's rows. All of them name the same fields."""
    region, mill = pick.choice(MILLS)
    mills = [mill] if not mill or pick.random() < 0.7 else [f"M{k}" for k in range(9)]
    product = pick.choice(["No.2", "No.2", "#2", None])
    names = pick.choice([["mor"], ["moe"], ["mor", "moe"], ["mor", "moe", "moisture"]])
    scales = {"mor": pick.choice([20, 45, 60]), "moe": 12, "moisture": 16}
    n, lot, load = (
        pick.choice([1, 4, 12, 60]),
        pick.choice([0, 0, 5, 99]),
        pick.choice([99, 99, 30]),
    )
    rows = []
    for year in pick.sample([*range(YEAR - 4, YEAR + 2)], pick.randint(1, 4)):
        for one, k in ((one, k) for one in mills for k in range(n)):
            place = {"product": product, "region": region, "mill": one}
            row = {"year": year} | {name: text for name, text in place.items() if text}
            row |= {"lot": f"L{k // lot}"} if lot else {}
            row |= {name: round(scales[name] * noise.weibull(5), 1) + 0.1 for name in names}
            rows.append(row | ({"mor": f">{load}"} if row.get("mor", 0) > load else {}))
    return rows


def play(folder, seed):
    """The number of commands that worked. An all-clear must also be one for `drm status`."""
    pick, noise, programme = random.Random(seed), np.random.default_rng(seed), Programme(folder)
    programme.configure(settings(pick))
    said = []
    for step in range(4):
        for k in range(pick.randint(0, 3)):
            path = programme.write(f"{step}-{k}.csv", table(pick, noise))
            said.append(programme.drm("ingest", path, "--all-new", status=None))
        if pick.random() < 0.3:
            programme.configure(settings(pick))
        programme.run_strict(exits=None)
        assert programme.list("runs")[-1]["status"] == "completed", programme.output.text
        assert "Error" not in programme.output.text, programme.output.text
        status = programme.drm("status", "--strict", status=None).status
        assert not programme.all_clear or programme.output.status == status == 0
    for filters in ([], ["--mill", "A"], ["--region", "North", "--year", YEAR - 1]):
        said += [programme.drm(name, *filters, status=None) for name in (*LISTINGS, "compare")]
        for name in ("page.html", "book.xlsx"):
            said.append(programme.drm("report", "--output", name, *filters, status=None))
    said += [programme.drm("verify", run) for run in (1, 4)]
    assert not (errors := [one.err for one in said if "Error" in one.text]), errors
    return sum(one.status == 0 for one in said)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_no_programme_breaks_a_command(tmp_path, seed):
    assert play(tmp_path / "workspace", seed) > len(LISTINGS)


if __name__ == "__main__":
    first = int(sys.argv[2]) if sys.argv[2:] else 0
    for seed in range(first, first + int(sys.argv[1])):
        with tempfile.TemporaryDirectory() as folder:
            try:
                print(seed, play(Path(folder, "workspace"), seed), flush=True)
            except AssertionError as error:
                print(seed, "FAILED", error, flush=True)
