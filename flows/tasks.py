"""The steps of a run as Prefect tasks.

A task that can be retried reopens the database each time.
"""

from prefect.runtime import deployment, task_run

from drm.alerts import delivery
from drm.alerts.destinations import Destination
from drm.findings.results import Results
from drm.monitor import reporting
from drm.monitor.analysis import evaluation, loading
from drm.monitor.analysis import persist as persisting
from drm.monitor.analysis import refit as refitting
from drm.monitor.intake import receive
from drm.monitor.report_folder import free_space
from drm.monitor.run import send_alerts
from drm.monitor.stored_results import StoredRun
from drm.settings import Settings
from drm.store.database import Database

from .naming import pool_name
from .steps import TransientError, retried_step, retry_delays, step


@retried_step
def ingest(settings: Settings) -> list[receive.Receipt]:
    free_space(settings)
    with Database(settings) as database:
        return receive.ingest_inbox(database, settings)


survey = step(persisting.survey)
load = step(loading.Loader.load, lambda self, pool: pool_name(pool))
refit = step(refitting.refit, lambda loaded: pool_name(loaded.pool))
check = step(evaluation.check, lambda fitted: pool_name(fitted.pool))
compare = step(evaluation.compare, lambda fitted: pool_name(fitted.pool))
persist = step(persisting.persist)


@retried_step
def alert(
    settings: Settings, stored: StoredRun, destinations: list[Destination]
) -> delivery.Delivery:
    """Deliver the queued alerts, and return what was sent and what failed.

    `destinations` is passed in so that the same objects serve every retry of this task. They
    remember a mail login that was refused, and do not try it again.
    """
    with Database(settings) as database:
        delivered = send_alerts(database, settings, stored, destinations)
    # On a schedule nobody sees that a message did not go out, and the next run may be a day away.
    if delivered.worth_retrying and deployment.id and task_run.run_count <= len(retry_delays()):
        raise TransientError(delivered.failures[0])
    return delivered


@retried_step
def report(settings: Settings, results: Results) -> reporting.WrittenReport:
    with Database(settings) as database:
        return reporting.leave_report(database, settings, results)
