"""What every model offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property

from .. import limits
from ..algebra.core import Algebra
from ..errors import TooManyRelations


class Model(ABC):
    """The meaning of a calculus's relations. Building one is cheap; the tables are derived on first use.

    `identity` is what the calculus calls its identity, true or not. `complete` says that the derivation reaches
    every triangle, so that an entry without a witness is known to be impossible.
    """

    complete = True

    def __init__(self, relations: Sequence[str], identity: Sequence[str] = ()) -> None:
        check_size(len(relations))
        self.relations = tuple(relations)
        self.identity = tuple(identity)

    @cached_property
    def algebra(self) -> Algebra:
        """Weak converse and weak composition: exactly the entries that have a witness."""
        return self.derive()

    @property
    def identity_mask(self) -> int | None:
        return sum(1 << self.relations.index(name) for name in self.identity) or None

    @abstractmethod
    def derive(self) -> Algebra: ...

    @abstractmethod
    def triangle(self, r: int, s: int, t: int) -> Sequence[str] | None:
        """Objects a, b and c with a r b, b s c and a t c, as text."""

    def pair(self, r: int, t: int) -> Sequence[str] | None:
        """Objects a and b with a r b and b t a. Where converse is strong, any triangle with the side r holds them."""
        for s in range(len(self.relations)):
            cell = self.algebra.cell(r, s)
            if cell and (found := self.triangle(r, s, cell.bit_length() - 1)):
                return found[:2]
        return None

    def true_identity(self) -> int | None:
        """The relations that together hold between each object and itself and nowhere else, if there are such."""
        return self.identity_mask

    def partition_faults(self) -> list[str]:
        """How the relations fail to be jointly exhaustive and pairwise disjoint."""
        return []

    def strong_composition(self) -> bool | None:
        """Whether every pair in a cell has an object between, or None if the model cannot tell."""
        return None


def check_size(count: int) -> None:
    if count > limits.RELATIONS:
        raise TooManyRelations(f"the model has more than {limits.RELATIONS:,} base relations, which is the limit")
