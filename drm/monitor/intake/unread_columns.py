"""Find columns that were ignored when their file was stored, and that today's settings name."""

from collections.abc import Collection, Iterator

from drm.domain.inputs import FileRecord
from drm.ingest.cells.names import heading_key
from drm.ingest.layout.headings import Headings, Rank
from drm.ingest.wording import quoted
from drm.monitor import digests
from drm.monitor.intake.received_files import ReceivedFiles
from drm.settings import Settings
from drm.settings.files import FLAGS


def unread_columns(
    records: list[FileRecord], counting: Collection[int], settings: Settings
) -> Iterator[str]:
    """Yield a sentence for each column that was ignored in a stored file, and would be read today.

    Only the files whose ids are in `counting` are considered. A column is reported if the settings
    now name it. A column that marks survivors is reported even if the settings do not name it,
    because survivors are taken as broken while it is ignored. Of a file's versions, only the
    newest with such a column is named.
    """
    received, named = ReceivedFiles(records, settings), named_columns(settings)
    for versions in received.all_versions():
        readings = [received.readings_of(version) for version in versions]
        if not any(record.id in counting for of_version in readings for record in of_version):
            continue
        for file in map(received.newest_whole_reading, reversed(versions)):
            if sentences := [*_about_file(file, received, named)]:
                yield from sentences
                break


def named_columns(settings: Settings) -> str:
    """Return a digest of the settings that name columns.

    If a file was read under settings with the same digest, it need not be searched for ignored
    columns that today's settings name.
    """
    return digests.of(settings.model_dump(mode="json", include={"columns", "layouts"}))


def _about_file(file: FileRecord, received: ReceivedFiles, named: str) -> Iterator[str]:
    if not file.unused_headings or file.reading.get("named") == named:
        return
    headings = received.headings(file)
    for heading in file.unused_headings:
        if role := _role(heading, headings):
            gives = "marks survivors" if role in FLAGS else f"gives the {role}"
            yield (
                f"File {file.first_id} ({file.name}) was stored without its column "
                f"{quoted(heading)}, which now {gives}. `drm reread {file.first_id}` reads it."
            )


def _role(heading: str, headings: Headings) -> str | None:
    for field, joined in headings.joins.items():
        if heading_key(heading) in map(heading_key, joined):
            return field
    meaning = headings.meaning(heading) or headings.extra(heading)
    if not meaning or meaning.role in headings.properties:
        return None
    if meaning.role in FLAGS or meaning.rank == Rank.SETTINGS:
        return meaning.role
    return None
