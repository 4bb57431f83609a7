"""Modules that run on first use, one thread at a time.

Python locks each module by itself. Two threads that start importing at different modules can each
hold a lock that the other needs, here or inside a library, and one then gets a half-run module.
So every way into the API takes one lock. A public module is in `sys.modules` from the start, empty,
so that `import survey_mgr.fleet` holds none of Python's locks while it waits for ours.
"""

import sys
from importlib import import_module
from importlib.util import find_spec, module_from_spec
from threading import RLock
from types import ModuleType
from typing import Any

LOADING = RLock()

# What the import system and debuggers read from every module.
_KNOWN_UNLOADED = {"__class__", "__file__", "__name__", "__path__", "__spec__"}
_running: set[str] = set()


def lazy_module(name: str) -> ModuleType:
    spec = find_spec(name)
    if spec is None:
        raise ModuleNotFoundError(name, name=name)
    module = sys.modules.get(name) or module_from_spec(spec)
    if name not in sys.modules:
        module.__class__ = _Unloaded
        sys.modules[name] = module
    return module


class _Unloaded(ModuleType):
    def __getattribute__(self, name: str) -> Any:
        if name not in _KNOWN_UNLOADED:
            with LOADING:
                if type(self) is _Unloaded and self.__name__ not in _running:
                    # One file of a package does not run the package, which may import that file.
                    if _has_submodule(self, name):
                        return import_module(f"{self.__name__}.{name}")
                    _run(self)
        return ModuleType.__getattribute__(self, name)

    def __setattr__(self, name: str, value: object) -> None:
        # Run first, or running would undo it. Python itself binds each submodule here.
        if not (name.startswith("__") or isinstance(value, ModuleType)):
            getattr(self, name, None)
        ModuleType.__setattr__(self, name, value)


def _has_submodule(module: ModuleType, name: str) -> bool:
    is_package = hasattr(module, "__path__")
    return is_package and name[:1].islower() and bool(find_spec(f"{module.__name__}.{name}"))


def _run(module: ModuleType) -> None:
    """Run a module's code. After a failure it stays unloaded, so the next use tries again."""
    assert module.__spec__ and module.__spec__.loader
    _running.add(module.__name__)
    try:
        module.__spec__.loader.exec_module(module)
        module.__class__ = ModuleType
    finally:
        _running.remove(module.__name__)
