"""Handle the records of files that earlier releases stored, which lack some of today's fields."""

from collections.abc import Iterable

from drm.domain.inputs import FileRecord


def was_changed_since(record: FileRecord, modified_ns: int) -> bool:
    """Return whether a file was modified after it was received.

    This is the fallback for old records, which did not store the file's own modification time.
    """
    return modified_ns / 1e9 > record.received.timestamp()


def took_coincidences_for_copies(readings: Iterable[FileRecord]) -> bool:
    """Return whether all these readings of a file were made by the first release.

    That release took any rows that equalled stored ones for duplicates, and dropped them, even if
    they were equal by coincidence.
    """
    return all("by_hand" not in record.reading for record in readings)
