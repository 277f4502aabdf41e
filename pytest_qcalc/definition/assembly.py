"""Put the entries that a reader found together into tables, and report what is missing or doubled."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ..algebra import bits
from ..algebra.core import CONVERSE, IDENTITY, Address, Algebra
from . import codes, gaps
from .cells import Cells, CellTable
from .findings import Place
from .inference import completed
from .names import Names
from .nodes import Node
from .tables import Editor, WrittenTables

Entries = Iterable[tuple[Node, Node]]
"""The lines of a converse or a permutation: a base relation and its image."""


def assemble(
    names: Names,
    identity: Node | None,
    unary: Mapping[str, Entries] | None,
    composition: Cells,
    unary_place: Place,
    composition_place: Place,
    editor: Editor | None = None,
    *,
    implied_identity: bool = True,
    sparse: bool = False,
) -> WrittenTables:
    """`unary` holds the converse or the three permutations, by name.

    With `unary` as None, the converse is inferred, and so is an identity that is not given. With `implied_identity`,
    a table may leave out the identity's row and column. In a `sparse` table, a cell that is left out is empty.
    """
    n, reader = len(names.names), names.reader
    cells = CellTable(names, composition)
    cell_nodes, masks, index = cells.nodes, cells.masks, cells.index
    if sparse:
        index[np.array([[node is None for node in row] for row in cell_nodes])] = len(masks)
        masks.append(0)
    mask = names.mask(identity, "the identity") if identity else None
    nodes = {Address(IDENTITY): identity} if identity else {}
    values: dict[Address, int] = {}
    for operation, entries in (unary or {}).items():
        values |= _read_unary(names, operation, entries, nodes)
    blank = {operation: np.zeros((n, bits.words(n)), bits.WORD) for operation in unary or [CONVERSE]}
    unknown = {Address(operation, (r,)) for operation in blank for r in range(n)} - set(values)
    inferred = frozenset(() if unary else unknown)
    if identity and mask is None:
        unknown.add(Address(IDENTITY))
    algebra = Algebra(names.names, blank, bits.from_masks(masks, n), index, mask or None).with_values(values)
    tables = WrittenTables(
        algebra, names, index > 0, frozenset(unknown), cell_nodes, nodes, composition_place, editor, inferred
    )
    tables, calculus = completed(tables, bool(unary), implied_identity)
    source = f"the names, which are those of {calculus}" if calculus else "the table"
    found = [gaps.missing_cells(tables), *gaps.missing_images(tables, unary_place), gaps.inference_note(tables, source)]
    reader.findings += filter(None, found)
    # Any other fault may be why the converse could not be inferred, so this is said only if it is the one cause.
    if tables.inferred & tables.unknown and tables.known.all():
        reader.findings.append(gaps.undetermined_converse(tables))
    return tables


def _read_unary(names: Names, operation: str, entries: Entries, nodes: dict[Address, Node]) -> dict[Address, int]:
    """The masks that could be read. The node of each entry is added to `nodes`."""
    masks: dict[Address, int] = {}
    for key, value in entries:
        r = names.number(key)
        if r is None:
            continue
        address, what = Address(operation, (r,)), f"the {operation} of {key.text}"
        if address in nodes:
            first = nodes[address].place.line
            names.reader.report(codes.DUPLICATE, key, f"{what} appears twice, first on line {first}")
            masks.pop(address, None)
            continue
        nodes[address] = value
        if not gaps.is_blank(value) and (mask := names.mask(value, what)) is not None:
            masks[address] = mask
    return masks
