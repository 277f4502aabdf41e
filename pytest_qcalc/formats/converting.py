"""Write a calculus in any format, after reading the result back."""

from __future__ import annotations

from .. import limits
from ..errors import CalculusError
from .definition import Definition
from .loading import Loader
from .source import write_files


def _left_behind(definition: Definition, target: str) -> list[str]:
    expect = definition.expect
    held = {
        "the model": (definition.binding, "YAML"),
        "the expectations": (expect.words or expect.violations or expect.curves, "YAML"),
        "the closure and scenario regressions": (definition.closures or definition.scenarios, "YAML"),
        "the laws": (definition.laws, "YAML"),
        "the subalgebras": (definition.subalgebras, "YAML"),
        "the source": (definition.source, "YAML"),
        "the description": (definition.description, "YAML qualreas"),
        "the declared properties": (definition.properties, "YAML qualreas"),
        "that closure decides scenarios": (definition.closure_decides, "YAML SparQ"),
        "the domains and ranges": (definition.sorts, "qualreas"),
    }
    return [what for what, (present, formats) in held.items() if present and target not in formats.split()]


def convert(definition: Definition, path: str, loader: Loader) -> tuple[list[str], list[str]]:
    """The files that were written, and what they do not hold."""
    format, algebra = loader.format_of(path), definition.algebra
    written = format.dump(definition, path)
    files = {name: text.encode("utf-8", "replace") for name, text in written.files.items()}
    if max(map(len, files.values())) > limits.FILE_BYTES:
        raise CalculusError(f"{path} would pass the limit of {limits.FILE_BYTES >> 20} MiB; name the model instead")
    back = loader.with_files(files).load(path)
    if back.errors or not back.algebra.with_identity(algebra.identity).same_as(algebra):
        cause = str(back.errors[0]) if back.errors else "the tables would read back differently"
        raise CalculusError(f"{format.name} cannot hold this calculus, so nothing was written: {cause}")
    write_files(files)
    return list(files), [*written.lost, *_left_behind(definition, format.name), *definition.extras]
