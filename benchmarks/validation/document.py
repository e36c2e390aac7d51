"""Markdown tables, and their places in a document."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def fill(document: Path, tables: Mapping[str, str]) -> None:
    """Put each table between the lines `<!-- NAME -->` and `<!-- /NAME -->`."""
    text = document.read_text(encoding="utf-8")
    for name, content in tables.items():
        opening, closing = f"<!-- {name} -->", f"<!-- /{name} -->"
        place = re.search(f"{re.escape(opening)}(.*?){re.escape(closing)}", text, re.DOTALL)
        if place is None:
            raise ValueError(f"{document} has no lines {opening} and {closing}. Add them.")
        text = f"{text[: place.start(1)]}\n\n{content}\n\n{text[place.end(1) :]}"
    document.write_text(text, encoding="utf-8")
