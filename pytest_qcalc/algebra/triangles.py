"""The up to six table entries that state one triangle.

With strong converse, "t is in r;s" says that three objects can stand in r, s and t. Read from another corner or the
other way round, the same objects give five more entries, so in a right table all six agree. These are the cycle laws
of relation algebras, which R9 and PL state in Dylla et al., "Algebraic Properties of Qualitative Spatio-Temporal
Calculi". Throughout, `c` is the converse as a permutation, and `known` marks the cells that a partial table has.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from . import bits
from .axioms import slabs
from .bits import Array
from .core import Algebra

Entry = tuple[int, int, int]
"""(r, s, t): whether t is in r;s."""
Statements = dict[Entry, bool]


def statements(r: Array, s: Array, t: Array, c: Array) -> list[tuple[Array, Array, Array]]:
    """The six ways to state triangles."""
    return [(r, s, t), (c[s], c[r], c[t]), (c[r], t, s), (c[t], r, c[s]), (t, c[s], r), (s, c[t], c[r])]


def stated(algebra: Algebra, r: Array, s: Array, t: Array) -> Array:
    """Whether t is in r;s, for arrays of entries."""
    return (algebra.cells[algebra.index[r, s], t >> 6] >> (t & 63).astype(bits.WORD)) & np.uint64(1) != 0


def flipped(algebra: Algebra, entries: Iterable[Entry]) -> Algebra:
    """The table with each of these entries added if it was absent, and dropped if it was there."""
    cells: dict[tuple[int, int], int] = {}
    for r, s, t in entries:
        cells[r, s] = cells.get((r, s), algebra.cell(r, s)) ^ 1 << t
    return algebra.with_cells(cells) if cells else algebra


def testimony(algebra: Algebra, c: Array, known: Array) -> tuple[Array, Array]:
    """Two (n, n, n) tables: whether some known cell allows each entry's triangle, and whether some forbids it."""
    table = algebra.dense()
    allowed, forbidden = np.zeros_like(table), np.zeros_like(table)
    r, s, t = np.ix_(*[np.arange(algebra.n)] * 3)
    for x, y, z in statements(r, s, t, c):
        said = table[x, y, z]
        allowed |= known[x, y] & said
        forbidden |= known[x, y] & ~said
    return allowed, forbidden


def _at_odds(algebra: Algebra, c: Array, known: Array | None) -> Iterator[tuple[int, Array]]:
    """Blocks of packed rows, each with its first row's number, that mark at least one entry of each disputed triangle.

    In a whole table the second and third statements generate the others, so two packed comparisons suffice.
    """
    if known is not None and not known.all():
        allowed, forbidden = testimony(algebra, c, known)
        yield 0, bits.pack(allowed & forbidden & known[:, :, None])
        return
    cells, index = algebra.cells, algebra.index
    conversed = bits.rename(cells, c)
    for part in slabs(algebra):
        rows = cells.take(index[part], axis=0)
        second = conversed.take(index[:, c[part]][c].T, axis=0)
        differs = (rows ^ second) | (rows ^ bits.transpose(cells.take(index[c[part]], axis=0)))
        if differs.any():
            yield part.start, differs


def disagreement(algebra: Algebra, c: Array, known: Array | None = None) -> int:
    """How many entries are at odds with another statement of their triangle."""
    return sum(int(np.bitwise_count(differs).sum()) for _, differs in _at_odds(algebra, c, known))


def disputed(algebra: Algebra, c: Array, known: Array | None = None, most: float = math.inf) -> list[Statements] | None:
    """Each triangle whose statements disagree: its distinct entries in known cells, and what each says.

    None if the `disagreement` is over `most`.
    """
    n, at_odds = algebra.n, 0
    numbers = [np.empty(0, np.intp)]  # a triangle goes by the least number among its entries
    for start, differs in _at_odds(algebra, c, known):
        at_odds += int(np.bitwise_count(differs).sum())
        if at_odds > most:
            return None
        r, s = np.nonzero(bits.nonempty(differs))
        at, t = np.nonzero(bits.unpack(differs[r, s], n))
        ways = statements(r[at] + start, s[at], t, c)
        numbers.append(np.min([(x * n + y) * n + z for x, y, z in ways], axis=0))
    leaders = np.array(sorted(set(np.concatenate(numbers).tolist())), np.intp)
    found: list[Statements] = [{} for _ in leaders]
    for x, y, z in statements(leaders // n**2, leaders // n % n, leaders % n, c):
        entries = zip(x.tolist(), y.tolist(), z.tolist(), strict=True)
        for triangle, (r, s, t), said in zip(found, entries, stated(algebra, x, y, z).tolist(), strict=True):
            if known is None or known[r, s]:
                triangle[r, s, t] = said
    return found


def agree(algebra: Algebra) -> bool:
    """Whether a whole table obeys the cycle laws in the form that every exact table does, weak converse included.

    Objects with a r b and b t a show t in r˘ and r in t˘ alike. Objects that show t in r;s also show s in r˘;t and
    r in t;s˘, where the converses are sets.
    """
    converse = bits.unpack(algebra.converses, algebra.n)
    if (converse != converse.T).any() or not converse.any(axis=1).all():
        return False
    if algebra.converse_map is not None:
        return not disagreement(algebra, algebra.converse_map)
    for side in (algebra, algebra.opposite):  # the second law is the first in the opposite table
        for part in slabs(side):
            back = side.then_base(side.converses[part])  # [r, t] holds r˘;t
            if (side.cells.take(side.index[part], axis=0) & ~bits.transpose(back)).any():
                return False
    return True
