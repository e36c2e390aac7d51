"""Boards without a value, counted for each sample: they may be the weak ones."""

from collections import Counter
from collections.abc import Mapping

import numpy as np

from drm.domain.doubts import Affected

from ..cells.names import NAME_FIELDS, Speller
from ..concerns import Rows
from ..grid import Mask, last_marked
from ..layout.table import FileTable, Given
from ..layout.vocabulary import VALUE
from ..problems import Remarks
from .fields import read_labels, table_years


def doubt_missing(
    table: FileTable,
    name: str,
    missing: Mask,
    given: Mapping[str, Given],
    speller: Speller,
    remarks: Remarks,
) -> None:
    """Note the rows that lack a property's value, also for a sample that has no other rows.

    Such rows never refuse the file. One that lacks its year or a name takes that of the row above.
    """
    rows = missing | np.roll(missing, -1)
    rows[missing.argmin()] = True
    some, unheard = table.take(rows), Remarks("")
    labels = read_labels(some, given, speller, unheard)
    every = np.arange(len(some.body))
    columns = [
        labels[f].at(every) if f in labels else np.full(len(every), None) for f in NAME_FIELDS
    ]
    columns.append(table_years(some, given.get("year"), unheard, year_last=True))
    filled = []
    for column in columns:
        source = last_marked(known := column.astype(bool))
        filled.append(column[np.where(source < 0, known.argmax(), source)][missing[rows]].tolist())
    samples = [
        Affected(product, name, region, mill, year, boards)
        for (product, region, mill, year), boards in Counter(zip(*filled, strict=True)).items()
        if year
    ]
    told = table.body.tally(missing, f"empty {name} value")
    remarks.understand("skipped cells", told)
    remarks.warn(
        "missing values",
        table.spot(name if name in table.roles else VALUE)._replace(sheet=None),
        f"skipped {told}.",
        "If weak boards may be among them, ask for their values and send the file again with "
        "`drm ingest --replaces`. If the gaps have nothing to do with strength",
        layout={"accept": ["missing values"]},
        samples=samples,
        rows=None if samples else Rows(table.body.sheet, (), name),
    )
