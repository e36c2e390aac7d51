"""The commands of an audit: export, retract and verify."""

from pathlib import Path, PurePosixPath
from typing import Annotated, Any

import typer

from drm.cli.options import By, shared, who
from drm.errors import UsageError

app = typer.Typer()

_MOST_PROBLEMS = 50  # one edit can break the digest of every later run

FileId = Annotated[int, typer.Argument(metavar="FILE_ID", help="The file's id in `drm files`.")]


@app.command()
@shared
def export(
    settings: Any,
    file_id: FileId,
    output: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Where to write. Default: its own name, in this folder."),
    ] = None,
) -> None:
    """Get back a stored file, exactly as it was received.

    Example: drm export 3 --output evidence.csv
    """
    from drm.domain import paths
    from drm.domain.text import printable
    from drm.monitor.audit.files import original
    from drm.monitor.outputs import write_output
    from drm.store.database import Database

    with Database(settings, create=False) as database:
        file, content = original(database, file_id)
    name = PurePosixPath(file.name.replace("\\", "/")).name
    path = output / name if output and paths.is_dir(output) else output or Path(name)
    if not paths.is_file(path):
        write_output(path, content, settings, is_input=True)
    elif path.read_bytes() != content:
        raise UsageError(f"{path} exists, with other content. Give another --output.")
    print(printable(str(path)))


@app.command()
@shared
def retract(
    settings: Any,
    file_id: FileId,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Why, for the record.")],
    all_versions: Annotated[
        bool, typer.Option("--all-versions", help="Retract every version of this file.")
    ] = False,
    by: By = None,
) -> None:
    """Leave a file out of later runs. Nothing is deleted.

    Example: drm retract 3 --reason "The load cell was out of calibration"
    """
    from drm.cli.print.terminal import show_progress, tell
    from drm.monitor.audit import files
    from drm.store.database import Database

    show_progress()
    with Database(settings, create=False) as database:
        for line in files.retract(database, file_id, who(by), reason, all_versions=all_versions):
            tell(line)


@app.command()
@shared
def verify(
    settings: Any,
    number: Annotated[
        int | None, typer.Argument(metavar="[RUN]", help="The run's number. Default: the newest.")
    ] = None,
    earlier_too: Annotated[
        bool, typer.Option("--all", help="Recompute the earlier runs too.")
    ] = False,
) -> None:
    """Check that the stored history was not altered, and recompute a run from it.

    Example: drm verify 12
    """
    from drm.cli.print.terminal import show_progress
    from drm.domain.text import printable
    from drm.monitor.audit import verify as verification
    from drm.store.database import Database

    show_progress()
    with Database(settings, create=False) as database:
        result = verification.verify(database, number, earlier_too=earlier_too)
    run, problems = result.run, result.problems
    if problems or run is None:
        if len(problems) > _MOST_PROBLEMS:
            problems[_MOST_PROBLEMS - 1 :] = [f"And {len(problems) - _MOST_PROBLEMS + 1:,} more."]
        subject = f"Run {run.id}" if run else "The history"
        print(f"{subject} does not agree.", *map(printable, problems), sep="\n")
        raise typer.Exit(1)
    print(f"Run {run.id} agrees: its inputs are intact, and give the stored results.")
    if run.id > 1:
        more = ", and give their stored results" if earlier_too else " (--all recomputes them too)"
        print(f"The runs before it are intact{more}.")
    print(f"Digest {run.digest}")
