"""The commands that store files by hand: ingest and reread."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from drm.cli.options import shared
from drm.domain import paths
from drm.domain.inputs import Mode
from drm.errors import UsageError

if TYPE_CHECKING:
    from drm.monitor.intake.receipts import Receipt

app = typer.Typer()

DryRun = Annotated[
    bool, typer.Option("--dry-run", help="Show how the files are read; store nothing.")
]


@app.command()
@shared
def ingest(
    settings: Any,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="CSV or Excel files.")],
    given: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="FIELD=VALUE",
            help="A product, year, region, mill or lot that the files do not state.",
        ),
    ] = None,
    append: Annotated[
        bool, typer.Option("--append", help="Add these boards to a year that is already stored.")
    ] = False,
    all_new: Annotated[
        bool, typer.Option("--all-new", help="Add every row, even rows equal to stored boards.")
    ] = False,
    replace: Annotated[
        bool,
        typer.Option(
            "--replace",
            help="Use these boards in place of those stored for the same mills and years.",
        ),
    ] = False,
    replaces: Annotated[
        int | None,
        typer.Option(metavar="FILE_ID", help="Use this file in place of that stored file."),
    ] = None,
    dry_run: DryRun = False,
    trust_units: Annotated[
        bool,
        typer.Option(
            "--trust-units", help="Accept values that look as if they were in another unit."
        ),
    ] = False,
) -> None:
    """Store test results from files now, without waiting for a run.

    \b
    Examples:
      drm ingest results.xlsx --set year=2024 --set mill="Cedar Creek"
      drm ingest first-quarter-corrected.csv --replaces 3
    """
    from drm.cli.print.terminal import show_progress
    from drm.monitor.intake.receive import Request, ingest_files
    from drm.store.database import Database

    flags: dict[Mode, bool] = {"append": append, "replace": replace, "all-new": all_new}
    modes = [mode for mode, chosen in flags.items() if chosen]
    if len(modes) > 1:
        raise UsageError(f"Give --{modes[0]} or --{modes[1]}, not both.")
    if replaces is not None and (replace or len(files) > 1):
        raise UsageError("--replaces takes one corrected file, and does not go with --replace.")
    for path in files:
        try:
            problem = None if paths.is_file(path) else "there is no such file"
        except OSError as error:
            problem = f"cannot be read: {error.strerror}"
        if problem:
            raise UsageError(f"{path}: {problem}. Nothing was stored.")
    mode = modes[0] if modes else None
    request = Request(_fields(given or []), mode, dry_run, replaces=replaces)
    settings = settings.trusting_units() if trust_units else settings
    show_progress()
    with Database(settings, create=not dry_run and replaces is None) as database:
        _finish(ingest_files(database, settings, files, request), dry_run=dry_run)


@app.command()
@shared
def reread(
    settings: Any,
    file_ids: Annotated[
        list[int] | None, typer.Argument(metavar="[FILE_ID]...", help="Default: every file.")
    ] = None,
    dry_run: DryRun = False,
) -> None:
    """Read stored files again, with today's settings.

    Example: drm reread --dry-run
    """
    from drm.cli.print.terminal import show_progress, tell
    from drm.monitor.intake import reread as rereading
    from drm.store.database import Database

    show_progress()
    with Database(settings, create=False) as database:
        receipts = rereading.reread(database, settings, file_ids or [], dry_run=dry_run)
    if not receipts:
        tell("No files are stored.")
    _finish(receipts, dry_run=dry_run)


def _finish(receipts: list["Receipt"], *, dry_run: bool) -> None:
    from drm.cli.print.receipts import print_receipts

    print_receipts(receipts, dry_run=dry_run)
    if any(receipt.status == "refused" for receipt in receipts):
        raise typer.Exit(1)


def _fields(given: list[str]) -> dict[str, str]:
    fields, settable = {}, ("product", "year", "region", "mill", "lot")
    for text in given:
        field, _, value = (part.strip() for part in text.partition("="))
        if field.lower() not in settable or not value:
            known = ", ".join(settable)
            raise UsageError(f'--set "{text}": give FIELD=VALUE, for one of {known}.')
        if field.lower() in fields:
            raise UsageError(f"--set gives {field} twice.")
        fields[field.lower()] = value
    return fields
