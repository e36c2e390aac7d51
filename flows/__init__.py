"""The Prefect flows. Each takes the path of the settings file, so that no secret is a parameter.

Their docstrings are in Google's style, the only one in which Prefect finds the parameters' help.
"""

from .environment import set_defaults

set_defaults()  # Prefect reads its settings as it is imported
