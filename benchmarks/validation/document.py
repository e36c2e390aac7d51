"""Markdown tables, and their places in the pages of the validation."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from pathlib import Path


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def has_rows(content: str) -> bool:
    return len(content.splitlines()) > 2


def fill(pages: Sequence[Path], tables: Mapping[str, str], merge: bool = False) -> None:
    """Put each table between the lines `<!-- NAME -->` and `<!-- /NAME -->` of one of the pages.

    With `merge`, a table replaces only the rows that start with the same cell as one of its own.
    """
    for name, content in tables.items():
        opening, closing = f"<!-- {name} -->", f"<!-- /{name} -->"
        for page in pages:
            text = page.read_text(encoding="utf-8")
            if place := re.search(f"{re.escape(opening)}(.*?){re.escape(closing)}", text, re.S):
                break
        else:
            raise ValueError(f"No page has the lines {opening} and {closing}. Add them.")
        if merge:
            rows = _by_first_cell(place[1].strip()) | _by_first_cell(content)
            content = "\n".join(rows.values())
        text = f"{text[: place.start(1)]}\n\n{content}\n\n{text[place.end(1) :]}"
        page.write_text(text, encoding="utf-8")


def _by_first_cell(content: str) -> dict[str, str]:
    runs = groupby(content.splitlines(), lambda line: line.split("|")[1])
    return {cell: "\n".join(lines) for cell, lines in runs}
