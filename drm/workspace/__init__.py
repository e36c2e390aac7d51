"""Create the folders and files of a workspace, for `drm init` and `drm demo`."""
