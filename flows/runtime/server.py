"""Connecting to the configured Prefect server, or starting one if none is configured."""

import logging
import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import filelock
import httpx
from prefect import get_client
from prefect.settings import get_current_settings, temporary_settings

from drm.errors import DrmError, UsageError, explain

from ..failure import server_address, server_error, server_errors_explained
from . import child_process, prefect_internals
from .child_process import Process

log = logging.getLogger("drm.progress")

USUAL_PORT = 4200
_DATABASE = "drm-prefect.db"
_GRACE_SECONDS = 30


@dataclass(frozen=True)
class Server:
    """The Prefect server in use, with its process if drm started it."""

    address: str
    process: Process | None = None  # None for the configured server


def home() -> Path:
    """Return Prefect's home folder, creating it if needed."""
    path = get_current_settings().home
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise DrmError(
            f"Prefect's folder cannot be made: {explain(error)} Set PREFECT_HOME."
        ) from None
    return path


def log_file() -> Path:
    """The file to which the server and the scheduled runs write their errors."""
    return home() / "drm.log"


def start_child(
    module: str, argument: str, grace: float = 0, **variables: str
) -> AbstractContextManager[Process]:
    """Run a module in a child process that has Prefect's present settings, and these variables."""
    env = get_current_settings().to_environment_variables(exclude_unset=True) | variables
    return child_process.started(module, argument, env=env, log=log_file(), grace=grace)


def configured() -> bool:
    """Whether the environment or a Prefect profile names a server."""
    return bool(get_current_settings().api.url)


@contextmanager
def running(port: int | None = None) -> Iterator[Server]:
    """Provide a Prefect server for the duration of a `with` block.

    The configured server is used if there is one. Otherwise a server is started on `port`, or,
    without a port, a temporary server that has no web interface.
    """
    with _configured_server() if configured() else _own_server(port) as server:
        try:
            with server_errors_explained():
                yield server
        finally:
            prefect_internals.flush_logs_and_events(_GRACE_SECONDS)


@contextmanager
def _configured_server() -> Iterator[Server]:
    with get_client(sync_client=True) as client:
        if error := client.api_healthcheck():
            raise server_error(error)
    yield Server(server_address())


@contextmanager
def _own_server(port: int | None) -> Iterator[Server]:
    if port:
        log.info("Starting Prefect's server, which can take half a minute")
    else:
        log.info("Starting Prefect, which can take half a minute (--direct runs without it)")
    with ExitStack() as stack:
        try:
            # Two servers must not create the tables of one Prefect database at once.
            with filelock.FileLock(home() / "drm-server.lock"):
                server = _launch(stack, port)
        except OSError as error:
            raise _not_started(f"{explain(error)} Check PREFECT_HOME.") from None
        _bypass_proxies()
        with temporary_settings({"api.url": f"{server.address}/api", "client.max_retries": 3}):
            yield server


def _launch(stack: ExitStack, port: int | None) -> Server:
    """Start the server's process, and wait until it answers. It stops when `stack` closes."""
    # A server migrates its database, which another version of Prefect then cannot open. So it is
    # never given the user's.
    program = start_child(
        f"{__package__}.server_process",
        str(port or 0),
        _GRACE_SECONDS,
        PREFECT_SERVER_DATABASE_CONNECTION_URL=f"sqlite+aiosqlite:///{home() / _DATABASE}",
        PREFECT_SERVER_MEMO_STORE_PATH=str(home() / "drm-memo.toml"),
    )
    process = stack.enter_context(program)
    assert process.stdout
    address = process.stdout.readline().decode().strip()
    if port and address and not address.startswith("http"):
        raise UsageError(
            f"Port {port} cannot be used ({address}). Give another with --port, or set "
            "PREFECT_API_URL if a Prefect server is running there."
        )
    seconds = get_current_settings().server.ephemeral.startup_timeout_seconds
    try:
        httpx.get(f"{address}/api/health", timeout=seconds, trust_env=False).raise_for_status()
    except httpx.TimeoutException:
        raise _not_started(f"It was not ready after {seconds} seconds.") from None
    except httpx.HTTPError:
        raise _not_started(f"{log_file()} says why.") from None
    return Server(address, process)


def _not_started(why: str) -> DrmError:
    return DrmError(f"Prefect's server could not be started. {why} `drm run --direct` needs none.")


def _bypass_proxies() -> None:
    """Keep requests to 127.0.0.1 away from a proxy that the environment names."""
    exempt = os.environ.get("no_proxy") or os.environ.get("NO_PROXY", "")
    if exempt != "*":
        os.environ["no_proxy"] = f"{exempt},127.0.0.1".lstrip(",")
