"""How to sample next year."""
