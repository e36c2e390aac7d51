"""Prefect's server and folder, seen from outside."""

import base64
import contextlib

import httpx

from tests.flows.support import PASSWORD, PATIENCE, until
from tests.receivers import TOKEN

PAGE = 20  # the most that the server lists at once, in place of 200

# Prefect's settings, with its waits cut short.
QUICK = {
    "PREFECT_SERVER_API_DEFAULT_LIMIT": str(PAGE),
    "PREFECT_RUNNER_POLL_FREQUENCY": "1",
    "PREFECT_SERVER_SERVICES_EVENT_PERSISTER_FLUSH_INTERVAL": "0.5",
    "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "1",  # with less, it spins
    "PREFECT_SERVER_SERVICES_SCHEDULER_RECENT_DEPLOYMENTS_LOOP_SECONDS": "2",
    "PREFECT_SERVER_SERVICES_SCHEDULER_MAX_RUNS": "3",
    "PREFECT_TASKS_DEFAULT_RETRY_DELAY_SECONDS": "0.1,0.1",
}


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

    def every(self, what, query):
        """All the pages of a listing."""
        items = []
        while page := self.call("POST", f"{what}/filter", query | {"offset": len(items)}):
            items += page
        return items

    def runs(self, workspace, flow="drm-monitoring"):
        query = {"flows": {"name": {"any_": [flow]}}, "sort": "EXPECTED_START_TIME_ASC"}
        runs = self.every("flow_runs", query)
        return [run for run in runs if run["parameters"]["config"] == str(workspace.config)]

    def states(self, workspace, flow="drm-monitoring"):
        runs = self.runs(workspace, flow)
        return [run["state_name"] for run in runs if run["state_type"] != "SCHEDULED"]

    def tasks(self, run):
        query = {"flow_runs": {"id": {"any_": [run["id"]]}}}
        return self.every("task_runs", query)

    def deployment(self, workspace):
        every = self.every("deployments", {})
        (deployment,) = (d for d in every if d["parameters"]["config"] == str(workspace.config))
        return deployment

    def run_now(self, workspace):
        return self.call(
            "POST", f"deployments/{self.deployment(workspace)['id']}/create_flow_run", {}
        )

    def old_run(self, flow, parent=None):
        """A run of 2001 with an artifact, perhaps as a subflow. Returns its id."""
        due = {"type": "SCHEDULED", "state_details": {"scheduled_time": "2001-01-01T00:00:00Z"}}
        run = {"state": due, "parameters": {"config": "old"}}
        run["flow_id"] = self.call("POST", "flows/", {"name": flow})["id"]
        if parent:
            task = {"flow_run_id": parent, "task_key": flow, "dynamic_key": "0"}
            run["parent_task_run_id"] = self.call("POST", "task_runs/", task)["id"]
        run = self.call("POST", "flow_runs/", run)
        self.set_state(run, type="COMPLETED")
        self.call("POST", "artifacts/", {"flow_run_id": run["id"], "data": "old"})
        return run["id"]

    def ids(self):
        return {run["id"] for run in self.every("flow_runs", {})}

    def set_state(self, run, **state):
        answer = self.call("POST", f"flow_runs/{run['id']}/set_state", {"state": state})
        assert answer["status"] == "ACCEPT"

    def summary(self, run):
        query = {
            "artifacts": {"flow_run_id": {"any_": [run["id"]]}, "type": {"any_": ["markdown"]}}
        }
        (artifact,) = self.call("POST", "artifacts/filter", query)
        return artifact["data"]

    def logs(self, run):
        query = {"logs": {"flow_run_id": {"any_": [run["id"]]}}}
        return [line["message"] for line in self.every("logs", query)]

    def automation(self, event, labels):
        """Create an automation that does nothing. Returns a function that counts its firings."""
        trigger = {"type": "event", "posture": "Reactive", "expect": [event], "match": labels}
        body = {"name": str(labels), "trigger": trigger, "actions": [{"type": "do-nothing"}]}
        resource = f"prefect.automation.{self.call('POST', 'automations/', body)['id']}"
        fired = {
            "event": {"name": ["prefect.automation.triggered"]},
            "resource": {"id": [resource]},
        }
        return lambda: self.call("POST", "events/filter", {"filter": fired})["total"]

    def events(self, run):
        """The payloads of a run's events by name, once the last of them has arrived."""
        related = {"id": [f"prefect.flow-run.{run['id']}"]}
        query = {"filter": {"event": {"prefix": ["drm."]}, "related": related}}

        def arrived():
            events = self.call("POST", "events/filter", query)["events"]
            return any(event["event"].startswith("drm.run.") for event in events) and events

        return {event["event"]: event["payload"] for event in until(arrived)}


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
