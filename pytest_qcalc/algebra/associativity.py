"""R4: count the triples with r;(s;t) ≠ (r;s);t."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import bits
from .bits import Array
from .core import Algebra
from .generators import generators
from .symmetry import left_symmetry, no_symmetry
from .tally import Tally
from .unions import Unions
from .work import blocks, in_threads, steps

MEMORY = 768 * 2**20  # for the working arrays, so that a whole run stays near 1 GB
_WORTH_A_SHORTCUT = 32  # up to this many base relations, looking for one takes longer than counting
_MOST_GENERATORS = 1 / 3  # of the base relations; trying them first is work lost if R4 fails


class _Classes(NamedTuple):
    """Base relations that each stand for `weights` of them."""

    members: Array
    weights: Array


def _classes(chosen: Array, leader: Array | None = None) -> _Classes:
    """One of the chosen base relations for each leader, or without leaders each for itself."""
    members = np.flatnonzero(chosen)
    if leader is None:
        return _Classes(members, np.ones(len(members), np.int64))
    _, firsts, weights = np.unique(leader[members], return_index=True, return_counts=True)
    return _Classes(members[firsts], weights)


def associativity(algebra: Algebra) -> Tally:
    """The exact count, in three parts: the few r that a slip makes irregular, the few such t, and the rest by symmetry.

    What holds for r holds for t in the opposite calculus. A slip so adds about 2n² triples to those of a right table.
    """
    n = algebra.n
    tally = Tally(n**3)
    if algebra.factors and not any(associativity(factor).count for factor in algebra.factors):
        return tally  # composition in a product goes factor by factor
    r_leader, irregular_t = left_symmetry(algebra) if n > _WORTH_A_SHORTCUT else no_symmetry(n)
    t_leader, irregular_r = left_symmetry(algebra.opposite) if n > _WORTH_A_SHORTCUT else no_symmetry(n)
    parts = [
        (_classes(irregular_r), _classes(np.ones(n, bool))),
        (_classes(~irregular_r), _classes(irregular_t)),
        (_classes(~irregular_r, r_leader), _classes(~irregular_t, t_leader)),
    ]
    if n <= _WORTH_A_SHORTCUT or not _holds_by_generators(algebra, parts):
        for firsts, lasts in parts:
            _count(algebra, firsts, np.arange(n), lasts, tally)
    return tally


def _holds_by_generators(algebra: Algebra, parts: Sequence[tuple[_Classes, _Classes]]) -> bool:
    """Whether a few middle relations show that no triple fails. The last part has most triples, and so goes first."""
    middles = generators(algebra)
    if len(middles) > _MOST_GENERATORS * algebra.n:
        return False
    trial = Tally(0)
    for firsts, lasts in reversed(parts):
        _count(algebra, firsts, middles, lasts, trial)
        if trial.count:
            return False
    return True


def _count(algebra: Algebra, firsts: _Classes, middles: Array, lasts: _Classes, tally: Tally) -> None:
    """The triples with these r, s and t, for as many middle relations s at a time as fit in memory.

    Each s takes a bit for each (r, t), and a word for each pair of a cell of its row or column with an r or a t. Where
    cells repeat, all s share those words, and large blocks save the most. Where they do not, small blocks cost nothing.
    """
    pairs = len(firsts.members) * len(lasts.members)
    if not pairs:
        return
    cells_repeat = 4 * len(algebra.cells) < algebra.n**2
    bytes_for_all_cells = 8 * len(algebra.cells) * (len(firsts.members) + len(lasts.members))
    if not cells_repeat:
        size = MEMORY // 8 // (16 * pairs)
    elif bytes_for_all_cells > MEMORY:
        size = MEMORY // (16 * pairs)
    else:
        size = MEMORY // 4 * 8 // pairs
    for block in steps(blocks(len(middles), size), "R4"):
        _count_block(algebra, firsts, middles[block], lasts, tally)


def _count_block(algebra: Algebra, firsts: _Classes, middles: Array, lasts: _Classes, tally: Tally) -> None:
    """Compose each distinct cell with each r or t once, and compare. This goes one word of the results at a time."""
    rs, ts = firsts.members, lasts.members
    cells, index = algebra.cells, algebra.index
    rs_cells, rs_slots = bits.used_rows(cells, index[rs][:, middles].T)  # slots: (s, r)
    st_cells, st_slots = bits.used_rows(cells, index[middles][:, ts])  # slots: (s, t)
    rs_unions, st_unions = Unions(rs_cells, algebra.n), Unions(st_cells, algebra.n)
    r_rows, t_columns = index[rs].T, index[:, ts]
    parts = blocks(len(rs_slots), 2**16 // (len(rs) * len(ts)))  # each stays in the cache
    failing = np.zeros((len(middles), (len(rs) * len(ts) + 7) // 8), np.uint8)  # a bit for each (s, r, t)

    def compare_word(word: int) -> None:
        column = np.ascontiguousarray(cells[:, word])
        lefts = st_unions.of(column[r_rows], threads=True)  # r;cell, as (cell, r)
        rights = rs_unions.of(column[t_columns], threads=True)  # cell;t, as (cell, t)

        def compare(group: slice) -> None:
            for part in parts[group]:
                left = lefts.take(st_slots[part], axis=0).transpose(0, 2, 1)
                right = rights.take(rs_slots[part], axis=0)
                differs = left != right
                if differs.any():
                    tally.note_halves(left, right)
                    failing[part] |= np.packbits(differs.reshape(len(differs), -1), axis=-1, bitorder="little")

        list(in_threads(compare, blocks(len(parts), 32)))  # a single part is too little work to hand to a thread

    for word in steps(range(cells.shape[1]), "words"):
        compare_word(word)
    for part in parts:
        if failing[part].any():
            flags = bits.unpack(failing[part], len(rs) * len(ts)).reshape(-1, len(rs), len(ts))
            tally.count += int(firsts.weights @ flags.sum(axis=0, dtype=np.int64) @ lasts.weights)
            ss = middles[part]
            tally.examples += [(1 << int(rs[r]), 1 << int(ss[s]), 1 << int(ts[t])) for s, r, t in tally.pick(flags)]
