"""A changed file at the same path is the next version of that file, and is compared row by row."""
