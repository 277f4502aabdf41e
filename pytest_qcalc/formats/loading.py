"""From a path or a bundled name to a definition."""

from __future__ import annotations

import gc
import os
import re
from collections.abc import Callable, Mapping

from .. import bundled
from ..errors import UsageError, did_you_mean
from ..findings import FormatError
from ..registry import Registry
from .base import Format
from .definition import Definition
from .nodes import Node, Reader
from .source import Source, decode, read_bytes


class Loader:
    """`fetch` gives a path's bytes, so that a git revision or an unsaved edit can be read like a file."""

    def __init__(self, registry: Registry, fetch: Callable[[str], bytes] = read_bytes) -> None:
        self.registry, self.fetch = registry, fetch
        self._open: list[str] = []

    def with_files(self, files: Mapping[str, bytes]) -> Loader:
        unsaved = {os.path.normpath(path): data for path, data in files.items()}
        return Loader(self.registry, lambda path: unsaved.get(os.path.normpath(path)) or self.fetch(path))

    def source(self, path: str) -> Source:
        return decode(path, self.fetch(path))

    def format_of(self, path: str) -> Format:
        formats = self.registry.formats
        suffix = os.path.splitext(path)[1].lower()
        if suffix not in formats:
            hint = "; name the .spec file that lists it" if suffix in (".comp", ".conv") else ""
            raise UsageError(f"{path}: unknown file extension{hint}. The known ones are {', '.join(formats)}")
        return formats[suffix]

    def find(self, name: str) -> str:
        """The path of a file or of a bundled calculus."""
        if name in bundled.SIZES and not os.path.isfile(name):
            return bundled.path_of(name)
        if not os.path.exists(name):
            raise UsageError(f"{name}: no such file or bundled calculus{did_you_mean(name, bundled.SIZES)}")
        if os.path.isdir(name):
            raise UsageError(f"{name}: this is a folder, and one calculus is needed")
        return name

    def load(self, path: str) -> Definition:
        """Never raises for what a file holds: that goes into the definition's findings."""
        format = self.format_of(path)
        reader = Reader()
        definition = Definition(path, os.path.splitext(os.path.basename(path))[0])
        collecting = gc.isenabled()
        gc.disable()  # a large table makes millions of nodes and no cycles; collecting would make reading superlinear
        self._open.append(os.path.realpath(path))
        try:
            format.load(self.source(path), definition, reader, self)
        except FormatError as error:
            reader.findings += error.findings
        finally:
            self._open.pop()
            if collecting:
                gc.enable()
        definition.name = " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", definition.name).split())
        definition.findings = sorted(dict.fromkeys(reader.findings), key=lambda finding: finding.place)
        assert definition.usable or definition.errors, "a file that cannot be used must never pass in silence"
        return definition

    def beside(self, node: Node) -> str:
        """The path that a node names, from its own file's folder."""
        return os.path.normpath(os.path.join(os.path.dirname(node.source.path), node.text.replace("\\", "/")))

    def source_beside(self, node: Node) -> Source:
        try:
            return self.source(self.beside(node))
        except UsageError as error:
            raise node.source.error("Q009", node.start, f"cannot read {error}") from None

    def load_beside(self, node: Node) -> Definition:
        path = self.beside(node)
        if os.path.realpath(path) in self._open or len(self._open) > 4:
            raise node.source.error(
                "Q009", node.start, f"{node.text} leads back to this file, or through too many others"
            )
        try:
            return self.load(path)
        except UsageError as error:
            raise node.source.error("Q009", node.start, f"cannot read {error}") from None
