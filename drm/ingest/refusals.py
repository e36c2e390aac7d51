"""Every reason for refusing a file: its code, and the template of its message.

A message follows the place, as in `north.csv, row 18, column "MOR": ...`. In a template, `{cell:q}`
puts quotes around a text, or around each text of a list. Codes are stored and listed by
`drm files`, so a released code keeps its name. docs/refusals.md explains each.
"""

from collections.abc import Mapping, Sequence
from string import Formatter
from typing import Any, NamedTuple

from drm.errors import DrmError, explain

from .decisions import Decisions
from .wording import WHOLE_FILE, Spot, layout_lines, located, quoted, quoted_list

_SETUP = "Run `drm setup FILE`"
_MISSING = "If it means that there is no value, list it under missing."
_TRUST = "If the values are right, use `drm ingest FILE --trust-units`."

TEMPLATES = {
    # The file as a whole
    "not-a-file": "is not a file.",
    "cannot-open": "cannot be read: {reason}.",
    "empty-file": "the file is empty.",
    "unsupported-format": "is {kind}. Save the table as CSV or xlsx.",
    "binary-file": (
        "this is not a text file, a workbook (xlsx, xls, ods) or a Parquet file, or it is "
        "damaged: it holds NUL bytes."
    ),
    "damaged-file": "is damaged, cut off, or not a {kind}. Copy it or save it again.",
    "password": "has a password. Save a copy without one.",
    "parquet-not-installed": 'reading Parquet needs an extra: pip install ".[parquet]".',
    "wrong-encoding": (
        "this is not {encoding} text, or the file is cut off. Save it as UTF-8, or name its code "
        "page in files.encoding."
    ),
    "conflicting-settings": "its [[layouts]] in drm.toml give both proof and wide. Remove one.",
    # Limits
    "file-too-large": "is over the limit of {limit}. Split the file.",
    "unpacks-too-large": (
        "unpacks to over the limit of {limit}. Delete the empty rows below each table, or split "
        "the file."
    ),
    "text-too-long": "{what} is over the limit of {limit}.",
    "sparse-sheet": (
        "reaches row {rows:,} and column {columns:,}, but is almost empty. Delete the far cells."
    ),
    "out-of-memory": "is too large for the memory. Split the file.",
    # The rows of a text file
    "unclosed-quote": (
        "a quote is not closed, or text follows it. Remove it, or double it within quotes."
    ),
    "stray-quote": "a stray quote swallows the rows below into {cell:q}. Remove it.",
    "too-many-fields": (
        "has too many fields: {fields} under {headings}. Put quotes around a field that holds the "
        "delimiter{example}."
    ),
    "too-few-fields": (
        "has too few fields: {fields} under {headings}. It is cut off, or a delimiter is missing "
        "or wrong."
    ),
    "misplaced-number": (
        "has a number, but none in a column of values. A field or a delimiter is missing."
    ),
    "number-in-remarks": (
        "{cell:q} may be a value, or its digits after a comma. Correct the row or, if it is a "
        "remark, skip the column."
    ),
    "cut-off": (
        "the file ends in {cell:q} without a line end, and may be cut off. Copy it again or, if "
        "it is whole, add the line end."
    ),
    # Headers, columns and sheets
    "no-header": 'has no header. Add one, or list its columns in headings, with "" for any other.',
    "no-property": (
        "no heading names a property ({properties}). Found {headings}.{candidates} "
        f"{_SETUP} to say what each column holds. A strength can also be computed from a load: "
        "see docs/files.md."
    ),
    "no-values": "there are no values below the header{exception}.",
    "transposed-table": (
        "names its properties down the first column. Give each specimen a row of its own."
    ),
    "several-columns": "{count} columns give {role}: {headings:q}. {advice}",
    "missing-column": "has no column {heading:q}, which {purpose}. Found {headings}.",
    "adjoining-tables": (
        "a second table begins beside the first. Insert an empty column between them."
    ),
    "unknown-table": (
        "another table seems to begin here, and {heading:q} names no property. Name its property "
        "under [properties] and [columns], or remove the table."
    ),
    "row-above-header": (
        "looks like a specimen, but is above the header in row {header_row}. Move the header up, "
        "or skip the row."
    ),
    "hidden-sheet": "is hidden, but has values. Unhide it, or skip it.",
    "sheet-without-header": (
        "has rows like those of {other}, but no heading in it names a property. Give it that "
        "sheet's header, or skip it."
    ),
    "unlike-tables": (
        "this table gives no {field}, but the one in {other} does. Add the column{or_skip}."
    ),
    "copied-table": (
        "repeats the {property} values from {other} on. Remove the copy, or skip its sheet."
    ),
    "unclear-titles": (
        "the tables {titles:q} would be checked as one sample. Say what their titles give: "
        '"product", "mill", "region", "lot", "year" or "nothing".'
    ),
    "unread-title": (
        "{title:q} seems to give the {field} of the rows below. If it is only a remark, title is "
        '"nothing".'
    ),
    "title-and-column": "gives the {field}, and so do the titles.",
    # Rows that may not be boards
    "unclear-row": (
        "{row} may be a summary or a specimen: {sign}. If it is no board, it needs {setting}. If "
        "it is one, put keep_rows in place of skip_rows."
    ),
    "rows-are-summaries": (
        "suggests that each row sums up several specimens. Ask for one row for each board. If "
        "these rows are boards, write {setting} under [files] in drm.toml."
    ),
    "repeated-id": (
        "specimen {id:q} has {property} {value} here and {other_value} in {other}. Remove one or, "
        "if these are no specimen ids, name the column in skip_columns."
    ),
    # Years and names
    "no-year": "no column gives the year. {advice}",
    "not-a-year": "{cell:q} is not a year from {first} to {last}, or a date such as 2024-03-15.",
    "ambiguous-year": (
        "{cell:q} could have its year at either end. If the year comes last, set date_order to "
        '"dmy" or "mdy". Otherwise write four digits, or use --set year=YEAR.'
    ),
    "future-year": "{year} is in the future, unlike the file's other years. Correct it.",
    "empty-field": "the {field} is empty. Fill it in.",
    "invalid-field": "{text:q}, which {source} gives, is not a {field}.",
    "contradicting-field": "{what} contradicts the {field} {other}, which {source} gives.",
    "unclear-name": "{cell:q} may mean the {field} above, or an unknown one. Fill it in{or_alias}.",
    "ditto-on-first-row": "is a ditto mark, with nothing above it.",
    "gaps-in-filter": "seems to be filled in on the first row of each group only.",
    # Values
    "not-a-number": "{cell:q} is not a number.{hint}",
    "upper-bound": "{cell:q} is an upper bound, so the board may be very weak. Ask for its value.",
    "spreadsheet-error": "{cell:q} is a spreadsheet's error, not a {expected}.",
    "uncalculated-formula": "the formula has no stored result. Open the file in Excel and save it.",
    "value-too-large": "{cell:q} is too large to be a measurement.",
    "value-not-positive": (
        "{cell:q} is not above zero, so it cannot be analysed. Correct it, or change "
        f"properties.{{property}}.basis. {_MISSING}"
    ),
    "division-by-zero": "cannot divide by 0.",
    "ambiguous-decimal-mark": (
        "{cell:q} is ambiguous: is that a decimal mark, or does it mark thousands? The setting "
        "decimal names the file's decimal mark."
    ),
    "mixed-decimal-marks": (
        "{cell:q} has another decimal mark than {other:q} in row {other_row}. Use one mark in a "
        "column."
    ),
    "unlikely-thousands": (
        "{cell:q} is ambiguous: the column has a decimal {mark}, but {value:.0f} is far from its "
        "other values. Use one mark."
    ),
    # Units
    "unknown-unit": (
        "{unit:q} does not convert to {target}. Correct it, or properties.{property}.unit.{hint}"
    ),
    "two-units": "has two units, {first:q} and {second:q}. Remove one.",
    "too-many-units": "has {count:,} different units. Skip their column with skip_columns.",
    "missing-unit": (
        "has no unit, while other {property} values of this file are in {unit}. State the unit "
        "in every row, or in the heading."
    ),
    "unclear-unit-column": (
        "it is unclear whether column {heading:q} gives its unit. Put the unit in the heading, or "
        "skip that column."
    ),
    "unit-changes": f"{{evidence}} Give all in one unit, or add a column Unit. {_TRUST}",
    "unlikely-unit": f"{{evidence}} State it in the heading. {_TRUST}",
    # Survivors of a proof load
    "unknown-outcome": (
        "{cell:q} does not say whether the specimen broke. Write yes or no, or list the column's "
        "codes, as in {example} under [columns]. If it is not about a proof load, name it in "
        "skip_columns."
    ),
    "empty-outcome": "is empty in {rows}. Did those boards survive?",
    "contradicting-outcomes": "contradicts the other column on whether the specimen broke.",
    "bound-of-broken-board": "is a bound, but the row says that the specimen broke.",
    "bound-of-no-strength": (
        'is a bound, but {property} is no strength. If it is one, write kind = "strength" under '
        "[properties.{property}]."
    ),
    "survivor-without-value": (
        "is empty for {rows}, and without them only the weak boards would count. Fill in the "
        'stress that each withstood, or declare it with proof = {{ {property} = "STRESS UNIT" }} '
        "under [[layouts]]. To read only the other properties, name this column in skip_columns."
    ),
    "break-without-value": (
        "is empty for {rows}, and without them the sample would seem too strong. Fill in each "
        "value or, if they had another test, leave the rows out with where under [[layouts]]."
    ),
    "unclear-survivor-mark": (
        "{cell:q} may mark a survivor or a board that was not tested. If it survived, mark all "
        "survivors alike. If not, it is a missing value."
    ),
    "proof-without-unit": "is in {unit}. Give the formula of proof its unit.",
    "proof-unit-mismatch": (
        "the proof stress in {unit} does not convert to {target}. Correct it, or set "
        "properties.{property}.unit."
    ),
    "proof-not-positive": "a survivor's load gives no stress above zero.",
    # Conflicts with what is stored, which the intake finds
    "conflicting-boards": (
        "the boards of {subject} differ from those stored from file {files}: {reason}.{advice}"
    ),
    "ambiguous-version": (
        "differs from its last version, file {file_id}, and it is not clear how: {reason}. {advice}"
    ),
    "same-content-elsewhere": (
        "has the same content as file {file_id} ({other}), which was stored under other places or "
        "years. If wrongly, `drm retract {file_id}` and ingest this again; if both are right, use "
        "`drm ingest --append`."
    ),
    "same-values-elsewhere": (
        "the {n:,} values of {subject} are those stored for {other} from file {file_id}. If they "
        "are the same boards, keep one file: `drm retract` the other. If not, use "
        "`drm ingest --append`."
    ),
    "retracted-values": (
        "holds all the values of file {file_id}, which was retracted. If they are to count again, "
        "take this file with `drm ingest`."
    ),
    "unrelated-correction": (
        "has neither a sample nor the values of file {file_id} ({other}). Check the id with "
        "`drm files`. If it is right, `drm retract {file_id}` and ingest this one."
    ),
    "reread-moves-corrected": (
        "now gives other places or years, but some of its values were corrected by another file "
        "or are part of one. `drm export {file_id}` it, remove those, and use "
        "`drm ingest --replaces {file_id}`."
    ),
}


class _QuotingFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec != "q":
            return format(value, format_spec)
        return quoted(value) if isinstance(value, str) else quoted_list(value)


class Problem(NamedTuple):
    """One reason why a file is refused, and where in the file it was found."""

    code: str
    file: str
    spot: Spot
    text: str

    def __str__(self) -> str:
        return located(self.file, self.spot, self.text)


def problem(code: str, file: str, spot: Spot = WHOLE_FILE, /, **facts: object) -> Problem:
    """Return the `Problem` for a refusal code, with `facts` filled into the code's message.

    >>> str(problem("not-a-number", "north.csv", Spot(row=18), cell="4x.2", hint=""))
    'north.csv, row 18: "4x.2" is not a number.'
    """
    return Problem(code, file, spot, _QuotingFormatter().format(TEMPLATES[code], **facts))


class Refused(DrmError):
    """The error for a file that is refused, with every reason why it cannot be stored.

    Attributes
    ----------
    problems
        The lines of the error's message. Each is a `Problem`, or a string for a closing line such
        as "and 3 more".
    advice
        Lines to paste into drm.toml, if a setting might solve the problems.
    advised_layout
        The same advice as a mapping of layout settings. It is empty if the advice did not come from
        the reader.
    decisions
        What the reader had decided about the file's columns before it refused the file.
    """

    def __init__(self, problems: Sequence[Problem | str], advice: str = "") -> None:
        super().__init__(problems)
        self.problems, self.advice = list(problems), advice
        self.advised_layout: Mapping[str, Any] = {}
        self.decisions = Decisions()

    @property
    def coded_problems(self) -> list[Problem]:
        return [line for line in self.problems if isinstance(line, Problem)]

    @property
    def code(self) -> str | None:
        """The code of the first problem."""
        return next((line.code for line in self.coded_problems), None)

    @property
    def spot(self) -> Spot:
        """The sheet, row and column of the first problem."""
        return next((line.spot for line in self.coded_problems), WHOLE_FILE)

    def advising(self, file: str, layout: Mapping[str, Any]) -> "Refused":
        """Attach layout settings that the user is advised to paste, and return this same error."""
        self.advised_layout, self.advice = layout, layout_lines(file, **layout) if layout else ""
        return self

    def __str__(self) -> str:
        lead = "If this fits the file, paste it at the end of drm.toml:"
        return "\n".join([*map(str, self.problems), *([lead, self.advice] if self.advice else [])])


def refusal(code: str, file: str, spot: Spot = WHOLE_FILE, /, **facts: object) -> Refused:
    """The error for a file with a single problem."""
    return Refused([problem(code, file, spot, **facts)])


class ReaderCrash(DrmError):
    """The error for a bug in the reader, as opposed to something wrong with the file.

    `__cause__` is the exception that the bug raised.
    """

    code = "reader-crash"

    @classmethod
    def of(cls, file: str, error: BaseException) -> "ReaderCrash":
        text = (
            f"drm itself failed while reading this file ({explain(error)}). The file may be "
            "sound. Please report this, with what DRM_TRACEBACK=1 prints."
        )
        return cls(located(file, WHOLE_FILE, text))
