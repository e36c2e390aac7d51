"""Find the tables in a grid of cells, and decide which rows and columns hold specimens."""
