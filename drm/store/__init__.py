"""The only code that talks to the database. Rows are added, and never changed or deleted."""
