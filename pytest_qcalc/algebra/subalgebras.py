"""Sets of relations that are closed under converse, intersection and composition.

In a ternary calculus, "converse" stands for the three permutations.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from .. import limits
from ..errors import CalculusError
from . import bits
from .bits import Array
from .core import Algebra
from .unions import unite
from .work import blocks

OPERATIONS = ("converse", "intersection", "composition")
_BLOCK_WORDS = 2**20  # of the results of one block: 8 MB


class Result(NamedTuple):
    operation: str
    operands: tuple[int, ...]
    mask: int


def _results(algebra: Algebra, new: Sequence[int], known: Sequence[int], under: Collection[str]) -> Iterator[Result]:
    """The results of one operation on a new relation and a known one that are neither known nor empty.

    Each comes once, with a way to get it.
    """
    seen = {0, *known}
    lefts, rights = bits.from_masks(new, algebra.n), bits.from_masks(known, algebra.n)

    def each(operation: str, grid: Array, start: int, swapped: bool = False) -> Iterator[Result]:
        flat = grid.reshape(-1, lefts.shape[1])
        found, slots = bits.distinct(flat)
        source = np.empty(len(found), np.intp)
        source[slots] = np.arange(len(flat))
        for mask, at in zip(bits.to_masks(found), source.tolist(), strict=True):
            if mask not in seen:
                seen.add(mask)
                operands = (new[start + at // len(known)], known[at % len(known)])
                yield Result(operation, operands[::-1] if swapped else operands, mask)

    if "converse" in under:
        for operation, images in algebra.unary.items():
            for operand, mask in zip(new, bits.to_masks(unite(lefts, images)), strict=True):
                if mask not in seen:
                    seen.add(mask)
                    yield Result(operation, (operand,), mask)
    for part in blocks(len(new), _BLOCK_WORDS // max(1, rights.size, algebra.n * lefts.shape[1])):
        if "intersection" in under:
            yield from each("intersection", lefts[part, None] & rights, part.start)
        if "composition" in under:
            for side in (algebra, algebra.opposite):
                grid = unite(rights, side.then_base(lefts[part]).transpose(1, 0, 2)).transpose(1, 0, 2)
                yield from each("composition", grid, part.start, side is not algebra)


def generate(
    algebra: Algebra, generators: Collection[int], under: Collection[str] = OPERATIONS, most: int = limits.SUBALGEBRA
) -> list[int]:
    """The non-empty relations of the least closed set that holds the generators.

    Semi-naive evaluation: each round combines only the relations that the last round found with all that are known.
    """
    known = set(filter(None, generators))
    new = sorted(known)
    while new:
        results, new = _results(algebra, new, sorted(known), under), []
        for result in results:
            known.add(result.mask)
            new.append(result.mask)
            if len(known) > most:
                raise CalculusError(f"the set grows past {most:,} relations, where the search stops")
    return sorted(known, key=lambda mask: (mask.bit_count(), mask))


def escape(algebra: Algebra, relations: Collection[int], under: Collection[str] = OPERATIONS) -> Result | None:
    """A non-empty result that lies outside the set, or None if the set is closed."""
    known = sorted(set(relations))
    return next(_results(algebra, known, known, under), None)
