"""The command that runs the flow on a schedule."""

import signal
from typing import Annotated, Any

import typer

from drm.cli.options import chosen, shared
from drm.errors import UsageError

app = typer.Typer()


@app.command()
@shared
def serve(
    settings: Any,
    cron: Annotated[
        str | None,
        typer.Option(
            metavar="TEXT",
            help="When: minute, hour, day, month, weekday. Default: the schedule that Prefect "
            'already has, which at first is "0 6 * * *".',
        ),
    ] = None,
    timezone: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", help="The time zone of --cron, such as America/Vancouver. Default: UTC."
        ),
    ] = None,
    port: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=65535,
            help="For the Prefect server that starts if none is configured. Default: 4200.",
        ),
    ] = None,
) -> None:
    """Run on a schedule, daily by default, until stopped.

    Example: drm serve --cron "0 6 * * 1-5" --timezone America/Vancouver
    """
    from drm.cli.print.terminal import show_progress, tell
    from drm.settings import config

    path = config.find(chosen.config)
    if path is None:
        raise UsageError("There is no drm.toml here. Start with `drm init`, or give --config.")
    show_progress()

    stops = (signal.SIGINT, signal.SIGTERM)
    previous_handlers = [signal.signal(stop, signal.default_int_handler) for stop in stops]
    try:
        from drm.flows.runtime.commands import serve_flow

        serve_flow(path, settings, cron, timezone, port, tell)
    except KeyboardInterrupt:
        tell("Stopped.")
    finally:
        for stop, handler in zip(stops, previous_handlers, strict=True):
            signal.signal(stop, handler)
