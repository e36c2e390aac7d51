"""What the commands print: listings, summaries, tables and messages."""
