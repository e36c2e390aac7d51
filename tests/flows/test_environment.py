"""drm's defaults for Prefect give way to the user's choices, wherever those are written."""

import json
import os
from unittest import mock

import pytest

from drm.flows.environment import DEFAULTS, set_defaults
from tests.flows.programs import Program

TIMEOUT = "PREFECT_SERVER_EPHEMERAL_STARTUP_TIMEOUT_SECONDS"
CHOICES = {
    "prefect.toml": "[server.ephemeral]\nstartup_timeout_seconds = 77",
    "pyproject.toml": "[tool.prefect]\nserver.ephemeral.startup_timeout_seconds = 77",
    ".env": f"{TIMEOUT}=77",
    "home/profiles.toml": f'active = "lab"\n[profiles.lab]\n{TIMEOUT} = "77"',
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (tmp_path / "home").mkdir()
    monkeypatch.chdir(tmp_path)
    with mock.patch.dict(os.environ, PREFECT_HOME=str(tmp_path / "home")):
        for name in DEFAULTS:
            del os.environ[name]
        yield tmp_path


@pytest.mark.parametrize("file", CHOICES)
def test_a_setting_in_a_file_is_not_overridden(folder, file):
    (folder / file).write_text(CHOICES[file])
    set_defaults()
    assert DEFAULTS.keys() - os.environ.keys() == {TIMEOUT}


def test_an_inactive_profile_and_a_broken_file_choose_nothing(folder):
    (folder / "home/profiles.toml").write_text(f'active = "a"\n[profiles.b]\n{TIMEOUT} = "77"')
    (folder / "prefect.toml").write_text("[server")
    set_defaults()
    assert DEFAULTS.items() <= os.environ.items()


@pytest.mark.slow
def test_prefect_sees_the_choice_and_the_other_defaults(folder):
    (folder / "prefect.toml").write_text(CHOICES["prefect.toml"])
    script = (
        "import drm.flows, prefect.settings\n"
        "print(prefect.settings.get_current_settings().server.model_dump_json())"
    )
    with Program(folder, "-c", script, env={}, fresh=True) as program:
        server = json.loads(program.ends().out)
    assert server["ephemeral"]["startup_timeout_seconds"] == 77
    assert server["analytics_enabled"] is False
