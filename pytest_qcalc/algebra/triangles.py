"""The up to six table entries that state one triangle.

With strong converse, "t is in r;s" says the same as five other entries. In a right table they all agree.
"""

from __future__ import annotations

import numpy as np

from . import bits
from .axioms import slabs
from .bits import Array
from .core import Algebra

Entry = tuple[int, int, int]


def statements(r: Array, s: Array, t: Array, c: Array) -> list[tuple[Array, Array, Array]]:
    """The six ways to state triangles, given the converse c as a permutation."""
    return [(r, s, t), (c[s], c[r], c[t]), (c[r], t, s), (c[t], r, c[s]), (t, c[s], r), (s, c[t], c[r])]


def stated(algebra: Algebra, r: Array, s: Array, t: Array) -> Array:
    """Whether t is in r;s, for arrays of entries."""
    return (algebra.cells[algebra.index[r, s], t >> 6] >> (t & 63).astype(bits.WORD)) & np.uint64(1) != 0


def _mismatches(algebra: Algebra, c: Array) -> list[tuple[int, Array]]:
    """The packed entries that differ from their second or their third statement, which generate the others."""
    cells, index = algebra.cells, algebra.index
    conversed = bits.rename(cells, c)
    found = []
    for part in slabs(algebra):
        rows = cells.take(index[part], axis=0)
        second = conversed.take(index[:, c[part]][c].T, axis=0)
        differs = (rows ^ second) | (rows ^ bits.transpose(cells.take(index[c[part]], axis=0)))
        if differs.any():
            found.append((part.start, differs))
    return found


def disagreement(algebra: Algebra, c: Array) -> int:
    """How many entries are at odds with a neighbouring statement, if c were the converse."""
    return sum(int(np.bitwise_count(differs).sum()) for _, differs in _mismatches(algebra, c))


def disputed(algebra: Algebra, c: Array) -> list[dict[Entry, bool]]:
    """Each triangle whose statements disagree: its distinct entries, and what each says."""
    n = algebra.n
    keys = [np.empty(0, np.intp)]
    for start, differs in _mismatches(algebra, c):
        r, s = np.nonzero(bits.nonempty(differs))
        at, t = np.nonzero(bits.unpack(differs[r, s], n))
        ways = statements(r[at] + start, s[at], t, c)
        keys.append(np.min([(x * n + y) * n + z for x, y, z in ways], axis=0))
    leaders = np.array(sorted(set(np.concatenate(keys).tolist())), np.intp)
    ways = statements(leaders // n**2, leaders // n % n, leaders % n, c)
    columns = [zip(zip(*(axis.tolist() for axis in way)), stated(algebra, *way).tolist()) for way in ways]  # noqa: B905
    return [dict(triangle) for triangle in zip(*columns, strict=True)]
