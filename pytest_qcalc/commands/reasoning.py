"""close, solve, eval and subalgebra."""

from __future__ import annotations

import time
from argparse import Namespace
from collections.abc import Callable
from typing import Any

from ..algebra import expressions, subalgebras
from ..algebra.closure import Closure, Network, OutOfTime
from ..checks.analysis import Analysis
from ..errors import CalculusError, UsageError
from ..findings import Finding, FormatError, Place, counted
from ..formats.constraints import read_relation_lines
from ..formats.definition import LawCase, Subalgebra
from ..formats.loading import Loader
from ..formats.names import LENIENT, Names, join_names
from ..formats.networks import constraint_text, read_networks
from ..formats.nodes import TEXT, Node, Reader
from ..formats.source import Source
from .common import one_calculus, say, say_json

_EXPLAIN_VARIABLES = 40
Answer = tuple[dict[str, Any], str, list[str]]


def _constraints(closure: Closure) -> list[Any]:
    names, algebra = closure.network.variables, closure.reasoner.algebra
    found = closure.constraints()
    spelled = {mask: algebra.spell(mask) for mask in {mask for _, mask, _ in found}}
    return [(names[i], spelled[mask], names[j]) for i, mask, j in found]


def _lines(closure: Closure) -> list[str]:
    """One direction of each pair, where the other follows from it."""
    names, reasoner = closure.network.variables, closure.reasoner
    found = [(i, mask, j) for i, mask, j in closure.constraints() if i < j or not reasoner.strong_converse]
    spelled = {mask: constraint_text(reasoner.algebra, "", mask, "") for mask in {mask for _, mask, _ in found}}
    return [names[i] + spelled[mask] + names[j] for i, mask, j in found]


def _each_network(arguments: Namespace, analysis: Analysis, loader: Loader, answer: Callable[[Network], Answer]) -> int:
    """`answer(network)` gives the JSON entry, the verdict and the lines below it."""
    entries = []
    for network in read_networks(loader.source(arguments.file), analysis.definition):
        try:
            entry, verdict, lines = answer(network)
        except CalculusError as error:
            raise FormatError([Finding("Q009", Place(arguments.file, network.line), str(error))]) from None
        entries.append({"name": network.name, **entry})
        if arguments.output_format == "text":
            say("\n".join([f"# {network.name}: {verdict}", *lines]))
    if arguments.output_format == "json":
        say_json({"networks": entries})
    return any(entry["inconsistent"] is not False or entry.get("status") == "unknown" for entry in entries)


def close(arguments: Namespace) -> int:
    analysis, loader = one_calculus(arguments)
    as_json, as_text = (arguments.output_format == kind and not arguments.quiet for kind in ("json", "text"))

    def answer(network: Network) -> Answer:
        closure = Closure(analysis.reasoner, network)
        if not closure.emptied:
            entry = {"inconsistent": False, "constraints": _constraints(closure) if as_json else []}
            return entry, "closed", _lines(closure) if as_text else []
        lines = []
        if as_text and len(network.variables) <= _EXPLAIN_VARIABLES:
            from ..checks.networks import why_empty

            lines = ["# " + line for line in why_empty(Closure(analysis.reasoner, network, explain=True))]
        return {"inconsistent": True, "constraints": []}, "inconsistent", lines

    return _each_network(arguments, analysis, loader, answer)


def _relations(analysis: Analysis, source: Source | None, texts: list[str]) -> list[int]:
    names = Names(analysis.definition.names, Reader(), LENIENT)
    masks = read_relation_lines(source, names) if source else []
    masks += [names.mask(Node(TEXT, Source("argument", ""), -1, -1, text), "a relation") for text in texts]
    if None in masks:
        raise FormatError(names.reader.findings)
    return [mask for mask in masks if mask]


def solve(arguments: Namespace) -> int:
    from ..algebra.search import scenarios

    analysis, loader = one_calculus(arguments)
    tractable = (
        _relations(analysis, loader.source(arguments.tractable), []) if arguments.tractable else analysis.tractable
    )
    show = _constraints if arguments.output_format == "json" else _lines
    every = arguments.count or arguments.all

    def answer(network: Network) -> Answer:
        deadline = time.monotonic() + arguments.time_limit if arguments.time_limit else None
        count, shown, finished = 0, [], True
        try:
            for count, closure in enumerate(scenarios(analysis.reasoner, network, tractable, deadline), 1):
                if not arguments.quiet and (arguments.all or count == 1):
                    shown.append(show(closure))
                if not every:
                    break
        except OutOfTime:
            finished = False
        found = "consistent" if analysis.definition.closure_decides else "closed scenario"
        status = "unknown" if not finished else found if count else "inconsistent"
        entry: dict[str, Any] = {
            "inconsistent": not count if count or finished else None,
            "status": status,
            "constraints": shown[0] if shown else [],
        }
        entry |= {"count": count if finished else None} if every else {}
        entry |= {"scenarios": shown} if arguments.all else {}
        verdict = status + f"; {'' if finished else 'at least '}{counted(count, 'closed scenario')}" * every
        if arguments.all:
            return entry, verdict, [line for at, lines in enumerate(shown, 1) for line in (f"# scenario {at}", *lines)]
        return entry, verdict, shown[0] if shown and not every else []

    return _each_network(arguments, analysis, loader, answer)


def evaluate(arguments: Namespace) -> int:
    analysis, _ = one_calculus(arguments)
    algebra, text = analysis.algebra, arguments.expression
    variables = arguments.variables.replace(",", " ").split() if arguments.variables else None
    try:
        parsed = expressions.parse_term_or_law(text, algebra.names, variables)
    except CalculusError as error:
        raise UsageError(str(error)) from None
    if isinstance(parsed, expressions.Term):
        names = algebra.spell(expressions.evaluate(parsed, algebra, {}))
        say_json({"relation": names}) if arguments.output_format == "json" else say(join_names(names))
        return 0
    from ..checks.axioms import check_law

    outcome = check_law(analysis, LawCase(text, parsed, arguments.all_relations, 0, analysis.definition.place))
    if arguments.output_format == "json":
        say_json(outcome.facts["laws"][text])
    else:
        say("\n".join(f"{finding.message}\n\n{finding.detail}" for finding in outcome.findings) or "holds")
    return outcome.failed


def subalgebra(arguments: Namespace) -> int:
    from ..checks.declared import check_subalgebra

    analysis, loader = one_calculus(arguments)
    algebra, under = analysis.algebra, arguments.under.replace(",", " ").split()
    if not under or not set(under) <= set(subalgebras.OPERATIONS):
        raise UsageError(f"--under takes some of: {', '.join(subalgebras.OPERATIONS)}")
    given = [1 << r for r in range(algebra.n)]
    if arguments.file or arguments.relations:
        given = _relations(analysis, loader.source(arguments.file) if arguments.file else None, arguments.relations)
    if arguments.check:
        outcome = check_subalgebra(
            analysis, Subalgebra(arguments.file or "given", given, False, under, None, analysis.definition.place)
        )
        text = "\n".join(f"{finding.message}: {finding.detail}" for finding in outcome.findings)
        say_json({"closed": not text, "reason": text}) if arguments.output_format == "json" else say(text or "closed")
        return outcome.failed
    found = [algebra.spell(mask) for mask in subalgebras.generate(algebra, given, under)]
    if arguments.output_format == "json":
        say_json({"relations": found})
    else:
        say("\n".join([f"# {counted(len(found), 'non-empty relation')}", *map(join_names, found)]))
    return 0
