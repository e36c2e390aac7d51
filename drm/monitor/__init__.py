"""The steps of a run as plain functions: ingest, refit, check, compare, persist."""
