"""Write pickles that survive changes to this package, and read those of earlier releases.

A pickle refers to a single function, `drm.model._unpickle`, and otherwise holds plain data. The
pickle of a `Fit` holds the arguments of `drm.fit`, and loading it runs the fit again.
"""

import sys
from types import ModuleType, SimpleNamespace
from typing import Any

import numpy as np

# The internal classes that the first release's pickles refer to, by module. These names are part
# of the pickle format, whatever the classes are called today.
_FIRST_RELEASE = {
    "basis": ["Basis"],
    "group": ["Group"],
    "information": ["Information"],
    "likelihood": ["Solution"],
    "panels": ["Panels", "Support"],
    "pool": ["Pool"],
    "samples": ["Samples"],
}


class PublicPickle:
    """A mixin that pickles an object by its public class name, not by its module's path."""

    def __reduce_ex__(self, protocol: Any) -> Any:
        name = type(self).__name__
        if getattr(sys.modules["drm.model"], name, None) is not type(self):  # a user's subclass
            return super().__reduce_ex__(protocol)
        return _unpickle, (name,), self.__getstate__()


def _unpickle(name: str) -> Any:
    """Create an empty instance of a public class. Pickle then restores its state."""
    return object.__new__(getattr(sys.modules["drm.model"], name))


_unpickle.__module__ = "drm.model"


def register_old_modules(plan_class: type) -> None:
    """Register placeholder modules under the paths that the first release's pickles import.

    Their internal classes load as plain namespaces, from which `fit_arguments` takes the data.
    """
    classes = {
        module_name: dict.fromkeys(names, SimpleNamespace)
        for module_name, names in _FIRST_RELEASE.items()
    }
    for name, members in (classes | {"plan": {"Plan": plan_class}}).items():
        module = sys.modules[f"drm.model.{name}"] = ModuleType(f"drm.model.{name}")
        vars(module).update(members)


def fit_arguments(state: dict[str, Any]) -> dict[str, Any]:
    """Return the arguments of `drm.fit` from the pickled state of a `Fit` of any release."""
    if "_pool" not in state:
        return {name: value for name, value in state.items() if name != "by"}
    # The first release pickled a fit's internal objects, so these attributes have its names.
    old = state["_samples"]
    return {
        "samples": dict(zip(old.keys, np.split(old.flat, old.starts[1:]), strict=True)),
        "basis": state["_pool"].offered,
        "lots": dict(zip(old.keys, old.lots, strict=True)),
        "edition": 1,
    }
