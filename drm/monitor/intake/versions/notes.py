"""The receipt's list of the boards that a version corrected or removed."""

from collections import Counter
from collections.abc import Iterator

from drm.domain.doubts import FileWarning
from drm.domain.inputs import Batch
from drm.domain.specimens import Specimens
from drm.domain.text import count, listed
from drm.findings import wording
from drm.ingest import SampleRows
from drm.ingest.wording import quoted
from drm.monitor.intake.plan import batch_of
from drm.monitor.intake.versions.comparison import BoardFates

_MOST_LISTED = 10  # corrections, and as many removals, for one property
_PLACE = ("product", "region", "mill", "year")


def version_notes(name: str, fates: BoardFates, unit: str | None) -> Iterator[FileWarning]:
    """Yield a note for each corrected or removed board. Long lists are cut short."""
    for text in (*_corrections(name, fates, unit), *_removals(name, fates, unit)):
        yield FileWarning("correction", text)
    if len(fates.kept) == 1 and fates.new_row_of:  # more likely deleted than rolled out
        batch, board = fates.stored.specimen(min(fates.kept))
        yield FileWarning(
            "correction",
            f"{name}: {_described(batch, board, unit)} has left the start of the file, so it "
            "still counts.",
            f"If it was no test, use `drm ingest FILE --replaces {batch.file_id}`.",
        )


def _corrections(name: str, fates: BoardFates, unit: str | None) -> Iterator[str]:
    old, new = fates.stored.rows, fates.new.rows
    gained, edited = Counter[str](), []
    for board in sorted(fates.corrected, key=fates.new_row_of.__getitem__):
        row = fates.new_row_of[board]
        was = {label: old.labels[label][board] for label in new.labels if label in old.labels}
        changed = [label for label in new.labels if was.get(label) != new.labels[label][row]]
        is_revalued = (
            old.values[board] != new.values[row] or old.survived[board] != new.survived[row]
        )
        if is_revalued or any(was.get(label) is not None for label in changed):
            edited.append((not is_revalued, board, changed))
        else:
            gained.update(changed)
    for label, boards in gained.items():
        yield f"{name}: now gives the {label} of {count(boards, 'stored value')}."
    edited.sort(key=lambda edit: edit[0])  # changed values first
    for _, board, changed in edited[:_MOST_LISTED]:
        yield _correction(name, fates, board, changed, unit)
    if (more := len(edited) - _MOST_LISTED) > 0:
        yield f"{name}: corrected {count(more, 'more value')}. `drm specimens` lists all boards."


def _correction(
    name: str, fates: BoardFates, board: int, changed: list[str], unit: str | None
) -> str:
    batch, before = fates.stored.specimen(board)
    sample, after = fates.new.specimen(fates.new_row_of[board])
    values = _value(before, batch.factor_to(unit), unit), _value(after, 1, unit)
    differences = [("value", *values)]
    differences += [
        (label, _label(batch, before, label), _label(sample, after, label))
        for label in (*_PLACE, *changed)
        if label != "place" and not (label == "year" and "date" in changed)
    ]
    edits = dict.fromkeys(
        f"its {what} was {a} and is now {b}" for what, a, b in differences if a != b
    )
    subject = wording.subject(batch_of(sample, unit, after).sample())
    spot = sample.spot(fates.new.position[fates.new_row_of[board]])
    return f"{name}, {spot}: corrected {_named(after)} of {subject}: {listed([*edits])}."


def _removals(name: str, fates: BoardFates, unit: str | None) -> Iterator[str]:
    weakest_first = sorted(fates.removed, key=lambda board: fates.stored.rows.values[board])
    for board in weakest_first[:_MOST_LISTED]:
        yield f"{name}: removed {_described(*fates.stored.specimen(board), unit)}."
    if (more := len(weakest_first) - _MOST_LISTED) > 0:
        yield f"{name}: removed {count(more, 'more value')}, none of them lower than those."


def _described(batch: Batch, board: Specimens, unit: str | None) -> str:
    """A stored board in words: "board "17" of Elk River, 2025, MOR (41.2 MPa, 2025-03-04)"."""
    facts = [_value(board, batch.factor_to(unit), unit)]
    facts += [board.date[0]] if board.date is not None and board.date[0] else []
    return f"{_named(board)} of {wording.subject(batch.sample())} ({', '.join(facts)})"


def _named(board: Specimens) -> str:
    has_id = board.specimen is not None and board.specimen[0]
    return f"board {quoted(board.columns()['specimen'][0])}" if has_id else "a board"


def _value(board: Specimens, factor: float | None, unit: str | None) -> str:
    survived = board.censored is not None and board.censored[0]
    return f"{'>' if survived else ''}{board.value[0] * (factor or 1):.7g} {unit or ''}".rstrip()


def _label(part: Batch | SampleRows, board: Specimens, label: str) -> str:
    cell = getattr(part, label) if label in _PLACE else board.columns().get(label, [None])[0]
    if cell is None or cell != cell:
        return "empty"
    return quoted(cell) if isinstance(cell, str) and label != "date" else str(cell)
