"""The commands that work on a stored run: compare, control and plan."""

from typing import Annotated, Any

import typer

from drm.cli.options import Form, View, shared

app = typer.Typer()


@app.command()
@shared
def compare(
    settings: Any,
    query: Any,
    view: View,
    baseline: Annotated[
        int | None, typer.Option(metavar="YEAR", help="Compare every other year with this one.")
    ] = None,
) -> None:
    """Compare years, mills or regions of one product and property.

    The verdicts allow for the number of comparisons, by Holm's method.

    \b
    Examples:
      drm compare --year 2020 --year 2024                two years, at each place
      drm compare --baseline 2020 --mill "Cedar Creek"   every year against one
      drm compare --mill "Cedar Creek" --mill Ashford    two mills, in the newest year
      drm compare --scope region --year 2024             all regions with each other
    """
    from drm.cli.print.listing import show
    from drm.monitor.queries.comparisons import comparisons
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        show("comparisons", comparisons(database, query, baseline), query, view)


@app.command()
@shared
def control(settings: Any, query: Any, view: View) -> None:
    """List the points of each mill's control chart, and say whether its boards have dropped.

    A point is a date's boards, or a file's. Its score is 0 for boards like the mill's past, and
    below 0 for weaker ones. The cusum adds up low scores, and signals a drop above the limit.

    \b
    Examples:
      drm control --mill "Cedar Creek" --year 2025
      drm control --as-of 2025-06-30 --output control.xlsx
    """
    from drm.cli.print.listing import show
    from drm.monitor.queries.control import control_points
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        show("control", control_points(database, settings, query), query, view)


@app.command()
@shared
def plan(
    settings: Any,
    query: Any,
    view: View,
    probability: Annotated[float, typer.Option(help="The wanted chance of success.")] = 0.8,
    drop: Annotated[
        float | None, typer.Option(help="Plan to detect this drop, in the property's unit.")
    ] = None,
    per_cluster: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Specimens from each mill or lot. Default: as now."),
    ] = None,
) -> None:
    """Say how many boards next year needs, in mills or lots, and at what proof load.

    \b
    Examples:
      drm plan --scope mill --probability 0.9    to pass the standard
      drm plan --property mor --drop 8           to detect a drop of 8 MPa
      drm plan --scope all --per-cluster 5       with 5 boards from each mill or lot
    """
    from drm.cli.print.listing import show
    from drm.cli.print.terminal import tell
    from drm.monitor.queries.plans import plans
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        listing = plans(database, query, probability, drop, per_cluster)
    show("plans", listing, query, view)
    if view.form == Form.table and listing.rows:
        goal = "to detect the drop" if drop else "to pass, if next year is like the one shown"
        tell(f"These are the boards needed for a chance of {probability:.0%} {goal}.")
        for reason in dict.fromkeys(row["reason"] for row in listing.rows if row["reason"]):
            tell(f"none: {reason}")
