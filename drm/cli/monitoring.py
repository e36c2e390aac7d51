"""The commands that set up a workspace, take files in and run the flow."""

from pathlib import Path
from typing import Annotated, Any

import typer

from drm.cli.options import Config, chosen, shared
from drm.cli.status import Strict
from drm.errors import UsageError

app = typer.Typer()

Direct = Annotated[bool, typer.Option("--direct", help="Run the same steps without Prefect.")]
Dask = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS|local", help="Fit the pools on a Dask scheduler's workers."),
]


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("drm-demo"),
    direct: Direct = False,
) -> None:
    """Make a workspace with simulated mills, and run the flow on it."""
    import os

    from drm.cli.print.terminal import tell
    from drm.settings import config
    from drm.workspace.demo import make_demo

    for name in ("DRM_DATABASE_URL", "DRM_ALERT_URLS"):  # keep it away from the real ones
        os.environ.pop(name, None)
    chosen.config = make_demo(folder)
    tell(f"The workspace {folder} holds simulated mills: none of its data is real.")
    outcome = _run(config.load(chosen.config), direct=direct, dask=None)
    tell(f"Next: cd {folder}, then try `drm checks --year 2025`, `drm trends` or `drm --help`.")
    raise typer.Exit(0 if outcome.complete else 1)


@app.command()
def init(config: Config = None) -> None:
    """Write a commented drm.toml, and make the inbox."""
    from drm.cli.print.summary import nearby
    from drm.cli.print.terminal import tell
    from drm.workspace.create import make_workspace

    path = make_workspace(config or chosen.config)
    tell(f"Wrote {nearby(path)}. Put your standards in it and your files in inbox, then `drm run`.")


@app.command()
@shared
def ingest(
    settings: Any,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...")],
    given: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="FIELD=VALUE", help="A field that the files lack."),
    ] = None,
    append: Annotated[bool, typer.Option("--append", help="Add to stored samples.")] = False,
    replace: Annotated[bool, typer.Option("--replace", help="Replace stored samples.")] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show how the files are read; store nothing.")
    ] = False,
    trust_units: Annotated[
        bool, typer.Option("--trust-units", help="Take values far from the stored ones.")
    ] = False,
) -> None:
    """Store files now.

    Example: drm ingest results.xlsx --set year=2024 --set mill="Cedar Creek"
    """
    from drm.cli.print.summary import print_receipts
    from drm.cli.print.terminal import show_progress
    from drm.monitor.intake.receive import Request, ingest_files
    from drm.store.database import Database

    if append and replace:
        raise UsageError("Give --append or --replace, not both.")
    for path in files:
        if not path.is_file():
            raise UsageError(f"{path}: there is no such file. Nothing was stored.")
    mode: Any = "append" if append else "replace" if replace else None
    request = Request(_fields(given or []), mode, dry_run)
    settings = settings.trusting_units() if trust_units else settings
    show_progress()
    with Database(settings, create=not dry_run) as database:
        receipts = ingest_files(database, settings, files, request)
    print_receipts(receipts, dry_run=dry_run)
    raise typer.Exit(1 if any(receipt.status == "refused" for receipt in receipts) else 0)


@app.command()
@shared
def run(
    settings: Any,
    direct: Direct = False,
    strict: Strict = False,
    dask: Dask = None,
) -> None:
    """Ingest the inbox, refit, check, compare, alert and report.

    Example: drm run --direct --strict
    """
    if direct and dask:
        raise UsageError("--dask runs Prefect tasks, so it does not go with --direct.")
    outcome = _run(settings, direct=direct, dask=dask)
    raise typer.Exit(outcome.exit_status(strict=strict))


def _run(settings: Any, *, direct: bool, dask: str | None) -> Any:
    from drm.cli.print.summary import print_outcome
    from drm.cli.print.terminal import show_progress
    from drm.settings import config

    path = config.find(chosen.config)
    config.require_workspace(path, settings)
    show_progress()
    if direct:
        from drm.monitor.run import run

        outcome = run(settings)
    else:
        from drm.flows.runtime.commands import run_flow

        outcome = run_flow(path, settings, dask)
    print_outcome(outcome)
    return outcome


def _fields(given: list[str]) -> dict[str, str]:
    from drm.ingest.specimens.fields import FIXED_FIELDS

    fields = {}
    for text in given:
        field, _, value = (part.strip() for part in text.partition("="))
        if field.lower() not in FIXED_FIELDS or not value:
            known = ", ".join(FIXED_FIELDS)
            raise UsageError(f'--set "{text}": give FIELD=VALUE, for one of {known}.')
        if field.lower() in fields:
            raise UsageError(f"--set gives {field} twice.")
        fields[field.lower()] = value
    return fields
