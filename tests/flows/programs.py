"""Programs in processes of their own.

Importing Prefect, SciPy and the rest takes seconds, so a program is forked from a process that
has imported them. One that is `fresh` starts a new interpreter, as it would for a user.
"""

import atexit
import contextlib
import functools
import multiprocessing
import multiprocessing.forkserver
import os
import runpy
import signal
import subprocess
import sys
import time
from datetime import UTC, datetime, timedelta
from pathlib import Path
from unittest import mock

import psutil
import pytest

from drm.domain import clock
from tests.flows.support import PASSWORD, PATIENCE, until
from tests.receivers import TOKEN
from tests.workspace import Output

NOISE = ("Traceback", "| INFO", "| WARNING", "| ERROR", "Warning:", "Still processing", "temporary")
ROOT = Path(__file__).parents[2]
WINDOWS = os.name == "nt"

# On Windows, Ctrl-C is an event that goes to every process of a console.
CTRL_C = """
import ctypes, sys
windows = ctypes.windll.kernel32
windows.FreeConsole()
assert windows.AttachConsole(int(sys.argv[1]))
windows.SetConsoleCtrlHandler(None, True)
assert windows.GenerateConsoleCtrlEvent(0, 0)
"""


def family(process):
    with contextlib.suppress(psutil.NoSuchProcess):
        return psutil.Process(process.pid).children(recursive=True)
    return []


def gone(processes):
    def alive(process):
        with contextlib.suppress(psutil.NoSuchProcess):
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE

    return not any(map(alive, processes))


def listening(processes):
    """The hosts on which these processes accept connections."""
    sockets = (link for process in processes for link in process.net_connections())
    return {link.laddr.ip for link in sockets if link.status == psutil.CONN_LISTEN}


@functools.cache
def _forks():
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["tests.flows.preloaded"])
    with mock.patch.dict(os.environ, PYTHONPATH=str(ROOT)):
        multiprocessing.forkserver.ensure_running()
    return context


def _as_python(arguments, folder, env, paths):
    """In a forked process, do what `python -m MODULE ...` or `python -c CODE ...` would."""
    import prefect.context

    os.setsid()
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(env)
    clock.set_to(datetime.now(UTC) + timedelta(seconds=float(env["TEST_CLOCK_OFFSET"])))
    for descriptor, path in enumerate(paths, 1):
        os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND), descriptor)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    prefect.context.GLOBAL_SETTINGS_CONTEXT = prefect.context.root_settings_context()
    option, *sys.argv = arguments
    try:
        if option == "-m":
            runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
        else:
            exec(sys.argv[0], {"__name__": "__main__"})
    finally:
        atexit._run_exitfuncs()


class _Forked:
    """A forked process, with the methods of `subprocess.Popen`."""

    def __init__(self, *arguments):
        process = self._process = _forks().Process(target=_as_python, args=arguments)
        process.start()
        self.pid, self.wait = process.pid, process.join
        self.kill, self.terminate = process.kill, process.terminate

    def poll(self):
        return self._process.exitcode


class Program:
    """A process whose output goes to files. Leaving the block kills it and its children."""

    def __init__(self, folder, *python, env, fresh=False):
        if WINDOWS and not fresh:
            pytest.skip("Windows cannot fork. tests/windows tries the same processes there.")
        stem = folder / f"output-{time.monotonic_ns()}"
        self._paths = stem.with_suffix(".out"), stem.with_suffix(".err")
        python, env = [*map(str, python)], os.environ | env
        with self._paths[0].open("w") as out, self._paths[1].open("w") as err:
            if fresh:
                streams = {"stdin": subprocess.DEVNULL, "stdout": out, "stderr": err}
                self.process = subprocess.Popen(
                    [sys.executable, *python],
                    cwd=folder,
                    env=env,
                    start_new_session=True,
                    creationflags=subprocess.CREATE_NEW_CONSOLE if WINDOWS else 0,
                    **streams,
                )
            else:
                self.process = _Forked(python, folder, env, self._paths)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        children = family(self.process) if self.process.poll() is None else []
        self.process.kill()
        for child in children:
            with contextlib.suppress(psutil.NoSuchProcess):
                child.kill()
        self.process.wait()

    @property
    def output(self):
        return Output(self.process.poll(), *(path.read_text("utf-8") for path in self._paths))

    def says(self, text, times=1):
        until(lambda: self.output.text.count(text) >= times or self.process.poll() is not None)
        assert self.output.text.count(text) >= times, self.output.err

    def press_ctrl_c(self):
        if WINDOWS:
            subprocess.run([sys.executable, "-c", CTRL_C, str(self.process.pid)], check=True)
        else:
            os.killpg(self.process.pid, signal.SIGINT)

    def ends(self, status=0):
        self.process.wait(PATIENCE)
        assert self.output.status == status, self.output.err
        return self.output


def drm(workspace, *arguments, **options):
    return Program(workspace.folder, "-m", "drm", *arguments, **options)


def finished(program, status=0):
    """The output of a command, which must be free of Prefect's noise and of secrets."""
    with program:
        output = program.ends(status)
    assert not [word for word in (*NOISE, PASSWORD, TOKEN) if word in output.text], output.err
    return output
