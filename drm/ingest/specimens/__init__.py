"""From a table's rows to checked samples of specimens."""
