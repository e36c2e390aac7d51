"""The commands that set up a workspace and run the flow."""

from pathlib import Path
from typing import Annotated, Any

import typer

from drm.cli.options import Config, chosen, shared
from drm.cli.status import AllClear, Strict
from drm.errors import UsageError

app = typer.Typer()

Direct = Annotated[bool, typer.Option("--direct", help="Run the same steps without Prefect.")]
Dask = Annotated[
    str | None,
    typer.Option(metavar="ADDRESS|local", help="Spread the calculations over a Dask cluster."),
]


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("drm-demo"),
    direct: Direct = False,
) -> None:
    """Make a folder with simulated mills, and check them."""
    import os

    from drm.cli.print.terminal import tell
    from drm.settings import config
    from drm.workspace.demo import make_demo

    for name in ("DRM_DATABASE_URL", "DRM_ALERT_URLS"):  # keep it away from the real ones
        os.environ.pop(name, None)
    chosen.config = make_demo(folder)
    tell(f"The workspace {folder} holds simulated mills: none of its data is real.")
    outcome = _run(config.load(chosen.config), direct=direct, dask=None)
    tell(f"Next: cd {folder}, then try `drm status`, `drm control` or `drm --help`.")
    raise typer.Exit(0 if outcome.complete else 1)


@app.command()
def init(
    config: Config = None,
    unit: Annotated[
        str | None,
        typer.Option(
            "--unit", metavar="UNIT", help="The unit of your strengths: MPa (default), psi or ksi."
        ),
    ] = None,
    template: Annotated[
        bool, typer.Option("--template", help="Also write an Excel sheet to fill in.")
    ] = False,
) -> None:
    """Write a commented drm.toml, and make the inbox.

    Example: drm init --unit psi --template
    """
    from drm.cli.print.summary import nearby
    from drm.cli.print.terminal import tell
    from drm.domain import paths
    from drm.settings.config import load
    from drm.workspace import create

    path = create.settings_path(config or chosen.config)
    if not (template and paths.exists(path)):  # the sheet can be asked for later
        unit = unit or "MPa"
        create.make_workspace(path, unit=unit)
        tell(
            f"Wrote {nearby(path)}, with strengths in {unit}.\n"
            "Next, type `drm setup FILE` with your workbook: it asks for your standard.\n"
            'Or write the standard in a text editor, with planned = "auto" if boards arrive during '
            "the year. Then put your files in the folder inbox, and type `drm run --direct`."
        )
    if template:
        stated = load(path).for_property("mor").unit
        if unit and stated and unit != stated:
            raise UsageError(
                f'{nearby(path)} exists, and says unit = "{stated}". Change that line first.'
            )
        sheet = create.write_sheet(path.parent, stated or unit or "MPa")
        tell(f"Wrote {nearby(sheet)}. Fill in a row for each board, and save a copy in the inbox.")


@app.command()
@shared
def run(
    settings: Any,
    direct: Direct = False,
    strict: Strict = False,
    all_clear: AllClear = False,
    dask: Dask = None,
) -> None:
    """Read the inbox, check the lumber, send alerts and write the report.

    Example: drm run --direct --strict
    """
    from drm.findings.headline import all_clear_status

    if direct and dask:
        raise UsageError("--dask runs Prefect tasks, so it does not go with --direct.")
    outcome = _run(settings, direct=direct, dask=dask)
    status = outcome.exit_status(strict=strict or all_clear)
    raise typer.Exit(all_clear_status(outcome.findings, status) if all_clear else status)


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
