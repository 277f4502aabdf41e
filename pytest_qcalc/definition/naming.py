"""Work out which of a model's relations each name of a file stands for.

A name is matched as it is, then in any case, then by the known spellings, and last by the structure of the table.
Where that leaves a choice, as with `D` for "during" or for "contains", the cells decide.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from ..algebra import bits, matching
from ..algebra.bits import Array
from ..algebra.core import Algebra
from ..models import spellings

_MOST_ORDERS = 1_000  # that are tried one by one; six unknown names can be placed in 720 ways
_FILLED_ENOUGH = 0.75  # with fewer cells than this share, gaps mislead the search by structure


class Naming(NamedTuple):
    """`order` has the model's number for each of the file's relations. `wrong` counts the entries that then differ."""

    order: Sequence[int]
    wrong: int


def candidates(names: Sequence[str], relations: Sequence[str], calculus: str = "") -> list[list[int]]:
    """For each name, the numbers of the relations that it may stand for, likeliest first. Empty if it is unknown."""
    for fold in (str, str.casefold):
        numbers = {fold(relation): number for number, relation in enumerate(relations)}
        folded = list(map(fold, names))
        if len(numbers) == len(relations) and len(set(folded)) == len(names) and set(folded) <= set(numbers):
            return [[numbers[name]] for name in folded]
    by_case: dict[str, list[str]] = {}
    for relation in relations:
        by_case.setdefault(relation.casefold(), []).append(relation)
    numbers = {relation: number for number, relation in enumerate(relations)}
    found = []
    for name in names:
        same = sorted(by_case.get(name.casefold(), []), key=lambda relation: relation != name)
        readings = [*same, *spellings.readings(calculus, name)]
        found.append([numbers[relation] for relation in dict.fromkeys(readings) if relation in numbers])
    return found


def orders(options: Sequence[Sequence[int]], size: int) -> list[list[int]]:
    """The ways to give each name one of its options, likeliest first, and each unknown name any relation left over.

    Empty if there is none, or if there are too many to try.
    """
    if all(len(own) == 1 for own in options):
        only = [own[0] for own in options]
        return [only] if len(set(only)) == len(only) else []
    partial: list[list[int]] = [[]]
    for own in filter(None, options):
        partial = [[*taken, number] for taken in partial for number in own if number not in taken]
        if len(partial) > _MOST_ORDERS:
            return []
    unknown = sum(not own for own in options)
    if not partial or len(partial) * math.perm(size - len(options) + unknown, unknown) > _MOST_ORDERS:
        return []
    found = []
    for taken in partial:
        for rest in permutations(sorted(set(range(size)) - set(taken)), unknown):
            chosen, left_over = iter(taken), iter(rest)
            found.append([next(chosen if own else left_over) for own in options])
    return found


class Fit:
    """Measures how well the known cells of a table fit a model's table, which may have more relations."""

    def __init__(self, written: Algebra, known: Array, reference: Algebra) -> None:
        self._written, self._known, self._reference = written, known, reference
        self._rows, self._columns = np.nonzero(known)
        self._ours = written.cells.take(written.index[known], axis=0)
        self._cells = bits.unpack(reference.cells, reference.n)

    def _theirs(self, order: Sequence[int], swapped: bool = False) -> Array:
        """The model's cells in the places of the known ones, as far as the file has names for their members."""
        images = np.asarray(order)
        left, right = images[self._rows], images[self._columns]
        index = self._reference.index[(right, left) if swapped else (left, right)]
        return bits.pack(self._cells.take(images, axis=1)).take(index, axis=0)

    def wrong(self, order: Sequence[int], swapped: bool = False) -> int:
        return int(np.bitwise_count(self._ours ^ self._theirs(order, swapped)).sum())

    def share_of_right_cells(self, order: Sequence[int]) -> float:
        return float((self._ours == self._theirs(order)).all(axis=1).mean()) if len(self._ours) else 0.0

    def ranked(self, possible: Sequence[Sequence[int]], *, may_be_swapped: bool) -> list[Naming]:
        """The best first; among equals, in the order given. Only known names can show that a table is swapped."""
        sides = (False, True) if may_be_swapped else (False,)
        namings = [Naming(order, min(self.wrong(order, swapped) for swapped in sides)) for order in possible]
        return sorted(namings, key=lambda naming: naming.wrong)

    def by_structure(self, options: Sequence[Sequence[int]]) -> Naming | None:
        if self._written.n != self._reference.n or self._known.mean() < _FILLED_ENOUGH:
            return None
        hints = {r: own[0] for r, own in enumerate(options) if own}
        order = matching.best_renaming(self._written, self._reference, hints).tolist()
        return Naming(order, self.wrong(order))

    def is_convincing(self, naming: Naming) -> bool:
        """Whether it differs in at most half as many entries as names dealt out at random would."""
        entries = len(self._ours) * self._written.n
        ours = np.bitwise_count(self._ours).sum() / entries
        theirs = self._cells.mean(axis=1)[self._reference.index].mean()
        by_chance = (ours * (1 - theirs) + theirs * (1 - ours)) * entries
        return bool(2 * naming.wrong <= by_chance)

    def give_one_table(self, first: Naming, second: Naming) -> bool:
        """Whether the two differ only by a symmetry of the model."""
        if self._written.n != self._reference.n:
            return False
        one, other = (self._reference.reordered(naming.order, self._written.names) for naming in (first, second))
        return one.same_as(other)


def best_order(
    options: Sequence[Sequence[int]], written: Algebra, known: Array, reference: Algebra
) -> Sequence[int] | None:
    """The order that the options and the cells support, or None if they leave it open or speak against it."""
    possible = orders(options, reference.n)
    if written.n > matching.MOST_RELATIONS or not known.any():
        return possible[0] if possible and all(options) else None
    fit = Fit(written, known, reference)
    ranked = fit.ranked(possible, may_be_swapped=2 * sum(map(bool, options)) > len(options))
    best = ranked[0] if ranked else None
    # A few slips leave fewer wrong entries than there are relations. With more, a spelling may have misled.
    if best is None or (best.wrong > written.n and any(options)):
        other = fit.by_structure(options)
        if other and fit.is_convincing(other) and (best is None or 2 * other.wrong < best.wrong):
            return other.order
    if best is None:
        return None
    if all(options):
        return best.order
    rivals = [naming for naming in ranked[1:] if naming.wrong == best.wrong]
    mostly_named = 4 * sum(map(bool, options)) >= 3 * len(options)
    if (mostly_named or fit.is_convincing(best)) and all(fit.give_one_table(best, rival) for rival in rivals):
        return best.order
    return None
