"""Receiving a file, and reconciling it with what is stored."""
