"""The first few files of `make fuzz`."""

import pytest

from tests.ingest.fuzz import damaged_file, outcome


@pytest.mark.slow
def test_a_damaged_file_is_read_or_refused():
    assert {outcome(*damaged_file(seed)) for seed in range(150)} == {"read", "refused"}
