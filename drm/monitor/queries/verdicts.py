"""Select the rows of a listing by their verdict."""

from collections.abc import Sequence

from drm.domain.fields import FIELDS
from drm.domain.records import CheckRecord
from drm.domain.rows import Row, field_names
from drm.errors import UsageError
from drm.findings.kinds import KINDS
from drm.findings.verdicts import kind_of
from drm.monitor.queries.listings import Listing

_OF_CHECKS = ("pass", "fail", "inconclusive", "at risk", "not evaluated")
_OF_DIFFERENCES = ("declined", "improved", "lower", "higher", "inconclusive", "not evaluated")


def with_verdicts(listing: Listing, what: str, verdicts: Sequence[str]) -> Listing:
    """Return the listing with only the rows whose verdict, or kind, is one of `verdicts`.

    If `verdicts` is empty, all rows are kept. A verdict that this listing cannot have raises
    `UsageError`, because an empty list would read as good news.
    """
    if not verdicts:
        return listing
    fields = FIELDS[what].names
    possible: Sequence[str]
    if "verdict" in fields:
        possible = _OF_CHECKS if "minimum" in fields else _OF_DIFFERENCES
    elif "kind" in fields:
        possible = tuple(dict.fromkeys([*KINDS, *(row["kind"] for row in listing.rows)]))
    else:
        ignored = f"--verdict was ignored, because {what} have no verdict."
        return Listing(listing.rows, [*listing.remarks, ignored])

    wanted = [" ".join(verdict.lower().replace("-", " ").split()) for verdict in verdicts]
    for given, verdict in zip(verdicts, wanted, strict=True):
        if verdict not in possible:
            raise UsageError(f'--verdict "{given}": give one of {", ".join(possible)}.')
    rows = [row for row in listing.rows if not _verdicts_of(row).isdisjoint(wanted)]
    if rows or not listing.rows:
        return Listing(rows, listing.remarks)
    none = f"No {what} match verdict {' or '.join(wanted)}, out of {len(listing.rows):,}."
    return Listing([], [*listing.remarks, none])


def _verdicts_of(row: Row) -> set[str | None]:
    """Return the values of `--verdict` that select a row.

    There can be two: a check that is at risk is selected by both "at risk" and "inconclusive".
    """
    verdicts = {row.get("verdict", row.get("kind"))}
    if row.get("verdict") and "minimum" in row:
        verdicts.add(kind_of(CheckRecord(**{name: row[name] for name in field_names(CheckRecord)})))
    return verdicts
