"""The Prefect flows. Each takes the path of the settings file, so that no secret is a parameter."""

from .environment import set_defaults

set_defaults()  # Prefect reads its settings as it is imported
