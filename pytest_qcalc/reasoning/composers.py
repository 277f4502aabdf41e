"""Composing many labels at once in numpy, by table lookups (the method of four Russians)."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Protocol

import numpy as np

from ..algebra import bits
from ..algebra.bits import Array
from ..algebra.core import Algebra
from ..algebra.unions import byte_tables, unite

SMALL = 16
"""Up to this many base relations, a table with a row for every label still fits in memory."""


class Composer(Protocol):
    block_bytes: int
    """How many bytes of results to ask for at a time."""

    def excluded(self, rights: Array) -> Callable[[Array], Array]:
        """Given (b, W) labels, a function from (a, W) labels to (a, b, W): what each left;right rules out."""


class SmallComposer:
    """For labels that are one word of 16 bits."""

    block_bytes = 2**17  # stays in the second-level cache

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra

    @cached_property
    def _by_base(self) -> tuple[Array, Array]:
        """Two tables. For a base relation r and a label b, r;b is low[r, b & 255] | high[r, b >> 8]."""
        n = self.algebra.n
        by_right = self.algebra.cells[self.algebra.index.T, 0].astype("<u2")
        tables = byte_tables(by_right).transpose(0, 2, 1)  # (which byte of b, r, its value)
        high = tables[1, :, : 1 << (n - 8)] if n > 8 else np.zeros((n, 1), "<u2")
        return np.ascontiguousarray(tables[0]), np.ascontiguousarray(high)

    @cached_property
    def _by_label(self) -> tuple[Array, Array]:
        """The same two tables with a row for every label."""
        every_label = np.arange(1 << self.algebra.n, dtype="<u2")[:, None]
        low, high = self._by_base
        return unite(every_label, low), unite(every_label, high)

    def pairs(self, lefts: Array, rights: Array) -> Array:
        """(m,) and (m,) -> (m,): each left composed with its right."""
        low, high = self._by_label
        rows = lefts.astype(np.intp)
        return low.take(rows * low.shape[1] + (rights & 255)) | high.take(rows * high.shape[1] + (rights >> 8))

    def excluded(self, rights: Array) -> Callable[[Array], Array]:
        """Tabulate the answer for every value of each half of a left label, so that a left costs two row lookups."""
        low, high = self._by_base
        by_base = ~(low.take(rights[:, 0] & 255, axis=1) | high.take(rights[:, 0] >> 8, axis=1))
        half = (self.algebra.n + 1) // 2
        by_low_half, by_high_half = _intersections(by_base[:half]), _intersections(by_base[half:])

        def look_up(lefts: Array) -> Array:
            found = by_low_half.take(lefts[:, 0] & ((1 << half) - 1), axis=0)
            found &= by_high_half.take(lefts[:, 0] >> half, axis=0)
            return found[..., None]

        return look_up


def _intersections(rows: Array) -> Array:
    """(k, b) -> (2**k, b): the intersection of each subset of the rows. Each row doubles the table."""
    table = np.empty((1 << len(rows), rows.shape[1]), rows.dtype)
    table[0] = np.iinfo(rows.dtype).max
    for bit, row in enumerate(rows):
        np.bitwise_and(table[: 1 << bit], row, out=table[1 << bit : 2 << bit])
    return table


class WideComposer:
    """For labels of any width. Networks repeat their labels, so each distinct pair is composed once."""

    block_bytes = 2**23  # large, since each block pays again for the distinct labels on the right

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra

    def excluded(self, rights: Array) -> Callable[[Array], Array]:
        distinct_rights, right_slots = bits.distinct(rights)

        def look_up(lefts: Array) -> Array:
            distinct_lefts, left_slots = bits.distinct(lefts)
            composed = self._grid(distinct_lefts, distinct_rights)
            return ~composed.take(right_slots, axis=1).take(left_slots, axis=0)

        return look_up

    def _grid(self, lefts: Array, rights: Array) -> Array:
        """(a, W) and (b, W) -> (a, b, W). The shorter list is the one composed with every base relation first."""
        if len(lefts) <= len(rights):
            return unite(rights, self.algebra.then_base(lefts).transpose(1, 0, 2)).transpose(1, 0, 2)
        return unite(lefts, self.algebra.opposite.then_base(rights).transpose(1, 0, 2))
