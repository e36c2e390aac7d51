"""What an audit needs: export, retract, resolve and verify."""
