"""The command that lists characteristic values."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from drm.cli.options import Form, View, shared

app = typer.Typer()


class SubSamples(StrEnum):
    region = "region"
    mill = "mill"


@app.command()
@shared
def characteristic(
    settings: Any,
    query: Any,
    view: View,
    combine: Annotated[
        SubSamples | None,
        typer.Option(metavar="region|mill", help="Join each year's regions or mills by EN 384."),
    ] = None,
) -> None:
    """List characteristic values by EN 14358, beside the estimates. They decide no verdict.

    \b
    Examples:
      drm characteristic --year 2025
      drm characteristic --year 2025 --combine region    with the steps
    """
    from drm.cli.print.listing import show
    from drm.monitor.queries.characteristic import listing, subject
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        values = listing(database, settings, query, combine and combine.value)
    show("characteristic", values, query, view)
    if combine and view.form == Form.table and view.output is None:
        for row in (row for row in values.rows if row["steps"]):
            print(f"\n{subject(row)}, by EN 384:", *row["steps"].split("\n"), sep="\n  ")
