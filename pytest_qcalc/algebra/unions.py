"""For each of many sets, the union of the rows of its members.

This Boolean matrix product extends converse and composition from base relations to sets, and is most of the work of R4.
There are two methods, and the cheaper one is estimated for each call:

- *By tables* takes one lookup for each byte of a set, in a table of all the unions of eight rows. This is the method of
  four Russians. It suits many large sets.
- *By members* gathers the row of each member. Sets of one size are done together. It suits few sets, or small ones.

Both work in blocks that stay in the cache.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from . import bits
from .bits import Array
from .work import blocks, in_threads

_CACHE_BYTES = 2**18  # a block of this size stays in the second-level cache
_GATHERED_BYTES = 2**19  # so does this one, which needs no second block beside it
_TABLE_ROW_BYTES = 2**13  # for all the tables together, whose 256 rows then take 2 MiB
_UNPACKED_BYTES = 2**22  # of sets at a time, which then take a byte for each base relation
_LEAST_ROW_BYTES = 320  # below this, numpy spends longer on each row than on its bytes
_WORTH_THREADS = 2**26  # bytes to be moved; importing and starting threads costs several milliseconds


def unite(sets: Array, rows: Array, *, threads: bool = False) -> Array:
    """(m, W) sets and (n, ...) rows -> (m, ...).

    >>> unite(bits.from_masks([0b011, 0b000], 3), np.array([1, 2, 4]))
    array([3, 0])
    """
    return Unions(sets, len(rows)).of(rows, threads=threads)


def byte_tables(rows: Array) -> Array:
    """(n, X) -> (ceil(n / 8), 256, X): for each eight rows, the union of each of their subsets."""
    n, width = rows.shape
    padded = np.zeros(((n + 7) // 8 * 8, width), rows.dtype)
    padded[:n] = rows
    tables = np.empty((len(padded) // 8, 256, width), rows.dtype)
    tables[:, 0] = 0
    for bit in range(8):
        np.bitwise_or(tables[:, : 1 << bit], padded[bit::8, None], out=tables[:, 1 << bit : 2 << bit])
    return tables


class _SameSize(NamedTuple):
    """The numbers of some sets that have k members, and (k, sets) those members."""

    slots: Array
    members: Array


class Unions:
    """(m, W) sets of up to n members. What a method needs to know of them is worked out once for all calls."""

    def __init__(self, sets: Array, n: int) -> None:
        self._sets, self._n = sets, n
        self._chunks = (n + 7) // 8
        self._member_count = int(np.bitwise_count(sets).sum())

    def of(self, rows: Array, *, threads: bool = False) -> Array:
        """(n, ...) -> (m, ...)."""
        m = len(self._sets)
        flat = np.ascontiguousarray(rows.reshape(self._n, rows.size // self._n))
        out = np.empty((m, flat.shape[1]), rows.dtype)
        by_members, by_tables = self._costs(flat[0].nbytes)
        if by_members < by_tables:
            self._by_members(flat, out)
        else:
            self._by_tables(flat, out, threads and by_tables > _WORTH_THREADS)
        return out.reshape(m, *rows.shape[1:])

    def _costs(self, row_bytes: int) -> tuple[int, int]:
        """Of each method, in bytes moved. The constants are measured costs of numpy's calls in that unit."""
        a_member, a_size, a_chunk, setting_up = 200, 100_000, 40_000, 200_000
        m = len(self._sets)
        sizes = min(m, int((2 * self._member_count) ** 0.5))  # k different sizes take about k² / 2 members
        by_members = self._member_count * (3 * row_bytes // 2 + a_member) + m * self._n + sizes * a_size
        by_tables = self._chunks * ((256 + 2 * m) * row_bytes + a_chunk) + setting_up
        return by_members, by_tables

    @cached_property
    def _by_size(self) -> list[_SameSize]:
        sizes = bits.sizes(self._sets)
        groups = []
        for size in set(sizes.tolist()):
            of_size = np.flatnonzero(sizes == size)
            for part in blocks(len(of_size), _UNPACKED_BYTES // self._n):
                slots = of_size[part]
                members = np.flatnonzero(bits.unpack(self._sets[slots], self._n)) % self._n
                groups.append(_SameSize(slots, members.reshape(len(slots), size).T))
        return groups

    def _by_members(self, flat: Array, out: Array) -> None:
        """Its calls are too short to gain from threads."""
        for slots, members in self._by_size:
            bytes_a_set = max(1, len(members) * flat[0].nbytes)
            for part in blocks(len(slots), _GATHERED_BYTES // bytes_a_set):
                out[slots[part]] = np.bitwise_or.reduce(flat.take(members[:, part], axis=0), axis=0)

    @cached_property
    def _bytes(self) -> Array:
        """(chunks, m)."""
        return np.ascontiguousarray(np.ascontiguousarray(self._sets).view(np.uint8)[:, : self._chunks].T)

    def _by_tables(self, flat: Array, out: Array, threads: bool) -> None:
        keys = self._bytes

        def fill(columns: slice) -> None:
            tables = byte_tables(flat[:, columns])
            for part in blocks(len(out), _CACHE_BYTES // tables[0, 0].nbytes):
                union = tables[0].take(keys[0, part], axis=0)
                for chunk in range(1, self._chunks):
                    union |= tables[chunk].take(keys[chunk, part], axis=0)
                out[part, columns] = union

        width = max(_LEAST_ROW_BYTES, _TABLE_ROW_BYTES // self._chunks) // flat.itemsize
        parts = blocks(flat.shape[1], width)
        list(in_threads(fill, parts) if threads else map(fill, parts))
