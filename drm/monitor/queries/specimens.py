"""The listing of specimens, each as measured and as adjusted."""

import numpy as np

from drm.domain.inputs import Batch
from drm.domain.rows import as_row
from drm.domain.specimens import ATTRIBUTES, Specimens
from drm.monitor.adjust import adjust
from drm.monitor.grouping import renamed, sorted_into_pools
from drm.monitor.queries.listings import Listing, Query, adjustments, cutoff_of
from drm.monitor.queries.runs import find_run
from drm.settings import Settings
from drm.settings.adjustment import Adjust
from drm.store import batches, files
from drm.store.database import Connection
from drm.store.specimens import read


def specimens(db: Connection, settings: Settings, query: Query) -> Listing:
    """The specimens that count now or in a past run, adjusted by the rules of that time."""
    cutoff = cutoff_of(db, query)
    run = find_run(db, query.run, query.as_of) if query.of_the_past else None
    then = Settings.of_run(run) if run else settings
    names = {file.id: file.name for file in files.listed(db, cutoff)}
    counted = batches.counted(db, cutoff)
    rules = {
        batch.id: (rule, pool.unit)
        for pool in sorted_into_pools(counted, then)
        if (rule := then.for_property(pool.property).adjust)
        for sample in pool.samples.values()
        for batch in sample
    }
    chosen, rows = query.filters.select(renamed(counted, settings)), []
    for batch, stored in zip(chosen, read(db, chosen), strict=True):
        file_id = batch.source_file_id or batch.file_id  # the version that its row numbers are in
        shared = as_row(batch, file_id=file_id, file=names[file_id], **dict.fromkeys(ATTRIBUTES))
        shared |= {"censored": False, "adjusted": None}
        columns = stored.to_lists()
        if stored.censored is not None:
            columns["censored"] = stored.censored.tolist()
        if batch.id in rules:
            columns["adjusted"] = _adjusted(batch, stored, *rules[batch.id])
        for values in zip(*columns.values(), strict=True):
            rows.append(shared | dict(zip(columns, values, strict=True)))
    sentence = "{name}: `value` is as measured, and `adjusted` is at {target}."
    return Listing(rows, adjustments(then, rows, sentence))


def _adjusted(
    batch: Batch, stored: Specimens, rule: Adjust, unit: str | None
) -> list[float | None]:
    """Return each specimen's adjusted value in the batch's unit, or None if it was not adjusted."""
    factor = batch.factor_to(unit) or 1.0
    try:
        adjusted = adjust(stored.value * factor, stored.columns(), rule, unit)
    except ValueError:  # the run gives the reason
        return [None] * len(stored)
    return list(np.where(adjusted.untouched, np.array(None), adjusted.values / factor))
