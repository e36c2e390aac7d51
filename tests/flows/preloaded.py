"""What is imported once for all the programs that the tests fork."""

import gc
import importlib
import os

import apprise

from drm.flows import environment
from tests.flows.prefect_api import QUICK

gc.disable()
os.environ.update(QUICK)  # tasks take their retry delays as they are imported
environment.silence()
for name in (
    "alembic.command",
    "drm.cli.print.summary",
    "drm.flows.runtime.scheduler",
    "drm.report",
    "prefect.flow_engine",
    "prefect.server.api.server",
    "prefect.task_engine",
    "tests.flows.programs",
):
    importlib.import_module(name)
apprise.Apprise("json://127.0.0.1")  # loads every plugin
gc.freeze()
gc.enable()
