"""Supply what a file leaves out on purpose: the converse, the identity, and the identity's row and column."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..algebra import bits, triangles
from ..algebra.core import CONVERSE, IDENTITY, Address, Algebra
from ..algebra.neutral import likely_converse, likely_identity
from ..models import spellings
from .recognition import Named, by_names
from .tables import WrittenTables


def _in_style(name: str, others: Sequence[str]) -> str:
    """A name in plain words, with the case and the separator of the others."""
    if all(other.isupper() for other in others):
        name = name.upper()
    elif all(other[0].isupper() for other in others):
        return name.title().replace(" ", "")
    return name.replace(" ", "-" if any("-" in other for other in others) else "_")


def with_all_relations(tables: WrittenTables, named: Named) -> tuple[WrittenTables, list[int]]:
    """The tables with the model's relations that they never name, and the order of them all."""
    own, relations, order = tables.algebra.names, named.model.relations, named.order
    absent = sorted(set(range(len(relations))) - set(order))
    abbreviated = sum(name.casefold() == relations[number].casefold() for name, number in zip(own, order, strict=True))
    more: list[str] = []
    for number in absent:
        name = relations[number]
        if 2 * abbreviated < len(own) and max(map(len, own)) > 2:
            name = spellings.long_name(named.calculus, name)
        name = _in_style(name, own)
        while name in own or name in more:
            name += "_"
        more.append(name)
    return tables.extended(more) if more else tables, [*order, *absent]


def with_frame_of(tables: WrittenTables, reference: Algebra, identity_too: bool) -> WrittenTables:
    """Take whatever converse entries the file leaves to us from a table in the same names, and the identity too."""
    addresses = [address for address in tables.inferred if address.operation in reference.unary]
    if identity_too and reference.identity:
        addresses.append(Address(IDENTITY))
    return tables.with_inferred({address: reference.value(address) for address in addresses})


def _left_out(tables: WrittenTables) -> list[int]:
    """The relations that have neither a row nor a column, not even a blank one."""
    untouched = np.flatnonzero(~tables.known.any(axis=0) & ~tables.known.any(axis=1)).tolist()
    if len(untouched) in (0, tables.algebra.n):
        return []
    rows = [row for row in tables.cell_nodes if any(row)]
    return [r for r in untouched if not any(tables.cell_nodes[r]) and not any(row[r] for row in rows)]


def with_identity_cells(tables: WrittenTables) -> WrittenTables:
    """Printed tables leave out the identity's row and column, since they only repeat the other operand."""
    identity = bits.members(tables.algebra.identity or 0)
    if tables.known.all() or tables.algebra.arity != 2 or len(identity) != 1 or identity[0] not in _left_out(tables):
        return tables
    (e,) = identity
    cells = {Address.cell(*cell): 1 << r for r in range(tables.algebra.n) for cell in ((r, e), (e, r))}
    return tables.with_inferred(cells)


def _with_own_identity(tables: WrittenTables) -> WrittenTables:
    """The relations that are neutral in the table, or the only one that an otherwise whole table leaves out."""
    identity, n = likely_identity(tables.algebra, tables.known), tables.algebra.n
    if not identity and np.count_nonzero(tables.known) == (n - 1) ** 2:
        identity = bits.mask_of(_left_out(tables))
    return tables.with_inferred({Address(IDENTITY): identity}) if identity else tables


def _with_own_converse(tables: WrittenTables) -> WrittenTables:
    images = likely_converse(tables.algebra, tables.known) if tables.algebra.identity else None
    if images is None:
        return tables
    return tables.with_inferred({Address(CONVERSE, (r,)): 1 << int(image) for r, image in enumerate(images)})


def _from_names(tables: WrittenTables, named: Named, identity_too: bool) -> WrittenTables:
    tables, order = with_all_relations(tables, named)
    return with_frame_of(tables, named.model.algebra.reordered(order, tables.algebra.names), identity_too)


def completed(tables: WrittenTables, converse_given: bool, implied_identity: bool) -> tuple[WrittenTables, str]:
    """The tables with all that can be inferred, and the bundled calculus whose names it was taken from, if any.

    A whole table speaks for itself. The names of a bundled calculus decide for a partial one, or where slips hide it.
    """
    identity_too = not converse_given and tables.node(Address(IDENTITY)) is None
    own = _with_own_identity(tables) if identity_too else tables
    if implied_identity:
        own = with_identity_cells(own)
    if not converse_given:
        own = _with_own_converse(own)
    # A relation with no row may be the left-out identity, or the table an excerpt. Agreeing cells confirm the first.
    if own.complete and (converse_given or tables.known.all() or triangles.agree(own.algebra)):
        return own, ""
    named = by_names(tables.algebra, tables.known, may_lack_some=True)
    if named is None:
        return own, ""
    tables = _from_names(tables, named, identity_too)
    return with_identity_cells(tables) if implied_identity else tables, named.calculus
