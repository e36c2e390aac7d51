"""On any date, the demo shows one failing mill and one recent drop, on one screen."""

import pytest

from drm.domain.keys import grouped
from drm.workspace.demo import make_demo
from tests.workspace import set_clock


@pytest.mark.parametrize(
    ("today", "seed"), [("2027-01-01", 0), ("2027-07-31", 0), ("2028-04-10", 1)]
)
def test_two_incidents(workspace, today, seed):
    set_clock(today)
    workspace.config.unlink()
    workspace.inbox.rmdir()
    make_demo(workspace.folder, seed)
    workspace.config.write_text(f"{workspace.config.read_text()}[files]\nsettle_seconds = 0\n")
    summary = workspace.run().out

    assert len(summary.splitlines()) <= 25
    assert f"The newest boards are from {today[:7]}" in " ".join(summary.split())
    urgent = [row for row in workspace.list("status") if row["severity"] == "action"]
    failure, drop = (
        {(row["mill"], row["kind"]) for row in rows}
        for _, rows in sorted(grouped(urgent, lambda row: row["incident"]).items())
    )
    assert ("Cedar Creek", "fail") in failure
    assert ("Stonebridge", "recent drop") in drop
