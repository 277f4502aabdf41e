"""The built-in models, axioms, rules and formats. Their modules load when they are used, to keep start-up short."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from .hookspecs import hookimpl

if TYPE_CHECKING:
    from .algebra.axioms import Axiom
    from .formats.base import Format
    from .models.base import Model
    from .rules import Rule

_FAMILIES = {
    "orders": "point point-approx allen indu dependency",
    "regions": "rcc5 rcc8 nine-intersection",
    "directions": "cdc star4 cyc-b geometric-orientation",
    "dipoles": "dra-con dra-f dra-fp",
    "opra": "opra",
    "trajectories": "qtc-b11 qtc-b12 qtc-b21 qtc-b22 qtc-c21 qtc-c22",
    "tiles": "rdr cdr",
    "products": "product block",
    "sampled": "finite",
}


class LazyFactory:
    """A model's function, imported when it is needed."""

    def __init__(self, family: str, name: str, *fixed: int) -> None:
        self._family, self._name, self._fixed = family, name, fixed

    def load(self) -> Callable[..., Model]:
        function: Callable[..., Model] = getattr(import_module(f".models.{self._family}", __package__), self._name)
        return partial(function, *self._fixed) if self._fixed else function

    def __call__(self, **parameters: object) -> Model:
        return self.load()(**parameters)


@hookimpl
def qcalc_models() -> Mapping[str, Callable[..., Model]]:
    return {
        **{n: LazyFactory(family, n.replace("-", "_")) for family, names in _FAMILIES.items() for n in names.split()},
        **{f"opra{m}": LazyFactory("opra", "opra", m) for m in range(1, 9)},
        "block2": LazyFactory("products", "block", 2),
    }


@hookimpl
def qcalc_axioms() -> Iterable[Axiom]:
    from .algebra.axioms import AXIOMS

    return AXIOMS


@hookimpl
def qcalc_rules() -> Iterable[Rule]:
    from .rules import RULES

    return RULES


@hookimpl
def qcalc_formats() -> Iterable[Format]:
    from .formats.base import BuiltInFormat

    return [
        BuiltInFormat("YAML", (".yaml", ".yml"), "yaml_file"),
        BuiltInFormat("GQR", (".spec",), "gqr"),
        BuiltInFormat("SparQ", (".lisp",), "sparq"),
        BuiltInFormat("qualreas", (".json",), "qualreas"),
        BuiltInFormat("CSV", (".csv", ".tsv"), "grid"),
    ]
