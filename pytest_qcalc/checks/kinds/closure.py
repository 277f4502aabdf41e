"""A network closes to what was worked out for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ...definition import codes
from ...definition.claims import Key
from ...definition.findings import Place
from ...definition.nodes import LIST, Node
from ...definition.rules import POINT_MODEL, Rule, with_example
from ...formats.constraints import NetworkBuilder
from ...formats.protocols import Context, Section
from ...formats.yaml.sections import named_entries
from ...reasoning.network import Constraint, Network
from ..analysis import Analysis, Kind
from ..results import Check, Outcome, failure


class ClosureCase(NamedTuple):
    """`expected` is None for "inconsistent"."""

    network: Network
    expected: Sequence[Constraint] | None
    place: Place


REGRESSIONS = "the closure and scenario regressions"
CLOSURES: Key[Sequence[ClosureCase]] = Key("closure", REGRESSIONS, ())
RULE = with_example(
    Rule("CLOSURE", "closure regression", "Closing a network gives other relations than the file expects."),
    POINT_MODEL + 'closure: [{name: chain, network: ["a < b", "b < c"], expect: ["a < c"]}]',
    ('"a < c"', '"a > c"'),
)


def _read(node: Node, context: Context) -> Sequence[ClosureCase]:
    entries = named_entries(node, CLOSURES.name, context.reader, ("network", "expect"))
    return [case for name, entry in entries if (case := _read_case(name, entry, context))]


def _read_case(name: str, entry: Mapping[str, Node], context: Context) -> ClosureCase | None:
    reader, expect = context.reader, entry["expect"]
    builder = NetworkBuilder(name, context.names, arity=context.arity)
    builder.add_lines(reader.sequence(entry["network"], "`network`"))
    network, expected, faults = builder.network(), None, []
    if expect.kind == LIST and expect.items:
        builder.add_lines(expect.items)
        expected = builder.constraints[len(network.constraints) :]
        for variable in list(builder.variables)[len(network.variables) :]:
            faults.append((expect.place_of(variable), f"the network has no variable {variable!r}"))
        if any(len({*leading, last}) < context.arity for *leading, _, last in expected):
            faults.append((expect.place, "closure says nothing of a variable and itself"))
    elif expect.text != "inconsistent":
        faults.append((expect.place, "`expect` must be `inconsistent`, or list constraints with their exact relations"))
    for place, message in faults:
        reader.report(codes.BAD_EXPECTATION, place, message)
    if faults or not builder.sound or entry["network"].kind != LIST:
        return None
    return ClosureCase(network, expected, entry["name"].place)


def _checks(analysis: Analysis) -> Iterator[Check]:
    for case in analysis.definition.claims[CLOSURES]:
        yield Check(f"closure[{case.network.name}]", "closure", RULE.code, case.place, partial(_run, analysis, case))


def _run(analysis: Analysis, case: ClosureCase) -> Outcome:
    from ..closed_networks import mismatch  # here, since it loads the reasoner, which most files never need

    found = mismatch(analysis.reasoner, case.network, case.expected)
    return failure(RULE.code, case.place, found.message, found.lines) if found else Outcome()


KIND = Kind(_checks, [RULE], [Section(CLOSURES, _read)])
