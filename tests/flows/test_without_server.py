"""What goes wrong before there is a Prefect server to work with."""

import configparser
import shlex
import socket
from pathlib import Path

import pytest

from drm.flows.naming import deployment_name
from tests.flows.support import PASSWORD, Program, closed_port, drm, finished, statuses, stock


@pytest.fixture
def env(tmp_path):
    return {"PREFECT_HOME": str(tmp_path / "prefect")}


def test_an_unreachable_database_is_told_before_prefect_loads(workspace, receiver, env):
    stock(workspace, receiver)
    with closed_port() as port:
        env["DRM_DATABASE_URL"] = f"postgresql://drm:{PASSWORD}@127.0.0.1:{port}/boards"
        output = finished(drm(workspace, "run", env=env), 1)
    (line,) = output.err.splitlines()
    assert line.startswith("The database boards cannot be used")
    assert not Path(env["PREFECT_HOME"]).exists()
    assert len(receiver.failures) == 1


def test_an_unreachable_server_is_one_line_one_record_and_one_alert(workspace, receiver, env):
    stock(workspace, receiver)
    with closed_port() as port:
        env["PREFECT_API_URL"] = f"http://drm:{PASSWORD}@127.0.0.1:{port}/api"
        output = finished(drm(workspace, "run", env=env), 1)
    (line,) = output.err.splitlines()
    assert line.startswith(f"Prefect's server at http://127.0.0.1:{port} does not answer.")
    assert statuses(workspace) == ["failed"]
    assert [line in message for message in receiver.messages] == [True]


def test_a_server_that_cannot_start_is_one_line_one_record_and_one_alert(workspace, receiver, env):
    stock(workspace, receiver)
    home = Path(env["PREFECT_HOME"])
    home.mkdir()
    (home / "prefect.db").write_bytes(b"not a database" * 100)
    output = finished(drm(workspace, "run", env=env), 1)
    _starting, line = output.err.splitlines()
    assert line.startswith(f"Prefect's server could not be started. {home / 'drm.log'} says why.")
    assert "file is not a database" in (home / "drm.log").read_text()
    assert statuses(workspace) == ["failed"]
    assert len(receiver.failures) == 1


def test_a_port_that_is_taken_is_wrong_usage(workspace, env):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        output = finished(drm(workspace, "serve", "--port", port, env=env), 2)
    assert output.err.splitlines()[-1].startswith(f"Port {port} cannot be used")


@pytest.mark.parametrize("cron", ["daily", "0 0 30 2 *"])
def test_a_schedule_that_would_never_fire_is_wrong_usage(workspace, env, cron):
    output = finished(drm(workspace, "serve", "--cron", cron, env=env), 2)
    (line,) = output.err.splitlines()
    assert line.startswith(f'--cron: "{cron}" is not a schedule')
    assert statuses(workspace) == []


def test_serve_needs_a_settings_file(workspace):
    workspace.config.unlink()
    assert "drm init" in workspace.drm("serve", status=2).err


def test_dask_without_its_extra_is_wrong_usage(workspace, env):
    script = "import sys, drm.cli; sys.modules['prefect_dask'] = None; drm.cli.main()"
    program = Program(workspace.folder, "-c", script, "run", "--dask", "local", env=env)
    assert finished(program, 2).err == 'Dask needs its extra: pip install ".[dask]".\n'


def test_a_dask_address_without_a_port_is_wrong_usage(workspace, env):
    output = finished(drm(workspace, "run", "--dask", "locl", env=env), 2)
    assert output.err.startswith('--dask: give "local", or an address')


def test_a_workspace_has_one_name_however_it_is_reached(tmp_path):
    (tmp_path / "a" / "Lac Brûlé").mkdir(parents=True)
    (tmp_path / "link").symlink_to(tmp_path / "a" / "Lac Brûlé")
    folders = ("a/Lac Brûlé", "link", "b/Lac Brûlé")
    name, linked, other = (deployment_name(tmp_path / folder / "drm.toml") for folder in folders)
    assert name == linked != other


def test_the_systemd_unit_gives_options_that_serve_takes(workspace):
    unit = configparser.ConfigParser(strict=False, interpolation=None)
    unit.read(Path(__file__).parents[2] / "deployments" / "drm.service")
    _program, *arguments = shlex.split(unit["Service"]["ExecStart"])
    arguments[arguments.index("--config") + 1] = "absent.toml"
    assert "absent.toml: there is no such settings file" in workspace.drm(*arguments, status=2).err
