"""The command `drm report`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from drm.cli.options import shared

app = typer.Typer()


@app.command()
@shared
def report(
    settings: Any,
    query: Any,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Default: a file in the reports folder.")
    ] = None,
) -> None:
    """Write a run's report as one HTML page, or as an Excel workbook.

    \b
    Examples:
      drm report --mill "Cedar Creek" --output cedar-creek.html
      drm report --output results.xlsx
    """
    from drm.cli.print.terminal import tell
    from drm.monitor.reporting import requested_report
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        path, remarks = requested_report(database, settings, query, output)
    for remark in remarks:
        tell(remark)
    print(path)
