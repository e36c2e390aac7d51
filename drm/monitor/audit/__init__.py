"""The work behind the commands export, retract, resolve and verify."""
