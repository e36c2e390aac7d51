"""What `drm run` and `drm serve` refuse before they have a Prefect server to work with."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from tests.flows.programs import drm, finished
from tests.flows.support import PASSWORD, closed_port, statuses, stock

pytestmark = pytest.mark.slow


@pytest.fixture
def env(tmp_path):
    return {"PREFECT_HOME": str(tmp_path / "prefect")}


def test_an_unreachable_database_is_told_before_prefect_loads(workspace, receiver, env):
    stock(workspace, receiver)
    with closed_port() as port:
        env["DRM_DATABASE_URL"] = f"postgresql://drm:{PASSWORD}@127.0.0.1:{port}/boards"
        output = finished(drm(workspace, "run", env=env, fresh=True), 1)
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


@pytest.mark.parametrize("cron", ["daily", "0 0 30 2 *"])
def test_a_schedule_that_would_never_fire_is_wrong_usage(workspace, env, cron):
    output = finished(drm(workspace, "serve", "--cron", cron, env=env), 2)
    (line,) = output.err.splitlines()
    assert line.startswith(f'--cron: "{cron}" is not a schedule')
    assert statuses(workspace) == []


def test_an_unknown_time_zone_is_wrong_usage(workspace, env):
    output = finished(drm(workspace, "serve", "--timezone", "Vancouver", env=env), 2)
    assert output.err.endswith("is not known. Give a name such as America/Vancouver.\n")


@pytest.mark.parametrize("health", [200, 401])
def test_a_server_that_wants_a_login_names_the_setting(workspace, env, health):
    class Guarded(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_error(health if self.path.endswith("/health") else 401)

        do_POST = do_GET

    with ThreadingHTTPServer(("127.0.0.1", 0), Guarded) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        env["PREFECT_API_URL"] = f"http://127.0.0.1:{server.server_port}/api"
        output = finished(drm(stock(workspace), "run", env=env), 1)
        server.shutdown()
    assert "status 401. It wants a login: set PREFECT_API_AUTH_STRING" in output.text


def test_serve_needs_a_settings_file(workspace):
    workspace.config.unlink()
    assert "drm init" in workspace.drm("serve", status=2).err
