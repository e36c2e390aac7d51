"""What `drm setup` needs to know about the stored files. Nothing here writes or locks."""

from drm.ingest import Known
from drm.monitor.intake.ledger import Ledger
from drm.settings import Settings
from drm.store.database import Database


def stored_overview(
    database: Database, settings: Settings, name: str
) -> tuple[Known, dict[str, int]]:
    """Return two things that `drm setup` needs in order to ask about the inbox file `name`.

    The first holds the stored names, units and medians that help the reader. The medians leave out
    all versions of this file, since its unit is in question. The second maps the name of each
    stored file to the id of its newest version.
    """
    ledger = Ledger(database, settings, dry_run=True)
    active = [record for record in ledger.files.by_id.values() if record.is_active]
    own = {n for record in active if record.name == name for n in ledger.batches.held[record.id]}
    return ledger.known(own), {record.name: record.first_id for record in active}
