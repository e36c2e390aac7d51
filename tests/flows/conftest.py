"""A Prefect server that the tests share, since one takes long to start."""

import pytest

from tests.flows.prefect_api import QUICK, Api, secrets_in
from tests.flows.programs import Program
from tests.flows.support import results, stock, until
from tests.receivers import WebReceiver, free_port
from tests.workspace import Workspace


@pytest.fixture
def receiver():
    with WebReceiver() as hook:
        yield hook


@pytest.fixture(scope="session")
def direct(tmp_path_factory):
    """The results of the stocked workspace without Prefect."""
    workspace = stock(Workspace(tmp_path_factory.mktemp("direct")))
    workspace.run()
    return results(workspace)


@pytest.fixture(scope="session")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("home") / "prefect"


@pytest.fixture(scope="session")
def alone(home):
    """The environment with no server configured."""
    return QUICK | {"PREFECT_HOME": str(home)}


@pytest.fixture(scope="session")
def api(home, alone):
    port = free_port()
    command = "-m", "prefect", "server", "start", "--host", "127.0.0.1", "--port", port, "--no-ui"
    with Program(home.parent, *command, env=alone) as server:
        until(lambda: Api(port).ready() or server.process.poll() is not None)
        assert server.process.poll() is None, server.output.text
        yield Api(port)


@pytest.fixture
def env(alone, api):
    return alone | {"PREFECT_API_URL": api.url}


@pytest.fixture(autouse=True)
def _no_secret_reaches_prefect(home):
    yield
    assert secrets_in(home) == []
