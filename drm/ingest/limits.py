"""The limits on the size of one input file. docs/files.md states the same figures."""

MEGABYTE = 2**20

FILE_BYTES = 256 * MEGABYTE
UNPACKED_BYTES = 512 * MEGABYTE
LINE_BYTES = 2 * MEGABYTE
ROWS = 10_000_000
COLUMNS = 1_000
CELLS = 50_000_000
WORKBOOK_CELLS = 20_000_000
FIELD_LENGTH = 32_767
NAME_LENGTH = 200
PROBLEMS = 20

# A sheet is read as a full rectangle, so a large one must not be almost empty.
SPARSE_CELLS = 1_000_000
SPARSE_SHARE = 0.01


def in_megabytes(size: int) -> str:
    return f"{size // MEGABYTE} MB"
