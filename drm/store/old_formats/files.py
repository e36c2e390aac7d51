"""What the records of files lack if an earlier release stored them."""

from collections.abc import Iterable

from drm.domain.inputs import FileRecord


def was_changed_since(record: FileRecord, modified_ns: int) -> bool:
    """Judge by its time alone whether a file has changed, for a record that has no stamp."""
    return modified_ns / 1e9 > record.received.timestamp()


def took_coincidences_for_copies(readings: Iterable[FileRecord]) -> bool:
    """Whether only the first release read a file. It dropped any rows equal to stored ones."""
    return all("by_hand" not in record.reading for record in readings)
