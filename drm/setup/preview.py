"""Show the boards of a file as they would be stored."""

import numpy as np

from drm.domain.keys import grouped
from drm.domain.text import count
from drm.ingest import Reading, SampleRows
from drm.setup.dialogue import Dialogue
from drm.setup.minimums import standards_of
from drm.setup.trial import TrialFile
from drm.setup.words import figure, property_label

FIRST_BOARDS = 4
MOST_SAMPLES = 16  # so that the summary fits on one screen


def show_boards(dialogue: Dialogue, reading: Reading) -> None:
    """Show the file's first few boards, each with all that was read from its row."""
    boards: dict[tuple[str, int], dict[str, str]] = {}
    for sample in reading.samples:
        for index in range(min(FIRST_BOARDS, len(sample.values))):
            spot = sample.spot(index)
            cells = boards.setdefault((spot.sheet or "", spot.row or 0), {"row": str(spot.row)})
            cells |= _cells(sample, index, reading.units[sample.property])
    first = [boards[position] for position in sorted(boards)[:FIRST_BOARDS]]
    headings = list(dict.fromkeys(key for cells in first for key, text in cells.items() if text))
    dialogue.show_table(headings, [[cells.get(key, "") for key in headings] for cells in first])


def _cells(sample: SampleRows, index: int, unit: str | None) -> dict[str, str]:
    table = sample.table
    day, lot = (None if labels is None else labels[index] for labels in (table.date, table.lot))
    survived = table.censored is not None and table.censored[index]
    value = f"{'over ' if survived else ''}{table.value[index]:,.6g} {unit or ''}".strip()
    return {
        "mill": sample.mill or "",
        "product": sample.product or "",
        "tested": day or str(sample.year),
        "lot": lot or "",
        property_label(sample.property): value,
    }


def show_samples(dialogue: Dialogue, file: TrialFile, reading: Reading) -> None:
    """Summarise each product and mill of the file, beside the minimum that applies to it."""
    headings = ("mill", "product", "test", "years", "boards", "weakest", "typical", "your minimum")
    groups = grouped(reading.samples, lambda sample: (sample.mill, sample.product, sample.property))
    rows = []
    for (mill, product, name), samples in groups.items():
        values = np.concatenate([sample.values for sample in samples])
        first, last = min(sample.year for sample in samples), max(sample.year for sample in samples)
        newest = max(samples, key=lambda sample: sample.year)
        minimums = [
            f"{standard.minimum:,.10g} {standard.unit or reading.units[name] or ''}".strip()
            for standard in standards_of(file, newest)
        ]
        rows.append(
            (
                mill or "",
                product or "",
                property_label(name),
                str(first) if first == last else f"{first}-{last}",
                f"{len(values):,}",
                figure(values.min()),
                figure(float(np.median(values)), reading.units[name]),
                ", ".join(minimums) or "none",
            )
        )
    shown = [at for at in range(len(headings)) if any(row[at] for row in rows)]
    dialogue.show_table(
        [headings[at] for at in shown], [[row[at] for at in shown] for row in rows[:MOST_SAMPLES]]
    )
    if len(rows) > MOST_SAMPLES:
        dialogue.say(f"And {count(len(rows) - MOST_SAMPLES, 'more row')}.")
