"""What a file format offers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from ..errors import CalculusError

if TYPE_CHECKING:
    from .definition import Definition
    from .loading import Loader
    from .nodes import Reader
    from .source import Source


class Written(NamedTuple):
    """The text of each file, and what the format could not hold."""

    files: dict[str, str]
    lost: Sequence[str] = ()


class Format:
    """A plugin's format.

    `read` turns a file's text into the keyword arguments of `Calculus.from_dicts`, and raises ValueError if it
    cannot. `write`, if given, turns such a mapping into text.
    """

    def __init__(
        self,
        name: str,
        extensions: Sequence[str],
        read: Callable[[str], Mapping[str, Any]],
        write: Callable[[Mapping[str, Any]], str] | None = None,
    ) -> None:
        self.name, self.extensions, self._read, self._write = name, tuple(extensions), read, write

    def load(self, source: Source, definition: Definition, reader: Reader, loader: Loader) -> None:
        from .dicts import read_dicts

        try:
            data = dict(self._read(source.text))
        except ValueError as error:
            raise source.error("Q001", 0, f"not {self.name}: {error}") from None
        definition.name = data.pop("name", definition.name)
        read_dicts(definition, reader, **data)

    def dump(self, definition: Definition, path: str) -> Written:
        from .dicts import as_dicts

        if self._write is None:
            raise CalculusError(f"the format {self.name} can only be read")
        return Written({path: self._write(as_dicts(definition))})


class BuiltInFormat(Format):
    """A format that knows the position of every cell. Its module has the functions `load` and `dump`."""

    def __init__(self, name: str, extensions: Sequence[str], module: str) -> None:
        self.name, self.extensions, self._module = name, tuple(extensions), module

    def load(self, source: Source, definition: Definition, reader: Reader, loader: Loader) -> None:
        import_module(f".{self._module}", __package__).load(source, definition, reader, loader)

    def dump(self, definition: Definition, path: str) -> Written:
        written: Written = import_module(f".{self._module}", __package__).dump(definition, path)
        return written
