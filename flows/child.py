"""Child processes that end with this one, even when it is killed."""

import os
import runpy
import subprocess
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from .environment import CONSOLE_LEVEL


@contextmanager
def started(
    module: str, *arguments: str, env: Mapping[str, str], log: Path, grace: float = 0
) -> Iterator["subprocess.Popen[bytes]"]:
    """Run a module as a program. On leaving the block, it has `grace` seconds to stop."""
    with log.open("ab") as errors:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, module, *arguments],
            env={**os.environ, **env, CONSOLE_LEVEL: "WARNING"},
            stdin=subprocess.PIPE,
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


def _end_with_parent() -> None:
    os.read(0, 1)  # the parent writes nothing, so this returns when its end of the pipe closes
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_end_with_parent, daemon=True).start()
    sys.stdout = sys.stderr  # nobody keeps reading the pipe, which would fill
    del sys.argv[0]
    runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
