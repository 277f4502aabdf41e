"""A calculus as a file defines it: tables or a model, and the claims about them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..algebra.core import Algebra
from ..findings import Finding, FormatError, Place
from .nodes import Node
from .tables import Tables

if TYPE_CHECKING:
    from ..algebra.closure import Network
    from ..algebra.expressions import Law
    from ..models.base import Model

PROPERTIES = ("reflexive", "symmetric", "transitive", "serial")


class Binding(NamedTuple):
    """A model, and for each of the file's relations its place in the model."""

    name: str
    model: Model
    order: list[int]
    place: Place


class ClosureCase(NamedTuple):
    """`expected` is None for "inconsistent"."""

    network: Network
    expected: list[tuple[int, int, int]] | None
    place: Place


class ScenarioCase(NamedTuple):
    """`scenarios` is None for "at least one"."""

    network: Network
    scenarios: int | None
    seconds: int
    place: Place


class LawCase(NamedTuple):
    name: str
    law: Law
    all_relations: bool
    violations: int
    place: Place


class Property(NamedTuple):
    relation: int
    name: str
    claimed: bool
    place: Place


class Subalgebra(NamedTuple):
    name: str
    relations: list[int]
    generated: bool
    under: Sequence[str]
    size: int | None
    place: Place


class Expectations:
    """The `expect` section. Curves keep their digits, which say how closely to compare."""

    def __init__(self) -> None:
        self.words: dict[str, str] = {}  # class, scheme, converse and composition
        self.violations: dict[str, int] = {}
        self.curves: dict[str, list[str]] = {}
        self.places: dict[str, Place] = {}


@dataclass(eq=False, repr=False)
class Definition:
    path: str
    name: str
    findings: list[Finding] = field(default_factory=list)
    description: str = ""
    source: str = ""
    names: Sequence[str] = ()
    tables: Tables | None = None
    binding: Binding | None = None
    computed: Algebra | None = None
    identity: int | None = None  # without tables: the identity, if the file overrides the model's
    expect: Expectations = field(default_factory=Expectations)
    closures: list[ClosureCase] = field(default_factory=list)
    scenarios: list[ScenarioCase] = field(default_factory=list)
    laws: list[LawCase] = field(default_factory=list)
    properties: list[Property] = field(default_factory=list)
    subalgebras: list[Subalgebra] = field(default_factory=list)
    tractable: Subalgebra | None = None
    closure_decides: bool = False
    sorts: list[tuple[list[str], list[str]]] = field(default_factory=list)  # each relation's domain and range
    extras: list[str] = field(default_factory=list)  # what the file holds that a conversion does not carry
    root: Node | None = None  # of a YAML file

    @classmethod
    def of_tables(cls, name: str, algebra: Algebra) -> Definition:
        """Tables that were computed, and stand in no file."""
        return cls(name, name, names=algebra.names, computed=algebra)

    @property
    def usable(self) -> bool:
        return self.tables.complete if self.tables else bool(self.binding or self.computed)

    @property
    def written(self) -> bool:
        """Whether the tables came from anywhere but the model, so that they can be wrong."""
        return bool(self.tables or self.computed)

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == "error"]

    @cached_property
    def derived(self) -> Algebra:
        """The model's tables, in the file's names and order."""
        assert self.binding is not None
        algebra, order = self.binding.model.algebra, self.binding.order
        if order == list(range(algebra.n)) and tuple(self.names) == algebra.names:
            return algebra
        return algebra.reordered(order, self.names)

    @cached_property
    def algebra(self) -> Algebra:
        if not self.usable:
            raise FormatError(self.errors)
        if self.tables:
            return self.tables.algebra
        if self.computed:
            return self.computed
        return self.derived if self.identity is None else self.derived.with_identity(self.identity or None)

    @property
    def place(self) -> Place:
        """Where findings go that belong to the tables as a whole."""
        return self.tables.place if self.tables else self.binding.place if self.binding else Place(self.path)

    def cell_place(self, r: int, s: int) -> Place:
        node = self.tables.cell_nodes[r][s] if self.tables else None
        return node.place if node else self.place

    def converse_place(self, r: int) -> Place:
        node = self.tables.converse_nodes.get(r) if self.tables else None
        return node.place if node else self.place

    @property
    def identity_place(self) -> Place:
        return self.tables.identity_node.place if self.tables and self.tables.identity_node else self.place

    def set_tables(self, tables: Tables) -> None:
        self.tables, self.names = tables, tables.algebra.names
