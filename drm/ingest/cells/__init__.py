"""Parse the text of one column as numbers, years, dates or names."""
