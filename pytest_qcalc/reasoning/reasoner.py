"""What closure needs to know of one calculus, worked out once for all its networks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ..algebra import axioms, bits
from ..algebra.bits import Array
from ..algebra.classes import unconstrained_is_neutral
from ..algebra.core import Algebra
from ..algebra.unions import unite
from ..errors import CalculusError
from .composers import SMALL, Composer, SmallComposer, WideComposer
from .network import Constraint, Network
from .splitting import Splitter


class Reasoner:
    """The lookups of a calculus, and the shortcuts that its tables allow.

    A *label* is the relation of an ordered pair of variables, as a row of W words: one word of 16 bits in a calculus
    of up to 16 base relations, and words of 64 bits in a larger one.

    The usual shortcuts are wrong in some calculi, so each is taken only if the tables prove it safe:

    - `strong_converse` (R7): each label of a pair is the converse of the other.
    - `one_direction` (R7 and R9): composing one direction of a triangle also settles the other.
    - `skip_unconstrained` (r;1 = 1;r = 1): a triangle with a universal side narrows nothing.
    """

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra
        self.small = algebra.n <= SMALL
        self.dtype = np.dtype("<u2") if self.small else bits.WORD
        self.full = self.labels([algebra.full])[0]
        self.strong_converse = not axioms.involution(algebra).count
        self.one_direction = self.strong_converse and not axioms.distributivity(algebra).count
        self.skip_unconstrained = unconstrained_is_neutral(algebra)
        self.compiled: dict[str, object] = {}  # the tables of each C kernel that has been used, by its name
        self._splitter: Splitter | None = None

    def splitter(self, tractable: Sequence[int]) -> Splitter:
        """The last one is kept, since all the networks of a file are split by one set."""
        splitter = self._splitter
        if splitter is None or splitter.given != tuple(tractable):
            splitter = self._splitter = Splitter(self.algebra, tractable)
        return splitter

    def labels(self, masks: Iterable[int]) -> Array:
        """m masks -> (m, W)."""
        return bits.from_masks(masks, self.algebra.n).astype(self.dtype)

    def converse(self, labels: Array) -> Array:
        """(m, W) -> (m, W)."""
        if self.small:
            return self._every_converse.take(labels[:, 0], axis=0)
        return unite(labels, self.algebra.converses)

    @cached_property
    def _every_converse(self) -> Array:
        every_label = np.arange(1 << self.algebra.n, dtype=self.dtype)[:, None]
        return unite(every_label, self.algebra.converses.astype(self.dtype))

    @cached_property
    def composers(self) -> list[Composer]:
        """One for each side on which a changed label must be composed with its neighbours.

        Side 0 takes it as the left operand. Side 1 takes it as the right one, which is the left operand in the opposite
        calculus.
        """
        sides = [self.algebra] if self.one_direction else [self.algebra, self.algebra.opposite]
        return [SmallComposer(side) if self.small else WideComposer(side) for side in sides]

    def loops(self, network: Network) -> dict[int, int]:
        """For each variable that is constrained with itself, the parts of the identity that this leaves it."""
        loops: dict[int, int] = {}
        for i, mask, j in network.constraints:
            if i == j:
                loops[i] = loops.get(i, mask) & mask
        if not loops:
            return {}
        algebra = self.algebra
        if algebra.identity is None or axioms.right_identity(algebra).count or axioms.left_identity(algebra).count:
            raise CalculusError(
                f"{network.variables[next(iter(loops))]!r} is constrained with itself, which has no meaning here: "
                "the calculus has no identity for which R6 and R6l hold"
            )
        return {i: mask & algebra.identity for i, mask in loops.items()}

    def implied_by_loops(self, loops: Mapping[int, int], size: int) -> Iterator[Constraint]:
        """Several identities are sorts of objects, such as points and intervals, and `x E x` says that x is of a sort.

        Then C[x,y] ⊆ E;C[x,y] and C[y,x] ⊆ C[y,x];E. Since E lies within a neutral identity, E;r is r or empty, so the
        two rules come to C[x,y] ⊆ E;1 and C[y,x] ⊆ 1;E, which need applying only once.
        """
        algebra = self.algebra
        for x, sorts in loops.items():
            if sorts == algebra.identity:
                continue
            outgoing, incoming = algebra.compose(sorts, algebra.full), algebra.compose(algebra.full, sorts)
            for y in range(size):
                if y != x:
                    yield x, outgoing, y
                    yield y, incoming, x
