"""The two tables of a calculus."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from . import bits
from .bits import Array
from .work import blocks


class Algebra:
    """Base relations 0..n-1 with converse and composition. Never changed once built.

    Large tables hold few distinct cells, so each is stored once: r;s is `cells[index[r, s]]`. `cells` is (D, W),
    `index` is (n, n) and `converses` is (n, W). `identity` is a mask, or None.
    """

    def __init__(self, names: Sequence[str], converses: Array, cells: Array, index: Array, identity: int | None):
        self.names = tuple(names)
        self.n = len(self.names)
        self.full = (1 << self.n) - 1
        self.converses = converses
        cells, index = bits.used_rows(cells, index)
        self.cells, places = bits.distinct(cells)
        self.index: Array = places.astype(np.int32)[index]
        self.identity = identity
        self.factors: tuple[Algebra, ...] = ()

    @classmethod
    def from_dense(cls, names: Sequence[str], converse: Array, table: Array, identity: int | None) -> Algebra:
        """From booleans: converse[r, t] says t is in r˘, and table[r, s, t] that t is in r;s."""
        n = len(names)
        cells = bits.pack(table).reshape(n * n, -1)
        return cls(names, bits.pack(converse), cells, np.arange(n * n).reshape(n, n), identity)

    def dense(self) -> Array:
        return bits.unpack(self.cells, self.n)[self.index]

    def spell(self, mask: int) -> list[str]:
        return [self.names[r] for r in bits.members(mask)]

    def cell(self, r: int, s: int) -> int:
        return bits.to_mask(self.cells[self.index[r, s]])

    def converse(self, mask: int) -> int:
        return bits.to_mask(np.bitwise_or.reduce(self.converses[bits.members(mask)], axis=0))

    def compose(self, left: int, right: int) -> int:
        used = self.index[bits.members(left)][:, bits.members(right)]
        return bits.to_mask(np.bitwise_or.reduce(self.cells[used.ravel()], axis=0))

    def then_base(self, sets: Array) -> Array:
        """(m, W) -> (m, n, W): each set composed with each base relation."""
        if self.index.size * self.cells[0].nbytes <= 2**28:
            return bits.unite(sets, self._table, threads=True)
        parts = blocks(self.n, 2**26 // (self.n * self.cells[0].nbytes))
        return np.concatenate([bits.unite(sets, self.cells[self.index[:, part]]) for part in parts], axis=1)

    @cached_property
    def _table(self) -> Array:
        return self.cells.take(self.index, axis=0)

    @cached_property
    def then_anything(self) -> Array:
        """(n, W): r;1 for each r."""
        return np.array([np.bitwise_or.reduce(self.cells.take(row, axis=0), axis=0) for row in self.index])

    @cached_property
    def converse_map(self) -> Array | None:
        """(n,): the converse of each base relation, if each is a single base relation."""
        if (bits.sizes(self.converses) != 1).any():
            return None
        return bits.unpack(self.converses, self.n).argmax(axis=1)

    @cached_property
    def opposite(self) -> Algebra:
        """The same with rows and columns swapped."""
        return Algebra(self.names, self.converses, self.cells, self.index.T, self.identity)

    def with_identity(self, identity: int | None) -> Algebra:
        other = Algebra(self.names, self.converses, self.cells, self.index, identity)
        other.factors = self.factors
        return other

    def with_converses(self, changes: Mapping[int, int]) -> Algebra:
        converses = self.converses.copy()
        converses[list(changes)] = bits.from_masks(changes.values(), self.n)
        return Algebra(self.names, converses, self.cells, self.index, self.identity)

    def with_cells(self, changes: Mapping[tuple[int, int], int]) -> Algebra:
        index = self.index.copy()
        for place, cell in enumerate(changes, len(self.cells)):
            index[cell] = place
        cells = np.concatenate([self.cells, bits.from_masks(changes.values(), self.n)])
        return Algebra(self.names, self.converses, cells, index, self.identity)

    def reordered(self, order: Sequence[int] | Array, names: Sequence[str]) -> Algebra:
        """The same calculus, in which base relation i is the old order[i] and is called names[i]."""
        old = np.asarray(order)
        new = np.argsort(old)
        identity = None if self.identity is None else bits.mask_of(new[bits.members(self.identity)])
        converses, cells = bits.rename(self.converses[old], new), bits.rename(self.cells, new)
        other = Algebra(names, converses, cells, self.index[old][:, old], identity)
        other.factors = self.factors
        return other

    def differing_cells(self, other: Algebra) -> Array:
        """(k, 2): the cells in which two tables over the same base relations differ."""
        _, places = bits.distinct(np.concatenate([self.cells, other.cells]))
        return np.argwhere(places[self.index] != places[len(self.cells) :][other.index])

    def differing_converses(self, other: Algebra) -> list[int]:
        return [int(r) for r in np.flatnonzero(bits.nonempty(self.converses ^ other.converses))]

    def same_as(self, other: Algebra) -> bool:
        return (
            (self.names, self.identity) == (other.names, other.identity)
            and not self.differing_converses(other)
            and not len(self.differing_cells(other))
        )


def product(factors: Sequence[Algebra], names: Sequence[str]) -> Algebra:
    """The calculus on tuples, which relates them place by place. The last factor varies fastest."""

    def tuples(left: Array, m: int, right: Array, n: int) -> Array:
        wide = bits.unpack(right, n)[:, None, :]
        return np.concatenate([bits.pack((row[:, None] & wide).reshape(-1, m * n)) for row in bits.unpack(left, m)])

    first = factors[0]
    n, converses, cells, index = first.n, first.converses, first.cells, first.index.astype(np.int64)
    identity = first.identity
    for factor in factors[1:]:
        converses = tuples(converses, n, factor.converses, factor.n)
        cells = tuples(cells, n, factor.cells, factor.n)
        n *= factor.n
        index = (index[:, None, :, None] * len(factor.cells) + factor.index[None, :, None, :]).reshape(n, n)
        if identity is None or factor.identity is None:
            identity = None
        else:
            identity = sum(factor.identity << (r * factor.n) for r in bits.members(identity))
    result = Algebra(names, converses, cells, index, identity)
    result.factors = tuple(factors)
    return result
