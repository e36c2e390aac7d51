"""Turn the rows of a file's tables into samples, and check their values, units and survivors."""
