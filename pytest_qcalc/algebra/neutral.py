"""Read the identity and the converse off a composition table that may hold a few slips."""

from __future__ import annotations

import numpy as np

from . import axioms, bits
from .bits import Array
from .core import Algebra


def neutrality(algebra: Algebra, identity: int) -> float:
    """The share of the cases of R6 and R6l that hold."""
    trial = algebra.with_identity(identity)
    return 1 - (axioms.right_identity(trial).count + axioms.left_identity(trial).count) / (2 * algebra.n)


def likely_identity(algebra: Algebra, known: Array | None = None) -> int | None:
    """The relations that are neutral in at least three quarters of the cases, counting known cells only."""
    n = algebra.n
    known = np.ones((n, n), bool) if known is None else known
    sizes = bits.sizes(algebra.cells)
    only = np.where(sizes == 1, bits.unpack(algebra.cells, n).argmax(axis=1), np.where(sizes == 0, -1, -2))
    table = only[algebra.index]
    sides, seen = np.array([table, table.T]), np.array([known, known.T])  # [side, e, r]
    keeps = sides == np.arange(n)
    harmless = ((keeps | (sides == -1)) & seen).sum(axis=(0, 2)) >= 0.75 * seen.sum(axis=(0, 2))
    candidates = harmless & keeps.any(axis=(0, 2))
    if not candidates.any() or keeps[:, candidates].any(axis=1).sum() < 0.75 * seen[:, candidates].any(axis=1).sum():
        return None
    return bits.mask_of(np.flatnonzero(candidates))


def likely_converse(algebra: Algebra, identity: int) -> Array | None:
    """The involution that pairs r with the s for which r;s and s;r meet the identity, if exactly one fits."""
    n = algebra.n
    meets = bits.nonempty(algebra.cells & bits.from_masks([identity], n))[algebra.index]
    images = np.full(n, -1)
    own = bits.members(identity)
    images[own] = own
    for evidence in (meets & meets.T, meets | meets.T):
        while True:
            free = images < 0
            options = evidence & free & free[:, None]
            single = np.flatnonzero(options.sum(axis=1) == 1)
            if not len(single):
                break
            for r, s in zip(single, options[single].argmax(axis=1), strict=True):
                if images[r] < 0 and images[s] < 0:
                    images[r], images[s] = s, r
    if np.count_nonzero(images < 0) == 1:
        images[images < 0] = np.flatnonzero(images < 0)
    return None if (images < 0).any() else images
