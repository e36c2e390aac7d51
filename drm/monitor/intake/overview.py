"""What `drm setup` needs to know about the stored files. Nothing here writes or locks."""

from drm.ingest import Known
from drm.monitor.intake.ledger import Ledger
from drm.settings import Settings
from drm.store.database import Database


def stored_overview(
    database: Database, settings: Settings, name: str
) -> tuple[Known, dict[str, int]]:
    """Return what the reader knows from stored data, and the id of each file's newest version.

    The first is for reading the inbox file `name`. Its medians leave out that file's versions,
    since the file's unit is in question. The second is a dictionary by recorded file name.
    """
    ledger = Ledger(database, settings, dry_run=True)
    active = [record for record in ledger.files.by_id.values() if record.is_active]
    own = {n for record in active if record.name == name for n in ledger.batches.held[record.id]}
    return ledger.known(own), {record.name: record.first_id for record in active}
