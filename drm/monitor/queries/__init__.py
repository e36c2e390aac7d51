"""Questions about what is stored: listings, history, comparisons and plans."""
