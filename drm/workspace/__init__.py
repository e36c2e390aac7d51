"""Making a workspace: `drm init` and `drm demo`."""
