"""`drm setup`: ask the user what a file's columns are and what its minimums are, and save that."""
