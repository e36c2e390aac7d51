import pytest

from tests.flows.support import Receiver, results, stock
from tests.workspace import Workspace


@pytest.fixture
def receiver():
    with Receiver() as hook:
        yield hook
        hook.shutdown()


@pytest.fixture(scope="module")
def direct(tmp_path_factory):
    """The results of the stocked workspace without Prefect."""
    workspace = stock(Workspace(tmp_path_factory.mktemp("direct")))
    workspace.run()
    return results(workspace)
