"""The analysis of a run: load each pool, fit the model, compute its results and store them."""
