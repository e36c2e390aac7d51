"""Pickles of every release load, and new ones name no internal module.

Each file in pickles/ was written from simulated samples by the release in its name, and the JSON
file beside it holds the answers that the release gave. None may be written again. The second
release pickled as the third did.
"""

import copy
import dataclasses
import functools
import json
import pickle
import re
import subprocess
import sys
from pathlib import Path

import pytest

import drm

FOLDER = Path(__file__).parent / "pickles"
ANSWERS = {path.stem: json.loads(path.read_text()) for path in sorted(FOLDER.glob("*.json"))}


def answers(result):
    if isinstance(result, drm.Fit):
        checks = answers(result.checks(0.1, 22.0))
        return {"basis": result.basis, "loglik": result.loglik, "checks": checks}
    if isinstance(result, drm.Table):
        return result.to_frame().to_dict("records") if result._by else list(result)
    return dataclasses.asdict(result)


def assert_holds(actual, expected):
    """Assert that every old field has its old value. New fields are allowed."""
    if isinstance(expected, dict):
        for name, value in expected.items():
            assert_holds(actual[name], value)
    elif isinstance(expected, list):
        for actual_item, expected_item in zip(actual, expected, strict=True):
            assert_holds(actual_item, expected_item)
    elif isinstance(expected, float):
        assert actual == pytest.approx(expected, rel=1e-7, nan_ok=True)
    else:
        assert actual == expected


@functools.cache
def load(release):
    return pickle.loads((FOLDER / f"{release}.pickle").read_bytes())


@pytest.mark.parametrize(
    ("release", "name"), [(release, name) for release in ANSWERS for name in ANSWERS[release]]
)
def test_an_old_pickle_gives_its_old_answers_and_can_be_pickled_again(release, name):
    old, expected = load(release)[name], ANSWERS[release][name]
    assert_holds(answers(old), expected)
    again = pickle.dumps(old, protocol=0)
    assert set(re.findall(rb"drm[\w.]*", again)) == {b"drm.model"}
    for result in (pickle.loads(again), copy.deepcopy(old)):
        assert type(result) is type(old)
        assert_holds(answers(result), expected)


def test_a_loaded_table_is_read_only():
    assert not load("0.1.0")["table"]["lower"].flags.writeable


@pytest.mark.slow
def test_an_old_pickle_loads_before_drm_is_imported():
    code = f"""
import pickle
old = pickle.load(open({str(FOLDER / "0.1.0.pickle")!r}, "rb"))
import drm.model
assert isinstance(old["plan"], drm.Plan) and callable(drm.model.plan)
"""
    subprocess.run([sys.executable, "-c", code], check=True)
