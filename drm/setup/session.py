"""The steps of `drm setup`, from opening a file to saving the settings."""

from dataclasses import dataclass
from pathlib import Path

from drm import ingest
from drm.domain import paths
from drm.errors import UsageError
from drm.monitor.intake.overview import stored_overview
from drm.monitor.intake.received_files import recorded_name
from drm.settings import Settings
from drm.settings.conflicts import conflicts
from drm.setup import minimums, preview, questions
from drm.setup.dialogue import Dialogue, UnusableAnswer
from drm.setup.draft import SettingsDraft
from drm.setup.review import Stopped, settle_reading
from drm.setup.saving import write_together
from drm.setup.trial import TrialFile
from drm.store.database import Database


@dataclass(frozen=True)
class SavedSetup:
    """What is left to do after the settings were saved.

    Attributes
    ----------
    is_in_inbox
        Whether the next run will see the file.
    file_to_reread
        The id of the stored file, if it is stored already and the answers change how it is read.
    other_new_files
        The files in the inbox that are not stored yet, and may need their own setup first.
    """

    is_in_inbox: bool
    file_to_reread: int | None
    other_new_files: list[str]


def set_up(dialogue: Dialogue, source: Path, settings_path: Path) -> SavedSetup:
    """Ask how a file is to be read and judged, then save the settings and copy it to the inbox.

    Nothing is written before the last question is answered.
    """
    content = _load(source)
    draft = SettingsDraft(settings_path)
    before = draft.original
    dialogue.say("Press Enter to take the answer in [brackets]. Ctrl-C stops, and saves nothing.")
    for warning in conflicts(before):
        dialogue.say(f"Warning: {warning}")
    name = _name_in_inbox(dialogue, source, content, before)
    with Database(before, create=False) as database:
        known, stored_ids = stored_overview(database, before, name)
    file = TrialFile(name, content, draft, known, has_stored_boards=bool(stored_ids))
    if isinstance(file.outcome, ingest.Refused) and not file.columns:
        raise file.outcome

    reading = settle_reading(dialogue, file)
    questions.record_units(file, reading)
    minimums.ask_for_minimums(dialogue, file, reading)
    if isinstance(final := file.outcome, ingest.Refused):
        raise final
    dialogue.say()
    preview.show_samples(dialogue, file, final)
    dialogue.say()

    inbox_names = [recorded_name(path, before) for path in ingest.inbox_files(before.inbox)]
    is_read_differently = _how_read(before, file.path) != _how_read(draft.settings, file.path)
    is_in_inbox = _save(dialogue, file)
    return SavedSetup(
        is_in_inbox,
        stored_ids.get(name) if is_read_differently else None,
        [other for other in inbox_names if other != name and other not in stored_ids],
    )


def _load(source: Path) -> bytes:
    if not paths.is_file(source):
        raise UsageError(f'{source}: there is no such file. Put a name with spaces in "quotes".')
    content = ingest.load_bytes(source)
    if isinstance(content, ingest.Refused):
        raise content
    return content


def _name_in_inbox(dialogue: Dialogue, source: Path, content: bytes, settings: Settings) -> str:
    """Return the path, relative to the inbox, under which the file is or will be kept.

    If the inbox already has a different file of that name, overwriting it would make the new file
    count as a new version of the old one. So the user is asked whether it is a new version, and if
    not, to choose another name.
    """
    name = recorded_name(source, settings)
    place = settings.inbox / name
    if not paths.exists(place) or ingest.load_bytes(place) == content:
        return name
    question = f"The inbox has a different {name}. Is this a newer version of that same file?"
    if dialogue.confirm(question, default=False):
        return name

    def parse(text: str) -> str:
        other = text if text.casefold().endswith(source.suffix.casefold()) else text + source.suffix
        is_plain = text[:1].isalnum() and text.isprintable() and not {*'/\\:*?"<>|'} & {*text}
        if not is_plain or len(other) > 100 or paths.exists(settings.inbox / other):
            raise UnusableAnswer("Type a name that no file in the inbox has, such as the mill's.")
        return other

    return dialogue.ask("Under which name shall it go into the inbox?", parse)


def _save(dialogue: Dialogue, file: TrialFile) -> bool:
    """Save the settings and copy the file into the inbox, asking the user before each.

    Returns whether the inbox now has the file.
    """
    draft, place = file.draft, file.settings.inbox / file.name
    contents = {}
    if draft.needs_saving:
        if not dialogue.confirm(f"Save these answers in {draft.path.name}?", default=True):
            raise Stopped("Nothing was saved.")
        contents[draft.path] = draft.text.encode()
    is_in_inbox = paths.exists(place) and ingest.load_bytes(place) == file.content
    question = f"Copy the file into the folder {file.settings.inbox.name}, where runs look for it?"
    if not is_in_inbox and dialogue.confirm(question, default=True):
        contents[place] = file.content

    draft.require_unchanged_on_disk()
    file.settings.inbox.mkdir(parents=True, exist_ok=True)
    write_together(contents)
    dialogue.say(
        f"Saved {draft.path.name}." if draft.path in contents else "The settings need no change."
    )
    if place in contents:
        copy = Path(file.settings.inbox.name, file.name)
        dialogue.say(
            f"From now on, add and correct boards in the copy, {copy}, or save over it. Runs do "
            "not see the original."
        )
    for layout in file.settings.layouts_for(file.path):
        if layout.constants and layout not in draft.original.layouts:
            values = ", ".join(map(str, layout.constants.values()))
            dialogue.say(
                f'Only a file named "{layout.match}" is read as {values}. For a file with another '
                "name, run `drm setup` again."
            )
    return is_in_inbox or place in contents


def _how_read(settings: Settings, path: str) -> object:
    """Return the settings that determine how the file at `path` is read, for comparing them.

    If they change, a file that is already stored must be reread for the change to take effect.
    """
    return settings.columns, dict(settings.layout_for(path)) | {"match": None, "amend": None}
