"""The tables of a calculus: composition, the converse or the permutations, and the identity."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..errors import CalculusError
from . import bits
from .bits import Array
from .unions import unite
from .work import blocks

COMPOSITION, CONVERSE, IDENTITY = "composition", "converse", "identity"
PERMUTATIONS = ("inverse", "shortcut", "homing")
"""The operations that a ternary calculus has in place of the converse."""
UNARY_OPERATIONS = {2: (CONVERSE,), 3: PERMUTATIONS}
"""By arity."""


class Address(NamedTuple):
    """One cell of any operation. Composition has two operands, a converse or permutation one, and the identity none."""

    operation: str
    operands: tuple[int, ...] = ()

    @classmethod
    def cell(cls, r: int, s: int) -> Address:
        return cls(COMPOSITION, (r, s))


class Algebra:
    """Base relations 0..n-1 with their operations. Never changed once built.

    Large tables hold few distinct cells, so each is stored once: r;s is `cells[index[r, s]]`. `cells` is (D, W) and
    `index` is (n, n). `unary` holds an (n, W) table for the converse, or for each of the PERMUTATIONS; a bare array
    is taken for the converse. `identity` is a mask, or None.
    """

    def __init__(
        self, names: Sequence[str], unary: Array | Mapping[str, Array], cells: Array, index: Array, identity: int | None
    ) -> None:
        self.names = tuple(names)
        self.n = len(self.names)
        self.full = (1 << self.n) - 1
        self.unary = dict(unary) if isinstance(unary, Mapping) else {CONVERSE: unary}
        cells, index = bits.used_rows(cells, index)
        self.cells, slots = bits.distinct(cells)
        self.index: Array = slots.astype(np.int32)[index]
        self.identity = identity
        self.factors: tuple[Algebra, ...] = ()

    @property
    def arity(self) -> int:
        return 2 if CONVERSE in self.unary else 3

    @property
    def converses(self) -> Array:
        return self.images(CONVERSE)

    def images(self, operation: str) -> Array:
        """(n, W): the converse or a permutation of each base relation."""
        if operation in self.unary:
            return self.unary[operation]
        if operation == CONVERSE:
            raise CalculusError("this needs a converse, and a ternary calculus has none")
        raise CalculusError(f"this needs the {operation} of a ternary calculus, and a binary one has only the converse")

    @classmethod
    def from_dense(
        cls, names: Sequence[str], unary: Array | Mapping[str, Array], table: Array, identity: int | None
    ) -> Algebra:
        """From booleans: unary[r, t] says that t is in r˘ (or in a permutation of r), and table[r, s, t] in r;s."""
        n = len(names)
        flags = unary if isinstance(unary, Mapping) else {CONVERSE: unary}
        packed = {operation: bits.pack(images) for operation, images in flags.items()}
        return cls(names, packed, bits.pack(table).reshape(n * n, -1), np.arange(n * n).reshape(n, n), identity)

    def dense(self) -> Array:
        return bits.unpack(self.cells, self.n)[self.index]

    def spell(self, mask: int) -> list[str]:
        return [self.names[r] for r in bits.members(mask)]

    def cell(self, r: int, s: int) -> int:
        return bits.to_mask(self.cells[self.index[r, s]])

    def value(self, address: Address) -> int:
        if address.operation == COMPOSITION:
            return self.cell(*address.operands)
        if address.operation == IDENTITY:
            return self.identity or 0
        return bits.to_mask(self.unary[address.operation][address.operands[0]])

    def apply(self, operation: str, mask: int) -> int:
        """The converse or a permutation of a set of base relations."""
        return bits.to_mask(np.bitwise_or.reduce(self.images(operation)[bits.members(mask)], axis=0))

    def converse(self, mask: int) -> int:
        return bits.to_mask(np.bitwise_or.reduce(self.converses[bits.members(mask)], axis=0))

    def compose(self, left: int, right: int) -> int:
        used = self.index[bits.members(left)][:, bits.members(right)].ravel()
        if len(used) > len(self.cells):  # a large table repeats its cells, and each is needed only once
            used = np.flatnonzero(np.bincount(used))
        return bits.to_mask(np.bitwise_or.reduce(self.cells[used], axis=0))

    def then_base(self, sets: Array) -> Array:
        """(m, W) -> (m, n, W): each set composed with each base relation."""
        if self.index.size * self.cells[0].nbytes <= 2**28:
            return unite(sets, self._table, threads=True)
        parts = blocks(self.n, 2**26 // (self.n * self.cells[0].nbytes))
        return np.concatenate([unite(sets, self.cells[self.index[:, part]]) for part in parts], axis=1)

    @cached_property
    def _table(self) -> Array:
        return self.cells.take(self.index, axis=0)

    @cached_property
    def then_anything(self) -> Array:
        """(n, W): r;1 for each r."""
        union = np.zeros((self.n, self.cells.shape[1]), bits.WORD)
        for column in self.index.T:
            union |= self.cells.take(column, axis=0)
        return union

    @cached_property
    def converse_map(self) -> Array | None:
        """(n,): the converse of each base relation, if each is a single base relation."""
        if (bits.sizes(self.converses) != 1).any():
            return None
        return bits.unpack(self.converses, self.n).argmax(axis=1)

    @cached_property
    def opposite(self) -> Algebra:
        """The same with rows and columns swapped."""
        return Algebra(self.names, self.unary, self.cells, self.index.T, self.identity)

    def with_identity(self, identity: int | None) -> Algebra:
        other = Algebra(self.names, self.unary, self.cells, self.index, identity)
        other.factors = self.factors
        return other

    def with_values(self, changes: Mapping[Address, int]) -> Algebra:
        """A copy with new masks at these addresses."""
        unary = {operation: table.copy() for operation, table in self.unary.items()}
        index, identity = self.index.copy(), self.identity
        new_cells: list[int] = []
        for (operation, operands), mask in changes.items():
            if operation == COMPOSITION:
                index[operands] = len(self.cells) + len(new_cells)
                new_cells.append(mask)
            elif operation == IDENTITY:
                identity = mask or None
            else:
                unary[operation][operands] = bits.from_masks([mask], self.n)[0]
        cells = np.concatenate([self.cells, bits.from_masks(new_cells, self.n)])
        return Algebra(self.names, unary, cells, index, identity)

    def with_converses(self, changes: Mapping[int, int]) -> Algebra:
        return self.with_values({Address(CONVERSE, (r,)): mask for r, mask in changes.items()})

    def with_cells(self, changes: Mapping[tuple[int, int], int]) -> Algebra:
        return self.with_values({Address(COMPOSITION, cell): mask for cell, mask in changes.items()})

    def reordered(self, order: Sequence[int] | Array, names: Sequence[str]) -> Algebra:
        """The same calculus, in which base relation i is the old order[i] and is called names[i]."""
        old = np.asarray(order)
        new = np.argsort(old)
        identity = None if self.identity is None else bits.mask_of(new[bits.members(self.identity)])
        unary = {operation: bits.rename(table[old], new) for operation, table in self.unary.items()}
        other = Algebra(names, unary, bits.rename(self.cells, new), self.index[old][:, old], identity)
        other.factors = self.factors
        return other

    def differing_cells(self, other: Algebra) -> Array:
        """(k, 2): the cells in which two tables over the same base relations differ."""
        _, slots = bits.distinct(np.concatenate([self.cells, other.cells]))
        return np.argwhere(slots[self.index] != slots[len(self.cells) :][other.index])

    def differing_converses(self, other: Algebra) -> list[int]:
        return [int(r) for r in np.flatnonzero(bits.nonempty(self.converses ^ other.converses))]

    def differences(self, other: Algebra) -> list[Address]:
        """Where two tables over the same base relations differ: the identity first, and composition last."""
        found = [] if self.identity == other.identity else [Address(IDENTITY)]
        for operation, table in self.unary.items():
            differing = np.flatnonzero(bits.nonempty(table ^ other.unary[operation]))
            found += [Address(operation, (r,)) for r in differing.tolist()]
        return found + [Address.cell(r, s) for r, s in self.differing_cells(other).tolist()]

    def same_as(self, other: Algebra) -> bool:
        return (self.names, self.arity) == (other.names, other.arity) and not self.differences(other)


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
