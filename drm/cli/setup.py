"""The command `drm setup`, and its dialogue on the terminal."""

from pathlib import Path
from typing import Annotated

import typer

from drm.cli.options import Config, chosen

app = typer.Typer()

INTERRUPTED = 130  # the shell's status for Ctrl-C


@app.command()
def setup(
    file: Annotated[Path, typer.Argument(metavar="FILE")],
    config: Config = None,
) -> None:
    """Ask about a file's columns and minimums, and write drm.toml.

    It also works in an empty folder. Nothing is written until you agree at the end.

    Example: drm setup "Elk River.xlsx"
    """
    from drm.cli.print.dialogue import TerminalDialogue
    from drm.cli.print.terminal import tell
    from drm.setup.session import set_up
    from drm.workspace.create import settings_path

    chosen.config = path = settings_path(config or chosen.config)
    dialogue = TerminalDialogue()
    try:
        saved = set_up(dialogue, file, path)
    except KeyboardInterrupt:
        tell("\nStopped. Nothing was saved.")
        raise typer.Exit(INTERRUPTED) from None
    except EOFError:
        tell("\nThe input ended before the last question. Nothing was saved.")
        raise typer.Exit(1) from None

    if saved.file_to_reread is not None:
        _reread(path, saved.file_to_reread)
    if not saved.is_in_inbox:
        dialogue.say("Next: save the file in the inbox, and type `drm run --direct`.")
        return
    if others := saved.other_new_files:
        dialogue.say(
            f"Also new in the inbox: {', '.join(others[:10])}. If one is from another mill or has "
            "other columns, run `drm setup` on it first."
        )
    try:
        runs_now = dialogue.confirm("Check the boards now?", default=not others)
    except (KeyboardInterrupt, EOFError):
        runs_now = False
    dialogue.say()
    status = _run(path) if runs_now else 0
    dialogue.say("Whenever you have new boards, type `drm run --direct`.")
    raise typer.Exit(status)


def _reread(path: Path, file_id: int) -> None:
    """Read a stored file again, so that its boards follow the new answers."""
    from drm.cli.print.receipts import print_receipts
    from drm.monitor.intake.reread import reread
    from drm.settings.config import load
    from drm.store.database import Database

    settings = load(path)
    with Database(settings, create=False) as database:
        print_receipts(reread(database, settings, [file_id]), dry_run=False)


def _run(path: Path) -> int:
    """Do what `drm run --direct` does. Return its exit status."""
    from drm.cli.print.summary import print_outcome
    from drm.cli.print.terminal import show_progress
    from drm.monitor.run import run
    from drm.settings.config import load

    show_progress()
    outcome = run(load(path))
    print_outcome(outcome)
    return outcome.exit_status(strict=False)
