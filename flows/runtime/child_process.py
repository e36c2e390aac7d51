"""Child processes that end with this one, even when it is killed."""

import os
import runpy
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from ..environment import CONSOLE_LEVEL

Process = subprocess.Popen[bytes]


@contextmanager
def started(
    module: str, *arguments: str, env: Mapping[str, str], log: Path, grace: float = 0
) -> Iterator[Process]:
    """Run a module as a program, with its errors in `log`.

    When the block is left, the program has `grace` seconds to stop, and is then killed.
    """
    with log.open("ab") as errors:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(os.getpid()), module, *arguments],
            env={**os.environ, **env, CONSOLE_LEVEL: "WARNING"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=errors,
            start_new_session=True,  # Ctrl-C reaches only the parent, which stops things in order
        )
    with process:
        try:
            yield process
        finally:
            try:
                if grace:
                    process.terminate()
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(grace)
            finally:
                process.kill()


def _end_with(parent_id: int) -> None:
    """Exit once the parent is gone.

    It is polled because, on Windows, a thread that waits on a pipe can block imports.
    """
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(parent_id)
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.25)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with, args=[int(sys.argv[1])], daemon=True).start()
    sys.stdout = sys.stderr  # nobody keeps reading the pipe, which would fill
    del sys.argv[:2]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
