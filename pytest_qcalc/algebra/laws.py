"""Count the violations of any law, on whole arrays of cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from .. import limits
from ..errors import CalculusError
from . import bits
from .bits import Array
from .core import Algebra
from .expressions import UNARY, Comparison, Law, Term, evaluate
from .tally import Tally
from .unions import unite
from .work import blocks, steps

_ROW_BYTES = 2**24  # of one block of sets composed with every base relation
_BLOCK_WORDS = 2**22  # of the values of one term in one block of cases; a law holds a few such arrays at once


class _Values(NamedTuple):
    """A term's value in each case: `pool[slots]`. An operation runs once for each distinct set or pair of sets."""

    pool: Array
    slots: Array


def count_cases(law: Law, n: int, all_relations: bool) -> int:
    cases: int = (2**n if all_relations else n) ** len(law.variables)
    if cases > limits.LAW_CASES:
        shown = f"{cases:,}" if cases < 10**15 else "over 10^15"
        raise CalculusError(f"this law has {shown} cases; the limit is {limits.LAW_CASES:,}")
    return cases


def compose_pairs(algebra: Algebra, lefts: Array, rights: Array, at_left: Array, at_right: Array) -> Array:
    """lefts[at_left[i]] ; rights[at_right[i]] for each i, with one pass for each set of the smaller pool."""
    if len(rights) < len(lefts):
        return compose_pairs(algebra.opposite, rights, lefts, at_right, at_left)
    out = np.empty((len(at_left), lefts.shape[1]), bits.WORD)
    order = np.argsort(at_left)
    bounds = np.searchsorted(at_left[order], np.arange(len(lefts) + 1))
    for part in blocks(len(lefts), _ROW_BYTES // (algebra.n * lefts[0].nbytes)):
        for slot, rows in enumerate(algebra.then_base(lefts[part]), part.start):
            group = order[bounds[slot] : bounds[slot + 1]]
            out[group] = unite(rights[at_right[group]], rows)
    return out


def _pairs(left: _Values, right: _Values) -> tuple[Array, Array, Array]:
    """The pairs of pool places to work on, and each case's place among them."""
    keys = left.slots * len(right.pool) + right.slots
    if len(left.pool) * len(right.pool) <= keys.size:
        pairs, slots = np.arange(len(left.pool) * len(right.pool)), keys
    else:
        first, slots = bits.number(keys.ravel())
        pairs = keys.ravel()[first]
    return pairs // len(right.pool), pairs % len(right.pool), slots.reshape(keys.shape)


def _values(term: Term, algebra: Algebra, variables: Mapping[str, _Values]) -> _Values:
    if term.op == "variable":
        return variables[term.name]
    if not term.args:
        return _Values(bits.from_masks([evaluate(term, algebra, {})], algebra.n), np.zeros(1, np.intp))
    left = _values(term.args[0], algebra, variables)
    if term.op in UNARY:
        return _Values(unite(left.pool, algebra.images(UNARY[term.op])), left.slots)
    if term.op == "¬":
        return _Values(left.pool ^ bits.from_masks([algebra.full], algebra.n), left.slots)
    right = _values(term.args[1], algebra, variables)
    at_left, at_right, slots = _pairs(left, right)
    if term.op == ";":
        results = compose_pairs(algebra, left.pool, right.pool, at_left, at_right)
    else:
        results = (np.bitwise_and if term.op == "∩" else np.bitwise_or)(left.pool[at_left], right.pool[at_right])
    pool, merged = bits.distinct(results)
    return _Values(pool, merged[slots])


def _failing_halves(comparison: Comparison, algebra: Algebra, variables: Mapping[str, _Values]) -> dict[str, Array]:
    left, right = (_values(side, algebra, variables) for side in (comparison.left, comparison.right))
    a, b = left.pool.take(left.slots, axis=0), right.pool.take(right.slots, axis=0)
    halves = {"⊆": bits.nonempty(a & ~b), "⊇": bits.nonempty(b & ~a)}
    return halves if comparison.sign == "=" else {comparison.sign: halves[comparison.sign]}


def _blocks_of_cases(size: int, variables: int, words: int) -> Iterator[list[Array]]:
    """For each block of cases, the number of each variable's value, as arrays that broadcast.

    As many of the last variables as fit in a block have an axis each, so that a term that names few variables stays
    small. The others are the digits of the first axis, which is cut into blocks.
    """
    inner = 0
    while inner < variables - 1 and 2 * size ** (inner + 1) <= _BLOCK_WORDS:
        inner += 1
    outer = variables - inner
    for part in steps(blocks(size**outer, _BLOCK_WORDS // (size**inner * words)), "law"):
        first, *axes = np.ix_(np.arange(part.start, part.stop), *[np.arange(size)] * inner)
        yield [*(first // size**power % size for power in reversed(range(outer))), *axes]


def _failing_directions(law: Law, algebra: Algebra, variables: Mapping[str, _Values]) -> dict[str, Array]:
    """For each half of the law, the cases in which it fails."""
    sides = [_failing_halves(comparison, algebra, variables) for comparison in law.comparisons]
    if not law.connective:
        return sides[0]
    left_fails, right_fails = (np.logical_or.reduce(list(side.values())) for side in sides)
    halves = {"→": right_fails & ~left_fails}
    if law.connective == "⇔":
        halves["←"] = left_fails & ~right_fails
    return halves


def count_law(law: Law, algebra: Algebra, all_relations: bool = False) -> Tally:
    """Variables range over the base relations, or over all 2^n relations. Every case is evaluated."""
    n = algebra.n
    tally = Tally(count_cases(law, n, all_relations))
    domain = np.arange(2**n, dtype=bits.WORD)[:, None] if all_relations and law.variables else bits.singletons(n)
    for numbers in _blocks_of_cases(len(domain), len(law.variables), domain.shape[1]):
        variables = {}
        for name, number in zip(law.variables, numbers, strict=True):
            first, slots = bits.number(number.ravel())
            variables[name] = _Values(domain[number.ravel()[first]], slots.reshape(number.shape))
        halves = _failing_directions(law, algebra, variables)
        failing = np.logical_or.reduce(list(halves.values()))
        tally.count += int(np.count_nonzero(failing))
        tally.halves |= {half for half, flags in halves.items() if flags.any()}
        spread = [np.broadcast_to(number, failing.shape) for number in numbers]
        for case in tally.pick(failing):
            tally.examples.append(tuple(bits.to_mask(domain[number[tuple(case)]]) for number in spread))
    return tally
