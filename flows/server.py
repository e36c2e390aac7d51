"""A Prefect server to work with: the one that is configured, else one started for the purpose."""

import logging
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from subprocess import Popen

import filelock
import httpx
from prefect import get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker
from prefect.settings import get_current_settings, temporary_settings

from drm.errors import DrmError, UsageError, explain

from . import child

log = logging.getLogger("drm.progress")

USUAL_PORT = 4200
_GRACE_SECONDS = 30


@dataclass(frozen=True)
class Server:
    address: str
    process: "Popen[bytes] | None" = None  # None for the configured server


def home() -> Path:
    path = get_current_settings().home
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise DrmError(
            f"Prefect's folder cannot be made: {explain(error)} Set PREFECT_HOME."
        ) from None
    return path


def log_file() -> Path:
    """Where the processes that are started here write their errors."""
    return home() / "drm.log"


def environment() -> dict[str, str]:
    """Prefect's present settings, for a child process."""
    return get_current_settings().to_environment_variables(exclude_unset=True)


def configured() -> bool:
    return bool(get_current_settings().api.url)


@contextmanager
def running(port: int | None = None) -> Iterator[Server]:
    """Point Prefect at a server. Without a port, one that is started is a temporary server."""
    with _reached() if configured() else _started(port) as server:
        try:
            with explained():
                yield server
        finally:  # the log and the events are sent in the background
            APILogWorker.drain_all(_GRACE_SECONDS)
            EventsWorker.drain_all(_GRACE_SECONDS)


@contextmanager
def explained() -> Iterator[None]:
    try:
        yield
    except httpx.HTTPError as error:
        raise trouble(error) from None


def trouble(error: Exception) -> DrmError:
    """Why the server cannot be used, without the password that its URL may hold."""
    answered = isinstance(error, httpx.HTTPStatusError) and error.response.status_code
    what = f"answers with status {answered}" if answered else "does not answer"
    return DrmError(
        f"Prefect's server at {_address()} {what}. Check it and PREFECT_API_URL; "
        "`drm run --direct` needs no server."
    )


def _address() -> str:
    url = httpx.URL(get_current_settings().api.url or "")
    return f"{url.scheme}://{url.netloc.decode()}"


@contextmanager
def _reached() -> Iterator[Server]:
    with get_client(sync_client=True) as client:
        if error := client.api_healthcheck():
            raise trouble(error)
    yield Server(_address())


@contextmanager
def _started(port: int | None) -> Iterator[Server]:
    if port is None:
        log.info("Starting Prefect, which can take half a minute (--direct runs without it)")
    else:
        log.info("Starting Prefect's server, which can take half a minute")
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
    arguments = str(port or 0), "temporary" if port is None else "lasting"
    program = child.started(
        f"{__package__}.loopback",
        *arguments,
        env=environment(),
        log=log_file(),
        grace=_GRACE_SECONDS,
    )
    process = stack.enter_context(program)
    assert process.stdout
    said = process.stdout.readline().decode().strip()
    if port and said and not said.startswith("http"):
        raise UsageError(
            f"Port {port} cannot be used ({said}). Give another with --port, or set "
            "PREFECT_API_URL if a Prefect server is running there."
        )
    seconds = get_current_settings().server.ephemeral.startup_timeout_seconds
    try:
        httpx.get(f"{said}/api/health", timeout=seconds, trust_env=False).raise_for_status()
    except httpx.TimeoutException:
        raise _not_started(f"It was not ready after {seconds} seconds.") from None
    except httpx.HTTPError:
        raise _not_started(f"{log_file()} says why.") from None
    return Server(said, process)


def _not_started(why: str) -> DrmError:
    return DrmError(f"Prefect's server could not be started. {why} `drm run --direct` needs none.")


def _bypass_proxies() -> None:
    exempt = os.environ.get("no_proxy") or os.environ.get("NO_PROXY", "")
    if exempt != "*":
        os.environ["no_proxy"] = f"{exempt},127.0.0.1".lstrip(",")
