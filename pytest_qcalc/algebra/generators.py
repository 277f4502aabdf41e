"""A few base relations that settle whether all of a table is associative.

Call a relation a *good middle* if r;(a;t) = (r;a);t for all r and t. If a and b are good middles, then so is a;b:

    (r;(a;b));t = ((r;a);b);t = (r;a);(b;t) = r;(a;(b;t)) = r;((a;b);t).

So R4 holds if it holds with each *generator* in the middle, where every other base relation is a composition of
generators. This is Light's associativity test for semigroups. It suits a product of calculi: in the algebra of
rectangles, "before and during" is "before and equal" composed with "equal and during".
"""

from __future__ import annotations

import numpy as np

from . import bits
from .bits import Array
from .core import Algebra


def generators(algebra: Algebra) -> Array:
    """Base relations that give all the others through cells of a single member. They need not be the fewest.

    Invariant: `reached` holds the generators so far and all that they give. Whatever is still unreached at its turn
    becomes a generator, and those that the fewest cells give go first, since they are the hardest to reach.
    """
    n = algebra.n
    products = _products(algebra)
    operands = np.arange(n)
    is_new = (products != operands) & (products != operands[:, None])
    ways = np.bincount(products[is_new], minlength=n + 1)[:n]
    reached = np.zeros(n + 1, bool)
    found = []
    for candidate in np.argsort(ways, kind="stable").tolist():
        if not reached[candidate]:
            found.append(candidate)
            _reach(candidate, reached, products)
    return np.array(sorted(found), np.intp)


def _products(algebra: Algebra) -> Array:
    """(n, n): the only member of each cell, or n if it has none or several."""
    single = bits.sizes(algebra.cells) == 1
    members = np.full(len(algebra.cells), algebra.n)
    members[single] = bits.unpack(algebra.cells[single], algebra.n).argmax(axis=1)
    return members[algebra.index]


def _reach(generator: int, reached: Array, products: Array) -> None:
    """Compose what is new with all that is reached, on both sides, until nothing is new. `reached[n]` means nothing."""
    n = len(products)
    new = np.array([generator])
    reached[generator] = True
    while len(new):
        before = reached[:n].copy()
        reached[products[new][:, before]] = True
        reached[products[:, new][before]] = True
        new = np.flatnonzero(reached[:n] & ~before)
