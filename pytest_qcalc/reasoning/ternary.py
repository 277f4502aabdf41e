"""Algebraic closure for ternary calculi.

It is the greatest fixpoint of two rules, for distinct variables: R[a,b,d] ⊆ R[a,b,c];R[b,c,d], and each order of a
triple lies within the inverse, shortcut and homing of the orders that these permute to it. All six orders of a triple
are kept, since a permutation of a base relation may be a set, and then no order determines the others.

The method is a work list. Invariant: a rule can narrow a label only if one of its operands is waiting.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import limits
from ..algebra import bits
from ..algebra.bits import Array
from ..algebra.core import COMPOSITION, Algebra
from ..algebra.ternary import permuted
from ..algebra.unions import byte_tables
from ..algebra.work import blocks, steps
from ..errors import CalculusError
from .network import Constraint, Network, check_deadline
from .trail import Trail

Triple = tuple[int, int, int]

MOST_VARIABLES = 200  # closure takes a minute or two there, and its work grows with the fourth power
GIVEN = "given"
_BLOCK_BYTES = 2**19  # of labels composed at once, so that the work stays in the cache
_TABLE_BYTES = 2**25  # of lookup tables for the labels of one block


class Removal(NamedTuple):
    """Labels that shrank together. `cause` is GIVEN, COMPOSITION or a permutation.

    For each place in the flattened labels, `operands` holds the labels that the rule read, and `via` the fourth
    variable of a composition.
    """

    cause: str
    places: Array
    removed: Array
    operands: tuple[Array, ...]
    via: Array | None


class TernaryReasoner:
    """What closure needs of one ternary calculus."""

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra
        self.dtype = np.dtype("<u2" if algebra.n <= 16 else "<u4" if algebra.n <= 32 else bits.WORD)
        self.full = self.labels([algebra.full])[0]
        self._permutations = {name: byte_tables(rows.astype(self.dtype)) for name, rows in algebra.unary.items()}
        results = [algebra.apply(name, algebra.full) for name in algebra.unary]
        results.append(algebra.compose(algebra.full, algebra.full))
        self.universal_is_closed = all(mask == algebra.full for mask in results)

    @cached_property
    def strong_permutations(self) -> bool:
        """Whether one order of a closed triple determines the other five."""
        one_to_one = [1 << r for r in range(self.algebra.n)]
        return all(sorted(map(bits.to_mask, rows)) == one_to_one for rows in self.algebra.unary.values())

    def labels(self, masks: Sequence[int]) -> Array:
        return bits.from_masks(masks, self.algebra.n).astype(self.dtype)

    def permute(self, operation: str, labels: Array) -> Array:
        """(m, W) -> (m, W)."""
        result = np.zeros_like(labels)
        for chunk, table in enumerate(self._permutations[operation]):
            result |= table.take(labels.view(np.uint8)[:, chunk], axis=0)
        return result

    def compose_rows(self, labels: Array, rows: Array, *, on_the_left: bool) -> Array:
        """(m, W) and (m, N, W) -> (m, N, W): each label composed with every label of its row.

        Each distinct label gets a table of its compositions with every value of each byte of the other operand (the
        method of four Russians), so that a composition costs one lookup for each eight base relations.
        """
        algebra = self.algebra if on_the_left else self.algebra.opposite
        found, places = bits.distinct(labels.astype(bits.WORD))
        with_bases = algebra.then_base(found).astype(self.dtype)
        tables = byte_tables(with_bases.transpose(1, 0, 2).reshape(algebra.n, -1))
        keys = np.ascontiguousarray(rows).view(np.uint8)
        starts = places[:, None] * 256
        result = np.zeros(rows.shape, self.dtype)
        for chunk, table in enumerate(tables):
            by_label = table.reshape(256, len(found), -1).transpose(1, 0, 2).reshape(-1, labels.shape[1])
            result |= by_label.take(starts + keys[:, :, chunk], axis=0)
        return result


class TernaryClosure:
    """The closed labels of one ternary network.

    `labels` is (N, N, N, W), and empty wherever a variable repeats. `emptied` is a triple that has no relation left,
    which makes the network inconsistent, or else None. With `explain`, `removals` lists every change in order. Raises
    OutOfTime past the deadline, a value of `time.monotonic`.
    """

    def __init__(
        self,
        reasoner: TernaryReasoner,
        network: Network,
        *,
        explain: bool = False,
        deadline: float | None = None,
    ) -> None:
        self.reasoner, self.network, self.deadline = reasoner, network, deadline
        self.size = size = len(network.variables)
        _refuse_unfit(reasoner, network)
        a, b, c = np.ogrid[:size, :size, :size]
        self._distinct = (a != b) & (b != c) & (a != c)
        self.labels = np.zeros((size, size, size, len(reasoner.full)), reasoner.dtype)
        self.labels[self._distinct] = reasoner.full
        self.emptied: Triple | None = None
        self.removals: list[Removal] | None = [] if explain else None
        self._flat = self.labels.reshape(size**3, len(reasoner.full))
        self._waiting = np.zeros(size**3, bool)
        self._trail = Trail()
        self._restrict_given(network.constraints)
        if not reasoner.universal_is_closed:
            self._settle(np.flatnonzero(self._distinct))
        self._propagate(watched=True)

    def label(self, a: int, b: int, c: int) -> int:
        return bits.to_mask(self.labels[a, b, c])

    def constraints(self) -> list[Constraint]:
        """(a, b, mask, c) for every ordered triple that is not universal."""
        a, b, c = np.nonzero(bits.nonempty(self.labels ^ self.reasoner.full) & self._distinct)
        found, places = bits.distinct(self.labels[a, b, c].astype(bits.WORD))
        masks = [bits.to_mask(row) for row in found]
        return list(zip(a.tolist(), b.tolist(), [masks[at] for at in places.tolist()], c.tolist(), strict=True))

    def narrow(self, constraints: Sequence[Constraint]) -> bool:
        """Add constraints on distinct variables, and close. False if a label became empty."""
        self._restrict_given(constraints)
        self._propagate(watched=False)
        return self.emptied is None

    def mark(self) -> int:
        """Name the present closed state, and from now on remember what changes."""
        return self._trail.mark()

    def undo(self, mark: int) -> None:
        """Return to a marked state. The marks taken after it lapse."""
        self._trail.undo(mark, self._flat)
        self.emptied = None
        self._waiting[:] = False

    def place(self, a: Array | int, b: Array | int, c: Array | int) -> Array:
        """Where triples lie in the flattened labels."""
        return np.asarray((a * self.size + b) * self.size + c)

    def _triples(self, places: Array) -> tuple[Array, ...]:
        return np.unravel_index(places, self._distinct.shape)

    def _restrict_given(self, constraints: Sequence[Constraint]) -> None:
        if constraints:
            a, b, masks, c = zip(*constraints, strict=True)
            places = self.place(np.array(a), np.array(b), np.array(c))
            self._settle(self._restrict(GIVEN, places, self.reasoner.labels(masks)))

    def _restrict(
        self, cause: str, places: Array, allowed: Array, operands: tuple[Array, ...] = (), via: Array | None = None
    ) -> Array:
        """Intersect the labels at these places, which may repeat, with `allowed`. Returns the places that changed."""
        if self.emptied:
            return places[:0]
        old = self._flat.take(places, axis=0)
        changed = np.flatnonzero(bits.nonempty(old & ~allowed))
        places, old, allowed = places[changed], old[changed], allowed[changed]
        if not len(places):
            return places
        if self.removals is not None:
            read = tuple(operand[changed] for operand in operands)
            self.removals.append(Removal(cause, places, old & ~allowed, read, None if via is None else via[changed]))
        self._trail.remember(places, old)
        for word in range(allowed.shape[1]):
            np.bitwise_and.at(self._flat[:, word], places, allowed[:, word])
        alive = bits.nonempty(self._flat.take(places, axis=0))
        if not alive.all():
            a, b, c = self._triples(places[alive.argmin()])
            self.emptied = (int(a), int(b), int(c))
        return places

    def _settle(self, places: Array) -> None:
        """Carry changed labels to the other orders of their triples until none changes, and let them all wait."""
        while len(places) and not self.emptied:
            places = np.unique(places)
            self._waiting[places] = True
            triples, labels = self._triples(places), self._flat.take(places, axis=0)
            changed = []
            for operation in self.reasoner.algebra.unary:
                targets = self.place(*permuted(operation, triples))
                changed.append(self._restrict(operation, targets, self.reasoner.permute(operation, labels), (labels,)))
            places = np.concatenate(changed)

    def _propagate(self, *, watched: bool) -> None:
        """Work off the waiting labels in rounds, the smallest first, since they narrow the most."""
        label_bytes = self.reasoner.full.nbytes
        table_bytes = 32 * self.reasoner.algebra.n * label_bytes  # 256 entries for each eight base relations
        block = min(_BLOCK_BYTES // (label_bytes * max(1, self.size)), _TABLE_BYTES // table_bytes)
        while not self.emptied:
            places = np.flatnonzero(self._waiting)
            if not len(places):
                return
            places = places[np.argsort(bits.sizes(self._flat.take(places, axis=0)).astype(np.uint16), kind="stable")]
            parts = blocks(len(places), block)
            for part in steps(parts, "closing") if watched else parts:
                check_deadline(self.deadline)
                self._waiting[places[part]] = False
                self._as_left_operands(places[part])
                self._as_right_operands(places[part])
                if self.emptied:
                    return

    def _as_left_operands(self, places: Array) -> None:
        """For these triples (a, b, c) and every d: R[a,b,d] ⊆ R[a,b,c];R[b,c,d]."""
        a, b, c = self._triples(places)
        lefts, rights = self._flat.take(places, axis=0), self.labels[b, c]
        allowed = self.reasoner.compose_rows(lefts, rights, on_the_left=True)
        row, d = self._narrowed(self.labels[a, b], allowed, c)
        targets = self.place(a[row], b[row], d)
        self._settle(self._restrict(COMPOSITION, targets, allowed[row, d], (lefts[row], rights[row, d]), c[row]))

    def _as_right_operands(self, places: Array) -> None:
        """For these triples (b, c, d) and every a: R[a,b,d] ⊆ R[a,b,c];R[b,c,d]."""
        b, c, d = self._triples(places)
        first_last = self.labels.transpose(1, 2, 0, 3)
        lefts, rights = first_last[b, c], self._flat.take(places, axis=0)
        allowed = self.reasoner.compose_rows(rights, lefts, on_the_left=False)
        row, a = self._narrowed(first_last[b, d], allowed, c)
        targets = self.place(a, b[row], d[row])
        self._settle(self._restrict(COMPOSITION, targets, allowed[row, a], (lefts[row, a], rights[row]), c[row]))

    def _narrowed(self, targets: Array, allowed: Array, via: Array) -> tuple[Array, Array]:
        """The rows and columns at which (m, N, W) targets hold more than is allowed.

        The four variables must be distinct. A column equal to `via` is passed over here; with any other repeat the
        target is empty and has nothing to lose.
        """
        losing = bits.nonempty(targets & ~allowed)
        losing[np.arange(len(via)), via] = False
        return np.divmod(np.flatnonzero(losing), self.size)


def _refuse_unfit(reasoner: TernaryReasoner, network: Network) -> None:
    size = len(network.variables)
    most = min(MOST_VARIABLES, int((limits.NETWORK_BYTES / reasoner.full.nbytes) ** (1 / 3)))
    if size > most:
        raise CalculusError(f"the network has {size:,} variables; the limit for this ternary calculus is {most:,}")
    for a, b, _, c in network.constraints:
        if len({a, b, c}) < 3:
            names = [network.variables[place] for place in (a, b, c)]
            raise CalculusError(
                f"the constraint on {', '.join(names)} names a variable twice; a ternary constraint needs three "
                "different variables, and a relation can say that two of them are equal"
            )
