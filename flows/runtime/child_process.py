"""Start child processes that exit when their parent process does, even if it is killed."""

import os
import runpy
import secrets
import signal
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
    """Run a Python module in a child process for the duration of a `with` block.

    The child's output is appended to `log`. When the block ends, the child is given `grace` seconds
    to stop, and is then killed.
    """
    stop = log.with_name(f"drm-{secrets.token_hex(8)}.stop")  # Windows has no SIGTERM to send
    command = [sys.executable, "-P", "-m", __name__, str(os.getpid()), str(stop), module]
    with log.open("ab") as errors:
        process = subprocess.Popen(
            [*command, *arguments],
            env={**os.environ, **env, CONSOLE_LEVEL: "WARNING"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=errors,
            # Ctrl-C reaches only the parent, which stops things in order.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),  # for Windows
        )
    with process:
        try:
            yield process
        finally:
            try:
                if grace:
                    with suppress(subprocess.TimeoutExpired, OSError):
                        stop.touch()
                        wait(process, grace)
            finally:
                _kill_with_children(process)
                stop.unlink(missing_ok=True)


def wait(process: Process, seconds: float) -> int:
    """Wait as `Popen.wait` does, but let Ctrl-C through on Windows too."""
    deadline = time.monotonic() + seconds
    while process.poll() is None and time.monotonic() < deadline:
        time.sleep(0.05)
    return process.wait(0)


def _kill_with_children(process: Process) -> None:
    """Kill a process and all its descendants.

    On Windows, a venv's python.exe is only a launcher, and the real interpreter is its child.
    """
    with suppress(psutil.Error):
        for child in psutil.Process(process.pid).children(True) if process.poll() is None else []:
            with suppress(psutil.Error):
                child.kill()
    process.kill()


def _watch_parent(parent_id: int, stop: str) -> None:
    """In the child process, exit as soon as the parent process is gone.

    If the parent creates the file `stop`, SIGTERM is raised in the child so that it can shut down
    cleanly. Both conditions are polled because, on Windows, a thread that waits on a pipe can block
    imports.
    """
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(parent_id)
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            with suppress(OSError):
                Path(stop).unlink()
                signal.raise_signal(signal.SIGTERM)
            time.sleep(0.25)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(
        target=_watch_parent, args=[int(sys.argv[1]), sys.argv[2]], daemon=True
    ).start()
    sys.stdout = sys.stderr  # nobody keeps reading the pipe, which would fill
    del sys.argv[:3]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
