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
        str, typer.Option(metavar="TEXT", help="When: minute, hour, day, month, weekday, in UTC.")
    ] = "0 6 * * *",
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
    """Run the flow on a schedule, daily by default, until stopped.

    Example: drm serve --cron "0 * * * *"
    """
    from drm.cli.print.terminal import show_progress, tell
    from drm.settings import config

    path = config.find(chosen.config)
    if path is None:
        raise UsageError("There is no drm.toml here. Start with `drm init`, or give --config.")
    show_progress()

    stops = (signal.SIGINT, signal.SIGTERM)
    before = [signal.signal(stop, signal.default_int_handler) for stop in stops]
    try:
        from drm.flows.runtime.commands import serve_flow

        serve_flow(path, settings, cron, port, tell)
    except KeyboardInterrupt:
        tell("Stopped.")
    finally:
        for stop, handler in zip(stops, before, strict=True):
            signal.signal(stop, handler)
