"""Make a table associative by enlarging cells, as the paper's "Discussion of the Axioms" proposes."""

from __future__ import annotations

import numpy as np

from .. import limits
from ..errors import CalculusError
from . import axioms, bits
from .associativity import associativity
from .bits import Array
from .core import Algebra
from .work import steps


def coarsen(algebra: Algebra) -> Algebra:
    """An associative table that holds every entry of the given one, and keeps R9 and PL if they held.

    Greedy: each round adds the entries that mend the most violations. Entries that would break the identity laws
    come last. The result is small, but not known to be the smallest.
    """
    n = algebra.n
    if not associativity(algebra).count:
        return algebra
    if n > limits.REPAIR_RELATIONS:
        raise CalculusError(f"repair takes time n^5 and is limited to {limits.REPAIR_RELATIONS} base relations")
    keep = _Keeper(algebra)
    table = algebra.dense()
    identity = bits.members(algebra.identity or 0)
    costly = np.zeros_like(table)
    if not (axioms.right_identity(algebra).count or axioms.left_identity(algebra).count):
        costly[identity] = costly[:, identity] = costly[:, :, identity] = True
    for turn in steps(range(n**3 + 1), "repair"):
        gains = _gains(table)
        if not gains.any():
            break
        if gains[~costly].any():
            gains[costly] = 0
        batch = 1 if n <= 32 and turn < 1000 else int(n * 1.25 ** min(turn, 60))
        best = np.argsort(-gains, axis=None, kind="stable")[:batch]
        table.flat[best[gains.flat[best] > 0]] = True
        table = keep.laws(table)
    return Algebra.from_dense(algebra.names, keep.converse, table, algebra.identity)


def _gains(table: Array) -> Array:
    """For each absent entry, about how many missing members of a side of R4 it would supply. Zero if R4 holds."""
    n = len(table)
    gains = np.zeros(table.shape, np.float32)
    for side, out in ((table, gains), (table.transpose(1, 0, 2), gains.transpose(1, 0, 2))):
        numbers = np.ascontiguousarray(side, np.float32)
        by_cell, by_row = numbers.reshape(n * n, n), numbers.reshape(n, n * n)
        for r in range(n):
            # lacking[(s, t), x]: x is in (r;s);t and not in r;(s;t)
            lacking = ((numbers[r] @ by_row).reshape(n * n, n) > 0) & (by_cell @ numbers[r] == 0)
            if lacking.any():
                weights = lacking.astype(np.float32)
                out[r] += by_cell.T @ weights  # x joins r;v, for a v in s;t
                out += (weights @ numbers[r].T).reshape(n, n, n)  # v joins s;t, for a v with x in r;v
                out[r] += weights.sum(axis=0) * 1e-6  # where neither exists, any v will do as a first step
    gains[table] = 0
    return gains


class _Keeper:
    """Adds the entries that R9 and PL call for, if they held at the start."""

    def __init__(self, algebra: Algebra) -> None:
        self.converse = bits.unpack(algebra.converses, algebra.n)
        self._images = algebra.converse_map
        self._r9 = not axioms.distributivity(algebra).count
        self._pl = not axioms.peirce(algebra).count
        if axioms.involution(algebra).count and (self._r9 or self._pl):
            raise CalculusError("R9 or PL holds without R7; repair can keep them only where converse is an involution")

    def laws(self, table: Array) -> Array:
        c = self._images
        while c is not None:
            before = np.count_nonzero(table)
            if self._r9:
                table = table | table[c][:, c][:, :, c].transpose(1, 0, 2)
            if self._pl:
                table = table | table[:, :, c].transpose(2, 0, 1)[:, :, c]
            if np.count_nonzero(table) == before:
                break
        return table
