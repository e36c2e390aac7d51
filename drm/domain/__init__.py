"""The basic types that the other packages share: keys, records, names and units."""
