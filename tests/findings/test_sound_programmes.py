"""Six years of sound lumber, as laboratories send it, leave nothing for a person to resolve.

`python -m tests.findings.test_sound_programmes 20` plays that many of each, and counts findings.
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest

from tests.findings.support import Programme
from tests.workspace import set_clock

YEARS = range(2020, 2026)
SETTINGS = '[properties.mor]\nunit = "MPa"\n[[standards]]\nproperty = "mor"\nminimum = "16 MPa"\n'
SCALE = 16 * 1.3 / (-np.log(0.95)) ** (1 / 4.2)  # a 5th percentile 30% over the minimum
NEEDS_A_PERSON = {"fail", "doubt", "weak mill", "implausible", "unchecked", "refused", "warning"}


def lots(random, n, **about):
    """Boards in lots of ten, rounded, with a remark or a blank now and then.

    A mill's level varies by 3% between years.
    """
    of_the_year = np.random.default_rng([*about["mill"].encode(), about["year"]]).lognormal(0, 0.03)
    effects = of_the_year * np.repeat(random.lognormal(0, 0.06, n // 10), 10)
    prefix = "-".join(str(about[name]) for name in ("mill", "year", "date") if name in about)
    return [
        about
        | {"Lot": f"{prefix}-{k // 10}", "MOR (MPa)": "" if random.random() < 1 / 300 else value}
        | {"Remarks": random.choice(["knot", "slope of grain"]) if random.random() < 0.05 else ""}
        for k, value in enumerate((SCALE * effects * random.weibull(4.2, n)).round(1))
    ]


def eight_mills(programme, random):
    programme.configure(SETTINGS + "window = 5\n")
    for year in YEARS:
        for k in range(8):
            programme.drop(f"{year}-{k}.csv", lots(random, 60, mill=f"Mill {k}", year=year))
        yield f"{year}-12-01"


def one_mill_monthly(programme, random):
    programme.configure(SETTINGS + "planned = 360\n")
    for year in YEARS:
        for month in range(1, 13):
            day = f"{year}-{month:02}-15"
            programme.drop(f"{day}.csv", lots(random, 30, mill="Ashford", year=year, date=day))
            if month in (1, 12):
                yield f"{year}-{month:02}-20"


def agency(programme, random):
    top = 'scopes = ["region", "all"]\n[sampling]\nmills = "sampled"\n'
    programme.configure(top + SETTINGS)
    for n, year in enumerate(YEARS):
        mills = [(region, f"{region} {k}") for region in "ABC" for k in range(n, n + 12)]
        drawn = (lots(random, 10, region=region, mill=mill, year=year) for region, mill in mills)
        programme.drop(f"{year}.csv", *drawn)
        yield f"{year}-12-01"


def play(folder, sending, seed):
    """How many runs had each kind of finding."""
    programme, met = Programme(folder), Counter()
    for day in sending(programme, np.random.default_rng(seed)):
        set_clock(day)
        programme.run_strict(exits=None)
        findings = programme.list("status")
        met.update({finding["kind"] for finding in findings}, runs=1)
        needs_action = any(finding["severity"] == "action" for finding in findings)
        met.update(all_clears=int(programme.all_clear), actions=int(needs_action))
    return met


@pytest.mark.slow
@pytest.mark.parametrize("sending", [eight_mills, one_mill_monthly, agency])
def test_a_sound_programme_needs_no_resolution(tmp_path, without_reports, sending):
    met = play(tmp_path / "workspace", sending, 0)
    assert met["pass"]
    assert not NEEDS_A_PERSON & met.keys()


if __name__ == "__main__":
    for sending in (eight_mills, one_mill_monthly, agency):
        total = Counter()
        for seed in range(int(sys.argv[1])):
            with tempfile.TemporaryDirectory() as folder, patch("drm.report.render", lambda *_: ""):
                total += play(Path(folder, "workspace"), sending, seed)
        print(sending.__name__, dict(total), flush=True)
