"""`--plugin`. Few runs have one, so what imports a file is itself imported only then."""

from __future__ import annotations

import os
from argparse import Namespace
from importlib import import_module

from ..errors import UsageError


def plugin_flags(arguments: Namespace) -> list[str]:
    """The words that a suggested command needs in order to see the same plugins."""
    words = []
    for folder in arguments.python_path:
        words += ["--python-path", folder]
    for name in arguments.plugin:
        words += ["--plugin", name]
    return words


def load_plugins(arguments: Namespace) -> list[object]:
    if arguments.plugin:
        from .plugin_files import search_too

        for folder in [*arguments.python_path, os.curdir]:
            search_too(folder)
    return list(map(_plugin, arguments.plugin))


def _plugin(name: str) -> object:
    """A module or a file. After a colon may come the name of an object in it, or of a class to make one of."""
    from .plugin_files import import_file

    where, _, attribute = name.rpartition(":")
    if not (where and attribute.isidentifier()):
        where, attribute = name, ""
    try:
        module = import_file(where) if where.endswith(".py") else import_module(where)
    except ModuleNotFoundError as error:
        raise UsageError(f"--plugin {name}: {error}; `--python-path FOLDER` says where else to look") from None
    if not attribute:
        return module
    if not hasattr(module, attribute):
        raise UsageError(f"--plugin {name}: {where} has no {attribute}")
    found = getattr(module, attribute)
    return found() if isinstance(found, type) else found
