"""The options that many commands share."""

import functools
import getpass
import inspect
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from enum import StrEnum
from pathlib import Path
from types import SimpleNamespace
from typing import Annotated, Any

from typer import Option

from drm.errors import UsageError


class Form(StrEnum):
    """The values of --format."""

    table = "table"
    json = "json"
    csv = "csv"
    excel_csv = "excel-csv"
    xlsx = "xlsx"


@dataclass(frozen=True)
class View:
    """The output options of a listing: its format, the file to write, and the --verdict filter."""

    form: Form
    output: Path | None
    verdicts: tuple[str, ...]
    settings: Any  # to protect the database and the inbox from being overwritten


class Scope(StrEnum):
    """The values of --scope."""

    mill = "mill"
    region = "region"
    all = "all"


Config = Annotated[
    Path | None,
    Option(metavar="FILE", help="The settings file. Default: DRM_CONFIG, else drm.toml."),
]
By = Annotated[str | None, Option(metavar="NAME", help="Who does this. Default: your login.")]
Reason = Annotated[str | None, Option(metavar="TEXT", help="Why, for the record.")]

chosen = SimpleNamespace(config=None)  # --config may come before the command, or after it


def _name_filter(what: str) -> Any:
    return Annotated[list[str] | None, Option(metavar="NAME", help=f"Only this {what}.")]


_SERIES = {
    "product": _name_filter("product"),
    "property": _name_filter("tested property, such as mor"),
    "scope": Annotated[
        list[Scope] | None,
        Option(
            metavar="mill|region|all",
            help="Only single mills, only regions, or only all mills together.",
        ),
    ],
    "region": _name_filter("region"),
    "mill": _name_filter("mill"),
}
_QUERY = _SERIES | {
    "year": Annotated[
        list[int] | None,
        Option("--year", metavar="YEAR", help="Only this year. Any filter may repeat."),
    ],
    "run": Annotated[int | None, Option(metavar="N", help="Show run N. Default: the newest.")],
    "as_of": Annotated[
        str | None, Option(metavar="DATE", help="Show what was known at the end of that day (UTC).")
    ],
}
_VIEW = {
    "verdict": Annotated[
        list[str] | None, Option(metavar="WORD", help="Only this verdict, such as fail.")
    ],
    "form": Annotated[
        Form | None,
        Option(
            "--format",
            metavar="|".join(Form),
            help="Default: a table of the main fields, or what the name of --output ends in.",
        ),
    ],
    "output": Annotated[Path | None, Option(metavar="FILE", help="Write to this file.")],
}
_EXPANDED = {"series": _SERIES, "query": _QUERY, "view": _VIEW, "settings": {"config": Config}}
_ENDINGS = {".json": (Form.json,), ".csv": (Form.csv, Form.excel_csv), ".xlsx": (Form.xlsx,)}


def shared(command: Callable[..., None]) -> Callable[..., None]:
    """Decorate a command so that it gets the command-line options that many commands share.

    Each parameter named `settings`, `query`, `series` or `view` is replaced by a group of options.
    For example, `settings` becomes --config. When the command runs, the parameter receives an
    object built from those options' values, such as the loaded `Settings`.
    """
    own = inspect.signature(command).parameters
    options = {
        name: annotation
        for group in _EXPANDED
        if group in own
        for name, annotation in _EXPANDED[group].items()
    }

    @functools.wraps(command)
    def invoke(**arguments: Any) -> None:
        from drm.cli.print.terminal import tell
        from drm.settings import config
        from drm.settings.conflicts import conflicts

        given = {name: arguments.pop(name) for name in options}
        if "query" in own:
            from drm.monitor.queries.listings import Query

            arguments["query"] = Query(_filters(given), given["run"], _moment(given["as_of"]))
        if "series" in own:
            arguments["series"] = _filters(given)
        if "settings" in own:
            chosen.config = given["config"] or chosen.config
            arguments["settings"] = config.load(chosen.config)
            for warning in conflicts(arguments["settings"]):
                tell(f"Warning: {warning}")
        if "view" in own:
            form = _form(given["form"], given["output"])
            arguments["view"] = View(
                form, given["output"], tuple(given["verdict"] or ()), arguments["settings"]
            )
        command(**arguments)

    keyword = inspect.Parameter.KEYWORD_ONLY
    parameters = [p.replace(kind=keyword) for name, p in own.items() if name not in _EXPANDED]
    parameters += [
        inspect.Parameter(name, keyword, default=None, annotation=kind)
        for name, kind in options.items()
    ]
    invoke.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    invoke.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return invoke


def who(by: str | None) -> str:
    """Return the name given with --by, or else the user's login."""
    try:
        return by or getpass.getuser()
    except (KeyError, OSError):
        raise UsageError("Your login name is not known: give --by NAME.") from None


def day(text: str, option: str) -> date:
    """Parse the date given with an option, or raise UsageError."""
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise UsageError(f'{option}: "{text}" is not a date such as 2025-06-30.') from None


def _form(form: Form | None, output: Path | None) -> Form:
    """Choose the format from --format and the ending of --output, which must agree."""
    if output is None:
        if form == Form.xlsx:
            raise UsageError("--format xlsx needs a file: add --output FILE.xlsx.")
        return form or Form.table
    fitting = _ENDINGS.get(output.suffix.lower(), ())
    if form is None and not fitting:
        raise UsageError(
            f"--output {output}: end the name in .xlsx, .csv or .json, or give --format."
        )
    if form and fitting and form not in fitting:
        raise UsageError(f"--format {form} does not go with a name that ends in {output.suffix}.")
    return form or fitting[0]


def _moment(text: str | None) -> datetime | None:
    """Parse --as-of. A date means the end of that day, and a time with no zone is in UTC."""
    if text is None:
        return None
    if len(text) <= len("2025-06-30"):
        return datetime.combine(day(text, "--as-of"), time.max, UTC)
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        raise UsageError(f'--as-of: "{text}" is not a time such as 2025-06-30T14:00.') from None
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _filters(given: dict[str, Any]) -> Any:
    from drm.domain.filters import Filters

    names = (*_SERIES, "year")
    return Filters(**{name: tuple(given.get(name) or ()) for name in names})
