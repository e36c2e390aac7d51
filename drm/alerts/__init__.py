"""Alerts: detecting what changed since the previous run, and delivering it to people."""
