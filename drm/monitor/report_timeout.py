"""The program that stores a failed run and sends an alert, after a run exceeded its time limit.

Its one argument is the path of the settings file, or an empty string if there is no such file.
"""

import sys
import threading
from contextlib import suppress

from drm.alerts import delivery
from drm.errors import DrmError
from drm.monitor.run import failure_reported
from drm.monitor.time_limit import over_time_message
from drm.settings import config

# Time enough to wait for the lock and deliver. Past it, the database is probably what hangs.
_SECONDS_TO_RECORD = 600


def _report(path: str) -> str:
    settings = config.load(path)
    reason = over_time_message(settings)

    def record() -> None:
        with suppress(DrmError), failure_reported(settings):
            raise DrmError(reason)

    recording = threading.Thread(target=record, daemon=True)
    recording.start()
    recording.join(_SECONDS_TO_RECORD)
    if recording.is_alive():
        delivery.send_failure(reason, settings)
    return reason


if __name__ == "__main__":
    try:
        sys.exit(f"The run failed. {_report(sys.argv[1])}")
    except DrmError as error:
        sys.exit(f"The run was stopped at its time limit, and nobody could be alerted. {error}")
