"""What runs the flows for the `drm` command: Prefect's server, the scheduler, child processes."""
