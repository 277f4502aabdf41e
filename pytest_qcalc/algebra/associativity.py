"""R4: count the triples with r;(s;t) ≠ (r;s);t."""

from __future__ import annotations

import numpy as np

from . import bits
from .bits import Array
from .core import Algebra
from .tally import Tally
from .work import blocks, in_threads, steps

MEMORY = 768 * 2**20


def left_classes(algebra: Algebra) -> tuple[Array, Array]:
    """Classes of base relations that behave alike as the r of R4: one member of each, and the class's size.

    Let p permute the base relations with p(r);s = p(r;s) for all r and s. Then p maps both sides of R4 at (r, s, t)
    to the sides at (p(r), s, t), so the two triples fail together. The candidates are the table's rows that are
    permutations, such as "turned on the spot" in OPRA. Each is verified on the whole table before it is used.
    """
    n, cells, index = algebra.n, algebra.cells, algebra.index
    leader = np.arange(n)
    single = bits.sizes(cells) == 1
    for u in np.flatnonzero(single[index].all(axis=1)):
        images = bits.unpack(cells[index[u]], n).argmax(axis=1)
        if (leader[images] == leader).all() or len(set(images.tolist())) < n:
            continue
        _, places = bits.distinct(np.concatenate([cells, bits.rename(cells, images)]))
        if not np.array_equal(places[index[images]], places[len(cells) :][index]):
            break  # a slip that spoils one candidate spoils the others too
        for r, image in enumerate(images):
            if leader[r] != leader[image]:
                leader[leader == max(leader[r], leader[image])] = min(leader[r], leader[image])
    counts = np.bincount(leader, minlength=n)
    return np.flatnonzero(counts), counts[counts > 0]


def associativity(algebra: Algebra) -> Tally:
    """Compose each distinct cell with each base relation once, on either side, and compare.

    To bound memory this goes one word of the results at a time, and for a block of middle relations s at a time.
    """
    n = algebra.n
    tally = Tally(n**3)
    if algebra.factors and not any(associativity(factor).count for factor in algebra.factors):
        return tally  # composition in a product goes place by place
    everything = (np.arange(n), np.ones(n, np.int64))
    firsts, lasts = (left_classes(algebra), left_classes(algebra.opposite)) if n > 32 else (everything, everything)
    across = len(firsts[0]) * len(lasts[0])
    shared = 4 * len(algebra.cells) < n * n
    if shared and 8 * len(algebra.cells) * (len(firsts[0]) + len(lasts[0])) <= MEMORY:
        size = 2 * MEMORY // across
    else:
        size = (MEMORY if shared else MEMORY // 8) // (16 * across)
    for middle in steps(blocks(n, size), "R4"):
        _count_block(algebra, firsts, middle, lasts, tally)
    return tally


def _count_block(
    algebra: Algebra, firsts: tuple[Array, Array], middle: slice, lasts: tuple[Array, Array], tally: Tally
) -> None:
    (rs, r_weights), (ts, t_weights) = firsts, lasts
    cells, index = algebra.cells, algebra.index
    rs_cells, rs_places = bits.used_rows(cells, index[rs, middle].T)  # places: (s, r)
    st_cells, st_places = bits.used_rows(cells, index[middle][:, ts])  # places: (s, t)
    parts = blocks(len(rs_places), 2**16 // (len(rs) * len(ts)))
    failing = np.zeros((len(rs_places), len(rs), (len(ts) + 7) // 8), np.uint8)

    def compare_word(word: int) -> None:
        column = np.ascontiguousarray(cells[:, word])
        lefts = bits.unite(st_cells, column[index[rs].T], threads=True)  # r;cell, as (cell, r)
        rights = bits.unite(rs_cells, column[index[:, ts]], threads=True)  # cell;t, as (cell, t)

        def compare(group: slice) -> None:
            for part in parts[group]:
                left = lefts.take(st_places[part], axis=0).transpose(0, 2, 1)
                right = rights.take(rs_places[part], axis=0)
                differs = left != right
                if differs.any():
                    tally.note_halves(left, right)
                    failing[part] |= np.packbits(differs, axis=-1, bitorder="little")

        list(in_threads(compare, blocks(len(parts), 32)))

    for word in steps(range(cells.shape[1]), "R4, words"):
        compare_word(word)
    for part in parts:
        if failing[part].any():
            flags = bits.unpack(failing[part], len(ts))
            tally.count += int(r_weights @ flags.sum(axis=0, dtype=np.int64) @ t_weights)
            start = middle.start + part.start
            tally.examples += [(1 << int(rs[r]), 1 << (start + s), 1 << int(ts[t])) for s, r, t in tally.pick(flags)]
