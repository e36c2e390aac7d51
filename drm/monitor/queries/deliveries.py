"""The listing of who was sent which alert."""

from drm.monitor.queries.listings import Listing, Query
from drm.monitor.queries.runs import find_run
from drm.store import alerts as stored
from drm.store.database import Connection


def deliveries(db: Connection, query: Query) -> Listing:
    """List each attempt to send an alert to a recipient. The filters apply to the alert."""
    if query.run is not None:
        find_run(db, query.run, query.as_of, failed_too=True)
    run_of = {
        alert.id: alert.run_id
        for alert in query.filters.select(stored.listed(db))
        if query.run in (None, alert.run_id)
    }
    rows = [
        {
            "alert": attempt.alert_id,
            "run": run_of[attempt.alert_id],
            "route": attempt.route,
            "recipient": attempt.address or attempt.destination,
            "time": attempt.happened,
            "outcome": attempt.status,
        }
        for attempt in stored.attempts(db)
        if attempt.alert_id in run_of and attempt.happened <= (query.as_of or attempt.happened)
    ]
    return Listing(rows)
