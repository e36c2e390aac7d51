"""The `drm` command: arguments and printing only.

Commands import what they need as they run, so that `drm --help` and the listings start quickly.
"""

import atexit
import gc
import os
import sys
from functools import cache
from typing import Any

import typer

from drm.cli import (
    alerts,
    analyses,
    audit,
    characteristic,
    ingest,
    listings,
    monitoring,
    report,
    serving,
    setup,
    status,
)
from drm.cli.options import Config, chosen
from drm.errors import UsageError, explain

atexit.register(gc.freeze)  # skips the slow search for reference cycles at exit

app = typer.Typer(
    name="drm",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
# `drm --help` lists the commands in this order.
for _module in (
    setup,
    monitoring,
    ingest,
    serving,
    status,
    listings,
    analyses,
    report,
    characteristic,
    audit,
):
    app.add_typer(_module.app)
app.add_typer(alerts.app, name="alerts")


def _print_version(requested: bool) -> None:
    if requested:
        import drm
        from drm.model.editions import LATEST
        from drm.store.migrations import HEAD

        # Not `print`, which in this module is the subpackage once that has been imported.
        typer.echo(
            f"drm-monitor {drm.__version__} (database format {HEAD}, rules edition {LATEST})"
        )
        raise typer.Exit


@app.callback()
def _options(
    config: Config = None,
    version: bool = typer.Option(
        False,
        "--version",
        callback=_print_version,
        is_eager=True,
        help="Show the version, the database format and the edition of the statistical rules.",
    ),
) -> None:
    """Check lumber test results against their standards, and watch for drops in strength.

    Try `drm demo`, or start on your own files with `drm setup FILE`.
    """
    chosen.config = config


@cache
def _command() -> Any:
    """Build the tree of commands once, however often `main` is called."""
    return typer.main.get_command(app)


def main(arguments: list[str] | None = None) -> None:
    """Run a command. An error is printed without a traceback, unless DRM_TRACEBACK is set."""
    # The model's matrices are small: more threads only slow it, most of all on a busy machine.
    for library in ("OPENBLAS", "MKL", "OMP"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    gc.set_threshold(100_000)  # by default, a million rows keep the garbage collector busy
    stream: Any
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        _command()(arguments)
    except Exception as error:
        if os.environ.get("DRM_TRACEBACK"):
            raise
        from drm.cli.print.terminal import tell

        tell(explain(error))
        sys.exit(2 if isinstance(error, UsageError) else 1)
