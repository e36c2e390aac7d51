"""`drm run --direct` that hangs is stopped, frees its lock, and is recorded and alerted."""

import pytest

from tests.receivers import WebReceiver
from tests.workspace import STANDARD, boards

# The run hangs in the middle of its analysis, where it has the lock.
HANGING = """
import time, drm.cli, drm.monitor.run, drm.monitor.time_limit
drm.monitor.time_limit._GRACE_SECONDS = 0
drm.monitor.run.evaluate_all = lambda *_: time.sleep(3600)
drm.cli.main()
"""


@pytest.mark.slow
def test_a_hung_run_is_stopped_recorded_and_alerted(either):
    with WebReceiver() as web:
        either.configure(f'time_limit_minutes = 0.05\n{STANDARD}[alerts]\nurls = ["{web.url}"]')
        either.drm("ingest", either.write("a.csv", boards(2024, "A")))
        process = either.start("run", "--direct", python=("-c", HANGING))
        said = process.communicate(timeout=300)[1]
    reason = "It was stopped at its time limit of 0.05 minutes."
    assert process.returncode == 1
    assert said.splitlines()[-1].startswith(f"The run failed. {reason}")
    assert [reason in message for message in web.failures] == [True]
    assert [run["status"] for run in either.list("runs")] == ["failed"]
