"""Pickles of the first release load, and new ones name no inner module.

pickles/0.1.0.pickle was written by that release from simulated samples, and the JSON file beside
it holds the answers that it gave. Neither may be written again.
"""

import copy
import dataclasses
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest

import drm

OLD = Path(__file__).parent / "pickles" / "0.1.0.pickle"
ANSWERS = json.loads(OLD.with_suffix(".json").read_text())


def answers(result):
    if isinstance(result, drm.Fit):
        checks = list(result.checks(0.1, 22.0))
        return {"basis": result.basis, "loglik": result.loglik, "checks": checks}
    return list(result) if isinstance(result, drm.Table) else dataclasses.asdict(result)


def assert_holds(found, expected):
    """Every old field has its old value. New fields may stand beside them."""
    if isinstance(expected, dict):
        for name, value in expected.items():
            assert_holds(found[name], value)
    elif isinstance(expected, list):
        for one, other in zip(found, expected, strict=True):
            assert_holds(one, other)
    elif isinstance(expected, float):
        assert found == pytest.approx(expected, rel=1e-7, nan_ok=True)
    else:
        assert found == expected


@pytest.fixture(scope="module")
def old():
    return pickle.loads(OLD.read_bytes())


@pytest.mark.parametrize("name", ANSWERS)
def test_an_old_pickle_gives_its_old_answers_and_can_be_pickled_again(old, name):
    assert_holds(answers(old[name]), ANSWERS[name])
    again = pickle.dumps(old[name], protocol=0)
    assert set(re.findall(rb"drm[\w.]*", again)) == {b"drm.model"}
    for result in (pickle.loads(again), copy.deepcopy(old[name])):
        assert type(result) is type(old[name])
        assert_holds(answers(result), ANSWERS[name])


def test_a_loaded_table_is_read_only(old):
    assert not old["table"]["lower"].flags.writeable


@pytest.mark.slow
def test_an_old_pickle_loads_before_drm_is_imported():
    code = f"""
import pickle
old = pickle.load(open({str(OLD)!r}, "rb"))
import drm.model
assert isinstance(old["plan"], drm.Plan) and callable(drm.model.plan)
"""
    subprocess.run([sys.executable, "-c", code], check=True)
