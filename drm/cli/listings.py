"""The commands that list what is stored."""

from collections.abc import Callable
from typing import Any

import typer

from drm.cli.options import Form, View, shared

app = typer.Typer()

_HELP = {
    "samples": "List how many boards each place has tested each year, and their range.",
    "estimates": "List each year's estimates, such as the 5th percentile, with 95% intervals.",
    "checks": "List whether each place met its standards in each year.",
    "changes": "List how each place's year differs from its previous one.",
    "trends": "List each place's average change a year, to show slow declines.",
    "baselines": "List how each place's year differs from the baseline year.",
    "history": "List how a verdict changed from run to run, and why.",
    "pools": "List the statistical models that a run fitted.",
    "specimens": "List the boards that count, each with its file and row.",
    "files": "List the files received, and what became of them.",
    "runs": "List the runs, and when each was made.",
}


def print_listing(what: str, settings: Any, query: Any, view: View) -> None:
    """Run the query of the listing named `what`, and print or write its rows."""
    from drm.cli.print.listing import show
    from drm.monitor.queries import listings
    from drm.monitor.queries.history import history
    from drm.store.database import Database

    with Database(settings, create=False) as database, database.reading() as db:
        sources = {
            "samples": lambda: listings.samples(db, settings, query),
            "specimens": lambda: _specimens(db, settings, query),
            "files": lambda: listings.received_files(db, settings, query),
            "runs": lambda: listings.past_runs(db, query),
            "alerts": lambda: listings.alerts(db, query),
            "history": lambda: history(db, query, brief=view.form == Form.table),
        }
        listing = (
            sources[what]() if what in sources else listings.results(db, settings, what, query)
        )
    show(what, listing, query, view)


def _specimens(db: Any, settings: Any, query: Any) -> Any:
    from drm.monitor.queries.specimens import specimens  # loads NumPy, which the others do without

    return specimens(db, settings, query)


def _command(what: str) -> Callable[..., None]:
    """Make the function behind the command of one listing."""

    def listing(settings: Any, query: Any, view: View) -> None:
        print_listing(what, settings, query, view)

    return shared(listing)


for _what, _help in _HELP.items():
    _example = f'Example: drm {_what} --mill "Cedar Creek" --year 2024 --format csv'
    app.command(_what, help=f"{_help}\n\n{_example}")(_command(_what))
