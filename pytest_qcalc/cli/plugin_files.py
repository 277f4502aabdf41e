"""Import a plugin from a file as pytest would, so that a conftest.py works with both."""

from __future__ import annotations

import os
import sys
from importlib import import_module, util
from pathlib import Path
from types import ModuleType

from ..errors import UsageError


def search_too(folder: str | Path) -> None:
    """At the end of the path, so that a file there hides no installed module."""
    if os.path.abspath(folder) not in sys.path:
        sys.path.append(os.path.abspath(folder))


def import_file(name: str) -> ModuleType:
    """Under its own name where that leads to it, so that it can import its neighbours and is loaded only once."""
    if not os.path.isfile(name):
        raise UsageError(f"--plugin {name}: no such file")
    path = Path(os.path.abspath(name))
    top = path.parent
    while (top / "__init__.py").is_file() and top != top.parent:
        top = top.parent
    search_too(top)
    dotted = ".".join(path.relative_to(top).with_suffix("").parts).removesuffix(".__init__")
    if _leads_to(dotted, path):
        return import_module(dotted)
    spec = util.spec_from_file_location(f"qcalc_plugin_{len(sys.modules)}", name)
    assert spec
    assert spec.loader
    module = sys.modules[spec.name] = util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _leads_to(dotted: str, path: Path) -> bool:
    try:
        spec = util.find_spec(dotted)
    except (ImportError, ValueError):
        return False
    return spec is not None and os.path.realpath(spec.origin or "") == os.path.realpath(path)
