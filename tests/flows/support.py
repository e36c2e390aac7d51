"""Real parts for the flows to run against, and ways to look at them."""

import base64
import contextlib
import json
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx
import psutil

from tests.workspace import STANDARD, Output, boards

PATIENCE = 300  # seconds; nothing here should take a tenth of it on a quiet machine
PASSWORD, TOKEN = "pw-5e3c7a91", "token-b8d40f26"
NOISE = ("Traceback", "| INFO", "| WARNING", "| ERROR", "Warning:", "Still processing", "temporary")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextlib.contextmanager
def closed_port():
    """A port that is held, so that nothing else answers there, and that refuses connections."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield held.getsockname()[1]


def until(condition):
    """The first true value of the condition."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.2)
    return value


def family(process):
    with contextlib.suppress(psutil.NoSuchProcess):
        return psutil.Process(process.pid).children(recursive=True)
    return []


def gone(processes):
    def alive(process):
        with contextlib.suppress(psutil.NoSuchProcess):
            return process.is_running() and process.status() != psutil.STATUS_ZOMBIE

    return not any(map(alive, processes))


def listening(processes):
    """The hosts on which these processes accept connections."""
    sockets = (each for process in processes for each in process.net_connections())
    return {each.laddr.ip for each in sockets if each.status == psutil.CONN_LISTEN}


class Program:
    """A process whose output goes to files. Leaving the block kills it and its children."""

    def __init__(self, folder, *python, env):
        stem = folder / f"output-{time.monotonic_ns()}"
        self._paths = stem.with_suffix(".out"), stem.with_suffix(".err")
        with self._paths[0].open("w") as out, self._paths[1].open("w") as err:
            self.process = subprocess.Popen(
                [sys.executable, *map(str, python)],
                cwd=folder,
                env=os.environ | env,
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                start_new_session=True,
            )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        children = family(self.process) if self.process.poll() is None else []
        self.process.kill()
        for child in children:
            with contextlib.suppress(psutil.NoSuchProcess):
                child.kill()
        self.process.wait()

    @property
    def output(self):
        return Output(self.process.poll(), *(path.read_text("utf-8") for path in self._paths))

    def says(self, text, times=1):
        until(lambda: self.output.text.count(text) >= times or self.process.poll() is not None)
        assert self.output.text.count(text) >= times, self.output.err

    def press_ctrl_c(self):
        os.killpg(self.process.pid, signal.SIGINT)

    def ends(self, status=0):
        self.process.wait(PATIENCE)
        assert self.output.status == status, self.output.err
        return self.output


def drm(workspace, *arguments, env):
    return Program(workspace.folder, "-m", "drm", *arguments, env=env)


def finished(program, status=0):
    """The output of a command, which must be free of Prefect's noise and of secrets."""
    with program:
        output = program.ends(status)
    assert not [word for word in (*NOISE, PASSWORD, TOKEN) if word in output.text], output.err
    return output


class Api:
    """A Prefect server, seen as any other program would see it."""

    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}/api"

    def call(self, method, path, body=None):
        url = f"{self.url}/{path}"

        def answered():  # a server whose SQLite is busy asks its clients to try again
            answer = httpx.request(method, url, json=body, timeout=PATIENCE, trust_env=False)
            return answer.status_code != httpx.codes.SERVICE_UNAVAILABLE and answer

        answer = until(answered)
        return answer.raise_for_status().json() if answer.content or answer.is_error else None

    def ready(self):
        with contextlib.suppress(httpx.HTTPError):
            return self.call("GET", "health")

    def runs(self, workspace, flow="drm-monitoring"):
        query = {"flows": {"name": {"any_": [flow]}}, "sort": "EXPECTED_START_TIME_ASC"}
        runs = self.call("POST", "flow_runs/filter", query)
        return [run for run in runs if run["parameters"]["config"] == str(workspace.config)]

    def states(self, workspace, flow="drm-monitoring"):
        runs = self.runs(workspace, flow)
        return [run["state_name"] for run in runs if run["state_type"] != "SCHEDULED"]

    def tasks(self, run):
        query = {"flow_runs": {"id": {"any_": [run["id"]]}}}
        return self.call("POST", "task_runs/filter", query)

    def deployment(self, workspace):
        every = self.call("POST", "deployments/filter", {})
        (found,) = (d for d in every if d["parameters"]["config"] == str(workspace.config))
        return found

    def run_now(self, workspace):
        return self.call(
            "POST", f"deployments/{self.deployment(workspace)['id']}/create_flow_run", {}
        )

    def summary(self, run):
        query = {
            "artifacts": {"flow_run_id": {"any_": [run["id"]]}, "type": {"any_": ["markdown"]}}
        }
        (artifact,) = self.call("POST", "artifacts/filter", query)
        return artifact["data"]

    def events(self, run):
        """The payloads of a run's events by name, once the last of them has arrived."""
        related = {"id": [f"prefect.flow-run.{run['id']}"]}
        query = {"filter": {"event": {"prefix": ["drm."]}, "related": related}}

        def arrived():
            events = self.call("POST", "events/filter", query)["events"]
            return any(event["event"].startswith("drm.run.") for event in events) and events

        return {event["event"]: event["payload"] for event in until(arrived)}


class Receiver(ThreadingHTTPServer):
    """A webhook, whose URL holds a token. It turns down the next `refusals` messages."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Hook)
        self.url = f"json://127.0.0.1:{self.server_port}/{TOKEN}"
        self.messages, self.refusals = [], 0
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    @property
    def failures(self):
        return [message for message in self.messages if "The run failed" in message]


class _Hook(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        refused = self.server.refusals > 0
        self.server.refusals -= refused
        if not refused:
            self.server.messages.append(body["message"])
        self.send_response(500 if refused else 200)
        self.end_headers()

    def log_message(self, *_):
        pass


def stock(workspace, receiver=None, settings=""):
    """Two mills over two years, in two pools. In the second year Birch fails."""
    alerts = f'\n[alerts]\nurls = ["{receiver.url}"]\n' if receiver else ""
    workspace.configure(settings + STANDARD + alerts)
    workspace.drop("2023.csv", boards(2023, "Alder"), boards(2023, "Birch", q05=25.0))
    workspace.drop("2024.csv", boards(2024, "Alder", q05=27.0), boards(2024, "Birch", q05=13.0))
    return workspace


def results(workspace):
    found = {name: workspace.list(name) for name in ("samples", "estimates", "checks", "changes")}
    assert all(found.values())
    return {name: [row | {"run": None} for row in rows] for name, rows in found.items()}


def statuses(workspace):
    return [run["status"] for run in sorted(workspace.list("runs"), key=lambda run: run["id"])]


def secrets_in(home):
    """The files of a Prefect home that hold a secret, also inside a pickled error."""
    holding = []
    for path in (path for path in home.rglob("*") if path.is_file()):
        with contextlib.suppress(FileNotFoundError):
            content = path.read_bytes()
            if path.parent.name == "storage":
                content += base64.b64decode(content)
            if PASSWORD.encode() in content or TOKEN.encode() in content:
                holding.append(path.name)
    return holding
