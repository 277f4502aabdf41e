"""Close a network, and say how the result differs from what a file expects."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..algebra.expressions import show_relation
from ..definition.findings import counted, listed
from ..reasoning.network import Constraint, Network
from ..reasoning.ternary_dispatch import (
    AnyClosure,
    AnyReasoner,
    ascending_constraints,
    close,
    label,
    why_empty,
    why_removed,
)
from .counterexamples import set_diff

_MOST_PAIRS = 12


class Mismatch(NamedTuple):
    message: str
    lines: Sequence[str]


def told_pairs(closure: AnyClosure) -> list[str]:
    """One order of each pair or triple that is not universal."""
    names, algebra = closure.network.variables, closure.reasoner.algebra
    return [
        " ".join([*(names[i] for i in leading), show_relation(mask, algebra), names[last]])
        for *leading, mask, last in ascending_constraints(closure)
    ]


def mismatch(reasoner: AnyReasoner, network: Network, expected: Sequence[Constraint] | None) -> Mismatch | None:
    """`expected` is None for "inconsistent"."""
    name, closure = network.name, close(reasoner, network)
    if expected is None:
        if closure.emptied:
            return None
        lines = ["it closes to:", "  " + listed(told_pairs(closure), _MOST_PAIRS, "\n  ")]
        return Mismatch(f"the network {name!r} is closed, but the file expects inconsistent", lines)
    if not closure.emptied and not any(_differs(closure, each) for each in expected):
        return None
    closure = close(reasoner, network, explain=True)  # slower, so only once it has failed
    if closure.emptied:
        return Mismatch(f"the network {name!r} is inconsistent, but the file expects it to close", why_empty(closure))
    wrong = [each for each in expected if _differs(closure, each)]
    noun = "pair" if reasoner.algebra.arity == 2 else "triple"
    message = f"the closure of {name!r} differs in {len(wrong):,} of {counted(len(expected), noun)}"
    return Mismatch(message, [line for pair in wrong for line in _difference(closure, pair)])


def _differs(closure: AnyClosure, expected: Constraint) -> bool:
    *leading, mask, last = expected
    return label(closure, [*leading, last]) != mask


def _difference(closure: AnyClosure, expected: Constraint) -> list[str]:
    *leading, mask, last = expected
    variables = [*leading, last]
    names, actual = closure.network.variables, label(closure, variables)
    sides = ("was removed", "was not removed")
    lines = set_diff(closure.reasoner.algebra, ("expected", mask), ("actual", actual), sides)
    lines += why_removed(closure, variables, mask & ~actual)
    return [", ".join(names[i] for i in variables) + ":", *("  " + line for line in lines)]
