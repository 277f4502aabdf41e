"""The nine axioms that a table can violate, each with a kernel that counts its violations exactly.

The axioms and their names are those of Dylla, Mossakowski, Schneider and Wolter, "Algebraic Properties of Qualitative
Spatio-Temporal Calculi".
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from . import bits
from .associativity import associativity
from .bits import Array
from .core import Algebra
from .expressions import Law, parse_law
from .tally import Tally
from .unions import unite
from .work import blocks, in_threads

BY_CONSTRUCTION = ("R1", "R2", "R3", "R5", "R8")


class Axiom(NamedTuple):
    """A law over the base relations r, s, t and u, in the language of `qcalc eval`.

    It applies to the calculi of its `arity`. An `optional` law is one that most right calculi violate, so it is
    held to a count only in a file that has `violations` under `expect`.

    >>> Axiom("COMM", "composition commutes", "r ; s = s ; r").parsed().variables
    ('r', 's')
    """

    name: str
    title: str
    law: str
    reason: str = ""
    arity: int = 2
    optional: bool = False

    def parsed(self) -> Law:
        return parse_law(self.law, ())


def count_violations(axiom: Axiom, algebra: Algebra) -> Tally:
    if axiom.law in _KERNELS:
        return _KERNELS[axiom.law](algebra)
    from .laws import count_law

    return count_law(axiom.parsed(), algebra)


def slabs(algebra: Algebra) -> list[slice]:
    """Blocks of table rows that take about a megabyte, and so stay in the cache."""
    return blocks(algebra.n, 2**20 // (algebra.n * algebra.cells[0].nbytes))


def semi_associativity(algebra: Algebra) -> Tally:
    once = algebra.then_anything
    return Tally(algebra.n).compare(unite(once, once), once)


def weak_associativity(algebra: Algebra) -> Tally:
    inside = bits.unpack(bits.from_masks([algebra.identity or 0], algebra.n), algebra.n)[0]
    once = np.where(inside[:, None], algebra.then_anything, bits.WORD.type(0))
    return Tally(algebra.n).compare(unite(once, algebra.then_anything), once)


def _neutral(algebra: Algebra, index: Array) -> Tally:
    composed = np.zeros((algebra.n, bits.words(algebra.n)), bits.WORD)
    for e in bits.members(algebra.identity or 0):
        composed |= algebra.cells[index[:, e]]
    return Tally(algebra.n).compare(composed, bits.singletons(algebra.n))


def right_identity(algebra: Algebra) -> Tally:
    return _neutral(algebra, algebra.index)


def left_identity(algebra: Algebra) -> Tally:
    return _neutral(algebra, algebra.index.T)


def involution(algebra: Algebra) -> Tally:
    return Tally(algebra.n).compare(unite(algebra.converses, algebra.converses), bits.singletons(algebra.n))


def distributivity(algebra: Algebra) -> Tally:
    """R9. With single converses both sides are table lookups."""
    tally = Tally(algebra.n**2)
    cells, index, images = algebra.cells, algebra.index, algebra.converse_map
    conversed = unite(cells, algebra.converses)
    for part in slabs(algebra):
        if images is not None:
            right = cells.take(index[:, images[part]][images].T, axis=0)
        else:
            before = algebra.opposite.then_base(algebra.converses[part])  # u;r˘ as (r, u)
            right = unite(algebra.converses, before.transpose(1, 0, 2)).transpose(1, 0, 2)
        tally.compare(conversed.take(index[part], axis=0), right, part.start)
    return tally


def tarski(algebra: Algebra) -> Tally:
    """R10 fails at (r, s) when some u outside r;s has s in r˘;u. A bit transpose of row r˘ lists those u."""
    tally = Tally(algebra.n**2)
    cells, index, images = algebra.cells, algebra.index, algebra.converse_map

    def outside(part: slice) -> Array:
        rows = algebra.then_base(algebra.converses[part]) if images is None else cells.take(index[images[part]], axis=0)
        return bits.nonempty(bits.transpose(rows) & ~cells.take(index[part], axis=0))

    failing = np.concatenate(list(in_threads(outside, slabs(algebra)))).astype(bits.WORD)[..., None]
    return tally.compare(failing, np.zeros_like(failing))


def peirce(algebra: Algebra) -> Tally:
    """PL. For each s, the two sides are bit matrices over (r, t) and (t, r)."""
    n, index = algebra.n, algebra.index
    tally = Tally(n**3)
    meets = unite(algebra.cells, bits.transpose(algebra.converses[None])[0])  # the t whose converse meets a cell

    def differences(part: slice) -> tuple[Array, Array] | None:
        left = meets.take(index[:, part].T, axis=0)
        right = bits.transpose(meets.take(index[part], axis=0))
        return None if np.array_equal(left, right) else (left, right)

    parts = slabs(algebra)
    for part, sides in zip(parts, in_threads(differences, parts), strict=True):
        if sides is None:
            continue
        left, right = sides
        tally.count += int(np.bitwise_count(left ^ right).sum())
        tally.halves |= {half for half, lone in (("→", right & ~left), ("←", left & ~right)) if lone.any()}
        for s, r in tally.pick(bits.nonempty(left ^ right)):
            ts = bits.to_mask(left[s, r] ^ right[s, r])
            tally.examples.append((1 << r, 1 << (part.start + s), ts & -ts))
    return tally


_BUILT_IN: list[tuple[Axiom, Callable[[Algebra], Tally]]] = [
    (
        Axiom(
            "R4",
            "composition is associative",
            "r ; (s ; t) = (r ; s) ; t",
            "Without it, what a chain of three facts gives depends on which two are composed first. Some right "
            "tables violate it, such as those of INDU and OPRA.",
        ),
        associativity,
    ),
    (
        Axiom(
            "SA",
            "composition is semi-associative",
            "(r ; 1) ; 1 = r ; 1",
            "Two steps about which nothing is known must lose no more than one such step does. The set 1 of all base "
            "relations stands for such a step. This follows from R4 where 1 ; 1 = 1.",
        ),
        semi_associativity,
    ),
    (
        Axiom(
            "WA",
            "composition is weakly associative",
            "((r ∩ id) ; 1) ; 1 = (r ∩ id) ; 1",
            "If x equals y, two steps from y about which nothing is known must lose no more than one such step does. "
            "This is SA where the first fact is an equality.",
        ),
        weak_associativity,
    ),
    (
        Axiom(
            "R6",
            "the identity is neutral on the right",
            "r ; id = r",
            "If x has r to y, and y equals z, then x has r to z. Without this, a constraint cannot say that two "
            "variables are equal. Some right tables violate it, such as those of QTC, RDR and CDR.",
        ),
        right_identity,
    ),
    (
        Axiom(
            "R6l",
            "the identity is neutral on the left",
            "id ; r = r",
            "If x equals y, and y has r to z, then x has r to z. This follows from R6 where R7 and R9 hold.",
        ),
        left_identity,
    ),
    (
        Axiom(
            "R7",
            "converse is an involution",
            "r˘˘ = r",
            "Reading a fact backwards twice must give the same fact. Reasoners that store one direction of each pair "
            "rely on this. Some right tables violate it, such as those of RDR and CDR.",
        ),
        involution,
    ),
    (
        Axiom(
            "R9",
            "converse distributes over composition",
            "(r ; s)˘ = s˘ ; r˘",
            "Going from x through y to z must agree with going from z through y to x. Reasoners that compose one "
            "direction and take its converse rely on this.",
        ),
        distributivity,
    ),
    (
        Axiom(
            "R10",
            "Tarski's axiom",
            "(r˘ ; ¬(r ; s)) ∪ ¬s = ¬s",
            "If x has r to y, and its relation to z is outside r ; s, then y cannot have s to z. Where R7 and R9 hold, "
            "this says the same as PL.",
        ),
        tarski,
    ),
    (
        Axiom(
            "PL",
            "the Peircean law",
            "(r ; s) ∩ t˘ = ∅ ⇔ (s ; t) ∩ r˘ = ∅",
            "Three objects can stand in three relations or they cannot, whichever of them one starts from.",
        ),
        peirce,
    ),
]
AXIOMS = tuple(axiom for axiom, _ in _BUILT_IN)
_KERNELS = {axiom.law: kernel for axiom, kernel in _BUILT_IN}
