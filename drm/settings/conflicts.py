"""Find settings that contradict each other, so that one of them has no effect.

Earlier releases loaded such files, so a contradiction is a warning and not an error.
"""

from collections.abc import Iterator
from itertools import combinations

from drm.settings.files import Layout, headings_in, with_slashes
from drm.settings.root import Settings


def conflicts(settings: Settings) -> list[str]:
    """Return warnings about contradictory [[layouts]] entries that have the same `match`.

    Entries with different `match` patterns may disagree on purpose: that is how one file is made an
    exception to a laboratory's rule.
    """
    return [
        warning
        for earlier, later in combinations(settings.layouts, 2)
        if with_slashes(earlier.match).casefold() == with_slashes(later.match).casefold()
        for warning in _disagreements(earlier, later)
    ]


def _disagreements(earlier: Layout, later: Layout) -> Iterator[str]:
    if not (earlier.amend or later.amend):
        if earlier != later:
            yield (
                f'The settings have two [[layouts]] entries for "{later.match}", and the second '
                "is ignored. Move its lines into the first."
            )
        return
    # An entry with `amend` applies after one without, wherever it is in the file.
    ignored, used = (earlier, later) if later.amend else (later, earlier)
    for field, entry in used.columns.items():
        if ignored.columns.get(field, entry) != entry:
            lost, kept = (
                ", ".join(f'"{heading}"' for heading in headings_in(layout.columns[field]))
                for layout in (ignored, used)
            )
            yield (
                f'The settings name the {field} of "{used.match}" twice, as {lost} and as {kept}. '
                f"Only {kept} is used. Delete one of the two lines"
                + (
                    f", or write {field} = {{ join = [{lost}, {kept}] }} if both are meant."
                    if field in ("product", "region", "mill", "lot", "specimen")
                    else "."
                )
            )
