"""Read-only queries behind the commands: listings, history, comparisons and plans."""
