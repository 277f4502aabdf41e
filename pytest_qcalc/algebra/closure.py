"""Algebraic closure that is right for every calculus.

It is the greatest fixpoint of C[i,j] ⊆ C[j,i]˘ and C[i,j] ⊆ C[i,k];C[k,j] for distinct i, j and k.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import limits
from ..errors import CalculusError
from . import axioms, bits
from .bits import Array
from .classes import unconstrained_is_neutral
from .core import Algebra
from .work import blocks

GIVEN, BY_CONVERSE = -1, -2
_TRIANGLES_A_PIVOT = 3_000  # about as many as cost one dense pass


class Network(NamedTuple):
    """Constraints (i, mask, j) between variables, which are numbered by their place.

    `line` is where to report a refusal: the first constraint of a variable with itself, or else the beginning.
    """

    name: str
    variables: Sequence[str]
    constraints: Sequence[tuple[int, int, int]]
    line: int = 1


class Step(NamedTuple):
    """C[i,j] lost `removed`: through a variable, where C[i,via] was `left` and C[via,j] `right`, or otherwise."""

    i: int
    j: int
    via: int
    removed: int
    left: int
    right: int


class OutOfTime(Exception):
    pass


class _Composer:
    """Composition of labels. Up to 16 base relations, a label is one small integer and two lookups compose it."""

    def __init__(self, algebra: Algebra, dtype: np.dtype[np.unsignedinteger]) -> None:
        self.algebra, self.dtype = algebra, dtype
        self.narrow = algebra.n <= 16

    @cached_property
    def _lookups(self) -> tuple[Array, Array]:
        """a;b is low[a, b & 255] | high[a, b >> 8]."""
        n = self.algebra.n
        table = self.algebra.cells[self.algebra.index.T, 0].astype(self.dtype)
        by_byte = bits.byte_tables(table).transpose(0, 2, 1)  # (byte of b, r, value)
        halves = by_byte[0], by_byte[1, :, : 1 << (n - 8)] if n > 8 else np.zeros((n, 1), self.dtype)
        every = np.arange(1 << n, dtype="<u2")[:, None]
        return bits.unite(every, halves[0]), bits.unite(every, halves[1])

    def pairs(self, left: Array, right: Array) -> Array:
        """(m,) and (m,) -> (m,), for narrow labels."""
        low, high = self._lookups
        rows = left.astype(np.intp)
        return low.take(rows * 256 + (right & 255)) | high.take(rows * high.shape[1] + (right >> 8))

    def excluded(self, rights: Array) -> Callable[[Array], Array]:
        """Given (b, W) labels, a function from (a, W) labels to (a, b, W): what each composition rules out."""
        if not self.narrow:
            return lambda lefts: ~self._grid(lefts, rights)
        n, half = self.algebra.n, (self.algebra.n + 1) // 2
        low, high = self._base_lookups
        rows = ~(low.take(rights[:, 0] & 255, axis=1) | high.take(rights[:, 0] >> 8, axis=1))
        table = np.empty(((1 << half) + (1 << (n - half)), len(rights)), self.dtype)
        for part, group in ((table, rows[:half]), (table[1 << half :], rows[half:])):
            part[0] = 0xFFFF
            for bit, row in enumerate(group):
                np.bitwise_and(part[: 1 << bit], row, out=part[1 << bit : 2 << bit])

        def look_up(lefts: Array) -> Array:
            found = table.take(lefts[:, 0] & ((1 << half) - 1), axis=0)
            found &= table.take((lefts[:, 0] >> half) + (1 << half), axis=0)
            return found[..., None]

        return look_up

    @cached_property
    def _base_lookups(self) -> list[Array]:
        return [lookup[1 << np.arange(self.algebra.n)] for lookup in self._lookups]

    def _grid(self, lefts: Array, rights: Array) -> Array:
        (lefts, at_left), (rights, at_right) = bits.distinct(lefts), bits.distinct(rights)
        if len(lefts) <= len(rights):
            composed = bits.unite(rights, self.algebra.then_base(lefts).transpose(1, 0, 2)).transpose(1, 0, 2)
        else:
            composed = bits.unite(lefts, self.algebra.opposite.then_base(rights).transpose(1, 0, 2))
        return composed.take(at_right, axis=1).take(at_left, axis=0)


class Reasoner:
    """What closure needs of one calculus: its lookups, and the shortcuts that its tables allow."""

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra
        self.dtype = np.dtype("<u2") if algebra.n <= 16 else bits.WORD
        self.full = self.labels([algebra.full])[0]
        self.strong_converse = not axioms.involution(algebra).count
        one_direction = self.strong_converse and not axioms.distributivity(algebra).count
        # A changed edge is a left operand, and a right operand, which is a left one in the opposite calculus.
        sides = [algebra] if one_direction else [algebra, algebra.opposite]
        self.composers = [_Composer(side, self.dtype) for side in sides]
        self.skip_unconstrained = unconstrained_is_neutral(algebra)
        self._converses = algebra.converses.astype(self.dtype)
        if algebra.n <= 16:
            self._converses = bits.unite(np.arange(1 << algebra.n, dtype="<u2")[:, None], self._converses)

    def labels(self, masks: Iterable[int]) -> Array:
        return bits.from_masks(masks, self.algebra.n).astype(self.dtype)

    def converse(self, labels: Array) -> Array:
        if self.algebra.n <= 16:
            return self._converses.take(labels[:, 0], axis=0)
        return bits.unite(labels, self._converses)

    def failing_loops(self, network: Network) -> list[int]:
        """The variables whose constraints with themselves miss the identity."""
        loops: dict[int, int] = {}
        for i, mask, j in network.constraints:
            if i == j:
                loops[i] = loops.get(i, mask) & mask
        algebra = self.algebra
        if loops and (
            algebra.identity is None or axioms.right_identity(algebra).count or axioms.left_identity(algebra).count
        ):
            raise CalculusError(
                f"{network.variables[next(iter(loops))]!r} is constrained with itself, which has no meaning here: "
                "the calculus has no identity for which R6 and R6l hold"
            )
        return [i for i, mask in loops.items() if not mask & (algebra.identity or 0)]


class Closure:
    """The labels of one network, closed on construction and again after each `narrow`.

    `labels` is (N, N, W) with an empty diagonal. `emptied` is the pair that became empty, or None.
    """

    def __init__(self, reasoner: Reasoner, network: Network, *, explain: bool = False, deadline: float | None = None):
        size = len(network.variables)
        most = min(limits.VARIABLES, int((limits.NETWORK_BYTES / reasoner.full.nbytes) ** 0.5))
        if size > most:
            raise CalculusError(f"the network has {size:,} variables; the limit for this calculus is {most:,}")
        self.reasoner, self.network, self.size, self.deadline = reasoner, network, size, deadline
        self.labels = np.tile(reasoner.full, (size, size, 1))
        self.labels[np.arange(size), np.arange(size)] = 0
        self._flat = self.labels.reshape(size * size, len(reasoner.full))
        self._waiting = [np.zeros((size, size), bool) for _ in reasoner.composers]  # [k, i]: edge i -> k has changed
        self.steps: list[Step] | None = [] if explain else None
        self.trail: list[tuple[Array, Array]] | None = None
        self.emptied = next(((i, i) for i in reasoner.failing_loops(network)), None)
        if self.emptied:
            return
        if not reasoner.skip_unconstrained:
            for waiting in self._waiting:
                waiting[:] = ~np.eye(size, dtype=bool)
        if reasoner.algebra.converse(reasoner.algebra.full) != reasoner.algebra.full:
            i, j = np.nonzero(~np.eye(size, dtype=bool))
            self._restrict(i, j, reasoner.converse(self.labels[j, i]), BY_CONVERSE)
        self.narrow([constraint for constraint in network.constraints if constraint[0] != constraint[2]])

    def label(self, i: int, j: int) -> int:
        return bits.to_mask(self.labels[i, j])

    def constraints(self) -> list[tuple[int, int, int]]:
        """Every ordered pair that is not universal."""
        i, j = np.nonzero(bits.nonempty(self.labels ^ self.reasoner.full) & ~np.eye(self.size, dtype=bool))
        found, places = bits.distinct(self.labels[i, j])
        masks = [bits.to_mask(row) for row in found]
        return [(x, masks[place], y) for x, place, y in zip(i.tolist(), places.tolist(), j.tolist(), strict=True)]

    def narrow(self, constraints: Sequence[tuple[int, int, int]]) -> bool:
        """Add constraints and close again. False if a relation became empty."""
        if constraints and not self.emptied:
            i, masks, j = zip(*constraints, strict=True)
            self._restrict(np.array(i), np.array(j), self.reasoner.labels(masks), GIVEN)
        while not self.emptied and any([self._sweep(side) for side in range(len(self._waiting))]):  # noqa: C419
            pass
        return not self.emptied

    def undo(self, length: int) -> None:
        """Return to the closed state in which the trail had this length."""
        assert self.trail is not None
        while len(self.trail) > length:
            places, old = self.trail.pop()
            self._flat[places] = old
        if self.emptied:
            self.emptied = None
            for waiting in self._waiting:
                waiting[:] = False

    def _restrict(self, i: Array, j: Array, allowed: Array, via: Array | int, mirrored: bool = False) -> None:
        """Intersect C[i,j] with `allowed`, then apply the converse rule to what changed. Pairs may repeat."""
        if mirrored:
            i, j = j, i
        flat, reasoner = self._flat, self.reasoner
        while not self.emptied:
            places = i * self.size + j
            old = flat.take(places, axis=0)
            new = old & allowed
            changed = bits.nonempty(old ^ new).nonzero()[0]
            if not len(changed):
                return
            if len(changed) < len(places):
                i, j, places, old, new = i[changed], j[changed], places[changed], old[changed], new[changed]
                via = via if isinstance(via, int) else via[changed]
            if self.steps is not None:
                self._record(i, j, via, old ^ new)
            if self.trail is not None:
                self.trail.append((places, old))
            flat[places] = new
            now = flat.take(places, axis=0)
            while (lost := now & ~new).any():  # of several writes to one pair, only the last has stayed
                again = bits.nonempty(lost)
                flat[places[again]] = now[again] & new[again]
                now = flat.take(places, axis=0)
            alive = bits.nonempty(now)
            if not alive.all():
                self.emptied = (int(i[alive.argmin()]), int(j[alive.argmin()]))
            self._waiting[0][j, i] = True
            if len(self._waiting) > 1:
                self._waiting[1][i, j] = True
            if reasoner.strong_converse and isinstance(via, int) and via == BY_CONVERSE:
                return
            i, j, allowed, via = j, i, reasoner.converse(now), BY_CONVERSE

    def _record(self, i: Array, j: Array, via: Array | int, removed: Array) -> None:
        assert self.steps is not None
        for x, y, k, lost in zip(i.tolist(), j.tolist(), np.broadcast_to(via, i.shape).tolist(), removed, strict=True):
            operands = (self.label(x, k), self.label(k, y)) if k >= 0 else (self.label(y, x), 0)
            self.steps.append(Step(x, y, k, bits.to_mask(lost), *operands))

    def _sweep(self, side: int) -> bool:
        """Revisit the triangles that begin with a changed edge. False if there were none."""
        waiting = self._waiting[side]
        edges = np.flatnonzero(waiting)
        if not len(edges):
            return False
        labels = self.labels.transpose(1, 0, 2) if side else self.labels
        k, i = np.divmod(edges, self.size)
        if not (self.reasoner.composers[side].narrow and self._by_edges(side, labels[..., 0], i, k)):
            for pivot in np.flatnonzero(waiting.any(axis=1)).tolist():
                self._by_pivot(side, labels, pivot)
        return True

    def check_time(self) -> None:
        if self.deadline is not None and time.monotonic() > self.deadline:
            raise OutOfTime

    def _stopped(self) -> bool:
        self.check_time()
        return self.emptied is not None

    def _by_edges(self, side: int, labels: Array, i: Array, k: Array) -> bool:
        """The triangles i -> k -> j of the given edges, sorted by k, as flat arrays.

        Does nothing and returns False where a dense pass for each pivot is cheaper.
        """
        full = self.reasoner.full[0]
        fresh = np.ones(len(k), bool)
        fresh[1:] = k[1:] != k[:-1]
        onward, row = labels[k[fresh]], fresh.cumsum() - 1
        useful = onward != 0
        if self.reasoner.skip_unconstrained:
            useful &= onward != full
        degrees = useful.view(np.uint8).sum(axis=1, dtype=np.int32)
        counts = degrees[row]
        total = int(counts.sum(dtype=np.int64))
        if total > _TRIANGLES_A_PIVOT * len(onward):
            return False
        self._waiting[side][k, i] = False
        places = useful.ravel().nonzero()[0]
        ends, rights, lefts = places % self.size, onward.take(places), labels[i, k]
        stops = degrees.cumsum()[row]
        for part in blocks(len(k), 2**16 * len(k) // (total + 1)):
            if self._stopped():
                break
            edge = np.arange(part.start, part.stop).repeat(counts[part])
            at = np.arange(len(edge)) + (stops[part] - counts[part].cumsum()).repeat(counts[part])
            allowed = self.reasoner.composers[side].pairs(lefts.take(edge), rights.take(at))
            telling = (allowed != full).nonzero()[0]
            edge = edge.take(telling)
            self._restrict(
                i.take(edge), ends.take(at.take(telling)), allowed.take(telling)[:, None], k.take(edge), bool(side)
            )
        return True

    def _by_pivot(self, side: int, labels: Array, k: int) -> None:
        """All triangles through k at once: a Boolean matrix product of column k and row k."""
        rows = np.flatnonzero(self._waiting[side][k])
        self._waiting[side][k] = False
        onward = labels[k].copy()
        onward[k] = self.reasoner.full
        composer, lefts = self.reasoner.composers[side], labels[rows, k]
        excluded = composer.excluded(onward)
        places, losses = [], []
        # Narrow blocks stay in the cache. Wide ones are large, since they pay for each distinct label once a block.
        for part in blocks(len(rows), (2**17 if composer.narrow else 2**23) // onward.nbytes):
            if self._stopped():
                return
            lost = excluded(lefts[part])
            lost &= labels[rows[part]]
            lost[:, k] = 0
            found = bits.nonempty(lost).ravel().nonzero()[0]
            places.append(found + part.start * self.size)
            losses.append(lost.reshape(-1, onward.shape[1]).take(found, axis=0))
        row, j = np.divmod(np.concatenate(places), self.size)
        self._restrict(rows[row], j, ~np.concatenate(losses), k, bool(side))
