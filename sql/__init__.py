"""Alembic migrations, views and audit queries."""
