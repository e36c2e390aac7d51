"""Find columns that were ignored when their file was stored, and would be read today."""

from collections.abc import Collection, Iterator

from drm.domain.inputs import FileRecord
from drm.ingest.cells.names import heading_key
from drm.ingest.layout.headings import Headings, Rank
from drm.monitor import digests
from drm.monitor.intake.received_files import ReceivedFiles
from drm.settings import Settings
from drm.settings.files import FLAGS


def unread_columns(
    records: list[FileRecord], counting: Collection[int], settings: Settings
) -> Iterator[str]:
    """A sentence for each such column of the files whose ids are in `counting`.

    These are the columns that the settings name, and any that marks survivors, which would
    otherwise count as broken.
    """
    received, by_layout = ReceivedFiles(records, settings), {}
    named = named_columns(settings)
    firsts = {received.by_id[file_id].first_id for file_id in counting}
    whole = (r for r in records if r.stands and (r.id == r.first_id or r.mode == "reread"))
    for file in {r.first_id: r for r in whole if r.first_id in firsts}.values():
        ignored = file.reading["understood"].get("ignored columns")
        if not ignored or file.reading.get("named") == named:
            continue
        layout = settings.layout_for(received.path_of(file))
        if layout.match not in by_layout:
            by_layout[layout.match] = Headings(settings, layout)
        for quoted in ignored.split("; "):
            role = _role(quoted.strip('"'), by_layout[layout.match])
            if role:
                gives = "marks survivors" if role in FLAGS else f"gives the {role}"
                yield (
                    f"File {file.first_id} ({file.name}) was stored without its column {quoted}, "
                    f"which now {gives}. `drm reread {file.first_id}` reads it."
                )


def named_columns(settings: Settings) -> str:
    """A fingerprint of the settings that name columns. A file read under them lacks none."""
    return digests.of(settings.model_dump(mode="json", include={"columns", "layouts"}))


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
