"""From a file's bytes to grids of cells. The content decides the format, never the extension."""

import re
from collections.abc import Collection

from drm.settings import Files

from .. import limits
from ..grid import Grid
from ..problems import Remarks
from .encoding import to_utf8
from .parquet import PARQUET_MARK, read_parquet
from .text import HeaderTest, field_too_long, read_text
from .workbook import XLS_MARK, ZIP_MARK, read_workbook

_OTHER_FORMATS = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a": "a compressed file",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)": "a web page or XML",
}


def read_grids(
    content: bytes, files: Files, names: Collection[str], headers: HeaderTest, remarks: Remarks
) -> tuple[list[Grid], str | None]:
    """Parse a file, and return a grid for each sheet and the text encoding, if that was guessed.

    `names` and `headers` are used only for text files. `names` are texts that the file probably
    contains, such as stored mill names, and help to choose the encoding. `headers` recognises a
    header line, which helps to choose the delimiter.
    """
    if len(content) > limits.FILE_BYTES:
        raise remarks.refusal("file-too-large", limit=limits.in_megabytes(limits.FILE_BYTES))
    for mark, what in _OTHER_FORMATS.items():
        if re.match(mark, content[:1000]):
            raise remarks.refusal("unsupported-format", kind=what)
    guessed_page = None
    if content.startswith((ZIP_MARK, XLS_MARK)):
        grids = read_workbook(content, files, remarks)
    elif content.startswith(PARQUET_MARK) and not content[4:5].isalnum():
        grids = [read_parquet(content, remarks)]
    else:
        remarks.understand("format", "text")
        text, guessed_page = to_utf8(content, files.encoding, names, remarks)
        grids = [read_text(text, headers, remarks)]
    for grid in grids:
        for column in grid.columns:
            if (long := column.by_shape(lambda shape: len(shape) > limits.FIELD_LENGTH)).any():
                raise field_too_long(grid.spot(int(long.argmax())), remarks)
    return grids, guessed_page
