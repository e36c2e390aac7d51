"""Simulations that measure the model's error rates, and write them into docs/validation.md."""
