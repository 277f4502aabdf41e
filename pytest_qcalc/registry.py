"""What the built-ins and the plugins offer, gathered through the hooks."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from typing import TypeVar

import pluggy

from . import builtin, hookspecs
from .algebra.axioms import Axiom
from .checks.analysis import Analysis
from .definition.rules import Rule
from .errors import UsageError
from .formats.protocols import FileFormat
from .models.base import Model

T = TypeVar("T")


def _by_name(kind: str, items: Iterable[tuple[str, T]]) -> dict[str, T]:
    named: dict[str, T] = {}
    for name, item in items:
        if named.setdefault(name, item) is not item:
            raise UsageError(f"two plugins define the {kind} {name!r}")
    return named


def _names_the_group(site: str, package: str) -> bool:
    try:
        with open(os.path.join(site, package, "entry_points.txt"), "rb") as file:
            return b"[qcalc]" in file.read()
    except OSError:
        return False


def _may_have_entry_points() -> bool:
    """Whether an installed package may be a plugin. Asking importlib.metadata costs a tenth of a short run."""
    if "importlib.metadata" in sys.modules:  # paid for already, and only it knows of other finders
        return True
    for entry in sys.path:
        if os.path.isfile(entry):  # an archive
            return True
        with suppress(OSError):
            if any(_names_the_group(entry, name) for name in os.listdir(entry or os.curdir) if name.endswith("-info")):
                return True
    return False


class Registry:
    """The built-ins, the entry points of the group `qcalc`, and the given modules or objects, in that order.

    `view` makes the public object of an analysis. The layers above supply it.
    """

    def __init__(self, plugins: Iterable[object], view: Callable[[Analysis], object]) -> None:
        manager = pluggy.PluginManager("qcalc")
        manager.add_hookspecs(hookspecs)
        manager.register(builtin)
        if _may_have_entry_points():
            manager.load_setuptools_entrypoints("qcalc")
        for plugin in plugins:
            if not manager.is_registered(plugin):
                manager.register(plugin, f"{getattr(plugin, '__name__', 'plugin')}-{id(plugin)}")
        try:
            manager.check_pending()
        except pluggy.PluginValidationError as error:
            raise UsageError(str(error)) from None
        self._hook, self._view = manager.hook, view
        self.kinds = builtin.KINDS
        self.sections = [section for kind in self.kinds for section in kind.sections]

    def public_view(self, analysis: Analysis) -> object:
        return self._view(analysis)

    @cached_property
    def models(self) -> dict[str, Callable[..., Model]]:
        return _by_name("model", (item for found in reversed(self._hook.qcalc_models()) for item in found.items()))

    @cached_property
    def axioms(self) -> dict[str, Axiom]:
        return _by_name("axiom", ((a.name, a) for found in reversed(self._hook.qcalc_axioms()) for a in found))

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return _by_name("rule", ((rule.code, rule) for found in reversed(self._hook.qcalc_rules()) for rule in found))

    @cached_property
    def formats(self) -> dict[str, FileFormat]:
        every = (format for found in reversed(self._hook.qcalc_formats()) for format in found)
        return _by_name("file extension", ((suffix, format) for format in every for suffix in format.extensions))
