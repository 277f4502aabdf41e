"""Products of calculi: tuples of objects, related place by place."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np

from ..algebra import bits, core
from ..algebra.core import Algebra
from ..errors import CalculusError
from .base import Model, check_size
from .orders import allen


class Tables(Model):
    """A calculus without a model, as a factor: its tables stand in for its meaning, and it has no objects to show."""

    def __init__(self, algebra: Algebra) -> None:
        super().__init__(algebra.names, algebra.spell(algebra.identity or 0))
        self._given = algebra

    def derive(self) -> Algebra:
        return self._given

    def triangle(self, r: int, s: int, t: int) -> Sequence[str] | None:
        return None

    def pair(self, r: int, t: int) -> Sequence[str] | None:
        return None


class Product(Model):
    def __init__(self, factors: Sequence[Model]) -> None:
        self._factors = factors
        self._shape = [len(factor.relations) for factor in factors]
        check_size(math.prod(self._shape))
        names = ["_".join(parts) for parts in itertools.product(*(factor.relations for factor in factors))]
        if len(set(names)) < len(names):
            raise CalculusError("joined with '_', two tuples of the factors' names give the same name")
        super().__init__(names, ["_".join(parts) for parts in itertools.product(*(f.identity for f in factors))])
        self.complete = all(factor.complete for factor in factors)

    def derive(self) -> Algebra:
        return core.product([factor.algebra for factor in self._factors], self.relations)

    def _split(self, *relations: int) -> list[tuple[Model, list[int]]]:
        return list(zip(self._factors, (at.tolist() for at in np.unravel_index(relations, self._shape)), strict=True))

    @staticmethod
    def _join(witnesses: Sequence[Sequence[str] | None]) -> Sequence[str] | None:
        found = [witness for witness in witnesses if witness]
        return ["×".join(parts) for parts in zip(*found, strict=True)] if len(found) == len(witnesses) else None

    def triangle(self, r: int, s: int, t: int) -> Sequence[str] | None:
        return self._join([factor.triangle(*parts) for factor, parts in self._split(r, s, t)])

    def pair(self, r: int, t: int) -> Sequence[str] | None:
        return self._join([factor.pair(*parts) for factor, parts in self._split(r, t)])

    def true_identity(self) -> int | None:
        tuples = itertools.product(*(bits.members(factor.true_identity() or 0) for factor in self._factors))
        return bits.mask_of(int(np.ravel_multi_index(parts, self._shape)) for parts in tuples) or None

    def partition_faults(self) -> list[str]:
        return [fault for factor in self._factors for fault in factor.partition_faults()]

    def strong_composition(self) -> bool | None:
        verdicts = {factor.strong_composition() for factor in self._factors}
        return False if False in verdicts else None if None in verdicts else True


def product(of: list[Model], dimension: int = 1) -> Model:
    """The factors in `of`, repeated `dimension` times."""
    if not 1 <= len(of) * dimension <= 16:
        raise CalculusError("a product needs between 1 and 16 factors")
    return Product(of * dimension)


def block(dimension: int = 2) -> Model:
    return product([allen()], dimension)
