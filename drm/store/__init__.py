"""The only code that talks to the database. History is added to, and never altered."""
