"""Pickles that outlive a change of the modules: how they are written, and how old ones are read.

A pickle names one function, `drm.model._unpickle`, and holds plain data. That of a fit holds the
arguments of `drm.fit`, and is fitted again when it is loaded.
"""

import sys
from types import ModuleType, SimpleNamespace
from typing import Any

import numpy as np

# The inner classes that the first release's pickles name, by module.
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
    """Pickles an object by its class's name in `drm.model`, with the state of `__getstate__`."""

    def __reduce_ex__(self, protocol: Any) -> Any:
        name = type(self).__name__
        if getattr(sys.modules["drm.model"], name, None) is not type(self):  # a user's subclass
            return super().__reduce_ex__(protocol)
        return _unpickle, (name,), self.__getstate__()


def _unpickle(name: str) -> Any:
    return object.__new__(getattr(sys.modules["drm.model"], name))


_unpickle.__module__ = "drm.model"


def register_old_modules(plan_class: type) -> None:
    """Let pickle find the modules of the first release. Their classes load as bare attributes."""
    classes = {m: dict.fromkeys(names, SimpleNamespace) for m, names in _FIRST_RELEASE.items()}
    for name, members in (classes | {"plan": {"Plan": plan_class}}).items():
        module = sys.modules[f"drm.model.{name}"] = ModuleType(f"drm.model.{name}")
        vars(module).update(members)


def fit_arguments(state: dict[str, Any]) -> dict[str, Any]:
    """The arguments of `drm.fit` that a pickled fit of any release stands for."""
    if "_pool" not in state:
        return {name: value for name, value in state.items() if name != "by"}
    old = state["_samples"]
    return {
        "samples": dict(zip(old.keys, np.split(old.flat, old.starts[1:]), strict=True)),
        "basis": state["_pool"].offered,
        "lots": dict(zip(old.keys, old.lots, strict=True)),
        "edition": 1,
    }
