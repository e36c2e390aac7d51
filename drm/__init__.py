"""Monitor the lower quantiles of lumber strength with the density ratio model.

Start with `drm.fit_frame` for a DataFrame, or `drm.fit` for arrays. The model is imported on first
use, so that the command line starts quickly.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from drm.model import Check, Difference, Fit, Interval, Plan, Table, Test, fit, fit_frame, plan
    from drm.model.characteristic import characteristic

    __version__: str

__all__ = [
    "Check",
    "Difference",
    "Fit",
    "Interval",
    "Plan",
    "Table",
    "Test",
    "characteristic",
    "fit",
    "fit_frame",
    "plan",
]


def __getattr__(name: str) -> Any:
    from importlib import import_module

    if name == "__version__":
        from importlib.metadata import version

        value: Any = version("drm-monitor")
    elif name == "model":
        value = import_module("drm.model")
    elif name == "characteristic":
        value = import_module("drm.model.characteristic").characteristic
    elif name in __all__:
        value = getattr(import_module("drm.model"), name)
    else:
        raise AttributeError(f"module 'drm' has no attribute {name!r}")
    globals()[name] = value
    return value


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__, "__version__"})
