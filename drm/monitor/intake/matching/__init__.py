"""Tell which rows of one sample are stored already. Nothing here knows the database."""
