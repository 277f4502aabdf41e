"""qualreas's format: JSON with the keys Relations and TransTable."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence

from ..algebra import bits
from ..algebra.properties import decide
from ..errors import CalculusError
from .base import Written
from .definition import Definition, Property
from .json_tree import parse_json
from .loading import Loader
from .names import Names, declare, split_names
from .nodes import LIST, WORDS, Edit, Node, Reader
from .source import Source
from .tables import Changes, Editor, Tables, assemble
from .tree_edit import JSON, set_relations, set_values
from .yaml_file import key_node, nested_cells

_FLAGS = ("Reflexive", "Symmetric", "Transitive")


def _cells(table: Node, names: Names) -> Iterator[tuple[Node, Node, Node]]:
    """qualreas writes the empty relation as an empty string."""
    for left, right, cell in nested_cells(table, names):
        yield left, right, Node(WORDS, cell.source, cell.start, cell.end) if cell.raw == '""' else cell


def load(source: Source, definition: Definition, reader: Reader, loader: Loader) -> None:
    root = parse_json(source)
    relations, table = root.get("Relations"), root.get("TransTable")
    if not relations or not table:
        raise source.error("Q009", root.start, "a qualreas algebra is an object with the keys Relations and TransTable")
    fields = reader.fields(root, "the algebra", None)
    definition.name = (fields["Name"].text.strip() if "Name" in fields else "") or definition.name
    definition.description = fields["Description"].text if "Description" in fields else ""
    entries = reader.pairs(relations, "Relations")
    names = declare([key for key, _ in entries], reader)
    if not names.names:
        raise source.error("Q009", relations.start, "Relations lists no relation")
    converse, equalities = [], []
    definition.sorts = [([], [])] * len(names.names)
    for key, entry in entries:
        about = reader.fields(entry, f"the relation {key.text}", None)
        converse += [(key, about["Converse"])] if "Converse" in about else []
        flags = {flag: reader.choice(about.get(flag), flag, ("true", "false"), "Q009") for flag in _FLAGS}
        if (r := names.find(key.text)) is None:
            continue
        definition.properties += [
            Property(r, f.lower(), value == "true", about[f].place) for f, value in flags.items() if value
        ]
        equalities += [key] * all(value == "true" for value in flags.values())
        domain, range_ = (
            [sort.text for sort in split_names(about[end])] if end in about else [] for end in ("Domain", "Range")
        )
        definition.sorts[r] = (domain, range_)
    identity = None
    if equalities:
        identity = Node(LIST, source, equalities[0].start, equalities[0].end)
        identity.items = equalities
    places = key_node(root, "Relations").place, key_node(root, "TransTable").place
    tables = assemble(names, identity, converse, _cells(table, names), *places)
    tables.editor = _QualreasEditor(root)
    definition.set_tables(tables)
    definition.extras = ["the relations' long names"]


class _QualreasEditor(Editor):
    def __init__(self, root: Node) -> None:
        self._root = root

    def edits(self, tables: Tables, changes: Changes) -> list[Edit]:
        algebra, names = tables.algebra, tables.algebra.names
        wanted: dict[tuple[str, ...], int] = {
            ("TransTable", names[r], names[s]): m for (r, s), m in changes.cells.items()
        }
        wanted |= {("Relations", names[r], "Converse"): mask for r, mask in changes.converses.items()}
        flags: dict[tuple[str, ...], str] = {}
        if changes.identity is not None:
            flags |= {("Relations", names[r], "Reflexive"): "false" for r in bits.members(algebra.identity or 0)}
            flags |= {("Relations", names[r], flag): "true" for r in bits.members(changes.identity) for flag in _FLAGS}
        return set_relations(self._root, wanted, tables.names, JSON) + set_values(self._root, flags)


def relation_value(names: Sequence[str]) -> str | list[str]:
    return list(names) if any(set(name) & set("|, ()[]{}") for name in names) else "|".join(names)


def sorts_of(definition: Definition) -> list[tuple[list[str], list[str]]]:
    """Each relation's domain and range. qualreas wants one class of objects for each identity relation."""
    algebra = definition.algebra
    parts = bits.members(algebra.identity or 0)
    if definition.sorts:
        return definition.sorts
    if len(parts) < 2:
        return [(["Region"], ["Region"])] * algebra.n  # the one class of qualreas that says nothing of time
    return [
        (
            [algebra.names[e] for e in parts if algebra.cell(e, r)],
            [algebra.names[e] for e in parts if algebra.cell(r, e)],
        )
        for r in range(algebra.n)
    ]


def dump(definition: Definition, path: str) -> Written:
    algebra = definition.algebra
    names, images = algebra.names, algebra.converse_map
    if images is None:
        raise CalculusError("qualreas cannot hold a weak converse; use .yaml, .lisp or .csv")
    relations, identity = {}, 0
    for r, (domain, range_) in enumerate(sorts_of(definition)):
        flags = {flag: bool(decide(algebra, r, flag.lower())[0]) for flag in _FLAGS}
        identity |= all(flags.values()) << r
        flags["Reflexive"] = all(flags.values())
        relations[names[r]] = {
            "Name": names[r],
            "Converse": names[images[r]],
            "Domain": domain,
            "Range": range_,
            **flags,
        }
    cells = [relation_value(algebra.spell(bits.to_mask(cell))) for cell in algebra.cells]
    table = {
        r: dict(zip(names, [cells[at] for at in row], strict=True))
        for r, row in zip(names, algebra.index.tolist(), strict=True)
    }
    document = {
        "Name": definition.name,
        "Description": definition.description,
        "Relations": relations,
        "TransTable": table,
    }
    lost = ["an identity that is not symmetric and transitive"] * (identity != (algebra.identity or 0))
    return Written({path: json.dumps(document, indent=2) + "\n"}, lost)
