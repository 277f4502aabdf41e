"""The YAML format: its top level and its tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from .base import Written
from .definition import Definition
from .loading import Loader
from .names import Names, declare, split_names
from .nodes import MAP, Edit, Node, Reader
from .source import Source
from .tables import Changes, Editor, Tables, assemble
from .yaml_claims import read_claims
from .yaml_model import read_model
from .yaml_tree import parse_yaml

VERSION = 1
KEYS = (
    *("format", "calculus", "description", "source", "relations", "identity", "converse", "composition", "tables"),
    *("model", "expect", "closure", "scenarios", "laws", "properties", "subalgebras", "tractable"),
    "closure_decides_scenarios",
)
_TABLE_KEYS = ("relations", "identity", "converse", "composition")


def load(source: Source, definition: Definition, reader: Reader, loader: Loader) -> None:
    definition.root = root = parse_yaml(source, reader)
    version = reader.count(root.get("format"), "the format", "Q009")
    if version not in (None, VERSION):
        message = f"this is format {version}, and this release reads format {VERSION}; upgrade pytest-qcalc"
        raise source.error("Q014", root.start, message)
    fields = reader.fields(root, "the file", KEYS)
    if root.kind != MAP:
        return
    definition.name = reader.text(fields.get("calculus"), "`calculus`") or definition.name
    definition.description = reader.text(fields.get("description"), "`description`")
    definition.source = reader.text(fields.get("source"), "`source`")
    written = "tables" in fields or "converse" in fields or "composition" in fields or "model" not in fields
    names = None
    if "tables" in fields:
        _take_tables(fields, definition, reader, loader)
    elif "relations" in fields:
        listing = fields["relations"]
        names = declare([] if listing.kind == MAP else split_names(listing), reader)
        if not names.names:
            reader.report("Q009", listing, "`relations` must list the base relations")
        elif written:
            definition.set_tables(_read_tables(root, fields, names))
        else:
            definition.names = names.names
    elif written:
        reader.report(
            "Q009", root, "the file needs `relations`, `converse` and `composition`, or `tables`, or a `model`"
        )
    if "model" in fields and (definition.names or not (written or names)):
        read_model(fields["model"], definition, reader, loader)
    names = Names(definition.names, reader)
    if not written and definition.binding and "identity" in fields:
        definition.identity = names.mask(fields["identity"], "the identity")
    read_claims(fields, definition, names, loader)


def _take_tables(fields: Mapping[str, Node], definition: Definition, reader: Reader, loader: Loader) -> None:
    for key in _TABLE_KEYS:
        if key in fields:
            reader.report("Q009", fields[key], f"`{key}` comes from the file under `tables`, and cannot be given too")
    if reader.text(fields["tables"], "`tables`"):
        other = loader.load_beside(fields["tables"])
        reader.findings += other.findings
        definition.properties, definition.sorts = other.properties, other.sorts
        if other.tables:
            definition.set_tables(other.tables)
        elif not other.errors:
            reader.report("Q009", fields["tables"], f"{other.path} holds no tables; name its model instead")


def nested_cells(table: Node | None, names: Names) -> Iterator[tuple[Node, Node, Node]]:
    """The cells of a mapping of rows."""
    rows: dict[str, Node] = {}
    for left, row in names.reader.pairs(table, "the composition table"):
        if rows.setdefault(left.text, left) is not left and left.text:
            line = rows[left.text].place.line
            names.reader.report("Q005", left, f"the row {left.text} appears twice, first on line {line}")
        elif row.kind == MAP or row.text or row.items:
            yield from ((left, right, cell) for right, cell in names.reader.pairs(row, f"the row {left.text}"))


def key_node(mapping: Node, key: str) -> Node:
    return next((name for name, _ in mapping.pairs() if name.text == key), mapping)


def _read_tables(root: Node, fields: Mapping[str, Node], names: Names) -> Tables:
    converse = names.reader.pairs(fields.get("converse"), "`converse`")
    cells = nested_cells(fields.get("composition"), names)
    places = key_node(root, "converse").place, key_node(root, "composition").place
    tables = assemble(names, fields.get("identity"), converse, cells, *places)
    tables.editor = _YamlEditor(root)
    return tables


class _YamlEditor(Editor):
    def __init__(self, root: Node) -> None:
        self._root = root

    def edits(self, tables: Tables, changes: Changes) -> list[Edit]:
        from .tree_edit import YAML, set_relations

        names = tables.algebra.names
        wanted: dict[tuple[str, ...], int] = {("converse", names[r]): mask for r, mask in changes.converses.items()}
        wanted |= {("composition", names[r], names[s]): mask for (r, s), mask in changes.cells.items()}
        if changes.identity is not None:
            wanted["identity",] = changes.identity
        return set_relations(self._root, wanted, tables.names, YAML)


def dump(definition: Definition, path: str) -> Written:
    from .yaml_writer import yaml_text

    return Written({path: yaml_text(definition)})
