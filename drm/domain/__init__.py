"""The project's words as types: keys, records, names and units. It imports no other part of drm."""
