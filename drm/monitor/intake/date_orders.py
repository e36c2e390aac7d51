"""Whether each place writes the day or the month first, as its stored files have shown."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from drm.domain.inputs import FileRecord
from drm.ingest import Refused
from drm.monitor.intake.received_files import ReceivedFiles
from drm.monitor.intake.stored_batches import StoredBatches

RegionMill = tuple[str | None, str | None]


class DateOrders:
    """Learns from the stored files whether each place writes the day or the month first.

    It also tracks the files whose dates were not read because that order was unknown.
    """

    def __init__(self, received: ReceivedFiles, stored: StoredBatches) -> None:
        self._received, self._stored = received, stored
        self._stated: dict[RegionMill, set[str]] = defaultdict(set)
        self._open: dict[int, FileRecord] = {}  # by the id of a version's first record
        for record in received.by_id.values():
            self.add(record)

    def add(self, file: FileRecord) -> None:
        """Take account of a file's record. Records must be added oldest first."""
        if not (file.is_active and file.is_whole_reading):
            return
        order, source = file.reading.get("date_order", [None, None])
        self._open.pop(file.first_id, None)
        if source == "open":
            self._open[file.first_id] = file
        elif source == "stated" and order:
            for place in self._places(file):
                self._stated[place].add(order)

    def by_place(self) -> dict[RegionMill, str]:
        """The order, "dmy" or "mdy", of each place whose files agree on one."""
        return {place: min(orders) for place, orders in self._stated.items() if len(orders) == 1}

    def now_settled(self) -> list[FileRecord]:
        """Return the files whose ambiguous dates were left unread, and can now be read.

        The order of day and month now follows from the settings, or from other files of their
        place.
        """
        known = self.by_place().keys()
        return [
            file
            for file in self._open.values()
            if self._received.options(file).date_order or known & self._places(file)
        ]

    @contextmanager
    def named_in_refusal(self, file: FileRecord) -> Iterator[None]:
        """Add advice to set `date_order` if the `with` block refuses a file with ambiguous dates.

        Such dates are left unread. Had they been read, they might have shown that the file's boards
        differ from the stored boards that they conflict with.
        """
        try:
            yield
        except Refused as conflict:
            if file.reading.get("date_order", [None, None])[1] != "open":
                raise
            cause = (
                "Its dates would tell its boards from those, but they do not show whether the day "
                'or the month comes first. Set date_order to "dmy" or "mdy" under [files], or run '
                "`drm setup` on this file."
            )
            raise Refused([*conflict.coded_problems, cause]) from None

    def _places(self, file: FileRecord) -> set[RegionMill]:
        return {(batch.region, batch.mill) for batch in self._stored.held_whole(file.id)}
