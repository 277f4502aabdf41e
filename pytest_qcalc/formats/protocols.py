"""What a file format offers, and what it may ask for. The third protocol, `Editor`, stands beside the tables."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from ..algebra.axioms import Axiom
from ..definition.claims import Claims, Key
from ..definition.definition import Definition
from ..definition.names import Names
from ..definition.node_reader import NodeReader
from ..definition.nodes import Node
from ..definition.source import Source
from ..models.base import Model

T = TypeVar("T")


class Written(NamedTuple):
    """The text of each file, the claims that they hold, and in words what else the format could not hold."""

    files: dict[str, str]
    held: Collection[Key[Any]] = ()
    lost: Sequence[str] = ()
    holds_model: bool = False


class Reader(Protocol):
    def __call__(self, source: Source, reader: NodeReader, files: Files) -> Iterable[Definition]:
        """Yield each table of a file. Faults go to `reader`, or are raised as FormatError if reading cannot go on."""


class Writer(Protocol):
    def __call__(self, definition: Definition, path: str) -> Written:
        """Raises CalculusError if the format cannot hold the tables."""


@dataclass(frozen=True, eq=False)
class FileFormat:
    name: str
    extensions: Sequence[str]
    reader: Reader
    writer: Writer | None = None


class Context(NamedTuple):
    """What the reader of a section may use. `claims` holds the sections that were read before it."""

    names: Names
    reader: NodeReader
    files: Files
    claims: Claims
    has_model: bool
    arity: int = 2


class Section(Generic[T]):
    """A key of the YAML format with the function that reads its value. The check that tests the value declares it.

    A key that is `binary_only` is refused in a ternary calculus.
    """

    def __init__(self, key: Key[T], read: Callable[[Node, Context], T], binary_only: bool = False) -> None:
        self.key, self.read, self.binary_only = key, read, binary_only


class Extensions(Protocol):
    """What the hooks offer for reading files. It is assembled at the top of the package, and passed down."""

    @property
    def formats(self) -> Mapping[str, FileFormat]: ...

    @property
    def models(self) -> Mapping[str, Callable[..., Model]]: ...

    @property
    def axioms(self) -> Mapping[str, Axiom]: ...

    @property
    def sections(self) -> Sequence[Section[Any]]: ...


class Files(Protocol):
    """How a reader gets at the files that its own file names, by a path from that file's folder."""

    @property
    def registry(self) -> Extensions: ...

    def source_beside(self, node: Node) -> Source: ...

    def load_beside(self, node: Node) -> Definition: ...
