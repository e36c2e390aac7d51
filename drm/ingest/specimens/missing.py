"""Issue the doubt "missing values", since boards without a value may have been the weak ones."""

from collections import Counter
from collections.abc import Mapping

import numpy as np

from drm.domain.doubts import Affected

from ..cells.names import NAME_FIELDS, Speller
from ..concerns import SheetRows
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
    """Warn of the rows that lack a value of property `name`, and count them for each sample.

    Such rows are never a reason to refuse the file. If a row also lacks its year, product, region
    or mill, that field is taken from the row above.
    """
    rows = missing | np.roll(missing, -1)
    rows[missing.argmin()] = True
    subset, scratch = table.take(rows), Remarks("")
    labels = read_labels(subset, given, speller, scratch)
    every = np.arange(len(subset.body))
    columns = [
        labels[f].at(every) if f in labels else np.full(len(every), None) for f in NAME_FIELDS
    ]
    columns.append(table_years(subset, given.get("year"), scratch, year_last=True))
    filled = []
    for column in columns:
        source = last_marked(known := column.astype(bool))
        filled.append(column[np.where(source < 0, known.argmax(), source)][missing[rows]].tolist())
    samples = [
        Affected(product, name, region, mill, year, boards)
        for (product, region, mill, year), boards in Counter(zip(*filled, strict=True)).items()
        if year
    ]
    tally = table.body.tally(missing, f"empty {name} value")
    remarks.understand("skipped cells", tally)
    remarks.warn(
        "missing values",
        table.spot(name if name in table.roles else VALUE)._replace(sheet=None),
        f"skipped {tally}.",
        "If weak boards may be among them, ask for their values and fill them in. "
        "If the gaps have nothing to do with strength",
        layout={"accept": ["missing values"]},
        samples=samples,
        rows=None if samples else SheetRows(table.body.sheet, (), name),
    )
