"""Create a workspace: its settings file, its inbox, and an Excel sheet to fill in."""

import os
from importlib import resources
from pathlib import Path

from drm.domain import paths, units
from drm.errors import UsageError
from drm.settings.config import FILE_NAME

SHEET_NAME = "results-template.xlsx"

# Each column of the sheet: its heading, its number format, and the hint that Excel shows in it.
_COLUMNS = (
    ("Year", "0", "The year that the board counts for, such as 2026."),
    ("Date", "yyyy-mm-dd", "The day of the test. Optional; the control chart uses it."),
    ("Product", "@", "The species, grade and size, spelt the same every time. Optional."),
    ("Mill", "@", "The mill's name, spelt the same every time."),
    ("Lot", "@", "The pack or bundle that the board came from."),
    ("Specimen", "@", "The board's own number. Optional."),
    ("MOR ({unit})", "General", "The bending strength. Write >28 if it withstood 28 unbroken."),
)


def template(name: str) -> str:
    """Return the text of a settings file that ships with the package."""
    return resources.files("drm.workspace").joinpath(name).read_text("utf-8")


def settings_path(given: Path | None) -> Path:
    """Return the absolute path of the settings file, which need not exist yet.

    It is `given`, or else the environment variable DRM_CONFIG, or else drm.toml in the current
    folder.
    """
    return Path(given or os.environ.get("DRM_CONFIG") or FILE_NAME).absolute()


def initial_settings(name: str = "initial.toml", unit: str = "MPa") -> str:
    """Return the text of a new settings file, from the template `name`.

    `unit` becomes the unit of strength, and the example of a minimum is converted to it.
    """
    if not units.is_stress(unit):
        raise UsageError(f'--unit "{unit}" is no unit of strength. Give MPa, psi or ksi.')
    example = float(f"{22 * (units.factor('MPa', unit) or 1):.2g}")
    text = template(name).replace('unit = "MPa"', f'unit = "{unit}"', 1)
    return text.replace('"22 MPa"', f'"{example:g} {unit}"')


def make_workspace(path: Path, settings: str = "initial.toml", unit: str = "MPa") -> None:
    """Write a new settings file from a template, and make the inbox beside it."""
    text = initial_settings(settings, unit)
    _refuse_if_exists(path)
    (path.parent / "inbox").mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def write_sheet(folder: Path, unit: str) -> Path:
    """Write an empty Excel template for test results into a folder, and return its path.

    Its headings are ones that drm-monitor recognises without any settings.
    """
    import xlsxwriter

    path = folder / SHEET_NAME
    _refuse_if_exists(path)
    with path.open("xb") as file, xlsxwriter.Workbook(file) as book:
        sheet, bold = book.add_worksheet("Boards"), book.add_format({"bold": True, "bottom": 1})
        for column, (heading, number_format, hint) in enumerate(_COLUMNS):
            sheet.set_column(column, column, 16, book.add_format({"num_format": number_format}))
            sheet.write_string(0, column, heading.format(unit=unit), bold)
            tooltip = {"validate": "any", "input_message": hint}
            sheet.data_validation(0, column, 1, column, tooltip)
        sheet.freeze_panes(1, 0)
    return path


def _refuse_if_exists(path: Path) -> None:
    if paths.exists(path):
        raise UsageError(f"{path} exists already, and was left as it is.")
