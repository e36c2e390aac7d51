"""A Parquet file to a grid. Its column names are row 1, as in a spreadsheet."""

from typing import Any

import numpy as np

from .. import limits
from ..grid import CellKind, Column, Grid, as_texts
from ..problems import Remarks

PARQUET_MARK = b"PAR1"


def read_parquet(content: bytes, remarks: Remarks) -> Grid:
    """Read the flat columns of a Parquet file. Nested ones are skipped."""
    try:
        import pyarrow as pa
        import pyarrow.parquet as pq
    except ImportError:
        raise remarks.refusal("parquet-not-installed") from None
    remarks.understand("format", "Parquet")
    try:
        metadata = pq.read_metadata(pa.BufferReader(content))
        _check_size(metadata, remarks)
        flat = [
            field.name for field in metadata.schema.to_arrow_schema() if not field.type.num_fields
        ]
        file = pq.ParquetFile(pa.BufferReader(content), read_dictionary=flat)
        table = file.read(columns=[*dict.fromkeys(flat)], use_threads=False)
        columns = [_column(*named) for named in zip(table.column_names, table.columns, strict=True)]
    except (pa.ArrowException, OSError, ValueError, LookupError):
        raise remarks.refusal("damaged-file", kind="Parquet file") from None
    return Grid(columns, np.arange(1, table.num_rows + 2))


def _check_size(metadata: Any, remarks: Remarks) -> None:
    groups = map(metadata.row_group, range(metadata.num_row_groups))
    for size, limit, what in (
        (metadata.num_rows, limits.ROWS, "rows"),
        (metadata.num_columns, limits.COLUMNS, "columns"),
        (metadata.num_rows * metadata.num_columns, limits.CELLS, "cells"),
        (sum(group.total_byte_size for group in groups), limits.UNPACKED_BYTES, "unpacked bytes"),
    ):
        if size > limit:
            raise remarks.refusal("file-too-large", limit=f"{limit:,} {what}")


def _column(name: str, cells: Any) -> Column:
    """Convert an Arrow column to text, with its name as the first cell."""
    import pyarrow as pa

    parts = [Column.of(as_texts([name.replace("\0", " ")]))]
    for chunk in cells.chunks:
        if not pa.types.is_dictionary(chunk.type):
            chunk = _as_text(chunk).dictionary_encode()
        texts = [(text or "").replace("\0", " ") for text in _as_text(chunk.dictionary).to_pylist()]
        codes = chunk.indices.cast(pa.int64()).fill_null(len(texts)).to_numpy()
        stored = getattr(cells.type, "value_type", cells.type)
        is_number = pa.types.is_floating(stored) or pa.types.is_decimal(stored)
        kinds = np.where(is_number & (codes < len(texts)), CellKind.NUMBER, CellKind.TEXT)
        parts.append(Column.of(as_texts([*texts, ""])[codes], kinds.astype(np.uint8)))
    return Column.joined(parts)


def _as_text(cells: Any) -> Any:
    """Cast an Arrow array to strings, with the fewest digits that keep each number exact."""
    import pyarrow as pa

    try:
        return cells.cast(pa.string())
    except (pa.ArrowInvalid, pa.ArrowNotImplementedError):
        return pa.array(["#VALUE!" if valid else None for valid in cells.is_valid().to_pylist()])
