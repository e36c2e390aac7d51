"""What `drm setup` needs to know about the stored files. Nothing here writes or locks."""

from drm.ingest import Known
from drm.monitor.intake.ledger import Ledger
from drm.settings import Settings
from drm.store.database import Database


def stored_overview(
    database: Database, settings: Settings, name: str
) -> tuple[Known, dict[str, int]]:
    """Return what is known for reading the inbox file `name`, and each file's newest version.

    The known medians leave out that file's own versions, since its unit is in question. The
    versions are given as ids, by their recorded names.
    """
    ledger = Ledger(database, settings, dry_run=True)
    active = [record for record in ledger.files.by_id.values() if record.is_active]
    own = {n for record in active if record.name == name for n in ledger.batches.held[record.id]}
    return ledger.known(own), {record.name: record.first_id for record in active}
