"""The command `drm alerts` and its subcommands."""

from typing import Annotated, Any

import typer

from drm.cli.listings import print_listing
from drm.cli.options import By, Reason, View, day, shared, who

app = typer.Typer()


@app.callback(invoke_without_command=True)
@shared
def alerts(context: typer.Context, settings: Any, query: Any, view: View) -> None:
    """List the alerts and who was sent them; test, acknowledge or silence them.

    Example: drm alerts --mill "Cedar Creek"
    """
    if context.invoked_subcommand is None:
        print_listing("alerts", settings, query, view)


@app.command()
@shared
def deliveries(settings: Any, query: Any, view: View) -> None:
    """List who was sent which alert, and when.

    Example: drm alerts deliveries --mill "Cedar Creek" --format csv
    """
    from drm.cli.print.listing import show
    from drm.monitor.queries import deliveries as queries
    from drm.store.database import Database

    with Database(settings, create=False) as database, database.reading() as db:
        listing = queries.deliveries(db, query)
    show("deliveries", listing, query, view)


@app.command()
@shared
def test(
    settings: Any,
    route: Annotated[str | None, typer.Option(metavar="NAME", help="Test only this route.")] = None,
) -> None:
    """Send a test message to every destination and route."""
    from drm.alerts.actions import send_test
    from drm.cli.print.terminal import tell

    delivery = send_test(settings, route)
    tell("\n".join([*delivery.sent, *delivery.failures]))
    raise typer.Exit(1 if delivery.failures else 0)


@app.command()
@shared
def acknowledge(
    settings: Any,
    ids: Annotated[
        list[int], typer.Argument(metavar="ALERT_ID...", help="The ids that `drm alerts` lists.")
    ],
    reason: Reason = None,
    by: By = None,
) -> None:
    """Record that an alert was seen. If it was not sent yet, it will not be.

    Example: drm alerts acknowledge 4 --reason "Retest ordered"
    """
    from drm.alerts import actions
    from drm.cli.print.terminal import tell
    from drm.domain.text import count
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        actions.acknowledge(database, ids, who(by), reason)
    tell(f"Acknowledged {count(len(set(ids)), 'alert')}.")


@app.command()
@shared
def silence(
    settings: Any,
    series: Any,
    until: Annotated[str, typer.Option(metavar="DATE", help="The last silent day, in UTC.")],
    reason: Reason = None,
    by: By = None,
) -> None:
    """Hold back the alerts that match the filters until a date. A past date ends a silence.

    Example: drm alerts silence --mill "Cedar Creek" --until 2026-03-31
    """
    from drm.alerts import actions
    from drm.cli.print.terminal import tell
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        actions.silence(database, series, day(until, "--until"), who(by), reason)
    tell(f"Silent through {until}. Alerts are still stored, and go out after that day.")
