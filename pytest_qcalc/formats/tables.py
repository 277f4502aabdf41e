"""Put the entries that a reader found together into tables, and report what is missing or doubled."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..algebra import bits
from ..algebra.bits import Array
from ..algebra.core import Algebra
from ..findings import Place, listed
from .names import Names
from .nodes import Edit, Node


class Changes(NamedTuple):
    """New masks for cells and converse entries, and a new identity."""

    cells: Mapping[tuple[int, int], int]
    converses: Mapping[int, int]
    identity: int | None = None

    def applied_to(self, algebra: Algebra) -> Algebra:
        changed = algebra.with_cells(self.cells).with_converses(self.converses)
        return changed if self.identity is None else changed.with_identity(self.identity)

    def __bool__(self) -> bool:
        return bool(self.cells or self.converses or self.identity is not None)


class Editor:
    """Turns changes into edits of the text that the tables were read from."""

    def edits(self, tables: Tables, changes: Changes) -> list[Edit] | None:
        """None if this format cannot be edited."""
        return None


@dataclass(eq=False)
class Tables:
    """Tables as written. Where `known` is False the cell is missing or unreadable, and empty in `algebra`."""

    algebra: Algebra
    names: Names
    known: Array
    known_converses: Array
    cell_nodes: list[list[Node | None]]
    converse_nodes: dict[int, Node]
    identity_node: Node | None
    place: Place
    identity_read: bool = True
    editor: Editor = field(default_factory=Editor)

    @property
    def complete(self) -> bool:
        return bool(self.known.all() and self.known_converses.all() and self.identity_read)


def assemble(
    names: Names,
    identity: Node | None,
    converse: Iterable[tuple[Node, Node]] | None,
    composition: Iterable[tuple[Node, Node, Node]],
    converse_place: Place,
    composition_place: Place,
) -> Tables:
    """With `converse` as None, the converse is inferred from the table, and so is an identity that is not given."""
    reader, n = names.reader, len(names.names)
    nodes: list[list[Node | None]] = [[None] * n for _ in range(n)]
    numbers = [[0] * n for _ in range(n)]
    numbering: dict[int | None, int] = {None: 0}
    row_nodes: dict[int, Node] = {}
    previous, r = None, None
    for left, right, value in composition:
        if left is not previous:
            previous, r = left, names.place(left)
            if r is not None:
                row_nodes.setdefault(r, left)
        s = names.place(right)
        if r is None or s is None:
            continue
        what = f"the cell {left.text} ; {right.text}"
        if first := nodes[r][s]:
            reader.report("Q005", right, f"{what} appears twice, first on line {first.place.line}")
            numbers[r][s] = 0
            continue
        nodes[r][s] = value
        numbers[r][s] = numbering.setdefault(names.mask(value, what), len(numbering))
    index = np.array(numbers)
    _report_missing(names, nodes, index, row_nodes, composition_place)
    cells = bits.from_masks([mask or 0 for mask in numbering], n)
    mask = names.mask(identity, "the identity") if identity else None
    algebra = Algebra(names.names, np.zeros((n, cells.shape[1]), bits.WORD), cells, index, mask or None)
    tables = Tables(algebra, names, index > 0, np.zeros(n, bool), nodes, {}, identity, composition_place)
    tables.identity_read = identity is None or mask is not None
    masks = _infer(tables) if converse is None else _read_converse(tables, converse, converse_place)
    tables.algebra = tables.algebra.with_converses(masks)
    tables.known_converses[list(masks)] = True
    return tables


def _report_missing(
    names: Names, nodes: list[list[Node | None]], index: Array, row_nodes: Mapping[int, Node], place: Place
) -> None:
    for r in np.flatnonzero((index == 0).any(axis=1)).tolist():
        name, absent = names.names[r], [names.names[s] for s, node in enumerate(nodes[r]) if node is None]
        if r not in row_nodes:
            names.reader.report("Q004", place, f"the composition table has no row {name}")
        elif len(absent) == 1:
            names.reader.report("Q003", row_nodes[r], f"the cell {name} ; {absent[0]} is missing")
        elif absent:
            names.reader.report("Q003", row_nodes[r], f"the row {name} lacks {len(absent):,} cells: {listed(absent)}")


def _read_converse(tables: Tables, entries: Iterable[tuple[Node, Node]], place: Place) -> dict[int, int]:
    names = tables.names
    masks: dict[int, int] = {}
    for key, value in entries:
        r = names.place(key)
        if r in tables.converse_nodes:
            line = tables.converse_nodes[r].place.line
            names.reader.report("Q005", key, f"the converse of {key.text} appears twice, first on line {line}")
            masks.pop(r, None)
        elif r is not None:
            tables.converse_nodes[r] = value
            if (mask := names.mask(value, f"the converse of {key.text}")) is not None:
                masks[r] = mask
    for r, name in enumerate(names.names):
        if r not in tables.converse_nodes:
            names.reader.report("Q007", place, f"the converse of {name} is missing")
    return masks


def _infer(tables: Tables) -> dict[int, int]:
    """The converse of r is the s for which r;s meets the identity. A slip is outvoted by the cell s;r."""
    from ..algebra.neutral import likely_converse, likely_identity

    reader, algebra = tables.names.reader, tables.algebra
    inferred = []
    if tables.identity_node is None and (identity := likely_identity(algebra, tables.known)):
        tables.algebra = algebra = algebra.with_identity(identity)
        inferred.append(f"the identity ({' '.join(algebra.spell(identity))})")
    images = likely_converse(algebra, algebra.identity) if algebra.identity else None
    if images is None:
        cause = (
            "the cells that hold the identity do not pair the relations off"
            if algebra.identity
            else "it has no identity"
        )
        reader.report("Q007", tables.place, f"no converse is given, and the table does not determine it: {cause}")
        return {}
    pairs = [f"{algebra.names[r]}˘ = {algebra.names[s]}" for r, s in enumerate(images) if r < s]
    inferred.append(f"the converse ({listed(pairs, 8, ', ') or 'each relation is its own'})")
    reader.report("Q016", tables.place, f"inferred from the table: {' and '.join(inferred)}", "note")
    return {r: 1 << int(s) for r, s in enumerate(images)}
