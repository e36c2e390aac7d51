"""Stopping a `drm run` that outlasts `time_limit_minutes`, so that it frees the lock and alerts.

A hung thread cannot be interrupted, and its lock lasts as long as its process. So a timer replaces
the whole process with `drm.monitor.report_timeout`, which records and alerts the failure.
"""

import faulthandler
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from drm.settings import Settings

# A run that only waits for another's lock gives up at the same limit, with a clearer message.
_GRACE_SECONDS = 10
# If compiled code hangs with Python's interpreter lock, the timer cannot run. This much later the
# fault handler ends the process. That sends no alert, but lets the next run work.
_LAST_RESORT_SECONDS = 120


def over_time_message(settings: Settings) -> str:
    return (
        f"It was stopped at its time limit of {settings.time_limit_minutes:g} minutes. "
        "If it needs longer, raise time_limit_minutes."
    )


@contextmanager
def time_limited(settings: Settings) -> Iterator[None]:
    """End this process with status 1 if the block outlasts the time limit, and alert that."""
    seconds = 60 * settings.time_limit_minutes + _GRACE_SECONDS
    # Windows cannot wait longer than about 49 days.
    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), _stop, [settings])
    timer.daemon = True
    timer.start()
    try:
        with killed_after(seconds + _LAST_RESORT_SECONDS):
            yield
    finally:
        timer.cancel()


@contextmanager
def killed_after(seconds: float) -> Iterator[None]:
    """End this process if the block takes longer, even in compiled code, and print where it was."""
    faulthandler.dump_traceback_later(min(seconds, threading.TIMEOUT_MAX - 1), exit=True, file=2)
    try:
        yield
    finally:
        faulthandler.cancel_dump_traceback_later()


def _stop(settings: Settings) -> None:
    command = [sys.executable, "-P", "-m", "drm.monitor.report_timeout", str(settings.path or "")]
    if os.name == "nt":  # there, exec would start a second process and end this one with status 0
        subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=1, stderr=2)
        os._exit(1)
    os.execv(sys.executable, command)
