import pytest

from tests.findings.support import YEAR, Programme
from tests.workspace import STANDARD, boards


@pytest.fixture
def programme(tmp_path, without_reports):
    """An empty workspace with a standard of 20 MPa."""
    return Programme(tmp_path / "workspace")


@pytest.fixture
def mill(programme):
    """One mill, A, that passed three years ago and has had a run."""
    programme.configure('scopes = ["mill"]\n' + STANDARD)
    programme.drop("first.csv", boards(YEAR - 3, "A", 30))
    assert programme.run_strict().alerts_without_side_effects() == []
    return programme
