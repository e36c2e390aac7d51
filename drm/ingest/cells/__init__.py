"""One column's text to numbers, years or names. Nothing here knows a table."""
