"""The commands that list the findings, and resolve them."""

from datetime import date
from typing import Annotated, Any

import typer

from drm.cli.options import By, View, shared, who
from drm.errors import UsageError

app = typer.Typer()

Strict = Annotated[
    bool,
    typer.Option(
        "--strict",
        help="Exit with 3 if lumber fails, and 1 if data is in doubt or not checked.",
    ),
]
AllClear = Annotated[
    bool,
    typer.Option("--all-clear", help="Like --strict, and exit with 4 unless every check passes."),
]


@app.command()
@shared
def status(
    settings: Any, query: Any, view: View, strict: Strict = False, all_clear: AllClear = False
) -> None:
    """List the findings of a run, worst first.

    Example: drm status --strict --mill "Cedar Creek"
    """
    from drm.cli.print.listing import show
    from drm.monitor.queries import status as statuses
    from drm.store.database import Database

    with Database(settings, create=False) as database, database.reading() as db:
        answer = statuses.status(db, settings, query)
    show("findings", answer.listing, query, view)
    raise typer.Exit(answer.all_clear if all_clear else answer.strict if strict else 0)


@app.command()
@shared
def resolve(
    settings: Any,
    series: Any,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why, for the record.")],
    year: Annotated[
        list[int] | None, typer.Option("--year", metavar="YEAR", help="Only this year.")
    ] = None,
    file: Annotated[
        int | None, typer.Option(metavar="FILE_ID", help="End this file's doubts instead.")
    ] = None,
    fixed_on: Annotated[
        str | None,
        typer.Option(
            metavar="DATE",
            help="The day of the fix, as YYYY-MM-DD. Boards from then on can requalify the lumber.",
        ),
    ] = None,
    by: By = None,
) -> None:
    """Record that an incident has been dealt with. No year's verdict changes.

    Example: drm resolve --mill "Cedar Creek" --fixed-on 2026-03-02 --reason "The kiln was repaired"
    """
    from dataclasses import replace

    from drm.cli.print.terminal import tell
    from drm.monitor.audit import resolve as resolving
    from drm.store.database import Database

    filters = replace(series, year=tuple(year or ()))
    if file is not None and (filters or fixed_on):
        raise UsageError("--file ends all of that file's doubts, so it takes no filters or date.")
    day = None if fixed_on is None else _day(fixed_on)
    with Database(settings, create=False) as database:
        if file is None:
            lines = resolving.resolve(database, filters, who(by), reason, day)
        else:
            lines = resolving.resolve_file(database, settings, file, who(by), reason)
    tell("\n".join(lines))


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise UsageError(f'--fixed-on "{text}": give a date such as 2026-03-02.') from None
