"""Closure and scenario regressions."""

from __future__ import annotations

import time
from collections.abc import Iterator
from functools import partial
from itertools import islice

from ..algebra.closure import BY_CONVERSE, GIVEN, Closure, OutOfTime, Step
from ..algebra.expressions import show_relation
from ..findings import counted
from ..formats.definition import ClosureCase, ScenarioCase
from .analysis import Analysis
from .counterexamples import set_diff
from .results import Check, Outcome, failure

_MOST_LINES = 12


def checks(analysis: Analysis) -> Iterator[Check]:
    definition, wants = analysis.definition, analysis.selection.wants
    for case in definition.closures * wants("CLOSURE"):
        yield Check(f"closure[{case.network.name}]", "closure", case.place, partial(_check_closure, analysis, case))
    for other in definition.scenarios * wants("SCENARIO"):
        yield Check(
            f"scenario[{other.network.name}]", "scenario", other.place, partial(_check_scenario, analysis, other)
        )


def _tell(closure: Closure, step: Step) -> str:
    names, algebra = closure.network.variables, closure.reasoner.algebra
    x, y = names[step.i], names[step.j]
    left, right, removed = (show_relation(mask, algebra) for mask in (step.left, step.right, step.removed))
    if step.via == GIVEN:
        return f"the given constraint on {x}, {y} rules out {removed}"
    if step.via == BY_CONVERSE:
        return f"the converse of {y} {left} {x} rules out {x} {removed} {y}"
    via = names[step.via]
    return f"the triangle {x} {left} {via}, {via} {right} {y} rules out {x} {removed} {y}"


def why_removed(closure: Closure, i: int, j: int, mask: int) -> list[str]:
    """The steps that took these relations from a pair, traced through converses to a triangle or a constraint."""
    steps, algebra = closure.steps or [], closure.reasoner.algebra
    lines: list[str] = []
    for last in (False, True):
        conversed = 0
        for step in steps:
            if (step.i, step.j) == (i, j) and (removed := step.removed & mask):
                mask &= ~removed
                if step.via == BY_CONVERSE and closure.reasoner.strong_converse and not last:
                    conversed |= removed
                else:
                    lines.append(_tell(closure, step._replace(removed=removed)))
        i, j, mask = j, i, algebra.converse(conversed)
    return lines[-_MOST_LINES:]


def why_empty(closure: Closure) -> list[str]:
    """For a closure that was run with `explain`."""
    assert closure.emptied
    i, j = closure.emptied
    names = closure.network.variables
    if i == j:
        return [f"the constraint of {names[i]} with itself misses the identity"]
    return [
        f"no relation is left for {names[i]}, {names[j]}:",
        *("  " + line for line in why_removed(closure, i, j, -1)),
    ]


def _check_closure(analysis: Analysis, case: ClosureCase) -> Outcome:
    network, algebra, names = case.network, analysis.algebra, case.network.variables
    closure = Closure(analysis.reasoner, network)
    if case.expected is None:
        if closure.emptied:
            return Outcome()
        pairs = [
            f"{names[i]} {show_relation(mask, algebra)} {names[j]}" for i, mask, j in closure.constraints() if i < j
        ]
        lines = [
            "it closes to:",
            *("  " + pair for pair in pairs[:_MOST_LINES]),
            *["  ..."] * (len(pairs) > _MOST_LINES),
        ]
        return failure(
            "CLOSURE", case.place, f"the network {network.name!r} is closed, but the file expects inconsistent", lines
        )
    if not closure.emptied and all(closure.label(i, j) == mask for i, mask, j in case.expected):
        return Outcome()
    closure = Closure(analysis.reasoner, network, explain=True)
    if closure.emptied:
        message = f"the network {network.name!r} is inconsistent, but the file expects it to close"
        return failure("CLOSURE", case.place, message, why_empty(closure))
    wrong = [(i, mask, j) for i, mask, j in case.expected if closure.label(i, j) != mask]
    lines = []
    for i, mask, j in wrong:
        actual = closure.label(i, j)
        diff = set_diff(algebra, ("expected", mask), ("actual", actual), ("was removed", "was not removed"))
        lines += [
            f"{names[i]}, {names[j]}:",
            *("  " + line for line in [*diff, *why_removed(closure, i, j, mask & ~actual)]),
        ]
    message = f"the closure of {network.name!r} differs in {len(wrong):,} of {counted(len(case.expected), 'pair')}"
    return failure("CLOSURE", case.place, message, lines)


def _check_scenario(analysis: Analysis, case: ScenarioCase) -> Outcome:
    from ..algebra.search import scenarios

    name, names = case.network.name, case.network.variables
    search = scenarios(analysis.reasoner, case.network, analysis.tractable, time.monotonic() + case.seconds)
    try:
        first = next((closure.constraints() for closure in search), None)
        count = 0 if first is None else 1 + sum(1 for _ in islice(search, None if case.scenarios else 0))
    except OutOfTime:
        return failure(
            "SCENARIO", case.place, f"the scenarios of {name!r} are unknown after {case.seconds} s; raise `time_limit`"
        )
    if count == case.scenarios or (count and case.scenarios is None):
        return Outcome()
    found = "a closed scenario" if case.scenarios == 0 else counted(count, "closed scenario")
    expected = "some" if case.scenarios is None else case.scenarios or "none"
    lines = [f"{names[i]} {show_relation(mask, analysis.algebra)} {names[j]}" for i, mask, j in first or () if i < j]
    lines = ["for example: " + ", ".join(lines[: 3 * _MOST_LINES])] * bool(lines)
    return failure("SCENARIO", case.place, f"the network {name!r} has {found}, but the file expects {expected}", lines)
