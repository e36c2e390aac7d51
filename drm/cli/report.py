"""The command `drm report`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from drm.cli.options import shared

app = typer.Typer()


class PlaceScope(StrEnum):
    mill = "mill"
    region = "region"


@app.command()
@shared
def report(
    settings: Any,
    query: Any,
    output: Annotated[
        Path | None,
        typer.Option(
            metavar="PATH", help="A file or, with --each, a folder. Default: in the reports folder."
        ),
    ] = None,
    brief: Annotated[bool, typer.Option("--brief", help="Only the overview.")] = False,
    each: Annotated[
        PlaceScope | None,
        typer.Option(metavar="mill|region", help="A page for each, naming no other."),
    ] = None,
) -> None:
    """Write a run's report as an HTML page, or as an Excel workbook.

    \b
    Examples:
      drm report --brief --output overview.html
      drm report --mill "Cedar Creek" --output cedar-creek.html
      drm report --each mill --output mills
      drm report --output results.xlsx
    """
    from drm.cli.print.terminal import tell
    from drm.monitor.report_requests import write_for_each, write_requested
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        if each:
            written = write_for_each(database, settings, query, each.value, output, brief=brief)
        else:
            written = write_requested(database, settings, query, output, brief=brief)
    for remark in written.remarks:
        tell(remark)
    for path in written.paths:
        print(path)
