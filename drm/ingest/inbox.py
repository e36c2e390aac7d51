"""Which files of the inbox to read, and their bytes."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ..settings import Settings
from .problems import Refused


def inbox_files(inbox: Path) -> list[Path]:
    return sorted(p for p in inbox.rglob("*") if p.is_file() and p.name[0] not in ".~")


def load_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise Refused([f"{path.name}: cannot be read ({error.strerror})."]) from None


def settled_bytes(
    paths: Sequence[Path], settings: Settings
) -> Iterator[tuple[Path, bytes | Refused | None]]:
    for path in paths:
        try:
            yield path, load_bytes(path)
        except Refused as refused:
            yield path, refused
